import stringWidth from "string-width";
import { describe, expect, test, vi } from "vitest";
import { formatResult } from "../../src/index.js";
import { settingsText } from "../../src/report/settings.js";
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
    expect([times(shown, "does not end with a period"), times(shown, "names no parameter")]).toEqual([3, 8]);
    expect(shown).toContain("5 more: javadoc-check --only first-sentence-unterminated Shelf.java\n");
    expect(shown).toContain("  10 warnings\n  8 errors\n");
    const rest = await onTerminal(project, ["--only", "first-sentence-unterminated", "Shelf.java"], 200);
    expect(times(rest, "does not end with a period")).toBe(8);
  });

  test("folds nothing in a pipe or in CI", async () => {
    const project = workspace(NOISY);
    for (const text of [(await project.command()).stdout, await onTerminal(project, [], 200, { CI: "true" })])
      expect(times(text, "does not end with a period")).toBe(8);
  });

  test("gives a help once, and ends with counts, what was assumed and the next step", async () => {
    const { stdout } = await workspace(NOISY).command();
    expect(times(stdout, "--write-sourcepath DIR")).toBe(1);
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

test("a terminal lines up rule names after wide characters", async () => {
  const project = workspace({ "A.java": "/** {@link 通过批量} and {@link Nowhere}. */ public class A {}" });
  const lines = formatResult(await project.check(), "pretty", undefined, { columns: 200 }).split("\n");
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
  expect((await workspace(NOISY).command(["--format", format])).stdout).toContain("--write-sourcepath DIR");
});

describe("a message", () => {
  test("has each name whole, however long", async () => {
    const long = "VeryLongName".repeat(20);
    const source = `public interface A {\n/** Counts {@link Gone${long}}.\n@param ${long}x it */ void count(int ${long}); }`;
    expect((await workspace({ "A.java": source }).messages()).map((it) => it.message)).toEqual([
      `Invalid reference: \`Gone${long}\` is not declared or imported; correct it, or use \`{@code}\`.`,
      `\`@param ${long}x\` names no parameter of this method. Did you mean \`${long}\`?`,
    ]);
  });

  test("cuts a quotation between words, at its end, and tells members apart", async () => {
    const source = `public class A {
      /** Gets the declaring class of the object that contains this field */ public int owner;
      /** @param text it */ public A(String text) {}\n}`;
    expect((await workspace({ "A.java": source }).messages()).map((it) => it.message)).toEqual([
      'Summary "Gets the declaring class of the object that…" does not end with a period.',
      "Summary of the constructor `A(String)` is blank; write a first sentence.",
    ]);
  });
});

test("a log pads no row to the longest message", async () => {
  const source =
    "public class A {\n/** Is one */ public int a;\n/** Is like {@link AVeryLongName}. */ public int b;\n}";
  expect((await workspace({ "A.java": source }).command()).stdout).toContain(
    "a period.  first-sentence-unterminated\n",
  );
});

test("--show-settings says once what all modules share", async () => {
  const project = workspace({
    "settings.gradle": "include 'a', 'b'",
    "a/build.gradle": "javadoc.options.memberLevel = JavadocMemberLevel.PRIVATE",
    "a/src/main/java/A.java": "class A {}",
    "b/src/main/java/B.java": "class B {}",
  });
  const blocks = (await project.command(["--show-settings"])).stdout.split("\n\n");
  const withRow = (name) => blocks.filter((it) => it.includes(`  ${name} `)).map((it) => it.split(/\s/, 2).join(" "));
  expect([withRow("doclint"), withRow("visibility")]).toEqual([["All 2"], [":a (gradle)", ":b (gradle)"]]);
  const { modules } = JSON.parse((await project.command(["--show-settings", "--format", "json"])).stdout);
  expect(
    settingsText({ modules }, 40)
      .split("\n")
      .filter((it) => it.length > 40),
  ).toEqual([]);
});

test("explain takes a dot before a method's name", async () => {
  const project = workspace({ "p/A.java": "package p; public class A { /** Runs. */ public void run(int a) {} }" });
  const { stdout } = await project.command(["explain", "A#run"]);
  for (const target of ["A.run", "p.A.run(int)"])
    expect(await project.command(["explain", target])).toMatchObject({ status: 0, stdout });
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
