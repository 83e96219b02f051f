import { firstOf, memo } from "../../base/collections.js";
import type { ModuleSyntax } from "../../java/declarations.js";
import type { Container, LoadedUnit } from "../../sourcepath/container.js";
import type { SearchPath } from "../../sourcepath/layout.js";
import { SourceFolder } from "../../sourcepath/source-folder.js";
import type { Type } from "./declarations.js";
import type { Project } from "./doc-layer.js";
import { Unit } from "./unit.js";

/** The types and packages that one source root can see. */
export class Scope {
  private readonly units = new Map<LoadedUnit, Unit>();
  private readonly types = new Map<string, Map<string, Type | undefined>>();
  private readonly packages = new Map<string, boolean>();
  private dependencies?: Container[];

  constructor(
    readonly project: Project,
    readonly root: SourceFolder,
    private readonly searchPath: SearchPath,
  ) {}

  private search<T>(pick: (container: Container) => T | undefined): T | undefined {
    return firstOf(this.searchPath.near, pick) ?? firstOf((this.dependencies ??= this.searchPath.dependencies()), pick);
  }

  unitOf(loaded: LoadedUnit): Unit {
    return memo(this.units, loaded, () => new Unit(loaded, this));
  }

  private typeIn(container: Container, loaded: LoadedUnit | undefined, name: string): Type | undefined {
    if (!loaded) return undefined;
    // A source root resolves names as it sees them itself; a library does so as its user sees them.
    const home = container instanceof SourceFolder ? this.project.scopeOf(container) : this;
    const unit = home.unitOf(loaded);
    return loaded.source ? unit.typeNamed(name) : unit.types[0];
  }

  /** A top-level type in a file of its name. */
  findType(packageName: string, name: string): Type | undefined {
    const known = memo(this.types, packageName, () => new Map<string, Type | undefined>());
    return memo(known, name, () => this.search((it) => this.typeIn(it, it.find(packageName, name), name)));
  }

  /** A top-level type in another type's file. */
  findSecondaryType(packageName: string, name: string): Type | undefined {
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

  /** Whether every type of the package is known, so that a name which is not found there does not exist. */
  knowsAllOf(packageName: string): boolean {
    const isForeign = (it: Container) => it instanceof SourceFolder && it.hasForeignSources(packageName);
    return this.hasPackage(packageName) && !this.searchPath.near.some(isForeign);
  }

  findModule(name: string): ModuleSyntax | undefined {
    return this.search((it) => it.findModule?.(name));
  }

  /** What `import module` brings in. `isComplete` is false if a module on the way is unknown. */
  packagesOfModule(name: string): { packages: string[]; isComplete: boolean } {
    const names = new Set([name]);
    const packages: string[] = [];
    let isComplete = true;
    for (const current of names) {
      const module = this.findModule(current);
      isComplete &&= module !== undefined;
      packages.push(...(module?.exports ?? []));
      for (const required of module?.requiresTransitive ?? []) names.add(required);
    }
    return { packages, isComplete };
  }
}
