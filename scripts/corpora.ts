// Real code to measure on. It is unpacked outside the checkout, and never committed.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { jdkHome } from "./jdk.js";

const WORK = path.join(os.tmpdir(), "javadoc-check-corpora");
export const CLI = path.resolve(import.meta.dirname, "../dist/cli.cjs");

export const LIBRARIES = {
  Guava: "com.google.guava:guava:33.4.8-jre",
  "Spring Core": "org.springframework:spring-core:7.1.0",
  "Jackson Databind": "com.fasterxml.jackson.core:jackson-databind:2.23.0",
};

export const jdkTool = (name: string, release = 25) => path.join(jdkHome(release), "bin", name);

/** A folder that `fill` makes once. */
export function prepared(name: string, fill: (folder: string) => void): string {
  const folder = path.join(WORK, name);
  if (fs.existsSync(folder)) return folder;
  fs.rmSync(`${folder}.part`, { recursive: true, force: true });
  fs.mkdirSync(`${folder}.part`, { recursive: true });
  fill(`${folder}.part`);
  fs.renameSync(`${folder}.part`, folder);
  return folder;
}

const unzip = (archive: string, cwd: string) => execFileSync(jdkTool("jar"), ["xf", archive], { cwd });
export const maven = (cwd: string, ...args: string[]) =>
  execFileSync("mvn", ["-q", "-B", ...args], { cwd, stdio: ["ignore", "ignore", "inherit"] });

export function jdkSources(): string {
  return prepared("jdk", (folder) => unzip(path.join(jdkHome(25), "lib", "src.zip"), folder));
}

export function librarySources(coordinates: string): string {
  return prepared(`${coordinates.replaceAll(":", "-")}-sources`, (folder) => {
    maven(folder, "dependency:copy", `-Dartifact=${coordinates}:jar:sources`, "-DoutputDirectory=.");
    const [jar = ""] = fs.readdirSync(folder);
    unzip(jar, folder);
    // Without these, javadoc reads the sources as plain packages and needs no module path.
    for (const name of [jar, "META-INF", "module-info.java"])
      fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  });
}

/** The jars of an artifact and of its dependencies. */
export function classpathOf(coordinates: string): string[] {
  const [group, artifact, version] = coordinates.split(":");
  const folder = prepared(`${artifact}-${version}-classpath`, (cwd) => {
    const dependency = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
    const identity =
      "<modelVersion>4.0.0</modelVersion><groupId>local</groupId><artifactId>fetch</artifactId><version>1</version>";
    fs.writeFileSync(
      path.join(cwd, "pom.xml"),
      `<project>${identity}<dependencies><dependency>${dependency}</dependency></dependencies></project>`,
    );
    maven(cwd, "dependency:build-classpath", "-Dmdep.outputFile=classpath.txt");
  });
  return fs.readFileSync(path.join(folder, "classpath.txt"), "utf8").split(path.delimiter);
}

export const dependenciesOf = (coordinates: string) => classpathOf(coordinates).slice(1).join(path.delimiter);

export function javaFiles(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".java") && !name.endsWith("module-info.java"))
    .sort()
    .map((name) => path.join(folder, name));
}

/** Java tools take long lists of files from an `@file`. */
export function argumentFile(files: string[]): string {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-")), "files");
  fs.writeFileSync(file, files.map((it) => JSON.stringify(it)).join("\n"));
  return `@${file}`;
}

export function markdownTable(head: string[], rows: (string | number)[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
