// Adds to the JDK index what earlier releases had, from the signatures that javac keeps for `--release`.
import fs from "node:fs";
import { groupBy, memo } from "../src/base/collections.js";
import { readClassFile } from "../src/classes/class-file.js";
import { type IndexedType, JDK_INDEX_RELEASE, type Lifetime } from "../src/classes/jdk-index.js";
import { ZipFile } from "../src/io/zip.js";
import type { MemberSyntax, TypeSyntax } from "../src/java/declarations.js";

const OLDEST = 8;
const packageOf = (binaryName: string) => binaryName.slice(0, binaryName.lastIndexOf("."));
const keyOf = (member: MemberSyntax) =>
  JSON.stringify([member.name, "parameters" in member && member.parameters.map((it) => it.type)]);

/** For each type, its versions by release. An entry's folder lists its releases, each as one digit in base 36. */
function readVersions(file: string): Map<string, Map<number, TypeSyntax>> {
  const zip = new ZipFile(file, fs.statSync(file).size);
  const versions = new Map<string, Map<number, TypeSyntax>>();
  for (const entry of zip.names()) {
    const [, releases = "", name] = /^(\w+)\/[^/]+\/([\w/$]+)\.sig$/.exec(entry) ?? [];
    if (name === undefined) continue;
    const type = readClassFile(zip.read(entry));
    const byRelease = memo(versions, name.replaceAll("/", "."), () => new Map<number, TypeSyntax>());
    for (const digit of releases) byRelease.set(parseInt(digit, 36), type);
  }
  return versions;
}

function lifetimeOf(releases: number[], first: number): Lifetime {
  const [since, until] = [Math.min(...releases), Math.max(...releases)];
  return { since: since > first ? since : undefined, until: until < JDK_INDEX_RELEASE ? until : undefined };
}

export function addEarlierReleases(types: Map<string, IndexedType>, ctSym: string): void {
  const packages = new Set([...types.keys()].map(packageOf));
  const history = readVersions(ctSym);
  for (const [name, type] of types) if (!history.has(name)) type.since = JDK_INDEX_RELEASE;
  for (const [name, versions] of history) {
    const current = types.get(name);
    // The packages that left the JDK live on in libraries, which may have more in them.
    const isKept = name.startsWith("java.") || packages.has(packageOf(name));
    if (!isKept || current?.hiddenNames?.includes("*")) continue;
    if (current) versions.set(JDK_INDEX_RELEASE, current);
    const newestFirst = [...versions].sort(([a], [b]) => b - a);
    const releases = newestFirst.map(([release]) => release);
    // Outside `java.*`, a type may be older than its first entry.
    const first = name.startsWith("java.") ? OLDEST : Math.min(...releases);
    const sightings = newestFirst.flatMap(([release, type]) => type.members.map((member) => ({ release, member })));
    const members = [...groupBy(sightings, (it) => keyOf(it.member)).values()].map((seen) => ({
      ...seen[0]!.member,
      ...lifetimeOf(
        seen.map((it) => it.release),
        first,
      ),
    }));
    const memberTypeNames = [...new Set(newestFirst.flatMap(([, type]) => type.memberTypeNames ?? []))];
    types.set(name, { ...newestFirst[0]![1], members, memberTypeNames, ...lifetimeOf(releases, OLDEST) });
  }
}
