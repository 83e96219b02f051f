// What a stub may name: only that which the project's own javadoc run has.
import { parseReference } from "../doc/reference.js";
import { resolveReference } from "../model/docs/links/references.js";
import {
  type Declaration,
  enclosingType,
  isMethod,
  isType,
  type Member,
  type Method,
  type Type,
} from "../model/types/declarations.js";
import { elementType, erase, isPrimitive } from "../model/types/erasure.js";
import { findQualifiedName, resolveType } from "../model/types/names.js";
import { erasedParameters, sameParameters } from "../model/types/overriding.js";

const isTooNew = ({ unit: { library, project } }: Type) =>
  library?.kind === "jdk" && (library.since ?? 0) > project.settings.jdkApi[1];

/** A declaration of a source file as the project has it: in a class file, or in the JDK's API for its release. */
export function counterpartOf(member: Member): Member | undefined {
  if (isType(member)) {
    const type = findQualifiedName(member.qualifiedName, member.unit.scope);
    return type && !isTooNew(type) ? type : undefined;
  }
  const owner = counterpartOf(member.owner);
  return owner && isType(owner) ? sameMemberIn(owner, member) : undefined;
}

export function sameMemberIn(type: Type, member: Member): Member | undefined {
  const fits = (it: Member) =>
    isMethod(it) && isMethod(member)
      ? sameParameters(erasedParameters(it), erasedParameters(member))
      : it.kind === member.kind;
  return type.membersNamed(member.name).find(fits);
}

export function isInJdk({ unit }: Declaration): boolean {
  return unit.types.some((it) => counterpartOf(it)?.unit.library?.kind === "jdk");
}

/** Whether javadoc will find a type that a signature names. */
export function isAvailable(written: string, context: Declaration, inHeader = false): boolean {
  const name = elementType(written);
  const resolved = isPrimitive(name) ? undefined : resolveType(name, context, inHeader);
  if (!resolved || resolved.kind === "variable") return true;
  if (resolved.kind !== "unknown") return counterpartOf(resolved) !== undefined;
  // Where we lack a part of the classpath, a type that is imported by name is most likely there.
  return /^[a-z].*\./.test(resolved.name) && !context.unit.scope.knowsAllTypes && !isInJdk(context);
}

function isOpen(member: Member | undefined): boolean {
  return !member || (/^(?:public|protected)$/.test(member.access) && isOpen(enclosingType(member.parent)));
}

/**
 * A reference with the full name of its type, since older releases may resolve an inherited link in the override.
 * Undefined unless every release resolves it, and readers of the project's pages could use its target.
 */
export function portableReference(written: string, context: Method): string | undefined {
  const reference = parseReference(written);
  if (!reference || reference.module !== undefined || /##|<|^[^#]*[[(]/.test(written)) return undefined;
  const isKnown = (name: string) => !erase(name, context).startsWith("?") && isAvailable(name, context);
  const target = resolveReference(written, context);
  const type = target.kind === "type" ? target.type : target.kind === "member" ? target.through : undefined;
  const member = target.kind === "member" ? target.member : type;
  if (!type || !member || ![type, member].every((it) => isOpen(it) && counterpartOf(it))) return undefined;
  return (reference.parameters ?? []).every(isKnown) ? type.qualifiedName + written.replace(/^[^#]*/, "") : undefined;
}
