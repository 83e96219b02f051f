// Faults that only the build's facts show. Each was confirmed with the real javadoc.
import { describe, expect, it } from "vitest";
import { dependsOn, javadocPlugin, PARENT, plugin, pom } from "../support/builds.js";
import { workspace } from "../support/workspace.js";

const linking = (target, imports = "") => `package p;${imports}\n/** Uses {@link ${target}}. */\npublic interface A {}`;
const A = "src/main/java/p/A.java";
const withDocs = (configuration = "", more = "") => pom("app", `${more}<build>${javadocPlugin(configuration)}</build>`);
const buildFaults = async (files) =>
  (await workspace({ "pom.xml": withDocs(), ...files }).messages({ effects: ["build"] })).map((it) => it.message);

describe("a link that javadoc cannot resolve", () => {
  it("names both types that two imports offer, unless the package decides", async () => {
    const files = { [A]: linking("List", "import java.util.*; import java.awt.*;") };
    expect(await buildFaults(files)).toEqual([expect.stringContaining("`java.util.List` or `java.awt.List`")]);
    expect(await buildFaults({ ...files, "src/main/java/p/List.java": "package p; interface List {}" })).toEqual([]);
  });

  it("finds a type in a test, but takes a stub for a library's type", async () => {
    const pomXml = withDocs("", dependsOn("absent"));
    const inTest = (name) => ({
      "pom.xml": pomXml,
      [A]: linking(`${name}.B`),
      [`src/test/java/${name.replaceAll(".", "/")}/B.java`]: `package ${name}; public class B {}`,
    });
    expect(await buildFaults(inTest("p.checks"))).toEqual([expect.stringContaining("is in a test")]);
    expect(await buildFaults(inTest("android.util"))).toEqual([]);
  });

  it.each([
    ["a jar is not at hand", withDocs("", dependsOn("absent"))],
    [
      "javadoc has more dependencies",
      withDocs("<additionalDependencies><it><artifactId>x</artifactId></it></additionalDependencies>"),
    ],
    [
      "a profile adds a dependency",
      withDocs("", `<profiles><profile><id>x</id>${dependsOn("x")}</profile></profiles>`),
    ],
    ["doclint is off", withDocs("<doclint>none</doclint>")],
  ])("leaves a full name alone if %s", async (_, pomXml) => {
    expect(await buildFaults({ [A]: linking("org.other.B") })).toHaveLength(1);
    expect(await workspace({ "pom.xml": pomXml, [A]: linking("org.other.B") }).findings()).toEqual([]);
  });

  it("leaves a full name alone if a sibling's jar may hold it", async () => {
    const reactor = (build) => ({
      "pom.xml": pom("top", "<packaging>pom</packaging><modules><module>a</module><module>b</module></modules>"),
      "a/pom.xml": pom("a", PARENT + dependsOn("b")),
      "b/pom.xml": pom("b", PARENT + build),
      [`a/${A}`]: linking("org.shaded.B"),
    });
    expect(await buildFaults(reactor(""))).toHaveLength(1);
    expect(await buildFaults(reactor(`<build>${plugin("maven-shade-plugin", "")}</build>`))).toEqual([]);
  });

  it("leaves a module downstream alone if Gradle's task has another classpath", async () => {
    const build = (script) =>
      workspace({
        "settings.gradle": "include 'a', 'b'",
        "a/build.gradle": `plugins { id 'java' }\n${script}`,
        "b/build.gradle": "plugins { id 'java' }",
        [`a/${A}`]: linking("p.b.B"),
        "b/src/main/java/p/b/B.java": "package p.b;\n/** Is one. */\npublic interface B {}",
      }).findings();
    expect(await build("")).toEqual(["A.java:2 unresolved-reference"]);
    expect(await build("javadoc { classpath += configurations.docs }")).toEqual([]);
    expect(await build("tasks.javadoc.classpath = files('all')")).toEqual([]);
  });

  it("follows `requires transitive`, and gives up at a library's module", async () => {
    const requiring = (name) => ({
      [A]: linking("java.sql.Time"),
      "src/main/java/module-info.java": `module m { requires ${name}; exports p; }`,
    });
    expect(await buildFaults(requiring("java.xml"))).toEqual([expect.stringContaining("is in `java.sql`")]);
    expect(await buildFaults(requiring("java.sql.rowset"))).toEqual([]);
    expect(await buildFaults(requiring("org.library"))).toEqual([]);
  });

  it("wants full names and a first heading of rank 1 in the overview", async () => {
    const overview = (text) => ({ [A]: linking("A"), "src/main/javadoc/overview.html": `<body>${text}</body>` });
    expect(await buildFaults(overview("<h1>Top</h1> {@link java.lang.String}"))).toEqual([]);
    expect(await buildFaults(overview("<h2>Top</h2> {@link String}"))).toEqual([
      expect.stringContaining("use `<h1>`"),
      expect.stringContaining("as in `java.lang.String`"),
    ]);
  });

  it("keeps the verdict open while a link leads into a library that is not at hand", async () => {
    const project = workspace({ "pom.xml": withDocs("", dependsOn("absent")), [A]: linking("org.other.B") });
    expect((await project.check()).verdict.unknown).toBe("A.java links to org.other.B, whose code is not at hand");
    project.write({ [A]: linking("B", "import org.other.B;") });
    expect((await project.check()).verdict).toEqual({ modules: 1, failing: [] });
  });
});

describe("Lombok", () => {
  const loaf = (body) => ({ "src/main/java/p/Loaf.java": `package p;\n@lombok.Builder public class Loaf { ${body} }` });

  it("fails javadoc with a builder in a signature or an import, unless the class is declared", async () => {
    const user = { [A]: "package p; import p.Loaf.LoafBuilder; public interface A { LoafBuilder start(); }" };
    expect(await buildFaults({ ...loaf("private LoafBuilder again() { return null; }"), ...user })).toHaveLength(2);
    expect(await buildFaults({ ...loaf("public static class LoafBuilder {}"), ...user })).toEqual([]);
    const ignoring = withDocs("<additionalOptions>--ignore-source-errors</additionalOptions>");
    expect(await buildFaults({ "pom.xml": ignoring, ...loaf(""), ...user })).toEqual([]);
  });

  it("fails doclint with the `@throws` of a sneaky exception", async () => {
    const files = loaf("/** Bakes.\n@throws java.io.IOException if so */ @lombok.SneakyThrows public void bake() {}");
    expect(await buildFaults(files)).toEqual([expect.stringContaining("does not declare it")]);
  });
});

it("reports an empty module once, and no longer once it has a public type", () => {
  const hidden = (name) => ({ [`src/main/java/p/${name}.java`]: `package p; class ${name} {}` });
  const project = workspace({ "pom.xml": withDocs(), ...hidden("A"), ...hidden("B") });
  const rules = () =>
    JSON.parse(project.run(["--format", "json"]).stdout).flatMap((it) => it.messages.map((m) => m.ruleId));
  expect(rules()).toEqual(["javadoc-fails"]);
  project.write({ "src/main/java/p/C.java": "package p;\n/** Is shown. */\npublic interface C {}" });
  expect(rules()).toEqual([]);
});

it("takes a property that nothing sets for no flag at all", async () => {
  const pomXml = withDocs("<additionalOptions>${more.flags}</additionalOptions>");
  expect(await buildFaults({ "pom.xml": pomXml, [A]: linking("Gone") })).toHaveLength(1);
});
