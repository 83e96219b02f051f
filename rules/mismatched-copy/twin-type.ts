import { nameWords } from "../../src/rule/api.js";
import {
  codeOf,
  elementOf,
  endsPhrase,
  hasName,
  hasTwins,
  hintsAt,
  lastName,
  sharesWord,
  twinsOf,
} from "./evidence.js";
import { A_TYPE_ANYWHERE, isNamedAfter, isOtherType, PRIMITIVES } from "./other-type.js";
import type { Group, Passage, Token } from "./passage.js";
import type { Signal } from "./signal.js";
import type { Subject } from "./subject.js";

/** The types in which two signatures differ, as pairs of the own and the other, if the text has the other. */
function namedInPlace(own: Subject, other: Subject, { kind, argument, sentence }: Passage): [string, string][] {
  const pairs: [string, string][] = [];
  const amount = kind !== "return" && own.parameters.length === other.parameters.length ? own.parameters.length : 0;
  for (let at = 0; at <= amount; at++) {
    const isResult = at === amount;
    if (kind === "param" && (isResult || own.parameters[at]?.name !== argument)) continue;
    const ownType = (isResult ? own.result : own.parameters[at]?.type) ?? "";
    const type = (isResult ? other.result : other.parameters[at]?.type) ?? "";
    if (type === ownType || type === "" || ownType === "void") continue;
    const element = elementOf(type);
    if (sentence.includes(element) && element !== elementOf(ownType) && hasName(sentence, element))
      pairs.push([ownType, type]);
  }
  return pairs;
}

/** If two holders differ in a type, one of them differs in it from any third. */
function namesUnsharedType(group: Group, passage: Passage): boolean {
  const { subject } = passage;
  const differs = (it: Subject) =>
    it !== subject && (namedInPlace(it, subject, passage).length > 0 || namedInPlace(subject, it, passage).length > 0);
  return hasTwins(group) && group.holders.some(differs);
}

const namesAValue = (tokens: Token[], at: number) =>
  at > 0 &&
  tokens[at - 1]?.lower !== "underlying" &&
  (endsPhrase(tokens[at + 1]) || /^(?:-|arrays?|values?|implementation)$/.test(tokens[at + 1]?.lower ?? ""));

/** `short[] bytes` holds bytes, though `points` are no ints. */
const holds = (parameter: string, type: string) =>
  PRIMITIVES.has(type) ? nameWords(parameter).includes(`${type}s`) : isNamedAfter(parameter, type);

export const twinType: Signal = {
  name: "twinType",
  description: "A text equals a sibling's, and names the type that the sibling takes or returns in place of its own.",
  reads: { summary: A_TYPE_ANYWHERE, param: A_TYPE_ANYWHERE, return: A_TYPE_ANYWHERE },
  on: ["method"],
  needs: namesUnsharedType,
  find(passage, subject) {
    const method = subject.declaration;
    if (method.kind !== "method") return undefined;
    for (const twinSubject of twinsOf(passage)) {
      const twin = twinSubject.declaration;
      // A summary that unlike methods share is about none of their types.
      if (passage.kind === "summary" && !sharesWord(method.name, twin.name)) continue;
      for (const [own, other] of namedInPlace(subject, twinSubject, passage)) {
        const name = elementOf(other);
        if (hasName(codeOf(method), name)) continue;
        if (method.parameters.some((it) => it.type === own && holds(it.name, name))) continue;
        const element = other.endsWith("[]") ? own.replaceAll("[]", "") : own;
        const token = passage.tokens.find((it, at, all) => it.text === name && namesAValue(all, at));
        if (!token || !isOtherType(token, element, passage, method, () => true)) continue;
        const isHinted = PRIMITIVES.has(name) && hintsAt(passage, nameWords(lastName(own)).at(-1) ?? "");
        // An overload that calls its twin may well make the other type from its own.
        const callsTwin = !PRIMITIVES.has(name) && hasName(codeOf(method).replace(/^[^{]*/, ""), twin.name);
        if (!isHinted && !callsTwin && !hasName(method.owner.label, name))
          return { at: token, claim: `names \`${name}\`, but this one has \`${own}\``, twin };
      }
    }
    return undefined;
  },
};
