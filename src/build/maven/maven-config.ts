import { splitArguments } from "../javadoc-flags.js";

/** What `.mvn/maven.config` adds to every command line. */
export interface MavenFlags {
  file: string;
  properties: Record<string, string>;
  /** By id, whether `-P` turns a profile on or off. */
  profiles: Map<string, boolean>;
}

export function parseMavenConfig(file: string, text: string): MavenFlags {
  const line = text
    .replace(/^\s*#.*/gm, "")
    .replace(/(?<=^|\s)(?:-D|--define[=\s])\s*/g, "-D")
    .replace(/(?<=^|\s)(?:-P|--activate-profiles[=\s])\s*/g, "-P");
  const valuesOf = (flag: string) => splitArguments(line).flatMap((it) => (it.startsWith(flag) ? it.slice(2) : []));
  const properties = valuesOf("-D")
    .map((it) => it.split(/=(.*)/))
    .map(([name = "", value = "true"]) => [name, value] as const);
  const profiles = valuesOf("-P")
    .flatMap((it) => it.split(","))
    .map((it) => [it.replace(/^[-+!?]+/, ""), !/^[-!]/.test(it)] as const);
  return { file, properties: Object.fromEntries(properties), profiles: new Map(profiles) };
}
