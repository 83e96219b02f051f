// What the signals ask about names, code and twins.
import {
  type Declaration,
  isKnownType,
  type Method,
  nameWords,
  resolveWord,
  type Type,
  words,
} from "../../src/rule/api.js";
import type { Group, Passage, Token } from "./passage.js";
import { withSynonyms } from "./rivals.js";
import type { Subject } from "./subject.js";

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
const MOST_TWINS = 12;

export const isHumped = (name: string): boolean => /^[A-Z]\w*[a-z\d][A-Z]\w*$|^[A-Z]{2,}[a-z]{2}\w*$/.test(name);
/** These look like the name of a class. */
export const isProduct = (name: string): boolean => /^(?:Java(?:Beans?|Doc|FX|Script)|JUnit\d?|TestNG)$/.test(name);
export const lastName = (name: string): string => name.replace(/<.*/, "").replace(/^.*[.$]/, "");

/** `Map.Entry[]` gives `Entry`. */
export function elementOf(type: string): string {
  const bracket = type.indexOf("[");
  return type.slice(type.lastIndexOf(".") + 1, bracket < 0 ? undefined : bracket);
}

export const endsPhrase = (token: Token | undefined): boolean =>
  !token || LINKING.has(token.lower) || /^[.,;:(]$/.test(token.text);

/** The text of a declaration below its comment. */
export const codeOf = ({ unit, place }: Declaration): string => unit.text.slice(place?.range.start, place?.range.end);

/** All that follows its name. */
export const bodyOf = ({ unit, place, nameRange }: Declaration) => unit.text.slice(nameRange.end, place?.range.end);
/** Its type, with modifiers and type arguments. */
export const leadOf = ({ unit, place, nameRange }: Declaration): string =>
  unit.text.slice(place?.range.start, nameRange.start);

/** All before its body. An annotation may have braces too. */
export const headerOf = (it: Declaration): string => leadOf(it) + it.name + bodyOf(it).replace(/[{;][^]*/, "");

const NONE: readonly never[] = [];

/** Those of a record are its components. */
export const parametersOf = (it: Declaration): Method["parameters"] =>
  it.kind === "method" || it.kind === "constructor" ? it.parameters : it.kind === "record" ? it.components : NONE;

const isWordPart = (code: number) =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code === 36;

export function hasName(code: string, name: string): boolean {
  for (let at = code.indexOf(name); at >= 0 && name !== ""; at = code.indexOf(name, at + 1))
    if (!isWordPart(code.charCodeAt(at - 1)) && !isWordPart(code.charCodeAt(at + name.length))) return true;
  return false;
}

export function typeNamed(name: string, context: Declaration): Type | undefined {
  const resolved = /^(?:[a-z]\w*\.)*[A-Z][\w.]*$/.test(name) ? resolveWord(name, context) : undefined;
  return resolved && isKnownType(resolved) ? resolved : undefined;
}

/** Whether either may be a subtype of the other, as far as is known. */
export function mayBeRelated(a: Type, b: Type): boolean {
  // An unknown supertype comes from a library, which cannot extend a type of the project.
  const extend = (sub: Type, top: Type) =>
    sub.hierarchy.isSubtypeOf(top.qualifiedName) || (!sub.hierarchy.isComplete && !top.hasSource);
  return extend(a, b) || extend(b, a);
}

export const namesOfSupertypes = ({ hierarchy }: Type): string[] => [
  ...hierarchy.ancestors.map((it) => it.type.name),
  ...hierarchy.unknownNames.map(lastName),
];

/** Its own, and those of its supertypes and outer types. */
export function namesOfKin(type: Type): string[] {
  const names = namesOfSupertypes(type);
  for (let outer: Declaration | undefined = type; outer; outer = outer.parent) names.push(outer.name);
  return names;
}

/** Whether the words of one name all stand in the other, as when `HttpClient` is short for `HttpAsyncClient`. */
export function isShortFor(short: string, name: string): boolean {
  const all = nameWords(name);
  return name.toLowerCase().includes(short.toLowerCase()) || nameWords(short).every((word) => all.includes(word));
}

export const sharesWord = (a: string, b: string): boolean => nameWords(a).some((it) => nameWords(b).includes(it));

/** Boilerplate that many share says nothing. */
export const hasTwins = ({ holders }: Group): boolean => holders.length <= MOST_TWINS;
export const hasOtherTwins = (group: Group): boolean => group.otherName && hasTwins(group);

/** The siblings that have the same text in the same kind of passage. */
export const twinsOf = ({ group, subject }: Passage): Subject[] =>
  group && hasTwins(group) ? group.holders.filter((it) => it !== subject) : [];

/** Later words are often asides. */
export function firstClauseOf({ tokens }: Passage, most: number): Token[] {
  const end = tokens.findIndex((it, at) => it.text === "," || it.text === ";" || at === most);
  return end < 0 ? tokens : tokens.slice(0, end);
}

/** A word in the case of the one that it replaces. */
export function inCaseOf({ text }: Token, word: string): string {
  if (text.length > 1 ? text === text.toUpperCase() : /[A-Z]/.test(text)) return word.toUpperCase();
  return /^[A-Z]/.test(text) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

/** "serializing" and "serialization", "items" and "item", "minimum" and "min", "start" and "starting". */
export function isFormOf(word: string, name: string): boolean {
  if (word.charCodeAt(0) !== name.charCodeAt(0)) return false;
  const stem = name.replace(/(?<=\w{4})(?:ation|ion|ing|er|ed|e|s)$/, "");
  if (name === `${word}ing` || name === `${word}s`) return word.length > 3;
  return word === name || (word.startsWith(stem) && /^(?:e?s|e|ed|ing|ion|ation|imum)$/.test(word.slice(stem.length)));
}

/** The same, unless it is a participle: "an imported file" says what was done before, and not what the subject is. */
export const isMentionOf = (word: string, name: string): boolean =>
  isFormOf(word, name) && (word === name || !word.endsWith("ed"));

/** Whether a passage has a word in any form, or one that it may be short for. */
export function hintsAt(passage: Passage, word: string, inFirstSentence = false): boolean {
  const stem = word.slice(0, 4);
  const isHint = (it: string) =>
    word.length < 3 ? it === word : it.startsWith(stem) || (it.length > 2 && word.startsWith(it));
  const isIn = (text: string) => {
    const lower = text.toLowerCase();
    // `XQUERY` is one word, and "XQuery" two.
    return lower.includes(word.slice(0, 3)) && (hasName(lower, word) || nameWords(text).some(isHint));
  };
  // The first sentence is much shorter, and mostly enough.
  return isIn(passage.sentence) || (!inFirstSentence && isIn(passage.written));
}

/** The same, of a word or one that says the same. */
export const hintsAtMeaning = (passage: Passage, word: string, inFirstSentence = false): boolean =>
  withSynonyms(word).some((it) => hintsAt(passage, it, inFirstSentence));

/** A remark, or the news that a member is idle, fits its opposite just as well. */
export const fitsAnyMember = ({ lower }: Passage): boolean =>
  /^note:|\bnot (?:used|supported|implemented)\b|\bno (?:effect|op)\b|\bno-?op\b|\bdoes nothing\b/.test(lower);

/** "top-down" is an order, and no place. */
export const isDirection = (token: Token, passage: Passage): boolean =>
  passage.wordFrom(token, 1) === "-" && /^(?:up|down)$/.test(passage.wordFrom(token, 2) ?? "");

export const claimOf = (token: Token, name: string): string => `says "${token.text}", but the name is \`${name}\``;
