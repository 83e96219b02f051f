// What a declaration looks like it is for, which rules several signals out at once.
import type { Declaration } from "../../src/rule/api.js";

/** Every declaration has this one. */
export const ANY_ROLE = 1;
export const GETTER = 2;
export const SETTER = 4;
/** A constructor, or a static method that returns its own type. */
export const CREATOR = 8;
/** A word of its name has an opposite. */
export const OPPOSABLE = 16;

export function rolesOf(it: Declaration): number {
  if (it.kind !== "method") return it.kind === "constructor" ? ANY_ROLE | CREATOR : ANY_ROLE;
  const { name, parameters, result } = it;
  const accessor = parameters.length === 0 ? GETTER : name.startsWith("set") ? SETTER : 0;
  return ANY_ROLE | accessor | (result === it.owner.name && it.isStatic ? CREATOR : 0);
}
