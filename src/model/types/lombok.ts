import { isType, type Type } from "./declarations.js";

const STANDARD_ANNOTATION = /^(?:Override|Deprecated|SuppressWarnings)$/;

/** Whether a type or one of its members has an annotation that may be Lombok's. */
export function usesLombok(type: Type): boolean {
  const { unit, parent } = type;
  if (!unit.mentions("lombok.")) return false;
  const importsAll = unit.imports.some((it) => it.kind === "on-demand" && /^lombok\b/.test(it.name));
  const isLombok = (name: string) =>
    name.startsWith("lombok.") ||
    (importsAll && !STANDARD_ANNOTATION.test(name)) ||
    unit.singleImportsOf(name.split(".")[0] ?? "").some((it) => it.name.startsWith("lombok."));
  if ([type, ...type.members].some((declaration) => declaration.annotationNames.some(isLombok))) return true;
  // A hand-written builder class is completed by the annotation on its outer class.
  return type.name.endsWith("Builder") && parent !== undefined && isType(parent) && parent.mayGainMembers;
}

const GENERATED_MEMBER =
  /^(?:(?:get|is|set|with)[A-Z_].*|equals|hashCode|toString|canEqual|builder|toBuilder|.*Builder(?:Impl)?|Fields|[Ll](?:og|OG)(?:ger|GER)?)$/;

/** Whether Lombok could give a type a member of this name. */
export function lombokMayAdd(type: Type, name: string): boolean {
  if (!type.mayGainMembers) return false;
  const delegates = type.members.some((it) => it.annotationNames.some((annotation) => annotation.endsWith("Delegate")));
  // A fluent accessor has the name of its field, perhaps without a prefix.
  const isFluent = type.members.some((it) => it.kind === "field" && it.name.toLowerCase().endsWith(name.toLowerCase()));
  const isNamedInAnnotation = type.unit.hasStringLiteral(name);
  const isBuilder = /Builder(?:Impl)?$/.test(type.name);
  return GENERATED_MEMBER.test(name) || name === type.name || isBuilder || delegates || isFluent || isNamedInAnnotation;
}
