// What a fix writes must read as if the project's maintainer had written it.
import { describe, expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

const LIMIT_40 = { ".editorconfig": "[*.java]\nmax_line_length = 40" };

async function fixedComment(comment, files = {}) {
  const project = workspace({ "A.java": `${comment}\npublic class A {}\n`, ...files });
  await project.check({ fix: true });
  expect((await project.check({ fix: true })).fixed.files).toEqual([]);
  return project.read("A.java").replace("\npublic class A {}\n", "");
}

describe("a line that a fix pushes past the limit", () => {
  test.each([
    [
      "gives its last words to the next line, and that to a new one",
      `/**
 * Reads a unit, e.g. metres or feet and
 * keeps it for later use by any caller.
 *
 * @since 1
 */`,
      `/**
 * Reads a unit, e.g.&nbsp;metres or
 * feet and keeps it for later use by
 * any caller.
 *
 * @since 1
 */`,
    ],
    [
      "opens a comment of one line",
      "/** Reads a unit from some other file */",
      "/**\n * Reads a unit from some other file.\n */",
    ],
    [
      "is continued under a tag",
      "/**\n * Reads.\n * @since version 1 & some later ones\n */",
      "/**\n * Reads.\n * @since version 1 &amp; some later\n *     ones\n */",
    ],
    [
      "leaves no word that looks like a tag at the start of a line",
      "/**\n * Reads a unit, e.g. one that has @Big.\n */",
      "/**\n * Reads a unit, e.g.&nbsp;one that\n * has @Big.\n */",
    ],
    [
      "keeps its line end",
      "/**\r\n * Reads a unit, e.g. metres or inches.\r\n */",
      "/**\r\n * Reads a unit, e.g.&nbsp;metres or\r\n * inches.\r\n */",
    ],
    ["in Markdown", "/// Reads a unit, e.g. metres or inches.", "/// Reads a unit, e.g.&nbsp;metres or\n/// inches."],
    [
      "stays if it was too long before",
      "/** Reads a unit from some other file than this */",
      "/** Reads a unit from some other file than this. */",
    ],
  ])("%s", async (_, before, after) => {
    expect(await fixedComment(before, LIMIT_40)).toBe(after);
  });

  test.each([
    ["the file's own, which is 80", {}, 3],
    [
      "that of Checkstyle",
      {
        "checkstyle.xml":
          '<module name="Checker"><module name="LineLength"><property name="max" value="90"/></module></module>',
      },
      1,
    ],
  ])("goes by a limit that is %s", async (_, files, lines) => {
    const comment = `/** Reads ${"a unit ".repeat(9)}slow */`;
    expect(comment).toHaveLength(80);
    expect((await fixedComment(comment, files)).split("\n")).toHaveLength(lines);
  });
});

test.each([
  ["/** Holds a <code>Box<Seat></code>. */", "/** Holds a {@code Box<Seat>}. */"],
  ["/** Is true. It needs 0 <= i && i < n. */", "/** Is true. It needs {@code 0 <= i && i < n}. */"],
  ["/** Has salt & pepper & more. */", "/** Has salt &amp; pepper &amp; more. */"],
  ["/** Takes a Rule<P> and applies it. */", "/** Takes a {@code Rule<P>} and applies it. */"],
  [
    "/**\n * Books.\n * <pre><code>\n * if (a &lt; b && c) { book(); }\n * </code></pre>\n */",
    "/**\n * Books.\n * <pre>{@code\n * if (a < b && c) { book(); }\n * }</pre>\n */",
  ],
  ["/** Books. <pre>if (a < b) {</pre> */", "/** Books. <pre>if (a < b) {</pre> */"],
  ["/** Books. <pre>a < <b>b</b></pre> */", "/** Books. <pre>a < <b>b</b></pre> */"],
])("%j becomes %j", async (before, after) => {
  expect(await fixedComment(before)).toBe(after);
});

describe("a copy", () => {
  const parent = `public interface Store {
  /**
   * Finds an item.
   *
   * @param key the key
   * @param depth how far to look
   * @return the item
   * @throws IllegalStateException if it is closed
   * @throws java.io.IOException if it cannot be read
   */
  Object find(int key, int depth) throws java.io.IOException;
}`;
  async function fixed(lines, files = {}) {
    const child = (comment) =>
      `public interface Cache extends Store {\n${comment}  @Override\n  Object find(int key, int depth) throws java.io.IOException;\n}`;
    const comment = `  /**\n${lines.map((line) => `   * ${line}\n`).join("")}   */\n`;
    const project = workspace({ "Store.java": parent, "Cache.java": child(comment), ...files });
    expect(await project.findings({ fix: true })).toEqual([]);
    return project.read("Cache.java").match(/(?<= \* ).*/g) ?? [];
  }

  test.each([
    [["Finds an item.", "@param key the key", "@param depth how far to look", "@return the item"], []],
    [
      ["Finds an item.", "@param key the key", "@param depth ignored"],
      ["{@inheritDoc}", "@param key {@inheritDoc}", "@param depth ignored"],
    ],
    [
      ["@return the item", "@since 2"],
      ["{@inheritDoc}", "@since 2"],
    ],
    [
      [
        "Finds an item.",
        "@throws java.io.IOException if it cannot be read",
        "@throws IllegalStateException if it is closed",
      ],
      ["{@inheritDoc}", "@throws java.io.IOException {@inheritDoc}", "@throws IllegalStateException {@inheritDoc}"],
    ],
    [
      ["Finds an item.", "@param depth how far to look"],
      ["{@inheritDoc}", "@param depth {@inheritDoc}"],
    ],
  ])("%j becomes %j", async (before, after) => {
    expect(await fixed(before)).toEqual(after);
  });

  test("leaves the tag where Checkstyle asks for a comment on overrides", async () => {
    const checkstyle =
      '<module name="MissingJavadocMethod"><property name="allowedAnnotations" value="Test"/></module>';
    expect(await fixed(["Finds an item."], { "config/checkstyle/checkstyle.xml": checkstyle })).toEqual([
      "{@inheritDoc}",
    ]);
  });
});

test.each([
  ["#getWriter()", undefined],
  ["#getName()", undefined],
  ["#setNmae(int)", "#setName(int)"],
  ["#LINE_LIMT", "#LINE_LIMIT"],
])("for %s the suggestion is %s", async (reference, meant) => {
  const source = `/** See {@link ${reference}}. */ class Writer { int LINE_LIMIT; Writer() {} void setName(int n) {} }`;
  const [{ message }] = await workspace({ "Writer.java": source }).messages();
  expect(/Did you mean `(.*)`/.exec(message)?.[1]).toBe(meant);
});

test("an unsafe fix deletes no tag that has text", async () => {
  const source = "class A {\n/** Runs.\n @return the count\n @throws java.io.IOException if it fails */ void m() {} }";
  const project = workspace({ "A.java": source });
  expect(await project.findings({ fixUnsafe: true })).toEqual(["A.java:3 invalid-return", "A.java:4 invalid-throws"]);
  expect(project.read("A.java")).toBe(source);
});
