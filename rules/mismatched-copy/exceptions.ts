// The exceptions that several signals share. Those of one signal stand in its file.
import { type Declaration, isMethod, nameWords, type Type } from "../../src/rule/api.js";
import type { Passage } from "./copies/passage.js";
import { bodyOf, codeOf, leadOf, namesOfKin } from "./reading/code.js";
import type { Token } from "./reading/tokens.js";
import { hasName, isFormOf, isShortFor } from "./reading/words.js";

/** A remark, or the news that a member does nothing, fits its opposite just as well. */
export const fitsAnyMember = ({ lower }: Passage): boolean =>
  /^note:|\bnot (?:used|supported|implemented)\b|\bno (?:effect|op)\b|\bno-?op\b|\bdoes nothing\b/.test(lower);

/** "top-down" is an order, and no place. */
export const isDirection = (token: Token, passage: Passage): boolean =>
  passage.wordFrom(token, 1) === "-" && /^(?:up|down)$/.test(passage.wordFrom(token, 2) ?? "");

/** A comment that has its own class's name was written for that class. */
export const namesOwner = ({ written, owner }: Passage): boolean => hasName(written, owner.type.name);

/** A member that works with something has every reason to name it. */
export const isUsedInCode = (name: string, member: Declaration): boolean => hasName(codeOf(member), name);

/** The same for a whole type. */
export const isUsedByOwner = (name: string, { owner }: Passage): boolean => hasName(owner.code(), name);

/** A type may go by the name of a supertype or an outer type, or by a short form of one. */
export const isNameOfKin = (name: string, type: Type): boolean => namesOfKin(type).some((it) => isShortFor(name, it));

/** Something that is named after a type holds one in another form. */
export const isNamedAfter = (name: string, type: string): boolean => name.toLowerCase().includes(type.toLowerCase());

export const isInBody = ({ lower }: Token, member: Declaration): boolean =>
  nameWords(bodyOf(member)).some((it) => isFormOf(lower, it) || isFormOf(it, lower));

/** A word that its type or a parameter has fits this member as well. */
export const isInSignature = ({ lower }: Token, member: Declaration): boolean =>
  (isMethod(member)
    ? [member.result, ...member.parameters.flatMap((it) => [it.name, it.type])]
    : (leadOf(member).match(/\b[A-Z]\w*/g) ?? [])
  )
    .flatMap(nameWords)
    .includes(lower);

const FORWARDS = /^[^{;]*\{\s*(?:return\s+)?(?:this\.)?([\w$]+)\(([\w$,\s]*)\);\s*\}$/;
const LONGEST_CHAIN = 5;

/** The method of the same type that a method forwards to, with nothing added. */
function delegateOf(member: Declaration): Declaration | undefined {
  const [, name, passed] = FORWARDS.exec(bodyOf(member)) ?? [];
  if (name === undefined || !isMethod(member)) return undefined;
  const { parameters, owner } = member;
  if (passed?.replace(/\s/g, "") !== parameters.map((it) => it.name).join()) return undefined;
  return owner.membersNamed(name).find((it) => isMethod(it) && it.parameters.length === parameters.length);
}

function withDelegates(member: Declaration): Declaration[] {
  const chain = new Set([member]);
  for (const it of chain) if (chain.size < LONGEST_CHAIN) chain.add(delegateOf(it) ?? it);
  return [...chain];
}

/** One calls the other, or both do the same, directly or through other methods. */
export function areAliases(member: Declaration, twin: Declaration): boolean {
  const areAlike = (a: Declaration, b: Declaration) => {
    const [own = "", other] = [a, b].map((it) => bodyOf(it).replace(/\s+/g, ""));
    return a === b || (own === other && /\{.+\}|=/.test(own));
  };
  if (hasName(bodyOf(member), twin.name) || hasName(bodyOf(twin), member.name)) return true;
  const others = withDelegates(twin);
  return withDelegates(member).some((a) => others.some((b) => areAlike(a, b)));
}
