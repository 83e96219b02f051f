import type { Method } from "../types/declarations.js";
import type { Inheritance } from "./inheritance.js";
import { ownParts, type PartKey, signatureKeys } from "./parts.js";

/** All that javadoc shows for a method. Each value changes whenever that part of the page does, wrapping aside. */
export interface Page {
  summary: string;
  /** In the order of the page. Blank parts are left out. */
  parts: Map<PartKey | "generated", string>;
}

/** Older releases list a method's own `@param` tags as they are written, and the inherited ones after them. */
function inPageOrder(method: Method, inheritance: Inheritance): PartKey[] {
  const keys = signatureKeys(method);
  if (inheritance.release.sortsParameters) return keys;
  const ownFirst = [...new Set([...ownParts(method).keys(), ...keys])].filter((it) => keys.includes(it));
  return ["description", "type-param ", "param ", "return"].flatMap((kind) =>
    ownFirst.filter((it) => it.startsWith(kind)),
  );
}

export function pageOf(method: Method, inheritance: Inheritance): Page {
  const { render } = inheritance;
  const otherTags = method.inheritDocUses.flatMap(({ key }) => (key?.startsWith("tag ") ? key : []));
  const parts: Page["parts"] = new Map(inheritance.showsGeneratedDoc(method) ? [["generated", "yes"]] : []);
  for (const key of [...inPageOrder(method, inheritance), ...otherTags]) {
    const part = inheritance.shown(method, key);
    if (part && render.exact.of(part) !== "") parts.set(key, render.exact.of(part));
  }
  for (const { key, part } of inheritance.throwsEntries(method))
    parts.set(key, `${parts.get(key) ?? ""}\n${render.exact.of(part)}`);
  const description = inheritance.shown(method, "description");
  return { summary: description ? render.summary(description, method).replace(/\s/g, "") : "", parts };
}

/** A page as one string, without the parts that are allowed to differ. */
export function pageText({ summary, parts }: Page, without: ReadonlySet<string> = new Set()): string {
  return JSON.stringify([without.has("description") ? "" : summary, [...parts].filter(([key]) => !without.has(key))]);
}
