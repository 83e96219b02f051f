// The part of HTML5 that doclint accepts. It is recorded for 17 and 25; releases between get the wider of the two.
import { words } from "../../base/words.js";
import { isBlockElement, isInlineElement } from "./elements.js";

export const NARROWER_UP_TO = 17;

export const OBSOLETE_ELEMENTS = words("acronym big center font frame frameset noframes strike tt");
const FORBIDDEN = words("body head html iframe main meta option style title");
const CONTROLS = words("button input label link script select");
const AFTER_17 = words("button details input label link option select summary");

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
  ["pre", words("img small sub sup")],
  ["header", words("header footer")],
  ["footer", words("header footer")],
]);

/** Browsers close these themselves, but doclint wants their end tags. */
export const WANTS_END = words("colgroup tbody tfoot thead");
export const NEEDS_CONTENT = words(
  "abbr address b caption cite code dd del dfn dl dt i ins kbd ol p pre q s samp small span strong sub sup table tbody u ul",
);
export const NEVER_NESTED = words("abbr address b cite code del dfn em i ins kbd q s samp sub sup u");

const ARIA =
  "activedescendant controls describedby expanded label labelledby level multiselectable owns posinset readonly required selected setsize sort";
const GLOBAL_ATTRIBUTES = words(`class id role style ${ARIA.replace(/\w+/g, "aria-$&")}`);
const GLOBAL_AFTER_17 = words(
  "accesskey aria-orientation autocapitalize autofocus contenteditable dir draggable enterkeyhint hidden inert " +
    "inputmode is itemid itemprop itemref itemscope itemtype lang nonce popover spellcheck tabindex title translate " +
    "writingsuggestions",
);
const OWN_ATTRIBUTES = new Map(
  Object.entries({
    a: "href target",
    button: "form name type value",
    del: "cite datetime",
    img: "src alt width height crossorigin",
    input: "name type value",
    ins: "cite datetime",
    li: "value",
    link: "rel",
    ol: "start type reversed",
    script: "src type",
    select: "name size value",
    table: "border",
    td: "colspan rowspan headers",
    th: "colspan rowspan headers scope abbr",
  }).map(([element, list]) => [element, words(list)]),
);
/** Valid HTML5 that doclint does not know. */
const FOR_BROWSERS = words("cite datetime download hreflang loading open referrerpolicy rel sizes span srcset usemap");

const parentsByChild = new Map<string, string[]>();
for (const [parent, children] of CHILDREN)
  for (const child of children) parentsByChild.set(child, [...(parentsByChild.get(child) ?? []), parent]);

/** The only parents that an item of a list or table may have. */
export const parentsOf = (name: string): string[] | undefined => parentsByChild.get(name);

const isInline = (name: string) => name === "address" || isInlineElement(name) || CONTROLS.has(name);
export const isBlock = (name: string): boolean =>
  name === "menu" || name === "template" || (isBlockElement(name) && !isInline(name) && !parentsOf(name));
export const holdsText = (name: string): boolean => !CHILDREN.has(name);

export function acceptsElement(name: string, version: number): boolean {
  if (FORBIDDEN.has(name) || name === "bdo" || (version <= NARROWER_UP_TO && AFTER_17.has(name))) return false;
  return isInline(name) || isBlock(name) || parentsOf(name) !== undefined;
}

export function acceptsChild(parent: string, child: string): boolean {
  const only = CHILDREN.get(parent);
  if (only) return only.has(child);
  return !REFUSED_CHILDREN.get(parent)?.has(child) && (isInline(child) || (isBlock(child) && FLOW.has(parent)));
}

export function acceptsAttribute(element: string, attribute: string, version: number): boolean {
  if (GLOBAL_ATTRIBUTES.has(attribute) || attribute.startsWith("on")) return true;
  if (version > NARROWER_UP_TO && (GLOBAL_AFTER_17.has(attribute) || attribute.startsWith("data-"))) return true;
  return OWN_ATTRIBUTES.get(element)?.has(attribute) ?? false;
}

export const isBrowsersOnly = (attribute: string): boolean =>
  FOR_BROWSERS.has(attribute) || GLOBAL_AFTER_17.has(attribute) || /^(?:aria|data)-/.test(attribute);
