import path from "node:path";
import { firstOf, memo } from "../../base/collections.js";
import type { ModuleSyntax } from "../../java/declarations.js";
import type { Container, Library, LoadedUnit } from "../../sourcepath/container.js";
import { askFolder } from "../../sourcepath/folder-facts.js";
import type { SearchPath } from "../../sourcepath/layout.js";
import { SourceFolder } from "../../sourcepath/source-folder.js";
import type { Type } from "./declarations.js";
import type { Project } from "./doc-layer.js";
import { Unit } from "./unit.js";

/**
 * Whose comments a scope has. `javadoc` has those of the module's own run, and `editor` also those of the module's
 * files that this run leaves out. `signatures` is a module as others see it, with no comments at all.
 */
export type CommentAccess = "javadoc" | "editor" | "signatures";

/** The types and packages that one source root can see. */
export class Scope {
  private readonly units = new Map<LoadedUnit, Unit>();
  private readonly commentlessUnits = new Map<LoadedUnit, Unit>();
  private readonly types = new Map<string, Map<string, Type | undefined>>();
  private readonly packages = new Map<string, boolean>();
  private dependencies?: Container[];

  constructor(
    readonly project: Project,
    readonly root: SourceFolder,
    private readonly access: CommentAccess,
    private readonly searchPath: SearchPath,
  ) {}

  private search<T>(pick: (container: Container) => T | undefined): T | undefined {
    return firstOf(this.searchPath.near, pick) ?? firstOf((this.dependencies ??= this.searchPath.dependencies()), pick);
  }

  unitOf(loaded: LoadedUnit): Unit {
    return memo(this.units, loaded, () => new Unit(loaded, this));
  }

  private commentlessUnitOf(loaded: LoadedUnit, library: () => Library): Unit {
    return memo(this.commentlessUnits, loaded, () => new Unit({ ...loaded, library: library() }, this));
  }

  /** A source root resolves names as it sees them itself; a library does so as its user sees them. */
  private unitIn(container: Container, loaded: LoadedUnit): Unit {
    if (!(container instanceof SourceFolder)) return this.unitOf(loaded);
    const { codebase } = this.project;
    const isNamed = codebase.layout.isOnSourcepath(container);
    if (!isNamed && (this.access === "signatures" || this.searchPath.commentless.has(container)))
      return codebase
        .scopeOf(container, "signatures")
        .commentlessUnitOf(loaded, () => codebase.layout.libraryOf(container));
    const access = codebase.accessOf(container, loaded.path);
    if (!isNamed && this.access === "javadoc" && codebase.roles.isUnread(loaded.path))
      return codebase.scopeOf(container).commentlessUnitOf(loaded, () => ({ kind: "excluded" }));
    return codebase.scopeOf(container, access).unitOf(loaded);
  }

  private typeIn(container: Container, loaded: LoadedUnit | undefined, name: string): Type | undefined {
    if (!loaded) return undefined;
    const unit = this.unitIn(container, loaded);
    return unit.isCompiled ? unit.types[0] : unit.typeNamed(name);
  }

  /** A top-level type in a file of its name. */
  findType(packageName: string, name: string): Type | undefined {
    const { traces, failures } = this.project.codebase.loader;
    traces.of("name", name).use();
    const known = memo(this.types, packageName, () => new Map<string, Type | undefined>());
    let type = known.get(name);
    if (!type && !known.has(name)) {
      const earlierFailures = failures.get(name);
      type = this.search((it) => this.typeIn(it, it.find(packageName, name), name));
      // A search that meets an unusable file is not cached, so that each file which needs it gets the notice.
      if (failures.get(name) === earlierFailures) known.set(name, type);
    }
    type?.unit.facts.outline.use();
    return type;
  }

  /** Whether a top-level type is missing because its file cannot be used. */
  isUnreadable(packageName: string, name: string): boolean {
    return !this.findType(packageName, name) && !this.types.get(packageName)?.has(name);
  }

  /** A top-level type in another type's file. */
  findSecondaryType(packageName: string, name: string): Type | undefined {
    this.project.codebase.loader.traces.of("name", name).use();
    return this.search((it) => this.typeIn(it, it.findElsewhere?.(packageName, name), name));
  }

  /** A nested class from the same kind of container as its outer class: there it has a file of its own. */
  findNestedClassFile(packageName: string, binaryName: string): LoadedUnit | undefined {
    return this.search((it) => (it.holdsClassFiles ? it.find(packageName, binaryName) : undefined));
  }

  hasPackage(packageName: string): boolean {
    return memo(
      this.packages,
      packageName,
      () => this.search((it) => it.hasPackage(packageName) || undefined) ?? false,
    );
  }

  private get folders(): SourceFolder[] {
    return this.searchPath.near.filter((it) => it instanceof SourceFolder);
  }

  /** The types in a package's source folders whose names differ from this one only in case. */
  typesInOtherCase(packageName: string, name: string): string[] {
    const { loader } = this.project.codebase;
    return this.folders
      .filter((it) => it.hasPackage(packageName))
      .flatMap((it) => askFolder(loader, "files", path.join(it.path, ...packageName.split("."))))
      .map((file) => path.basename(file, ".java"))
      .filter((it) => it !== name && it.toLowerCase() === name.toLowerCase());
  }

  /** Whether every type of the package is known, so that a name which is not found there does not exist. */
  knowsAllOf(packageName: string): boolean {
    const { layout } = this.project.codebase;
    const isIncomplete = (it: SourceFolder) =>
      it.hasForeignSources(packageName) || (it.hasPackage(packageName) && layout.awaitsGenerator(it));
    return this.hasPackage(packageName) && (this.isFullyBuilt || !this.folders.some(isIncomplete));
  }

  /** Whether a build could add this type to a package. */
  mayGain(packageName: string, name: string): boolean {
    return this.folders.some((it) => (it === this.root || it.hasPackage(packageName)) && it.mayGain(packageName, name));
  }

  declaresInOtherLanguage(packageName: string, name: string): boolean {
    return this.folders.some((it) => it.declaresInOtherLanguage(packageName, name));
  }

  findModule(name: string): ModuleSyntax | undefined {
    return this.search((it) => it.findModule?.(name));
  }

  /** Whether no type can lie outside the places that are searched, apart from what annotation processors add. */
  get knowsAllTypes(): boolean {
    const { layout } = this.project.codebase;
    const { module } = layout.placeOfRoot(this.root);
    // A build may report one module at a time, though one run documents more.
    if (module.isReported && layout.runOf(module).aggregate.value) return false;
    const isKnown = module.knowsClasspath?.() === true && !module.mayHaveOtherRoots;
    return isKnown && !this.folders.some((it) => layout.awaitsGenerator(it));
  }

  /** Whether the running build has reported every place of a type, with what its generators have made. */
  get isFullyBuilt(): boolean {
    const { layout } = this.project.codebase;
    const { module } = layout.placeOfRoot(this.root);
    const isWhole = module.isReported === true && !module.javadoc().hasOtherClasspath && !layout.isTest(this.root);
    return isWhole && this.knowsAllTypes;
  }

  hasForeignSources(packageName: string): boolean {
    return !this.isFullyBuilt && this.folders.some((it) => it.hasForeignSources(packageName));
  }

  /** These modules and those that they pass on with `requires transitive`. An unknown one is undefined. */
  withTransitiveModules(required: readonly string[]): (ModuleSyntax | undefined)[] {
    const names = new Set(required);
    for (const name of names) for (const next of this.findModule(name)?.requiresTransitive ?? []) names.add(next);
    return [...names].map((it) => this.findModule(it));
  }

  /** What `import module` brings in. `isComplete` is false if a module on the way is unknown. */
  packagesOfModule(name: string): { packages: string[]; isComplete: boolean } {
    const modules = this.withTransitiveModules([name]);
    return { packages: modules.flatMap((it) => it?.exports ?? []), isComplete: !modules.includes(undefined) };
  }
}
