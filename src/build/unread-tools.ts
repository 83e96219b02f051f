import path from "node:path";
import type { Disk } from "../io/disk.js";

const TOOLS_BY_FILE = Object.entries({
  "build.xml": "Ant",
  "MODULE.bazel": "Bazel",
  "WORKSPACE.bazel": "Bazel",
  WORKSPACE: "Bazel",
  "BUILD.bazel": "Bazel",
  "build.sbt": "sbt",
  "build.mill": "Mill",
  "build.mill.yaml": "Mill",
  "build.sc": "Mill",
});

/** The outermost build file of a tool that we do not read, at or above a folder. */
export function unreadBuildAround(folder: string, disk: Disk): { file: string; tool: string } | undefined {
  return disk
    .foldersToTop(folder)
    .toReversed()
    .flatMap((above) => TOOLS_BY_FILE.map(([name, tool]) => ({ file: path.join(above, name), tool })))
    .find(({ file }) => disk.exists(file));
}

export function unreadBuildNotice({ file, tool }: { file: string; tool: string }): string {
  return (
    `${file} is not read, since ${tool} builds are not supported. Put what it tells javadoc into .checkrc: ` +
    "javadocVersion, doclint, failOnWarnings, breakIterator, visibility, tags and exclude."
  );
}
