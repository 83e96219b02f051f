import path from "node:path";
import { UsageError } from "../base/errors.js";
import { jdkHomes, jdkSourcesIn } from "../build/installed-jdk.js";
import { type Disk, relativePosix } from "../io/disk.js";
import { splitGlob } from "../io/globs.js";
import { micromatch } from "../io/micromatch.js";

function findJdkSources(): string {
  const found = jdkSourcesIn(jdkHomes());
  if (found.file === undefined)
    throw new UsageError(`The sourcepath entry "jdk" needs the JDK's src.zip. ${found.whyMissing}`);
  return found.file;
}

function expandGlob(pattern: string, base: string, disk: Disk): string[] {
  const { top, pattern: glob } = splitGlob(pattern, base);
  const matches = micromatch().matcher(glob, { dot: true });
  const depthLimit = glob.includes("**") ? Infinity : glob.split("/").length;
  const found: string[] = [];
  const visit = (folder: string, depth: number) => {
    const { files, folders, links } = disk.list(folder);
    for (const name of [...[...files].filter((file) => /\.(?:jar|zip|jmod|aar)$/i.test(file)).sort(), ...folders]) {
      if (matches(relativePosix(top, path.join(folder, name)))) found.push(path.join(folder, name));
    }
    for (const name of folders) if (depth < depthLimit && !links.has(name)) visit(path.join(folder, name), depth + 1);
  };
  visit(top, 1);
  return found;
}

/** Turns sourcepath or classpath entries into the absolute paths of folders and archives that exist. */
export function resolveEntries(
  kind: "sourcepath" | "classpath",
  entries: readonly string[],
  base: string,
  disk: Disk,
  notices: string[],
): string[] {
  return entries
    .flatMap((entry) => (disk.stat(path.resolve(base, entry)) ? entry : entry.split(path.delimiter)))
    .filter((entry) => entry !== "")
    .flatMap((entry) => {
      if (entry === "jdk" && kind === "sourcepath") return findJdkSources();
      const portable = entry.replaceAll("\\", "/");
      const literal = [entry, portable].map((it) => path.resolve(base, it)).find((it) => disk.stat(it));
      if (literal !== undefined) return literal;
      const isGlob = micromatch().scan(portable).isGlob;
      const matches = isGlob ? expandGlob(portable, base, disk) : [];
      if (matches.length > 0) return matches;
      const problem = `The ${kind} entry "${entry}" ${isGlob ? "matches no folder or archive" : "does not exist"}`;
      if (kind === "sourcepath" || !isGlob) throw new UsageError(`${problem}.`);
      notices.push(`${problem}, and is passed over as javac does.`);
      return [];
    });
}
