import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const OFF = '// A comment\n{ "rules": { "redundant-doc": "off", /* another */ }, }';

describe(".checkrc", () => {
  test.each([
    ["comments and trailing commas", OFF],
    ["a byte-order mark", `\ufeff${OFF}`],
    ["UTF-16", Buffer.from(`\ufeff${OFF}`, "utf16le")],
  ])("with %s", async (_, content) => {
    expect(await workspace({ ...COPIED, ".checkrc": content }).findings()).toEqual([]);
  });

  test.each([
    ['{ "sourcpath": [] }', "Did you mean `sourcepath`?"],
    ['{ "rules": { "redundant_doc": "off" } }', "Did you mean `redundant-doc`?"],
    ['{ "rules": { "redundant-doc": ["error", { "tag": true }] } }', "Did you mean `tags`?"],
    ['{ "rules": { "redundant-doc": ["error", { "style": "x" }] } }', "`style` is invalid"],
    ['{ "rules": { "redundant-doc": 2 } }', "must be off, warn or error"],
    ['{ "javadocVersion": "17" }', "`javadocVersion` is invalid"],
    ['{ "overrides": [{ "file": ["a"], "rules": {} }] }', "Did you mean `files`?"],
    ['{ "overrides": [{ "rules": {} }] }', '"files"'],
    ['{\n  "rules" {} }', ".checkrc:2:11: the configuration is not valid JSON: colon expected"],
    ["[]", "must be an object"],
  ])("%s is refused", async (content, cause) => {
    await expect(workspace({ ...COPIED, ".checkrc": content }).check()).rejects.toThrow(cause);
  });

  test("is found above the working folder, with paths relative to itself", async () => {
    const project = workspace({
      "app/p/Cache.java": COPIED["p/Cache.java"],
      ".lib/p/Store.java": COPIED["p/Store.java"],
      ".checkrc": '{ "sourcepath": [".lib"] }',
    });
    expect(await project.findings({ cwd: project.at("app") })).toEqual(["Cache.java:3 redundant-doc"]);
  });

  test("overrides apply by glob, and flags win over them", async () => {
    const config = {
      rules: { "redundant-doc": "off" },
      overrides: [
        { files: "p/**", rules: { "redundant-doc": "warn" } },
        { files: ["q"], rules: { "redundant-doc": "error" } },
      ],
    };
    const project = workspace({ ...COPIED, ".checkrc": JSON.stringify(config) });
    expect((await project.messages()).map((it) => it.severity)).toEqual([1]);
    expect((await project.messages({ rules: { "redundant-doc": "error" } })).map((it) => it.severity)).toEqual([2]);
  });

  test("--only turns on a rule that is off", async () => {
    expect(await workspace({ "A.java": "public class A {}" }).findings({ only: ["missing-doc"] })).toEqual([
      "A.java:1 missing-doc",
    ]);
  });

  test("custom tags", async () => {
    expect(
      await workspace({
        "A.java": "/** A.\n@todo x */ class A {}",
        ".checkrc": '{ "tags": ["todo:a:To do:"] }',
      }).findings(),
    ).toEqual([]);
  });
});

describe("suppressions", () => {
  const CUT = "/** A, e.g. b. */";
  test.each([
    [`${CUT} @SuppressWarnings("javadoc-check") public class A {\n${CUT} public int a; }`, []],
    [
      `public class A { ${CUT} @SuppressWarnings({"unchecked", "javadoc-check:first-sentence-cut"}) public int a, b;\n${CUT} public int c; }`,
      ["2 first-sentence-cut"],
    ],
    [
      `// javadoc-check-disable-next first-sentence-cut -- a name\n${CUT} public class A {\n${CUT} public int a; }`,
      ["3 first-sentence-cut"],
    ],
    [`${CUT}\n// javadoc-check-disable-next -- a name\n@Deprecated public class A {}`, []],
    [`// javadoc-check-disable-file empty-tag, first-sentence-cut\n${CUT} public class A {}`, ["1 unused-suppression"]],
    [
      `// javadoc-check-disable-next first-sentence-cutt\n${CUT} public class A {}`,
      ["1 unused-suppression", "2 first-sentence-cut"],
    ],
    [
      `public class A { void m() {\n// javadoc-check-disable-next\nint x; }\n${CUT} public int a; }`,
      ["2 unused-suppression", "4 first-sentence-cut"],
    ],
    ["// javadoc-check-baseline.json accepts this.\n/* javadoc-check-fix is the hook. */ class A {}", []],
    [
      "// javadoc-check-disable-line\n// javadoc-check-disabel-next\n// javadoc-check-ignore\nclass A {}",
      ["1 unused-suppression", "2 unused-suppression", "3 unused-suppression"],
    ],
    ['@SuppressWarnings("javadoc-check:missing-doc") class A {}', []],
    [`class B { String s = "// javadoc-check-disable-file"; }\n${CUT} public class A {}`, ["2 first-sentence-cut"]],
  ])("%j", async (code, expected) => {
    expect(await workspace({ "A.java": code }).findings()).toEqual(expected.map((it) => `A.java:${it}`));
  });

  test("a suppressed finding is not fixed", async () => {
    const code = `// javadoc-check-disable-file\n${CUT} public class A {}`;
    const project = workspace({ "A.java": code });
    await project.check({ fix: true });
    expect(project.read("A.java")).toBe(code);
  });
});

describe("plugins", () => {
  const withPlugin = (source) =>
    workspace({
      ...COPIED,
      "plugin.mjs": source,
      ".checkrc": '{ "plugins": ["./plugin.mjs"], "rules": { "redundant-doc": "off" } }',
    });
  const rule = (body) =>
    `export default { name: "mine", severity: "error", docs: { summary: "Mine." }, check({ method, report }) { ${body} } };`;

  test("the worked example reports, and appears in `rules` and in SARIF", () => {
    const project = withPlugin(fs.readFileSync(path.join(ROOT, "examples/plugin/require-since.mjs"), "utf8"));
    fs.mkdirSync(project.at("node_modules"));
    fs.symlinkSync(ROOT, project.at("node_modules/javadoc-check"));
    project.write({ "A.java": "/** A. */ public class A {}" });
    const [run] = JSON.parse(project.run(["--format", "sarif", "--threads", "2"]).stdout).runs;
    expect(run.results.map((it) => run.tool.driver.rules[it.ruleIndex].id)).toEqual(["require-since"]);
    expect(project.run(["rules"]).stdout).toContain("require-since");
  });

  test("a rule on types is called once for each, nested and local ones too", async () => {
    const project = withPlugin(
      `export default { name: "mine", severity: "error", on: "type", docs: { summary: "Mine." },
        check: ({ declaration, report }) => report({ at: declaration.nameRange, message: declaration.kind }) };`,
    ).write({ "A.java": "class A { int f; enum B {} void m() { record C() {} } }" });
    const [{ messages }] = JSON.parse(project.run(["--format", "json", "--only", "mine", "A.java"]).stdout);
    expect(messages.map((it) => it.message)).toEqual(["class", "enum", "record"]);
  });

  test.each([["1"], ["2"]])("one that throws is named with the file, in %s threads", (threads) => {
    const { status, stderr } = withPlugin(rule('throw new Error("boom");')).run(["--threads", threads]);
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^javadoc-check: The plugin "\.\/plugin\.mjs" failed: the rule `mine` threw while checking .*\.java: boom\n$/,
    );
  });

  test.each([
    ["export default 1;", "must be a rule"],
    ["syntax error", "Cannot load the plugin"],
    [rule("").replace("mine", "empty-tag"), "already exists"],
  ])("%s is refused", async (source, cause) => {
    expect(await withPlugin(source).command()).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  test("a fix that would change code is held back", async () => {
    const project = withPlugin(
      rule(
        'report({ at: method.nameRange, message: "No.", fix: { edits: [{ ...method.nameRange, text: "other" }] } });',
      ),
    );
    expect((await project.command(["--fix"])).stderr).toContain("Held back 2 fixes");
    expect(project.read("p/Store.java")).toBe(COPIED["p/Store.java"]);
  });
});
