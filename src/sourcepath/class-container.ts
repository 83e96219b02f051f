import path from "node:path";
import { memo } from "../collections.js";
import { unlessRefused } from "../errors.js";
import type { TypeSyntax } from "../java/declarations.js";
import { readClassFile } from "./class-file.js";
import { type Container, entryPath, type Library, type LoadedUnit, packagePath } from "./container.js";
import type { Disk } from "./disk.js";
import type { Loader } from "./loader.js";
import type { ZipFile } from "./zip.js";

/** Class files by entry name, such as `java/util/Map$Entry.class`. */
export interface ClassStore {
  has(entry: string): boolean;
  /** The folder ends in a slash. */
  hasFolder(folder: string): boolean;
  read(entry: string): Buffer;
  pathOf(entry: string): string;
}

export function classesInZip(zip: ZipFile): ClassStore {
  let folders: Set<string> | undefined;
  const listFolders = () =>
    new Set(
      [...zip.names()]
        .filter((name) => name.endsWith(".class"))
        .map((name) => name.slice(0, name.lastIndexOf("/") + 1)),
    );
  return {
    has: (entry) => zip.has(entry),
    hasFolder: (folder) => (folders ??= listFolders()).has(folder),
    read: (entry) => zip.read(entry),
    pathOf: (entry) => entryPath(zip.path, entry),
  };
}

export function classesInFolder(root: string, disk: Disk): ClassStore {
  const pathOf = (entry: string) => path.join(root, entry);
  return {
    has: (entry) => disk.list(path.dirname(pathOf(entry))).files.has(path.basename(entry)),
    hasFolder: (folder) => [...disk.list(pathOf(folder)).files].some((name) => name.endsWith(".class")),
    read: (entry) => disk.read(pathOf(entry)),
    pathOf,
  };
}

export function signatureUnit(file: string, packageName: string, type: TypeSyntax, library: Library): LoadedUnit {
  return { path: file, library, syntax: { packageName, imports: [], types: [type], directives: [] } };
}

/** A jar or folder on the classpath. */
export class ClassContainer implements Container {
  readonly holdsClassFiles = true;
  private readonly units = new Map<string, LoadedUnit | undefined>();

  constructor(
    private readonly store: ClassStore,
    private readonly library: Library,
    private readonly loader: Loader,
  ) {}

  find(packageName: string, name: string): LoadedUnit | undefined {
    const entry = packagePath(packageName, `${name}.class`);
    if (!this.store.has(entry)) return undefined;
    return memo(this.units, entry, () =>
      unlessRefused(
        () => signatureUnit(this.store.pathOf(entry), packageName, readClassFile(this.store.read(entry)), this.library),
        (reason) => this.loader.skip(this.store.pathOf(entry), reason, name),
      ),
    );
  }

  hasPackage(packageName: string): boolean {
    return this.store.hasFolder(packagePath(packageName));
  }
}
