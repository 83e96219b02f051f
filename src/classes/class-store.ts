import path from "node:path";
import type { Disk } from "../io/disk.js";
import { entryPath, type ZipFile } from "../io/zip.js";

/** Class files by entry name, such as `java/util/Map$Entry.class`. */
export interface ClassStore {
  has(entry: string): boolean;
  /** The folder ends in a slash. */
  hasFolder(folder: string): boolean;
  read(entry: string): Buffer;
  pathOf(entry: string): string;
}

/**
 * The classes of a jar, a jmod or an Android archive.
 *
 * @throws InputError
 */
export function classesInZip(archive: ZipFile): ClassStore {
  const zip = /\.aar$/i.test(archive.path) && archive.has("classes.jar") ? archive.nested("classes.jar") : archive;
  const prefix = /\.jmod$/i.test(zip.path) ? "classes/" : "";
  let folders: Set<string> | undefined;
  const listFolders = () =>
    new Set(
      [...zip.names()]
        .filter((name) => name.endsWith(".class"))
        .map((name) => name.slice(0, name.lastIndexOf("/") + 1)),
    );
  return {
    has: (entry) => zip.has(prefix + entry),
    hasFolder: (folder) => (folders ??= listFolders()).has(prefix + folder),
    read: (entry) => zip.read(prefix + entry),
    pathOf: (entry) => entryPath(zip.path, prefix + entry),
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
