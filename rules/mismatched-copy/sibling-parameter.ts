import { type Declaration, nameWords } from "../../src/rule/api.js";
import { claimOf, hintsAt, isFormOf, parameterTypeOf, twinsOf } from "./evidence.js";
import type { Passage } from "./passage.js";
import { SUBJECT_TOKENS, telltale } from "./sibling-text.js";
import { ANY, type Signal, WITH_PARAMETERS } from "./signal.js";
import type { Subject } from "./subject.js";

function fromOtherMethod(passage: Passage, subject: Subject) {
  for (const { declaration: twin, passages } of twinsOf(passage)) {
    const other = passages.find((it) => it.equals(passage))?.argument ?? "";
    const token = other === passage.argument ? undefined : telltale(passage.argument, other, passage);
    const isIn = ({ name }: Declaration) => nameWords(name).some((it) => isFormOf(token?.lower ?? "", it));
    if (token && isIn(twin) && !isIn(subject.declaration) && token.lower !== parameterTypeOf(passage)?.toLowerCase())
      return { at: token, claim: claimOf(token, passage.argument), twin };
  }
  return undefined;
}

/** Interchangeable parameters rightly share a text, but then it names neither of them. */
function fromSameMethod(passage: Passage, { passages }: Subject) {
  const other = passages.find((it) => it !== passage && it.equals(passage) && it.argument !== passage.argument);
  if (!other || passage.argument.startsWith("<")) return undefined;
  const [own, its] = [nameWords(passage.argument), nameWords(other.argument)];
  const [owns, others] = [own.filter((it) => !its.includes(it)), its.filter((it) => !own.includes(it))];
  if (owns.length === 0 || [...owns, ...others].some((it) => it.length < 3) || owns.some((it) => hintsAt(passage, it)))
    return undefined;
  const [token, ...more] = others.map((word) =>
    passage.tokens.slice(0, SUBJECT_TOKENS).find((it) => isFormOf(it.lower, word)),
  );
  // "an iterator" fits any `Iterator`, whatever its name.
  const namesType = others.join("") === parameterTypeOf(passage)?.toLowerCase();
  return token && !more.includes(undefined) && !namesType
    ? { at: token, claim: `has the text of \`@param ${other.argument}\`` }
    : undefined;
}

export const siblingParameter: Signal = {
  name: "siblingParameter",
  description: "`@param` has the text of another parameter, with the words of that one's name and not its own.",
  reads: { param: ANY },
  on: WITH_PARAMETERS,
  needs: (group) => group.otherArgument,
  find: (passage, subject) => fromSameMethod(passage, subject) ?? fromOtherMethod(passage, subject),
};
