import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { pageDiff } from "../../src/index.js";
import { workspace } from "../support/workspace.js";

const STORE = `package p;
public interface Store {
  /**
   * Removes an item.
   *
   * @param key its key
   * @return whether it was there
   */
  boolean remove(int key);
}
`;
const CACHE = "package p;\npublic interface Cache extends Store {\n  boolean remove(int key);\n}\n";
const repository = (files = {}) => workspace({ "p/Store.java": STORE, "p/Cache.java": CACHE, ...files }).commit();
const edited = (from, to, files) => repository(files).write({ "p/Store.java": STORE.replace(from, to) });
const diffOf = ({ cwd }) => pageDiff({ cwd, cache: false, revision: "HEAD" });
const changesOf = async (project) =>
  (await diffOf(project)).changes.map(
    ({ change, part, declaration, cause }) =>
      `${change} ${part} ${declaration} by ${path.basename(cause.file)}:${cause.line}`,
  );
const pom = (body) =>
  `<project><groupId>g</groupId><artifactId>a</artifactId><version>1</version>\n${body}\n</project>`;

test("an edited tag changes the subtype's page too, and is the cause of both", async () => {
  const { stdout, status } = await edited("its key", "the key").command(["--page-diff", "HEAD", "--format", "json"]);
  const common = { part: "param key", change: "changed", before: "its key", after: "the key" };
  const cause = { file: "p/Store.java", line: 6 };
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    changes: [
      { declaration: "p.Cache#remove(int)", file: "p/Cache.java", line: 3, ...common, cause },
      { declaration: "p.Store#remove(int)", file: "p/Store.java", line: 9, ...common, cause },
    ],
  });
});

test.each([
  ["rewrapping", "Removes an", "Removes\n   * an"],
  ["a renamed parameter", /(?<=param |int )key/g, "id"],
])("%s is no change", async (_, from, to) => {
  expect(await changesOf(edited(from, to))).toEqual([]);
});

test("another parameter type in the parent loses the subtype's text, and losses come first", async () => {
  const changes = await changesOf(edited("int key", "long key"));
  expect(changes.slice(0, 4)).toEqual(
    ["summary", "description", "param key", "return"].map((it) => `lost ${it} p.Cache#remove(int) by Store.java:9`),
  );
});

test("a deprecation takes the place of the summary", async () => {
  const { changes } = await diffOf(edited("   */", "   * @deprecated Use eviction. It is faster.\n   */"));
  expect(changes).toMatchObject([
    { declaration: "p.Store#remove(int)", part: "summary", after: "Deprecated. Use eviction.", cause: { line: 8 } },
  ]);
});

test("a constant changes the page that cites its value", async () => {
  const limits = (value) => `package p;\npublic interface Limits {\n  int MOST = ${value};\n}`;
  const project = repository({
    "p/Limits.java": limits(1),
    "p/Box.java": "package p; /** A box. Holds {@value Limits#MOST}. */ public class Box {}",
  }).write({ "p/Limits.java": limits(2) });
  expect(await changesOf(project)).toEqual(["changed description p.Box by Limits.java:3"]);
});

test("a build setting that publishes more is the cause", async () => {
  const show = (level) =>
    pom(
      `<build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><configuration><show>${level}</show></configuration></plugin></plugins></build>`,
    );
  const project = workspace({
    "pom.xml": show("public"),
    "src/main/java/p/A.java": "package p; public class A { /** Runs. */ protected void run() {} }",
  }).commit();
  expect(await changesOf(project.write({ "pom.xml": show("protected") }))).toEqual([
    "gained summary p.A#run() by pom.xml:2",
    "gained description p.A#run() by pom.xml:2",
  ]);
});

test("a newer parent pom that is not in the local repository changes nothing, with a notice", async () => {
  const child = (version) =>
    pom(`<parent><groupId>g</groupId><artifactId>top</artifactId><version>${version}</version></parent>`);
  const project = workspace({
    "pom.xml": child(1),
    "repository/g/top/1/top-1.pom": pom(
      "<properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>",
    ),
    "src/main/java/p/A.java": "package p; /** A café. */ public class A {}",
  }).commit();
  const env = { MAVEN_ARGS: `-Dmaven.repo.local=${project.at("repository")}` };
  expect(await project.write({ "pom.xml": child(2) }).command(["--page-diff", "HEAD"], { env })).toMatchObject({
    stdout: "No text on the published pages has changed since HEAD.\n",
    stderr: expect.stringContaining("Not comparing the parents of"),
  });
});

test("a class that moves to another module no longer passes its text on", async () => {
  const module = (name, body = "") => pom(body).replace(">a<", `>${name}<`);
  const dependency = "<groupId>g</groupId><artifactId>api</artifactId><version>1</version>";
  const project = workspace({
    "pom.xml": module("all", "<packaging>pom</packaging><modules><module>api</module><module>impl</module></modules>"),
    "api/pom.xml": module("api"),
    "impl/pom.xml": module("impl", `<dependencies><dependency>${dependency}</dependency></dependencies>`),
    "impl/src/main/java/p/Store.java": STORE,
    "impl/src/main/java/p/Cache.java": CACHE,
  }).commit();
  fs.rmSync(project.at("impl/src/main/java/p/Store.java"));
  project.write({ "api/src/main/java/p/Store.java": STORE });
  expect(await changesOf(project)).toEqual(
    ["summary", "description", "param key", "return"].map((it) => `lost ${it} p.Cache#remove(int) by Store.java:2`),
  );
});

test.each(["now", "before"])("a file that does not parse %s is named, and loses nothing", async (when) => {
  const broken = { "p/Store.java": STORE.replace("boolean remove(", "boolean (") };
  const project = when === "now" ? repository().write(broken) : repository(broken).write({ "p/Store.java": STORE });
  const { changes, skipped } = await diffOf(project);
  expect(changes).toEqual([]);
  expect(skipped.map((it) => path.basename(it.file))).toEqual(["Store.java"]);
});

test("an unknown revision and a shallow clone exit 2 with the cure", async () => {
  const origin = repository().commit();
  expect(await origin.command(["--page-diff", "nope"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git knows no revision "nope"'),
  });
  const clone = workspace();
  clone.git("clone", "-q", "--depth=1", `file://${origin.cwd}`, ".");
  expect(await clone.command(["--page-diff", "HEAD~1"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--unshallow"),
  });
});

test("removing a copy with --fix changes no page", async () => {
  const copy = CACHE.replace("  boolean", "  /** Removes an item. */\n  @Override boolean");
  const project = repository({ "p/Cache.java": copy });
  await project.check({ fix: true });
  expect(project.read("p/Cache.java")).not.toContain("Removes");
  expect(await changesOf(project)).toEqual([]);
});

describe("formats", () => {
  const report = async (project, format) => (await project.command(["--page-diff", "HEAD", "--format", format])).stdout;
  const LIVE = "{@literal @octocat} #1 https://example.com [a](b) `x` &lt;img src=x&gt;";

  test("pretty groups by cause, and marks the words", async () => {
    expect(await report(edited("an item", "one item"), "pretty")).toContain(
      "p/Store.java:4 changes 2 pages\n" +
        "  changed description of Cache#remove(int) and Store#remove(int)\n" +
        "    │ Removes [-an-] {+one+} item.\n",
    );
  });

  test("markdown keeps comment text in code spans", async () => {
    const text = await report(edited("its key", LIVE), "markdown");
    expect(text).toContain("@octocat #1 https://example.com [a](b) `x` <img src=x>");
    expect(text.replace(/(`+)[^`].*?(?<!`)\1(?!`)/g, "")).not.toMatch(/@|#1|https|[[<`]/);
  });

  test("markdown fits a GitHub comment, and says what it left out", async () => {
    const fields = Array.from(
      { length: 900 },
      (_, index) => `/** Is ${"é".repeat(60)} ${index}. */ int F${index} = 0;`,
    );
    const project = repository().write({
      "p/Many.java": `package p; public interface Many {\n${fields.join("\n")}\n}`,
    });
    const text = await report(project, "markdown");
    expect(Buffer.byteLength(text)).toBeLessThan(65_536);
    expect(text).toMatch(/There is no room for \d+ more changes/);
  });

  test("html sets before and after side by side, as text", async () => {
    const page = await report(edited("its key", "its &lt;img src=x&gt;"), "html");
    expect(page).toContain("<td>its <del>key</del></td><td>its <ins>&lt;img src=x&gt;</ins></td>");
  });
});

describe("rules", () => {
  const since = "HEAD";

  test("lost-doc reports once, at the edit", async () => {
    const project = edited("int key", "long key", { "p/Other.java": CACHE.replace("Cache", "Other") });
    expect(await project.messages({ since, only: ["lost-doc"] })).toMatchObject([
      {
        file: "Store.java",
        line: 9,
        message: "This edit leaves the description and 2 tags blank on `Cache.remove(int)` and 1 other.",
      },
    ]);
  });

  test("lost-doc leaves alone what went with its declaration", async () => {
    const project = repository().write({
      "p/Store.java": "package p; public interface Store {}",
      "p/Cache.java": "package p; public interface Cache extends Store {}",
    });
    expect(await project.findings({ since, only: ["lost-doc"] })).toEqual([]);
  });

  test("missing-since reports new API, but not members of a new type, overrides or what has the tag", async () => {
    const project = edited(/}\n$/, "  void clear();\n  /** @since 2 */ void flush();\n}\n").write({
      "p/Disk.java": "package p;\npublic interface Disk {\n  void spin();\n}",
      "p/Cache.java": CACHE.replace("}", "  void clear();\n}"),
    });
    expect(await project.findings({ since, only: ["missing-since"] })).toEqual([
      "Disk.java:2 missing-since",
      "Store.java:10 missing-since",
    ]);
  });
});

test.each([
  [25, ["Tests if a invalid input: '<' b.", "Tests if a < b."]],
  [17, undefined],
])("a repaired bare < is a change where javadoc %i shows other text for it", async (javadocVersion, texts) => {
  const source = (sign) => ({ "A.java": `/** Tests if a ${sign} b. */ public class A {}` });
  const { cwd } = workspace(source("<")).commit().write(source("&lt;"));
  const [change] = (await pageDiff({ cwd, cache: false, revision: "HEAD", javadocVersion })).changes;
  expect(change && [change.before, change.after]).toEqual(texts);
});

test("a constant changes every page that shows it, also through another constant", async () => {
  const base = (load) => ({ "p/Base.java": `package p; class Base { static final float LOAD = ${load}; }` });
  const project = workspace({
    ...base("0.75f"),
    "p/Size.java": "package p; class Size { static final float TWICE = 2 * Base.LOAD; }",
    "p/Table.java": "package p; /** Grows at {@value Size#TWICE}. */ public class Table {}",
  });
  const { changes } = await diffOf(project.commit().write(base("0.5f")));
  expect(changes.at(-1)).toMatchObject({ before: "Grows at 1.5f.", after: "Grows at 1.0f." });
});
