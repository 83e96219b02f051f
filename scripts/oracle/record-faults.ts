// Runs each javadoc release on one fault of each kind, with and without doclint, and records its worst message.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MEASURED_RELEASES } from "../../src/doc/releases.js";
import { FAULTS, faultyClass } from "../../test/support/recorded/faults.js";
import { jdkTool } from "../corpora.js";

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "faults-"));
const FLAGS =
  "-J-XX:TieredStopAtLevel=1 -J-Duser.language=en -quiet -author -version -Xmaxerrs 999 -Xmaxwarns 999 -d site";
for (const name of Object.keys(FAULTS)) fs.writeFileSync(path.join(cwd, `${name}.java`), faultyClass(name));

/** "E" for an error and "w" for a warning. Some errors stop javadoc early, so it runs again without those that it has found. */
function levels(release: number, doclint: string, names = Object.keys(FAULTS)): Record<string, string> {
  const args = [...FLAGS.split(" "), `-Xdoclint:${doclint}`, ...names.map((it) => `${it}.java`)];
  const { stderr, status } = spawnSync(jdkTool("javadoc", release), args, { cwd, encoding: "utf8" });
  const withLevel = (level: string) =>
    names.filter((it) => new RegExp(`^${it}\\.java:\\d+: ${level}`, "m").test(stderr));
  const errors = withLevel("error");
  if (status !== 0 && errors.length === 0) throw new Error(`javadoc ${release} stopped:\n${stderr.slice(-1500)}`);
  if (errors.length === 0) return Object.fromEntries(withLevel("warning").map((it) => [it, "w"]));
  const others = levels(
    release,
    doclint,
    names.filter((it) => !errors.includes(it)),
  );
  return { ...others, ...Object.fromEntries(errors.map((it) => [it, "E"])) };
}

const runs = ["all", "none"].map((doclint) => MEASURED_RELEASES.map((release) => levels(release, doclint)));
const lines = Object.keys(FAULTS).map((name) => [
  name,
  runs.map((row) => row.map((it) => it[name] ?? "-").join("")).join(" "),
]);
fs.rmSync(cwd, { recursive: true });
const recording = path.join(import.meta.dirname, "../../test/fixtures/recorded/faults.json");
fs.writeFileSync(recording, `${JSON.stringify(Object.fromEntries(lines), null, 2)}\n`);
