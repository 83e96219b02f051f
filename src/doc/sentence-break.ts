import { once } from "../base/collections.js";
import { releaseOf } from "./releases.js";

// Where java.text.BreakIterator ends an English sentence, which is what javadoc's -breakiterator asks.

const SPACE = String.raw`\t\r\f\n\u2028\p{Zs}`;
const CLOSING = String.raw`\p{Pe}\p{Pf}"'`;
const PERIOD = String.raw`.\uff0e`;
const TERMINATOR = String.raw`!?\u3002\uff01\uff1f`;
/** Opening brackets, quotes and symbols. */
const OPENING = String.raw`[^\p{L}\p{N}\p{Pe}\p{Pf},${SPACE}${PERIOD}${TERMINATOR}]`;

/** @param wideGap is two characters of white space, after which a lower-case letter starts a sentence too */
function endPattern(wideGap: string): RegExp {
  const next = String.raw`${wideGap}[${SPACE}]*\p{L}|[${SPACE}]+[\p{Lu}\p{Lt}\p{Lm}\p{Lo}]|[${SPACE}]*${OPENING}{1,50}\p{L}`;
  const period = `[${PERIOD}][${PERIOD}${CLOSING}]{0,50}(?=${next})`;
  return new RegExp(String.raw`[${TERMINATOR}][${TERMINATOR}${PERIOD}${CLOSING}]*|[\u0964\u0965]|${period}`, "u");
}

const endWithIndent = once(() => endPattern(`[${SPACE}]{2}`));
const endWithoutIndent = once(() => endPattern(String.raw`(?:[ \t][${SPACE}]|\r?\n[ \t]*\r?\n)`));

/**
 * The length of the first sentence in a run of text, or 0 if it does not end there.
 *
 * @param isFollowed whether a tag or entity comes next, which javadoc takes for a word with a capital
 * @param javadocVersion decides whether the space after a line's `*` is part of the text
 */
export function sentenceBreakIn(text: string, isFollowed: boolean, javadocVersion: number): number {
  const end = releaseOf(javadocVersion).stripsIndent ? endWithoutIndent() : endWithIndent();
  const match = end.exec(isFollowed ? `${text}A` : text);
  return match ? match.index + match[0].length : 0;
}
