import { type DocComment, type HtmlNode, sectionsOf, walk } from "../tree.js";
import { attributeOf } from "./attributes.js";

// What the elements of a comment mean to the page around it.

function startTags(doc: DocComment): HtmlNode[] {
  const found: HtmlNode[] = [];
  for (const { nodes } of sectionsOf(doc))
    walk(nodes, (node) => node.kind === "html" && !node.closing && found.push(node));
  return found;
}

export function anchorsIn(doc: DocComment): { id: string; node: HtmlNode }[] {
  return startTags(doc).flatMap((node) => {
    const id = attributeOf(node, "id");
    return id ? { id, node } : [];
  });
}

/**
 * The headings that skip a level, or outrank the heading that the comment stands under.
 *
 * @param pageLevel the level of that heading
 */
export function misrankedHeadings(doc: DocComment, pageLevel: number): { node: HtmlNode; wanted: number }[] {
  let previous = pageLevel;
  return startTags(doc).flatMap((node) => {
    if (!/^h[1-6]$/.test(node.name)) return [];
    const level = Number(node.name[1]);
    const wanted = Math.max(pageLevel + 1, Math.min(level, previous + 1));
    previous = level;
    return wanted === level ? [] : { node, wanted };
  });
}
