import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { Annotation } from "./declarations.js";
import { Header, type HeaderContext } from "./header.js";
import { END, type Lexer, LITERAL, WORD } from "./lexer.js";

/** Reads the classes that turn up inside code. */
export interface TypeReader {
  readHeader(header: Header): Header;
  readTypeBody(header: Header, context: HeaderContext): Header;
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const NEVER_IN_EXPRESSION = new Set(["public", "protected", "private", "static", "final", "abstract"]);
const RECORD_NAME = /\s+(?!instanceof\b)[\w$\x80-\uffff]+\s*[(<]/y;

/** The name of the class that stands in for an anonymous one, which Java gives no header. */
const ANONYMOUS = "$";

type Keyword = "new" | "type" | "record" | "modifier";

/** The words that matter in code. Every word of every body comes here, so the first letter is looked at first. */
function keywordAt(lexer: Lexer): Keyword | undefined {
  switch (lexer.text[lexer.start]) {
    case "n":
      return lexer.isWord("new") ? "new" : undefined;
    case "r":
      return lexer.isWord("record") ? "record" : undefined;
    case "c":
    case "e":
    case "i":
      return lexer.isWord("class") || lexer.isWord("enum") || lexer.isWord("interface") ? "type" : undefined;
    case "a":
    case "f":
    case "s":
      return lexer.isWord("final") || lexer.isWord("abstract") || lexer.isWord("static") || lexer.isWord("strictfp")
        ? "modifier"
        : undefined;
    default:
      return undefined;
  }
}

/** Passes over statements and expressions. It checks that brackets pair up, and keeps the classes inside. */
export class CodeSkipper {
  private depth = 0;
  /** What the last token was, for telling `Foo.class` and `Foo::new` from declarations. */
  private previous = "";
  /** The annotations and modifiers just passed, in case a local class follows them. */
  private prefix?: Header;
  private strings?: string[];

  constructor(
    private readonly lexer: Lexer,
    private readonly types: TypeReader,
  ) {}

  enter(): void {
    if (++this.depth > LIMITS.nesting) {
      throw new InputError(`brackets nest more than ${LIMITS.nesting} deep`, this.lexer.start);
    }
    this.previous = "";
    this.lexer.advance();
  }

  leave(closer: string, opener: string, openedAt: number): void {
    const { kind, start } = this.lexer;
    if (kind === END) throw new InputError(`this \`${opener}\` is never closed`, openedAt);
    if (kind !== closer) throw new InputError(`\`${closer}\` is missing before this \`${kind}\``, start);
    this.depth--;
    this.previous = closer;
    this.lexer.advance();
  }

  skipBrackets(owner: Header): void {
    const { lexer } = this;
    const { kind: opener, start } = lexer;
    this.enter();
    while (!this.atCloser()) this.step(owner);
    this.leave(CLOSERS[opener] ?? "", opener, start);
  }

  private atCloser(): boolean {
    const { kind } = this.lexer;
    return kind === ")" || kind === "}" || kind === "]" || kind === END;
  }

  /** From `=` to the closing `;`. Further declarators, as in `int a = 1, b`, are added to the header. */
  skipInitializer(header: Header): void {
    const { lexer } = this;
    lexer.advance();
    if (lexer.at(";")) throw new InputError("a value is missing before this `;`", lexer.start);
    const first = lexer.at(LITERAL) ? { value: lexer.value, end: lexer.end } : undefined;
    // A comma may also stand in type arguments; a `>` before the next `=` or `;` tells.
    let declarators: [string, number][] = [];
    let inInstanceof = false;
    header.hasPlainValue = true;
    for (;;) {
      const { kind } = lexer;
      if (kind === "=" || kind === ";") for (const [token, start] of declarators) header.push(token, start);
      if (kind === ";") break;
      if (this.atCloser() || (kind === WORD && !inInstanceof && NEVER_IN_EXPRESSION.has(lexer.value))) {
        throw new InputError("`;` is missing after this value", lexer.previousEnd);
      }
      inInstanceof = lexer.isWord("instanceof");
      const isCall = kind === "(" && /[\w$]/.test(lexer.text[lexer.previousEnd - 1] ?? "");
      if (isCall || lexer.isWord("new") || lexer.isWord("null")) header.hasPlainValue = false;
      if (kind === "=" || kind === ">") declarators = [];
      else if (kind === "," || (kind === WORD && declarators.length > 0)) declarators.push([lexer.value, lexer.start]);
      this.step(header);
    }
    if (first?.end === lexer.previousEnd) header.literal = first.value;
  }

  /** The lexer stands after the `@`. */
  skipAnnotation(start: number): Annotation {
    const { lexer } = this;
    let name = "";
    for (;;) {
      if (!lexer.at(WORD)) throw new InputError("this annotation has no name", start);
      name += lexer.value;
      lexer.advance();
      if (!lexer.at(".") || lexer.text.startsWith("...", lexer.start)) break;
      name += ".";
      lexer.advance();
    }
    const strings: string[] = [];
    if (lexer.at("(")) {
      const outer = this.strings;
      this.strings = strings;
      this.skipBrackets(new Header("class", start, []));
      this.strings = outer;
    }
    return { name, strings, range: { start, end: lexer.previousEnd } };
  }

  readConstantBody(constant: Header): void {
    this.readAnonymousBody(constant, anonymousHeader(constant.start));
  }

  private step(owner: Header): void {
    const { lexer, previous } = this;
    const { kind } = lexer;
    const { prefix } = this;
    const keyword = kind === WORD ? keywordAt(lexer) : undefined;
    this.prefix = undefined;
    if (kind === "(" || kind === "{" || kind === "[") {
      this.skipBrackets(owner);
    } else if (kind === "@") {
      const header = prefix ?? this.startHeader();
      const { start } = lexer;
      lexer.advance();
      header.annotations.push(this.skipAnnotation(start));
      this.prefix = header;
    } else if (keyword === "new" && previous !== "::") {
      this.skipCreation(owner, previous === ".");
    } else if (previous !== "." && this.declaresType(keyword)) {
      owner.locals.push(this.types.readHeader(prefix ?? this.startHeader()));
    } else {
      if (keyword === "modifier") this.prefix = prefix ?? this.startHeader();
      if (this.strings && lexer.text[lexer.start] === '"') this.strings.push(lexer.value.slice(1, -1));
      this.previous = kind === ":" && previous === ":" ? "::" : kind;
      lexer.advance();
    }
  }

  private startHeader(): Header {
    return new Header("class", this.lexer.start, this.lexer.comments);
  }

  private declaresType(keyword: Keyword | undefined): boolean {
    if (keyword !== "record") return keyword === "type";
    RECORD_NAME.lastIndex = this.lexer.end;
    return RECORD_NAME.test(this.lexer.text);
  }

  private skipCreation(owner: Header, isQualified: boolean): void {
    const { lexer } = this;
    const header = anonymousHeader(lexer.start);
    header.push("extends", lexer.start);
    lexer.advance();
    if (lexer.at("<")) this.readTypeArguments(anonymousHeader(lexer.start));
    while (lexer.at(WORD) || lexer.at(".") || lexer.at("<") || lexer.at("@")) {
      if (lexer.at("<")) this.readTypeArguments(header);
      else this.readTypeToken(header);
    }
    this.previous = WORD;
    if (!lexer.at("(")) return;
    this.skipBrackets(owner);
    if (!lexer.at("{")) return;
    if (header.tokens.at(-2) === "<" && header.tokens.at(-1) === ">") {
      header.tokens.length = header.starts.length = header.tokens.length - 2;
      header.anonymous = "diamond";
    }
    if (isQualified) header.anonymous = "qualified";
    this.readAnonymousBody(owner, header);
  }

  private readTypeArguments(header: Header): void {
    const { lexer } = this;
    let angles = 0;
    do {
      if (lexer.at("<") || lexer.at(">")) angles += lexer.at("<") ? 1 : -1;
      if (lexer.at(END) || angles > LIMITS.nesting) throw new InputError("this `<` is never closed", header.start);
      this.readTypeToken(header);
    } while (angles > 0);
  }

  private readTypeToken(header: Header): void {
    const { lexer } = this;
    const { kind, start, value } = lexer;
    lexer.advance();
    if (kind === "@") this.skipAnnotation(start);
    else header.push(value, start);
  }

  private readAnonymousBody(owner: Header, header: Header): void {
    this.types.readTypeBody(header, "class");
    if (header.holdsDocComment) owner.locals.push(header);
  }
}

function anonymousHeader(start: number): Header {
  const header = new Header("class", start, []);
  header.anonymous = "explicit";
  header.push("class", start);
  header.push(ANONYMOUS, start);
  return header;
}
