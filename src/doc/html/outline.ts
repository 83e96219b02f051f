import type { Release } from "../releases.js";
import { type DocComment, type HtmlNode, sectionsOf, walk } from "../tree.js";
import { isAnchor } from "./attributes.js";

// What the elements of a comment mean to the page around it.

function startTags(doc: DocComment): HtmlNode[] {
  const found: HtmlNode[] = [];
  for (const { nodes } of sectionsOf(doc))
    walk(nodes, (node) => node.kind === "html" && !node.closing && found.push(node));
  return found;
}

export function anchorsIn(doc: DocComment): { id: string; node: HtmlNode }[] {
  return startTags(doc).flatMap((node) => {
    const id = node.attributes.find((it) => isAnchor(node.name, it.name))?.value;
    return id ? { id, node } : [];
  });
}

/** The overview and the pages in `doc-files` are whole pages, with no heading of javadoc's above them. */
type CommentPlace = "member" | "top" | "whole page";

/** The level of the heading that a comment stands under, and the highest level that it may use itself. */
function headingLevels(place: CommentPlace, release: Release): { above: number; highest: number } {
  if (!release.headingsFollowPage) return { above: 2, highest: 1 };
  const above = { member: 3, top: 1, "whole page": 0 }[place];
  return { above, highest: above + 1 };
}

/**
 * The headings that skip a level, or outrank the heading that the comment stands under. `wanted` is absent if no level
 * suits both releases.
 */
export function misrankedHeadings(
  doc: DocComment,
  place: CommentPlace,
  { release, oldestRelease }: { release: Release; oldestRelease: Release },
): { node: HtmlNode; wanted?: number }[] {
  const { above, highest } = headingLevels(place, release);
  const suitsBoth = highest <= headingLevels(place, oldestRelease).above + 1;
  let previous = above;
  return startTags(doc).flatMap((node) => {
    if (!/^h[1-6]$/.test(node.name)) return [];
    const level = Number(node.name[1]);
    const wanted = Math.max(highest, Math.min(level, previous + 1));
    previous = level;
    return wanted === level ? [] : { node, wanted: suitsBoth ? wanted : undefined };
  });
}
