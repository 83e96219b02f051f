// A class that was pasted whole from one with almost the same name, and still describes that one.
import { firstOf, isType, namesakesOf, nameWords, type Type, words } from "../../../src/rule/api.js";
import { counterpartIn } from "../copies/comments.js";
import type { Passage } from "../copies/passage.js";
import { mayBeRelated } from "../reading/code.js";
import { areOpposites } from "../reading/opposites.js";
import { firstClauseOf, type Token, tokensBefore } from "../reading/tokens.js";
import { COMMON, isFormOf, isMentionOf, lastName, LINKING } from "../reading/words.js";
import { CALLABLES, type Signal, TYPES } from "../signal.js";

const SUBJECT_TOKENS = 12;
const CREATES = /^(?:create|construct|instantiate|build)s? (?!(?:an? )?(?:new )?instance\b)/;
/** A class says these of itself whatever its name is. */
const VAGUE = words("about be basic simple generic base abstract model");

const saysNothing = (word: string, ownWord: string) =>
  word.length < 2 || VAGUE.has(word) || COMMON.has(word) || (LINKING.has(word) && !areOpposites(word, ownWord));

/** Each subclass of `StandardFunc` is a function, and all of `ruleengine` is about rules. */
function fitsSurroundings(word: string, { hierarchy, unit: { packageName } }: Type): boolean {
  const supertypeWords = hierarchy.ancestors.flatMap((it) => nameWords(it.type.name));
  const isInPackageName = lastName(packageName).includes(word) || packageName.split(".").includes(word);
  return supertypeWords.some((it) => it.length > 3 && word.startsWith(it)) || (word.length > 3 && isInPackageName);
}

/** A class that uses a word anywhere in its code may well mean it. */
const isInOwnCode = (word: string, { owner }: Passage) =>
  nameWords(owner.code()).some((it) => isFormOf(it, word) || isFormOf(word, it));

/** The words that say what a type is, or what a constructor or factory method creates. */
function subjectOf(passage: Passage): Token[] {
  const { declaration, lower, owner } = passage;
  // An IDE's "Created by" describes nothing.
  if (isType(declaration))
    return /^created(?: by | on |:)/.test(lower) ? [] : firstClauseOf(passage.tokens, SUBJECT_TOKENS);
  const isCreator =
    declaration.kind === "constructor" || (declaration.isStatic && passage.valueType === owner.type.name);
  if (!isCreator || !CREATES.test(lower)) return [];
  return tokensBefore(firstClauseOf(passage.tokens, SUBJECT_TOKENS).slice(1), (it) => LINKING.has(it.lower));
}

export const siblingClass: Signal = {
  name: "siblingClass",
  description:
    "A class, or what creates it, has its summary from one with almost the same name, and the word by which that name differs.",
  example: "/** Plans a river trip. */\nclass RiverPlanner {}\n\n/** Plans a river trip. */\nclass CanalPlanner {}",
  on: [...TYPES, ...CALLABLES],
  reads: ["summary"],
  find(passage) {
    const [subject, { type }] = [subjectOf(passage), passage.owner];
    return firstOf(subject.length > 0 ? namesakesOf(type) : [], ({ word, ownWord, load }) => {
      const token = subject.find((it) => isMentionOf(it.lower, word) && !/^[-/]$/.test(passage.wordFrom(it, -1) ?? ""));
      if (!token || saysNothing(word, ownWord)) return undefined;
      const hasOwnWordToo = passage.hintsAtMeaning(ownWord) || (ownWord.length > 3 && passage.lower.includes(ownWord));
      const namesake = hasOwnWordToo ? undefined : load();
      const twin = namesake && counterpartIn(namesake, passage);
      if (!twin || mayBeRelated(type, namesake) || fitsSurroundings(word, type) || isInOwnCode(word, passage))
        return undefined;
      return { at: token, claim: `says "${token.text}", but this is \`${type.name}\``, twin };
    });
  },
};
