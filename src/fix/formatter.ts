import { unlessRefused } from "../base/errors.js";
import { lineBreakAt } from "../doc/edits.js";
import { googleFormatted } from "../doc/google-format.js";
import type { CommentSpan } from "../java/declarations.js";
import { END, Lexer } from "../java/lexer.js";

/** A generated file may have a comment of megabytes, which no formatter is run on. */
const LONGEST_COMMENT = 50_000;

function docCommentsIn(text: string): CommentSpan[] {
  const found: CommentSpan[] = [];
  for (const lexer = new Lexer(text); ; lexer.advance()) {
    found.push(...lexer.comments.filter((it) => it.style === "classic" && it.end - it.start <= LONGEST_COMMENT));
    if (lexer.at(END)) return found;
  }
}

/** Gives each doc comment that fixes have changed the layout that the project's formatter would give it. */
export function withCommentsFormatted(edited: string, original: string, columns: number): string {
  const commentsIn = (text: string) => unlessRefused(() => docCommentsIn(text)) ?? [];
  const untouched = new Set(commentsIn(original).map(({ start, end }) => original.slice(start, end)));
  let [formatted, at] = ["", 0];
  for (const { start, end } of commentsIn(edited)) {
    const comment = edited.slice(start, end);
    const indent = /(?<=^|[\r\n]) *$/.exec(edited.slice(Math.max(0, start - columns), start))?.[0];
    if (untouched.has(comment) || indent === undefined) continue;
    formatted += edited.slice(at, start) + googleFormatted(comment, indent, columns, lineBreakAt(edited, start));
    at = end;
  }
  return formatted + edited.slice(at);
}
