import { JDK_INDEX_RELEASE } from "../../../classes/jdk-index.js";
import { parseReference, type Reference } from "../../../doc/reference.js";
import { type Behaviour, firstReleaseWith } from "../../../doc/releases.js";
import { valueReference } from "../../../doc/tags/syntax.js";
import { type BlockTag, type DocComment, isThrowsTag, sectionsOf, walk } from "../../../doc/tree.js";
import { PROCESSOR_PACKAGE } from "../../../sourcepath/generated-types.js";
import type { Range } from "../../../text/source-text.js";
import { type Declaration, enclosingType, isMethod, type Method, type Type } from "../../types/declarations.js";
import { erase, isPrimitive } from "../../types/erasure.js";
import { findMember, givenTypes, type MemberLookup } from "../../types/member-lookup.js";
import {
  findQualifiedName,
  isInReach,
  isKnownType,
  isStaticMember,
  mayBeUnreadable,
  resolveType,
} from "../../types/names.js";
import type { Scope } from "../../types/scope.js";
import { type ImportedName, simpleNameOf, type Unit } from "../../types/unit.js";

export type Target =
  | MemberLookup
  | { kind: "type"; type: Type }
  /** A package, module or type variable. */
  | { kind: "name"; name: string }
  | { kind: "no-type"; name: string; candidates: string[] }
  /** `since` is the javadoc release that brought its syntax. */
  | { kind: "too-new"; since: number }
  /** The type is in this module, and not in the one that the reference names. */
  | { kind: "other-module"; module: string }
  | { kind: "primitive" | "malformed" | "out-of-reach" };

/** A reference as it stands in a comment. */
export interface WrittenReference {
  text: string;
  /** `link`, `see`, `throws` and so on. */
  tagName: string;
  range: Range;
  hasLabel: boolean;
}

const UNKNOWN: Target = { kind: "unknown" };
const MALFORMED: Target = { kind: "malformed" };
/** Annotation processors name their output so, and it may not have been generated yet. */
const GENERATED_NAME = /[_$]|^(?:Immutable|Modifiable|Dagger|Q)[A-Z]|(?:Builder|Impl|Grpc|Factory)$/;
const tooNew = (behaviour: Behaviour): Target => ({ kind: "too-new", since: firstReleaseWith(behaviour) });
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
        hasLabel: section.nodes.length > 0,
      });
    }
    walk(section.nodes, (node) => {
      if (node.kind !== "tag") return;
      const takesReference = node.name === "link" || node.name === "linkplain" || node.name === "inheritDoc";
      const text = takesReference ? node.argument : node.name === "value" ? valueReference(node.argument) : "";
      if (text !== "") found.push({ text, tagName: node.name, range: node, hasLabel: node.children.length > 0 });
    });
  }
  return found;
}

/** What a reference in the comment of `context` points to. */
export function resolveReference(text: string, context: Declaration): Target {
  // Most references mean the same throughout a type.
  const usesOwnVariable =
    isMethod(context) && context.typeParameters.some(({ name }) => text.split(/\W/).includes(name));
  const holder = usesOwnVariable || isStaticMember(context) ? context : (enclosingType(context) ?? context);
  const { links } = context.unit.memory;
  return links.memo(
    links.memo(targets, holder, () => new Map<string, Target>()),
    text,
    () => {
      const reference = parseReference(text);
      return reference ? resolve(reference, holder) : MALFORMED;
    },
  );
}

function resolve(reference: Reference, context: Declaration): Target {
  const { module, qualifier, member } = reference;
  const { scope } = context.unit;
  const { release } = context.unit.project.settings;
  const needed = reference.hasAnchor ? "anchorLinks" : module ? "moduleLinks" : undefined;
  if (needed && !release[needed]) return tooNew(needed);
  if (module !== undefined && !scope.findModule(module)) return missingModule(module, context) ?? UNKNOWN;
  if (module !== undefined && /^[A-Z]/.test(qualifier)) return { kind: "no-type", name: qualifier, candidates: [] };
  for (const name of reference.typeArguments ?? []) {
    const missing = !isPrimitive(name) && resolveType(name, context).kind === "unknown" && missingType(name, context);
    if (missing) return missing;
  }
  if (qualifier === "" && member === undefined) return { kind: "name", name: module ?? "" };
  if (qualifier === "") return module === undefined ? resolveMember(reference, member ?? "", context) : MALFORMED;
  if (isPrimitive(qualifier)) return { kind: "primitive" };
  const resolved = resolveType(qualifier, context);
  if (resolved.kind === "variable") {
    if (!isInReach(resolved, context)) return { kind: "out-of-reach" };
    if (member === undefined) return { kind: "name", name: qualifier };
    if (!release.linksThroughTypeVariables) return tooNew("linksThroughTypeVariables");
    const bound = resolveType(erase(qualifier, context), context);
    return isKnownType(bound) ? resolveMember(reference, member, context, bound) : UNKNOWN;
  }
  if (isKnownType(resolved)) {
    const { library } = resolved.unit;
    if (module?.startsWith("java.") && library?.kind === "jdk" && library.module !== module)
      return { kind: "other-module", module: library.module };
    return member === undefined
      ? { kind: "type", type: resolved }
      : resolveMember(reference, member, context, resolved);
  }
  if (member === undefined) {
    if (scope.hasPackage(qualifier) || scope.findModule(qualifier)) return { kind: "name", name: qualifier };
    // `{@link size}` is accepted for `{@link #size}`.
    const isTypeName = enclosingType(context) === undefined && /^[A-Z]/.test(qualifier);
    const bare =
      qualifier.includes(".") || isTypeName
        ? undefined
        : resolveMember(reference, qualifier, context, enclosingType(context));
    if (bare && bare.kind !== "no-member") return bare;
  }
  const isPackage = qualifier.includes(".") && !/(?:^|\.)[A-Z]/.test(qualifier) && scope.hasPackage(qualifier);
  return isPackage ? MALFORMED : (missingType(qualifier, context) ?? UNKNOWN);
}

function resolveMember(reference: Reference, name: string, context: Declaration, type?: Type): Target {
  const given = reference.parameters && givenTypes(reference.parameters, context, reference.hasGenericParameter);
  const looksOutwards = !type || context.unit.project.settings.release.linksToOuterMembers;
  let first: MemberLookup | undefined;
  for (
    let owner = type ?? enclosingType(context);
    owner;
    owner = looksOutwards ? enclosingType(owner.parent) : undefined
  ) {
    const lookup = findMember(owner, name, given);
    // A constructor is found only in the type where the search starts.
    if (first && name === owner.name) continue;
    if (lookup.kind !== "no-member") return lookup;
    if (!first) first = lookup;
  }
  return first ?? UNKNOWN;
}

/** Only the JDK may have modules under `java.`, and the index has all of those. */
function missingModule(name: string, { unit }: Declaration): Target | undefined {
  const isNewerRelease = unit.project.settings.jdkApi[1] > JDK_INDEX_RELEASE;
  // The Java EE modules left the JDK in 11, and live on as libraries.
  const isLibrary =
    /^java\.(?:activation|annotation|corba|transaction|xml\.|inject|json|mail|persistence|servlet|validation|ws)/.test(
      name,
    );
  if (!name.startsWith("java.") || isNewerRelease || isLibrary) return undefined;
  return {
    kind: "no-type",
    name,
    candidates: ["java.base", ...(unit.scope.findModule("java.se")?.requiresTransitive ?? [])],
  };
}

/** The result for a name that did not resolve. It is a fault only if the name cannot be in unknown code. */
function missingType(name: string, context: Declaration): Target | undefined {
  const { unit } = context;
  const segments = name.split(".");
  const [head = ""] = segments;
  if (mayBeUnreadable(name, unit)) return undefined;
  const missing = (candidates: string[]): Target => ({ kind: "no-type", name, candidates });
  for (let length = segments.length - 1; length > 0; length--) {
    const outer = resolveType(segments.slice(0, length).join("."), context);
    if (outer.kind === "unknown") continue;
    return isKnownType(outer) && knowsAllMembers(outer, segments[length] ?? "") ? missing([]) : undefined;
  }
  if (segments.length > 1 && /^[a-z]/.test(head))
    return isAbsentFromPackage(segments, context) ? missing([]) : undefined;
  const mayBeType = ({ isStatic, name: imported }: ImportedName) =>
    !isStatic || findQualifiedName(imported.slice(0, -head.length - 1), unit.scope)?.hierarchy.isComplete !== true;
  if (unit.singleImportsOf(head).some(mayBeType) || !seesOnlyKnownTypes(context)) return undefined;
  const onDemand = unit.imports.filter((it) => it.kind === "on-demand").map((it) => it.name);
  if (mayBeGenerated(head, context, [unit.packageName, ...onDemand])) return undefined;
  if (/^[A-Z]/.test(head) && unit.singleImportsOf(head).length === 0 && unit.usesInCode(head)) return undefined;
  return missing([
    ...unit.scope.typesInOtherCase(unit.packageName, head),
    ...unit.imports.slice(0, MOST_CANDIDATES).map((it) => simpleNameOf(it.name)),
    ...unit.types.slice(0, MOST_CANDIDATES).map((it) => it.name),
  ]);
}

export function mayBeGenerated(name: string, { unit }: Declaration, packages: string[]): boolean {
  if (unit.scope.isFullyBuilt) return false;
  if (/^AutoValue_|[a-z]_$/.test(name)) return true;
  if (GENERATED_NAME.test(name) && unit.imports.some((it) => PROCESSOR_PACKAGE.test(it.name))) return true;
  return /^[A-Z]/.test(name) && packages.some((it) => unit.scope.mayGain(it, name));
}

function knowsAllMembers(type: Type, name: string): boolean {
  return findMember(type, name).kind !== "unknown";
}

/** A project may add to a library's package. Then its code names types of that package which we do not find. */
function isAlsoInLibrary(packageName: string, name: string, unit: Unit): boolean {
  const isForeign = ({ kind, isStatic, name: imported }: ImportedName) =>
    kind === "single" &&
    !isStatic &&
    imported === `${packageName}.${simpleNameOf(imported)}` &&
    !findQualifiedName(imported, unit.scope);
  return unit.imports.some(isForeign) || unit.usesInCode(`${packageName}.${name}`);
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
    context.unit.imports.some((it) => it.name === `${packageName}.${name}`) ||
    mayBeGenerated(name, context, [packageName])
  )
    return false;
  return isJdk || (scope.knowsAllOf(packageName) && !isAlsoInLibrary(packageName, name, context.unit));
}

function findPackageBelow(name: string, scope: Scope): boolean {
  return scope.packagesOfModule("java.se").packages.some((it) => it.startsWith(`${name}.`));
}

/** Whether every type that a simple name could mean here is known. */
export function seesOnlyKnownTypes(context: Declaration): boolean {
  const { scope, packageName, imports } = context.unit;
  for (let type = enclosingType(context); type; type = enclosingType(type.parent)) {
    if (!type.hierarchy.isComplete || type.mayGainMembers) return false;
  }
  const isKnown = (name: string) =>
    scope.knowsAllOf(name) || findQualifiedName(name, scope)?.hierarchy.isComplete === true;
  return (
    scope.knowsAllOf(packageName) &&
    imports.every(
      ({ kind, name }) =>
        kind === "single" || (kind === "module" ? scope.packagesOfModule(name).isComplete : isKnown(name)),
    )
  );
}

/** Whether a comment holds nothing but `@see` of a method that this one overrides. */
export function onlyPointsToParent(method: Method): boolean {
  const { doc, overridden, owner, name } = method;
  const isPointer = ({ name: tagName, argument, nodes }: BlockTag) => {
    const target = tagName === "see" && nodes.length === 0 ? resolveReference(argument, method) : undefined;
    if (target?.kind === "member") return overridden.some((it) => it.id === target.member?.id);
    const reference = target?.kind === "unknown" ? parseReference(argument) : undefined;
    const isOfSupertype = owner.hierarchy.unknownNames.some(
      (it) => simpleNameOf(it) === simpleNameOf(reference?.qualifier ?? ""),
    );
    return reference?.member === name && isOfSupertype;
  };
  return doc !== undefined && doc.description.nodes.length === 0 && doc.tags.length > 0 && doc.tags.every(isPointer);
}
