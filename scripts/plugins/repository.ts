// Writes artifacts in the layout of a Maven repository.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";

/** A jar's files by their names. */
export type Entries = Record<string, Uint8Array>;

export interface Coordinates {
  group: string;
  name: string;
  version: string;
}

export const coordinatesOf = ({ group, name, version }: Coordinates): string => `${group}:${name}:${version}`;

const asXml = ({ group, name, version }: Coordinates) =>
  `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;

export const dependencyOn = (other: Coordinates): string =>
  `<dependencies><dependency>${asXml(other)}</dependency></dependencies>`;

/** The files under a folder, with forward slashes in their names. */
export function entriesUnder(folder: string, isWanted: (name: string) => boolean): Entries {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((it) => it.replaceAll(path.sep, "/"));
  const files = names.sort().filter((it) => isWanted(it) && fs.statSync(path.join(folder, it)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

export class Repository {
  constructor(private readonly folder: string) {}

  private write({ group, name, version }: Coordinates, suffix: string, content: Uint8Array | string): void {
    const file = path.join(this.folder, ...group.split("."), name, version, `${name}-${version}${suffix}`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    fs.writeFileSync(`${file}.sha1`, createHash("sha1").update(content).digest("hex"));
  }

  addPom(artifact: Coordinates, packaging: string, more = ""): void {
    const lines = ["<modelVersion>4.0.0</modelVersion>", asXml(artifact), `<packaging>${packaging}</packaging>`, more];
    const body = lines.filter(Boolean).join("\n  ");
    this.write(artifact, ".pom", `<project xmlns="http://maven.apache.org/POM/4.0.0">\n  ${body}\n</project>\n`);
  }

  /** The date is fixed, so that the same files give the same jar. */
  addJar(artifact: Coordinates, entries: Entries, classifier?: string): void {
    const jar = zipSync(entries, { mtime: new Date(2000, 0, 1) });
    this.write(artifact, classifier === undefined ? ".jar" : `-${classifier}.jar`, jar);
  }
}
