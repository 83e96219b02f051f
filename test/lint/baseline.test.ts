import fs from "node:fs";
import { expect, test } from "vitest";
import { Baseline } from "../../src/lint/baseline.js";
import { resultOf } from "../../src/lint/results.js";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const FILE = "javadoc-check-baseline.json";
const FILES = { ...COPIED, "q/W.java": "package q;\npublic class W {\n/** A & b & c. */ public int a;\n}" };
const VERSION_1 = fs.readFileSync(`${ROOT}/test/fixtures/baseline-version-1.json`, "utf8");
const accepted = () => workspace({ ...FILES, [FILE]: VERSION_1 });

test("--update-baseline writes format version 1, and the run passes", async () => {
  const project = workspace(FILES);
  expect((await project.command(["--update-baseline"])).status).toBe(0);
  expect(project.read(FILE)).toBe(VERSION_1);
});

test("entries survive moved lines and a run from a subfolder", async () => {
  const project = accepted()
    .write({ "p/Cache.java": `\n\n${COPIED["p/Cache.java"]}` })
    .commit();
  expect(await project.check({ cwd: project.at("p") })).toMatchObject({
    errorCount: 0,
    baseline: { accepted: 1, stale: 0 },
  });
});

test("entries match when the project is named through a link", async () => {
  const project = accepted();
  const link = workspace().at("link");
  fs.symlinkSync(project.cwd, link);
  expect(await project.findings({ paths: [link] })).toEqual([]);
});

test("a new finding is reported, also beside accepted ones of its rule", async () => {
  const project = accepted().write({
    "q/W.java": "package q;\npublic class W {\n/** A & b & c & d. */ public int a;\n/** X & y. */ public int b;\n}",
  });
  expect(await project.findings()).toEqual(["W.java:3 malformed-html", "W.java:4 malformed-html"]);
});

test("entries that no longer match are counted", async () => {
  const project = accepted().write({ "q/W.java": "package q; class W {}" });
  expect((await project.command()).stdout).toBe(
    "  1 finding accepted by the baseline\n  1 baseline entry no longer matches; --update-baseline drops it\n",
  );
  expect((await project.command(["p"])).stdout).not.toContain("no longer");
});

test.each([
  ["other files", { paths: ["p"] }],
  ["other rules", { only: ["redundant-doc"] }],
])("an update keeps the entries of %s", async (_, options) => {
  const project = accepted().write({ "q/W.java": "package q; class W {}" });
  await project.check({ ...options, updateBaseline: true });
  expect(project.read(FILE)).toBe(VERSION_1);
});

test("an update keeps the entries of a file that does not parse, and drops those of a deleted one", async () => {
  const project = accepted().write({ "q/W.java": "class {" });
  fs.rmSync(project.at("p/Cache.java"));
  expect(await project.findings({ updateBaseline: true })).toEqual(["W.java:1 parse-error"]);
  expect(JSON.parse(project.read(FILE)).entries.map((it) => it.rule)).toEqual(["malformed-html"]);
});

test("an update keeps them also where parse-error is off", async () => {
  const project = accepted().write({ "q/W.java": "class {" });
  await project.check({ updateBaseline: true, rules: { "parse-error": "off" } });
  expect(project.read(FILE)).toBe(VERSION_1);
});

test("a baseline larger than a source may be is read back, and one past its own limit is not written", async () => {
  const file = workspace().at(FILE);
  const ofSize = (megabytes) => [resultOf(file, [{ ruleId: "a", declaration: "d".repeat(megabytes << 20) }])];
  await new Baseline(file, false).update(ofSize(17), () => true);
  await expect(new Baseline(file, true).update(ofSize(128), () => true)).rejects.toThrow("cannot be read back");
  expect(new Baseline(file, true).filter(ofSize(17), () => true).accepted).toBe(1);
});

test.each([
  ['{ "version": 2, "entries": [] }', "needs a newer javadoc-check"],
  ['{ "version": 1, "entries": [{}] }', "Entry 1"],
  ["<<<<<<< HEAD\n{}", "merge conflict markers"],
  ['{ "name": "something else" }', "is not a baseline"],
])("%j is refused, and not overwritten", async (content, cause) => {
  const project = workspace({ ...FILES, [FILE]: content });
  await expect(project.check({ updateBaseline: true })).rejects.toThrow(cause);
  expect(project.read(FILE)).toBe(content);
});
