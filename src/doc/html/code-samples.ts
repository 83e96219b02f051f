import type { Range } from "../../text/source-text.js";
import { type Edit, replace } from "../edits.js";
import {
  type DocComment,
  type DocNode,
  type HtmlNode,
  isTag,
  type Section,
  sectionsOf,
  type TextNode,
} from "../tree.js";
import { isKnownElement } from "./elements.js";

/** What stands between `<pre>`, `<code>` or `<tt>` and its end tag. */
export interface CodeSample extends Range {
  element: string;
  /** Turn it into one `{@code}`. Absent if it holds markup that would then show as text. */
  edits?: Edit[];
}

const isSampleTag = (node: DocNode | undefined): node is HtmlNode =>
  node?.kind === "html" && /^(?:pre|code|tt)$/.test(node.name);

export function hasBalancedBraces(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) if ((depth += brace === "{" ? 1 : -1) < 0) return false;
  return depth === 0;
}

/** `<T>` and `<String>` are type arguments, and `<item>` is XML that is meant to be seen. */
function isLiteral(node: DocNode, text: string): boolean {
  if (node.kind === "html")
    return !isKnownElement(node.name) || /\w<[A-Z]\w*>$/.test(text.slice(node.start - 1, node.end));
  if (node.kind === "entity") return /^[<>&"]$/.test(node.value);
  return node.kind === "text" || (node.kind === "broken" && !node.problem.endsWith("-tag"));
}

function wrapping(text: string, nodes: DocNode[]): Edit[] | undefined {
  const [open, close] = [nodes[0] as HtmlNode, nodes.at(-1) as HtmlNode];
  const inner = nodes.slice(1, -1).filter((it) => it.kind !== "text" || it.value.trim() !== "");
  const [first, last] = [inner[0], inner.at(-1)];
  const isDoubled = open.name === "pre" && isSampleTag(first) && isSampleTag(last) && !first.closing && last.closing;
  const content = isDoubled ? inner.slice(1, -1) : inner;
  const [start, end] = isDoubled ? [first.end, last.start] : [open.end, close.start];
  // The inner element gives way to `{@code}`, which has no attributes.
  const replaced = isDoubled ? first : open.name === "pre" ? undefined : open;
  const isPlain = !replaced?.attributes.length && content.every((it) => isLiteral(it, text));
  if (!isPlain || !hasBalancedBraces(text.slice(start, end))) return undefined;
  const opening = /^\s/.test(text.charAt(start)) ? "{@code" : "{@code ";
  const [before, after] = isDoubled
    ? [first, last]
    : open.name === "pre"
      ? [
          { start, end: start },
          { start: end, end },
        ]
      : [open, close];
  const decoded = content.flatMap((it) => (it.kind === "entity" ? replace(it, it.value) : []));
  return [replace(before, opening), ...decoded, replace(after, "}")];
}

/** A `<pre>` that goes on in another section, as one does past a line that starts with an annotation. */
function splitSample(section: Section, doc: DocComment): CodeSample[] {
  const tags = sectionsOf(doc).flatMap(
    ({ nodes }) => nodes.filter((it) => isSampleTag(it) && it.name === "pre") as HtmlNode[],
  );
  return tags.flatMap((open, index) => {
    const close = tags[index + 1];
    const isSplit = close?.closing && !open.closing && (open.start < section.start || close.end > section.end);
    return isSplit ? { start: open.start, end: close.end, element: "pre" } : [];
  });
}

/** The outermost samples that reach into one section. */
export function codeSamples(text: string, section: Section, doc: DocComment): CodeSample[] {
  const { nodes } = section;
  const samples = splitSample(section, doc);
  let from: number | undefined;
  for (const [index, node] of nodes.entries()) {
    if (!isSampleTag(node)) continue;
    const open = from === undefined ? undefined : (nodes[from] as HtmlNode);
    if (!open && !node.closing) from = index;
    if (!open || !node.closing || node.name !== open.name) continue;
    samples.push({
      start: open.start,
      end: node.end,
      element: open.name,
      edits: wrapping(text, nodes.slice(from, index + 1)),
    });
    from = undefined;
  }
  return samples;
}

const OPERAND = String.raw`-?[\w$]+(?:\.[\w$]+)*(?:\(\)|\[\w+\])?`;
const EXPRESSION = new RegExp(String.raw`${OPERAND}(?: ?(?:<<|<=?|&&?|>>>?|>=?|\|\|?|[=!]=|[-+*/]) ?${OPERAND})+`, "g");

/** The expression in running text, such as `0 <= i && i < n`, around an offset, if it has several bare characters. */
export function expressionAt(text: string, offset: number): Range | undefined {
  const from = Math.max(0, offset - 120);
  for (const { 0: code, index } of text.slice(from, offset + 120).matchAll(EXPRESSION)) {
    const [start, end] = [from + index, from + index + code.length];
    const isWhole = /^[\s(]$/.test(text.charAt(start - 1)) && /^[\s),.:]$/.test(text.charAt(end));
    if (start <= offset && offset < end && isWhole && /&&|<.*[<&]|&.*</.test(code) && !/<\w+>/.test(code))
      return { start, end };
  }
  return undefined;
}

/** The prose of a comment: its text outside `<pre>`, `<code>` and inline tags, apart from the text of `{@return}`. */
export function proseIn(doc: DocComment): TextNode[] {
  let depth = 0;
  return sectionsOf(doc)
    .flatMap(({ nodes }) => nodes.flatMap((it) => (isTag(it, "return") ? it.children : it)))
    .filter((node): node is TextNode => {
      if (isSampleTag(node)) depth = Math.max(0, depth + (node.closing ? -1 : 1));
      return depth === 0 && node.kind === "text";
    });
}

/** The `<pre>` blocks and snippets of a comment. */
export function codeBlocksIn(text: string, doc: DocComment): Range[] {
  const blocks = Array.from(text.slice(doc.start, doc.end).matchAll(/<pre\b[^]*?(?:<\/pre>|$)/gi), (it) => ({
    start: doc.start + it.index,
    end: doc.start + it.index + it[0].length,
  }));
  return [...blocks, ...sectionsOf(doc).flatMap(({ nodes }) => nodes.filter((it) => isTag(it, "snippet")))];
}
