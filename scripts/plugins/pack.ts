// Builds the Maven and Gradle plugins, and writes them with the checker and Node into a Maven repository.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { reasonOf } from "../../src/base/errors.js";
import { PACKAGE_ROOT, packageVersion } from "../../src/base/installation.js";
import { checkerEntries } from "../release/checker-files.js";
import { namedPaths } from "../release/run.js";
import { nodeFromArchive, type PackedNode, runningNode } from "./node.js";
import { coordinatesOf, dependencyOn, type Entries, entriesUnder, Repository } from "./repository.js";

const POM = path.join(PACKAGE_ROOT, "integrations/pom.xml");
const MAVEN_COMPONENTS = ["InheritedDocs", "MavenServices"];

function fromPom(element: string): string {
  const value = new RegExp(`<${element}>(.*?)</`).exec(fs.readFileSync(POM, "utf8"))?.[1];
  if (value === undefined) throw new Error(`${POM} has no <${element}>.`);
  return value;
}

/** Returns the folder of the class files. */
function compilePlugins(scratch: string): string {
  const output = path.join(scratch, "target");
  const args = ["-B", "-q", "-f", POM, `-Drevision=${packageVersion()}`, `-DoutputFolder=${output}`, "process-classes"];
  const { status, error } =
    process.platform === "win32"
      ? spawnSync("cmd.exe", ["/c", "mvn", ...args], { stdio: "inherit" })
      : spawnSync("mvn", args, { stdio: "inherit" });
  if (error) throw new Error("The plugins are compiled with Maven and JDK 11 or later, and `mvn` is not on the PATH.");
  if (status !== 0) throw new Error("Maven could not compile the plugins.");
  return path.join(output, "classes");
}

function writeArtifacts(repository: Repository, classes: string, nodes: PackedNode[], nodeVersion: string): void {
  const [group, version] = [fromPom("groupId"), packageVersion()];
  const artifact = (name: string) => ({ group, name, version });
  const checker = artifact("javadoc-check");
  repository.addPom(checker, "jar");
  repository.addJar(checker, checkerEntries());
  // Node has a version of its own, so that a new release of the checker is a small download.
  const node = { ...artifact("javadoc-check-node"), version: nodeVersion };
  repository.addPom(node, "pom");
  for (const { platform, entries } of nodes) repository.addJar(node, entries, platform);

  const withLauncher = (own: RegExp): Entries => ({
    ...entriesUnder(classes, (name) => own.test(name) || name.includes("/launcher/")),
    "org/javadoccheck/launcher/artifacts.properties": Buffer.from(
      `checker=${coordinatesOf(checker)}\nnode=${coordinatesOf(node)}\n`,
    ),
  });
  const maven = artifact(fromPom("artifactId"));
  repository.addPom(maven, "maven-plugin", `<prerequisites><maven>${fromPom("oldestMaven")}</maven></prerequisites>`);
  repository.addJar(maven, {
    ...withLauncher(/\/maven\//),
    // Maven finds a jar's components through this list.
    "META-INF/sisu/javax.inject.Named": Buffer.from(
      MAVEN_COMPONENTS.map((it) => `org.javadoccheck.maven.${it}\n`).join(""),
    ),
  });
  const gradle = artifact("javadoc-check-gradle-plugin");
  repository.addPom(gradle, "jar");
  repository.addJar(gradle, {
    ...withLauncher(/\/gradle\//),
    [`META-INF/gradle-plugins/${group}.properties`]: Buffer.from(
      "implementation-class=org.javadoccheck.gradle.JavadocCheckPlugin\n",
    ),
  });
  // Gradle finds a plugin's jar by its id through this pom.
  repository.addPom(artifact(`${group}.gradle.plugin`), "pom", dependencyOn(gradle));
}

function pack(folder: string, archives: string[], scratch: string): void {
  const nodes = archives.length > 0 ? archives.map(nodeFromArchive) : [runningNode(scratch)];
  const [nodeVersion = "", other] = new Set(nodes.map((it) => it.version));
  if (other !== undefined)
    throw new Error(`The archives must be of one version, and not of ${nodeVersion} and ${other}.`);
  writeArtifacts(new Repository(folder), compilePlugins(scratch), nodes, nodeVersion);
  console.log(
    `Wrote both plugins to ${folder}, with Node ${nodeVersion} for ${nodes.map((it) => it.platform).join(", ")}.`,
  );
}

const [folder, ...archives] = namedPaths("npm run plugins -- FOLDER [Node's archives...]");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-plugins-"));
try {
  pack(folder, archives, scratch);
} catch (error) {
  console.error(reasonOf(error));
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true });
}
