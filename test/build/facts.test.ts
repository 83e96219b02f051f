import fs from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { FACTS_SCHEMA } from "../../src/build/facts/schema.js";
import { splitArgumentFile } from "../../src/build/javadoc-flags.js";
import { javadocPlugin, pom, rolesOf, settingsOf } from "../support/builds.js";
import { TASK_CLASSES } from "../support/class-files.js";
import { JOB, SIGNATURES_ONLY, TASK_SOURCE, WITH_SOURCE, zip } from "../support/library.js";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const APP = { name: "app", folder: ".", roots: ["java"], classpath: [], jdk: 17 };
const factsOf = (module, ...others) => ({
  "facts.json": JSON.stringify({ version: 1, modules: [{ ...APP, ...module }, ...others] }),
});
const WITH_FACTS = { buildFacts: "facts.json" };
const findings = (files, ...modules) => workspace({ ...files, ...factsOf(...modules) }).findings(WITH_FACTS);
const linkingTo = (target) => ({ "java/p/A.java": `package p;\n/** Is like {@link ${target}}. */\npublic class A {}` });

test("the example in the manual fits the schema, and is followed", async () => {
  const [, example] = /```json\n([^`]*)```/.exec(fs.readFileSync(`${ROOT}/docs/build-facts.md`, "utf8"));
  expect(new Ajv().compile(FACTS_SCHEMA)(JSON.parse(example))).toBe(true);
  const project = workspace({
    "facts.json": example,
    "lib/tasks.jar": zip(TASK_CLASSES),
    "app/java/app/Job.java": JOB,
    "core/java/p/Unchecked.java": "package p; /** {@inheritDoc} */ public class Unchecked {}",
  });
  const messages = await project.messages(WITH_FACTS);
  expect(messages.map((it) => `${it.line} ${it.ruleId}`)).toEqual(SIGNATURES_ONLY);
  expect(messages[0].message).toContain("com.example:tasks:1.0");
});

test("the facts take the place of the build files, and flags win over them", async () => {
  const files = {
    ...linkingTo("String"),
    "pom.xml": pom("other", `<build>${javadocPlugin("<show>private</show>")}</build>`),
    "more options": "# Tags\n-tag 'todo:a:To do:'\n--release=11",
    ...factsOf({ options: ["-Xdoclint:none", "-Werror", "-encoding", "GBK", "@more options"], failOnError: false }),
  };
  expect((await settingsOf(files, "--build-facts", "facts.json")).app).toMatchObject({
    mainRoots: ["java"],
    javadocVersion: 17,
    oldestJavadoc: 17,
    jdkApi: "11",
    visibility: "protected",
    doclint: "none",
    failOnWarnings: true,
    failOnError: false,
    encoding: "GBK",
    tags: ["todo"],
  });
  const flagged = await settingsOf(files, "--build-facts", "facts.json", "--javadoc-version", "21");
  expect(flagged.app.javadocVersion).toBe(21);
});

test("roles follow the roots and the listed files, whatever git ignores", async () => {
  const project = workspace({
    ".gitignore": "out\nIgnored.java",
    "java/p/Shown.java": "package p; public class Shown {}",
    "java/p/Ignored.java": "package p; public class Ignored {}",
    "java/p/Left.java": "package p; public class Left {}",
    "out/made/p/Made.java": "package p; public class Made {}",
    "checks/p/Check.java": "package p; public class Check {}",
    "src/main/java/p/Elsewhere.java": "package p; public class Elsewhere {}",
    ...factsOf({
      generatedRoots: ["out/made", "out/none"],
      testRoots: ["checks"],
      files: ["java/p/Shown.java", "java/p/Ignored.java"],
    }),
  }).commit();
  expect(await rolesOf(project, WITH_FACTS)).toEqual({
    "java/p/Shown.java": "published",
    "java/p/Ignored.java": "published",
    "java/p/Left.java": "internal",
    "out/made/p/Made.java": "generated",
    "checks/p/Check.java": "test",
  });
});

test("a module that is skipped has no pages, and one that is excluded is no error", async () => {
  const project = workspace({ ...linkingTo("String"), ...factsOf({ skip: true }) });
  expect(await rolesOf(project, WITH_FACTS)).toEqual({ "java/p/A.java": "internal" });
  expect(await rolesOf(project.write({ ".checkrc": '{ "exclude": ["java"] }' }), WITH_FACTS)).toEqual({});
});

describe("links", () => {
  const library = Object.fromEntries(Object.entries(TASK_CLASSES).map(([name, it]) => [`classes/${name}`, it]));
  const classpath = [{ path: "classes" }, { path: "never-made" }, { path: "facts.json" }];

  test.each([
    ["lib.Task#run", []],
    ["lib.Task#walk", ["A.java:2 unresolved-reference"]],
    ["lib.Gone", ["A.java:2 unresolved-reference"]],
    ["org.gone.Library", ["A.java:2 unresolved-reference"]],
    ["AutoValue_A", ["A.java:2 unresolved-reference"]],
  ])("%s is checked against the classpath, also without doclint", async (target, expected) => {
    const module = { classpath, options: ["-Xdoclint:none"] };
    expect(await findings({ ...library, ...linkingTo(target) }, module)).toEqual(expected);
  });

  test.each([{ classpathComplete: false }, { classpath: undefined }, { options: ["--add-modules", "x"] }])(
    "with %j, an unknown type may exist",
    async (module) => {
      expect(await findings(linkingTo("org.gone.Library"), module)).toEqual([]);
      expect(await findings(linkingTo("AutoValue_A"), module)).toEqual([]);
    },
  );
});

describe("inheriting", () => {
  test.each([
    [{}, SIGNATURES_ONLY],
    [{ sourcepath: ["task-sources.jar"] }, WITH_SOURCE],
    [{ options: ["-sourcepath", "unpacked"] }, WITH_SOURCE],
  ])("from a library with %j", async (module, expected) => {
    const files = {
      "java/app/Job.java": JOB,
      "task.jar": zip(TASK_CLASSES),
      "task-sources.jar": zip({ "lib/Task.java": TASK_SOURCE }),
      "unpacked/lib/Task.java": TASK_SOURCE,
    };
    const found = await findings(files, { classpath: [{ path: "task.jar" }], ...module });
    expect(found).toEqual(expected.map((it) => `Job.java:${it}`));
  });

  test.each([
    [[], []],
    [["core"], ["Cache.java:3 redundant-doc"]],
  ])("from a sibling with the sourcepath %j", async (sourcepath, expected) => {
    const files = { "core/p/Store.java": COPIED["p/Store.java"], "java/p/Cache.java": COPIED["p/Cache.java"] };
    const core = { name: "core", folder: "core", roots: ["core"], check: false };
    expect(await findings(files, { dependencies: ["core"], sourcepath }, core)).toEqual(expected);
  });

  test("a sibling's supertypes are found on the classpath of the module that uses it", async () => {
    const files = {
      "task.jar": zip(TASK_CLASSES),
      "core/p/Base.java": "package p; public class Base extends lib.Task<String> {}",
      "java/p/A.java": "package p; public class A extends Base { /** {@inheritDoc} */ public void walk() {} }",
    };
    const core = { name: "core", folder: "core", roots: ["core"], check: false };
    const found = await findings(files, { dependencies: ["core"], classpath: [{ path: "task.jar" }] }, core);
    expect(found).toEqual(["A.java:1 misplaced-inheritdoc"]);
  });
});

test.each([
  [{}, []],
  [{ sourcepath: ["java"], files: ["java/p/A.java"] }, ["package.html:1 unresolved-reference"]],
])("package.html is read only from the sourcepath: %j", async (module, expected) => {
  const files = { ...linkingTo("String"), "java/p/package.html": "<body>Has a {@link p.Gone}.</body>" };
  expect(await findings(files, module)).toEqual(expected);
});

test("the running JDK decides what is an error, and the oldest one what a fix may write", async () => {
  const source =
    "package p; /** Is <tt>old</tt>. */ public class A { /** @return the size */ public int size() { return 0; } }";
  const messages = (module) => workspace({ "java/p/A.java": source, ...factsOf(module) }).messages(WITH_FACTS);
  const [[html, summary], [, newSummary]] = [await messages({ oldestJdk: 8 }), await messages({})];
  expect([html.ruleId, html.severity]).toEqual(["malformed-html", 2]);
  expect([summary, newSummary].map((it) => it.message.includes("{@return"))).toEqual([false, true]);
});

test("a stored result is not used for other facts", () => {
  const project = workspace({ ...linkingTo("Gone"), ...factsOf({}) });
  const verdict = () => /javadoc would \w+/.exec(project.run(["--build-facts", "facts.json"]).stdout)[0];
  expect([verdict(), verdict()]).toEqual(["javadoc would fail", "javadoc would fail"]);
  project.write(factsOf({ options: ["-Xdoclint:none"] }));
  expect(verdict()).toBe("javadoc would pass");
});

test.each([
  ["{", "facts.json:1:2: the file of build facts is not valid JSON"],
  ["[]", "must be an object with `version` and `modules`"],
  ['{ "version": 2, "projects": [] }', "`version` is 2, which needs a newer javadoc-check"],
  ['{ "modules": [] }', "`version` is missing"],
  ['{ "version": 1, "modules": [] }', "`modules` is invalid"],
  [{ roots: undefined }, "`modules.0.roots` is missing"],
  [{ root: [] }, "`root` is an unknown key of `modules.0`. Did you mean"],
  [{ jdk: "17" }, "`modules.0.jdk` is invalid"],
  [{ classpath: ["a.jar"] }, "`modules.0.classpath.0` is invalid"],
  [{ classpath: [{}] }, "`modules.0.classpath.0.path` is missing"],
  [{ dependencies: ["gone"] }, '`modules.0.dependencies` names "gone", which is no module'],
  [{ files: ["elsewhere/A.java"] }, "`modules.0.files.0` is elsewhere/A.java, which lies in none of the main roots"],
  [{ options: ["@gone"] }, "`modules.0.options` names the argument file"],
  [{ roots: ["gone"] }, "No Java file found in the `roots`"],
  [factsOf({}, APP)["facts.json"], '`modules.1.name` is "app", which an earlier module has too'],
])("%j is refused", async (facts, message) => {
  const files = typeof facts === "string" ? { "facts.json": facts } : factsOf(facts);
  const { status, stderr } = await workspace({ ...linkingTo("String"), ...files }).command([
    "--build-facts",
    "facts.json",
  ]);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test("an argument file is split as javadoc splits it", () => {
  const text = String.raw`-d C:\out # a comment
    -header 'It\'s "new"' -bottom "one \
       two" -tag a#b '' 'C:\\a b'`;
  expect(splitArgumentFile(text)).toEqual([
    "-d",
    "C:\\out",
    "-header",
    'It\'s "new"',
    "-bottom",
    "one two",
    "-tag",
    "a#b",
    "",
    "C:\\a b",
  ]);
});

test("one run writes several reports, and prints its findings as a compiler does", async () => {
  const project = workspace(COPIED);
  const { status, stdout } = await project.command([
    "--format=compiler",
    "--report=sarif=a.sarif",
    "--report=json=b=c.json",
  ]);
  expect([status, stdout]).toEqual([
    1,
    `${project.at("p/Cache.java")}:3:7: error: Copies the description that javadoc inherits from \`Store\`; delete the copy. [redundant-doc]\n`,
  ]);
  expect(JSON.parse(project.read("a.sarif")).runs[0].results).toHaveLength(1);
  expect(JSON.parse(project.read("b=c.json"))[0].errorCount).toBe(1);
  expect((await project.command(["--report", "pdf=a"])).stderr).toContain("--report takes FORMAT=FILE");
});
