import { nameWords, words } from "../../../src/rule/api.js";

/** After one of these, a noun is no longer what the sentence is about. */
export const LINKING = words(
  "of for to from in into on at by with without using that which whose when if as and or than after before between " +
    "based given containing representing holding wrapping backed used associated instance object instances around " +
    "is are has will can but while where via over per until unless",
);
/** These turn up in the text of any member. */
export const COMMON = words(
  "count number size value values name type list string object result data index instance default all new the and for " +
    "with not get set has null true false this one any implementation",
);
/** These tell no two names apart: a getter and its setter often share the description of their property. */
export const IDLE = words("get set has is with to as of for by the default");

/** The words that only the first of two names has. */
export const onlyIn = (name: string[], other: string[]): string[] =>
  name.filter((it) => !other.includes(it) && !IDLE.has(it));

/** Whether it is written like a class name of several words. */
export const isHumped = (name: string): boolean => /^[A-Z]\w*[a-z\d][A-Z]\w*$|^[A-Z]{2,}[a-z]{2}\w*$/.test(name);
/** These only look like the name of a class. */
export const isProduct = (name: string): boolean => /^(?:Java(?:Beans?|Doc|FX|Script)|JUnit\d?|TestNG)$/.test(name);
export const lastName = (name: string): string => name.replace(/<.*/, "").replace(/^.*[.$]/, "");

/** Whether a text has a name as a whole word. */
export function hasName(text: string, name: string): boolean {
  const isWordPart = (at: number) => /[\w$]/.test(text.charAt(at));
  for (let at = text.indexOf(name); at >= 0 && name !== ""; at = text.indexOf(name, at + 1))
    if (!isWordPart(at - 1) && !isWordPart(at + name.length)) return true;
  return false;
}

/** Whether the words of one name all stand in the other, as when `HttpClient` is short for `HttpAsyncClient`. */
export function isShortFor(short: string, name: string): boolean {
  const all = nameWords(name);
  return name.toLowerCase().includes(short.toLowerCase()) || nameWords(short).every((word) => all.includes(word));
}

export const sharesWord = (a: string, b: string): boolean => nameWords(a).some((it) => nameWords(b).includes(it));

/** "serializing" and "serialization", "items" and "item", "minimum" and "min", "start" and "starting". */
export function isFormOf(word: string, name: string): boolean {
  const stem = name.replace(/(?<=\w{4})(?:ation|ion|ing|er|ed|e|s)$/, "");
  if (name === `${word}ing` || name === `${word}s`) return word.length > 3;
  return word === name || (word.startsWith(stem) && /^(?:e?s|e|ed|ing|ion|ation|imum)$/.test(word.slice(stem.length)));
}

/** The same, unless it is a participle: "an imported file" says what was done before, and not what the subject is. */
export const isMentionOf = (word: string, name: string): boolean =>
  isFormOf(word, name) && (word === name || !word.endsWith("ed"));

/** Whether a text has a word in any form, or one that it may be short for. */
export function hintsAt(text: string, word: string): boolean {
  const isHint = (it: string) =>
    word.length < 3 ? it === word : it.startsWith(word.slice(0, 4)) || (it.length > 2 && word.startsWith(it));
  // `XQUERY` is one word, and "XQuery" two.
  return hasName(text.toLowerCase(), word) || nameWords(text).some(isHint);
}
