import path from "node:path";
import { compareText } from "../base/collections.js";
import { type BuildModule, mapSourced, type Sourced, sourced } from "../build/description.js";
import { relativePosix } from "../io/disk.js";
import type { Codebase } from "../model/docs/codebase.js";
import type { Role } from "../sourcepath/roles.js";

export interface Setting<T = unknown> {
  value: T;
  /** A file and the setting's name there, a flag, or a reason. */
  from: string;
}

export interface ModuleSettings {
  name: string;
  folder: string;
  tool: string;
  /** A list has an origin for each of its items. */
  settings: Record<string, Setting | Setting[]>;
}

export interface FileSettings {
  file: string;
  role: Setting<Role>;
  module: string;
  settings: ModuleSettings["settings"];
}

/** Describes what a run assumes, with paths relative to one folder. */
export class SettingsDescriber {
  constructor(
    private readonly codebase: Codebase,
    private readonly cwd: string,
  ) {}

  private relative(file: string): string {
    return relativePosix(this.cwd, file) || ".";
  }

  private setting<T>({ value, file, key }: Sourced<T>): Setting<T> {
    return { value, from: file === undefined ? key : `${this.relative(file)}: ${key}` };
  }

  private settingsOf(module: BuildModule, file: string): ModuleSettings["settings"] {
    const run = this.codebase.layout.runOf(module);
    const { skip, includes, excludes, uncertainFiles, sourcepath } = module.javadoc();
    const folders = (list: Sourced<string>[]) => list.map((it) => sourced(this.relative(it.value), it));
    const roots = (kind: string) =>
      folders(
        module.roots.flatMap((it) => mapSourced(it, (root) => (root.kind === kind ? root.folder : undefined)) ?? []),
      );
    const names = module.dependencies(false)?.map((it) => it.module.name);
    const all: Record<string, Sourced<unknown> | Sourced<unknown>[] | undefined> = {
      mainRoots: roots("main"),
      ...(roots("undocumented").length > 0 && { undocumentedRoots: roots("undocumented") }),
      testRoots: roots("test"),
      dependencies: names
        ? sourced(names, { file: module.file, key: "dependencies" })
        : sourced("all", { key: module.file === undefined ? "there is no build file" : "they cannot be read" }),
      aggregate: run.aggregate,
      skip,
      javadocVersion: run.javadocVersion,
      oldestJavadoc: run.oldestJavadoc,
      jdkApi: mapSourced(run.jdkApi, ([oldest, newest]) =>
        oldest === newest ? `${oldest}` : `${oldest} to ${newest}`,
      ),
      visibility: run.visibility,
      breakIterator: run.breakIterator,
      doclint: run.doclint,
      failOnWarnings: run.failOnWarnings,
      failOnError: run.failOnError,
      encoding: this.codebase.encodingOf(file) ?? sourced("UTF-8", { key: "the default" }),
      tags: run.tags,
      unknownTags: mapSourced(run.unknownTags, (reason) =>
        reason === "taglet" ? "from a taglet" : "it cannot be read",
      ),
      include: includes.map((list) =>
        sourced(
          list.value.map((it) => it.written),
          list,
        ),
      ),
      exclude: excludes.map((it) => sourced(it.value.written, it)),
      ...(uncertainFiles.length > 0 && { mayExclude: uncertainFiles.map((it) => sourced(it.value.written, it)) }),
      sourcepath: folders(sourcepath),
      generator: module.generator,
    };
    return Object.fromEntries(
      Object.entries(all).flatMap(([name, it]) =>
        it ? [[name, Array.isArray(it) ? it.map((item) => this.setting(item)) : this.setting(it)]] : [],
      ),
    );
  }

  /** The modules that hold one of the files. */
  modules(files: readonly string[]): ModuleSettings[] {
    const places = files.map((file) => this.codebase.layout.placeOf(file)).filter((it) => it.kind !== "data");
    return [...new Set(places.map((it) => it.module))]
      .sort((a, b) => compareText(a.folder, b.folder))
      .map((module) => ({
        name: module.name,
        folder: this.relative(module.folder),
        tool: module.build().tool,
        settings: this.settingsOf(module, path.join(module.folder, "A.java")),
      }));
  }

  file(file: string): FileSettings {
    const { module } = this.codebase.layout.placeOf(file);
    const { roles } = this.codebase;
    const uncertainty = roles.uncertaintyOf(file);
    const settings = this.settingsOf(module, file);
    if (uncertainty) settings.hasPages = this.setting(sourced("unknown", uncertainty));
    return { file: this.relative(file), role: this.setting(roles.of(file)), module: module.name, settings };
  }
}
