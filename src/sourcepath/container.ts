import type { Build } from "../build/description.js";
import type { ModuleSyntax, UnitSyntax } from "../java/declarations.js";
import type { SourceText } from "../text/source-text.js";

/** A source file, class file or entry of the JDK index, read into declarations. */
export interface LoadedUnit {
  /** A file's path, or `archive!/entry`. */
  path: string;
  /** The jar or zip that holds it, if it is a source in one. */
  archive?: string;
  /** Set if it is a file that stands in for a library's class. */
  standsIn?: "source" | "stub";
  syntax: UnitSyntax;
  /** Absent when only signatures are known. */
  source?: SourceText;
  /** Where the signatures come from, if there is no source. */
  library?: Library;
}

/** A place that holds types: a source folder, an archive, a folder of classes, or the JDK index. */
export interface Container {
  /** Whether a nested class is a unit of its own here. */
  readonly holdsClassFiles?: boolean;
  /** The unit named after a top-level type, or after a nested class file as `Outer$Inner`. */
  find(packageName: string, name: string): LoadedUnit | undefined;
  /** The unit that declares a top-level type under another file name. This reads the whole package. */
  findElsewhere?(packageName: string, name: string): LoadedUnit | undefined;
  hasPackage(packageName: string): boolean;
  findModule?(name: string): ModuleSyntax | undefined;
}

export type Library =
  /** `since` is the first `--release` that has the type, if 8 lacks it. */
  | { kind: "jdk"; module: string; since?: number }
  | { kind: "classes"; path: string; coordinates?: string }
  /** Another module of the project, of which javadoc has only the classes. */
  | { kind: "module"; name: string; tool: Build["tool"] }
  /** A file of the same module that the build keeps from javadoc. */
  | { kind: "excluded" };

export function packagePath(packageName: string, fileName = ""): string {
  return packageName === "" ? fileName : `${packageName.replaceAll(".", "/")}/${fileName}`;
}
