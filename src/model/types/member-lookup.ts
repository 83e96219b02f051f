import { JDK_INDEX_RELEASE } from "../../classes/jdk-index.js";
import { isMethod, type Member, type Method, type Type } from "./declarations.js";
import { type Erasure, isPrimitive, OBJECT, sameErasure } from "./erasure.js";
import { findQualifiedName } from "./names.js";
import { erasedParameters, sameParameters } from "./overriding.js";
import type { Scope } from "./scope.js";

export type MemberLookup =
  /** `member` is absent when the compiler supplies it, as it does an enum's `values()`. */
  | { kind: "member"; type: Type; name: string; member?: Member }
  /** `overloads` have the name, but other parameters. */
  | { kind: "no-member"; type: Type; name: string; overloads: Method[] }
  /** It may lie in code that we do not know. */
  | { kind: "unknown" };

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

function accepts(method: Method, given: Erasure[], scope: Scope): boolean {
  const wanted = erasedParameters(method);
  return wanted.length === given.length && given.every((it, index) => isSubtype(it, wanted[index] ?? "", scope));
}

/** A field, method or constructor as a reference names it. Without parameters, a field comes before a method. */
export function findMember(type: Type, name: string, parameters?: Erasure[]): MemberLookup {
  const overloads: Method[] = [];
  const views = [{ type, bindings: undefined }, ...type.hierarchy.ancestors];
  for (const view of views) {
    const named = view.type.membersNamed(name).filter((it) => view.type === type || it.kind !== "constructor");
    const fits = (method: Method) =>
      parameters === undefined ||
      (method.parameters.length === parameters.length &&
        (sameParameters(parameters, erasedParameters(method)) ||
          sameParameters(parameters, erasedParameters(method, view.bindings))));
    const methods = named.filter(isMethod);
    const member = (parameters ? undefined : named.find((it) => it.kind === "field")) ?? methods.find(fits);
    if (member) return { kind: "member", type: view.type, name, member };
    if (view.type === type && isImplicit(type, name, parameters)) return { kind: "member", type, name };
    for (const method of methods) overloads.push(method);
  }
  // Javadoc also takes a method that could be called with these types.
  const callable = overloads.find((method) => parameters && accepts(method, parameters, type.unit.scope));
  if (callable) return { kind: "member", type: callable.owner, name, member: callable };
  const isNewerRelease = type.unit.project.settings.jdkApi[1] > JDK_INDEX_RELEASE;
  const mayHaveIt = ({ type: it }: { type: Type }) =>
    it.syntax.hiddenNames?.some((hidden) => hidden === name || hidden === "*") === true ||
    (isNewerRelease && it.unit.library?.kind === "jdk" && it.name !== "Object");
  if (!type.hierarchy.isComplete || type.mayGainMembers || views.some(mayHaveIt)) return { kind: "unknown" };
  return { kind: "no-member", type, name, overloads };
}
