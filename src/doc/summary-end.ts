import type { Range } from "../text/source-text.js";
import type { FirstSentence } from "./first-sentence.js";
import { isInlineElement } from "./html/elements.js";
import { plainText } from "./plain-text.js";
import { END_MARK, OPENS_SENTENCE } from "./sentence-faults.js";
import { type DocNode, isBlank, isBlockBoundary, isTag } from "./tree.js";

// Whether a summary is a sentence that lacks its period, and where that belongs.

const CODE_ELEMENTS = /^(?:code|tt|pre|kbd|samp|var)$/;
const LIST_ELEMENTS = /^(?:[uod]l|li|table)$/;
const LIST_LINE = /\n\s*(?:[-*+•]|\d+[.)])\s+\S/;
const CJK_WORD = /[\p{L}\p{N}_$]*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}][\p{L}\p{N}_$]*/gu;
const PLAIN_WORD = /^[("'“]?\p{L}[\p{Ll}\p{Lo}]*(?:['’/-]\p{L}+)*(?:\(s\))?[,:;)"'”]*$/u;
const PATH = /:\/\/|^["'(]?(?:~|\.{1,2})?\/\w|\\|\w\/[^\s/]+\/|\w\/\w+\.\w|^www\./;
/** The author broke off after one of these. */
const LEADS_ON =
  /^(?:a|an|the|and|or|but|with|of|if|when|that|which|than|as|is|are|be|should|must|will|by|see|e\.g|i\.e|eg|ie)$/i;

const opensBlock = (node: DocNode) =>
  isBlockBoundary(node) || isTag(node, "snippet") || (node.kind === "html" && node.name === "br");

export function hasEndMark({ nodes, rest, endedBy }: FirstSentence): boolean {
  if (endedBy === "period" || endedBy === "tag" || END_MARK.test(plainText(nodes))) return true;
  let tail = "";
  for (const node of [...nodes, ...rest.slice(0, 1)]) {
    if (opensBlock(node) && /[:：]$/.test(tail)) return true;
    tail = plainText([node]) || tail;
  }
  return false;
}

/** The text, with each piece of code and each link as one `\0`. */
function proseOf(nodes: DocNode[]): string {
  let depth = 0;
  let prose = "";
  for (const node of nodes) {
    if (node.kind === "html" && CODE_ELEMENTS.test(node.name)) depth = Math.max(0, depth + (node.closing ? -1 : 1));
    if (depth > 0 || node.kind === "tag") prose += prose.endsWith("\0") ? "" : "\0";
    else if (node.kind === "html" || node.kind === "break") prose += opensBlock(node) ? "\n" : "";
    else if (node.kind !== "markup") prose += node.value;
  }
  return prose.trim();
}

/**
 * Code alone, one word, a path, a list, and text in Chinese or Japanese take no period.
 *
 * @param isName whether the code uses a word as a name
 */
export function isSentence({ nodes }: FirstSentence, isName: (word: string) => boolean): boolean {
  const prose = proseOf(nodes).slice(0, 2000);
  const isList = LIST_LINE.test(prose) || nodes.some((node) => node.kind === "html" && LIST_ELEMENTS.test(node.name));
  if (isList || /[\u3000-\u303f\uff01-\uff60]/.test(prose) || !(prose.match(CJK_WORD) ?? []).every(isName))
    return false;
  const tokens = prose.split(/\s+/);
  const last = tokens.at(-1) ?? "";
  const words = tokens.filter((it) => PLAIN_WORD.test(it) && /\p{L}[\p{Ll}\p{Lo}]/u.test(it));
  const symbols = tokens.filter((it) => /[=;{}|&<>*+^%]|\w\(/.test(it.replace("(s)", "")));
  const isStatement = /[;{}]$/.test(last) && symbols.length > 1;
  return tokens.length > 1 && words.length > symbols.length && !isStatement && !PATH.test(last);
}

/** Whether the words go on past the `<p>` that ends the summary, as they do after the type argument in `Rule<P>`. */
export function goesOnAfterBlock({ nodes, rest: [block, next] }: FirstSentence): boolean {
  const last = nodes.at(-1);
  const isGlued = last?.kind === "text" && /\b\p{Lu}\w*$/u.test(last.value) && block?.kind === "html" && !block.closing;
  return isGlued && next?.kind === "text" && /^(?:[,.)]| +\p{Ll})/u.test(next.value);
}

/** The last word or tag of a summary, and whether a period certainly belongs after it. */
export function summaryEnd({ nodes, rest }: FirstSentence): { range: Range; takesPeriod: boolean } {
  const content = nodes.filter((node) => !isBlank(node));
  const last = content.at(-1) as DocNode;
  const text = last.kind === "text" ? last.value.trimEnd() : undefined;
  const word = text?.slice(-200).split(/\s/).at(-1) ?? "";
  const range =
    text === undefined ? last : { start: last.start + text.length - word.length, end: last.start + text.length };
  const [next] = rest;
  const endsParagraph =
    !next || (next.kind === "html" && next.name === "p") || (next.kind === "break" && rest[1]?.kind === "text");
  const prose = proseOf(nodes);
  const lineStarts = Array.from(prose.matchAll(/(\S*)\s*\n\s*(\S+)/g));
  const hasSecondSentence = lineStarts.some(
    ([, before = "", first = ""]) =>
      OPENS_SENTENCE.test(first) ||
      (/^\p{Lu}\p{Ll}+(?:s|ed)?:?$/u.test(first) &&
        !LEADS_ON.test(before) &&
        !/(?:,|\b(?:to|for|in|from|on|this|its))$/.test(before)),
  );
  const isOneStatement =
    !content.slice(1).some(opensBlock) && !/\S[ \t\r]*\n\s*\n\s*\S/.test(prose) && !hasSecondSentence;
  const endsInWord =
    text === undefined
      ? (last.kind === "tag" && last.name !== "snippet") ||
        (last.kind === "html" && last.closing && isInlineElement(last.name))
      : /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d)"']$/u.test(word) &&
        !word.includes("@") &&
        !LEADS_ON.test(word);
  const endsInMarkup = nodes.some(
    (node) => node.kind === "markup" && node.value !== "" && (node.start >= range.end || /^[-#>+\d]/.test(node.value)),
  );
  const isBalanced = prose.split("(").length <= prose.split(")").length;
  return { range, takesPeriod: endsParagraph && isOneStatement && endsInWord && !endsInMarkup && isBalanced };
}
