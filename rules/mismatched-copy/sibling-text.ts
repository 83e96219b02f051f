// A member that has a sibling's text, which still describes that sibling.
import { type Declaration, isMethod, nameWords } from "../../src/rule/api.js";
import { areAliases } from "./aliases.js";
import {
  claimOf,
  COMMON,
  fitsAnyMember,
  hasName,
  hasOtherTwins,
  hintsAt,
  hintsAtMeaning,
  isDirection,
  isFormOf,
  twinsOf,
} from "./evidence.js";
import { PRIMITIVES } from "./other-type.js";
import type { Group, Passage, Token } from "./passage.js";
import { rivalsOf } from "./rivals.js";
import { ANY, type Signal } from "./signal.js";
import { describesOnly, IDLE, isInBody, isInSignature, opposingVerb, telltale, without } from "./telltale.js";

const isContrast = ({ lower }: Token, { name }: Declaration) =>
  nameWords(name).some((own) => rivalsOf(own).some((it) => isFormOf(lower, it)));

/** "a URI string" says what kind of `String` it is. */
const qualifiesResult = (token: Token, passage: Passage, member: Declaration) =>
  isMethod(member) && passage.wordFrom(token, 1) === member.result.toLowerCase();

/** "XML attribute name" is true of `ATTR_WIDTH` as it is of `ATTR_NAME`. A key is no value, though. */
const fitsAnyField = ({ lower }: Token) => COMMON.has(lower) && lower !== "value";

/** "Text" by itself says what kind of thing a field is. */
const isLabel = ({ lower }: Passage) => /^(?:text|label|message|key|constant|property|field|flag)$/.test(lower);

/** `getLong` returns "the value" just as `getValue` does. */
const fitsAnyType = ({ lower }: Token, owns: string[]) =>
  COMMON.has(lower) && !PRIMITIVES.has(lower) && owns.every((it) => PRIMITIVES.has(it));

/** `putLong` returns "the number of bytes" just as `putByte` does. */
const countsBytes = (token: Token, passage: Passage, twin: Declaration) =>
  token.lower === "bytes" && passage.wordFrom(token, -1) === "of" && /Byte(?![a-z])/.test(twin.name);

/** A summary that was written for this member has the word too, or calls it by other words than its name does. */
function agreesWithSummary(token: Token, { kind, subject }: Passage, owns: string[]): boolean {
  const summary = kind === "return" ? subject.passages.find((it) => it.kind === "summary") : undefined;
  if (!summary || summary.group?.otherName) return false;
  return nameWords(summary.sentence).includes(token.lower) || !owns.some((it) => hintsAtMeaning(summary, it));
}

const FEW_NAMES = 3;

/** Text that many names share was written for them all, unless it spells out one of them. */
const isStock = (passage: Passage, other: string[]) =>
  new Set(passage.group?.holders.map((it) => it.declaration.name)).size > FEW_NAMES &&
  !without(other, []).every((it) => hintsAt(passage, it, true));

/** The signs that a word fits both members. They do not excuse the opposite of a word in the name. */
const fitsBoth = (token: Token, passage: Passage, owns: string[], other: string[]) =>
  isStock(passage, other) ||
  // "this map" is the owner.
  passage.wordFrom(token, -1) === "this" ||
  fitsAnyType(token, owns) ||
  isInBody(token, passage.subject.declaration) ||
  agreesWithSummary(token, passage, owns);

/** Whether the text may have a word that the other name has, and the own does not. */
function tellsApart(own: string[], other: string[], { lower }: Passage): boolean {
  for (let at = 0; at < other.length; at++) {
    const word = other[at] as string;
    if (!own.includes(word) && lower.includes(word.slice(0, 4)) && !IDLE.has(word)) return true;
  }
  return false;
}

/** Whether the text has a word that is in some of its holders' names and not in others. */
function hasUnsharedWord(group: Group, passage: Passage): boolean {
  if (!hasOtherTwins(group)) return false;
  const { declaration, family } = passage.subject;
  const own = family.wordsOf(declaration.name);
  // If two holders differ in a word, one of them differs in it from any third.
  return group.holders.some(({ declaration: { name } }) => {
    const other = name === declaration.name ? own : family.wordsOf(name);
    return other !== own && (tellsApart(own, other, passage) || tellsApart(other, own, passage));
  });
}

export const siblingText: Signal = {
  name: "siblingText",
  description: "The summary or `@return` equals a sibling's, and has the words by which the sibling's name differs.",
  reads: { summary: ANY, return: ANY },
  on: ["method", "field"],
  needs: hasUnsharedWord,
  find(passage, { declaration: member, family }) {
    if (member.kind !== "method" && member.kind !== "field") return undefined;
    const own = family.wordsOf(member.name);
    for (const { declaration: twin } of twinsOf(passage)) {
      const other = twin.name === member.name ? [] : family.wordsOf(twin.name);
      if (!tellsApart(own, other, passage)) continue;
      // The first two need a word that only its own name has, and that the text lacks.
      const owns = without(own, other);
      const isUnnamed = owns.length > 0 && !owns.some((it) => hasName(passage.lower, it));
      // An annotation's `value` is short for whichever element matters most.
      const isComparable = twin.kind === member.kind && member.name !== "value";
      const token = isComparable
        ? ((isUnnamed ? (telltale(own, other, passage) ?? describesOnly(twin, member, passage)) : undefined) ??
          opposingVerb(own, other, passage))
        : undefined;
      if (
        token &&
        !fitsAnyMember(passage) &&
        !isLabel(passage) &&
        !(member.kind === "field" && fitsAnyField(token)) &&
        !isDirection(token, passage) &&
        !countsBytes(token, passage, twin) &&
        !isInSignature(token, member) &&
        (isContrast(token, member) || !fitsBoth(token, passage, owns, other)) &&
        !qualifiesResult(token, passage, member) &&
        !twin.isDeprecated &&
        !member.isDeprecated &&
        !areAliases(member, twin)
      )
        return { at: token, claim: claimOf(token, member.name), twin };
    }
    return undefined;
  },
};
