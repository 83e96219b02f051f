import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { MEASURED_RELEASES } from "../../src/doc/releases.js";
import { javadocPlugin, pom } from "../support/builds.js";
import { FAULTS, faultyClass } from "../support/recorded/faults.js";
import { ROOT, workspace } from "../support/workspace.js";

const recorded = JSON.parse(fs.readFileSync(path.join(ROOT, "test/fixtures/recorded/faults.json"), "utf8"));

describe("the effect `build`, against the recorded messages of javadoc", () => {
  const runs = MEASURED_RELEASES.flatMap((version, column) =>
    ["all", "none"].flatMap((doclint, half) =>
      [false, true].map((failOnWarnings) => ({ version, doclint, failOnWarnings, letter: half * 6 + column })),
    ),
  );
  it.each(runs)(
    "javadoc $version, doclint $doclint, failOnWarnings $failOnWarnings",
    async ({ version, doclint, failOnWarnings, letter }) => {
      const project = workspace({
        "pom.xml": pom("app"),
        ".checkrc": JSON.stringify({ javadocVersion: version, doclint, failOnWarnings }),
        ...Object.fromEntries(Object.keys(FAULTS).map((name) => [`src/main/java/p/${name}.java`, faultyClass(name)])),
      });
      const ours = new Set((await project.messages({ effects: ["build"] })).map((it) => it.file.replace(".java", "")));
      const real = Object.keys(FAULTS).filter((name) => (failOnWarnings ? /[Ew]/ : /E/).test(recorded[name][letter]));
      expect([...ours].filter((name) => !real.includes(name))).toEqual([]);
      expect({ failing: real.length, missed: real.filter((name) => !ours.has(name)) }).toMatchSnapshot();
    },
  );
});

describe("effects and the verdict", () => {
  const withFault = (name, configuration = "") =>
    workspace({
      "pom.xml": pom("app", `<build>${javadocPlugin(configuration)}</build>`),
      [`src/main/java/p/${name}.java`]: faultyClass(name),
    });
  const effectsOf = async (project) => (await project.messages()).map((it) => `${it.effect} ${it.severity}`);

  it("gives a broken link the effect that it has in this build", async () => {
    expect(await effectsOf(withFault("linkToType"))).toEqual(["build 2"]);
    expect(await effectsOf(withFault("linkToType", "<doclint>none</doclint>"))).toEqual(["page 2"]);
    expect(await effectsOf(withFault("linkToType", "<failOnError>false</failOnError>"))).toEqual(["page 2"]);
    expect(await effectsOf(withFault("linkInPrivate"))).toEqual(["upkeep 2"]);
  });

  it("raises a warning only if the build asks for docs and no level is set", async () => {
    const project = withFault("htmlUnclosed");
    expect(await effectsOf(project)).toEqual(["build 2"]);
    expect(await effectsOf(project.write({ ".checkrc": '{"rules":{"malformed-html":"warn"}}' }))).toEqual(["build 1"]);
    expect(await effectsOf(project.write({ ".checkrc": "{}", "pom.xml": pom("app") }))).toEqual(["build 1"]);
  });

  it("keeps the verdict, and the baseline's other entries, whatever is reported", async () => {
    const project = withFault("linkToType");
    await project.check({ updateBaseline: true, effects: ["meaning"] });
    expect(await project.check()).toMatchObject({ errorCount: 0, verdict: { modules: 1, failing: ["app"] } });
    expect((await project.command(["--effect", "build"])).stdout).toContain("javadoc would fail");
  });

  it("says what keeps it from a verdict", async () => {
    const unread = await withFault("linkToType", "<doclint>${set.elsewhere}</doclint>").check();
    expect(unread.verdict).toEqual({ modules: 1, failing: [], unknown: "pom.xml has settings that cannot be read" });
    const partial = await withFault("htmlUnclosed").check({ rules: { "malformed-html": "off" } });
    expect(partial.verdict.unknown).toBe("the rule malformed-html does not run");
  });

  it("fixes only the findings that it reports", async () => {
    const project = withFault("htmlLessThan");
    expect((await project.check({ fix: true, effects: ["meaning"] })).fixed.findings).toBe(0);
    expect((await project.check({ fix: true, effects: ["build"] })).fixed.findings).toBe(1);
  });

  it("keeps the effects that are named, and the exit code follows them", async () => {
    const ferry = (start) => `/** Carries cars. */
public class Ferry {
  /** Leaves from a ${start}. */
  public void leave() {}
  /** Loads cargo, e.g. timber. */
  public void load() {}
  /** Returns the first stop. */
  public int firstStop() { return 0; }
  /** Returns the first stop. */
  public int lastStop() { return 9; }
  /** Ties the ferry up */
  public void moor() {}
}`;
    const project = workspace({ "Ferry.java": ferry("{@link Pier}") });
    const shown = async (effects) => (await project.messages({ effects })).map((it) => it.effect);
    expect(await shown()).toEqual(["build", "page", "meaning", "upkeep"]);
    expect(await shown(["build", "meaning"])).toEqual(["build", "meaning"]);
    project.write({ "Ferry.java": ferry("pier") });
    expect([(await project.command(["--effect", "build"])).status, (await project.command()).status]).toEqual([0, 1]);
  });

  it("refuses an unknown effect", async () => {
    const { status, stderr } = await workspace().command(["--effect", "fatal"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('not "fatal"')]);
  });
});

describe("the HTML files that javadoc reads", () => {
  const page = (text) => `<html><head><title>a < b</title></head>\n<body>\n${text}\n</body></html>`;
  const PACKAGE = "src/main/java/p/package.html";
  const withPages = (files) =>
    workspace({ "pom.xml": pom("app"), "src/main/java/p/none.java": faultyClass("none"), ...files });

  it("checks package.html, the overview and doc-files, and no other page", async () => {
    const broken = page("Has {@link p.none} and {@link p.Gone}.");
    const names = [PACKAGE, "src/main/java/p/doc-files/a/use.html", "src/main/javadoc/overview.html"];
    const others = ["site/package.html", "src/main/java/p/notes.html"];
    expect(await withPages(Object.fromEntries([...names, ...others].map((it) => [it, broken]))).findings()).toEqual([
      "use.html:3 unresolved-reference",
      "package.html:3 unresolved-reference",
      "overview.html:3 unresolved-reference",
    ]);
  });

  it("passes over package.html beside package-info.java", async () => {
    const files = { [PACKAGE]: page("{@link Gone}"), "src/main/java/p/package-info.java": "/** Is one. */ package p;" };
    expect(await withPages(files).findings()).toEqual(["package-info.java:1 dropped-doc"]);
  });

  it.each([
    ["empty", "", []],
    ["binary", Buffer.from([0, 255, 254, 0, 60, 128]), []],
    ["cut off", "<body>C:\\users {@link Gone", ["package.html:1 unknown-tag"]],
    ["UTF-16", Buffer.from(`\ufeff${page("{@link Gone}")}`, "utf16le"), ["package.html:3 unresolved-reference"]],
  ])("reads a file that is %s", async (_, content, findings) => {
    const found = await withPages({ [PACKAGE]: content }).findings();
    expect(found.filter((it) => !it.endsWith("parse-error"))).toEqual(findings);
  });

  it("notices an edit, with the cache and with --since", () => {
    const project = withPages({ [PACKAGE]: page("Is fine.") }).commit();
    expect(project.run().status).toBe(0);
    project.write({ [PACKAGE]: page("Has {@link Gone}.") });
    expect([project.run().status, project.run(["--since", "HEAD"]).status]).toEqual([1, 1]);
  });
});

it("reports a simple name that a package's comment does not import", async () => {
  const project = workspace({
    "p/package-info.java": "/** Has {@link Here}, {@link String}\n * and {@link Gone}. */\npackage p;",
    "p/Here.java": "package p;\n/** Is here. */\npublic interface Here {}",
  });
  expect(await project.findings()).toEqual(["package-info.java:2 unresolved-reference"]);
});
