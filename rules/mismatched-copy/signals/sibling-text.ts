// A member that has a sibling's text, which still describes that sibling.
import { type Declaration, firstOf, isMethod, nameWords } from "../../../src/rule/api.js";
import { differingWord, namePair, type NamePair, subjectIn } from "../copies/differing-word.js";
import type { Passage } from "../copies/passage.js";
import { areAliases, fitsAnyMember, isDirection, isInBody, isInSignature } from "../exceptions.js";
import { bodyOf, PRIMITIVES } from "../reading/code.js";
import { areOpposites, oppositesOf, withSynonyms } from "../reading/opposites.js";
import type { Token } from "../reading/tokens.js";
import { COMMON, hasName, isFormOf, onlyIn } from "../reading/words.js";
import { claimOf, type Signal } from "../signal.js";

const FEW_NAMES = 3;

/** The token by which a passage seems to be about its twin. */
interface Suspect {
  token: Token;
  passage: Passage;
  member: Declaration;
  twin: Declaration;
  names: NamePair;
}

/** "Text" by itself says what kind of thing a field is. */
const isLabel = ({ passage }: Suspect) =>
  /^(?:text|label|message|key|constant|property|field|flag)$/.test(passage.lower);

/** "XML attribute name" is true of `ATTR_WIDTH` as it is of `ATTR_NAME`. A key is no value, though. */
const fitsAnyField = ({ token, member }: Suspect) =>
  member.kind === "field" && COMMON.has(token.lower) && token.lower !== "value";

/** `putLong` returns "the number of bytes" just as `putByte` does. */
const countsBytes = ({ token, passage, twin }: Suspect) =>
  token.lower === "bytes" && passage.wordFrom(token, -1) === "of" && /Byte(?![a-z])/.test(twin.name);

/** "a URI string" says what kind of `String` it is. */
const qualifiesResult = ({ token, passage, member }: Suspect) =>
  isMethod(member) && passage.wordFrom(token, 1) === member.result.toLowerCase();

const fitsItself = ({ token, passage, member }: Suspect) =>
  fitsAnyMember(passage) || isDirection(token, passage) || isInSignature(token, member);

const isOldOrNewName = ({ member, twin }: Suspect) =>
  twin.isDeprecated || member.isDeprecated || areAliases(member, twin);

/** Text that many names share was written for them all, unless it spells out one of them. */
const isStock = ({ passage, names }: Suspect) =>
  new Set(passage.sameText.map((it) => it.declaration.name)).size > FEW_NAMES &&
  !onlyIn(names.other, []).every((it) => passage.hintsAt(it, true));

/** If `narrowedBy` has the text too, it was written for all of `narrowedByNull`, `narrowedByKey` and their like. */
const belongsToFamily = ({ passage, names: { own, other } }: Suspect) =>
  passage.kind === "return" &&
  passage.twins.some(
    ({ declaration }) => nameWords(declaration.name).join() === own.filter((it) => other.includes(it)).join(),
  );

/** "this map" is the owner. */
const meansOwner = ({ token, passage }: Suspect) => passage.wordFrom(token, -1) === "this";

/** `getLong` returns "the value" just as `getValue` does. */
const fitsAnyType = ({ token: { lower }, names }: Suspect) =>
  COMMON.has(lower) && !PRIMITIVES.has(lower) && names.onlyOwn.every((it) => PRIMITIVES.has(it));

const isInOwnBody = ({ token, member }: Suspect) => isInBody(token, member);

/** A summary that was written for this member has the word too, or calls it by other words than its name does. */
function agreesWithSummary({ token, passage, names }: Suspect): boolean {
  const summary = passage.kind === "return" ? passage.comment.find((it) => it.kind === "summary") : undefined;
  if (!summary || summary.isShared) return false;
  return nameWords(summary.sentence).includes(token.lower) || !names.onlyOwn.some((it) => summary.hintsAtMeaning(it));
}

const EXCEPTIONS = [isLabel, fitsAnyField, countsBytes, qualifiesResult, fitsItself, isOldOrNewName];
/** These do not excuse the opposite of a word in the name. */
const WEAK_EXCEPTIONS = [isStock, belongsToFamily, meansOwner, fitsAnyType, isInOwnBody, agreesWithSummary];

function isExcused(suspect: Suspect): boolean {
  const isOpposite = suspect.names.own.flatMap(oppositesOf).some((it) => isFormOf(suspect.token.lower, it));
  return [...EXCEPTIONS, ...(isOpposite ? [] : WEAK_EXCEPTIONS)].some((applies) => applies(suspect));
}

/** `afterDocking` with the text of `beforeSailing`. */
function opposingVerb({ own, other: [verb = ""] }: NamePair, passage: Passage): Token | undefined {
  const [ownVerb = ""] = own;
  if (passage.kind !== "summary" || !areOpposites(ownVerb, verb) || own.includes(verb)) return undefined;
  const token = subjectIn(passage).find((it) => it.lower === verb || it.lower === `${verb}s`);
  return token && !passage.hintsAtMeaning(ownVerb) ? token : undefined;
}

const verbOf = ({ name }: Declaration) => /^(?:get|set|is)(?=[A-Z])/.exec(name)?.[0];
const returnsField = (it: Declaration) => /^\(\)\s*\{\s*return [\w.]+;/.test(bodyOf(it));
/** The text of an accessor is about its property alone, while an operation may be described in any words. */
const areAccessors = (a: Declaration, b: Declaration) =>
  (verbOf(a) !== undefined && verbOf(a) === verbOf(b)) || (returnsField(a) && returnsField(b));

const areConstants = (...both: Declaration[]) =>
  both.every((it) => it.kind === "field" && /^[A-Z][A-Z\d_]+$/.test(it.name));

/** Each constant of `Clock` is a clock. */
const namesOnlyOwner = (words: string[], { kind, parent }: Declaration) =>
  kind === "field" && words.every((it) => it.length < 2 || nameWords(parent?.label ?? "").includes(it));

/** Whoever pastes a comment often rewrites its summary and forgets its `@return`, so that is judged alone. */
function mentionsOwnName({ onlyOwn }: NamePair, { kind, written, declaration: { unit, doc } }: Passage): boolean {
  const comment = nameWords(kind === "return" ? written : unit.text.slice(doc?.start, doc?.end));
  const isIn = (word: string) =>
    comment.some((it) => (word.length < 3 ? it === word : it.startsWith(word.slice(0, 4))));
  return onlyOwn.flatMap(withSynonyms).some(isIn);
}

/** For accessors or constants whose names are little alike: the text spells out the twin's name, and nothing of its own. */
function spelledOutTwin(names: NamePair, twin: Declaration, passage: Passage): Token | undefined {
  const { declaration: member } = passage;
  const { other, onlyOther } = names;
  const hasBody = !isMethod(member) || bodyOf(member).includes("{");
  if (!hasBody || !(areAccessors(member, twin) || areConstants(member, twin))) return undefined;
  if (onlyOther.every((it) => COMMON.has(it)) || namesOnlyOwner(onlyOther, member)) return undefined;
  const clause = subjectIn(passage);
  // "a" and "1" are part of a name only after the word that they follow there, as in "pedal 1".
  const isPlaced = (word: string, before = "") =>
    word.length > 1 ? before !== "(" : before === other[other.indexOf(word) - 1];
  const tokens = onlyOther.map((word) =>
    clause.find((it, at) => isFormOf(it.lower, word) && isPlaced(word, clause[at - 1]?.lower)),
  );
  const areForeign = tokens.every((it) => it && !isInBody(it, member) && !isInSignature(it, member));
  return areForeign && !mentionsOwnName(names, passage) ? tokens[0] : undefined;
}

function wordOfTwin(names: NamePair, twin: Declaration, passage: Passage): Token | undefined {
  if (!names.onlyOther.some((it) => passage.lower.includes(it.slice(0, 4)))) return undefined;
  const lacksOwnWords = names.onlyOwn.length > 0 && !names.onlyOwn.some((it) => hasName(passage.lower, it));
  const token = lacksOwnWords ? (differingWord(names, passage) ?? spelledOutTwin(names, twin, passage)) : undefined;
  return token ?? opposingVerb(names, passage);
}

export const siblingText: Signal = {
  name: "siblingText",
  description: "The summary or `@return` equals a sibling's, and has the words by which the sibling's name differs.",
  example:
    "/** Counts the cabin doors. */\nabstract int cabinDoors();\n\n/** Counts the cabin doors. */\nabstract int hatchDoors();",
  on: ["method", "field"],
  reads: ["summary", "return"],
  find(passage) {
    const { declaration: member } = passage;
    // An annotation's `value` is short for whichever element matters most.
    if (member.name === "value") return undefined;
    return firstOf(passage.twins, ({ declaration: twin }) => {
      if (twin.kind !== member.kind || twin.name === member.name) return undefined;
      const names = namePair(member.name, twin.name);
      const token = wordOfTwin(names, twin, passage);
      if (!token || isExcused({ token, passage, member, twin, names })) return undefined;
      return { at: token, claim: claimOf(token, member.name), twin };
    });
  },
};
