import { expect, test } from "vitest";
import { classes, pom, rolesOf, settingsOf } from "../support/builds.js";
import { workspace } from "../support/workspace.js";

const CUT = { "java/p/A.java": "package p; /** Splits a block, i.e. makes two of one. */ public class A {}" };

test.each([
  ["build.xml", "Ant"],
  ["MODULE.bazel", "Bazel"],
  ["build.sbt", "sbt"],
  ["build.mill", "Mill"],
])("one notice names %s, until .checkrc says what it does", async (file, tool) => {
  const files = { [file]: "", ...CUT, "more/q/B.java": "package q; class B {}" };
  const { notices, errorCount } = await workspace(files).check();
  expect([notices, errorCount]).toEqual([[expect.stringMatching(`${file} is not read, since ${tool} .* .checkrc`)], 1]);
  const configured = await workspace({ ...files, ".checkrc": '{"breakIterator": true}' }).check();
  expect([configured.notices, configured.errorCount]).toEqual([[], 0]);
});

test("a pom among the tests of an Ant project does not decide the summary", async () => {
  const fixture = {
    "test/it/pom.xml": pom("it", "<properties><maven.compiler.release>42</maven.compiler.release></properties>"),
  };
  const project = workspace({ "build.xml": "", ...CUT, ...fixture, ...classes("test/it/src/main/java/f/A.java") });
  expect((await project.command([])).stdout).toContain(
    "checked: 1 published, 1 test; no build file; javadoc 25 assumed",
  );
});

test("an excerpt in a manual is data, also without a build file", async () => {
  const project = workspace({ ...CUT, "docs/excerpts/start.java": "a.split()\n..." });
  expect(await rolesOf(project)).toEqual({ "java/p/A.java": "published", "docs/excerpts/start.java": "data" });
});

test(".checkrc wins over the build's options for javadoc, and refuses an unknown doclint group", async () => {
  const files = { "pom.xml": pom("a"), ...classes("src/main/java/p/A.java") };
  const { a } = await settingsOf({ ...files, ".checkrc": '{"doclint": "all,-html", "failOnWarnings": true}' });
  expect(a).toMatchObject({ doclint: "all,-html", failOnWarnings: true });
  await expect(workspace({ ...files, ".checkrc": '{"doclint": "hmtl"}' }).check()).rejects.toThrow(/doclint/);
});

test.each([
  ["[!B]*.java", true],
  ["[!A]*.java", false],
  ["A{1..20}.java", true],
  ["A{1..9}.java", false],
  ["src**/A12.java", true],
  ["src/*.java", false],
  ["src/**/p/A??.java", true],
  ["*.{kt,{java,scala}}", true],
  ["{A12}.java", false],
  ["[z-a].java", false],
])("the EditorConfig section [%s] applies: %s", async (glob, applies) => {
  const project = workspace({
    ".editorconfig": `root = true\n[${glob}]\ncharset = latin1`,
    "src/p/A12.java": "package p; class A12 {}",
  });
  expect((await project.command(["--show-settings", "src/p/A12.java"])).stdout.includes("latin1")).toBe(applies);
});

test("a level that the user sets holds where it is unknown whether a file has pages", async () => {
  const files = { "build.gradle": "javadoc.onlyIf { isRelease }", "src/main/java/p/A.java": CUT["java/p/A.java"] };
  expect((await workspace(files).check()).errorCount).toBe(0);
  expect((await workspace(files).check({ rules: { "first-sentence-cut": "error" } })).errorCount).toBe(1);
  const { stdout } = await workspace(files).command(["--show-settings", "src/main/java/p/A.java"]);
  expect(stdout).toMatch(/hasPages +unknown\s+.*build.gradle: javadoc.onlyIf/);
});
