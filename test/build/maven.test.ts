import { describe, expect, test } from "vitest";
import {
  classes,
  dependsOn,
  execution,
  javadocPlugin,
  PARENT,
  plugin,
  pom,
  rolesOf,
  settingsOf,
} from "../support/builds.js";
import { workspace } from "../support/workspace.js";

const build = (plugins) => `<build>${plugins}</build>`;
const profile = (content, activation = "") =>
  `<profiles><profile><activation>${activation}</activation>${content}</profile></profiles>`;
const property = (name, value) => `<properties><${name}>${value}</${name}></properties>`;

test.each([
  ["nothing", "", { javadocVersion: 25, oldestJavadoc: 8, jdkApi: "25", visibility: "protected", aggregate: false }],
  ["a release", property("maven.compiler.release", 17), { javadocVersion: 25, oldestJavadoc: 17, jdkApi: "17" }],
  [
    "a source level",
    build(plugin("maven-compiler-plugin", "<configuration><source>1.8</source></configuration>")),
    { oldestJavadoc: 8, jdkApi: "8 to 25" },
  ],
  [
    "a toolchain",
    build(
      plugin(
        "maven-toolchains-plugin",
        execution("toolchain", "<toolchains><jdk><version>11</version></jdk></toolchains>"),
      ),
    ),
    { javadocVersion: 11, oldestJavadoc: 11 },
  ],
  [
    "a range of toolchains",
    build(javadocPlugin("<jdkToolchain><version>[17,)</version></jdkToolchain>")),
    { javadocVersion: 25, oldestJavadoc: 17 },
  ],
  ["properties behind parameters", property("show", "public"), { visibility: "public" }],
  [
    "plugin management",
    `<build><pluginManagement>${javadocPlugin("<doclint>${lint}</doclint>")}</pluginManagement></build>${property("lint", "none")}`,
    { doclint: "none" },
  ],
  [
    "an execution over its plugin",
    build(javadocPlugin("<show>private</show>", execution("jar", "<show>public</show>"))),
    { visibility: "public" },
  ],
  [
    "no execution for tests",
    build(javadocPlugin("", execution("test-jar", "<show>private</show>"))),
    { visibility: "protected" },
  ],
  ["reporting", `<reporting>${javadocPlugin("<show>public</show>")}</reporting>`, { visibility: "public" }],
  [
    "of reporting only the tags, beside a jar",
    `${build(javadocPlugin("", execution("jar")))}<reporting>${javadocPlugin("<show>public</show><tags><tag><name>todo</name></tag></tags>")}</reporting>`,
    { visibility: "protected", tags: ["todo"] },
  ],
  [
    "a profile for releases",
    profile(build(javadocPlugin("<breakiterator>true</breakiterator>", execution("jar")))),
    { breakIterator: true },
  ],
  ["a profile for this JDK", profile(property("maven.compiler.release", 11), "<jdk>[9,)</jdk>"), { jdkApi: "11" }],
  [
    "no profile for another JDK",
    profile(build(javadocPlugin("<doclint>none</doclint>")), "<jdk>1.8</jdk>"),
    { doclint: "all" },
  ],
  [
    "flags",
    build(
      javadocPlugin(`<additionalOptions><o>-tag "a\\:b:a:A b:"</o><o>-Xdoclint:none -private</o></additionalOptions>`),
    ),
    { tags: ["a:b"], doclint: "none", visibility: "private" },
  ],
  ["a taglet", build(javadocPlugin("<taglets><taglet/></taglets>")), { unknownTags: "from a taglet" }],
  [
    "build-helper folders by their goal",
    build(
      plugin("build-helper-maven-plugin", execution("add-source", "<sources><source>src/latest</source></sources>")),
    ),
    { mainRoots: ["src/main/java", "src/latest"] },
  ],
  [
    "Maven 4's sources",
    "<build><sources><source><directory>code</directory></source></sources></build>",
    { mainRoots: ["code"], testRoots: ["src/test/java"] },
  ],
])("reads %s", async (_, content, expected) => {
  const { one } = await settingsOf({ "pom.xml": pom("one", content), ...classes("src/main/java/A.java") });
  expect(one).toMatchObject(expected);
});

test("flags and .checkrc win over the pom, and each value says where it came from", async () => {
  const project = workspace({
    "pom.xml": pom("one", build(javadocPlugin("<show>public</show><doclint>none</doclint>"))),
    ".checkrc": '{ "visibility": "package" }',
    ...classes("src/main/java/A.java"),
  });
  const { stdout } = await project.command(["--show-settings", "--javadoc-version", "17", "src/main/java/A.java"]);
  expect(stdout).toMatch(/^src\/main\/java\/A\.java in one\n +role +published +\(Maven's default\)\n/);
  expect(stdout).toMatch(/javadocVersion +17 +\(--javadoc-version\)/);
  expect(stdout).toMatch(/visibility +package +\(\.checkrc: visibility\)/);
  expect(stdout).toMatch(/doclint +none +\(pom\.xml: doclint\)/);
});

test.each([
  ["<excludePackageNames>a.*:d</excludePackageNames>", ["a/b/A", "a/b/c/A", "d/A"]],
  ["<excludePackageNames>*.c</excludePackageNames>", ["a/b/c/A"]],
  ["<sourceFileExcludes><x>a/b/</x><x>d/*.java</x></sourceFileExcludes>", ["a/b/A", "a/b/c/A", "d/A"]],
  ["<sourceFileIncludes><x>**/e/*.java</x><x>a/**</x></sourceFileIncludes>", ["d/A"]],
  ["<subpackages>a.b:d</subpackages>", ["a/A"]],
])("%s leaves out %j", async (configuration, expected) => {
  const files = classes(...["a", "a/b", "a/b/c", "d", "d/e"].map((it) => `src/main/java/${it}/A.java`));
  const roles = await rolesOf(workspace({ "pom.xml": pom("one", build(javadocPlugin(configuration))), ...files }));
  expect(Object.keys(roles).filter((it) => roles[it] === "internal")).toEqual(
    expected.map((it) => `src/main/java/${it}.java`),
  );
});

describe("modules", () => {
  const reactor = (top, api, app) => ({
    "pom.xml": pom(
      "top",
      `<packaging>pom</packaging><modules><module>api</module><module>app</module></modules>${top}`,
    ),
    "api/pom.xml": pom("api", PARENT + api),
    "app/pom.xml": pom("app", PARENT + app),
    ...classes("api/src/main/java/A.java", "app/src/main/java/A.java"),
  });
  const SKIP = property("maven.javadoc.skip", true);

  test.each([
    ["one module", "", SKIP, ["published", "internal"]],
    ["every module, so that all count", SKIP, "", ["published", "published"]],
    ["only an optional profile", "", profile(SKIP), ["published", "published"]],
    [
      "all but a profile for releases",
      "",
      SKIP + profile(property("maven.javadoc.skip", false)),
      ["published", "published"],
    ],
  ])("javadoc is skipped by %s", async (_, top, app, expected) => {
    const roles = await rolesOf(workspace(reactor(top, "", app)));
    expect([roles["api/src/main/java/A.java"], roles["app/src/main/java/A.java"]]).toEqual(expected);
  });

  test.each([
    ["alone", build(javadocPlugin("", execution("aggregate-jar"))), true],
    [
      "beside a jar in a profile",
      build(javadocPlugin("", execution("aggregate"))) + profile(build(javadocPlugin("", execution("jar")))),
      false,
    ],
    [
      "under a parent that is not downloaded",
      `${PARENT.replace("top", "far")}${build(javadocPlugin("", execution("aggregate")))}`,
      false,
    ],
  ])("an aggregate goal %s", async (_, top, aggregate) => {
    expect((await settingsOf(reactor(top, "", ""))).app.aggregate).toBe(aggregate);
  });

  test.each([
    ["a dependency", dependsOn("api"), ["api"]],
    ["a test dependency", dependsOn("api", "<scope>test</scope>"), []],
    ["a computed one", dependsOn("${unknown}"), "all"],
  ])("%s", async (_, app, dependencies) => {
    expect((await settingsOf(reactor("", "", app))).app.dependencies).toEqual(dependencies);
  });

  test("Maven 4 finds its subprojects and their parent by itself", async () => {
    const { app } = await settingsOf({
      ...reactor("", "", ""),
      "pom.xml": pom("top", `<packaging>pom</packaging>${property("show", "public")}`).replace("4.0.0", "4.1.0"),
      "api/pom.xml": "<project><parent/><artifactId>api</artifactId></project>",
      "app/pom.xml": `<project><parent/><artifactId>app</artifactId>${dependsOn("api")}</project>`,
    });
    expect(app).toMatchObject({ visibility: "public", dependencies: ["api"] });
  });

  test("a parent is found among the modules", async () => {
    const files = {
      ...reactor("", property("show", "public"), ""),
      "app/pom.xml": pom("app", PARENT.replace("top", "api")),
    };
    expect((await settingsOf(files)).app.visibility).toBe("public");
  });

  test("a pom that is not XML gives one notice, and the conventional layout", async () => {
    const { app, stderr } = await settingsOf({ ...reactor("", "", ""), "app/pom.xml": "<project>" });
    expect(app).toMatchObject({ mainRoots: ["app/src/main/java"], dependencies: "all", aggregate: false });
    expect(stderr).toMatch(/^Cannot use .*app\/pom\.xml: it is not well-formed XML.*\n$/);
  });
});

test("an unread parent gives one notice, and only where a tag went unjudged", async () => {
  const project = workspace({ "pom.xml": pom("one", PARENT), ...classes("src/main/java/A.java") });
  expect((await project.check()).notices).toEqual([]);
  project.write({ "src/main/java/A.java": "/** A.\n@note one\n@mood two */ class A {}" });
  expect(await project.check()).toMatchObject({
    errorCount: 0,
    notices: [expect.stringMatching(/the parent in .*pom\.xml/)],
  });
});
