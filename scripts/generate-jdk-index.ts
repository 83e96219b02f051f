// Writes data/jdk-index.zip from the JDK at JAVA_HOME.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { compareText } from "../src/base/collections.js";
import { readClassFile } from "../src/classes/class-file.js";
import { JDK_INDEX_RELEASE, MODULES_ENTRY } from "../src/classes/jdk-index.js";
import type { MemberSyntax, ModuleSyntax, TypeSyntax } from "../src/java/declarations.js";
import { jdkHome } from "./jdk.js";
import { addEarlierReleases } from "./jdk-history.js";

const home = jdkHome(JDK_INDEX_RELEASE);
const run = (tool: string, ...args: string[]) => execFileSync(path.join(home, "bin", tool), args, { encoding: "utf8" });
const isExported = ({ modifiers }: MemberSyntax) => modifiers.includes("public") || modifiers.includes("protected");

function describeModule(name: string): ModuleSyntax {
  const lines = run("java", "--describe-module", name).split("\n");
  const words = lines.map((line) => line.trim().split(" "));
  const second = (test: (line: string[]) => boolean) =>
    words
      .filter(test)
      .map((line) => line[1] ?? "")
      .sort();
  return {
    name,
    exports: second((line) => line[0] === "exports"),
    requiresTransitive: second((line) => line[0] === "requires" && line.includes("transitive")),
  };
}

/** Keeps the exported members, and of the others only the names. */
function exportedView(type: TypeSyntax): TypeSyntax {
  const hidden = type.members
    .filter((it) => !isExported(it))
    .map((it) => (it.kind === "constructor" ? type.name : it.name));
  return { ...type, members: type.members.filter(isExported), hiddenNames: [...new Set(hidden)] };
}

const nameOnly = (type: TypeSyntax): TypeSyntax => ({ ...type, members: [], memberTypeNames: [], hiddenNames: ["*"] });

const classes = fs.mkdtempSync(path.join(os.tmpdir(), "jdk-index-"));
run("jimage", "extract", "--dir", classes, path.join(home, "lib", "modules"));
const modules = fs.readdirSync(classes).sort().map(describeModule);
const fileOf = (binaryName: string) =>
  modules
    .map(({ name }) => path.join(classes, name, `${binaryName.replaceAll(".", "/")}.class`))
    .find((it) => fs.existsSync(it));

const types = new Map<string, TypeSyntax>();
const described = new Set<string>();
for (const { name: module, exports } of modules) {
  for (const packageName of exports) {
    const folder = path.join(classes, module, ...packageName.split("."));
    for (const file of fs.readdirSync(folder).filter((it) => it.endsWith(".class") && !/\$\d|-/.test(it))) {
      const binaryName = `${packageName}.${path.basename(file, ".class")}`;
      const type = readClassFile(fs.readFileSync(path.join(folder, file)));
      types.set(binaryName, nameOnly(type));
      if (isExported(type)) described.add(binaryName);
    }
  }
}
// Exported types inherit methods from supertypes that are not exported themselves.
for (const binaryName of described) {
  const type = readClassFile(fs.readFileSync(fileOf(binaryName) ?? binaryName));
  types.set(binaryName, exportedView(type));
  for (const supertype of [type.superclass ?? [], type.interfaces].flat()) {
    described.add(supertype.name).add(supertype.name.split("$")[0] ?? "");
  }
}
fs.rmSync(classes, { recursive: true });
addEarlierReleases(types, path.join(home, "lib", "ct.sym"));

const entries: Record<string, string[]> = { [MODULES_ENTRY]: [JSON.stringify(modules)] };
for (const [binaryName, type] of [...types].sort(([a], [b]) => compareText(a, b))) {
  const dot = binaryName.lastIndexOf(".");
  (entries[binaryName.slice(0, dot)] ??= []).push(`${binaryName.slice(dot + 1)}\t${JSON.stringify(type)}`);
}
const files = Object.fromEntries(Object.entries(entries).map(([name, lines]) => [name, strToU8(lines.join("\n"))]));
const archive = zipSync(files, { level: 9, mtime: "2000-01-01T12:00:00" });
fs.writeFileSync(path.join("data", "jdk-index.zip"), archive);
console.log(`${described.size} types described, ${types.size - described.size} named, ${archive.length} bytes`);
