import { isBlockElement } from "./html/elements.js";
import { snippetBody } from "./tags/snippet.js";
import type { DocNode, InlineTag } from "./tree.js";

/** Renders a tag whose text depends on the model, or returns undefined to leave it to the default. */
export type TagRenderer = (tag: InlineTag) => string | undefined;

export function collapseSpace(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** What the reader sees, on one line. */
export function plainText(nodes: DocNode[], renderTag?: TagRenderer): string {
  return collapseSpace(spacedText(nodes, renderTag));
}

/** Like `plainText`, but with white space as it stands. */
export function spacedText(nodes: DocNode[], renderTag?: TagRenderer): string {
  let text = "";
  for (const node of nodes) {
    if (node.kind === "tag") text += renderTag?.(node) ?? tagText(node, renderTag);
    else if (node.kind === "html") text += node.name === "br" || isBlockElement(node.name) ? " " : "";
    else if (node.kind === "break") text += " ";
    else if (node.kind !== "markup") text += node.value;
  }
  return text;
}

function tagText(tag: InlineTag, renderTag?: TagRenderer): string {
  switch (tag.name) {
    case "inheritDoc":
    case "docRoot":
      return "";
    case "return":
      return `Returns ${plainText(tag.children, renderTag)}.`;
    case "summary":
      return spacedText(tag.children, renderTag);
    case "link":
    case "linkplain":
      return tag.children.length > 0
        ? spacedText(tag.children, renderTag)
        : tag.argument.replace(/^#/, "").replace("#", ".");
    case "index": {
      const [, phrase, word] = /^\s*(?:"([^"]*)"|(\S+))/.exec(tag.argument) ?? [];
      return phrase ?? word ?? "";
    }
    case "snippet":
      return ` ${snippetBody(tag.argument)} `;
    default:
      return tag.argument;
  }
}
