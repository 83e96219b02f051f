import type { PageDiffResult } from "../../engine/page-diff.js";
import { relativePosix } from "../../io/disk.js";
import { printable } from "../escape.js";
import { asLines, bold, green, hanging, red, type View, yellow } from "../text/layout.js";
import { editsIn, type Entry, headline, type Piece, piecesOf, someOf } from "./outline.js";

const CONTEXT_WORDS = 8;

/** As git's word diff has it, which also reads without colour. */
function marked({ kind, text }: Piece): string {
  const [words, space] = [printable(text.trimEnd()), text.endsWith(" ") ? " " : ""];
  return (kind === "same" ? words : kind === "removed" ? red(`[-${words}-]`) : green(`{+${words}+}`)) + space;
}

function entryLines({ sample, title, declarations }: Entry, columns: number | undefined): string[] {
  const paint = sample.change === "lost" ? red : sample.change === "gained" ? green : yellow;
  const names = someOf(declarations, printable, columns === undefined ? Infinity : undefined);
  // The bar keeps a comment's text from opening a line, where a CI runner would look for commands.
  const text = hanging("    ", piecesOf(sample, CONTEXT_WORDS).map(marked).join(""), columns && columns - 2).replace(
    /^ {4}/gm,
    "    │ ",
  );
  return [hanging("  ", `${paint(printable(title))} of ${names}`, columns), text];
}

export function pretty(result: PageDiffResult, { columns }: View): string {
  const edits = editsIn(result).flatMap(({ file, line, effect, entries }) => [
    `${bold(`${printable(relativePosix(process.cwd(), file))}:${line}`)} ${effect}`,
    ...entries.flatMap((it) => entryLines(it, columns)),
    "",
  ]);
  return asLines([...edits, hanging("", headline(result, printable(result.revision)), columns)]);
}
