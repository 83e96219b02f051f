// Where doclint lets an element stand, and what it may hold.
import { words } from "../../base/words.js";
import { isBlockElement, isInlineElement } from "./elements.js";

const CONTROLS = words("button input label link script select");

/** Blocks that may hold other blocks. All others hold text and inline elements, or the children below. */
const FLOW = words("article aside blockquote center dd details div figure footer header li nav section td template th");
const CHILDREN = new Map(
  Object.entries({
    ul: "li",
    ol: "li",
    menu: "li",
    dl: "dt dd",
    table: "caption colgroup thead tbody tfoot tr",
    colgroup: "col",
    thead: "tr",
    tbody: "tr",
    tfoot: "tr",
    tr: "td th",
  }).map(([element, list]) => [element, words(list)]),
);
const REFUSED_CHILDREN = new Map([
  ["pre", words("big img small sub sup")],
  ["header", words("header footer")],
  ["footer", words("header footer")],
]);

/** Browsers close these themselves, but doclint wants their end tags. */
export const WANTS_END = words("colgroup tbody tfoot thead");
export const NEEDS_CONTENT = words(
  "abbr acronym address b big caption cite code dd del dfn dl dt font i ins kbd ol p pre q s samp small span strike " +
    "strong sub sup table tbody tt u ul",
);
export const NEVER_NESTED = words("abbr acronym address b cite code del dfn em i ins kbd q s samp sub sup tt u");

const parentsByChild = new Map<string, string[]>();
for (const [parent, children] of CHILDREN)
  for (const child of children) parentsByChild.set(child, [...(parentsByChild.get(child) ?? []), parent]);

/** The only parents that an item of a list or table may have. */
export const parentsOf = (name: string): string[] | undefined => parentsByChild.get(name);

export const isInline = (name: string) => name === "address" || isInlineElement(name) || CONTROLS.has(name);
export const isBlock = (name: string): boolean =>
  name === "menu" || name === "template" || (isBlockElement(name) && !isInline(name) && !parentsOf(name));
export const holdsText = (name: string): boolean => !CHILDREN.has(name);

export function acceptsChild(parent: string, child: string): boolean {
  const only = CHILDREN.get(parent);
  if (only) return only.has(child);
  return !REFUSED_CHILDREN.get(parent)?.has(child) && (isInline(child) || (isBlock(child) && FLOW.has(parent)));
}
