import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";

// Groovy and Kotlin, as far as their strings, comments and brackets go.

export type Token =
  | { kind: "word" | "symbol" | "newline"; text: string }
  /** The parts are text, and the code of each `$name` or `${code}`. */
  | { kind: "string"; parts: (string | Token[])[] }
  | { kind: "group"; text: "(" | "[" | "{"; items: Token[] };

const CLOSERS = { "(": ")", "[": "]", "{": "}" };
const SKIPPED = /[ \t\f\ufeff]+|\/\/.*|^#!.*|\\\r?\n/y;
const WORD = /\d+(?:\.\d+)*\w*|[\p{L}_$][\p{L}\p{N}_$]*|`[^`\r\n]+`/uy;
const SYMBOL = /==~|=~|[=!+<>-]=|\*\.|<<|->|&&|\|\||\?[.:]|::|!!|[^]/y;
const NAME_IN_STRING = /[A-Za-z_]\w*/y;
const PATH_IN_STRING = /[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*/y;

export const textOf = (token: Token | undefined): string | undefined =>
  token?.kind === "string" ? undefined : token?.text;

/** Whether a word or a string in some tokens, at any depth, matches a pattern. */
export function mentions(tokens: readonly Token[], pattern: RegExp): boolean {
  return tokens.some((token) => {
    if (token.kind === "group") return mentions(token.items, pattern);
    if (token.kind !== "string") return pattern.test(token.text);
    return token.parts.some((it) => (typeof it === "string" ? pattern.test(it) : mentions(it, pattern)));
  });
}

class Tokenizer {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isKotlin: boolean,
  ) {}

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }

  /** Reads up to and past a closing bracket, or to the end. */
  readItems(closer?: string): Token[] {
    const { text } = this;
    const start = this.at;
    if (++this.depth > LIMITS.nesting) throw new InputError(`brackets nest more than ${LIMITS.nesting} deep`, start);
    const items: Token[] = [];
    while (this.at < text.length && text[this.at] !== closer) {
      const token = this.readToken(items.at(-1));
      if (token) items.push(token);
    }
    if (closer !== undefined && this.at++ >= text.length) throw new InputError(`a \`${closer}\` is missing`, start);
    this.depth--;
    return items;
  }

  private readToken(previous: Token | undefined): Token | undefined {
    const { text, at } = this;
    const character = text.charAt(at);
    if (this.take(SKIPPED)) return undefined;
    if (text.startsWith("/*", at)) return this.skipComment();
    if (this.take(/[\r\n;]/y)) return { kind: "newline", text: character };
    if (character === '"' || character === "'")
      return this.readString(text.startsWith(character.repeat(3), at) ? character.repeat(3) : character);
    if (character === "(" || character === "[" || character === "{") {
      this.at++;
      return { kind: "group", text: character, items: this.readItems(CLOSERS[character]) };
    }
    if (")]}".includes(character)) throw new InputError(`a \`${character}\` closes nothing`, at);
    // Groovy has patterns between slashes, wherever no division could stand.
    const expectsValue = !previous || previous.kind === "newline" || previous.kind === "symbol";
    const slashed = this.isKotlin
      ? undefined
      : (this.take(/\$\/[^]*?\/\$/y) ?? (expectsValue && this.take(/\/(?:\\\/|[^/\n])+\//y)));
    if (slashed) return { kind: "string", parts: [[]] };
    const word = this.take(WORD);
    return word ? { kind: "word", text: word.replaceAll("`", "") } : { kind: "symbol", text: this.take(SYMBOL) ?? "" };
  }

  private skipComment(): undefined {
    const start = this.at;
    const marks = this.isKotlin ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = start + 2;
    for (let open = 1; open > 0;) {
      const mark = marks.exec(this.text)?.[0];
      if (mark === undefined) throw new InputError("a comment is never closed", start);
      open += mark === "/*" ? 1 : -1;
    }
    this.at = marks.lastIndex;
    return undefined;
  }

  private readString(quote: string): Token {
    const { text } = this;
    const start = this.at;
    const isRaw = this.isKotlin && quote.length === 3;
    const parts: (string | Token[])[] = [];
    let literal = "";
    for (this.at += quote.length; !text.startsWith(quote, this.at) || (isRaw && text[this.at + 3] === '"');) {
      const character = text.charAt(this.at++);
      if (character === "" || (character === "\n" && quote.length === 1))
        throw new InputError("a string is never closed", start);
      const code = character === "$" && quote.startsWith('"') ? this.readInterpolation() : undefined;
      if (code) parts.push(literal, code);
      literal = code ? "" : literal + (character === "\\" && !isRaw ? text.charAt(this.at++) : character);
    }
    this.at += quote.length;
    return { kind: "string", parts: [...parts, literal] };
  }

  private readInterpolation(): Token[] | undefined {
    if (this.take(/\{/y)) return this.readItems("}");
    const names = this.take(this.isKotlin ? NAME_IN_STRING : PATH_IN_STRING);
    return names?.split(/(\.)/).map((text) => ({ kind: text === "." ? "symbol" : "word", text }));
  }
}

/** @throws InputError */
export function tokenize(text: string, isKotlin: boolean): Token[] {
  return new Tokenizer(text, isKotlin).readItems();
}
