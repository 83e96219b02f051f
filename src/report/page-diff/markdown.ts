import { count, excerpt } from "../../base/phrases.js";
import type { PageDiffResult } from "../../engine/page-diff.js";
import { relativePosix } from "../../io/disk.js";
import { printable } from "../escape.js";
import { editsIn, type Entry, headline, type Piece, piecesOf, someOf } from "./outline.js";

/** GitHub takes 65,536 characters in a comment, and more in a job summary. This leaves room for the last lines. */
const MOST_BYTES = 64_000;
const LONGEST_SPAN = 1000;
const MOST_PIECES = 40;
const MOST_SKIPPED = 10;
const CONTEXT_WORDS = 8;

/** Only in a code span does GitHub leave mentions, issue numbers and addresses alone. All of the user's text goes into one. */
function code(text: string): string {
  const content = printable(excerpt(text, LONGEST_SPAN)) || " ";
  const fence = "`".repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  return content.includes("`") ? `${fence} ${content} ${fence}` : fence + content + fence;
}

const marked = ({ kind, text }: Piece) =>
  kind === "same" ? code(text) : kind === "removed" ? `~~${code(text)}~~` : `**${code(text)}**`;

function entryText({ sample, title, declarations }: Entry): string {
  const [verb = "", ...part] = title.split(" ");
  const pieces = piecesOf(sample, CONTEXT_WORDS);
  const text = pieces.slice(0, MOST_PIECES).map(marked).join(" ") + (pieces.length > MOST_PIECES ? " …" : "");
  return `- ${verb === "lost" ? "**Lost**" : verb.charAt(0).toUpperCase() + verb.slice(1)} ${code(part.join(" "))} of ${someOf(declarations, code)}:\n  ${text}\n`;
}

/** For a pull request comment or a job summary. What does not fit is left out, the least important first. */
export function markdown(result: PageDiffResult): string {
  const { skipped, root, revision } = result;
  const skips = skipped.map(({ file }) => relativePosix(root, file));
  let text = `### Published Javadoc\n\n${headline(result, code(revision))}\n`;
  if (skips.length > 0)
    text += `\nNot compared, since they cannot be read or parsed: ${someOf(skips, code, MOST_SKIPPED)}.\n`;
  const blocks = editsIn(result).flatMap(({ file, line, effect, entries }) =>
    entries.map(
      (entry, index) => () =>
        (index === 0 ? `\n#### ${code(`${relativePosix(root, file)}:${line}`)} ${effect}\n\n` : "") + entryText(entry),
    ),
  );
  let size = Buffer.byteLength(text);
  for (const [index, blockOf] of blocks.entries()) {
    const block = blockOf();
    if ((size += Buffer.byteLength(block)) > MOST_BYTES)
      return `${text}\nThere is no room for ${count(blocks.length - index, "more change")}. \`--format html\` shows them all.\n`;
    text += block;
  }
  return text;
}
