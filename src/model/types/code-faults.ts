// What makes javadoc fail on code that compiles.
import type { Range } from "../../text/source-text.js";
import { type Declaration, isMethod, isType, type Type } from "./declarations.js";
import { elementType } from "./erasure.js";
import { lombokMayAdd } from "./lombok.js";
import { findQualifiedName, resolveType } from "./names.js";
import { simpleNameOf } from "./unit.js";

/** Whether no type of a module gets a page, and this is the first one. The module's finding stands there. */
export function isFirstOfEmptyModule(type: Type): boolean {
  const { unit } = type;
  const { codebase } = unit.project;
  const { layout, roles } = codebase;
  if (type !== unit.types[0] || type.isVisible) return false;
  const { module } = layout.placeOf(unit.path);
  const isKnown = module.file !== undefined && !module.mayHaveOtherRoots && !module.computedRoots;
  if (!isKnown || layout.runOf(module).aggregate.value || layout.awaitsGenerator(unit.scope.root)) return false;
  let first: Type | undefined;
  for (const { value: root } of module.roots.filter((it) => it.value.kind === "main")) {
    for (const file of layout.rootAt(root.folder).javaFiles()) {
      if (file.endsWith("module-info.java")) return false;
      if (!roles.hasPages(file)) continue;
      const other = codebase.open(file);
      if ("error" in other || other.types.some((it) => it.isVisible)) return false;
      first = first ?? other.types[0];
      if (first && first.id !== type.id) return false;
    }
  }
  return first !== undefined;
}

function isAddedByLombok(written: string, context: Declaration): boolean {
  const resolved = resolveType(elementType(written), context);
  if (resolved.kind !== "unknown") return false;
  const name = simpleNameOf(resolved.name);
  const outerName = resolved.name.slice(0, -name.length - 1);
  const outer = outerName ? findQualifiedName(outerName, context.unit.scope) : topLevelOf(context);
  const isNamedForIt = outerName !== "" || name === `${outer?.name ?? ""}Builder`;
  return (
    outer !== undefined &&
    isNamedForIt &&
    outer.hasSource &&
    outer.hierarchy.knowsAllSupertypes &&
    lombokMayAdd(outer, name)
  );
}

const topLevelOf = (it: Declaration): Type | undefined =>
  it.parent ? topLevelOf(it.parent) : isType(it) ? it : undefined;

/** The types that only Lombok declares, among those that a signature names. A file's first type also answers for its imports. */
export function lombokTypesIn(declaration: Declaration): { name: string; at: Range }[] {
  const { unit, nameRange } = declaration;
  const { layout } = unit.project.codebase;
  if (!unit.project.settings.lacksDelombok || declaration.isLocal) return [];
  const imports =
    declaration === unit.types[0] ? unit.syntax.imports.filter((it) => it.kind === "single" && !it.isStatic) : [];
  const signature = isMethod(declaration) ? [declaration.result, ...declaration.parameters.map((it) => it.type)] : [];
  const named = [
    ...imports.map(({ name, range }) => ({ name, at: range })),
    ...signature.filter((it) => unit.singleImportsOf(it).length === 0).map((name) => ({ name, at: nameRange })),
  ];
  const found = named.filter(
    ({ name }) => /Builder(?:Impl)?$/.test(elementType(name)) && isAddedByLombok(name, declaration),
  );
  return found.length > 0 && layout.placeOf(unit.path).module.javadoc().ignoresSourceErrors ? [] : found;
}
