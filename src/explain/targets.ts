import path from "node:path";
import { didYouMean } from "../base/closest.js";
import { firstOf } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import type { FoundFiles } from "../config/find-files.js";
import type { Settings } from "../config/settings.js";
import type { Reference } from "../doc/reference.js";
import type { Project } from "../model/docs/project.js";
import { isType, type Method, type Type } from "../model/types/declarations.js";
import { findQualifiedName } from "../model/types/names.js";
import { simpleNameOf } from "../model/types/unit.js";

/** Where the targets are looked for. */
export interface Workspace {
  settings: Settings;
  findFiles(paths: readonly string[]): FoundFiles;
  project(files: readonly string[]): Project;
}

/** Finds the methods that paths and names stand for. */
export class TargetFinder {
  readonly errors: string[] = [];

  constructor(private readonly workspace: Workspace) {}

  private typesIn(project: Project, file: string): Type[] {
    const unit = project.open(file);
    if (!("error" in unit)) return unit.declarations.filter(isType).filter((type) => !type.isLocal);
    const { line = 1, column = 1 } = unit.source?.position(unit.error.offset) ?? {};
    this.errors.push(`${file}:${line}:${column}: ${unit.error.message}.`);
    return [];
  }

  inPaths(paths: string[]): Method[] {
    const { files, unreadableFolders } = this.workspace.findFiles(paths);
    for (const [folder, reason] of unreadableFolders) this.errors.push(`${folder}: ${reason}.`);
    const project = this.workspace.project(files);
    const byPosition = (a: Method, b: Method) => a.nameRange.start - b.nameRange.start;
    return files.flatMap((file) =>
      this.typesIn(project, file)
        .flatMap((type) => type.methods)
        .sort(byPosition),
    );
  }

  private typesNamed(name: string): Type[] {
    const { settings } = this.workspace;
    const project = this.workspace.project([]);
    const roots = [...project.layout.ownRoots, project.layout.rootOf(path.join(settings.cwd, "module-info.java"))];
    const qualified = firstOf(roots, (root) => findQualifiedName(name, project.scopeOf(root)));
    if (qualified?.hasSource) return [qualified];
    if (qualified)
      throw new UsageError(
        `The source of ${name} is not on the sourcepath. Add it with --sourcepath${qualified.unit.library?.kind === "jdk" ? " jdk" : ""}.`,
      );
    const declares = new RegExp(
      `\\b(?:class|interface|enum|record)\\s+${simpleNameOf(name).replaceAll("$", "\\$")}(?![\\w$])`,
    );
    const { files } = this.workspace.findFiles([settings.project.projectRoot]);
    const types = files
      .filter((file) => declares.test(project.loader.textOrNothing(file)))
      .flatMap((file) => this.typesIn(project, file))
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
