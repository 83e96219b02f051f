import path from "node:path";
import { Disk, realPath, statOf } from "../io/disk.js";
import { mapSourced, type Sourced, sourced } from "./description.js";
import { javaRelease } from "./javadoc-flags.js";

/** The JDKs that `JAVA_HOME` and `PATH` lead to. */
export function jdkHomes(): string[] {
  const { JAVA_HOME, PATH = "" } = process.env;
  const launchers = PATH.split(path.delimiter)
    .flatMap((folder) => ["javadoc", "java", "javadoc.exe", "java.exe"].map((name) => path.join(folder, name)))
    .filter((file) => statOf(file)?.isFile());
  const homes = launchers.map((file) => path.resolve(realPath(file), "../.."));
  return [...new Set([...(JAVA_HOME ? [JAVA_HOME] : []), ...homes])];
}

/** The release of the JDK that a shell would run. Some builds of JDK 8 tell it only by their layout. */
export function installedRelease(): Sourced<number> | undefined {
  const [home] = jdkHomes();
  if (home === undefined) return undefined;
  const written = /^JAVA_VERSION="(.*)"/m.exec(new Disk().textOrNothing(path.join(home, "release")))?.[1];
  const version = written ?? (statOf(path.join(home, "lib", "tools.jar")) ? "8" : "");
  return mapSourced(sourced(version, { key: home }), javaRelease);
}

/** The `src.zip` of the first of these JDKs that has one. */
export function jdkSourcesIn(homes: readonly string[]): { file?: string; whyMissing: string } {
  const file = homes
    .flatMap((home) => ["lib/src.zip", "src.zip", "../src.zip"].map((name) => path.resolve(home, name)))
    .find((it) => statOf(it)?.isFile());
  const searched =
    homes.length > 0 ? `There is no src.zip in ${homes.join(" or ")}` : "Neither JAVA_HOME nor PATH leads to a JDK";
  const whyMissing =
    `${searched}. Install the sources (openjdk-<version>-source on Debian and Ubuntu, java-<version>-openjdk-src on ` +
    "Fedora), set JAVA_HOME to a JDK that has them, or name a src.zip on the sourcepath.";
  return { file, whyMissing };
}
