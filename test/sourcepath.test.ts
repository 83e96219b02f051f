import fs from "node:fs";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { TASK_CLASSES } from "./support/class-files.js";
import { COPIED, workspace } from "./support/workspace.js";

const zip = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, it]) => [name, typeof it === "string" ? strToU8(it) : it])),
  );
const TASK_SOURCE =
  "package lib; public class Task<T> { /** Runs it. */ public void run(T t) {} public interface Listener { /** Ends. */ void done(); } }";
const JOB = `package app;
public class Job extends lib.Task<String> implements lib.Task.Listener {
  /** {@inheritDoc} */ public void run(String input) {}
  /** {@inheritDoc} */ public void run(int input) {}
  /** {@inheritDoc} */ public void done() {}
}`;
const UNKNOWN = ["3 missing-source", "4 missing-source", "5 missing-source"];
const SIGNATURES_ONLY = ["3 missing-source", "4 misplaced-inheritdoc", "5 missing-source"];
const WITH_SOURCE = ["4 misplaced-inheritdoc"];
const inJob = (findings) => findings.map((it) => it.replace("Job.java:", ""));

describe("project roots", () => {
  const parent = (text) => `package p; public interface Store { /** ${text} */ int count(); }`;

  test("the nearest of two types wins", async () => {
    const project = workspace({
      "a/core/p/Store.java": parent("Other."),
      "b/core/p/Store.java": parent("Counts the items."),
      "b/app/p/Cache.java": COPIED["p/Cache.java"],
    });
    expect(await project.findings({ paths: ["b/app"] })).toEqual(["Cache.java:3 redundant-doc"]);
  });

  test.each([
    ["src/test/java", "src/main/java", []],
    ["src/main/java", "src/test/java", ["Cache.java:3 redundant-doc"]],
    ["tests/src/test/java", "tests/src/main/java", []],
    ["src/testFixtures/java", "src/main/java", []],
    ["build/generated/sources/apt/java/main", "src/main/java", ["Cache.java:3 redundant-doc"]],
    ["target/generated-sources/annotations", "src/main/java", ["Cache.java:3 redundant-doc"]],
    ["target/generated-test-sources/annotations", "src/main/java", []],
    ["target/old-copy", "src/main/java", []],
  ])("a parent in %s, a child in %s", async (parentRoot, childRoot, expected) => {
    const project = workspace({
      [`${parentRoot}/p/Store.java`]: COPIED["p/Store.java"],
      [`${childRoot}/p/Cache.java`]: COPIED["p/Cache.java"],
    });
    expect(await project.findings()).toEqual(expected);
  });
});

describe("archives and class files", () => {
  test.each([
    ["nothing", {}, {}, UNKNOWN],
    [
      "a sources jar",
      { "x/task-sources.jar": zip({ "lib/Task.java": TASK_SOURCE }) },
      { sourcepath: ["x/task-sources.jar"] },
      WITH_SOURCE,
    ],
    [
      "a glob of zips with module folders",
      { "x/y/src.zip": zip({ "lib.mod/lib/Task.java": TASK_SOURCE }) },
      { sourcepath: ["x/**/*.zip"] },
      WITH_SOURCE,
    ],
    [
      "a jar with a launch script before it",
      { "task.jar": Buffer.concat([Buffer.from("#!/bin/sh\n"), zip(TASK_CLASSES)]) },
      { classpath: ["task.jar"] },
      SIGNATURES_ONLY,
    ],
    [
      "joined entries",
      { "a/x": "", "task.jar": zip(TASK_CLASSES) },
      { classpath: [`a${path.delimiter}task.jar`] },
      SIGNATURES_ONLY,
    ],
    ["a class folder", TASK_CLASSES, { classpath: ["."] }, SIGNATURES_ONLY],
  ])("%s", async (_, files, options, expected) => {
    expect(inJob(await workspace({ ...files, "app/Job.java": JOB }).findings(options))).toEqual(expected);
  });

  test("a corrupt archive that the user named stops the run", async () => {
    const project = workspace({ "app/Job.java": JOB, "cut.jar": zip(TASK_CLASSES).subarray(0, 100) });
    await expect(project.check({ classpath: ["cut.jar"] })).rejects.toThrow(/cut\.jar: it is not a zip archive/);
  });

  test("a corrupt class file is named, and causes no finding", async () => {
    const project = workspace({
      "app/Job.java": JOB,
      "task.jar": zip({ "lib/Task.class": TASK_CLASSES["lib/Task.class"].subarray(0, 40) }),
    });
    const { results, notices } = await project.check({ classpath: ["task.jar"] });
    expect(results[0].messages).toEqual([]);
    expect(notices.join()).toContain("task.jar!/lib/Task.class: the class file is cut short");
  });

  test("`jdk` is found through JAVA_HOME or PATH, and its absence is explained", () => {
    const project = workspace({
      "A.java": "public class A implements Runnable { /** {@inheritDoc} */ public void run() {} }",
      ".jdk/lib/src.zip": zip({
        "java.base/java/lang/Runnable.java":
          "package java.lang; public interface Runnable { /** Runs. */ void run(); }",
      }),
      ".jdk/bin/java": "",
    });
    const run = (env) => project.run(["--sourcepath", "jdk", "--max-warnings", "0"], { env });
    expect(run({ JAVA_HOME: project.at(".jdk"), PATH: "" }).status).toBe(0);
    expect(run({ JAVA_HOME: "", PATH: project.at(".jdk/bin") }).status).toBe(0);
    expect(run({ JAVA_HOME: "", PATH: "" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Install the sources"),
    });
  });
});

describe("Maven", () => {
  const id = (name, version = "1") =>
    `<groupId>g</groupId><artifactId>${name}</artifactId>${version && `<version>${version}</version>`}`;
  const uses = (name, version, more = "") =>
    `<dependencies><dependency>${id(name, version)}${more}</dependency></dependencies>`;
  const pom = (content) => `<project xmlns="http://maven.apache.org/POM/4.0.0">${content}</project>`;
  const javadoc = (configuration, more = "") =>
    `<build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><configuration>${configuration}</configuration>${more}</plugin></plugins></build>`;
  const REPOSITORY = {
    ".m2/repository/g/task/2/task-2.jar": zip(TASK_CLASSES),
    ".m2/repository/g/task/2/task-2-sources.jar": zip({ "lib/Task.java": TASK_SOURCE }),
    ".m2/repository/g/wrapper/1/wrapper-1.pom": pom(id("wrapper") + uses("task", "2")),
    ".m2/repository/g/bom/1/bom-1.pom": pom(
      `${id("bom")}<dependencyManagement>${uses("task", "2")}</dependencyManagement>`,
    ),
  };
  const SOURCES = "<includeDependencySources>true</includeDependencySources>";

  function run(parent, app, files = {}) {
    const project = workspace({
      ...REPOSITORY,
      "pom.xml": pom(`${id("parent")}<modules><module>core</module><module>app</module></modules>${parent}`),
      "core/pom.xml": pom(`<parent>${id("parent")}</parent><artifactId>core</artifactId>${uses("task", "2")}`),
      "app/pom.xml": pom(`<parent>${id("parent")}</parent><artifactId>app</artifactId>${app}`),
      "app/src/main/java/app/Job.java": JOB,
      ...files,
    });
    const { stdout, stderr } = project.run(["--format", "json", "src"], {
      folder: "app",
      env: { HOME: project.cwd, MAVEN_OPTS: "", MAVEN_ARGS: "" },
    });
    const { messages } = JSON.parse(stdout)[0];
    return { findings: messages.map((it) => `${it.line} ${it.ruleId}`), messages, stderr };
  }

  test.each([
    [
      "a managed version from a property",
      `<properties><v>2</v></properties><dependencyManagement>${uses("task", "${v}")}</dependencyManagement>`,
      uses("task", ""),
      SIGNATURES_ONLY,
    ],
    [
      "an imported bom",
      `<dependencyManagement>${uses("bom", "1", "<scope>import</scope>")}</dependencyManagement>`,
      uses("task", ""),
      SIGNATURES_ONLY,
    ],
    ["a transitive dependency", "", uses("wrapper", "1"), SIGNATURES_ONLY],
    ["through a sibling module", "", uses("core", "${project.version}"), SIGNATURES_ONLY],
    [
      "an exclusion",
      "",
      uses("wrapper", "1", `<exclusions><exclusion>${id("task", "")}</exclusion></exclusions>`),
      UNKNOWN,
    ],
    ["a test dependency", "", uses("task", "2", "<scope>test</scope>"), UNKNOWN],
    ["a property that refers to itself", "<properties><v>${v}${v}</v></properties>", uses("task", "${v}"), UNKNOWN],
    ["includeDependencySources", javadoc(SOURCES), uses("task", "2"), WITH_SOURCE],
    ["includeDependencySources, for a transitive dependency", javadoc(SOURCES), uses("wrapper", "1"), SIGNATURES_ONLY],
    [
      "an excluded source",
      javadoc(
        `${SOURCES}<dependencySourceExcludes><dependencySourceExclude>g:*</dependencySourceExclude></dependencySourceExcludes>`,
      ),
      uses("task", "2"),
      SIGNATURES_ONLY,
    ],
    [
      "an aggregate, which takes no module's dependencies",
      javadoc(SOURCES, "<executions><execution><goals><goal>aggregate</goal></goals></execution></executions>"),
      uses("task", "2"),
      SIGNATURES_ONLY,
    ],
  ])("%s", (_, parent, app, expected) => {
    expect(run(parent, app).findings).toEqual(expected);
  });

  test("the finding names the artifact", () => {
    expect(run("", uses("task", "2")).messages[0].message).toContain("g:task:2");
  });

  test.each([
    [
      "a sibling's custom source folder",
      "",
      {
        "core/pom.xml": pom(`${id("core")}<build><sourceDirectory>test</sourceDirectory></build>`),
        "core/test/lib/Task.java": TASK_SOURCE,
      },
    ],
    [
      "the javadoc plugin's sourcepath",
      javadoc("<sourcepath>src/main/java;${project.build.directory}/extra</sourcepath>"),
      { "app/target/extra/lib/Task.java": TASK_SOURCE },
    ],
  ])("%s", (_, app, files) => {
    expect(run("", app, files).findings).toEqual(WITH_SOURCE);
  });

  test("a corrupt pom or jar is named, and the check goes on", () => {
    expect(run("", "<oops>")).toMatchObject({
      findings: UNKNOWN,
      stderr: expect.stringMatching(/app\/pom\.xml: it is not well-formed XML/),
    });
    expect(run("", uses("task", "2"), { ".m2/repository/g/task/2/task-2.jar": "x" })).toMatchObject({
      findings: UNKNOWN,
      stderr: expect.stringContaining("task-2.jar"),
    });
  });

  test("an external entity is not read", () => {
    const secret = workspace({ version: "2" }).at("version");
    const app = `<!DOCTYPE project [<!ENTITY v SYSTEM "file://${secret}">]>${pom(id("app") + uses("task", "&v;"))}`;
    expect([fs.readFileSync(secret, "utf8"), run("", "", { "app/pom.xml": app }).findings]).toEqual(["2", UNKNOWN]);
  });
});
