// Finds the word by which a shared text is about the twin, and not about the member.
import { nameWords } from "../../../src/rule/api.js";
import { areOpposites } from "../reading/opposites.js";
import { firstClauseOf, isFollowedByOnly, type Token, tokensBefore } from "../reading/tokens.js";
import { COMMON, IDLE, isFormOf, isMentionOf, LINKING, onlyIn } from "../reading/words.js";
import type { Passage } from "./passage.js";

/** A summary names its subject early. Later words are often asides. */
export const SUBJECT_TOKENS = 14;
/** "true if this chunk is a separator" */
const RESULT_TOKENS = 6;
/** "Used to tell if" */
const FLAG_TOKENS = 4;
const MOST_DIFFERING = 2;

/** Two names as words, and the words that only one of them has. */
export interface NamePair {
  own: string[];
  other: string[];
  onlyOwn: string[];
  onlyOther: string[];
}

export function namePair(ownName: string, otherName: string): NamePair {
  const [own, other] = [nameWords(ownName), nameWords(otherName)];
  return { own, other, onlyOwn: onlyIn(own, other), onlyOther: onlyIn(other, own) };
}

const areTelling = (words: string[]) =>
  words.length > 0 && words.length <= MOST_DIFFERING && words.every((it) => it.length >= 3);

/** Whether the names differ in one word in one place. */
const isSwap = ({ own, other, onlyOwn, onlyOther }: NamePair) =>
  onlyOwn.length === 1 && onlyOther.length === 1 && own.length === other.length;

function isContrast(names: NamePair): boolean {
  const [[ownWord = ""], [otherWord = ""]] = [names.onlyOwn, names.onlyOther];
  return (
    isSwap(names) && (areOpposites(ownWord, otherWord) || /^(?:key value|value key)$/.test(`${ownWord} ${otherWord}`))
  );
}

/** Where a thing stands, or that it is a helper, does not rule out what it is for. */
const differsOnlyInPlace = ({ onlyOwn }: NamePair) => /^(?:left|right|top|bottom|internal|impl)$/.test(onlyOwn.join());

/** Names with no word in common are often synonyms, as `peek` and `element` are. */
const mayBeSynonyms = (names: NamePair) =>
  !names.own.some((it) => names.other.includes(it) && (isSwap(names) || !IDLE.has(it)));

/** A subquery is a query, but what is unsorted is not sorted. */
const isKindOfOther = ({ own, onlyOther: [word = ""] }: NamePair) =>
  own.some((it) => it.endsWith(word) && /^(?:sub|bi|multi|meta)$/.test(it.slice(0, -word.length)));

/** Names that differ in more than one place tell something only if a summary has two uncommon words of the other. */
const differsTooWidely = (names: NamePair, { kind }: Passage) =>
  !isSwap(names) &&
  (kind !== "summary" || names.onlyOther.length < MOST_DIFFERING || names.onlyOther.every((it) => COMMON.has(it)));

/** The words that say what a text is about. An early "if" tells what a flag means, and a later one opens an aside. */
export const subjectIn = ({ tokens }: Passage): Token[] =>
  tokensBefore(firstClauseOf(tokens, SUBJECT_TOKENS), (it, at) => at >= FLAG_TOKENS && it.lower === "if");

/** The short text of a tag fits many members, so it must tell more than a summary. */
function isTooWeakForTag(tokens: Token[], at: number, names: NamePair): boolean {
  const [[word = ""], [first, second = ""]] = [names.onlyOther, names.other];
  const isAside =
    (at > RESULT_TOKENS && !isContrast(names)) ||
    tokens.slice(0, at).some((it) => /^(?:into|in|from|with|by|on|that|,|-)$/.test(it.lower));
  const isLoneVerb = word === first && !isContrast(names) && (tokens[at + 1]?.lower !== second || IDLE.has(second));
  const isVague = COMMON.has(word) || LINKING.has(word) || tokens[at]?.lower.endsWith("ed") === true;
  return isAside || isLoneVerb || isVague || tokens.length < 3;
}

/** A word by which the other name differs, if the text has all of those and none by which its own name does. */
export function differingWord(names: NamePair, passage: Passage): Token | undefined {
  const { own, onlyOwn, onlyOther } = names;
  const [otherWord = ""] = onlyOther;
  const contrasts = isContrast(names);
  // "all" says how many, and not what.
  if (!areTelling(onlyOwn) || !areTelling(onlyOther) || otherWord === "all" || differsTooWidely(names, passage))
    return undefined;
  if (!contrasts && (differsOnlyInPlace(names) || mayBeSynonyms(names) || isKindOfOther(names))) return undefined;
  const fitsOwnName =
    own.some((it) => it.startsWith(otherWord)) || onlyOwn.some((it) => passage.hintsAtMeaning(it, contrasts));
  if (fitsOwnName) return undefined;
  const tokens = contrasts ? passage.tokens.slice(0, SUBJECT_TOKENS) : subjectIn(passage);
  const isInIdentifier = ({ text }: Token, word: string) =>
    isSwap(names) &&
    passage.kind === "summary" &&
    /^[a-z]+[A-Z]\w+$|^[A-Z\d]+_\w+$/.test(text) &&
    nameWords(text).includes(word);
  const places = onlyOther.map((word) =>
    tokens.findIndex((it) => isInIdentifier(it, word) || (contrasts ? isFormOf : isMentionOf)(it.lower, word)),
  );
  const [at = -1] = places;
  const isInBrackets = tokens[at - 1]?.text === "(" && !contrasts;
  if (places.includes(-1) || isFollowedByOnly(tokens, at) || isInBrackets) return undefined;
  return passage.kind !== "summary" && isTooWeakForTag(tokens, at, names) ? undefined : tokens[at];
}
