import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { TASK_CLASSES } from "../support/class-files.js";
import { JOB, SIGNATURES_ONLY, TASK_SOURCE, UNKNOWN, WITH_SOURCE, zip } from "../support/library.js";
import { workspace } from "../support/workspace.js";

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
    ".m2/repository/g/moved/1/moved-1.pom": pom(
      `${id("moved")}<distributionManagement><relocation>${id("task", "2")}</relocation></distributionManagement>`,
    ),
    ".m2/repository/g/bom/1/bom-1.pom": pom(
      `${id("bom")}<dependencyManagement>${uses("task", "2")}</dependencyManagement>`,
    ),
  };
  const SOURCES = "<includeDependencySources>true</includeDependencySources>";

  async function run(parent, app, files = {}) {
    const project = workspace({
      ...REPOSITORY,
      "pom.xml": pom(`${id("parent")}<modules><module>core</module><module>app</module></modules>${parent}`),
      "core/pom.xml": pom(`<parent>${id("parent")}</parent><artifactId>core</artifactId>${uses("task", "2")}`),
      "app/pom.xml": pom(`<parent>${id("parent")}</parent><artifactId>app</artifactId>${app}`),
      "app/src/main/java/app/Job.java": JOB,
      ...files,
    });
    const { stdout, stderr } = await project.command(["--format", "json", "src"], {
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
    ["a relocation", "", uses("moved", "1"), SIGNATURES_ONLY],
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
  ])("%s", async (_, parent, app, expected) => {
    expect((await run(parent, app)).findings).toEqual(expected);
  });

  test("the finding names the artifact", async () => {
    expect((await run("", uses("task", "2"))).messages[0].message).toContain("g:task:2");
  });

  test.each([
    [
      "a sibling's custom source folder",
      uses("core", "1") + javadoc(SOURCES),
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
  ])("%s", async (_, app, files) => {
    expect((await run("", app, files)).findings).toEqual(WITH_SOURCE);
  });

  test("a corrupt pom or jar is named, and the check goes on", async () => {
    expect(await run("", "<oops>")).toMatchObject({
      findings: UNKNOWN,
      stderr: expect.stringMatching(/app\/pom\.xml: it is not well-formed XML/),
    });
    expect(await run("", uses("task", "2"), { ".m2/repository/g/task/2/task-2.jar": "x" })).toMatchObject({
      findings: UNKNOWN,
      stderr: expect.stringContaining("task-2.jar"),
    });
  });

  test("an external entity is not read", async () => {
    const secret = workspace({ version: "2" }).at("version");
    const app = `<!DOCTYPE project [<!ENTITY v SYSTEM "file://${secret}">]>${pom(id("app") + uses("task", "&v;"))}`;
    expect([fs.readFileSync(secret, "utf8"), (await run("", "", { "app/pom.xml": app })).findings]).toEqual([
      "2",
      UNKNOWN,
    ]);
  });
});
