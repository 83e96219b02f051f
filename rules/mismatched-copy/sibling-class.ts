import { namesakesOf, nameWords } from "../../src/rule/api.js";
import { COMMON, hintsAt, isFormOf, mayBeRelated } from "./evidence.js";
import { hasPassage, type Token } from "./passage.js";
import { areRivals } from "./rivals.js";
import type { Signal } from "./signal.js";

const PRIMITIVE = /^(?:boolean|byte|char|double|float|int|long|short)$/;

const areAlternatives = (a: string, b: string) =>
  areRivals(a, b) || (PRIMITIVE.test(a) && PRIMITIVE.test(b)) || (a.length > 6 && a.slice(-5) === b.slice(-5));

/** A capital that does not open the sentence marks a name. */
const isName = (token: Token, before: Token | undefined) => /^[A-Z]/.test(token.text) && /\w/.test(before?.text ?? "");

export const siblingClass: Signal = {
  name: "siblingClass",
  description: "A class has the summary of one with almost the same name, and the word by which that name differs.",
  reads: ["summary"],
  find(passage, { declaration, family }) {
    const { type } = family;
    if (declaration !== type) return undefined;
    for (const { word, ownWord, load } of namesakesOf(type)) {
      if (word.length < 3 || !passage.key.toLowerCase().includes(word) || COMMON.has(word)) continue;
      const token = passage.tokens.find(
        (it, at, all) => it.lower === word && (areAlternatives(word, ownWord) || isName(it, all[at - 1])),
      );
      const twin = token && !hintsAt(passage, ownWord) ? load() : undefined;
      if (!token || !twin || !hasPassage(twin, passage) || mayBeRelated(type, twin)) continue;
      // A class that uses the word anywhere in its code may well mean it.
      if (!nameWords(family.code).some((it) => isFormOf(it, word) || isFormOf(word, it)))
        return { at: token, claim: `says "${token.text}", but this is \`${type.name}\``, twin };
    }
    return undefined;
  },
};
