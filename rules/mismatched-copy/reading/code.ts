// What the signals ask about the code of a declaration, and about types.
import {
  type Declaration,
  isKnownType,
  isMethod,
  type Method,
  resolveWord,
  type Type,
  words,
} from "../../../src/rule/api.js";
import { lastName } from "./words.js";

/** The text of a declaration below its comment. */
export const codeOf = ({ unit, place }: Declaration): string => unit.text.slice(place?.range.start, place?.range.end);

/** All that follows its name. */
export const bodyOf = ({ unit, place, nameRange }: Declaration) => unit.text.slice(nameRange.end, place?.range.end);

/** Its type, with modifiers and type arguments. */
export const leadOf = ({ unit, place, nameRange }: Declaration): string =>
  unit.text.slice(place?.range.start, nameRange.start);

/** All before its body. An annotation may have braces too. */
export const headerOf = (it: Declaration): string => leadOf(it) + it.name + bodyOf(it).replace(/[{;][^]*/, "");

/** Those of a record are its components. */
export const parametersOf = (it: Declaration): Method["parameters"] =>
  isMethod(it) ? it.parameters : it.kind === "record" ? it.components : [];

/** Empty for all but a method. */
export const resultOf = (it: Declaration): string => (it.kind === "method" ? it.result : "");

/** What stands between the doc comments of a type's members. */
export function codeWithoutComments({ place, members, unit }: Type): string {
  const comments = members.flatMap((it) => it.place?.comments ?? []);
  const starts = [place?.range.start, ...comments.map((it) => it.end)];
  return starts.map((start, at) => unit.text.slice(start, comments[at]?.start ?? place?.range.end)).join("\n");
}

/** `Map.Entry[]` gives `Entry`. */
export function elementOf(type: string): string {
  const bracket = type.indexOf("[");
  return type.slice(type.lastIndexOf(".") + 1, bracket < 0 ? undefined : bracket);
}

/** A `general` type, such as `Object`, `String` or a type variable, can stand for any value. */
export type ValueKind = "number" | "boolean" | "array" | "class" | "general" | "none";

export function valueKindOf(type: string): ValueKind {
  if (type === "" || type === "void") return "none";
  if (type.endsWith("]")) return "array";
  if (type === "boolean") return type;
  if (/^(?:byte|char|double|float|int|long|short)$/.test(type)) return "number";
  return /^(?:.|Object|String|CharSequence|Class|Type|Void|Serializable)$/.test(type) ? "general" : "class";
}

/** By the words that name one in a text. */
export const PRIMITIVES = new Map([
  ...Array.from(words("boolean byte char short int long float double"), (it) => [it, it] as const),
  ["character", "char"],
  ["integer", "int"],
]);

export function typeNamed(name: string, context: Declaration): Type | undefined {
  const resolved = /^(?:[a-z]\w*\.)*[A-Z][\w.]*$/.test(name) ? resolveWord(name, context) : undefined;
  return resolved && isKnownType(resolved) ? resolved : undefined;
}

/** Whether either may be a subtype of the other, as far as is known. */
export function mayBeRelated(a: Type, b: Type): boolean {
  // An unknown supertype comes from a library, which cannot extend a type of the project.
  const extend = (sub: Type, top: Type) =>
    sub.hierarchy.isSubtypeOf(top.qualifiedName) || (!sub.hierarchy.isComplete && !top.hasSource);
  return extend(a, b) || extend(b, a);
}

export const namesOfSupertypes = ({ hierarchy }: Type): string[] => [
  ...hierarchy.ancestors.map((it) => it.type.name),
  ...hierarchy.unknownNames.map(lastName),
];

/** Its own, and those of its supertypes and outer types. */
export function namesOfKin(type: Type): string[] {
  const names = namesOfSupertypes(type);
  for (let outer: Declaration | undefined = type; outer; outer = outer.parent) names.push(outer.name);
  return names;
}

export const withSupertypes = (type: Type): Type[] => [type, ...type.hierarchy.ancestors.map((it) => it.type)];
