import { memo } from "../../base/collections.js";
import { JDK_INDEX_RELEASE } from "../../classes/jdk-index.js";
import { parseReference, type Reference } from "../../doc/reference.js";
import { type DocComment, isThrowsTag, sectionsOf, walk } from "../../doc/tree.js";
import type { Range } from "../../text/source-text.js";
import { type Declaration, enclosingType, isMethod, type Type } from "../types/declarations.js";
import { ANY_TYPE, erase, isPrimitive } from "../types/erasure.js";
import { findMember, type MemberLookup } from "../types/member-lookup.js";
import { findQualifiedName, isKnownType, resolveType } from "../types/names.js";
import type { Scope } from "../types/scope.js";
import { simpleNameOf } from "../types/unit.js";

export type Target =
  | MemberLookup
  | { kind: "type"; type: Type }
  /** A package, module or type variable. */
  | { kind: "name"; name: string }
  | { kind: "no-type"; name: string; candidates: string[] }
  | { kind: "malformed" };

/** A reference as it stands in a comment. */
export interface WrittenReference {
  text: string;
  /** `link`, `see`, `throws` and so on. */
  tagName: string;
  range: Range;
}

const UNKNOWN: Target = { kind: "unknown" };
/** Annotation processors name their output so, and it may not have been generated yet. */
const GENERATED_NAME = /[_$]|^(?:Immutable|Modifiable|Dagger|Q)[A-Z]|(?:Builder|Impl|Grpc|Factory)$/;
const PROCESSOR_IMPORT =
  /immutables|auto\.(?:value|factory)|dagger|mapstruct|persistence|recordbuilder|freebuilder|lombok/;
const MOST_CANDIDATES = 200;
const targets = new WeakMap<Declaration, Map<string, Target>>();

export function referencesIn(doc: DocComment): WrittenReference[] {
  const found: WrittenReference[] = [];
  for (const section of sectionsOf(doc)) {
    if ("name" in section && section.argument !== "" && section.name !== "param") {
      found.push({
        text: section.argument,
        tagName: isThrowsTag(section) ? "throws" : section.name,
        range: section.argumentRange,
      });
    }
    walk(section.nodes, (node) => {
      if (node.kind !== "tag") return;
      const takesReference = node.name === "link" || node.name === "linkplain" || node.name === "inheritDoc";
      const text = takesReference ? node.argument : node.name === "value" ? valueReference(node.argument) : "";
      if (text !== "") found.push({ text, tagName: node.name, range: node });
    });
  }
  return found;
}

/** `{@value}` may have a format before its reference. */
export function valueReference(content: string): string {
  return content.replace(/^\s*(?:"[^"]*"|%\S*)/, "").trim();
}

/** What a reference in the comment of `context` points to. */
export function resolveReference(text: string, context: Declaration): Target {
  // Most references mean the same throughout a type.
  const usesOwnVariable =
    isMethod(context) && context.typeParameters.some(({ name }) => text.split(/\W/).includes(name));
  const holder = usesOwnVariable ? context : (enclosingType(context) ?? context);
  return memo(
    memo(targets, holder, () => new Map<string, Target>()),
    text,
    () => {
      const reference = parseReference(text);
      return reference ? resolve(reference, holder) : { kind: "malformed" };
    },
  );
}

function resolve(reference: Reference, context: Declaration): Target {
  const { module, qualifier, member } = reference;
  const { scope } = context.unit;
  if (module !== undefined && !scope.findModule(module)) return UNKNOWN;
  if (qualifier === "")
    return member === undefined ? { kind: "name", name: module ?? "" } : resolveMember(reference, member, context);
  if (isPrimitive(qualifier)) return UNKNOWN;
  const resolved = resolveType(qualifier, context);
  if (resolved.kind === "variable") return member === undefined ? { kind: "name", name: qualifier } : UNKNOWN;
  if (isKnownType(resolved)) {
    return member === undefined
      ? { kind: "type", type: resolved }
      : resolveMember(reference, member, context, resolved);
  }
  if (member === undefined) {
    if (scope.hasPackage(qualifier) || scope.findModule(qualifier)) return { kind: "name", name: qualifier };
    // `{@link size}` is accepted for `{@link #size}`.
    const bare = qualifier.includes(".") ? undefined : resolveMember(reference, qualifier, context);
    if (bare && bare.kind !== "no-member") return bare;
  }
  return missingType(qualifier, context) ?? UNKNOWN;
}

function resolveMember({ parameters }: Reference, name: string, context: Declaration, type?: Type): Target {
  // Javadoc lets a parameter type that it cannot resolve match any type.
  const erasures = parameters
    ?.map((written) => erase(written, context))
    .map((it) => (it.startsWith("?") ? ANY_TYPE : it));
  let first: MemberLookup | undefined;
  for (let owner = type ?? enclosingType(context); owner; owner = enclosingType(owner.parent)) {
    const lookup = findMember(owner, name, erasures);
    if (lookup.kind !== "no-member") return lookup;
    first ??= lookup;
  }
  return first ?? UNKNOWN;
}

/** A finding, if a name that did not resolve cannot lie in unknown code either. */
function missingType(name: string, context: Declaration): Target | undefined {
  const { unit } = context;
  const segments = name.split(".");
  const [head = ""] = segments;
  if (segments.some((segment) => unit.project.codebase.loader.unreadableNames.has(segment))) return undefined;
  const missing = (candidates: string[]): Target => ({ kind: "no-type", name, candidates });
  for (let length = segments.length - 1; length > 0; length--) {
    const outer = resolveType(segments.slice(0, length).join("."), context);
    if (outer.kind === "unknown") continue;
    return isKnownType(outer) && knowsAllMembers(outer, segments[length] ?? "") ? missing([]) : undefined;
  }
  if (segments.length > 1 && /^[a-z]/.test(head))
    return isAbsentFromPackage(segments, context) ? missing([]) : undefined;
  if (unit.singleImportsOf(head).length > 0 || !seesOnlyKnownTypes(context)) return undefined;
  const onDemand = unit.syntax.imports.filter((it) => it.kind === "on-demand").map((it) => it.name);
  if (mayBeGenerated(head, context, [unit.packageName, ...onDemand])) return undefined;
  if (/^[A-Z]/.test(head) && unit.usesInCode(head)) return undefined;
  return missing([
    ...unit.syntax.imports.slice(0, MOST_CANDIDATES).map((it) => simpleNameOf(it.name)),
    ...unit.types.slice(0, MOST_CANDIDATES).map((it) => it.name),
  ]);
}

function mayBeGenerated(name: string, { unit }: Declaration, packages: string[]): boolean {
  if (/^AutoValue_|[a-z]_$/.test(name)) return true;
  if (GENERATED_NAME.test(name) && unit.syntax.imports.some((it) => PROCESSOR_IMPORT.test(it.name))) return true;
  return /^[A-Z]/.test(name) && packages.some((it) => unit.scope.mayGain(it, name));
}

function knowsAllMembers(type: Type, name: string): boolean {
  return findMember(type, name).kind !== "unknown";
}

function isAbsentFromPackage(segments: string[], context: Declaration): boolean {
  const { scope, project } = context.unit;
  const typeIndex = segments.findIndex((segment) => /^[A-Z]/.test(segment));
  const isJdk = segments[0] === "java";
  const [oldest, newest] = project.settings.jdkApi;
  // Of older releases, the index has only the official API.
  if (/^(?:jdk|sun)$/.test(segments[0] ?? "") && oldest < JDK_INDEX_RELEASE) return false;
  if (/^(?:javax?|jdk|sun)$/.test(segments[0] ?? "") && newest > JDK_INDEX_RELEASE) return false;
  if (typeIndex < 0) return isJdk && !findPackageBelow(segments.join("."), scope);
  const packageName = segments.slice(0, typeIndex).join(".");
  const name = segments[typeIndex] ?? "";
  if (
    context.unit.syntax.imports.some((it) => it.name === `${packageName}.${name}`) ||
    mayBeGenerated(name, context, [packageName])
  )
    return false;
  return isJdk || scope.knowsAllOf(packageName);
}

function findPackageBelow(name: string, scope: Scope): boolean {
  return scope.packagesOfModule("java.se").packages.some((it) => it.startsWith(`${name}.`));
}

/** Whether every type that a simple name could mean here is known. */
function seesOnlyKnownTypes(context: Declaration): boolean {
  const { scope, packageName, syntax } = context.unit;
  for (let type = enclosingType(context); type; type = enclosingType(type.parent)) {
    if (!type.hierarchy.isComplete || type.mayGainMembers || type.isLocal) return false;
  }
  const isKnown = (name: string) =>
    scope.knowsAllOf(name) || findQualifiedName(name, scope)?.hierarchy.isComplete === true;
  return (
    scope.knowsAllOf(packageName) &&
    syntax.imports.every(
      ({ kind, name }) =>
        kind === "single" || (kind === "module" ? scope.packagesOfModule(name).isComplete : isKnown(name)),
    )
  );
}
