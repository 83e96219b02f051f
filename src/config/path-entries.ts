import path from "node:path";
import { UsageError } from "../base/errors.js";
import { type Disk, realPath, relativePosix, statOf } from "../io/disk.js";
import { splitGlob } from "../io/globs.js";
import { micromatch } from "../io/micromatch.js";

/** The JDK's `src.zip`, found through `JAVA_HOME` or `PATH`. */
function findJdkSources(): string {
  const { JAVA_HOME, PATH = "" } = process.env;
  const launchers = PATH.split(path.delimiter)
    .flatMap((folder) => ["javadoc", "java", "javadoc.exe", "java.exe"].map((name) => path.join(folder, name)))
    .filter((file) => statOf(file)?.isFile());
  const homes = [
    ...new Set([...(JAVA_HOME ? [JAVA_HOME] : []), ...launchers.map((file) => path.resolve(realPath(file), "../.."))]),
  ];
  const found = homes
    .flatMap((home) => ["lib/src.zip", "src.zip", "../src.zip"].map((name) => path.resolve(home, name)))
    .find((file) => statOf(file)?.isFile());
  if (found !== undefined) return found;
  const searched =
    homes.length > 0 ? `There is no src.zip in ${homes.join(" or ")}` : "Neither JAVA_HOME nor PATH leads to a JDK";
  throw new UsageError(
    `The sourcepath entry "jdk" needs the JDK's src.zip. ${searched}. Install the sources (openjdk-<version>-source on ` +
      "Debian and Ubuntu, java-<version>-openjdk-src on Fedora), set JAVA_HOME to a JDK that has them, or name a src.zip.",
  );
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
