import stringWidth from "string-width";
import { describe, expect, test, vi } from "vitest";
import { formatResult } from "../../src/index.js";
import { withinMessageLimit } from "../../src/lint/message-length.js";
import { widthOf } from "../../src/report/text/width.js";
import { COPIED, workspace } from "../support/workspace.js";

const numbered = (amount, line) => Array.from({ length: amount }, (_, index) => line(index)).join("\n");
const NOISY = {
  "Shelf.java": `public interface Shelf extends Runnable, Comparable<Shelf> {
${numbered(8, (index) => `  /** Holds the goods that came with delivery ${index} */ int A${index} = 0;`)}
${numbered(8, (index) => `  /** Counts. \n@param nothing it */ void count${index}();`)}
  /** {@inheritDoc} */ void run();
  /** {@inheritDoc} */ int compareTo(Shelf other);
}`,
};

async function onTerminal(project, args, columns = 80, env = {}) {
  const before = { isTTY: process.stdout.isTTY, columns: process.stdout.columns };
  Object.assign(process.stdout, { isTTY: true, columns });
  try {
    return (await project.command(args, { env: { CI: "", ...env } })).stdout;
  } finally {
    Object.assign(process.stdout, before);
  }
}

const times = (text, part) => text.split(part).length - 1;

describe("pretty", () => {
  test("folds warnings on a terminal, but no errors, and gives the command for the rest", async () => {
    const project = workspace(NOISY);
    const shown = await onTerminal(project, ["--fix-unsafe=false", "--format", "pretty", "Shelf.java"], 200);
    expect([times(shown, "has no end mark"), times(shown, "names no parameter")]).toEqual([3, 8]);
    expect(shown).toContain("5 more: javadoc-check --only first-sentence-unterminated Shelf.java\n");
    expect(shown).toContain("  10 warnings\n  8 errors\n");
    const rest = await onTerminal(project, ["--only", "first-sentence-unterminated", "Shelf.java"], 200);
    expect(times(rest, "has no end mark")).toBe(8);
  });

  test("folds nothing in a pipe or in CI", async () => {
    const project = workspace(NOISY);
    for (const text of [(await project.command()).stdout, await onTerminal(project, [], 200, { CI: "true" })])
      expect(times(text, "has no end mark")).toBe(8);
  });

  test("gives a help once, and ends with counts, what was assumed and the next step", async () => {
    const { stdout } = await workspace(NOISY).command();
    expect(times(stdout, "--sourcepath jdk")).toBe(1);
    expect(stdout.slice(stdout.indexOf("  8  error"))).toBe(`  8  error    invalid-param
  8  warning  first-sentence-unterminated  8 fixable
  2  warning  missing-source

  Files checked: 1 published; no build file; javadoc 25 assumed
  Next: 8 findings fixable with --fix
`);
  });

  test("a clean run says so in one line on a terminal, and nothing in a pipe", async () => {
    const project = workspace({ "pom.xml": "<project/>", "src/main/java/A.java": "/** Is one. */ public class A {}" });
    expect(await onTerminal(project, ["--javadoc-version", "17"])).toBe(
      "✔ No findings; checked: 1 published; 1 Maven module; javadoc 17\n",
    );
    expect((await project.command()).stdout).toBe("");
  });
});

const WIDE = {
  ...NOISY,
  "Wide.java": `public class Wide {\n\t/** ${"通过批量设置值".repeat(20)} {@link Nowhere} */\n\tpublic void ${"wide".repeat(30)}() {}\n}`,
};

test.each([[[]], [["--format", "full"]], [["--help"]], [["rules"]], [["explain", "Wide", "Shelf"]]])(
  "%j fits the terminal",
  async (args) => {
    for (const columns of [80, 120]) {
      const lines = (await onTerminal(workspace(WIDE), args, columns, { FORCE_COLOR: "1" })).split("\n");
      expect(lines.length).toBeGreaterThan(10);
      expect(lines.filter((it) => widthOf(it) > columns)).toEqual([]);
    }
  },
);

test("the quick measure of text agrees with Unicode's", () => {
  const characters = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((it) => widthOf(it) !== stringWidth(it))).toEqual([]);
  expect(widthOf("\x1b[1mé…\x1b[22m值")).toBe(4);
});

test("the built command lines up rule names after wide characters", () => {
  const project = workspace({ "A.java": "/** {@link 通过批量} and {@link Nowhere}. */ public class A {}" });
  const lines = project.run().stdout.split("\n");
  const widths = lines.filter((it) => it.includes("Invalid reference")).map((it) => stringWidth(it));
  expect(widths).toEqual([widths[0], widths[0]]);
});

describe("full", () => {
  test("shows the copy, its original and the fix", async () => {
    const { stdout } = await workspace(COPIED).command(["--format", "full"]);
    expect(stdout.slice(0, stdout.indexOf("\n\n")))
      .toBe(`error: Copies the description that javadoc inherits from Store; delete the copy.  redundant-doc
  p/Cache.java:3:7
    3 │ /** Counts the items. */
      │     ^^^^^^^^^^^^^^^^^
    4 │ @Override int count();
  See Store.count():
  p/Store.java:4
    3 │ /** Counts the items. */
    4 │ int count();
  With --fix:
    - /** Counts the items. */`);
  });

  test("marks the right columns after wide characters, in the file's own encoding", async () => {
    const source = Buffer.concat([
      Buffer.from("/** "),
      Buffer.from([0xd6, 0xd0, 0xce, 0xc4]),
      Buffer.from(" {@link No}. */\r\npublic class A {}"),
    ]);
    const { stdout } = await workspace({ "A.java": source }).command(["--format", "full", "--encoding", "GBK"]);
    expect(stdout).toContain("1 │ /** 中文 {@link No}. */\n      │          ^^^^^^^^^^\n");
  });

  test("goes on without the excerpt of a file that has gone", async () => {
    const result = await workspace(COPIED).check();
    result.results[0].filePath += ".gone";
    vi.stubEnv("FORCE_COLOR", "0");
    expect(formatResult(result, "full")).toMatch(/Cache\.java\.gone:3:7\n {2}See Store\.count\(\):/);
  });
});

describe("--statistics", () => {
  test("has one line for each rule, and the usual exit code", async () => {
    expect(await workspace(NOISY).command(["--statistics"])).toEqual({
      status: 1,
      stdout:
        "8  error    invalid-param\n8  warning  first-sentence-unterminated  8 fixable\n2  warning  missing-source\n",
      stderr: "",
    });
  });

  test("also comes as JSON, and in no other format", async () => {
    const project = workspace(COPIED);
    expect(JSON.parse((await project.command(["--statistics", "--format", "json"])).stdout)).toEqual([
      { ruleId: "redundant-doc", count: 1, severity: "error", errorCount: 1, fixableCount: 1 },
    ]);
    expect(await project.command(["--statistics", "--format", "sarif"])).toMatchObject({ status: 2, stdout: "" });
  });
});

test.each(["json", "sarif", "github", "gitlab", "checkstyle", "html"])("%s carries the help", async (format) => {
  expect((await workspace(NOISY).command(["--format", format])).stdout).toContain("--sourcepath jdk");
});

describe("a message", () => {
  test("keeps within 160 characters, whatever it names", async () => {
    const long = "VeryLongName".repeat(20);
    const source = `public interface ${long} {\n/** Counts.\n@param ${long}x it\n@throws java.io.IOException always */ void ${long}(${long} a, ${long} b); }`;
    const messages = await workspace({ "A.java": source }).messages();
    expect(messages.map((it) => [it.ruleId, it.message.length <= 160])).toEqual([
      ["invalid-param", true],
      ["invalid-throws", true],
    ]);
    expect(messages[1].message).toMatch(/does not declare it; delete the tag or declare it\.$/);
  });

  test("loses the words that it quotes before those that it suggests", () => {
    const meant = "`#find(java.util.List, java.util.Map, java.lang.String)`";
    const message = withinMessageLimit(
      `Invalid reference: \`#find(java.util.List, java.util.Set, java.lang.String)\` fits no \`find\` of \`Store\`. Did you mean ${meant}?`,
    );
    expect(message).toBe(`Invalid reference: \`#find(…)\` fits no \`find\` of \`Store\`. Did you mean ${meant}?`);
  });
});

test("--help has groups, value names and three examples", async () => {
  const { stdout, status } = await workspace().command(["--help"]);
  expect(status).toBe(0);
  expect(stdout.match(/^\S.*:$/gm)).toEqual([
    "Usage:",
    "Output:",
    "Rules:",
    "Fixes and baselines:",
    "Your javadoc run:",
    "Other:",
    "Examples:",
  ]);
  expect(stdout).toMatch(/^ {2}--since REV +Report only/m);
  expect(times(stdout.slice(stdout.indexOf("Examples:")), "javadoc-check")).toBe(3);
});

test("explain gives one line for each method of a type, and all parts with --full", async () => {
  const project = workspace({
    ...COPIED,
    "p/Low.java":
      "package p;\npublic interface Low extends Store, Runnable {\n  int count();\n  void run();\n  /** Fills it. Slowly. */ void fill(int amount);\n}",
  });
  expect((await project.command(["explain", "Low"])).stdout).toBe(`p.Low  p/Low.java
  count()    from Store  Counts the items.
  run()      blank       (no source of Runnable)
  fill(int)  own         Fills it.

All parts and their origins: --full, or explain 'Low#count'
`);
  expect((await project.command(["explain", "Low", "--full"])).stdout).toContain(
    "  description\n    Fills it. Slowly.\n",
  );
});
