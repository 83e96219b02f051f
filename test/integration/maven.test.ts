// Runs the Maven plugin in real builds. This needs a JDK, Maven and Maven Central.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { dependsOn, PARENT, pom } from "../support/builds.js";
import {
  build,
  CACHE,
  cacheWith,
  CLEAN_SOURCES,
  COPY,
  DESCRIPTORS,
  DOWNLOADS,
  endsWith,
  expectInheritedDocs,
  FAILURE,
  failureWith,
  findingsIn,
  INHERITING_SOURCES,
  LIBRARY,
  packPlugins,
  recipe,
  TEMPLATE,
} from "../support/plugin-builds.js";
import { workspace } from "../support/workspace.js";

const LOCAL = path.join(DOWNLOADS, "maven");
const UNPACKED = path.join(LOCAL, ".cache/javadoc-check");
let repository;

beforeAll(async () => {
  for (const stale of ["org/javadoccheck", "g", ".cache"])
    fs.rmSync(path.join(LOCAL, stale), { recursive: true, force: true });
  const packed = packPlugins();
  repository = packed.repository;
  await endsWith(0, packed.running);
});

const plugin = (name, version, content = "", group = "org.apache.maven.plugins") =>
  `<plugin><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>${content}</plugin>`;
const runs = (goal, configuration, phase = "generate-sources") =>
  `<executions><execution><phase>${phase}</phase><goals><goal>${goal}</goal></goals><configuration>${configuration}</configuration></execution></executions>`;
const javadocPlugin = (content) => plugin("maven-javadoc-plugin", "3.11.2", content);
const plugins = (...items) => `<build><plugins>${items.join("")}</plugins></build>`;

function topPom(more = "") {
  return pom(
    "top",
    `<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>
    <properties><maven.compiler.release>11</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
    <pluginRepositories><pluginRepository><id>packed</id><url>${pathToFileURL(repository.cwd)}</url></pluginRepository></pluginRepositories>
    ${plugins(plugin("maven-compiler-plugin", "3.13.0"), javadocPlugin(""), recipe("xml"))}${more}`,
  );
}

function project(files = {}) {
  const [group, name, version] = LIBRARY.split(":");
  const library = `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
  const copy =
    "<outputDirectory>target/made</outputDirectory><resources><resource><directory>templates</directory></resource></resources>";
  const helper = (content) => plugin("build-helper-maven-plugin", "3.6.0", content, "org.codehaus.mojo");
  const computes = "<name>computed.word</name><value>a-p-p</value><regex>-</regex><replacement/>";
  return workspace({
    ...CLEAN_SOURCES,
    "pom.xml": topPom(),
    "core/pom.xml": pom("core", PARENT),
    "app/pom.xml": pom(
      "app",
      PARENT +
        dependsOn("core").replace("</dependencies>", `${library}$&`) +
        plugins(
          plugin("maven-resources-plugin", "3.3.1", runs("copy-resources", copy)),
          javadocPlugin(
            "<configuration><excludePackageNames>${computed.word}.hidden</excludePackageNames></configuration>",
          ),
          helper(
            runs("add-source", `<sources><source>target/made</source></sources>${computes}`).replace(
              "</goals>",
              "<goal>regex-property</goal>$&",
            ),
          ),
        ),
    ),
    ...files,
  });
}

const mvn = (it, ...args) => build(it, "mvn", ["-B", "-ntp", `-Dmaven.repo.local=${LOCAL}`, ...args]);

test("a check fails, the fix mends it, and a second run gives the same offline", async () => {
  const it = project({ [CACHE]: cacheWith(COPY) });
  const failed = await endsWith(1, mvn(it, "verify"));
  expect(failed).toContain(`[ERROR] ${CACHE}:[4,7] Copies the description`);
  expect(failed).toContain("javadoc-check found 1 error.");
  const [run] = JSON.parse(it.read("core/target/javadoc-check/report.sarif")).runs;
  expect([run.automationDetails.id, run.results[0].locations[0].physicalLocation.artifactLocation.uri]).toEqual([
    "javadoc-check/core/",
    CACHE,
  ]);
  expect(it.read("core/target/javadoc-check/report.html")).toContain("redundant-doc");
  expect(findingsIn(await endsWith(1, mvn(it, "-o", "verify")))).toEqual(findingsIn(failed));

  expect(await endsWith(0, mvn(it, "compile", "javadoc-check:fix"))).toContain("Fixed 1 finding in 1 file");
  expect(it.read(CACHE)).not.toContain(COPY);
  for (const args of [["verify"], ["-o", "verify"]]) {
    const passed = await endsWith(0, mvn(it, ...args));
    expect([findingsIn(passed), passed.match(/javadoc would pass/g).length]).toEqual([[], 2]);
  }
});

test("a library's types and a generated source are checked, and javadoc agrees", async () => {
  const it = project({
    [FAILURE]: failureWith(`/** {@inheritDoc} */ public void getExpected(int index) {}
      /** Is like {@link #getActual()} and {@link org.gone.Library}. */ public int size;`),
    [TEMPLATE]: "package app;\n/** Names a {@link Release} */\npublic interface Version {}\n",
  });
  const output = await endsWith(1, mvn(it, "verify"));
  expect(findingsIn(output)).toEqual([
    "Failure.java:4 misplaced-inheritdoc",
    "Failure.java:5 unresolved-reference",
    "Version.java:2 unresolved-reference",
  ]);
  expect(output).toContain("javadoc would fail");
  const real = await endsWith(1, mvn(it, "compile", "javadoc:jar"));
  expect(real).toMatch(/Failure.java:5: error/);
  expect(real).toMatch(/Version.java:2: error/);
});

test("modules that are built in parallel share one baseline, which -pl finds too", async () => {
  const it = project({
    [CACHE]: cacheWith(COPY),
    [FAILURE]: failureWith("/** {@inheritDoc} */ public void stop() {}"),
  });
  const output = await endsWith(0, mvn(it, "-T", "2", "compile", "javadoc-check:baseline"));
  expect(output).not.toContain("thread-safe");
  expect(JSON.parse(it.read("javadoc-check-baseline.json")).entries.map((entry) => entry.file)).toEqual([
    FAILURE,
    CACHE,
  ]);
  await endsWith(0, mvn(it, "-T", "2", "install"));
  expect(await endsWith(0, mvn(it, "-o", "-pl", "app", "verify"))).toContain("1 finding accepted by the baseline");
  expect(await endsWith(0, mvn(it, "-f", "app", "verify"))).toContain("1 finding accepted by the baseline");
});

test("the fix runs on a checkout that was never compiled", async () => {
  const it = project({ [CACHE]: cacheWith(COPY) });
  fs.rmSync(path.join(LOCAL, "g"), { recursive: true, force: true });
  await endsWith(0, mvn(it, "javadoc-check:fix"));
  expect(it.read(CACHE)).not.toContain(COPY);
});

test("javadoc's options come from the plugin, also from a profile for releases", async () => {
  const it = project({ [CACHE]: cacheWith("/** Is <tt>quick</tt>.\n   * @apiNote Very. */") });
  const check = (...args) => mvn(it, "-pl", "core", "javadoc-check:check", ...args);
  expect(findingsIn(await endsWith(1, check()))).toEqual(["Cache.java:4 malformed-html", "Cache.java:5 unknown-tag"]);
  const options = "<doclint>none</doclint><tags><tag><name>apiNote</name></tag></tags>";
  const more = `<profiles><profile><id>release</id>${plugins(javadocPlugin(runs("jar", options, "package")))}</profile></profiles>`;
  it.write({ "pom.xml": topPom(more) });
  expect(await endsWith(0, check("-Dmaven.javadoc.skip"))).toContain("javadoc would pass");
});

test("the settings select findings and decide what fails", async () => {
  const it = project({ [CACHE]: cacheWith(COPY), "lenient.json": '{ "rules": { "redundant-doc": "warn" } }' }).commit();
  const check = (...settings) =>
    mvn(it, "-pl", "core", "javadoc-check:check", ...settings.map((each) => `-Djavadoc-check.${each}`));
  const lenient = `config=${it.at("lenient.json")}`;
  for (const setting of ["skip", "effects=build,page", "since=HEAD"])
    expect(findingsIn(await endsWith(0, check(setting)))).toEqual([]);
  expect(await endsWith(0, check(lenient))).toContain(`[WARNING] ${CACHE}:[4,7]`);
  expect(findingsIn(await endsWith(0, check(lenient, "showWarnings=false")))).toEqual([]);
  expect(await endsWith(1, check(lenient, "maxWarnings=0"))).toContain("found 1 warning, and maxWarnings allows 0");
  expect(await endsWith(1, check("effects=bild"))).toContain('not "bild"');
});

test("an unknown platform can use an installed Node, and a checker that dies fails the build", async () => {
  const it = project({ dies: "#!/bin/sh\necho Out of memory >&2\nexit 1\n", silent: "#!/bin/sh\n" });
  const run = (goal, ...args) => mvn(it, "-pl", "core", `javadoc-check:${goal}`, ...args);
  expect(await endsWith(1, run("check", "-Dos.arch=vax"))).toMatch(
    /-vax, which is Node for this platform.*setting `node`/,
  );
  await endsWith(0, run("check", "-Dos.arch=vax", `-Djavadoc-check.node=${process.execPath}`));
  for (const name of ["dies", "silent"]) {
    fs.chmodSync(it.at(name), 0o755);
    expect(await endsWith(1, run("fix", `-Djavadoc-check.node=${it.at(name)}`))).toContain("before it had finished");
  }
});

test("two builds unpack at once, a cut file is replaced, and a damaged jar is named", async () => {
  const check = (it) => mvn(it, "-o", "-pl", "core", "javadoc-check:check");
  fs.rmSync(UNPACKED, { recursive: true });
  await Promise.all([project(), project()].map((it) => endsWith(0, check(it))));
  const folder = fs.readdirSync(UNPACKED).find((name) => name.startsWith("javadoc-check-node"));
  fs.truncateSync(path.join(UNPACKED, folder, "bin/node"), 1000);
  await endsWith(0, check(project()));
  const jar = path.join(
    LOCAL,
    "org/javadoccheck/javadoc-check-node",
    process.versions.node,
    folder.replace(/-\w+$/, ".jar"),
  );
  const whole = fs.readFileSync(jar);
  onTestFinished(() => fs.writeFileSync(jar, whole));
  fs.truncateSync(jar, 1000);
  expect(await endsWith(1, check(project()))).toContain(`${jar} is damaged`);
});

test.each([
  ["without", {}],
  ["with", DESCRIPTORS],
])("inheritDocs fills the pages of a project %s module-info.java", async (_, descriptors) => {
  const it = project({ ...INHERITING_SOURCES, ...descriptors });
  const plain = await endsWith(0, mvn(it, "verify", "javadoc:jar"));
  expect(findingsIn(plain)).toEqual(["Limit.java:7 missing-source", "Limit.java:10 missing-source"]);
  expect(await endsWith(1, mvn(it, "verify", "-Djavadoc-check.inheritDocs"))).toContain("needs <extensions>");
  it.write({ "pom.xml": topPom().replace(recipe("xml"), recipe("xml", "missing-sources")) });
  const cured = await endsWith(0, mvn(it, "verify", "javadoc:jar"));
  expect(findingsIn(cured)).toEqual([]);
  const warnings = (output) => output.match(/warning:.*/g) ?? [];
  expect(warnings(plain)).toEqual(expect.arrayContaining(warnings(cured)));
  expectInheritedDocs(it.at("app/target/reports/apidocs"));
});
