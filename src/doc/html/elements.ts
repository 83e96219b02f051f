// What javadoc accepts of HTML5.

const words = (list: string) => new Set(list.split(" "));

const BLOCK = words(
  "address article aside blockquote caption center col colgroup dd details div dl dt figcaption figure footer " +
    "h1 h2 h3 h4 h5 h6 header hr iframe li main nav noscript ol p pre section summary table tbody td tfoot th thead tr ul",
);
const INLINE = words(
  "a abbr acronym b bdi bdo big br cite code del dfn em font i img ins kbd mark q s samp small span strike strong " +
    "sub sup time tt u var wbr",
);
/** Real elements that are rare in comments. They are never called unknown, and their content is not judged. */
const OTHER = words(
  "area audio base body button canvas data datalist dialog embed fieldset form head hgroup html input label legend " +
    "link map math menu meta meter object optgroup option output picture progress rp rt ruby script select source " +
    "style svg template textarea title track video",
);

export const VOID_ELEMENTS = words("area base br col embed hr img input link meta source track wbr");
export const OPTIONAL_END = words("colgroup dd dt li option p tbody td tfoot th thead tr");
export const OBSOLETE_ELEMENTS = words("acronym big center font strike tt");
/** Blocks that may hold only text and inline elements. */
export const PHRASE_BLOCKS = words("caption h1 h2 h3 h4 h5 h6 pre");
/** Elements that mean nothing when they are empty. */
export const NEEDS_CONTENT = words("b cite code dfn em h1 h2 h3 h4 h5 h6 i ol p pre small span strong sub sup u ul");
export const NEVER_NESTED = words("a b cite code dfn em i strong u");

/** The only parents that an element may have. */
export const PARENTS: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    li: ["ul", "ol", "menu"],
    dt: ["dl", "div"],
    dd: ["dl", "div"],
    caption: ["table"],
    colgroup: ["table"],
    col: ["table", "colgroup"],
    thead: ["table"],
    tbody: ["table"],
    tfoot: ["table"],
    tr: ["table", "thead", "tbody", "tfoot"],
    td: ["tr"],
    th: ["tr"],
  }),
);
/** Elements that hold only the children above, and no text. */
export const CONTAINERS = words("ul ol dl table thead tbody tfoot tr colgroup");

const GLOBAL_ATTRIBUTES = words(
  "accesskey autocapitalize autofocus class contenteditable dir draggable enterkeyhint hidden id inert inputmode is " +
    "itemid itemprop itemref itemscope itemtype lang nonce popover role spellcheck style tabindex title translate",
);
const OWN_ATTRIBUTES = new Map(
  Object.entries({
    a: "href target rel download hreflang type referrerpolicy",
    blockquote: "cite",
    col: "span",
    colgroup: "span",
    del: "cite datetime",
    details: "open name",
    iframe: "src srcdoc name width height allow loading sandbox",
    img: "src alt width height crossorigin loading srcset sizes usemap",
    ins: "cite datetime",
    li: "value",
    ol: "start type reversed",
    q: "cite",
    table: "border",
    td: "colspan rowspan headers",
    th: "colspan rowspan headers scope abbr",
    time: "datetime",
  }).map(([element, list]) => [element, words(list)]),
);

export const isBlockElement = (name: string): boolean => BLOCK.has(name);
export const isInlineElement = (name: string): boolean => INLINE.has(name);
export const isKnownElement = (name: string): boolean => BLOCK.has(name) || INLINE.has(name) || OTHER.has(name);

export function acceptsAttribute(element: string, attribute: string): boolean {
  if (OTHER.has(element) || GLOBAL_ATTRIBUTES.has(attribute) || /^(?:data-|aria-|on)/.test(attribute)) return true;
  return OWN_ATTRIBUTES.get(element)?.has(attribute) ?? false;
}
