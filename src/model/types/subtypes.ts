import type { SubtypeIndex } from "../../sourcepath/subtype-index.js";
import { isType, type Type } from "./declarations.js";
import type { Codebase } from "./doc-layer.js";

const typesIn = (codebase: Codebase, file: string): Type[] => codebase.declarationsIn(file).filter(isType);

/** The direct and indirect subtypes of these types. */
export function subtypesOf(types: readonly Type[], index: SubtypeIndex, codebase: Codebase): Type[] {
  const found = new Set(types);
  for (const parent of found) {
    for (const file of index.filesExtending(parent.name))
      for (const type of typesIn(codebase, file)) if (!found.has(type) && type.hierarchy.find(parent)) found.add(type);
  }
  return [...found].slice(new Set(types).size);
}

/** The given files, and those with a subtype of a type in them. */
export function withSubtypeFiles(files: readonly string[], index: SubtypeIndex, codebase: Codebase): string[] {
  const types = files.flatMap((file) => typesIn(codebase, file));
  return [...new Set([...files, ...subtypesOf(types, index, codebase).map((it) => it.unit.path)])];
}
