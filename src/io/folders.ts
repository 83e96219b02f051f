import path from "node:path";
import type { Disk, Listing } from "./disk.js";

const BUILD_FILES = [
  "pom.xml",
  "build.gradle",
  "build.gradle.kts",
  "settings.gradle",
  "settings.gradle.kts",
  "build.xml",
];
const OUTPUT_FOLDERS = new Set(["target", "build", "out"]);

/** A folder named `build` or `target` may as well be a package, so its neighbours decide. */
export function isBuildOutput(name: string, parent: Listing): boolean {
  return (
    OUTPUT_FOLDERS.has(name) && (parent.folders.includes("src") || BUILD_FILES.some((file) => parent.files.has(file)))
  );
}

/** Whether a source root that a build declares is one that the build itself fills. The path starts at its module. */
export const isOutputRoot = (relative: string): boolean =>
  /generated/.test(relative) || OUTPUT_FOLDERS.has(relative.split("/").find((it) => it !== "..") ?? "");

export function isToolFolder(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

export function javaFilesIn(disk: Disk, folder: string): string[] {
  return [...disk.list(folder).files]
    .filter((name) => name.endsWith(".java"))
    .sort()
    .map((name) => path.join(folder, name));
}
