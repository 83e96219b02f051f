// Finds the word by which a shared text is about the twin, and not about the member.
import { type Declaration, isMethod, nameWords, words } from "../../src/rule/api.js";
import { bodyOf, COMMON, firstClauseOf, hintsAtMeaning, isFormOf, isMentionOf, leadOf, LINKING } from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import { areRivals, withSynonyms } from "./rivals.js";

/** A summary names its subject early. Later words are often asides. */
export const SUBJECT_TOKENS = 14;
/** "true if this chunk is a separator" */
const RESULT_TOKENS = 6;
/** "Used to tell if" */
const FLAG_TOKENS = 4;
const MOST_DIFFERING = 2;
/** A getter and its setter often share the description of their property. */
export const IDLE = words("get set has is with to as of for by the default");

export const without = (all: string[], shared: string[]): string[] =>
  all.filter((it) => !shared.includes(it) && !IDLE.has(it));

const areTelling = (words: string[]) =>
  words.length > 0 && words.length <= MOST_DIFFERING && words.every((it) => it.length >= 3);

/** A subquery is a query, but what is unsorted is not sorted. */
const isKindOf = (word: string, other: string) =>
  word.endsWith(other) && /^(?:sub|bi|multi|meta)$/.test(word.slice(0, -other.length));

/** The words that say what a text is about. An early "if" tells what a flag means, and a later one opens an aside. */
function subjectIn(passage: Passage): Token[] {
  const clause = firstClauseOf(passage, SUBJECT_TOKENS);
  const aside = clause.findIndex((it, at) => at >= FLAG_TOKENS && it.lower === "if");
  return aside < 0 ? clause : clause.slice(0, aside);
}

/** A word by which another name differs, if the text has all of those and none by which its own name does. */
export function telltale(own: string[], other: string[], passage: Passage): Token | undefined {
  const owns = without(own, other);
  const others = without(other, own);
  if (!areTelling(owns) || !areTelling(others)) return undefined;
  const ownWord = owns[0] ?? "";
  const otherWord = others[0] ?? "";
  const isSwap = owns.length === 1 && others.length === 1 && own.length === other.length;
  const isContrast =
    isSwap && (areRivals(ownWord, otherWord) || /^(?:key value|value key)$/.test(`${ownWord} ${otherWord}`));
  // Where a thing stands, or that it is a helper, does not rule out what it is for.
  if (!isContrast && /^(?:left|right|top|bottom|internal|impl)$/.test(owns.join())) return undefined;
  // Names with no word in common are often synonyms, as `peek` and `element` are.
  if (!isContrast && !own.some((it) => other.includes(it) && (isSwap || !IDLE.has(it)))) return undefined;
  if (
    own.some((it) => it.startsWith(otherWord) || (!isContrast && isKindOf(it, otherWord))) ||
    owns.some((it) => hintsAtMeaning(passage, it, isContrast))
  )
    return undefined;
  const tokens = isContrast ? passage.tokens.slice(0, SUBJECT_TOKENS) : subjectIn(passage);
  const isUse = ({ lower, text }: Token, word: string) =>
    (isSwap &&
      passage.kind === "summary" &&
      /^[a-z]+[A-Z]\w+$|^[A-Z\d]+_\w+$/.test(text) &&
      nameWords(text).includes(word)) ||
    (isContrast ? isFormOf : isMentionOf)(lower, word);
  const places = others.map((word) => tokens.findIndex((it) => isUse(it, word)));
  const [at = -1] = places;
  if (places.includes(-1) || tokens[at + 2]?.lower === "only" || (!isSwap && others.every((it) => COMMON.has(it))))
    return undefined;
  if (!isSwap && (passage.kind !== "summary" || others.length < MOST_DIFFERING)) return undefined;
  // A word in brackets is an aside, and "all" says how many and not what.
  if ((tokens[at - 1]?.text === "(" && !isContrast) || otherWord === "all") return undefined;
  if (passage.kind === "summary") return tokens[at];
  // The short text of a tag fits many members, so it must tell more.
  const isAside =
    (at > RESULT_TOKENS && !isContrast) ||
    tokens.slice(0, at).some((it) => /^(?:into|in|from|with|by|on|that|,|-)$/.test(it.lower));
  const next = other[1] ?? "";
  const isInPhrase = isContrast || (tokens[at + 1]?.lower === next && !IDLE.has(next));
  const isWeak =
    COMMON.has(otherWord) ||
    LINKING.has(otherWord) ||
    (otherWord === other[0] && !isInPhrase) ||
    tokens[at]?.lower.endsWith("ed");
  return isWeak || isAside || tokens.length < 3 ? undefined : tokens[at];
}

export const isInBody = ({ lower }: Token, member: Declaration): boolean =>
  nameWords(bodyOf(member)).some((it) => isFormOf(lower, it) || isFormOf(it, lower));

/** `afterDocking` with the text of `beforeSailing`. */
export function opposingVerb(name: string[], otherName: string[], passage: Passage): Token | undefined {
  const own = name[0] ?? "";
  const other = otherName[0] ?? "";
  if (passage.kind !== "summary" || !areRivals(own, other) || name.includes(other)) return undefined;
  const token = subjectIn(passage).find((it) => it.lower === other || it.lower === `${other}s`);
  return token && !hintsAtMeaning(passage, own) ? token : undefined;
}

const verbOf = ({ name }: Declaration) => /^(?:get|set|is)(?=[A-Z])/.exec(name)?.[0];
const returnsField = (it: Declaration) => /^\(\)\s*\{\s*return [\w.]+;/.test(bodyOf(it));
/** The text of an accessor is about its property alone, while an operation may be described in any words. */
const areAccessors = (a: Declaration, b: Declaration) =>
  (verbOf(a) !== undefined && verbOf(a) === verbOf(b)) || (returnsField(a) && returnsField(b));

const areConstants = (...both: Declaration[]) =>
  both.every((it) => it.kind === "field" && /^[A-Z][A-Z\d_]+$/.test(it.name));

/** Where two accessors' or constants' names are little alike: the text spells out the twin's, and has nothing of the member's. */
export function describesOnly(twin: Declaration, member: Declaration, passage: Passage): Token | undefined {
  if (!areAccessors(member, twin) && !areConstants(member, twin)) return undefined;
  const own = passage.subject.family.wordsOf(member.name);
  const other = passage.subject.family.wordsOf(twin.name);
  const owns = without(own, other);
  const others = without(other, own);
  if (others.every((it) => COMMON.has(it)) || !others.every((it) => passage.lower.includes(it.slice(0, 4))))
    return undefined;
  // Each constant of `Clock` is a clock.
  const isIdle = (word: string) => word.length < 2 || nameWords(member.parent?.label ?? "").includes(word);
  if (member.kind === "field" && others.every(isIdle)) return undefined;
  const clause = subjectIn(passage);
  // "a" and "1" are part of a name only after the word that they follow there, as in "pedal 1".
  const isPlaced = (word: string, before = "") =>
    word.length > 1 ? before !== "(" : before === other[other.indexOf(word) - 1];
  const tokens = others.map((word) =>
    clause.find((it, at) => isFormOf(it.lower, word) && isPlaced(word, clause[at - 1]?.lower)),
  );
  if (tokens.includes(undefined) || (isMethod(member) && !bodyOf(member).includes("{"))) return undefined;
  // Whoever pastes a comment often rewrites its summary and forgets its `@return`.
  const comment = nameWords(
    passage.kind === "return" ? passage.written : member.unit.text.slice(member.doc?.start, member.doc?.end),
  );
  if (
    owns
      .flatMap(withSynonyms)
      .some((word) => comment.some((it) => (word.length < 3 ? it === word : it.startsWith(word.slice(0, 4)))))
  )
    return undefined;
  return tokens.every((it) => it && !isInBody(it, member) && !isInSignature(it, member)) ? tokens[0] : undefined;
}

/** A word that its type or a parameter has fits this member as well. */
export const isInSignature = ({ lower }: Token, member: Declaration): boolean =>
  (isMethod(member)
    ? [member.result, ...member.parameters.flatMap((it) => [it.name, it.type])]
    : (leadOf(member).match(/\b[A-Z]\w*/g) ?? [])
  )
    .flatMap(nameWords)
    .includes(lower);
