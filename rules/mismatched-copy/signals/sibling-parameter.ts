import { type Declaration, firstOf, nameWords, words } from "../../../src/rule/api.js";
import { differingWord, namePair, SUBJECT_TOKENS } from "../copies/differing-word.js";
import type { Passage } from "../copies/passage.js";
import { isFormOf } from "../reading/words.js";
import { claimOf, type Contradiction, type Signal, WITH_PARAMETERS } from "../signal.js";

/** These names say only that it is one more of the kind. */
const NAMELESS = words("other another that obj object rhs");

/** "an iterator" fits any `ListIterator`, and "the time" any `Date`, whatever its name. */
const fitsType = (word: string, { valueType: type }: Passage) =>
  word === type.toLowerCase() ||
  word === nameWords(type).at(-1) ||
  (/^(?:date|time)$/.test(word) && /(?:Date|Time|Instant|Calendar)$/.test(type));

function fromOtherMethod(passage: Passage): Contradiction | undefined {
  return firstOf(passage.twins, ({ declaration: twin, argument }) => {
    const token =
      argument === passage.argument ? undefined : differingWord(namePair(passage.argument, argument), passage);
    const isIn = ({ name }: Declaration) => nameWords(name).some((it) => isFormOf(token?.lower ?? "", it));
    if (!token || !isIn(twin) || isIn(passage.declaration) || fitsType(token.lower, passage)) return undefined;
    return { at: token, claim: claimOf(token, passage.argument), twin };
  });
}

/** Interchangeable parameters rightly share a text, but then it names neither of them. */
function fromSameMethod(passage: Passage): Contradiction | undefined {
  const { argument, comment, lower } = passage;
  const other = comment.find((it) => it.equals(passage) && it.argument !== argument);
  // "of the counter" goes on from either name.
  if (!other || /^(?:of|for) /.test(lower) || argument.startsWith("<") || NAMELESS.has(argument)) return undefined;
  const [own, its] = [nameWords(argument), nameWords(other.argument)];
  const [onlyOwn, onlyOther] = [own.filter((it) => !its.includes(it)), its.filter((it) => !own.includes(it))];
  const areTelling = onlyOwn.length > 0 && [...onlyOwn, ...onlyOther].every((it) => it.length >= 3);
  if (!areTelling || onlyOwn.some((it) => passage.hintsAt(it)) || fitsType(onlyOther.join(""), passage))
    return undefined;
  const subject = passage.tokens.slice(0, SUBJECT_TOKENS);
  const [token, ...more] = onlyOther.map((word) => subject.find((it) => isFormOf(it.lower, word)));
  return token && !more.includes(undefined)
    ? { at: token, claim: `has the text of \`@param ${other.argument}\`` }
    : undefined;
}

export const siblingParameter: Signal = {
  name: "siblingParameter",
  description: "`@param` has the text of another parameter, with the words of that one's name and not its own.",
  example:
    "/**\n * @param cargo the cargo weight\n * @param fuel the cargo weight\n */\nabstract void load(int cargo, int fuel);",
  isOptIn: true,
  on: WITH_PARAMETERS,
  reads: ["param"],
  find: (passage) => fromSameMethod(passage) ?? fromOtherMethod(passage),
};
