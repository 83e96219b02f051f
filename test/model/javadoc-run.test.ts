import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { classes, dependsOn, execution, javadocPlugin, PARENT, plugin, pom } from "../support/builds.js";
import { TASK_CLASSES } from "../support/class-files.js";
import { JOB, SIGNATURES_ONLY, UNKNOWN } from "../support/library.js";
import { workspace } from "../support/workspace.js";

const inMaven = (content, source) => workspace({ "pom.xml": pom("one", content), "src/main/java/A.java": source });
const configured = (configuration) => `<build>${javadocPlugin(configuration)}</build>`;

describe("two modules", () => {
  const project = (top = "") =>
    workspace({
      "pom.xml": pom("top", `<modules><module>api</module><module>app</module></modules>${top}`),
      "api/pom.xml": pom("api", PARENT),
      "app/pom.xml": pom("app", PARENT + dependsOn("api")),
      "api/src/main/java/p/Task.java": `package p;
        import java.util.List;
        /** Is done by a {@link Job}. */
        public interface Task {
          /** Adds them. */ void add(List<String> names);
          /** Stops. */ void stop();
        }`,
      "app/src/main/java/p/Job.java": `package p;
        public interface Job extends Task {
          /** Adds them. */ void add(java.util.List<String> names);
          /** {@inheritDoc} */ void stop();
          /** {@inheritDoc} */ void stop(int code);
        }`,
    });
  const APART = ["Task.java:3 unresolved-reference", "Job.java:4 missing-source", "Job.java:5 misplaced-inheritdoc"];
  const TOGETHER = ["Job.java:3 redundant-doc", "Job.java:5 misplaced-inheritdoc"];

  test.each([
    ["by default", "", {}, APART],
    ["with aggregate", "", { aggregate: true }, TOGETHER],
    [
      "with includeDependencySources",
      configured("<includeDependencySources>true</includeDependencySources>"),
      {},
      [APART[0], ...TOGETHER],
    ],
    [
      "with a sourcepath that turns that off",
      configured("<includeDependencySources>true</includeDependencySources><sourcepath>src/main/java</sourcepath>"),
      {},
      APART,
    ],
    ["with the other's sources on --sourcepath", "", { sourcepath: ["api/src/main/java"] }, [APART[0], ...TOGETHER]],
  ])("%s", async (_, top, options, expected) => {
    expect(await project(top).findings(options)).toEqual(expected);
  });

  test("the finding names the module and the remedy", async () => {
    const [blank] = await project().messages({ paths: ["app/src/main/java/p/Job.java"] });
    expect(`${blank.message} ${blank.help}`).toMatch(/`p\.Task` is in the module `api`.*--write-sourcepath/);
  });
});

test.each([
  ["Thread#suspend()", 17, 0],
  ["Thread#suspend()", 25, 1],
  ["String#strip()", 8, 1],
  ["String#strip()", 11, 0],
  ["java.util.List#getFirst()", 17, 1],
  ["java.util.List#stream()", 8, 0],
  ["java.security.acl.Acl", 8, 0],
  ["java.util.Lsit", 8, 1],
  ["javax.xml.bind.Anything", 8, 0],
])("{@link %s} under release %i has %i errors", async (reference, release, errors) => {
  const properties = `<properties><maven.compiler.release>${release}</maven.compiler.release></properties>`;
  expect((await inMaven(properties, `/** See {@link ${reference}}. */ class A {}`).check()).errorCount).toBe(errors);
});

test.each([
  [25, "Reads units, e.g. metres. More.", "Reads units, e.g. metres."],
  [25, "Reads units, e.g. {@code m}.", "Reads units, e.g."],
  [25, "Is it open? Tells.", "Is it open?"],
  [25, 'Says "no." Then stops.', 'Says "no."'],
  [25, "Ends here.  two spaces.", "Ends here."],
  [25, "Reads units, e.g.\n * metres.", "Reads units, e.g. metres."],
  [17, "Reads units, e.g.\n * metres.", "Reads units, e.g."],
  [25, "打开门。关上门。", "打开门。"],
])("with -breakiterator, javadoc %i sums up %j", async (javadocVersion, text, summary) => {
  const project = inMaven(
    configured("<breakiterator>true</breakiterator>"),
    `interface A { /** ${text} */ void m(); }`,
  );
  expect((await project.explain({ javadocVersion }))[0].summary).toBe(summary);
});

test.each([
  ["all", 3],
  ["none", 1],
  ["all,-html", 1],
  ["-missing", 3],
])("with doclint %s, %i faults in HTML are reported", async (groups, amount) => {
  const source = "/** Is <tt>old</tt>.<p/>It is <b>bold. */ public class A {}";
  expect(await inMaven(configured(`<doclint>${groups}</doclint>`), source).findings()).toHaveLength(amount);
});

const addingSource = (folder) => {
  const added = execution("add-source", `<sources><source>${folder}</source></sources>`);
  return { "pom.xml": pom("one", `<build>${plugin("build-helper-maven-plugin", added)}</build>`) };
};

test.each([
  ["ExprLexer", { "src/main/antlr4/Expr.g4": "grammar Expr;" }, 0],
  ["Nope", { "src/main/antlr4/Expr.g4": "grammar Expr;" }, 1],
  ["BuildConfig", { "src/main/AndroidManifest.xml": "" }, 0],
  ["BuildConfig", {}, 1],
  ["Pet", { "pom.xml": pom("one", `<build>${plugin("openapi-generator-maven-plugin", "")}</build>`) }, 0],
  ["Pet", addingSource("target/src/main/java"), 0],
  ["Pet", addingSource("${project.build.directory}/model"), 0],
  ["Pet", { ...addingSource("target/model"), "target/model/Dog.java": "class Dog {}" }, 1],
  ["Pet", addingSource("src/build/java"), 1],
])("{@link %s} beside %j has %i errors", async (name, files, errors) => {
  expect((await inMaven("", `/** See {@link ${name}}. */ class A {}`).write(files).check()).errorCount).toBe(errors);
});

test.each([
  ["'build/model'", 0],
  ['"$buildDir/model"', 0],
  ['"${project.buildDir}/model"', 0],
  ['layout.buildDirectory.dir("model")', 0],
  ["'src/model'", 1],
])("a link to an unknown type, with Gradle's srcDir %s not there yet, has %i errors", async (folder, errors) => {
  const project = workspace({
    "build.gradle": `sourceSets.main.java.srcDir(${folder})`,
    "src/main/java/A.java": "/** See {@link Pet}. */ class A {}",
  });
  expect((await project.check()).errorCount).toBe(errors);
});

test("the remedy for a Kotlin supertype is to write the text out", async () => {
  const project = inMaven("", "public class A implements Task { /** {@inheritDoc} */ public void run() {} }");
  const [{ message, help }] = await project
    .write({ "src/main/kotlin/Tasks.kt": "interface Task { fun run() }" })
    .messages();
  expect(`${message} ${help}`).toMatch(/is not written in Java.*Write the text out\.$/);
});

test.each([
  ["build.gradle", "compileJava.options.encoding = 'Shift_JIS'", "shift_jis", "表"],
  [".editorconfig", "root = true\n[*]\ncharset = utf-8\n[*.{java,kt}]\ncharset = latin1", "latin1", "größe"],
])("the encoding comes from %s", async (name, content, encoding, word) => {
  const source = iconv.encode(`/** Is ${word}. */ public class A { String s = "${word}"; }`, encoding);
  const { errorCount, notices } = await workspace({ [name]: content, "src/main/java/A.java": source }).check();
  expect([errorCount, notices]).toEqual([0, []]);
});

test.each([
  ["task.jmod", Buffer.concat([Buffer.from("JM\x01\x00"), zipSync({ classes: TASK_CLASSES })]), SIGNATURES_ONLY],
  ["task.aar", zipSync({ "classes.jar": zipSync(TASK_CLASSES) }), SIGNATURES_ONLY],
  ["task.pom", "<project/>", UNKNOWN],
])("%s on the classpath, beside a wildcard that matches nothing", async (name, content, expected) => {
  const findings = await workspace({ "app/Job.java": JOB, [name]: content }).findings({ classpath: [name, "lib/*"] });
  expect(findings).toEqual(expected.map((it) => `Job.java:${it}`));
});

test("init writes what the build fixes, and leaves the rest open", async () => {
  const project = workspace({
    "build.gradle": "java.toolchain.languageVersion = JavaLanguageVersion.of(17)",
    ...classes("src/main/java/A.java"),
  });
  await project.command(["init"]);
  expect(project.read(".checkrc").match(/^ {2}"\w+": .*/gm)).toEqual([
    expect.stringContaining('"javadocVersion": 17, // From build.gradle'),
    '  "rules": {',
  ]);
  expect(project.read(".checkrc")).toContain("Found a Gradle build with Java in 1 module.");
});
