import { LIMITS } from "../../base/limits.js";
import type { TypeParameter } from "../../java/declarations.js";
import type { Declaration } from "./declarations.js";
import { resolveType } from "./names.js";
import { simpleNameOf } from "./unit.js";

/**
 * An erased type as text: a primitive or qualified name, with `[]` for each dimension. A type that was not found
 * has `?` before its name.
 */
export type Erasure = string;

/** What each type variable of a supertype stands for. A variable that is not here erases to its bound. */
export type Bindings = ReadonlyMap<TypeParameter, Erasure>;

/** A type argument that the compiler infers from a diamond. It matches any reference type. */
export const INFERRED: Erasure = "*";
export const ANY_TYPE: Erasure = "**";
export const OBJECT = "java.lang.Object";

const PRIMITIVE = /^(?:boolean|byte|char|double|float|int|long|short|void)$/;

export const isPrimitive = (name: string): boolean => PRIMITIVE.test(name);

export function elementType(written: string): string {
  const bracket = written.indexOf("[");
  return bracket < 0 ? written : written.slice(0, bracket);
}

export function erase(written: string, context: Declaration, bindings?: Bindings, inHeader = false): Erasure {
  const element = elementType(written);
  const dimensions = written.slice(element.length);
  if (isPrimitive(element)) return written;
  let resolved = resolveType(element, context, inHeader);
  for (let steps = 0; resolved.kind === "variable"; steps++) {
    const { parameter, owner } = resolved;
    const bound = bindings?.get(parameter);
    if (bound !== undefined) return bound + dimensions;
    if (parameter.bound === undefined || steps > LIMITS.nesting) return OBJECT + dimensions;
    resolved = resolveType(parameter.bound, owner, inHeader);
  }
  return (resolved.kind === "unknown" ? `?${resolved.name}` : resolved.qualifiedName) + dimensions;
}

export function simpleErasure(erasure: Erasure): string {
  return simpleNameOf(erasure.replace(/^\?/, ""));
}

/** A type that was not found equals any type whose name it could be short for. */
export function sameErasure(a: Erasure, b: Erasure): boolean {
  if (a === b || a === ANY_TYPE) return true;
  if (a.startsWith(INFERRED)) return !isPrimitive(b);
  if (b.startsWith(INFERRED)) return !isPrimitive(a);
  const mayName = (partial: Erasure, other: Erasure) =>
    partial.startsWith("?") && `.${other.replace(/^\?/, "")}`.endsWith(`.${partial.slice(1)}`);
  return mayName(a, b) || mayName(b, a);
}
