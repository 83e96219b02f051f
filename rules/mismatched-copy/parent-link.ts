// The `@see` that editors write above an override, pasted to another override.
import { type Method, parseReference, resolveReference } from "../../src/rule/api.js";
import { bodyOf, hasName, lastName, namesOfSupertypes, twinsOf } from "./evidence.js";
import { ANY, type Signal } from "./signal.js";

/** The annotation tells where the supertype is unknown. */
const isOverride = (method: Method) => method.hasAnnotation("Override") || method.overridden.length > 0;

/** `unresolved-reference` has a link that leads nowhere. */
const mayExist = (reference: string, method: Method) =>
  ["member", "unknown"].includes(resolveReference(reference, method).kind);

function leadsToParent(reference: string, method: Method): boolean {
  const target = resolveReference(reference, method);
  return target.kind === "member" && method.overridden.some((it) => it.id === target.member?.id);
}

export const parentLink: Signal = {
  name: "parentLink",
  description: "An override's only `@see` leads to another method of its supertype than the one that it overrides.",
  reads: { see: ANY },
  on: ["method"],
  find(passage, { declaration: method }) {
    const { doc } = method;
    if (method.kind !== "method" || !doc || passage.written.includes(`#${method.name}(`)) return undefined;
    // Beside words of its own, it may be meant as a "see also".
    const isAlone = doc.description.nodes.length === 0 && doc.tags.length === 1;
    if (!isAlone && !passage.group?.otherName) return undefined;
    const [tag, another] = doc.tags.filter((it) => it.name === "see");
    if (!tag || another || tag.nodes.length > 0 || method.isDeprecated) return undefined;
    const { argument: reference, argumentRange } = tag;
    const { qualifier = "", member: name, parameters } = parseReference(reference) ?? {};
    if (!name || !parameters || name === method.name || hasName(bodyOf(method), name)) return undefined;
    // `doConnect` is a step of `connect`.
    if (method.name.toLowerCase().indexOf(name.toLowerCase()) > 0) return undefined;
    const twin = twinsOf(passage).find((it) => it.declaration.name === name)?.declaration;
    if (!(isAlone || twin) || !namesOfSupertypes(method.owner).includes(lastName(qualifier))) return undefined;
    if (!isOverride(method) || !mayExist(reference, method)) return undefined;
    const start = argumentRange.start + passage.written.indexOf(name, passage.written.indexOf("#"));
    const corrected = reference.replace(`#${name}`, () => `#${method.name}`);
    return {
      at: { start, end: start + name.length },
      claim: `leads to \`${name}\`, but this overrides \`${method.name}\``,
      rightWord: leadsToParent(corrected, method) ? method.name : undefined,
      twin,
    };
  },
};
