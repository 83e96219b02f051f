import path from "node:path";
import { firstOf, memo, once, onceEach } from "../../base/collections.js";
import type { Disk } from "../../io/disk.js";
import type { BuildOptions, BuildTool } from "../builds.js";
import { conventionalModule } from "../conventions.js";
import {
  type Build,
  type BuildModule,
  type DependencyJar,
  type ModuleDependency,
  type Sourced,
  sourced,
} from "../description.js";
import { type Dependency, DependencyResolver, hasPlainClasspath, repacksJar } from "./dependencies.js";
import { JavadocPlugin } from "./javadoc-plugin.js";
import type { Pom } from "./pom.js";
import { MavenRepository } from "./repository.js";
import { checkstyleOf, encodingOf, formatterWidthOf, generatorOf, rootsOf } from "./sources.js";
import { bundleRootsOf, isBundle, usesTycho } from "./tycho.js";

/** The poms that are built together. */
interface Reactor {
  top: Pom;
  files: Set<string>;
  /** By `group:artifact`. */
  poms: Map<string, Pom>;
  resolver: DependencyResolver;
  build: Build;
}

/** Describes Maven modules from their poms alone. */
export class Maven implements BuildTool {
  private readonly repository: MavenRepository;
  private readonly modules = new Map<string, BuildModule>();
  private readonly reactors = new Map<Pom, Reactor>();
  private readonly plugins = new Map<Pom, JavadocPlugin>();

  constructor(
    private readonly disk: Disk,
    options: BuildOptions,
    notify: (notice: string) => void,
  ) {
    this.repository = new MavenRepository(disk, options, notify);
  }

  moduleAt(folder: string): BuildModule | undefined {
    const file = path.join(folder, "pom.xml");
    return this.disk.exists(file) ? this.moduleOf(file) : undefined;
  }

  private moduleOf(file: string): BuildModule {
    return memo(this.modules, file, () => {
      const pom = this.repository.pomAt(file);
      return pom ? this.describe(pom) : this.unreadModule(file);
    });
  }

  private unreadModule(file: string): BuildModule {
    const folder = path.dirname(file);
    const alone: Build = {
      tool: "maven",
      folder,
      modules: () => [module],
      aggregate: () => sourced(false, { key: "Maven's default" }),
    };
    const module = conventionalModule(
      folder,
      once(() => this.reactorAround(file)?.build ?? alone),
      file,
    );
    return module;
  }

  private describe(pom: Pom): BuildModule {
    const reactor = once(() => this.reactorOf(pom));
    const dependencies = onceEach((withTests: boolean) => reactor().resolver.resolve(pom, withTests));
    const takesSources = once(() => this.sourceFilter(pom, reactor()));
    return {
      name: pom.key.replace(/^.*:/, ""),
      folder: pom.folder,
      file: pom.file,
      build: () => reactor().build,
      roots: isBundle(pom) ? bundleRootsOf(pom, this.repository.bounds) : rootsOf(pom),
      // Tycho also builds modules that have no pom.
      mayHaveOtherRoots: usesTycho(pom) || (pom.orphan !== undefined && this.repository.childFiles(pom).length === 0),
      encoding: encodingOf(pom),
      checkstyle: checkstyleOf(pom),
      formatterWidth: once(() => formatterWidthOf(pom)),
      generator: generatorOf(pom),
      javadoc: once(() => this.pluginOf(pom).options()),
      dependencies: onceEach((withTests) =>
        isBundle(pom) ? undefined : this.siblingsAmong(dependencies(withTests), reactor(), takesSources()),
      ),
      jars: onceEach((withTests) => this.jarsAmong(dependencies(withTests), reactor(), takesSources())),
      knowsClasspath: once(
        () => hasPlainClasspath(pom) && dependencies(false).every((it) => this.isAtHand(it, reactor())),
      ),
    };
  }

  private isAtHand(dependency: Dependency, reactor: Reactor): boolean {
    const sibling = this.siblingNamed(dependency.key, reactor);
    const pom = sibling ?? this.repository.pomOf(dependency);
    if (!pom || !hasPlainClasspath(pom)) return false;
    // A sibling is known by its sources, so a jar that holds more than those is not.
    if (sibling) return !dependency.classifier && !repacksJar(sibling) && generatorOf(sibling) === undefined;
    return this.repository.fileOf(dependency, "jar") !== undefined;
  }

  private pluginOf(pom: Pom): JavadocPlugin {
    return memo(this.plugins, pom, () => new JavadocPlugin(pom));
  }

  /** The reactor of the outermost pom that lists this file, itself or through others. */
  private reactorAround(file: string, parent?: Pom | null): Reactor | undefined {
    const above = this.disk.foldersToTop(path.dirname(file)).slice(1).reverse();
    const candidates = [...above.map((it) => path.join(it, "pom.xml")), ...(parent ? [parent.file] : [])];
    return firstOf(candidates, (candidate) => {
      const top =
        candidate.endsWith(".xml") && this.disk.exists(candidate) ? this.repository.pomAt(candidate) : undefined;
      const reactor = top && this.reactorFrom(top);
      return reactor?.files.has(file) ? reactor : undefined;
    });
  }

  private reactorOf(pom: Pom): Reactor {
    return this.reactorAround(pom.file, pom.parent) ?? this.reactorFrom(pom);
  }

  private reactorFrom(top: Pom): Reactor {
    return memo(this.reactors, top, () => {
      const files = new Set([top.file]);
      const members: Pom[] = [];
      for (const file of files) {
        const pom = this.repository.pomAt(file);
        if (pom) members.push(pom);
        for (const child of pom ? this.repository.childFiles(pom) : []) if (this.disk.exists(child)) files.add(child);
      }
      const poms = new Map(members.map((it) => [it.key, it]));
      const build: Build = {
        tool: "maven",
        folder: top.folder,
        modules: once(() => [...files].map((file) => this.moduleOf(file))),
        aggregate: once(() => this.aggregateOf(top, members)),
      };
      const reactor: Reactor = {
        top,
        files,
        poms,
        build,
        resolver: new DependencyResolver(this.repository, (key) => this.siblingNamed(key, reactor)),
      };
      return reactor;
    });
  }

  /** A module that its parent does not list, as an example may be, still finds the parent's modules. */
  private siblingNamed(key: string, { top, poms }: Reactor): Pom | undefined {
    const family = top.parent?.file.endsWith(".xml") ? this.reactorOf(top.parent).poms : undefined;
    return poms.get(key) ?? family?.get(key);
  }

  private aggregateOf(top: Pom, members: Pom[]): Sourced<boolean> {
    const run = firstOf(members, (it) => this.pluginOf(it).aggregateRun);
    // A parent that cannot be read may well make a javadoc jar, as those of Apache and Sonatype do.
    if (run && !top.orphan && !members.some((it) => this.pluginOf(it).hasRunPerModule))
      return sourced(true, { file: run.file, key: "the aggregate goal" });
    return sourced(false, { key: run ? "the build may also document each module alone" : "Maven's default" });
  }

  /** The aggregate goals take the sources of the top pom's dependencies, and of no module's. */
  private sourceFilter(pom: Pom, { top, build, resolver }: Reactor): (dependency: Dependency) => boolean {
    if (!build.aggregate().value) return this.pluginOf(pom).sourceFilter();
    const taken = resolver.resolve(top, true).filter(this.pluginOf(top).sourceFilter());
    return ({ key, isTestOnly }) => !isTestOnly && taken.some((it) => it.key === key);
  }

  private siblingsAmong(
    dependencies: Dependency[],
    reactor: Reactor,
    takesSources: (dependency: Dependency) => boolean,
  ): ModuleDependency[] | undefined {
    const hasUnreadPom = reactor.files.size > reactor.poms.size;
    if (hasUnreadPom || dependencies.some((it) => it.isDirect && /^:|:$/.test(it.key))) return undefined;
    return dependencies.flatMap((dependency) => {
      const pom = this.siblingNamed(dependency.key, reactor);
      return pom ? { module: this.moduleOf(pom.file), givesComments: takesSources(dependency) } : [];
    });
  }

  private jarsAmong(
    dependencies: Dependency[],
    reactor: Reactor,
    takesSources: (dependency: Dependency) => boolean,
  ): DependencyJar[] {
    const { repository } = this;
    return dependencies
      .filter(({ key }) => !this.siblingNamed(key, reactor))
      .map((it) => ({
        coordinates: `${it.key}:${it.version}`,
        classes: repository.fileOf(it, "jar"),
        sources: takesSources(it) ? repository.fileOf({ ...it, classifier: "sources" }, "jar") : undefined,
      }));
  }
}
