import { type Declaration, isMethod } from "../../src/rule/api.js";
import { bodyOf, hasName } from "./evidence.js";

const FORWARDS = /^[^{;]*\{\s*(?:return\s+)?(?:this\.)?([\w$]+)\(([\w$,\s]*)\);\s*\}$/;
const LONGEST_CHAIN = 5;

/** The method of the same type that a method hands its work to, with nothing added. */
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

/** One calls the other, or both do the same, be it by way of others. */
export function areAliases(member: Declaration, twin: Declaration): boolean {
  const areAlike = (a: Declaration, b: Declaration) => {
    const [own = "", other] = [a, b].map((it) => bodyOf(it).replace(/\s+/g, ""));
    return a === b || (own === other && /\{.+\}|=/.test(own));
  };
  if (hasName(bodyOf(member), twin.name) || hasName(bodyOf(twin), member.name)) return true;
  const others = withDelegates(twin);
  return withDelegates(member).some((a) => others.some((b) => areAlike(a, b)));
}
