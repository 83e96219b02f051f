import path from "node:path";
import { compareText, memo } from "../base/collections.js";
import { InputError, unlessRefused, UsageError } from "../base/errors.js";
import type { Maven, MavenModule } from "../build/maven/maven.js";
import { classesInFolder, classesInZip } from "../classes/class-store.js";
import { ZipFile } from "../io/zip.js";
import { ClassContainer } from "./class-container.js";
import type { Container } from "./container.js";
import { JdkContainer } from "./jdk-container.js";
import type { Loader } from "./loader.js";
import { SourceArchive } from "./source-archive.js";
import { SourceFolder } from "./source-folder.js";
import { isTestFolder, rootOf, sampleSourceFiles } from "./source-roots.js";

export interface LayoutOptions {
  projectRoot: string;
  /** The files to be checked. */
  files: readonly string[];
  /** Absolute paths that exist. */
  sourcepath: readonly string[];
  classpath: readonly string[];
}

export interface SearchPath {
  near: Container[];
  /** Searched last, and opened only then. */
  dependencies: () => Container[];
}

function sharedDepth(a: string, b: string): number {
  const [first, second] = [a.split(path.sep), b.split(path.sep)];
  const depth = first.findIndex((segment, index) => segment !== second[index]);
  return depth < 0 ? first.length : depth;
}

let jdk: JdkContainer | undefined;

/** Knows where a project's types are, and in which order each source root sees them. */
export class Layout {
  private readonly roots = new Map<string, SourceFolder>();
  private readonly projectRoots = new Set<SourceFolder>();
  private readonly sourcepath: Container[];
  private readonly classpath: Container[];
  private readonly archives = new Map<string, Container | undefined>();
  private readonly modules = new Set<MavenModule>();
  private readonly testRoots = new Map<SourceFolder, boolean>();

  constructor(
    private readonly options: LayoutOptions,
    private readonly loader: Loader,
    private readonly maven: Maven,
  ) {
    const { disk } = loader;
    const isFolder = (entry: string) => disk.stat(entry)?.isDirectory() ?? false;
    for (const file of [...options.files, ...sampleSourceFiles(options.projectRoot, loader)])
      this.projectRoots.add(this.rootOf(file));
    for (const file of loader.overlayOnlyFiles) {
      const root = this.rootOf(file);
      // Its folder may be gone too.
      root.addStrayFolder(loader.packageOf(file), path.dirname(file));
      this.projectRoots.add(root);
    }
    for (const folder of new Set(options.files.map((file) => path.dirname(file)))) this.addModulesAround(folder);
    this.sourcepath = options.sourcepath.flatMap<Container>((entry) =>
      isFolder(entry) ? this.rootsUnder(entry) : new SourceArchive(this.openNamed("sourcepath", entry), loader),
    );
    this.classpath = options.classpath.map((entry) => {
      const store = isFolder(entry) ? classesInFolder(entry, disk) : classesInZip(this.openNamed("classpath", entry));
      return new ClassContainer(store, { kind: "classes", path: entry }, loader);
    });
  }

  /** The root of a source file. A file outside its package's folder makes that folder a root. */
  rootOf(file: string): SourceFolder {
    const folder = path.dirname(file);
    const packageName = path.basename(file) === "module-info.java" ? "" : this.loader.packageOf(file);
    const conventional = rootOf(folder, packageName);
    const root = this.rootAt(conventional ?? folder);
    if (conventional === undefined) root.addStrayFolder(packageName, folder);
    return root;
  }

  private rootAt(folder: string): SourceFolder {
    return memo(this.roots, folder, () => new SourceFolder(folder, this.loader));
  }

  private rootsUnder(folder: string): SourceFolder[] {
    return [
      ...new Set([this.rootAt(folder), ...sampleSourceFiles(folder, this.loader).map((file) => this.rootOf(file))]),
    ];
  }

  /** Poms may name folders that the search for roots does not reach: in build output, or outside the project root. */
  private addModulesAround(folder: string): void {
    const own = this.maven.moduleOf(folder);
    if (!own || this.modules.has(own)) return;
    for (const module of [own, ...this.maven.siblingsOf(own)]) {
      this.modules.add(module);
      for (const named of [...module.mainFolders, ...module.testFolders, ...module.javadocFolders]) {
        if (this.loader.disk.stat(named)?.isDirectory()) this.projectRoots.add(this.rootAt(named));
      }
    }
  }

  private openZip(file: string): ZipFile {
    return new ZipFile(file, this.loader.disk.stat(file)?.size ?? 0);
  }

  private openNamed(kind: string, file: string): ZipFile {
    try {
      return this.openZip(file);
    } catch (error) {
      throw error instanceof InputError
        ? new UsageError(`Cannot use the ${kind} entry ${file}: ${error.message}.`)
        : error;
    }
  }

  /** A jar that the build names is not the user's mistake, so a corrupt one is only left out. */
  private openFound(file: string | undefined, wrap: (zip: ZipFile) => Container): Container[] {
    if (file === undefined) return [];
    const container = memo(this.archives, file, () =>
      unlessRefused(
        () => wrap(this.openZip(file)),
        (reason) => this.loader.skip(file, reason),
      ),
    );
    return container ? [container] : [];
  }

  private isTest(root: SourceFolder): boolean {
    return memo(this.testRoots, root, () => {
      const names = (pick: (module: MavenModule) => string[]) =>
        [...this.modules].some((it) => pick(it).includes(root.path));
      if (names((module) => module.mainFolders)) return false;
      return names((module) => module.testFolders) || isTestFolder(this.options.projectRoot, root.path);
    });
  }

  /** The roots of the project itself, as opposed to those of the sourcepath. */
  get ownRoots(): SourceFolder[] {
    return [...this.projectRoots];
  }

  /** Where a root looks for types: sources before signatures, the nearest root first, and tests only from tests. */
  searchPath(from: SourceFolder): SearchPath {
    const seesTests = this.isTest(from);
    const nearness = (root: SourceFolder) => sharedDepth(root.path, from.path);
    const others = this.ownRoots
      .filter((root) => root !== from && (seesTests || !this.isTest(root)))
      .sort((a, b) => nearness(b) - nearness(a) || compareText(a.path, b.path));
    const { loader, maven } = this;
    const jars = () => {
      const module = [...this.modules].find((it) => it.mainFolders.includes(from.path)) ?? maven.moduleOf(from.path);
      return module ? maven.dependencyJars(module).filter((jar) => seesTests || !jar.isTestOnly) : [];
    };
    const dependencies = () => [
      ...jars().flatMap(({ sources }) => this.openFound(sources, (zip) => new SourceArchive(zip, loader))),
      ...this.classpath,
      ...jars().flatMap(({ classes, coordinates }) =>
        this.openFound(
          classes,
          (zip) => new ClassContainer(classesInZip(zip), { kind: "classes", path: zip.path, coordinates }, loader),
        ),
      ),
    ];
    return { near: [...new Set([from, ...others, ...this.sourcepath]), (jdk ??= new JdkContainer())], dependencies };
  }
}
