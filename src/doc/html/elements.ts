// HTML as browsers know it.

import { words } from "../../base/words.js";

const BLOCK = words(
  "address article aside blockquote caption center col colgroup dd details div dl dt figcaption figure footer " +
    "h1 h2 h3 h4 h5 h6 header hr iframe li main nav noscript ol p pre section summary table tbody td tfoot th thead tr ul",
);
const INLINE = words(
  "a abbr acronym b bdi bdo big br cite code del dfn em font i img ins kbd mark q s samp small span strike strong " +
    "sub sup time tt u var wbr",
);
/** Real elements that are rare in comments. They are never called unknown. */
const OTHER = words(
  "area audio base body button canvas data datalist dialog embed fieldset form frame frameset head hgroup html input " +
    "label legend link map math menu meta meter noframes object optgroup option output picture progress rp rt ruby " +
    "script select source style svg template textarea title track video",
);

export const VOID_ELEMENTS = words("area base br col embed frame hr img input link meta source track wbr");
/** Browsers need no end tag for these. */
export const OPTIONAL_END = words("colgroup dd dt li option p tbody td tfoot th thead tr");

export const isBlockElement = (name: string): boolean => BLOCK.has(name);
export const isInlineElement = (name: string): boolean => INLINE.has(name);
export const isKnownElement = (name: string): boolean => BLOCK.has(name) || INLINE.has(name) || OTHER.has(name);
