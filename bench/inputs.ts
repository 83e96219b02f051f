// Projects with a build, put together outside the checkout.
import fs from "node:fs";
import path from "node:path";
import { jdkSources, librarySources, maven, prepared } from "../scripts/corpora.js";
import { SCRATCH } from "./measure.js";

const COMMONS_LANG = "org.apache.commons:commons-lang3:3.20.0";
/** Each depends on the one before it. */
const JDK_MODULES = ["java.base", "java.xml", "java.logging", "java.naming", "java.desktop", "java.sql"];

const coordinates = (name: string) => `<groupId>g</groupId><artifactId>${name}</artifactId><version>1</version>`;
const pom = (name: string, content: string) => `<project>${coordinates(name)}${content}</project>`;
const dependsOn = (name: string) => `<dependencies><dependency>${coordinates(name)}</dependency></dependencies>`;
const PARENT = `<parent>${coordinates("top")}</parent>`;

export function scratchCopy(folder: string): string {
  const copy = path.join(fs.mkdtempSync(path.join(SCRATCH, "copy-")), path.basename(folder));
  fs.cpSync(folder, copy, { recursive: true });
  return copy;
}

/** A library's main sources with its own pom, whose parents are in the local repository. */
export function mavenCheckout(): string {
  return prepared("commons-lang", (folder) => {
    fs.cpSync(librarySources(COMMONS_LANG), path.join(folder, "src/main/java"), { recursive: true });
    maven(folder, "dependency:copy", `-Dartifact=${COMMONS_LANG}:pom`, "-DoutputDirectory=.", "-Dmdep.stripVersion");
    maven(folder, "dependency:get", `-Dartifact=${COMMONS_LANG}:pom`);
    fs.renameSync(path.join(folder, "commons-lang3.pom"), path.join(folder, "pom.xml"));
  });
}

function writeChain(folder: string, modules: string[], fill: (sources: string, index: number) => void): void {
  fs.writeFileSync(
    path.join(folder, "pom.xml"),
    pom("top", `<modules>${modules.map((it) => `<module>${it}</module>`).join("")}</modules>`),
  );
  for (const [index, name] of modules.entries()) {
    const sources = path.join(folder, name, "src/main/java");
    fs.mkdirSync(sources, { recursive: true });
    fs.writeFileSync(
      path.join(folder, name, "pom.xml"),
      pom(name, PARENT + (index > 0 ? dependsOn(modules[index - 1]) : "")),
    );
    fill(sources, index);
  }
}

export function jdkAsReactor(): string {
  return prepared("jdk-reactor", (folder) =>
    writeChain(folder, JDK_MODULES, (sources, index) =>
      fs.cpSync(path.join(jdkSources(), JDK_MODULES[index]), sources, { recursive: true }),
    ),
  );
}

/** Each module has one class, whose supertype is looked for in all the modules before it. */
export function chainedModules(amount: number): string {
  const source = (index: number) =>
    `package p${index};\n/** Holds. */\npublic class A extends ext.X {\n  /** {@inheritDoc} */\n  public void f() {}\n}\n`;
  return prepared(`chain-${amount}`, (folder) =>
    writeChain(
      folder,
      Array.from({ length: amount }, (_, index) => `m${index}`),
      (sources, index) => {
        fs.mkdirSync(path.join(sources, `p${index}`));
        fs.writeFileSync(path.join(sources, `p${index}`, "A.java"), source(index));
      },
    ),
  );
}
