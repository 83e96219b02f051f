import fs from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { dependsOn, javadocPlugin, PARENT, pom } from "../support/builds.js";
import { TASK_CLASSES } from "../support/class-files.js";
import { workspace } from "../support/workspace.js";

const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const JDK = {
  "jdk/release": 'JAVA_VERSION="25"',
  "jdk/lib/src.zip": zip({
    "java.base/java/lang/Object.java": "package java.lang; public class Object {}",
    "java.base/java/lang/Runnable.java": `/* A licence. */ package java.lang; import jdk.internal.vm.annotation.Stable;
      @FunctionalInterface public interface Runnable {
        /** Runs {@jls 1.2 once}, as {@link Stable} says. @@ \n * @apiNote Fast. */ @Stable(level = (1)) void run(); }`,
    "java.base/java/util/List.java": `package java.util; public interface List<E> extends SequencedCollection<E> {
        /** Counts, unlike {@link #getFirst()} or {@link #clear}. */ int size();
        /** Clears. */ void clear(); default E getFirst() { return null; } }`,
  }),
};
const BASE = "core/src/main/java/core/Base.java";
const SUBTYPE = "app/src/main/java/app/Job.java";
const STUB = "stubs/source-path/core/Base.java";
const subtypeWith = (header, members) => `package app;\npublic abstract class Job ${header} {\n${members}\n}`;
const inherits = (method) => `/** {@inheritDoc} */ public abstract ${method};`;

function project(files, { release = 17, javadoc = "", build = "" } = {}) {
  const properties = `<properties><maven.compiler.release>${release}</maven.compiler.release></properties>`;
  return workspace({
    ...JDK,
    "pom.xml": pom(
      "top",
      `<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>${properties}`,
    ),
    "core/pom.xml": pom("core", PARENT),
    "app/pom.xml": pom("app", `${PARENT}${dependsOn("core")}<build>${build || javadocPlugin(javadoc)}</build>`),
    [BASE]: "package core;\npublic abstract class Base {\n/** Starts. */ public abstract void start();\n}",
    [SUBTYPE]: subtypeWith(
      "extends core.Base implements Runnable",
      `${inherits("void start()")}\n${inherits("void run()")}`,
    ),
    ...files,
  });
}
const write = (it, ...args) =>
  it.command(["--write-sourcepath", "stubs", ...args], { env: { JAVA_HOME: it.at("jdk"), PATH: "" } });
async function stubOf(members, overrides = "void start()") {
  const it = project({
    [BASE]: `package core;\n${members}`,
    [SUBTYPE]: subtypeWith("extends core.Base", inherits(overrides)),
  });
  await write(it);
  return it.read(STUB);
}
const commented = async (comment, method = "void start()") =>
  /\/\*\*([^]*)\*\//
    .exec(
      await stubOf(
        `public abstract class Base { /** ${comment} */ public abstract ${method};\nprivate int secret; public static final int MOST = 2 * 4; }`,
        method,
      ),
    )[1]
    .replace(/\s*\n\s*\*?\s*/g, " ")
    .trim();

describe("--write-sourcepath", () => {
  test("writes the supertypes that are overridden, and javadoc's options", async () => {
    const it = project();
    expect(await write(it)).toEqual({
      status: 0,
      stdout: "Wrote 2 stubs. Javadoc finds them with @stubs/options\n",
      stderr: "",
    });
    expect(it.read("stubs/options").replaceAll(it.cwd, "").split("\n")).toEqual([
      '--patch-module "java.base=/stubs/java.base"',
      '-sourcepath "/app/src/main/java:/stubs/source-path"',
      "-Xdoclint/package:-core,-java.lang",
      "",
    ]);
    expect(it.read("stubs/java.base/java/lang/Runnable.java")).toMatchSnapshot();
  });

  test("keeps to the JDK's API of the project's release", async () => {
    const it = project({ [SUBTYPE]: subtypeWith("implements java.util.List<String>", inherits("int size()")) });
    await write(it);
    const stub = it.read("stubs/java.base/java/util/List.java");
    expect(stub).toContain("interface List<E> extends java.util.Collection<E> {");
    expect(stub).toContain("Counts, unlike <code>List.getFirst()</code> or {@link java.util.List#clear}.");
    expect(stub).not.toMatch(/E getFirst|Clears/);
    // This src.zip lacks it, as a real one lacks what the JDK has removed.
    expect(stub).toContain("public default int indexOf(java.lang.Object arg0)");
  });

  test("uses no patch at the level of Java 8, and no flag that javadoc 8 lacks", async () => {
    const it = project({}, { release: 8 });
    await write(it);
    expect(it.read("stubs/options")).toMatch(/^-sourcepath .*\n-Xdoclint.*\n$/);
    await write(it.write({ "jdk/release": 'JAVA_VERSION="1.8.0_472"' }));
    expect(it.read("stubs/options")).toMatch(/^-sourcepath .*\n$/);
  });

  test("finds a library's source jar beside its jar, and names what is missing", async () => {
    const it = project({
      "lib/task.jar": zipSync(TASK_CLASSES),
      [SUBTYPE]: subtypeWith(
        "extends core.Base implements lib.Task.Listener, Runnable",
        ["start", "done", "run"].map((name) => inherits(`void ${name}()`)).join(""),
      ),
    });
    fs.rmSync(it.at("jdk/lib"), { recursive: true });
    const { status, stdout, stderr } = await write(it, "--classpath", "lib/task.jar");
    expect([status, stdout]).toEqual([0, expect.stringContaining("Wrote 1 stub.")]);
    expect(stderr).toMatch(/from lib.Task. The source jar of .*task.jar is missing. Run `mvn dependency:sources`/);
    expect(stderr).toMatch(/from java.lang.Runnable. There is no src.zip in .*jdk. Install/);
    const source = "package lib; public class Task<T> { public interface Listener { /** Is told. */ void done(); } }";
    await write(it.write({ "lib/task-sources.jar": zip({ "lib/Task.java": source }) }), "--classpath", "lib/task.jar");
    expect(it.read("stubs/source-path/lib/Task.java")).toContain("Is told.");
  });

  test("replaces its own folder whole, and no other", async () => {
    const it = project();
    await write(it);
    await write(it.write({ [SUBTYPE]: subtypeWith("implements Runnable", inherits("void run()")) }));
    expect(fs.existsSync(it.at("stubs/source-path"))).toBe(false);
    const refused = await write(it.write({ "stubs/java.base/notes.txt": "Mine" }));
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("holds java.base/notes.txt")]);
    for (const foreign of ["core", "pom.xml", "."])
      expect((await it.command(["--write-sourcepath", foreign])).status).toBe(2);
    expect([it.read("stubs/java.base/notes.txt"), it.read(BASE)]).toEqual(["Mine", expect.stringContaining("Starts")]);
  });

  test("exits with 1 if a file does not parse, and writes the rest", async () => {
    const it = project({ "app/src/main/java/app/Broken.java": "package app; class {" });
    expect(await write(it)).toMatchObject({ status: 1, stderr: expect.stringContaining("Broken.java") });
    expect(it.read(STUB)).toContain("Starts.");
  });
});

describe("a stub", () => {
  test("has every member that a page or a link may need, and nothing that needs another library", async () => {
    const source = `import java.util.*; import java.io.IOException; import org.gone.Nullable; import org.gone.*;
      @Nullable public abstract sealed class Base<T extends Comparable<T>> implements Iterable<T>, Gone permits Other {
        private static final int HALF = 4; public static final int MOST = HALF * 2, LEAST = -1;
        protected final List<T> items = new ArrayList<>(); private int secret;
        protected Base(@Nullable String... names) throws IOException { super(); }
        /** Is not needed. */ public <R> R[] map(Map.Entry<? super T, R> entry, int[] sizes) { return null; }
        public void take(Gone gone) {} public void takeAll(List<Gone> all) {} private void hide() {}
        /** Starts \u00e9. */ public abstract void start();
        public enum Mode { @Deprecated FAST(1) { }, SLOW(2); static final Mode BEST = FAST; Mode(int level) {} }
        public record Pair(int left, @Nullable String right) { public Pair {} }
        public @interface Marker { int value() default MOST; }
      }`;
    expect(await stubOf(source)).toMatchSnapshot();
  });

  test.each([
    ["See {@link #secret} and {@linkplain Gone that}.", "See <code>Base.secret</code> and that."],
    ["See {@link Base#MOST the limit}, {@value #MOST}.", "See {@link core.Base#MOST the limit}, 8."],
    [
      'Is <a href="{@docRoot}/a.html">near</a>, <a href="https://a.example">far</a>.',
      'Is near, <a href="https://a.example">far</a>.',
    ],
    ["Takes a < b & {@index c}.<img src=a.png alt=d>", "Takes a &#60; b &#38; c.d"],
    ["Starts. {@inheritDoc}\n * @see Gone\n * @param gone It.\n * @throws Gone never", "Starts."],
    ["Starts.\n * @throws Error if {@link String} fails", "Starts. @throws Error if <code>String</code> fails"],
    ["Runs {@snippet :\n *   a < b; // @highlight\n * }", "Runs <pre> a &#60; b;</pre>"],
    ["Has {@code \\u005cu0041}.", "Has {@code \\u005cu0041}."],
  ])("turns %j into what any javadoc takes", async (comment, expected) => {
    expect(await commented(comment)).toBe(expected);
  });

  test("spells out {@return}", async () => {
    expect(await commented("{@return the size}", "int size()")).toBe("Returns the size. @return the size");
  });
});

describe("the checker", () => {
  const BLANKS = ["Job.java:3 missing-source", "Job.java:4 missing-source"];
  const flags = (...lines) =>
    `<additionalOptions>${lines.map((it) => `<option>${it}</option>`).join("")}</additionalOptions>`;

  test("takes the stubs for comments, and not for the project's files", async () => {
    const it = project();
    await write(it);
    expect(await it.findings()).toEqual(BLANKS);
    it.write({ [SUBTYPE]: it.read(SUBTYPE).replace("{@inheritDoc}", "Starts.") });
    expect(await it.findings({ sourcepath: ["stubs"] })).toEqual(["Job.java:3 redundant-doc"]);
  });

  test("does not take a comment that was left out for one that does not exist", async () => {
    const it = project({
      [BASE]: "package core; public class Base { public void start() {} /** Stops. */ public void stop() {} }",
    });
    await write(it);
    it.write({
      [SUBTYPE]: subtypeWith("extends core.Base", `${inherits("void start()")}\n${inherits("void stop()")}`),
    });
    expect(await it.findings({ sourcepath: ["stubs"] })).toEqual([
      "Job.java:3 empty-inheritdoc",
      "Job.java:4 missing-source",
    ]);
  });

  test.each([
    [flags("@../stubs/options"), []],
    [flags("--patch-module java.base=${project.basedir}/../stubs/java.base"), BLANKS.slice(0, 1)],
    [flags("-sourcepath ../stubs/source-path"), BLANKS.slice(1)],
    [flags("-sourcepath ${set.elsewhere}/sources"), BLANKS.slice(1)],
  ])("reads %s in a pom", async (javadoc, expected) => {
    const it = project({}, { javadoc });
    await write(it);
    await write(it);
    expect(await it.findings()).toEqual(expected);
  });

  test("reports no blank that the plugin will fill", async () => {
    const build =
      "<plugins><plugin><artifactId>javadoc-check-maven-plugin</artifactId><configuration><inheritDocs>true</inheritDocs></configuration></plugin></plugins>";
    expect(await project({}, { build }).findings()).toEqual([]);
  });

  test.each([
    ["", BLANKS, undefined],
    ["javadoc.options.addStringOption('sourcepath', '../core/src/main/java')", BLANKS.slice(1), "Starts."],
    ["javadoc { options.addStringOption('sourcepath', configurations.docSources.asPath) }", BLANKS.slice(1), undefined],
    ["javadoc.options.optionFiles file('../stubs/options')", [], "Starts."],
    ["javadocCheck { inheritDocs = true }", [], undefined],
  ])("reads %j in a Gradle script", async (line, expected, text) => {
    const files = { ...JDK, [BASE]: project().read(BASE), [SUBTYPE]: project().read(SUBTYPE) };
    const it = workspace({
      ...files,
      "settings.gradle": "include 'core', 'app'",
      "core/build.gradle": "apply plugin: 'java'",
      "app/build.gradle": `apply plugin: 'java'\ndependencies { api project(':core') }\n${line}`,
    });
    await write(it);
    expect(await it.findings()).toEqual(expected);
    const [start] = await it.explain({ targets: ["Job#start"] });
    expect(start.summary || undefined).toBe(text);
  });
});
