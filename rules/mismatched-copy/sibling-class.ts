import { type Declaration, nameWords, type Type } from "../../src/rule/api.js";
import { COMMON, hintsAt, isFormOf, mayBeRelated } from "./evidence.js";
import { hasPassage, type Passage } from "./passage.js";
import { areRivals } from "./rivals.js";
import type { Signal } from "./signal.js";

/** The word must stand where a class's name would: after "this", as a name, or beside a word of the name. */
function namesTheClass({ tokens }: Passage, at: number, type: Type): boolean {
  const [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (/^[-/]$/.test(before?.text ?? "")) return false;
  const isName = at > 0 && /^[A-Z]/.test(token?.text ?? "") && /\w/.test(before?.text ?? "");
  return isName || before?.lower === "this" || nameWords(type.name).includes(after?.lower ?? "");
}

const PRIMITIVE = /^(?:boolean|byte|char|double|float|int|long|short)$/;

const areAlternatives = (a: string, b: string) =>
  areRivals(a, b) || (PRIMITIVE.test(a) && PRIMITIVE.test(b)) || (a.length > 6 && a.slice(-5) === b.slice(-5));

export const siblingClass: Signal = {
  name: "siblingClass",
  description:
    "A text equals its counterpart in a class of almost the same name, and has the word by which that name differs.",
  reads: ["summary", "return"],
  find(passage, { declaration, family }) {
    const { type, namesakes } = family;
    if (namesakes.length === 0) return undefined;
    const text = passage.key.toLowerCase();
    for (const { word, ownWord, load } of namesakes) {
      if (word.length < 3 || !text.includes(word) || COMMON.has(word) || hintsAt(passage, ownWord)) continue;
      const token = passage.tokens.find(
        (it, at) =>
          it.lower === word &&
          ((declaration === type && areAlternatives(word, ownWord)) || namesTheClass(passage, at, type)),
      );
      const other = token && load();
      if (!token || !other) continue;
      const name = declaration.kind === "constructor" ? other.name : declaration.name;
      const counterparts: readonly Declaration[] = declaration === type ? [other] : other.membersNamed(name);
      const twin = counterparts.find((it) => hasPassage(it, passage));
      if (!twin || mayBeRelated(type, other)) continue;
      // A class that uses the word anywhere in its code may well mean it.
      if (!nameWords(family.code).some((it) => isFormOf(it, word) || isFormOf(word, it)))
        return { at: token, claim: `says "${token.text}", but this is \`${type.name}\``, twin };
    }
    return undefined;
  },
};
