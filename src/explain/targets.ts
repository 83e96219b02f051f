import path from "node:path";
import { didYouMean } from "../base/closest.js";
import { firstOf } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import type { FoundFiles } from "../config/find-files.js";
import type { Settings } from "../config/settings.js";
import type { Reference } from "../doc/reference.js";
import type { Codebase } from "../model/docs/codebase.js";
import { isType, type Method, type Type } from "../model/types/declarations.js";
import { findQualifiedName } from "../model/types/names.js";
import { simpleNameOf } from "../model/types/unit.js";

/** Where the targets are looked for. */
export interface Sources {
  settings: Settings;
  findFiles(paths: readonly string[]): FoundFiles;
  codebase(files: readonly string[]): Codebase;
}

/** Finds the methods that paths and names stand for. */
export class TargetFinder {
  readonly errors: string[] = [];

  constructor(private readonly sources: Sources) {}

  private typesIn(codebase: Codebase, file: string): Type[] {
    const unit = codebase.open(file);
    if (!("error" in unit)) return unit.declarations.filter(isType).filter((type) => !type.isLocal);
    const { line = 1, column = 1 } = unit.source?.position(unit.error.offset) ?? {};
    this.errors.push(`${file}:${line}:${column}: ${unit.error.message}.`);
    return [];
  }

  inPaths(paths: string[]): Method[] {
    const { files, unreadableFolders } = this.sources.findFiles(paths);
    for (const [folder, reason] of unreadableFolders) this.errors.push(`${folder}: ${reason}.`);
    const codebase = this.sources.codebase(files);
    const byPosition = (a: Method, b: Method) => a.nameRange.start - b.nameRange.start;
    return files
      .filter((file) => codebase.roles.of(file).value !== "data")
      .flatMap((file) =>
        this.typesIn(codebase, file)
          .flatMap((type) => type.methods)
          .sort(byPosition),
      );
  }

  private typesNamed(name: string): Type[] {
    const { settings } = this.sources;
    const codebase = this.sources.codebase([]);
    const roots = [...codebase.layout.ownRoots, codebase.layout.rootOf(path.join(settings.cwd, "module-info.java"))];
    const qualified = firstOf(roots, (root) => findQualifiedName(name, codebase.scopeOf(root)));
    if (qualified?.hasSource) return [qualified];
    if (qualified)
      throw new UsageError(
        `The source of ${name} is not on the sourcepath. Add it with --sourcepath${qualified.unit.library?.kind === "jdk" ? " jdk" : ""}.`,
      );
    const declares = new RegExp(
      `\\b(?:class|interface|enum|record)\\s+${simpleNameOf(name).replaceAll("$", "\\$")}(?![\\w$])`,
    );
    const { files } = this.sources.findFiles([settings.project.projectRoot]);
    const types = files
      .filter((file) => declares.test(codebase.loader.textOrNothing(file)))
      .flatMap((file) => this.typesIn(codebase, file))
      .filter((type) => `.${type.qualifiedName}`.endsWith(`.${name}`));
    if (types.length > 0) return types;
    throw new UsageError(
      `"${name}" is neither a path nor a type of this project.${didYouMean(
        name,
        files.map((it) => path.basename(it, ".java")),
      )}`,
    );
  }

  named({ qualifier, member, parameters }: Reference): Method[] {
    const all = this.typesNamed(qualifier).flatMap((type) => type.methods);
    const list = (types: readonly string[]) => types.map(simpleNameOf).join();
    const fits = (method: Method) => !parameters || list(parameters) === list(method.parameters.map((it) => it.type));
    const found = member === undefined ? all : all.filter((method) => method.name === member && fits(method));
    if (member === undefined || found.length > 0) return found;
    const namesakes = all.filter((method) => method.name === member).map((method) => method.signature);
    const hint =
      namesakes.length > 0
        ? ` It has ${namesakes.join(", ")}.`
        : didYouMean(
            member,
            all.map((it) => it.name),
          );
    throw new UsageError(
      `${qualifier} declares no method ${member}${parameters ? `(${parameters.join(", ")})` : ""}.${hint}`,
    );
  }
}
