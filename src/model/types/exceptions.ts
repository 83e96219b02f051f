import type { Declaration, Method, Type } from "./declarations.js";
import { isKnownType, resolveType } from "./names.js";

export type ExceptionKind = "checked" | "unchecked" | "not-an-exception" | "unknown";

/** A type variable counts as its bound. */
function typeOf(written: string, context: Declaration): Type | undefined {
  const resolved = resolveType(written, context);
  if (resolved.kind !== "variable") return isKnownType(resolved) ? resolved : undefined;
  const bound = resolveType(resolved.parameter.bound ?? "java.lang.Object", resolved.owner);
  return isKnownType(bound) ? bound : undefined;
}

export function exceptionKind(written: string, context: Declaration): ExceptionKind {
  const hierarchy = typeOf(written, context)?.hierarchy;
  if (!hierarchy) return "unknown";
  if (hierarchy.isSubtypeOf("java.lang.RuntimeException") || hierarchy.isSubtypeOf("java.lang.Error"))
    return "unchecked";
  if (hierarchy.isSubtypeOf("java.lang.Throwable")) return "checked";
  return hierarchy.isComplete ? "not-an-exception" : "unknown";
}

/** Whether the `throws` clause allows a checked exception, as far as is known. */
export function mayThrow(method: Method, written: string): boolean {
  const thrown = typeOf(written, method);
  return method.throws.some((declared) => {
    // Only a type variable is a subtype of a type variable.
    if (resolveType(declared, method).kind === "variable" && thrown && resolveType(written, method).kind !== "variable")
      return false;
    const allowed = typeOf(declared, method);
    return !thrown || !allowed || thrown.hierarchy.isSubtypeOf(allowed.qualifiedName);
  });
}
