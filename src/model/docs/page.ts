import type { Method } from "../types/declarations.js";
import type { Inheritance } from "./inheritance.js";
import { signatureKeys } from "./parts.js";

/** All that javadoc shows for a method, as a string that changes whenever the page does. */
export function pageOf(method: Method, inheritance: Inheritance): string {
  const { render } = inheritance;
  const parts = signatureKeys(method).map((key) => inheritance.shown(method, key));
  const thrown = inheritance.throwsEntries(method).map(({ key, part }) => `${key} ${render.exact.of(part)}`);
  const otherTags = method.inheritDocUses.flatMap(({ key }) =>
    key?.startsWith("tag ") ? (inheritance.shown(method, key) ?? []) : [],
  );
  return JSON.stringify([
    inheritance.showsGeneratedDoc(method),
    // Wrapping may differ, as it does in the rest.
    parts[0] ? render.summary(parts[0], method).replace(/\s/g, "") : "",
    [...parts, ...otherTags].map((part) => (part ? render.exact.of(part) : "")),
    thrown.sort(),
  ]);
}
