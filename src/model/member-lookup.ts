import { JDK_INDEX_RELEASE } from "../sourcepath/jdk-index.js";
import { isMethod, isType, type Member, type Method, type Type } from "./declarations.js";
import type { Erasure } from "./erasure.js";
import { erasedParameters, sameParameters } from "./overriding.js";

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
    const member =
      (parameters ? undefined : named.find((it) => it.kind === "field")) ??
      methods.find(fits) ??
      (parameters ? undefined : named.find(isType));
    if (member) return { kind: "member", type: view.type, name, member };
    if (view.type === type && isImplicit(type, name, parameters)) return { kind: "member", type, name };
    for (const method of methods) overloads.push(method);
  }
  const isOtherRelease = type.unit.project.settings.javadocVersion !== JDK_INDEX_RELEASE;
  const mayHaveIt = ({ type: it }: { type: Type }) =>
    it.syntax.hiddenNames?.some((hidden) => hidden === name || hidden === "*") === true ||
    it.memberType(name) !== undefined ||
    (isOtherRelease && it.unit.library?.kind === "jdk" && it.name !== "Object");
  if (!type.hierarchy.isComplete || type.mayGainMembers || views.some(mayHaveIt)) return { kind: "unknown" };
  return { kind: "no-member", type, name, overloads };
}
