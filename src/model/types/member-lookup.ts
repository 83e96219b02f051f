import { JDK_INDEX_RELEASE } from "../../classes/jdk-index.js";
import type { TypeParameter } from "../../java/declarations.js";
import { type Declaration, isMethod, type Member, type Method, type Type } from "./declarations.js";
import {
  ANY_TYPE,
  elementType,
  erase,
  type Erasure,
  isPrimitive,
  OBJECT,
  sameErasure,
  simpleErasure,
} from "./erasure.js";
import { lombokMayAdd } from "./lombok.js";
import { findQualifiedName, isInReach, nameIn, resolveType, type TypeVariable } from "./names.js";
import { erasedParameters, sameParameters } from "./overriding.js";
import type { Scope } from "./scope.js";

export type MemberLookup =
  /** `member` is absent when the compiler supplies it, as it does an enum's `values()`. The search began at `through`. */
  | { kind: "member"; type: Type; name: string; member?: Member; through?: Type }
  /** `overloads` have the name, but other parameters. */
  | { kind: "no-member"; type: Type; name: string; overloads: Method[] }
  /** It may lie in code that we do not know. `needsLombok`: only Lombok could add it, to a source that javadoc reads. */
  | { kind: "unknown"; needsLombok?: boolean };

/** A parameter type as a reference gives it. */
export interface GivenType {
  erasure: Erasure;
  variable?: TypeParameter;
  isRaw: boolean;
}

function isImplicit(type: Type, name: string, parameters?: Erasure[]): boolean {
  const takes = (amount: number) => parameters === undefined || parameters.length === amount;
  if (type.kind === "enum" && ((name === "values" && takes(0)) || (name === "valueOf" && takes(1)))) return true;
  if (type.components.some((component) => component.name === name)) return takes(0);
  if (name !== type.name || type.isInterface) return false;
  return (
    takes(type.components.length) && (type.kind === "record" || !type.members.some((it) => it.kind === "constructor"))
  );
}

const WIDENING = ["byte", "short", "char", "int", "long", "float", "double"];

function isSubtype(given: Erasure, wanted: Erasure, scope: Scope): boolean {
  if (sameErasure(given, wanted)) return true;
  if (isPrimitive(given)) return WIDENING.includes(given) && WIDENING.indexOf(wanted) > WIDENING.indexOf(given);
  if (wanted === OBJECT || isPrimitive(wanted)) return wanted === OBJECT;
  if (given.endsWith("[]")) return wanted.endsWith("[]") && isSubtype(given.slice(0, -2), wanted.slice(0, -2), scope);
  const hierarchy = findQualifiedName(given, scope)?.hierarchy;
  return !hierarchy?.isComplete || hierarchy.isSubtypeOf(wanted);
}

function variableIn(written: string, context: Declaration): TypeVariable | undefined {
  const resolved = isPrimitive(elementType(written)) ? undefined : resolveType(elementType(written), context);
  return resolved?.kind === "variable" ? resolved : undefined;
}

/** @param mayHaveArguments whether the reference has type arguments, which are not compared */
export function givenTypes(written: string[], context: Declaration, mayHaveArguments = false): GivenType[] {
  return written.map((it) => {
    const erasure = erase(it, context);
    const named = variableIn(it, context);
    // Newer releases let a parameter type that they cannot resolve match any type, and older ones match it by name.
    const { linksToCallableMethods } = context.unit.project.settings.release;
    if (erasure.startsWith("?")) return { erasure: linksToCallableMethods ? ANY_TYPE : erasure, isRaw: false };
    // That holds only in the comparison of erasures, which type arguments rule out.
    if (named && !isInReach(named, context))
      return { erasure: mayHaveArguments || !linksToCallableMethods ? "void" : ANY_TYPE, isRaw: false };
    const variable = named?.parameter;
    const type = variable ? undefined : findQualifiedName(elementType(erasure), context.unit.scope);
    return { erasure, variable, isRaw: !mayHaveArguments && (type?.typeParameters.length ?? 0) > 0 };
  });
}

function hasErasure(method: Method, given: GivenType[]): boolean {
  const erasures = given.map((it) => it.erasure);
  return given.every((it) => !it.variable) && sameParameters(erasures, erasedParameters(method));
}

/** Compares with the types as they are declared, so only a type variable fits itself, and no raw type a generic one. */
function accepts(method: Method, given: GivenType[], scope: Scope): boolean {
  const wanted = erasedParameters(method);
  return (
    wanted.length === given.length &&
    given.every(({ erasure, variable, isRaw }, index) => {
      const { type = "", isParameterized = method.unit.library?.kind === "jdk" && isGeneric(type, scope) } =
        method.parameters[index] ?? {};
      const declared = variableIn(type, method)?.parameter;
      if (erasure === ANY_TYPE) return true;
      if (declared && variable !== declared && variable?.bound !== declared.name) return false;
      return !(isRaw && isParameterized) && isSubtype(erasure, wanted[index] ?? "", scope);
    })
  );
}

/** The JDK's own API is taken to have no raw types. */
const isGeneric = (binaryName: string, scope: Scope) =>
  (findQualifiedName(elementType(binaryName).replaceAll("$", "."), scope)?.typeParameters.length ?? 0) > 0;

/** A field, method or constructor as a reference names it. Without parameters, a field comes before a method. */
export function findMember(type: Type, name: string, given?: GivenType[]): MemberLookup {
  const overloads: Method[] = [];
  const parameters = given?.map((it) => it.erasure);
  const { release } = type.unit.project.settings;
  const ancestors = type.hierarchy.ancestors.filter(
    (it) => release.linksToObjectOnInterfaces || !type.isInterface || it.type.qualifiedName !== OBJECT,
  );
  const views = [{ type }, ...ancestors];
  for (const view of views) {
    const named = view.type.membersNamed(name).filter((it) => view.type === type || it.kind !== "constructor");
    const fits = (method: Method) => !given || (method.parameters.length === given.length && hasErasure(method, given));
    const methods = named.filter(isMethod);
    const member = (given ? undefined : named.find((it) => it.kind === "field")) ?? methods.find(fits);
    if (member) return { kind: "member", type: view.type, name, member, through: type };
    if (view.type === type && isImplicit(type, name, parameters)) return { kind: "member", type, name };
    for (const method of methods) overloads.push(method);
  }
  // Javadoc also takes a method that could be called with these types.
  const callable = overloads.find(
    (method) => given && release.linksToCallableMethods && accepts(method, given, type.unit.scope),
  );
  if (callable) return { kind: "member", type: callable.owner, name, member: callable, through: type };
  const isNewerRelease = type.unit.project.settings.jdkApi[1] > JDK_INDEX_RELEASE;
  const mayHaveIt = ({ type: it }: { type: Type }) =>
    it.header.hiddenNames?.some((hidden) => hidden === name || hidden === "*") === true ||
    (isNewerRelease && it.unit.library?.kind === "jdk" && it.name !== "Object");
  if (!type.hierarchy.knowsAllSupertypes || views.some(mayHaveIt)) return { kind: "unknown" };
  const gaining = views.filter((it) => lombokMayAdd(it.type, name));
  if (gaining.length > 0) return { kind: "unknown", needsLombok: gaining.every((it) => it.type.hasSource) };
  return { kind: "no-member", type, name, overloads };
}

/** How a reference in a comment has to write a method: as it is declared, or else by its erasure. */
export function signatureInLink(method: Method, context: Declaration): string {
  const usesVariable = method.parameters.some(({ type }) => variableIn(type, method));
  if (!usesVariable) return method.signature;
  const shown = erasedParameters(method).map((erasure) => {
    const type = findQualifiedName(elementType(erasure), context.unit.scope);
    return type ? nameIn(context, type) + erasure.slice(elementType(erasure).length) : simpleErasure(erasure);
  });
  return `${method.name}(${shown.join(", ")})`;
}
