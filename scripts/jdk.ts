import fs from "node:fs";
import path from "node:path";

const USUAL_FOLDERS = ["/usr/lib/jvm", "/Library/Java/JavaVirtualMachines"];

function releaseOf(home: string): number | undefined {
  const file = path.join(home, "release");
  return fs.existsSync(file)
    ? Number(/JAVA_VERSION="(?:1\.)?(\d+)/.exec(fs.readFileSync(file, "utf8"))?.[1])
    : undefined;
}

/** A JDK of the given release: `JDK25_HOME` and the like, else `JAVA_HOME`, else one in the usual folders. */
export function jdkHome(release: number): string {
  const installed = USUAL_FOLDERS.filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .flatMap((home) => [home, path.join(home, "Contents", "Home")]);
  const candidates = [process.env.JAVA_HOME, ...installed];
  const home =
    process.env[`JDK${release}_HOME`] ?? candidates.find((it) => it !== undefined && releaseOf(it) === release);
  if (home === undefined) throw new Error(`No JDK ${release} found. Set JDK${release}_HOME.`);
  return home;
}
