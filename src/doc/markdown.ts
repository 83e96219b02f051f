import type { Nodes } from "mdast";
import type * as FromMarkdown from "mdast-util-from-markdown";
import { lastAtMost } from "../base/collections.js";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { parseReference } from "./reference.js";
import type { DocNode } from "./tree.js";

const CHUNK = 50_000;
const BLOCKS = new Set(["paragraph", "heading", "code", "thematicBreak"]);
const OPAQUE = new Set(["inlineCode", "code", "link", "linkReference", "image", "imageReference", "definition"]);
const ESCAPE_OR_REFERENCE = /\\[!-/:-@[-`{-~]|\[((?:\\.|[^[\]\\]){1,500})\](?:\[((?:\\.|[^[\]\\]){0,500})\])?/g;

/** The Markdown in a `///` comment, with a way back to offsets in the file. */
function stripMargins(raw: string, base: number) {
  const lines = Array.from(raw.matchAll(/\/\/\/([^\r\n]*)/g), ({ 1: text = "", index }) => ({ text, at: index + 3 }));
  const indent = lines.reduce(
    (least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least),
    raw.length,
  );
  const starts: number[] = [];
  let text = "";
  for (const line of lines) {
    starts.push(text.length);
    line.at += Math.min(indent, line.text.length);
    text += `${line.text.slice(indent)}\n`;
  }
  const toSource = (offset: number) => {
    const index = lastAtMost(starts, offset);
    return base + Math.min(raw.length, (lines[index]?.at ?? 0) + offset - (starts[index] ?? 0));
  };
  return { text, toSource };
}

function refusePastLimits(text: string, base: number): void {
  if (text.length > LIMITS.markdownCharacters) {
    throw new InputError(`a Markdown comment has more than ${LIMITS.markdownCharacters} characters`, base);
  }
  for (const paragraph of text.split(/\n[ \t]*\n/)) {
    if ((paragraph.match(/[*_[\]<>`]|[-+] /g)?.length ?? 0) > LIMITS.markdownDelimiters) {
      throw new InputError(`a Markdown paragraph has more than ${LIMITS.markdownDelimiters} delimiters`, base);
    }
  }
}

/** The parser needs hundreds of bytes for each character, so a huge comment is cut at blank lines outside fences. */
function chunkStarts(text: string): number[] {
  const starts = [0];
  let inFence = false;
  for (const { 0: mark, index } of text.length > CHUNK ? text.matchAll(/^ {0,3}(?:```|~~~)|\n\n(?=\S)/gm) : []) {
    if (mark !== "\n\n") inFence = !inFence;
    else if (!inFence && index - (starts.at(-1) ?? 0) > CHUNK) starts.push(index + 2);
  }
  return starts;
}

/** Finds code, punctuation, block starts and references. All between them is left to the doc parser. */
export function markdownNodes(raw: string, base: number): DocNode[] {
  const { text, toSource } = stripMargins(raw, base);
  refusePastLimits(text, base);
  const found: DocNode[] = [];
  const opaque = new Uint8Array(text.length);
  const hide = (start: number, end: number, of?: Nodes) => {
    const marks = of?.type === "linkReference" ? { needsDefinition: true as const } : {};
    if (end > start) found.push({ kind: "markup", value: text.slice(start, end).trim(), start, end, ...marks });
  };
  let blocks = 0;
  let chunkStart = 0;
  const startOf = (node: Nodes) => chunkStart + (node.position?.start.offset ?? 0);
  const endOf = (node: Nodes) => chunkStart + (node.position?.end.offset ?? 0);

  function visit(node: Nodes): void {
    const [start, end] = [startOf(node), endOf(node)];
    if (BLOCKS.has(node.type) && blocks++ > 0) found.push({ kind: "break", start, end: start });
    if (OPAQUE.has(node.type)) opaque.fill(1, start, end);
    if (node.type === "inlineCode" || node.type === "code") {
      found.push({
        kind: "tag",
        name: node.type === "code" ? "snippet" : "code",
        argument: codeOf(node),
        children: [],
        start,
        end,
      });
    } else if ("children" in node) {
      const isWrapper = !["root", "paragraph", "list"].includes(node.type);
      const [first, last] = [node.children[0], node.children.at(-1)];
      if (isWrapper) hide(start, first ? startOf(first) : end, node);
      node.children.forEach(visit);
      if (isWrapper && last) hide(endOf(last), end, node);
    } else if (node.type === "html") {
      // In a block of HTML, backticks are no code span, but javadoc still reads no tag between them.
      for (const { 0: value, index } of text.slice(start, end).matchAll(/`[^`\n]*\{@[^`\n]*`/g))
        found.push({ kind: "entity", value, start: start + index, end: start + index + value.length });
    } else if (node.type !== "text" && node.type !== "break") {
      hide(start, end);
    }
  }

  const { fromMarkdown } = require("mdast-util-from-markdown") as typeof FromMarkdown;
  chunkStarts(text).forEach((start, index, starts) => {
    chunkStart = start;
    visit(fromMarkdown(text.slice(start, starts[index + 1])));
  });
  for (const { 0: written, 1: label, 2: target, index: start } of text.matchAll(ESCAPE_OR_REFERENCE)) {
    const end = start + written.length;
    if (opaque[start]) continue;
    if (label === undefined) {
      found.push({ kind: "entity", value: written.slice(1), start, end });
      continue;
    }
    const argument = (target || label).replace(/\\(?=[[\]])/g, "").replace(/\s+/g, " ");
    if (!parseReference(argument)) continue;
    if (target) {
      // The label stays in the flow of text, so the link itself shows nothing.
      const at = toSource(start);
      hide(start, start + 1);
      const children: DocNode[] = [{ kind: "markup", value: "", start: at, end: at }];
      found.push({ kind: "tag", name: "linkplain", argument, children, start: start + 1 + label.length, end });
    } else {
      found.push({ kind: "tag", name: "link", argument, children: [], start, end });
    }
  }
  return found
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((node) => ({ ...node, start: toSource(node.start), end: toSource(node.end) }));
}

/** A code block reads like a snippet, whose body follows a colon. */
function codeOf(node: { type: string; value: string }): string {
  return node.type === "code" ? `:\n${node.value}` : node.value;
}
