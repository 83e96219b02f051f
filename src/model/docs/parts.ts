import { addTo } from "../../base/collections.js";
import { type BlockTag, type DocNode, isBlank, isTag, isThrowsTag, type Section } from "../../doc/tree.js";
import { type Declaration, isMethod, type Method } from "../types/declarations.js";
import { resolveType } from "../types/names.js";
import { simpleNameOf } from "../types/unit.js";

/**
 * Names a part of a comment so that it matches along an override chain: parameters by position, exceptions by
 * their resolved name.
 */
export type PartKey =
  "description" | "return" | `param ${number}` | `type-param ${number}` | `throws ${string}` | `tag ${string}`;

/** One part as it is written in one comment. It may hold `{@inheritDoc}`. */
export interface Part {
  key: PartKey;
  owner: Declaration;
  nodes: DocNode[];
  /** The description or block tag that holds it. */
  section: Section | BlockTag;
  /** The override that inherits it, if javadoc expands its `{@inheritDoc}` from there and not from `owner`. */
  expandedFrom?: Method;
}

const NO_PARTS: ReadonlyMap<PartKey, Part[]> = new Map();
const NEVER_INHERITED = new Set(["deprecated", "hidden", "provides", "see", "serial", "serialField", "uses"]);

export function exceptionKey(written: string, method: Declaration): PartKey {
  const resolved = resolveType(written, method);
  if (resolved.kind === "unknown") return `throws ?${simpleNameOf(resolved.name)}`;
  if (resolved.kind !== "variable") return `throws ${resolved.qualifiedName}`;
  // Javadoc matches a method's type variables by position, and those of different classes not at all.
  const { owner, parameter } = resolved;
  return `throws <${isMethod(owner) ? owner.typeParameters.indexOf(parameter) : `${owner.id} ${parameter.name}`}>`;
}

export const isThrowsKey = (key: PartKey): boolean => key.startsWith("throws ");

export function canInherit(tag: BlockTag): boolean {
  return !NEVER_INHERITED.has(tag.name);
}

/** Undefined for a tag that fits nothing in the signature. */
export function keyOf(tag: BlockTag, method: Method): PartKey | undefined {
  const { name, argument } = tag;
  if (name === "return") return method.result === "void" ? undefined : "return";
  if (isThrowsTag(tag)) return argument === "" ? undefined : exceptionKey(argument, method);
  if (name !== "param") return `tag ${name}`;
  const isType = argument.startsWith("<");
  const wanted = isType ? argument.slice(1, -1) : argument;
  const index = (isType ? method.typeParameters : method.parameters).findIndex((it) => it.name === wanted);
  return index < 0 ? undefined : isType ? `type-param ${index}` : `param ${index}`;
}

function collectParts(owner: Declaration): Map<PartKey, Part[]> {
  const parts = new Map<PartKey, Part[]>();
  const { doc } = owner;
  if (!doc) return parts;
  const add = (key: PartKey, nodes: DocNode[], section: Section) => addTo(parts, key, { key, owner, nodes, section });
  if (doc.description.nodes.length > 0) add("description", doc.description.nodes, doc.description);
  if (!isMethod(owner)) return parts;
  for (const tag of doc.tags) {
    const key = keyOf(tag, owner);
    if (key) add(key, tag.nodes, tag);
  }
  const inline = doc.description.nodes.find((node) => !isBlank(node));
  if (isTag(inline, "return") && !parts.has("return")) add("return", inline.children, doc.description);
  return parts;
}

/** The parts in a declaration's own comment. An exception may have several. */
export function ownParts(owner: Declaration): ReadonlyMap<PartKey, Part[]> {
  if (!owner.hasComment) return NO_PARTS;
  return owner.unit.memory.docs.record(() => (owner.derived ??= collectParts(owner))) as Map<PartKey, Part[]>;
}

/** The parts that javadoc inherits implicitly, exceptions aside. */
export function signatureKeys(method: Method): PartKey[] {
  return [
    "description",
    ...method.typeParameters.map((_, index) => `type-param ${index}` as const),
    ...method.parameters.map((_, index) => `param ${index}` as const),
    ...(method.result === "void" ? [] : ["return" as const]),
  ];
}

export function declaredExceptionKeys(method: Method): PartKey[] {
  return [...new Set(method.throws.map((written) => exceptionKey(written, method)))];
}

/** The parameter or exception that a key stands for, in the terms of one method. */
export function subjectOf(key: PartKey, method: Method): string {
  const [kind, value = ""] = key.split(/ (.*)/);
  if (kind === "param") return method.parameters[Number(value)]?.name ?? "";
  if (kind === "type-param") return `<${method.typeParameters[Number(value)]?.name ?? ""}>`;
  if (!value.startsWith("<")) return value.replace("?", "");
  const variable = value.slice(1, -1);
  return method.typeParameters[Number(variable)]?.name ?? variable.slice(variable.lastIndexOf(" ") + 1);
}

/** "the description", "`@param key`" */
export function describePart(key: PartKey, method: Method): string {
  if (key === "description") return "the description";
  if (key === "return") return "`@return`";
  if (key.startsWith("tag ")) return `\`@${subjectOf(key, method)}\``;
  return isThrowsKey(key)
    ? `\`@throws ${simpleNameOf(subjectOf(key, method))}\``
    : `\`@param ${subjectOf(key, method)}\``;
}
