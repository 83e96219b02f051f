import { firstOf } from "../../base/collections.js";
import { evaluate, expressionTokens } from "../../java/constant-expression.js";
import { type Constant, convert } from "../../java/constant-values.js";
import { enclosingType, type Field, type Type } from "./declarations.js";
import { findMember } from "./member-lookup.js";
import { findQualifiedName, isKnownType, resolveType } from "./names.js";
import { simpleNameOf } from "./unit.js";

/** How many constants one value may be computed from. It also ends a cycle. */
const MOST_FIELDS = 100;

/** The types in which a field's name is looked for, nearest first. */
function ownersOf(name: string, { owner, unit }: Field): Type[] {
  const qualifierOf = (it: string) => it.slice(0, it.lastIndexOf("."));
  if (name.includes(".")) return [resolveType(qualifierOf(name), owner)].filter(isKnownType);
  const around: Type[] = [];
  for (let type: Type | undefined = owner; type; type = enclosingType(type.parent)) around.push(type);
  const imported = [
    ...unit.singleImportsOf(name).map((it) => qualifierOf(it.name)),
    ...unit.imports.filter((it) => it.isStatic && it.kind === "on-demand").map((it) => it.name),
  ];
  return [...around, ...imported.flatMap((it) => findQualifiedName(it, unit.scope) ?? [])];
}

/** Undefined if it is no constant, or is computed from one whose source is not at hand. */
export function constantValueOf(field: Field, budget = { fields: MOST_FIELDS }): Constant | undefined {
  if (!field.constant || budget.fields-- <= 0) return undefined;
  const valueOf = (name: string) => {
    const named = firstOf(ownersOf(name, field), (type) => {
      const lookup = findMember(type, simpleNameOf(name));
      return lookup.kind === "member" && lookup.member?.kind === "field" ? lookup.member : undefined;
    });
    return named && constantValueOf(named, budget);
  };
  const value = evaluate(expressionTokens(field.constant.initializer), valueOf);
  return value && convert(value, field.constant.type);
}
