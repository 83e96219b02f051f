import { lastAtMost, memo } from "../base/collections.js";
import type { CommentSpan } from "../java/declarations.js";
import type { Range } from "../text/source-text.js";
import { type DocComment, type DocNode, type Section, sectionsOf } from "./tree.js";

/** Replaces a range of the file. */
export interface Edit extends Range {
  text: string;
}

export const replace = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

const isIndent = (character?: string) => character === " " || character === "\t" || character === "\f";
const isLineEnd = (character?: string) => character === undefined || character === "\n" || character === "\r";

function skipIndent(text: string, from: number, step: 1 | -1): number {
  let at = from;
  while (isIndent(text[step > 0 ? at : at - 1])) at += step;
  return at;
}

/** How far to look for the ends of a line. A generated file may be one line of megabytes. */
const LINE_REACH = 1000;

/** The line end in use near an offset, since a file may mix them. */
export function lineBreakAt(text: string, offset: number): string {
  const first = (start: number) => /\r\n?|\n/.exec(text.slice(Math.max(0, start), offset + LINE_REACH))?.[0];
  return first(offset) ?? first(offset - LINE_REACH) ?? "\n";
}

/** The white space that opens the line of `offset`. */
function indentAt(text: string, offset: number): string {
  let start = offset;
  while (!isLineEnd(text[start - 1])) if (offset - --start > LINE_REACH) return "";
  return text.slice(start, skipIndent(text, start, 1));
}

/** Deletes a comment or statement, and its lines if it has them to itself. */
export function removeWithLine(text: string, range: Range): Edit {
  const before = skipIndent(text, range.start, -1);
  const after = skipIndent(text, range.end, 1);
  if (!isLineEnd(text[after])) return replace({ start: range.start, end: after }, "");
  if (!isLineEnd(text[before - 1])) return replace({ start: before, end: after }, "");
  return replace({ start: before, end: Math.min(text.length, after + (text.startsWith("\r\n", after) ? 2 : 1)) }, "");
}

const writtenSections = new WeakMap<DocComment, { sections: Section[]; starts: number[] }>();

/** Without an empty description. */
function sectionsIn(doc: DocComment) {
  return memo(writtenSections, doc, () => {
    const sections = sectionsOf(doc).filter((section) => section.end > section.start);
    return { sections, starts: sections.map((section) => section.start) };
  });
}

/** Deletes the description or tags, or the whole comment if nothing else is in it. */
export function removeSections(text: string, doc: DocComment, removed: ReadonlySet<Section>): Edit[] {
  const { sections, starts } = sectionsIn(doc);
  const lastKept = sections.findLast((section) => !removed.has(section));
  if (!lastKept) return [removeWithLine(text, doc)];
  // Cutting from one section's start to the next one's keeps the margins, whatever their style.
  const edits = [...removed]
    .filter(({ start, end }) => start < lastKept.start && end > start)
    .map(({ start, end }) => replace({ start, end: starts[lastAtMost(starts, start) + 1] ?? end }, ""));
  const end = sections.at(-1)?.end ?? lastKept.end;
  return end > lastKept.end ? [...edits, replace({ start: lastKept.end, end }, "")] : edits;
}

/** Deletes inline tags, and each section that this leaves empty. */
export function removeInlineTags(
  text: string,
  doc: DocComment,
  uses: readonly { section: Section; range: Range }[],
): Edit[] {
  const emptied = new Set(
    uses.filter((it) => it.section.nodes.length === 1 && it.section.nodes[0] === it.range).map((it) => it.section),
  );
  const edits = emptied.size > 0 ? removeSections(text, doc, emptied) : [];
  for (const { section, range } of uses.filter((it) => !emptied.has(it.section))) {
    const index = section.nodes.indexOf(range as DocNode);
    const [previous, next] = [section.nodes[index - 1], section.nodes[index + 1]];
    const spaceBefore = previous?.kind === "text" ? previous.value.length - previous.value.trimEnd().length : 0;
    const spaceAfter = index === 0 && next?.kind === "text" && next.value.trim() ? next.value.search(/\S/) : 0;
    edits.push(replace({ start: range.start - spaceBefore, end: range.end + spaceAfter }, ""));
  }
  return edits;
}

/** Adds a description or block tags to a comment, or writes a new comment before `declarationStart`. */
export function addSections(
  text: string,
  doc: DocComment | undefined,
  declarationStart: number,
  { description, tags }: { description?: string; tags: string[] },
): Edit[] {
  const anchor = doc?.start ?? declarationStart;
  const newLine = lineBreakAt(text, anchor) + indentAt(text, anchor);
  const margin = newLine + (doc?.style === "markdown" ? "///" : " *");
  const linesOf = (lines: string[]) => lines.map((line) => (line === "" ? margin : `${margin} ${line}`)).join("");
  const sections = doc ? sectionsIn(doc).sections : [];
  const [first, last] = [sections[0], sections.at(-1)];
  if (!doc || !first || !last) {
    const lines = description === undefined ? tags : tags.length > 0 ? [description, "", ...tags] : [description];
    if (doc?.style === "markdown") return [insert(doc.start + 3, linesOf(lines).slice(margin.length))];
    const comment = lines.length === 1 ? `/** ${lines.join("")} */` : `/**${linesOf(lines)}${newLine} */`;
    return [doc ? replace(doc, comment) : insert(anchor, comment + newLine)];
  }
  const isOneLine = doc.style === "classic" && !/[\r\n]/.test(text.slice(doc.start, doc.end));
  const opening = description === undefined ? "" : `${description}${margin}${margin} `;
  const closing = linesOf(doc.tags.length === 0 && tags.length > 0 ? ["", ...tags] : tags);
  if (!isOneLine) return [insert(first.start, opening), insert(last.end, closing)];
  return [
    replace({ start: doc.start + 3, end: first.start }, `${margin} ${opening}`),
    replace({ start: last.end, end: doc.end }, `${closing}${newLine} */`),
  ];
}

/** Moves a comment to just before `target`, on a line of its own. */
export function moveComment(text: string, comment: CommentSpan, written: string, target: number): Edit[] {
  return [insert(target, written + lineBreakAt(text, target) + indentAt(text, target)), removeWithLine(text, comment)];
}
