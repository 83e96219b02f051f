// A class that was pasted whole from one with almost the same name, and still describes that one.
import { namesakesOf, nameWords, words } from "../../src/rule/api.js";
import {
  COMMON,
  firstClauseOf,
  hintsAtMeaning,
  isFormOf,
  isMentionOf,
  lastName,
  LINKING,
  mayBeRelated,
} from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import { CREATOR } from "./roles.js";
import { areRivals } from "./rivals.js";
import { ANY, CALLABLES, type Contradiction, type Signal, TYPES } from "./signal.js";
import { counterpartIn } from "./subject.js";

const SUBJECT_TOKENS = 12;

/** A class says these of itself whatever its name is. */
const VAGUE = words("about be basic simple generic base abstract model");

const isInPackageName = (word: string, name: string) => lastName(name).includes(word) || name.split(".").includes(word);

/** @param subjectOf the tokens that say what the passage is about */
function wordOfNamesake(passage: Passage, subjectOf: (it: Passage) => Token[]): Contradiction | undefined {
  const { family } = passage.subject;
  const { type } = family;
  for (const { word, ownWord, load } of namesakesOf(type)) {
    if (ownWord.length >= 4 && passage.lower.includes(ownWord)) continue;
    const isIdle =
      word.length < 2 || VAGUE.has(word) || COMMON.has(word) || (LINKING.has(word) && !areRivals(word, ownWord));
    if (isIdle || !passage.lower.includes(word.slice(0, 4))) continue;
    const token = subjectOf(passage).find(
      (it) => isMentionOf(it.lower, word) && !/^[-/]$/.test(passage.wordFrom(it, -1) ?? ""),
    );
    const namesake = token && !hintsAtMeaning(passage, ownWord) ? load() : undefined;
    const twin = namesake && counterpartIn(namesake, passage);
    if (!token || !twin || mayBeRelated(type, namesake)) continue;
    // Each subclass of `StandardFunc` is a function, and all of `ruleengine` is about rules.
    const supertypeWords = type.hierarchy.ancestors.flatMap((it) => nameWords(it.type.name));
    if (supertypeWords.some((it) => it.length > 3 && word.startsWith(it))) continue;
    if (word.length > 3 && isInPackageName(word, type.unit.packageName)) continue;
    // A class that uses the word anywhere in its code may well mean it.
    if (!nameWords(family.code.join(" ")).some((it) => isFormOf(it, word) || isFormOf(word, it)))
      return { at: token, claim: `says "${token.text}", but this is \`${type.name}\``, twin };
  }
  return undefined;
}

export const siblingClass: Signal = {
  name: "siblingClass",
  description:
    "A class, or what creates it, has its summary from one with almost the same name, and the word by which that name differs.",
  reads: { summary: ANY },
  on: TYPES,
  // An IDE's "Created by" describes nothing.
  suits: (_, { lower }) => !/^created(?: by | on |:)/.test(lower),
  find: (passage) => wordOfNamesake(passage, (it) => firstClauseOf(it, SUBJECT_TOKENS)),
};

/** What stands between "Creates" and the first preposition. */
function createdIn(passage: Passage): Token[] {
  const tokens = firstClauseOf(passage, SUBJECT_TOKENS).slice(1);
  const end = tokens.findIndex((it) => LINKING.has(it.lower));
  return end < 0 ? tokens : tokens.slice(0, end);
}

/** The same in "Creates a new river barge". */
export const siblingCreator: Signal = {
  ...siblingClass,
  reads: { summary: /^(?:create|construct|instantiate|build)s? (?!(?:an? )?(?:new )?instance\b)/i },
  on: CALLABLES,
  roles: CREATOR,
  find: (passage) => wordOfNamesake(passage, createdIn),
};
