import { words } from "../base/words.js";
import type { CommentSpan } from "../java/declarations.js";
import type { Range } from "../text/source-text.js";
import { isBlockElement } from "./html/elements.js";

/** Prose. Character `i` of `value` stands at `start + i`; comment margins read as spaces. */
export interface TextNode extends Range {
  kind: "text";
  value: string;
}

/** An HTML entity or an escape. `value` is what it stands for. */
export interface EntityNode extends Range {
  kind: "entity";
  value: string;
}

export interface HtmlNode extends Range {
  kind: "html";
  /** In lower case. */
  name: string;
  closing: boolean;
  selfClosing: boolean;
  /** `isBare` marks one that has no `=`. */
  attributes: { name: string; value: string; isBare?: true }[];
}

/** What the reader never sees: an HTML comment or Markdown punctuation. */
export interface MarkupNode extends Range {
  kind: "markup";
  value: string;
  /** The brackets of a Markdown link whose address is defined further down. A summary, which lacks that, shows them. */
  needsDefinition?: true;
}

/** The start of a Markdown block after the first. */
export interface BreakNode extends Range {
  kind: "break";
}

/** `{@name ...}`. Markdown code and references appear as `code` and `link` tags. */
export interface InlineTag extends Range {
  kind: "tag";
  name: string;
  /** The reference of a link, the type after `inheritDoc`, or the verbatim content of any tag that has no children. */
  argument: string;
  /** A link's label, or the content of `return` and `summary`. */
  children: DocNode[];
}

/** Text that javadoc rejects as invalid input. */
export interface BrokenNode extends Range {
  kind: "broken";
  problem: "less-than" | "ampersand" | "entity" | "unclosed-tag" | "nameless-tag";
  value: string;
  /** The name of an unclosed tag. */
  name?: string;
}

export type DocNode = TextNode | EntityNode | HtmlNode | MarkupNode | BreakNode | InlineTag | BrokenNode;

/** The description, or one block tag. The range has no white space at either end. */
export interface Section extends Range {
  nodes: DocNode[];
}

export interface BlockTag extends Section {
  name: string;
  /** The parameter after `@param`, the exception after `@throws`, or the reference after `@see`. */
  argument: string;
  argumentRange: Range;
}

export interface Misspelling extends Range {
  written: string;
  /** The tag that was meant, where that is certain. */
  meant?: string;
}

export interface DocComment extends CommentSpan {
  description: Section;
  tags: BlockTag[];
  /** Attempts at `{@inheritDoc}` that javadoc does not recognise. */
  misspelledInheritDocs: Misspelling[];
}

export function isTag<Name extends string>(node: DocNode | undefined, name: Name): node is InlineTag & { name: Name } {
  return node?.kind === "tag" && node.name === name;
}

export const STANDARD_BLOCK_TAGS = words(
  "author deprecated exception hidden param provides return see serial serialData serialField since spec throws uses version apiNote implNote implSpec",
);

export function isThrowsTag(tag: BlockTag): boolean {
  return tag.name === "throws" || tag.name === "exception";
}

export function isBlank(node: DocNode): boolean {
  return node.kind === "markup" || node.kind === "break" || (node.kind === "text" && node.value.trim() === "");
}

/** Whether a node starts or ends a paragraph, list or like block. */
export function isBlockBoundary(node: DocNode): boolean {
  return node.kind === "break" || (node.kind === "html" && isBlockElement(node.name));
}

export function sectionsOf(doc: DocComment): (Section | BlockTag)[] {
  return [doc.description, ...doc.tags];
}

/** Visits nodes at every depth, each with the tag that it stands in. */
export function walk(nodes: DocNode[], visit: (node: DocNode, parent?: InlineTag) => void, parent?: InlineTag): void {
  for (const node of nodes) {
    visit(node, parent);
    if (node.kind === "tag" && node.children.length > 0) walk(node.children, visit, node);
  }
}

export function containsTag(nodes: DocNode[], name: string): boolean {
  return nodes.some((node) => node.kind === "tag" && (node.name === name || containsTag(node.children, name)));
}
