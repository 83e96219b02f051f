import path from "node:path";
import { memo } from "../../base/collections.js";
import { InputError, unlessRefused, UsageError } from "../../base/errors.js";
import type { DependencyJar } from "../../build/description.js";
import { classesInFolder, classesInZip, type ClassStore } from "../../classes/class-store.js";
import { holdsStubs } from "../../io/folders.js";
import { ZipFile } from "../../io/zip.js";
import { ClassContainer } from "./class-container.js";
import type { Container } from "../container.js";
import type { Loader } from "../loader.js";
import { LibraryFolder } from "./library-folder.js";
import { SourceArchive } from "./source-archive.js";

const ARCHIVE_NAME = /\.(?:jar|zip|jmod|aar|war)$/i;

/** Opens the archives and class folders that the user or the build names. */
export class Archives {
  private readonly found = new Map<string, Container | undefined>();

  constructor(private readonly loader: Loader) {}

  private zipAt(file: string): ZipFile {
    return new ZipFile(file, this.loader.disk.stat(file)?.size ?? 0);
  }

  private named(kind: string, file: string): ZipFile {
    try {
      return this.zipAt(file);
    } catch (error) {
      throw error instanceof InputError
        ? new UsageError(`Cannot use the ${kind} entry ${file}: ${error.message}.`)
        : error;
    }
  }

  /** @throws UsageError */
  namedSources(file: string): Container {
    return new SourceArchive(this.named("sourcepath", file), this.loader);
  }

  /**
   * As for javac, a file that is no archive by its name or its content is passed over.
   *
   * @throws UsageError
   */
  namedClasses(entry: string): Container[] {
    const { loader } = this;
    const isFolder = loader.disk.stat(entry)?.isDirectory();
    const zip = isFolder
      ? undefined
      : ARCHIVE_NAME.test(entry)
        ? this.named("classpath", entry)
        : unlessRefused(() => this.zipAt(entry));
    const open = () => (zip ? classesInZip(zip) : isFolder ? classesInFolder(entry, loader.disk) : undefined);
    const store = unlessRefused(open, (reason) => loader.skip(entry, reason));
    return store ? [new ClassContainer(store, { kind: "classes", path: entry }, loader)] : [];
  }

  /** A jar that the build names is not the user's mistake, so a corrupt one is only left out. */
  private ofBuild(file: string | undefined, wrap: (zip: ZipFile) => Container): Container[] {
    if (file === undefined) return [];
    const open = () =>
      unlessRefused(
        () => wrap(this.zipAt(file)),
        (reason) => this.loader.skip(file, reason),
      );
    const container = memo(this.found, file, open);
    return container ? [container] : [];
  }

  folderOfSources(folder: string, kind: "source" | "stub" = "source"): Container[] {
    const container = memo(this.found, `sources in ${folder}`, () => new LibraryFolder(folder, kind, this.loader));
    return container ? [container] : [];
  }

  /** The stubs in a folder that `--write-sourcepath` has written, or in one part of it. Undefined for any other path. */
  stubsAt(entry: string): Container[] | undefined {
    const { disk } = this.loader;
    if (holdsStubs(disk, path.dirname(entry))) return this.folderOfSources(entry, "stub");
    if (!holdsStubs(disk, entry)) return undefined;
    return disk.listWhole(entry).folders.flatMap((it) => this.folderOfSources(path.join(entry, it), "stub"));
  }

  sourcesOf({ sources }: DependencyJar): Container[] {
    return this.ofBuild(sources, (zip) => new SourceArchive(zip, this.loader));
  }

  /** A build's classpath may also name a pom, a native library, or a folder that it has had no need to make. */
  classesOf({ classes, coordinates }: DependencyJar): Container[] {
    const { loader } = this;
    const stats = classes === undefined ? undefined : loader.disk.stat(classes);
    if (classes === undefined || !stats) return [];
    const containerOf = (store: ClassStore) =>
      new ClassContainer(store, { kind: "classes", path: classes, coordinates }, loader);
    if (stats.isDirectory()) return [containerOf(classesInFolder(classes, loader.disk))];
    return ARCHIVE_NAME.test(classes) ? this.ofBuild(classes, (zip) => containerOf(classesInZip(zip))) : [];
  }
}
