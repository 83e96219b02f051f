import { unlessRefused } from "../base/errors.js";
import { END, Lexer } from "./lexer.js";

/** Git's markers have a label. A ruler of one character, or a Markdown underline, has none. */
const MARKER = /^(?:<{7,}|>{7,}) +[^\s<>]|^<{7}$/gm;

/** Where a merge conflict's first marker stands. One in a text block is that string's content. */
export function conflictMarkerIn(text: string): number | undefined {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return undefined;
  const offsets = Array.from(text.matchAll(MARKER))
    .filter(({ 0: marker, index }) => /^.{7} /.test(marker) || isPaired(text, index))
    .map((match) => match.index);
  const lexer = offsets.length > 0 ? unlessRefused(() => new Lexer(text)) : undefined;
  const isInString = (offset: number) =>
    unlessRefused(() => {
      while (lexer && !lexer.at(END) && lexer.end <= offset) lexer.advance();
      return lexer !== undefined && lexer.start < offset;
    });
  return offsets.find((offset) => !isInString(offset));
}

/** A marker of another length, or without a label, counts only with the line that parts the two sides. */
function isPaired(text: string, offset: number): boolean {
  const opening = /<+/y;
  opening.lastIndex = offset;
  const length = opening.exec(text)?.[0].length;
  return length !== undefined && new RegExp(`^={${length}}$`, "m").test(text.slice(offset, offset + 100_000));
}
