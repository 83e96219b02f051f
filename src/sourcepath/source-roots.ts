import path from "node:path";
import { addIfNew } from "../base/collections.js";
import { realPath } from "../io/disk.js";
import { isBuildOutput, isToolFolder, javaFilesIn, STUBS_MARK } from "../io/folders.js";
import type { Loader } from "./loader.js";

/** Ends the search when the project root is really a home folder or a whole disk. */
const MOST_FOLDERS = 50_000;

/** The folder where a package's path starts, or undefined if the file does not stand in its package's folder. */
export function rootOf(folder: string, packageName: string): string | undefined {
  if (packageName === "") return folder;
  const suffix = path.sep + packageName.replaceAll(".", path.sep);
  return folder.endsWith(suffix) ? path.resolve(folder.slice(0, 1 - suffix.length)) : undefined;
}

/**
 * Finds a file that stands for each source root under a folder. One package line reveals a root, so the search
 * reads few files and stays out of the package trees.
 */
export function sampleSourceFiles(top: string, loader: Loader): string[] {
  const { disk } = loader;
  const samples: string[] = [];
  const linkTargets = new Set([realPath(top)]);
  let budget = MOST_FOLDERS;

  /** Returns the root that this folder is a package of, if it is one. */
  function visit(folder: string, inOutput: boolean): string | undefined {
    const listing = disk.list(folder);
    if (listing.files.has(STUBS_MARK)) return undefined;
    const files = javaFilesIn(disk, folder);
    if (listing.files.has("module-info.java")) {
      samples.push(path.join(folder, "module-info.java"));
      if (files.length === 1 && folder !== top) return undefined;
    }
    const [first] = files.filter((file) => !file.endsWith("module-info.java"));
    if (first !== undefined && !inOutput) {
      const root = rootOf(folder, loader.packageOf(first));
      const isPackage = root !== undefined && root !== folder;
      // Files outside their package's folder may each be of another package.
      for (const file of isPackage ? [first] : files) samples.push(file);
      if (isPackage) return root;
    }
    for (const name of listing.folders) {
      const child = path.join(folder, name);
      if (isToolFolder(name) || (inOutput && !name.startsWith("generated")) || budget-- <= 0) continue;
      if (listing.links.has(name) && !addIfNew(linkTargets, realPath(child))) continue;
      const root = visit(child, isBuildOutput(name, listing));
      if (root !== undefined && root.length < folder.length) return root;
    }
    return undefined;
  }

  visit(top, false);
  return samples;
}
