import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mutated, seeded } from "../support/arbitraries.js";
import { classes, rolesOf, settingsOf } from "../support/builds.js";
import { workspace } from "../support/workspace.js";

const MAIN = classes("src/main/java/A.java");

test.each([
  ["build.gradle", "java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }", { javadocVersion: 17 }],
  ["build.gradle.kts", "java.toolchain.languageVersion.set(JavaLanguageVersion.of(21))", { javadocVersion: 21 }],
  [
    "build.gradle",
    "java.toolchain.languageVersion = JavaLanguageVersion.of(pick())",
    { javadocVersion: 25, oldestJavadoc: 8 },
  ],
  ["build.gradle", "if (ci) { java.toolchain.languageVersion = JavaLanguageVersion.of(11) }", { javadocVersion: 25 }],
  [
    "build.gradle",
    "java.toolchain.languageVersion = JavaLanguageVersion.of(8)\njavadoc { javadocTool = javaToolchains.javadocToolFor { languageVersion = JavaLanguageVersion.of(17) } }",
    { javadocVersion: 17 },
  ],
  ["build.gradle", "sourceCompatibility = 11", { javadocVersion: 25, oldestJavadoc: 11, jdkApi: "11 to 25" }],
  ["build.gradle.kts", "java { sourceCompatibility = JavaVersion.VERSION_17 }", { oldestJavadoc: 17 }],
  [
    "build.gradle.kts",
    "val level = 21\ntasks.withType<JavaCompile>().configureEach { options.release.set(level) }",
    { oldestJavadoc: 21 },
  ],
  ["build.gradle", "tasks.withType(JavaCompile) { options.encoding = 'GBK' }", { encoding: "GBK" }],
  ["build.gradle", "javadoc { options.memberLevel = JavadocMemberLevel.PUBLIC }", { visibility: "public" }],
  ["build.gradle", "javadoc.options.addStringOption('Xdoclint:none', '-quiet')", { doclint: "none" }],
  ["build.gradle", "javadoc { configure(options) { tags 'todo:a:To do:',\n 'owner' } }", { tags: ["todo", "owner"] }],
  [
    "build.gradle",
    "task docs(type: Javadoc) { exclude 'x'; options.tags = ['todo'] }",
    { tags: ["todo"], exclude: [] },
  ],
  ["build.gradle", "javadoc.options.tags = readTags()", { unknownTags: "it cannot be read" }],
  [
    "build.gradle.kts",
    'tasks.named<Javadoc>("javadoc") { (options as StandardJavadocDocletOptions).apply { isBreakIterator = true; addStringOption("tag", "todo:a:x") } }',
    { breakIterator: true, tags: ["todo"] },
  ],
  [
    "build.gradle.kts",
    'tasks { javadoc { exclude("a/**", "b/**"); include("**/*.java") } }',
    { exclude: ["a/**", "b/**"], include: [["**/*.java"]] },
  ],
  ["build.gradle", "javadoc { exclude 'a/**'; excludes = ['b/**'] }", { exclude: ["b/**"] }],
  [
    "build.gradle",
    "jar { exclude 'a/**' }\n// javadoc { exclude 'b' }\nprintln \"javadoc { exclude '${'c'}' }\"",
    { exclude: [] },
  ],
  ["build.gradle", "def pattern = ~/[{']/\njavadoc { exclude { it.big }; exclude 'a' }", { exclude: ["a"] }],
  ["build.gradle.kts", '/* /* nested */ } */ val s = """\\"""\ntasks.javadoc { exclude("a") }', { exclude: ["a"] }],
  [
    "build.gradle",
    "sourceSets { main { java { srcDirs = ['code'] } }; it2.java.srcDir \"$projectDir/its\" }",
    { mainRoots: ["code"], testRoots: ["src/test/java", "its", "src/it2/java"] },
  ],
  ["build.gradle.kts", 'sourceSets["main"].java.srcDir("code")', { mainRoots: ["code", "src/main/java"] }],
])("%s: %s", async (name, script, expected) => {
  const { ":": root, stderr } = await settingsOf({ [name]: script, ...MAIN });
  expect([root, stderr]).toMatchObject([expected, ""]);
});

describe("projects", () => {
  const SOURCES = classes("api/src/main/java/A.java", "app/src/main/java/A.java", "libs/io-core/src/main/java/A.java");
  const SETTINGS =
    "include 'api', 'app'\n['core'].each { name ->\n include \":io-$name\"\n project(\":io-$name\").projectDir = file(\"libs/io-$name\") }";
  const read = (files) => settingsOf({ "settings.gradle": SETTINGS, ...SOURCES, ...files });

  test.each([
    ["dependencies { api project(':api') }", [":api"]],
    ["dependencies { implementation(projects.ioCore) }", [":io-core"]],
    ["dependencies { compileOnly project(path: ':api', configuration: 'shadow') }", [":api"]],
    ["dependencies { testImplementation project(':api'); testImplementation project(pick()) }", []],
    ["dependencies { api project(pick()) }", "all"],
    ["apply from: 'https://example.invalid/x.gradle'", "all"],
  ])("%s", async (script, dependencies) => {
    expect((await read({ "app/build.gradle": script }))[":app"].dependencies).toEqual(dependencies);
  });

  test("dependencies reach through other projects, also round a circle", async () => {
    const modules = await read({
      "app/build.gradle": "dependencies { api project(':api') }",
      "api/build.gradle": "dependencies { api project(':io-core'); api project(':app') }",
    });
    expect(modules[":app"].dependencies).toEqual([":api", ":io-core"]);
  });

  test.each([
    ["allprojects { javadoc.exclude 'x' }", [":api", ":app", ":io-core"]],
    ["project(':app') { javadoc.exclude 'x' }", [":app"]],
    ["subprojects { if (name.startsWith('a') && project.name != 'api') javadoc.exclude 'x' }", [":app"]],
    [
      "configure(subprojects.findAll { it.name != 'app' }) { afterEvaluate { javadoc.exclude 'x' } }",
      [":api", ":io-core"],
    ],
    [
      "subprojects { p -> plugins.withId('java') { apply from: \"$rootDir/docs.gradle\" } }",
      [":api", ":app", ":io-core"],
    ],
    ["javadoc.exclude 'x'", []],
  ])("the root's %s", async (script, expected) => {
    const modules = await read({ "build.gradle": script, "docs.gradle": "javadoc.exclude 'x'" });
    expect(Object.keys(modules).filter((name) => modules[name].exclude?.length)).toEqual(expected);
  });

  test("a convention plugin counts where it is applied, with those that it applies", async () => {
    const modules = await read({
      "buildSrc/src/main/kotlin/house.library.gradle.kts": 'plugins { id("house.docs") }',
      "buildSrc/src/main/groovy/house.docs.gradle": "javadoc.exclude 'x'",
      "api/build.gradle.kts": 'plugins { id("house.library") }',
      "app/build.gradle": "plugins { id 'house.library' apply false }",
    });
    expect([modules[":api"].exclude, modules[":app"].exclude]).toEqual([["x"], []]);
  });

  test("a renamed project, and a property of gradle.properties", async () => {
    const modules = await read({
      "settings.gradle": "include 'api'\nproject(':api').name = 'shop-api'",
      "gradle.properties": "jdk = 21",
      "build.gradle": "project(':shop-api') { java.toolchain.languageVersion = JavaLanguageVersion.of(jdk) }",
    });
    expect(modules[":shop-api"].javadocVersion).toBe(21);
  });

  test("a project whose javadoc is off is internal", async () => {
    const roles = await rolesOf(
      workspace({ "settings.gradle": SETTINGS, ...SOURCES, "app/build.gradle": "javadoc.enabled = false" }),
    );
    expect([roles["api/src/main/java/A.java"], roles["app/src/main/java/A.java"]]).toEqual(["published", "internal"]);
  });

  test("a script that cannot be understood gives one notice, and the conventional layout", async () => {
    const modules = await read({ "build.gradle": "subprojects {\n javadoc.exclude 'x'" });
    expect(modules[":app"]).toMatchObject({ mainRoots: ["app/src/main/java"], exclude: [], dependencies: "all" });
    expect(modules.stderr).toMatch(/^Cannot understand .*build\.gradle: a `}` is missing \(line 1\)\. The conv.*\n$/);
  });
});

test("an excluded class gives no comments, so a copy of them stays", async () => {
  const project = workspace({
    "build.gradle": "javadoc.exclude '**/Base.java'",
    "src/main/java/Base.java":
      "public class Base { /** Opens. */ public void open() {} /** Shuts. */ public void shut() {} }",
    "src/main/java/Door.java":
      "public class Door extends Base {\n/** Opens. */ public void open() {}\n/** {@inheritDoc} */ public void shut() {} }",
  });
  expect(await project.messages()).toMatchObject([
    { line: 3, message: expect.stringContaining("the build excludes `Base`") },
  ]);
});

test("any script is read or refused", async () => {
  const sample = `plugins { id 'java' }\ndef v = "a\${1 + 2}"\nsubprojects { p ->\n if (p.name in ['a']) { tasks.withType(Javadoc) { exclude 'x' } } else\n dependencies { api project(":a") } }\n[1].each { apply from: 'build.gradle' }\n`;
  const pieces = [
    "{",
    "}",
    "()",
    "[]",
    "'",
    "/",
    ".",
    "->",
    "\n",
    " = ",
    "if ",
    "else ",
    "<",
    "project",
    "?",
    "$",
    "val ",
  ];
  const project = workspace(MAIN);
  const holds = async (script) => {
    expect((await project.write({ "build.gradle": script }).check()).results).toHaveLength(1);
  };
  await fc.assert(fc.asyncProperty(mutated([sample], pieces), holds), seeded(300));
});
