import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { CodeSkipper, type TypeReader } from "./code-skipper.js";
import type { TypeKind, UnitSyntax } from "./declarations.js";
import { Header, type HeaderContext, Tokens } from "./header.js";
import { END, Lexer, LITERAL, WORD } from "./lexer.js";

/** Cuts a file into headers, passing over all that cannot affect documentation. */
export function scan(text: string): { headers: Header[]; directives: UnitSyntax["directives"] } {
  const lexer = new Lexer(text);
  const headers = new Scanner(lexer).readHeaders("file");
  if (lexer.kind !== END) throw new InputError("this `}` closes nothing", lexer.start);
  return { headers, directives: lexer.directives };
}

function bodyContext({ tokens, context }: Header): TypeKind | "module" | undefined {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === "(") break;
    if (token === "class" || token === "enum") return token;
    if (token === "interface") return tokens[index - 1] === "@" ? "annotation" : token;
    // A method or a package may have that name too.
    if (token === "record" && !/^[(.]$/.test(tokens[index + 1] ?? "") && tokens.includes("(", index)) return token;
  }
  const opensModule = tokens[tokens[0] === "open" ? 1 : 0] === "module" && !tokens.includes("(");
  return context === "file" && opensModule ? "module" : undefined;
}

class Scanner implements TypeReader {
  private readonly code: CodeSkipper;

  constructor(private readonly lexer: Lexer) {
    this.code = new CodeSkipper(lexer, this);
  }

  readHeaders(context: HeaderContext): Header[] {
    const { lexer } = this;
    const headers = context === "enum" ? this.readConstants() : [];
    while (lexer.kind !== "}" && lexer.kind !== END) {
      if (lexer.kind === ";") lexer.advance();
      else headers.push(this.readHeader(new Header(context, lexer.start, lexer.comments)));
    }
    return headers;
  }

  readHeader(header: Header): Header {
    const { lexer } = this;
    let angles = 0;
    for (;;) {
      const { kind, start } = lexer;
      if (start > header.start) for (const comment of lexer.comments) header.innerComments.push(comment);
      if (kind === "@") {
        this.readAnnotation(header, angles === 0);
        continue;
      }
      if (kind === END) throw new InputError("the file ends in the middle of this declaration", header.start);
      if (kind === "}") throw new InputError("`;` or a body is missing before this `}`", start);
      if (kind === "{") return this.readBody(header);
      if (kind === ";") break;
      if (kind === "=" || (header.context === "annotation" && lexer.isWord("default"))) {
        this.code.skipInitializer(header);
        break;
      }
      angles = this.countAngles(angles);
      this.takeToken(header, header);
      if (kind === "(") this.readParameters(header);
    }
    header.push(";", lexer.start);
    header.end = lexer.end;
    lexer.advance();
    return header;
  }

  /** Reads up to the closing parenthesis. */
  private readParameters(header: Header): void {
    const { lexer } = this;
    const parameters = (header.parameters ??= []);
    let parameter: Tokens | undefined;
    for (let angles = 0; ;) {
      const { kind, start } = lexer;
      if (kind === "{" || kind === ";" || kind === "}" || kind === END)
        throw new InputError("`)` is missing before this", start);
      if (kind !== ")") for (const comment of lexer.comments) header.innerComments.push(comment);
      if (kind === "@") {
        this.readAnnotation(header, false);
      } else if (kind === ")" || (kind === "," && angles === 0)) {
        if (!parameter && (kind === "," || parameters.length > 0))
          throw new InputError(`a parameter is missing before this \`${kind}\``, start);
        if (kind === ")") return;
        parameter = undefined;
        lexer.advance();
      } else {
        if (!parameter) parameters.push((parameter = new Tokens()));
        angles = this.countAngles(angles);
        this.takeToken(parameter, header);
      }
    }
  }

  private countAngles(angles: number): number {
    const { kind, start } = this.lexer;
    if (angles > LIMITS.nesting) throw new InputError(`type arguments nest more than ${LIMITS.nesting} deep`, start);
    return kind === "<" ? angles + 1 : kind === ">" ? angles - 1 : angles;
  }

  private takeToken(into: Tokens, header: Header): void {
    const { lexer } = this;
    const { kind, start, text } = lexer;
    const compound = kind === "." ? "..." : lexer.isWord("non") ? "non-sealed" : undefined;
    const token =
      compound && text.startsWith(compound, start) ? compound : kind === WORD || kind === LITERAL ? lexer.value : kind;
    into.push(token, start);
    if (into.tokens.length + (header.parameters?.length ?? 0) > LIMITS.declarationTokens) {
      throw new InputError(`this declaration has more than ${LIMITS.declarationTokens} tokens`, header.start);
    }
    do lexer.advance();
    while (lexer.start < start + token.length);
  }

  private readBody(header: Header): Header {
    const context = bodyContext(header);
    if (context) return this.readTypeBody(header, context);
    header.push("{", this.lexer.start);
    header.push("}", this.lexer.start);
    this.code.skipBrackets(header);
    header.end = this.lexer.previousEnd;
    return header;
  }

  readTypeBody(header: Header, context: HeaderContext): Header {
    const { lexer } = this;
    const open = lexer.start;
    header.push("{", open);
    header.push("}", open);
    header.opens = context;
    this.code.enter();
    header.members = this.readHeaders(context);
    header.end = lexer.end;
    this.code.leave("}", "{", open);
    return header;
  }

  private readConstants(): Header[] {
    const { lexer } = this;
    const constants: Header[] = [];
    while (lexer.at(WORD) || lexer.at("@")) {
      const constant = new Header("constants", lexer.start, lexer.comments);
      while (lexer.at("@")) {
        this.readAnnotation(constant, true);
        for (const comment of lexer.comments) constant.innerComments.push(comment);
      }
      this.takeToken(constant, constant);
      if (lexer.at("(")) this.code.skipBrackets(constant);
      if (lexer.at("{")) this.code.readConstantBody(constant);
      constant.end = lexer.previousEnd;
      constants.push(constant);
      if (!lexer.at(",")) break;
      lexer.advance();
    }
    if (constants.length === 0 && lexer.at(",")) lexer.advance();
    if (lexer.at(";") || lexer.at("}") || lexer.at(END)) return constants;
    throw new InputError("`,` or `;` is missing after the enum constant before this", lexer.start);
  }

  private readAnnotation(header: Header, isOnDeclaration: boolean): void {
    const { start } = this.lexer;
    this.lexer.advance();
    if (this.lexer.isWord("interface")) {
      header.push("@", start);
      return;
    }
    const annotation = this.code.skipAnnotation(start);
    if (isOnDeclaration) header.annotations.push(annotation);
  }
}
