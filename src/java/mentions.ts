// Which types a source may build on, found without parsing it. A name too many costs only time.

export interface Mentions {
  /** Simple names. */
  supertypes: string[];
  /** The types in links that leave a method's parameters out, so that the page takes them from their target. */
  linked?: string[];
  hasValue?: boolean;
}

const SUPERTYPE_CLAUSE = /\b(?:extends|implements)\b[^{;]{0,4000}/g;
const TYPE_ARGUMENTS = /<[\w$.,?\s[\]]*>/g;
const CREATION = /new\s+([\w$.\x80-\uffff]+)(?=[^;{]{0,400}\)\s*\{)/g;
const LINK_TO_MEMBER = /\{@link\w*\s[\s*]*([\w$.]+)#[\w$]+\s*\}/g;
const NAME = /[\w$\x80-\uffff]+/g;

/** The names are copied, since strings cut from a file would keep its whole text in memory. */
const namesIn = (texts: string[]) => structuredClone([...new Set(texts.join(" ").match(NAME))]);
const capturedBy = (pattern: RegExp, text: string) => Array.from(text.matchAll(pattern), ([, it = ""]) => it);

/** `Order` is no supertype in `extends Queue<Order>`. */
const clausesIn = (text: string) => (text.match(SUPERTYPE_CLAUSE) ?? []).map((it) => it.replace(TYPE_ARGUMENTS, " "));

export const supertypeNamesIn = (text: string): string[] => namesIn(clausesIn(text));

export function mentionsIn(text: string): Mentions {
  return {
    supertypes: namesIn([...clausesIn(text), ...capturedBy(CREATION, text)]),
    linked: namesIn(capturedBy(LINK_TO_MEMBER, text)),
    hasValue: text.includes("{@value"),
  };
}
