import { namesakesOf, nameWords } from "../../src/rule/api.js";
import { COMMON, firstClauseOf, hintsAtMeaning, isFormOf, lastName, LINKING, mayBeRelated } from "./evidence.js";
import { areRivals } from "./rivals.js";
import { ANY, TYPES, type Signal } from "./signal.js";
import { hasPassage } from "./subject.js";

const SUBJECT_TOKENS = 12;

const isInPackageName = (word: string, name: string) => lastName(name).includes(word) || name.split(".").includes(word);

export const siblingClass: Signal = {
  name: "siblingClass",
  description: "A class has the summary of one with almost the same name, and the word by which that name differs.",
  reads: { summary: ANY },
  on: TYPES,
  find(passage, { declaration, family }) {
    const { type } = family;
    // An IDE's "Created by" describes nothing.
    if (declaration !== type || /^created (?:by|on) /.test(passage.lower)) return undefined;
    for (const { word, ownWord, load } of namesakesOf(type, (it) => it.length < 4 || !passage.lower.includes(it))) {
      const isIdle =
        word.length < 2 || word === "be" || COMMON.has(word) || (LINKING.has(word) && !areRivals(word, ownWord));
      if (isIdle || !passage.lower.includes(word.slice(0, 4))) continue;
      const token = firstClauseOf(passage, SUBJECT_TOKENS).find(
        (it, at) => isFormOf(it.lower, word) && !/^[-/]$/.test(passage.tokens[at - 1]?.text ?? ""),
      );
      const twin = token && !hintsAtMeaning(passage, ownWord) ? load() : undefined;
      if (!token || !twin || !hasPassage(twin, passage) || mayBeRelated(type, twin)) continue;
      // Each subclass of `StandardFunc` is a function, and all of `ruleengine` is about rules.
      const supertypeWords = type.hierarchy.ancestors.flatMap((it) => nameWords(it.type.name));
      if (supertypeWords.some((it) => it.length > 3 && word.startsWith(it))) continue;
      if (word.length > 3 && isInPackageName(word, type.unit.packageName)) continue;
      // A class that uses the word anywhere in its code may well mean it.
      if (!nameWords(family.code.join(" ")).some((it) => isFormOf(it, word) || isFormOf(word, it)))
        return { at: token, claim: `says "${token.text}", but this is \`${type.name}\``, twin };
    }
    return undefined;
  },
};
