import path from "node:path";
import { memo, once } from "../../base/collections.js";
import type { Disk } from "../../io/disk.js";
import type { BuildTool } from "../builds.js";
import { type Build, type BuildModule, type DependencyJar, type SourceRoot, sourced } from "../description.js";
import { valuesOfFlag } from "../javadoc-flags.js";
import { javadocOptionsOf, sourcepathOf } from "./options.js";
import { type BuildFacts, mainRootsOf, type ModuleFacts } from "./schema.js";

/** Describes modules by what the running build has reported, and reads no build file. */
export class ReportedBuild implements BuildTool {
  private readonly modules = new Map<ModuleFacts, BuildModule>();
  private readonly byFolder = new Map<string, ModuleFacts>();
  private readonly byName: Map<string, ModuleFacts>;
  private readonly build: Build;

  constructor(
    private readonly facts: BuildFacts,
    private readonly disk: Disk,
    projectRoot: string,
  ) {
    const { file, tool, aggregate = false, modules } = facts;
    this.byName = new Map(modules.map((it) => [it.name, it]));
    // Modules may share a folder, and a root may lie anywhere, so roots come first.
    for (const module of modules)
      for (const root of [...mainRootsOf(module), ...(module.testRoots ?? [])]) memo(this.byFolder, root, () => module);
    for (const module of modules) memo(this.byFolder, module.folder, () => module);
    this.build = {
      tool: tool === "maven" || tool === "gradle" ? tool : "other",
      folder: projectRoot,
      modules: () => modules.map((it) => this.moduleOf(it)),
      aggregate: () => sourced(aggregate, { file, key: "aggregate" }),
    };
  }

  moduleAt(folder: string): BuildModule | undefined {
    const facts = this.byFolder.get(folder);
    return facts && this.moduleOf(facts);
  }

  private moduleOf(facts: ModuleFacts): BuildModule {
    return memo(this.modules, facts, () => this.describe(this.withClasspath(facts)));
  }

  /** Javadoc sees another module's types through the classpath of the module that it documents. */
  private withClasspath(module: ModuleFacts): ModuleFacts {
    const user = this.facts.modules.find((it) => it.classpath && it.dependencies?.includes(module.name));
    if (module.classpath || !user) return module;
    const dependencies = user.dependencies?.filter((it) => it !== module.name);
    return { jdk: user.jdk, dependencies, ...module, classpath: user.classpath, classpathComplete: false };
  }

  private rootsOf(module: ModuleFacts): BuildModule["roots"] {
    const listed = (key: "roots" | "generatedRoots" | "testRoots", root: Omit<SourceRoot, "folder">) =>
      (module[key] ?? [])
        .filter((folder) => this.disk.exists(folder))
        .map((folder) => sourced({ folder, ...root }, { file: this.facts.file, key }));
    return [
      ...listed("roots", { kind: "main" }),
      ...listed("generatedRoots", { kind: "main", isGenerated: true }),
      ...listed("testRoots", { kind: "test" }),
    ];
  }

  private describe(module: ModuleFacts): BuildModule {
    const { file } = this.facts;
    const siblings = (module.dependencies ?? []).flatMap((name) => this.byName.get(name) ?? []);
    const sourcepath = sourcepathOf(module).filter((it) => this.disk.exists(it));
    const isFolder = (entry: string) => this.disk.stat(entry)?.isDirectory() === true;
    const knownRoots = new Set([module, ...siblings].flatMap(mainRootsOf));
    const otherFolders = sourcepath.filter((it) => isFolder(it) && !knownRoots.has(it));
    const jars: DependencyJar[] = [
      ...sourcepath.filter((it) => !isFolder(it)).map((it) => ({ coordinates: path.basename(it), sources: it })),
      ...(module.classpath ?? []).map((it) => ({
        coordinates: it.coordinates,
        classes: it.path,
        unusedSources: it.sources,
      })),
    ];
    const encoding = module.encoding ?? valuesOfFlag(module.options ?? [], "-encoding").at(-1);
    return {
      name: module.name,
      folder: module.folder,
      file,
      isReported: true,
      build: () => this.build,
      roots: this.rootsOf(module),
      mayHaveOtherRoots: false,
      encoding: encoding === undefined ? undefined : sourced(encoding, { file, key: "encoding" }),
      javadoc: once(() => ({
        ...javadocOptionsOf(module, file),
        sourcepath: otherFolders.map((it) => sourced(it, { file, key: "sourcepath" })),
      })),
      dependencies: () =>
        siblings.map((it) => ({
          module: this.moduleOf(it),
          givesComments: mainRootsOf(it).some((root) => sourcepath.includes(root)),
        })),
      jars: () => jars,
      knowsClasspath: () => module.classpath !== undefined && module.classpathComplete !== false,
    };
  }
}
