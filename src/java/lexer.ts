import { InputError } from "../base/errors.js";
import type { CommentSpan, UnitSyntax } from "./declarations.js";

export const WORD = "word";
export const LITERAL = "literal";
export const END = "end";

const [TAB, LF, FF, CR, CTRL_Z, SPACE, QUOTE, APOSTROPHE, STAR, SLASH, BACKSLASH, BOM] = [
  9, 10, 12, 13, 26, 32, 34, 39, 42, 47, 92, 0xfeff,
];
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const IS_WORD_PART = Uint8Array.from(ASCII, (character) => Number(/[\w$]/.test(character)));
const DIRECTIVE = /\/[/*][ \t]*javadoc-check-/y;
const NO_COMMENTS: readonly CommentSpan[] = [];

/** Splits Java into words, literals and one-character symbols, and sets doc comments aside. */
export class Lexer {
  /** `WORD`, `LITERAL`, `END`, or the symbol itself. */
  kind = END;
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The doc comments between the previous token and this one. */
  comments = NO_COMMENTS;
  readonly directives: UnitSyntax["directives"] = [];

  constructor(readonly text: string) {
    // A source launched as a script may open with a shebang line.
    if (text.startsWith("#!")) this.end = this.lineEnd(0);
    this.advance();
  }

  get value(): string {
    return this.text.slice(this.start, this.end);
  }

  isWord(word: string): boolean {
    return this.end - this.start === word.length && this.text.startsWith(word, this.start);
  }

  /** Whether the current token is of this kind. Unlike a comparison, the compiler does not narrow on it. */
  at(kind: string): boolean {
    return this.kind === kind;
  }

  advance(): void {
    const { text } = this;
    this.previousEnd = this.end;
    let at = (this.start = this.skipTrivia(this.end));
    let code = text.charCodeAt(at);
    if (at >= text.length) {
      this.kind = END;
    } else if (code > 127 || IS_WORD_PART[code]) {
      this.kind = code >= 48 && code <= 57 ? LITERAL : WORD;
      do code = text.charCodeAt(++at);
      while (code > 127 || IS_WORD_PART[code]);
    } else if (code === QUOTE || code === APOSTROPHE) {
      this.kind = LITERAL;
      at = this.quotedEnd(at, code);
    } else {
      this.kind = ASCII[code] as string;
      at++;
    }
    this.end = at;
  }

  private skipTrivia(from: number): number {
    const { text, directives } = this;
    const knownDirectives = directives.length;
    let comments: CommentSpan[] | undefined;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === LF || code === CR || code === TAB || code === FF || code === BOM) at++;
      else if (code === CTRL_Z) at = text.length;
      else if (code !== SLASH) break;
      else {
        const second = text.charCodeAt(at + 1);
        if (second !== STAR && second !== SLASH) break;
        const start = at;
        const isDoc = text.charCodeAt(at + 2) === second && !text.startsWith("/**/", at);
        at = second === STAR ? this.blockEnd(at) : isDoc ? this.markdownEnd(at) : this.lineEnd(at);
        DIRECTIVE.lastIndex = start;
        if (isDoc) (comments ??= []).push({ start, end: at, style: second === STAR ? "classic" : "markdown" });
        else if (DIRECTIVE.test(text)) directives.push({ start, end: at, next: at });
      }
    }
    for (let index = knownDirectives; index < directives.length; index++) {
      (directives[index] as { next: number }).next = at;
    }
    this.comments = comments ?? NO_COMMENTS;
    return at;
  }

  private blockEnd(start: number): number {
    const close = this.text.indexOf("*/", start + 2);
    if (close < 0) throw new InputError("this comment is never closed", start);
    return close + 2;
  }

  private lineEnd(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
    return at;
  }

  /** Adjacent `///` lines form one comment. */
  private markdownEnd(start: number): number {
    const continuation = /(?:\r\n?|\n)[ \t\f]*\/\/\//y;
    let end = this.lineEnd(start);
    for (continuation.lastIndex = end; continuation.test(this.text); continuation.lastIndex = end) {
      end = this.lineEnd(continuation.lastIndex);
    }
    return end;
  }

  private quotedEnd(start: number, quote: number): number {
    const { text } = this;
    const isBlock = text.startsWith('"""', start);
    for (let at = start + (isBlock ? 3 : 1); at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (isBlock) {
        if (code === QUOTE && text.startsWith('"""', at)) return at + 3;
      } else if (code === quote) return at + 1;
      else if (code === LF || code === CR) break;
    }
    const what = isBlock ? "text block" : quote === QUOTE ? "string" : "character literal";
    throw new InputError(`this ${what} is never closed`, start);
  }
}

/** Every token of the code, without comments and white space. */
export function codeTokens(text: string): string[] {
  const tokens: string[] = [];
  for (const lexer = new Lexer(text); lexer.kind !== END; lexer.advance()) tokens.push(lexer.value);
  return tokens;
}

/** The names that code uses: each word that follows no dot, and each type that it gives with its package. */
export function namesInCode(text: string): Set<string> {
  const names = new Set<string>();
  let prefix = "";
  codeTokens(text).forEach((token, index, all) => {
    if (token === ".") return;
    const name = all[index - 1] === "." ? prefix && `${prefix}.${token}` : token;
    const isType = /^[A-Z]/.test(token);
    if (name === token || (name !== "" && isType)) names.add(name);
    prefix = isType ? "" : name;
  });
  return names;
}
