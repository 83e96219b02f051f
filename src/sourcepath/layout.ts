import path from "node:path";
import { compareText, memo } from "../base/collections.js";
import type { Builds } from "../build/builds.js";
import { DATA_FOLDER, isTestRoot } from "../build/conventions.js";
import type { BuildModule, Sourced } from "../build/description.js";
import type { BuildFacts } from "../build/facts/schema.js";
import { type Choices, isWholeTreeRun, type JavadocRun, javadocRunOf } from "../build/javadoc-run.js";
import { type Place, Places } from "../build/places.js";
import { isInside, relativePosix, sharedDepth } from "../io/disk.js";
import { isOutputRoot, isOverview, packageFolderOf } from "../io/folders.js";
import { Archives } from "./libraries/archives.js";
import type { Container, Library } from "./container.js";
import { JdkContainer } from "./libraries/jdk-container.js";
import type { Loader } from "./loader.js";
import { SourceFolder } from "./source-folder.js";
import { rootOf, sampleSourceFiles } from "./source-roots.js";

export interface LayoutOptions {
  projectRoot: string;
  /** The files to be checked. */
  files: readonly string[];
  /** The working folder, and the folders that the user named. */
  anchors: readonly string[];
  isUntrusted: boolean;
  /** Absolute paths that exist. */
  sourcepath: readonly string[];
  classpath: readonly string[];
  /** Brings in generated and data files. */
  include?: { globs: readonly string[]; folder: string };
  choices: Choices;
  buildFacts?: BuildFacts;
  /** Whether to leave out what `--write-sourcepath` has written, as it does itself. */
  ignoresStubs?: boolean;
}

export interface SearchPath {
  near: Container[];
  /** Those of `near` that javadoc has only as class files. */
  commentless: ReadonlySet<Container>;
  /** Searched last, and opened only then. */
  dependencies: () => Container[];
}

const pathsIn = ({ folder }: BuildModule, entries: Sourced<string>[]) =>
  entries.map((it) => path.resolve(folder, it.value));

/** Knows where a project's types are, and in which order each source root sees them. */
export class Layout {
  private readonly roots = new Map<string, SourceFolder>();
  private readonly rootsByFolder = new Map<string, Map<string, SourceFolder>>();
  /** Those of the files to be checked. */
  private readonly namedRoots = new Set<SourceFolder>();
  private readonly sampled = new Map<string, SourceFolder[]>();
  private readonly moduleRoots = new Map<BuildModule, SourceFolder[]>();
  private allRoots?: SourceFolder[];
  private readonly sourcepath: Container[];
  private readonly classpath: Container[];
  readonly archives: Archives;
  private readonly places: Places;
  private readonly runs = new Map<BuildModule, JavadocRun>();
  private readonly testRoots = new Map<SourceFolder, boolean>();

  constructor(
    private readonly options: LayoutOptions,
    private readonly loader: Loader,
    private readonly builds: Builds,
  ) {
    this.places = new Places(builds);
    this.archives = new Archives(loader);
    for (const file of options.files) this.namedRoots.add(this.rootOf(file));
    this.sourcepath = options.sourcepath.flatMap<Container>((entry) =>
      loader.disk.stat(entry)?.isDirectory()
        ? (this.stubsAt(entry) ?? [this.rootAt(entry), ...this.rootsUnder(entry)])
        : this.archives.namedSources(entry),
    );
    this.classpath = options.classpath.flatMap((entry) => this.archives.namedClasses(entry));
  }

  /** The root of a source file. A file outside its package's folder makes that folder a root. */
  rootOf(file: string): SourceFolder {
    if (isOverview(file)) return this.rootAt(path.join(file, "../../java"));
    const folder = packageFolderOf(file);
    const packageName = file.endsWith(`${path.sep}module-info.java`) ? "" : this.loader.packageOf(file);
    return memo(
      memo(this.rootsByFolder, folder, () => new Map<string, SourceFolder>()),
      packageName,
      () => {
        const conventional = rootOf(folder, packageName);
        const root = this.rootAt(conventional ?? folder);
        if (conventional === undefined) root.addStrayFolder(packageName, folder);
        return root;
      },
    );
  }

  rootAt(folder: string): SourceFolder {
    return memo(this.roots, folder, () => new SourceFolder(folder, this.loader));
  }

  private rootsUnder(folder: string): SourceFolder[] {
    return memo(this.sampled, folder, () => [
      ...new Set(sampleSourceFiles(folder, this.loader).map((file) => this.rootOf(file))),
    ]);
  }

  private stubsAt(entry: string): Container[] | undefined {
    const stubs = this.archives.stubsAt(entry);
    return stubs && this.options.ignoresStubs ? [] : stubs;
  }

  /** The source roots that a build puts on javadoc's sourcepath. */
  foldersOnSourcepath(module: BuildModule): string[] {
    const entries = pathsIn(module, module.javadoc().sourcepath);
    return entries.filter((it) => !this.loader.disk.stat(it)?.isFile() && !this.stubsAt(it));
  }

  /** The stubs, patches and source jars that a build's options give javadoc. */
  private librarySourcesOf(module: BuildModule): Container[] {
    const { sourcepath, patches, argumentFiles } = module.javadoc();
    const { archives, loader } = this;
    const sourceJar = (sources: string) => (loader.disk.stat(sources)?.isFile() ? archives.sourcesOf({ sources }) : []);
    return [
      ...pathsIn(module, argumentFiles).flatMap((it) => this.stubsAt(path.dirname(it)) ?? []),
      ...pathsIn(module, patches).flatMap((it) => this.stubsAt(it) ?? archives.folderOfSources(it)),
      ...pathsIn(module, sourcepath).flatMap((it) => this.stubsAt(it) ?? sourceJar(it)),
    ];
  }

  /** A build may name folders that the search for roots does not reach: in build output, or outside the project root. */
  private rootsNamedBy(module: BuildModule): SourceFolder[] {
    const named = [...module.roots.map((it) => it.value.folder), ...this.foldersOnSourcepath(module)];
    return named.filter((it) => this.loader.disk.stat(it)?.isDirectory()).map((it) => this.rootAt(it));
  }

  /** The roots of the project itself, as opposed to those of the sourcepath. Finding them reads the whole build. */
  get ownRoots(): SourceFolder[] {
    if (this.allRoots) return this.allRoots;
    const modules = [...this.namedRoots]
      .map((it) => this.builds.moduleOf(it.path))
      .filter((it) => it.file !== undefined);
    const declared = [...new Set(modules.map((it) => it.build()))]
      .flatMap((it) => it.modules())
      .flatMap((it) => this.rootsNamedBy(it));
    return (this.allRoots = [
      ...new Set([...this.namedRoots, ...this.rootsUnder(this.options.projectRoot), ...declared]),
    ]);
  }

  rootsOf(module: BuildModule): SourceFolder[] {
    return memo(this.moduleRoots, module, () => {
      const { folder, file, isReported } = module;
      const found = () => (isReported ? [] : this.rootsUnder(folder));
      const nearby = () => [...this.namedRoots, ...found()].filter((it) => isInside(folder, it.path));
      // A build file above the project may have a whole disk below it.
      const isBounded =
        file !== undefined &&
        (isInside(this.options.projectRoot, folder) || !isInside(folder, this.options.projectRoot));
      const candidates = isBounded ? [...nearby(), ...this.rootsNamedBy(module)] : this.ownRoots;
      return [...new Set(candidates)].filter((it) => this.placeOfRoot(it).module === module);
    });
  }

  placeOf(file: string): Place {
    const root = this.rootOf(file).path;
    return this.places.of(isOverview(file) ? root : path.dirname(file), root);
  }

  placeOfRoot(root: SourceFolder): Place {
    return this.places.of(root.path, root.path);
  }

  runOf(module: BuildModule): JavadocRun {
    return memo(this.runs, module, () => javadocRunOf(module, this.options.choices, this.builds.unreadBuildOf(module)));
  }

  isOnSourcepath(container: Container): boolean {
    return this.sourcepath.includes(container);
  }

  /** What stands for a root's sources in a javadoc run that has only its classes. */
  libraryOf(root: SourceFolder): Library {
    const { module } = this.placeOfRoot(root);
    return { kind: "module", name: module.name, tool: module.build().tool };
  }

  /** Whether a root holds tests or other code that main sources cannot see. */
  isTest(root: SourceFolder): boolean {
    return memo(this.testRoots, root, () => {
      const { kind, module } = this.placeOfRoot(root);
      if (this.options.choices.scope === "build") return kind !== "main" && kind !== "undocumented";
      const declared = module.file === undefined ? undefined : module.roots.find((it) => it.value.folder === root.path);
      return declared ? declared.value.kind === "test" : isTestRoot(relativePosix(this.options.projectRoot, root.path));
    });
  }

  /** The other roots that a root sees, the first to search first, each with whether its comments are at hand. */
  private neighboursOf(from: SourceFolder): Map<SourceFolder, boolean> {
    const { choices, projectRoot } = this.options;
    const seesTests = this.isTest(from);
    const neighbours = new Map<SourceFolder, boolean>();
    const nearness = (root: SourceFolder) => sharedDepth(root.path, from.path);
    const isData = (root: SourceFolder) =>
      choices.scope === "build" && this.builds.markerOn(root.path, DATA_FOLDER) !== undefined;
    const add = (roots: SourceFolder[], hasComments: boolean) => {
      const visible = roots.filter((it) => (seesTests ? !isData(it) : !this.isTest(it)));
      for (const root of visible.sort((a, b) => nearness(b) - nearness(a) || compareText(a.path, b.path)))
        memo(neighbours, root, () => hasComments);
    };
    if (isWholeTreeRun(choices)) {
      add(this.ownRoots, true);
      return neighbours;
    }
    const { module } = this.placeOfRoot(from);
    const isOneRun = seesTests || this.runOf(module).aggregate.value;
    const dependencies = module.dependencies(seesTests);
    add(this.rootsOf(module), true);
    for (const folder of this.foldersOnSourcepath(module)) neighbours.set(this.rootAt(folder), true);
    for (const { module: other, givesComments } of dependencies ?? [])
      add(this.rootsOf(other), isOneRun || givesComments);
    // Tests take fixtures from other modules in many ways that we do not read.
    if (seesTests && dependencies) add([...this.namedRoots, ...this.rootsUnder(projectRoot)], true);
    else if (isOneRun || !dependencies) add(this.ownRoots, isOneRun);
    return neighbours;
  }

  /** Where a root looks for types: sources before signatures, its own module first, and tests only from tests. */
  searchPath(from: SourceFolder): SearchPath {
    const { module } = this.placeOfRoot(from);
    const neighbours = [...this.neighboursOf(from)];
    const withComments = new Set([
      from,
      ...neighbours.filter(([, hasComments]) => hasComments).map(([root]) => root),
      ...this.sourcepath,
      ...this.librarySourcesOf(module),
    ]);
    const commentless = new Set(neighbours.map(([root]) => root).filter((it) => !withComments.has(it)));
    const jars = () => module.jars(this.isTest(from));
    return {
      near: [...new Set([...withComments, ...commentless]), JdkContainer.of(this.runOf(module).jdkApi.value)],
      commentless,
      dependencies: () => [
        ...jars().flatMap((jar) => this.archives.sourcesOf(jar)),
        ...this.classpath,
        ...jars().flatMap((jar) => this.archives.classesOf(jar)),
      ],
    };
  }

  /** Whether a module has a generator whose input we cannot read, and which has not run. */
  awaitsGenerator(root: SourceFolder): boolean {
    const { module } = this.placeOfRoot(root);
    if (module.isReported) return false;
    const isMissing = ({ value }: BuildModule["roots"][number]) =>
      value.kind === "main" &&
      isOutputRoot(relativePosix(module.folder, value.folder)) &&
      !this.loader.disk.exists(value.folder);
    if (module.roots.some(isMissing)) return root.generatorInputs.folders.length === 0;
    const hasRun = () => this.rootsOf(module).some((it) => this.placeOfRoot(it).isGenerated);
    return module.generator !== undefined && root.generatorInputs.folders.length === 0 && !hasRun();
  }
}
