import { firstOf } from "../../base/collections.js";
import type { TypeParameter } from "../../java/declarations.js";
import { type Declaration, isMethod, isType, type Method, type Type } from "./declarations.js";
import type { Scope } from "./scope.js";
import { type ImportedName, simpleNameOf, type Unit } from "./unit.js";

export interface TypeVariable {
  kind: "variable";
  parameter: TypeParameter;
  owner: Type | Method;
}

/** A name that leads to no known type. `name` is qualified where an import tells the package. */
export interface UnknownType {
  kind: "unknown";
  name: string;
}

export type Resolved = Type | TypeVariable | UnknownType;

const unknown = (name: string): UnknownType => ({ kind: "unknown", name });

export function isKnownType(resolved: Resolved): resolved is Type {
  return resolved.kind !== "unknown" && resolved.kind !== "variable";
}

/**
 * Resolves a type name by Java's scoping rules.
 *
 * @param inHeader for the supertypes of `context`, where its own members are not in scope
 */
export function resolveType(name: string, context: Declaration, inHeader = false): Resolved {
  const { unit } = context;
  if (unit.isCompiled)
    return variableNamed(name, context) ?? findBinaryName(name, unit.scope) ?? unknown(name.replaceAll("$", "."));
  if (!name.includes(".")) return resolveSimpleName(name, context, inHeader);
  const [first = "", ...rest] = name.split(".");
  // Looking for a type named `java` or `com` would search whole packages, and convention rules it out.
  const qualified = /^[a-z]/.test(first) ? findQualifiedName(name, unit.scope) : undefined;
  if (qualified) return qualified;
  const head = resolveSimpleName(first, context, inHeader);
  if (isKnownType(head)) return descend(head, rest) ?? unknown([head.qualifiedName, ...rest].join("."));
  return (
    findQualifiedName(name, unit.scope) ?? unknown([head.kind === "unknown" ? head.name : first, ...rest].join("."))
  );
}

/** The same for a word of prose. Most are no type, which is not worth reading a whole package to make sure of. */
export function resolveWord(name: string, context: Declaration): Resolved {
  if (name.includes(".") || context.unit.isCompiled) return resolveType(name, context);
  return declaredAround(name, context, false) ?? resolveInUnit(name, context.unit, false);
}

function ownVariable(name: string, owner: Declaration): TypeVariable | undefined {
  if (!isType(owner) && !isMethod(owner)) return undefined;
  const parameter = owner.typeParameters.find((it) => it.name === name);
  return parameter && { kind: "variable", parameter, owner };
}

function variableNamed(name: string, context: Declaration | undefined): TypeVariable | undefined {
  return context && (ownVariable(name, context) ?? variableNamed(name, context.parent));
}

function declaredAround(name: string, context: Declaration, inHeader: boolean): Resolved | undefined {
  let inner: Declaration | undefined;
  for (let current: Declaration | undefined = context; current; inner = current, current = current.parent) {
    const found =
      (inner && current.localTypeAt(name, inner)) ??
      ownVariable(name, current) ??
      (isType(current) && !(inHeader && current === context) ? current.hierarchy.memberType(name) : undefined);
    if (found) return found;
  }
  return undefined;
}

function resolveSimpleName(name: string, context: Declaration, inHeader: boolean): Resolved {
  const { unit } = context;
  return (
    declaredAround(name, context, inHeader) ??
    unit.memory.names.memo(unit.resolvedNames, name, () => {
      // Imports that lead back to this name find this entry and stop.
      unit.resolvedNames.set(name, unknown(name));
      return resolveInUnit(name, unit, true);
    })
  );
}

function resolveInUnit(name: string, unit: Unit, searchesPackage: boolean): Resolved {
  const { scope, packageName } = unit;
  const declared = unit.typeNamed(name);
  if (declared) return declared;
  for (const { name: imported, isStatic } of unit.singleImportsOf(name)) {
    const found = findQualifiedName(imported, scope);
    if (found) return found;
    // A static import may as well name a field or method.
    if (!isStatic || !findQualifiedName(imported.slice(0, -name.length - 1), scope)) return unknown(imported);
  }
  const inPackage = scope.findType(packageName, name);
  if (inPackage) return inPackage;
  const importable = (type: Type | undefined) =>
    type && (type.access === "public" || (type.access !== "private" && type.unit.packageName === packageName))
      ? type
      : undefined;
  const through = (kind: ImportedName["kind"]) =>
    firstOf(unit.imports, (it) => (it.kind === kind ? importable(findOnDemand(it, name, scope)) : undefined));
  const imported = through("on-demand");
  const implicit = importable(scope.findType("java.lang", name));
  // A type in another type's file hides an imported one, but the search for it reads the whole package.
  const mayBeHidden = searchesPackage && (imported ? scope.root.isSmallPackage(packageName) : !implicit);
  return (
    (mayBeHidden ? scope.findSecondaryType(packageName, name) : undefined) ??
    imported ??
    implicit ??
    through("module") ??
    (unit.isCompact ? importable(findInModule("java.base", name, scope)) : undefined) ??
    unknown(name)
  );
}

/** @internal Two types that imports on demand offer for a simple name, if nothing nearer decides between them. */
export function rivalTypes(name: string, context: Declaration): [Type, Type] | undefined {
  const { unit } = context;
  const onDemand = unit.imports.filter((it) => it.kind === "on-demand");
  if (onDemand.length === 0 || unit.singleImportsOf(name).length > 0) return undefined;
  const offered = [...onDemand.map((it) => findOnDemand(it, name, unit.scope)), unit.scope.findType("java.lang", name)];
  const [first, ...others] = offered.filter((it): it is Type => it?.access === "public");
  const second = others.find((it) => it.qualifiedName !== first?.qualifiedName);
  if (!first || !second || declaredAround(name, context, false) || unit.usesInCode(name)) return undefined;
  const inPackage = unit.scope.findType(unit.packageName, name) ?? unit.scope.findSecondaryType(unit.packageName, name);
  return inPackage ? undefined : [first, second];
}

function findInModule(module: string, name: string, scope: Scope): Type | undefined {
  return firstOf(scope.packagesOfModule(module).packages, (packageName) => {
    const type = scope.findType(packageName, name);
    return type?.access === "public" ? type : undefined;
  });
}

function findOnDemand({ kind, isStatic, name: from }: ImportedName, name: string, scope: Scope): Type | undefined {
  if (kind === "module") return findInModule(from, name, scope);
  if (!isStatic && scope.hasPackage(from)) return scope.findType(from, name);
  return findQualifiedName(from, scope)?.hierarchy.memberType(name);
}

function descend(type: Type | undefined, names: string[]): Type | undefined {
  return names.reduce((outer, name) => outer?.hierarchy.memberType(name), type);
}

export function findQualifiedName(name: string, scope: Scope): Type | undefined {
  const segments = name.split(".");
  for (let index = 1; index < segments.length; index++) {
    const packageName = segments.slice(0, index).join(".");
    const topLevel = segments[index] ?? "";
    const type =
      scope.findType(packageName, topLevel) ??
      (/^[A-Z]/.test(topLevel) ? scope.findSecondaryType(packageName, topLevel) : undefined);
    if (type) return descend(type, segments.slice(index + 1));
  }
  return undefined;
}

function findBinaryName(name: string, scope: Scope): Type | undefined {
  const fileName = simpleNameOf(name);
  const packageName = name.slice(0, Math.max(0, name.length - fileName.length - 1));
  const [topLevel = "", ...nested] = fileName.split("$");
  const byNesting = nested.reduce((outer, member) => outer?.memberType(member), scope.findType(packageName, topLevel));
  return byNesting ?? scope.findType(packageName, fileName);
}

/** @internal Whether a name that did not resolve may be that of a type whose file cannot be used. */
export function mayBeUnreadable(name: string, { scope, packageName, imports }: Unit): boolean {
  const [head = "", ...rest] = name.split(".");
  const inReach = [packageName, ...imports.filter((it) => it.kind === "on-demand").map((it) => it.name)];
  return (
    inReach.some((it) => scope.isUnreadable(it, head)) ||
    rest.some((segment, index) => scope.isUnreadable([head, ...rest.slice(0, index)].join("."), segment))
  );
}

/** The shortest name that means a type at a declaration. */
export function nameIn(context: Declaration, type: Type): string {
  const means = (name: string) => {
    const resolved = resolveType(name, context);
    return isKnownType(resolved) && resolved.qualifiedName === type.qualifiedName;
  };
  return [type.name, type.label].find(means) ?? type.qualifiedName;
}

/** Also where the word is implied. */
export function isStaticMember({ isStatic, kind, parent }: Declaration): boolean {
  const isInInterface = parent !== undefined && isType(parent) && parent.isInterface;
  return (
    isStatic ||
    (kind !== "method" &&
      kind !== "constructor" &&
      (isInInterface || (kind !== "class" && kind !== "field" && kind !== "initializer")))
  );
}

/** A static member cannot name the type variables of the types around it. */
export function isInReach({ owner }: TypeVariable, context: Declaration): boolean {
  for (let it: Declaration | undefined = context; it && it !== owner; it = it.parent)
    if (isStaticMember(it)) return false;
  return true;
}
