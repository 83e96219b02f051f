// Runs real Gradle and Maven on the small builds of the tests, and records which sources get a page.
//
//   npm run record-builds -- [PART OF A NAME]
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { SMALL_BUILDS, SOURCES } from "../../test/support/recorded/small-builds.js";

const COMMANDS = {
  Gradle: ["gradle", "--quiet", "--offline", "javadoc"],
  Maven: ["mvn", "--quiet", "--batch-mode", "org.apache.maven.plugins:maven-javadoc-plugin:3.11.2:javadoc-no-fork"],
};
const RECORDING = path.join(import.meta.dirname, "../../test/fixtures/recorded/builds.json");
const [wanted = ""] = process.argv.slice(2);

async function pagesOf(files: Record<string, string>, [program, ...args]: string[]): Promise<string[]> {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "small-build-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  await promisify(execFile)(program, args, { cwd });
  const written = fs.readdirSync(cwd, { recursive: true, encoding: "utf8" }).map((it) => path.basename(it));
  fs.rmSync(cwd, { recursive: true });
  return SOURCES.map((it) => path.basename(it, ".java")).filter((name) => written.includes(`${name}.html`));
}

const pages = JSON.parse(fs.readFileSync(RECORDING, "utf8")) as Record<string, string>;
await Promise.all(
  Object.entries(COMMANDS).map(async ([tool, command]) => {
    for (const { name, files } of SMALL_BUILDS.filter((it) => it.tool === tool && it.name.includes(wanted))) {
      try {
        pages[name] = (await pagesOf(files, command)).join(" ");
      } catch (error) {
        console.error(`${name} does not build: ${String(error)}`);
        process.exitCode = 1;
      }
    }
  }),
);
const inOrder = Object.fromEntries(SMALL_BUILDS.map(({ name }) => [name, pages[name]]));
fs.writeFileSync(RECORDING, `${JSON.stringify(inOrder, null, 2)}\n`);
