// The elements, attributes and entities that doclint accepts in each release.
import { characterEntitiesHtml4 } from "character-entities-html4";
import { words } from "../../base/words.js";
import type { Release } from "../releases.js";
import { isBlock, isInline, parentsOf } from "./doclint.js";

const ONLY_HTML4 = words("acronym big center font strike tt");
const FRAMES = words("frame frameset noframes");
const ONLY_HTML5 = words("article aside bdi figcaption figure footer header mark nav section template time wbr");
const RARER_HTML4 = words("abbr acronym address col colgroup del ins kbd q s samp strike");
const MORE_OF_HTML5 = words("button details input label link option summary");
const FORBIDDEN = words("bdo body head html iframe main meta option style title");

export const isObsolete = (name: string, release: Release): boolean =>
  release.html5 && (ONLY_HTML4.has(name) || FRAMES.has(name));

export const isNewerThan = (name: string, release: Release): boolean => !release.html5 && ONLY_HTML5.has(name);

export function acceptsElement(name: string, release: Release): boolean {
  if (FORBIDDEN.has(name) || isObsolete(name, release) || isNewerThan(name, release)) return false;
  if ((RARER_HTML4.has(name) && !release.allOfHtml4) || (MORE_OF_HTML5.has(name) && !release.moreOfHtml5)) return false;
  if (name === "select") return release.selectElement;
  return isInline(name) || isBlock(name) || parentsOf(name) !== undefined;
}

/** Attributes by element. A key may name several elements. */
function byElement(table: Record<string, string>): (element: string, attribute: string) => boolean {
  const pairs = Object.entries(table).flatMap(([elements, attributes]) =>
    elements.split(" ").flatMap((element) => attributes.split(" ").map((it) => `${element} ${it}`)),
  );
  const known = new Set(pairs);
  return (element, attribute) => known.has(`${element} ${attribute}`);
}

const inEveryRelease = byElement({
  a: "href target",
  button: "form name type value",
  "del ins": "cite datetime",
  img: "src alt width height",
  input: "name type value",
  li: "value",
  link: "rel",
  ol: "start type",
  script: "src",
  select: "name size value",
  table: "border",
  "td th": "colspan rowspan headers",
  th: "scope abbr",
});
const inHtml5 = byElement({ img: "crossorigin", ol: "reversed", script: "type" });
const inEarlyHtml5 = byElement({ "tbody td tfoot th thead tr": "valign" });
const inHtml4 = byElement({
  a: "name",
  hr: "width",
  table: "summary frame rules cellpadding cellspacing width",
  "col colgroup tbody td tfoot th thead tr": "align char charoff valign",
  "td th": "scope abbr axis",
  ul: "compact type",
});

/** In HTML 4, doclint only warns of these. */
export const isDeprecatedInHtml4 = byElement({
  br: "clear",
  dl: "compact",
  font: "size color face",
  img: "name align hspace vspace border",
  p: "align",
  table: "align bgcolor",
  "td th": "width bgcolor height nowrap",
  tr: "bgcolor",
});

const ARIA =
  "activedescendant controls describedby expanded label labelledby level multiselectable owns posinset readonly required selected setsize sort";
const GLOBAL = words("class id style");
const GLOBAL_IN_HTML5 = words(`role ${ARIA.replace(/\w+/g, "aria-$&")}`);
const MORE_GLOBALS = words(
  "accesskey aria-orientation autocapitalize autofocus contenteditable dir draggable enterkeyhint hidden inert " +
    "inputmode is itemid itemprop itemref itemscope itemtype lang nonce popover spellcheck tabindex title translate " +
    "writingsuggestions",
);
/** Valid HTML5 that no doclint knows. */
const FOR_BROWSERS = words("cite datetime download hreflang loading open referrerpolicy rel sizes span srcset usemap");

export function acceptsAttribute(element: string, attribute: string, release: Release): boolean {
  if (GLOBAL.has(attribute) || attribute.startsWith("on") || inEveryRelease(element, attribute)) return true;
  if (!release.html5) return inHtml4(element, attribute);
  if (release.earlyHtml5 && inEarlyHtml5(element, attribute)) return true;
  if (release.moreOfHtml5 && (MORE_GLOBALS.has(attribute) || attribute.startsWith("data-"))) return true;
  return GLOBAL_IN_HTML5.has(attribute) || inHtml5(element, attribute);
}

export const isBrowsersOnly = (attribute: string): boolean =>
  FOR_BROWSERS.has(attribute) || MORE_GLOBALS.has(attribute) || /^(?:aria|data)-/.test(attribute);

const HTML4_CHARACTERS = new Set(Object.values(characterEntitiesHtml4));
/** Doclint takes any number below this, and above it only those of the named entities. */
const END_OF_PLAIN_NUMBERS = 2127;

/** @param written as `&check;` or `&#10003;` */
export function acceptsEntity(written: string, release: Release): boolean {
  if (release.html5Entities) return true;
  if (written[1] !== "#") return Object.hasOwn(characterEntitiesHtml4, written.slice(1, -1));
  const code = Number(`0${written.slice(2, -1)}`);
  return code < END_OF_PLAIN_NUMBERS || HTML4_CHARACTERS.has(String.fromCodePoint(code));
}
