import path from "node:path";
import { describe, expect, test } from "vitest";
import { TASK_CLASSES } from "../support/class-files.js";
import { JOB, SIGNATURES_ONLY, TASK_SOURCE, UNKNOWN, WITH_SOURCE, zip } from "../support/library.js";
import { COPIED, workspace } from "../support/workspace.js";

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

  test("`jdk` is found through JAVA_HOME or PATH, and its absence is explained", async () => {
    const project = workspace({
      "A.java": "public class A implements Runnable { /** {@inheritDoc} */ public void run() {} }",
      ".jdk/lib/src.zip": zip({
        "java.base/java/lang/Runnable.java":
          "package java.lang; public interface Runnable { /** Runs. */ void run(); }",
      }),
      ".jdk/bin/java": "",
    });
    const run = async (env) => await project.command(["--sourcepath", "jdk", "--max-warnings", "0"], { env });
    expect((await run({ JAVA_HOME: project.at(".jdk"), PATH: "" })).status).toBe(0);
    expect((await run({ JAVA_HOME: "", PATH: project.at(".jdk/bin") })).status).toBe(0);
    expect(await run({ JAVA_HOME: "", PATH: "" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Install the sources"),
    });
  });
});
