import { type Declaration, nameWords, words } from "../../src/rule/api.js";
import { claimOf, hintsAt, isFormOf, twinsOf } from "./evidence.js";
import type { Passage } from "./passage.js";
import { ANY, type Signal, WITH_PARAMETERS } from "./signal.js";
import type { Subject } from "./subject.js";
import { SUBJECT_TOKENS, telltale } from "./telltale.js";

/** These names say only that it is one more of the kind. */
const NAMELESS = words("other another that obj object rhs");

/** "an iterator" fits any `ListIterator`, and "the time" any `Date`, whatever its name. */
function fitsType(word: string, passage: Passage): boolean {
  const type = passage.type;
  return (
    word === type.toLowerCase() ||
    word === nameWords(type).at(-1) ||
    (/^(?:date|time)$/.test(word) && /(?:Date|Time|Instant|Calendar)$/.test(type))
  );
}

function fromOtherMethod(passage: Passage, subject: Subject) {
  for (const { declaration: twin, passages } of twinsOf(passage)) {
    const other = passages.find((it) => it.equals(passage))?.argument ?? "";
    const token =
      other === passage.argument ? undefined : telltale(nameWords(passage.argument), nameWords(other), passage);
    const isIn = ({ name }: Declaration) => nameWords(name).some((it) => isFormOf(token?.lower ?? "", it));
    if (token && isIn(twin) && !isIn(subject.declaration) && !fitsType(token.lower, passage))
      return { at: token, claim: claimOf(token, passage.argument), twin };
  }
  return undefined;
}

/** Interchangeable parameters rightly share a text, but then it names neither of them. */
function fromSameMethod(passage: Passage, { passages }: Subject) {
  const other = passages.find((it) => it !== passage && it.equals(passage) && it.argument !== passage.argument);
  // "of the counter" goes on from either name.
  if (!other || /^(?:of|for) /.test(passage.lower)) return undefined;
  if (passage.argument.startsWith("<") || NAMELESS.has(passage.argument)) return undefined;
  const [own, its] = [nameWords(passage.argument), nameWords(other.argument)];
  const [owns, others] = [own.filter((it) => !its.includes(it)), its.filter((it) => !own.includes(it))];
  if (owns.length === 0 || [...owns, ...others].some((it) => it.length < 3) || owns.some((it) => hintsAt(passage, it)))
    return undefined;
  const [token, ...more] = others.map((word) =>
    passage.tokens.slice(0, SUBJECT_TOKENS).find((it) => isFormOf(it.lower, word)),
  );
  return token && !more.includes(undefined) && !fitsType(others.join(""), passage)
    ? { at: token, claim: `has the text of \`@param ${other.argument}\`` }
    : undefined;
}

export const siblingParameter: Signal = {
  name: "siblingParameter",
  description: "`@param` has the text of another parameter, with the words of that one's name and not its own.",
  isOptIn: true,
  reads: { param: ANY },
  on: WITH_PARAMETERS,
  needs: (group) => group.otherArgument,
  find: (passage, subject) => fromSameMethod(passage, subject) ?? fromOtherMethod(passage, subject),
};
