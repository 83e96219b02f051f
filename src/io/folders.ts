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
/** From the folder of its module. */
export const OVERVIEW = "src/main/javadoc/overview.html";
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

/** Marks a folder that `--write-sourcepath` has written, and lists its files. */
export const STUBS_MARK = "written-by-javadoc-check.txt";

export const holdsStubs = (disk: Disk, folder: string): boolean => disk.exists(path.join(folder, STUBS_MARK));

export function javaFilesIn(disk: Disk, folder: string): string[] {
  return [...disk.list(folder).files]
    .filter((name) => name.endsWith(".java"))
    .sort()
    .map((name) => path.join(folder, name));
}

export const isDocFile = (file: string): boolean => /[\\/]doc-files[\\/].*\.html?$/s.test(file);

/** Maven passes this page to javadoc implicitly. */
export const isOverview = (file: string): boolean => /[\\/]src[\\/]main[\\/]javadoc[\\/]overview\.html$/.test(file);

/** Whether javadoc may read a file as a doc comment: `package.html`, the overview, or a page in `doc-files`. */
export const isJavadocHtml = (file: string): boolean =>
  !file.endsWith(".java") && (path.basename(file) === "package.html" || isOverview(file) || isDocFile(file));

export const isCheckable = (file: string): boolean => file.endsWith(".java") || isJavadocHtml(file);

/** The folder of the package that a file belongs to. */
export const packageFolderOf = (file: string): string =>
  isDocFile(file) ? file.replace(/[\\/]doc-files[\\/].*$/s, "") : path.dirname(file);

/** A page without Java files beside it belongs to a web site, or to javadoc's output. */
export const isStrayHtml = (disk: Disk, file: string): boolean =>
  isJavadocHtml(file) && !isOverview(file) && javaFilesIn(disk, packageFolderOf(file)).length === 0;
