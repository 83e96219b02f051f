// A member that has a sibling's text, which still describes that sibling.
import { type Declaration, isMethod, nameWords, words } from "../../src/rule/api.js";
import { hasName, hintsAt, isFormOf, twinsOf } from "./evidence.js";
import { areOpposites } from "./opposites.js";
import type { Passage, Token } from "./passage.js";
import type { Signal, Subject } from "./signal.js";

/** A summary names its subject early. Later words are often asides. */
const SUBJECT_TOKENS = 14;
/** A getter and its setter often share the description of their property. */
const ACCESSOR_VERBS = words("get set has with");
/** These turn up in the text of any member. */
const COMMON = words(
  "count number size value values name type list string object result data index instance default all new the",
);

const bodyOf = ({ unit, place, nameRange }: Declaration) => unit.text.slice(nameRange.end, place?.range.end);

/** One calls the other, or both do the same. */
function areAliases(a: Declaration, b: Declaration): boolean {
  const [own = "", other] = [a, b].map((it) => bodyOf(it).replace(/\s+/g, ""));
  return hasName(bodyOf(a), b.name) || hasName(bodyOf(b), a.name) || (own === other && /\{.+\}|=/.test(own));
}

/** The one word in which two names differ, if the text uses the other's and not its own. */
function telltale(name: string, otherName: string, passage: Passage): Token | undefined {
  const [own, other] = [nameWords(name), nameWords(otherName)];
  const [index, ...more] = [...own.keys()].filter((it) => own[it] !== other[it]);
  const [ownWord = "", otherWord = ""] = [own[index ?? -1], other[index ?? -1]];
  if (own.length !== other.length || more.length > 0 || ownWord.length < 3 || otherWord.length < 3) return undefined;
  // Names of one word are often synonyms, as `peek` and `element` are.
  const isContrast = areOpposites(ownWord, otherWord) || [ownWord, otherWord].sort().join() === "key,value";
  if ((own.length === 1 && !isContrast) || own.some((word) => word.startsWith(otherWord))) return undefined;
  if (ACCESSOR_VERBS.has(ownWord) || ACCESSOR_VERBS.has(otherWord) || hintsAt(passage, ownWord)) return undefined;
  const tokens = passage.tokens.slice(0, SUBJECT_TOKENS);
  const at = tokens.findIndex((it) => isFormOf(it.lower, otherWord));
  if (tokens[at + 2]?.lower === "only") return undefined;
  if (passage.kind === "summary") return tokens[at];
  // The short text of a tag fits many members, so it must tell more.
  const isAside = tokens.slice(0, at).some((it) => /^(?:into|from|with|by|on|,)$/.test(it.lower));
  return COMMON.has(otherWord) || index === 0 || isAside || tokens.length < 3 || tokens[at]?.lower.endsWith("ed")
    ? undefined
    : tokens[at];
}

/** A word that the result type or a parameter has fits this member as well. */
const isInSignature = ({ lower }: Token, member: Declaration) =>
  isMethod(member) && [member.result, ...member.parameters.map((it) => it.name)].flatMap(nameWords).includes(lower);

function siblingParameter(passage: Passage, subject: Subject) {
  const { argument } = passage;
  if (!/[a-z][A-Z]/.test(argument)) return undefined;
  for (const { declaration: twin, passages } of twinsOf(passage, subject)) {
    const other = passages.find((it) => it.kind === "param" && it.text === passage.text)?.argument ?? "";
    const token = twin.name === subject.declaration.name ? undefined : telltale(argument, other, passage);
    const isInName = token && nameWords(subject.declaration.name).some((it) => isFormOf(token.lower, it));
    if (token && !isInName && nameWords(twin.name).some((it) => isFormOf(token.lower, it)))
      return { at: token, claim: `says "${token.text}", but the name is \`${argument}\``, twin };
  }
  return undefined;
}

export const siblingText: Signal = {
  name: "siblingText",
  description:
    "The description, `@return` or `@param` equals a sibling's, and has the word by which the sibling's name differs.",
  find(passage, subject) {
    const { declaration: member } = subject;
    if (passage.kind === "throws" || (member.kind !== "method" && member.kind !== "field")) return undefined;
    if (passage.kind === "param") return siblingParameter(passage, subject);
    for (const { declaration: twin } of twinsOf(passage, subject)) {
      const token = twin.kind === member.kind ? telltale(member.name, twin.name, passage) : undefined;
      if (token && passage.kind === "return" && isInSignature(token, member)) continue;
      if (token && !twin.isDeprecated && !member.isDeprecated && !areAliases(member, twin))
        return { at: token, claim: `says "${token.text}", but the name is \`${member.name}\``, twin };
    }
    return undefined;
  },
};
