import { unlessRefused } from "../base/errors.js";
import { END, Lexer, WORD } from "./lexer.js";

/**
 * The package that a file declares, found without parsing: "" for none, and undefined if the text ends or breaks
 * before that is certain.
 */
export function declaredPackage(text: string): string | undefined {
  return unlessRefused(() => {
    const lexer = new Lexer(text);
    const isAnnotated = lexer.at("@");
    while (!lexer.isWord("package")) {
      if (lexer.at(END)) return undefined;
      if (!isAnnotated || lexer.at(";")) return "";
      lexer.advance();
    }
    let name = "";
    for (lexer.advance(); lexer.at(WORD) || lexer.at("."); lexer.advance()) name += lexer.value;
    return lexer.at(";") ? name : undefined;
  });
}
