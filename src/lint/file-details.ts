import type { Build } from "../build/description.js";
import { isDefault } from "../build/javadoc-run.js";
import type { Codebase } from "../model/docs/codebase.js";
import { ownParts } from "../model/docs/parts.js";
import type { Declaration } from "../model/types/declarations.js";
import { isBlank, isTag } from "../doc/tree.js";
import { unlessRefused } from "../base/errors.js";
import type { Role } from "../sourcepath/roles.js";

/** How many published declarations show a description of their own, an inherited one, or none. */
export interface Coverage {
  own: number;
  inherited: number;
  none: number;
}

/** Where a file stands in its project, and what was assumed of it. */
export interface FileDetails {
  module: string;
  tool: Build["tool"];
  packageName: string;
  javadocVersion: number;
  /** Whether neither the build nor the user names the javadoc version. */
  isVersionAssumed: boolean;
  /** Absent where the bytes must tell. */
  encoding?: string;
  coverage?: Coverage;
}

function textSourceOf(declaration: Declaration): keyof Coverage {
  const { inheritance } = declaration.unit.project;
  if (declaration.kind === "method" && inheritance.showsGeneratedDoc(declaration)) return "inherited";
  const [own] = ownParts(declaration).get("description") ?? [];
  if (own?.nodes.some((it) => !isBlank(it) && !isTag(it, "inheritDoc"))) return "own";
  const shown = inheritance.shown(declaration, "description");
  return shown && unlessRefused(() => inheritance.render.text(shown)) ? "inherited" : "none";
}

function coverageOf(file: string, codebase: Codebase): Coverage {
  const coverage = { own: 0, inherited: 0, none: 0 };
  for (const declaration of codebase.declarationsIn(file)) {
    // Only package-info.java can document a package.
    const isPackageLine = declaration.kind === "package" && !file.endsWith("package-info.java");
    if (!isPackageLine && declaration.isPublished) coverage[unlessRefused(() => textSourceOf(declaration)) ?? "none"]++;
  }
  return coverage;
}

export function detailsOf(file: string, role: Role, codebase: Codebase, withCoverage: boolean): FileDetails {
  const { builds, layout, loader } = codebase;
  const { module } = layout.placeOf(file);
  const { javadocVersion } = layout.runOf(module);
  const mayQuote = builds.bounds.admits(file) || !("error" in loader.load(file));
  const hasPackage = mayQuote && !file.endsWith("module-info.java");
  return {
    module: module.name,
    tool: module.build().tool,
    packageName: hasPackage ? loader.packageOf(file) : "",
    javadocVersion: javadocVersion.value,
    isVersionAssumed: isDefault(javadocVersion),
    encoding: codebase.encodingOf(file)?.value,
    coverage: withCoverage && role === "published" ? coverageOf(file, codebase) : undefined,
  };
}
