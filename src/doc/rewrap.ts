import type { CommentSpan } from "../java/declarations.js";
import type { Range } from "../text/source-text.js";
import { parseDocComment } from "./parse.js";
import { sectionsOf, walk } from "./tree.js";

export interface LineLimit {
  columns: number;
  tabWidth: number;
}

/** A line of a comment. Each word has the white space before it, and the first has none. */
interface Line {
  margin: string;
  words: string[];
  /** Its end, with any white space before that. */
  ending: string;
  /** In a code block, or with the end of the comment on it. */
  isRigid: boolean;
}

const USUAL_LIMITS = [80, 100, 120];
/** At the start of a line these would open a tag, a list or a block. */
const OPENS_BLOCK =
  /^(?:[@*]|[-+#>|]+$|\d+[.)]$|```|<\/?(?:p|pre|[uod]l|li|d[td]|table|t[rdh]|h\d|blockquote|br|hr)\b)/i;
const CLOSES_BLOCK = /<(?:\/(?:p|li|[uod]l|d[td]|t[rdh]|h\d)|br ?\/?|[uod]l)>$/i;

export function widthOf(line: string, tabWidth: number): number {
  if (!line.includes("\t")) return line.length;
  return line.split("\t").reduce((width, piece) => width + tabWidth - (width % tabWidth) + piece.length, -tabWidth);
}

/** The lowest of the usual limits that a file keeps to. Imports and lone addresses cannot be broken, and do not count. */
export function limitKeptBy(text: string, tabWidth: number): number {
  const lines = text.split(/\r\n?|\n/).filter((it) => !/^(?:import|package) |:\/\//.test(it));
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line.trimEnd(), tabWidth)), 0);
  return USUAL_LIMITS.find((it) => widest <= it) ?? Math.max(...USUAL_LIMITS);
}

/** Code blocks keep their lines, and the brackets of an HTML element stay on one. */
function unbreakable(text: string, span: CommentSpan): { blocks: Range[]; elements: Range[] } {
  const [blocks, elements]: [Range[], Range[]] = [[], []];
  for (const section of sectionsOf(parseDocComment(text, span))) {
    walk(section.nodes, (node) => {
      const open = blocks.at(-1);
      if (node.kind === "html") elements.push(node);
      if (node.kind === "html" && node.name === "pre" && !node.closing)
        blocks.push({ start: node.start, end: section.end });
      else if (node.kind === "html" && node.name === "pre" && open) open.end = node.end;
      const isCodeBlock =
        span.style === "markdown" && node.kind === "tag" && node.name === "code" && text[node.start] !== "{";
      if (
        (node.kind === "tag" && node.name === "snippet") ||
        (isCodeBlock && /^(?:```|~~~|[^`])/.test(text.slice(node.start, node.start + 3)))
      )
        blocks.push({ start: node.start, end: node.end });
    });
  }
  return { blocks, elements };
}

function linesOf(text: string, span: CommentSpan): Line[] {
  const { blocks, elements } = unbreakable(text, span);
  return Array.from(
    text.matchAll(/([ \t]*(?:\/\*\*+|\/\/\/|\*(?!\/))?[ \t]*)(.*?)([ \t]*(?:\r\n?|\n)|[ \t]*$)/g),
    (match) => {
      const [whole, margin = "", content = "", ending = ""] = match;
      const words: string[] = [];
      for (const { 0: word, index } of content.matchAll(/[ \t]*[^ \t]+/g)) {
        const offset = match.index + margin.length + index;
        const staysPut = OPENS_BLOCK.test(word.trim()) || elements.some((it) => it.start < offset && offset < it.end);
        words.push(words.length > 0 && staysPut ? (words.pop() ?? "") + word : word);
      }
      const isInBlock = blocks.some((it) => it.start < match.index + whole.length && match.index < it.end);
      return { margin, words, ending, isRigid: isInBlock || content.endsWith("*/") };
    },
  );
}

const textOf = ({ margin, words }: Line) => margin + words.join("");

/** Gives the delimiters of a long line lines of their own. */
function opened(text: string, lineBreak: string, isLong: (line: string) => boolean): string {
  const indent = /^[ \t]*/.exec(text)?.[0] ?? "";
  return text
    .replace(/^([ \t]*\/\*\*) +(?=\S)(.*\*\/)$/, (line, opener: string, rest: string) =>
      isLong(line) ? `${opener}${lineBreak}${indent} * ${rest.replace(/ *\*+\/$/, "")}${lineBreak}${indent} */` : line,
    )
    .replace(/^(.*[^\s*].*?) *\*+\/$/m, (line, content: string) =>
      isLong(line) ? `${content}${lineBreak}${indent} */` : line,
    );
}

/**
 * Breaks the lines of a comment that an edit has made too long. Words move on through the paragraph, as a formatter
 * would move them.
 *
 * @param edited the comment with its indent, after the edit
 * @param original the same before it
 */
export function rewrapped(
  edited: string,
  original: string,
  style: CommentSpan["style"],
  limit: LineLimit,
  lineBreak: string,
): string {
  const oldLines = new Set(original.split(/\r\n?|\n/).map((it) => it.trimEnd()));
  const isLong = (line: string) =>
    widthOf(line.trimEnd(), limit.tabWidth) > limit.columns && !oldLines.has(line.trimEnd());
  const text = style === "classic" ? opened(edited, lineBreak, isLong) : edited;
  const lines = linesOf(text, { start: text.search(/\S/), end: text.length, style });
  for (const [index, line] of lines.entries()) {
    const moved: string[] = [];
    // A tag keeps its name and its argument.
    const fewest = !line.words[0]?.startsWith("@") ? 1 : /^@(?:param|throws|exception)$/.test(line.words[0]) ? 3 : 2;
    while (!line.isRigid && isLong(textOf(line)) && line.words.length > fewest) moved.unshift(line.words.pop() ?? "");
    if (moved.length === 0) continue;
    moved[0] = moved[0]?.trimStart() ?? "";
    const next = lines[index + 1];
    const [first] = next?.words ?? [];
    const goesOn = first !== undefined && !OPENS_BLOCK.test(first) && !CLOSES_BLOCK.test(moved.join(""));
    const margin = line.margin.replace(/\/\*\*+/, " *") + (fewest > 1 ? "    " : "");
    if (next && goesOn && !next.isRigid) next.words.splice(0, 1, ...moved, ` ${first}`);
    else lines.splice(index + 1, 0, { margin, words: moved, ending: line.ending, isRigid: false });
    line.ending = /\r\n?|\n/.exec(line.ending)?.[0] ?? lineBreak;
  }
  return lines.map((line) => textOf(line) + line.ending).join("");
}
