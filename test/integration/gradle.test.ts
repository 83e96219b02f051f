// Runs the Gradle plugin in real builds. This needs a JDK, Maven, Gradle and Maven Central.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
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
  STORE,
  TEMPLATE,
} from "../support/plugin-builds.js";
import { workspace } from "../support/workspace.js";

let repository, buildCache;

const gradle = (it, ...args) =>
  build(it, process.env.GRADLE_COMMAND ?? "gradle", [
    "--gradle-user-home",
    path.join(DOWNLOADS, "gradle"),
    "--console=plain",
    ...args,
  ]);

beforeAll(async () => {
  const packed = packPlugins();
  [repository, buildCache] = [packed.repository, workspace()];
  await endsWith(0, packed.running);
});
afterAll(() => gradle(workspace(), "--stop"));

function project(files = {}) {
  const packed = `maven { url = '${pathToFileURL(repository.cwd)}' }`;
  return workspace({
    ...CLEAN_SOURCES,
    "gradle.properties":
      "org.gradle.configuration-cache=true\norg.gradle.parallel=true\norg.gradle.warning.mode=fail\n",
    "settings.gradle": `pluginManagement { repositories { ${packed} } }
      dependencyResolutionManagement { repositories { ${packed}; mavenCentral() } }
      buildCache { local { directory = new File('${buildCache.cwd}') } }
      include 'core', 'app'`,
    "core/build.gradle": recipe("groovy"),
    "app/build.gradle": `${recipe("groovy")}
      dependencies { api project(':core'); api '${LIBRARY}' }
      sourceSets.main.java.srcDir tasks.register('make', Sync) { from 'templates'; into layout.buildDirectory.dir('made') }
      javadoc { exclude { it.path.contains('neddih'.reverse()) } }`,
    ...files,
  });
}

test("a check fails, the fix mends it, and a second run gives the same offline", async () => {
  const it = project({ [CACHE]: cacheWith(COPY) });
  const failed = await endsWith(1, gradle(it, "check", "--continue"));
  expect(failed).toContain(`${CACHE}:4: error: Copies the description`);
  expect(failed).toContain("javadoc-check found 1 error.");
  expect(failed).not.toMatch(/:javadoc\b/);
  const [run] = JSON.parse(it.read("core/build/reports/javadocCheck/report.sarif")).runs;
  expect(run.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(CACHE);
  expect(it.read("core/build/reports/javadocCheck/report.html")).toContain("redundant-doc");
  const again = await endsWith(1, gradle(it, "check", "--continue", "--offline"));
  expect(findingsIn(again)).toEqual(["Cache.java:4 redundant-doc"]);

  expect(await endsWith(0, gradle(it, "javadocCheckFix"))).toContain("Fixed 1 finding in 1 file");
  expect(it.read(CACHE)).not.toContain(COPY);
  expect(findingsIn(await endsWith(0, gradle(it, "check", "--offline")))).toEqual([]);
});

test("a library's types and a generated source are checked, and javadoc agrees", async () => {
  const it = project({
    [FAILURE]: failureWith(`/** {@inheritDoc} */ public void getExpected(int index) {}
      /** Is like {@link #getActual()} and {@link org.gone.Library}. */ public int size;
      /** Counts. */ public interface Counter extends core.Store { /** {@inheritDoc} */ int count(); }`),
    [TEMPLATE]: "package app;\n/** Names a {@link Release} */\npublic interface Version {}\n",
  });
  const output = await endsWith(1, gradle(it, ":app:javadocCheck"));
  expect(findingsIn(output).sort()).toEqual([
    "Failure.java:4 misplaced-inheritdoc",
    "Failure.java:5 unresolved-reference",
    "Failure.java:6 missing-source",
    "Version.java:2 unresolved-reference",
  ]);
  expect(output).toContain("is in the module `core`");
  const real = await endsWith(1, gradle(it, ":app:javadoc"));
  expect(real).toMatch(/Failure.java:5: error/);
  expect(real).toMatch(/Version.java:2: error/);
});

test("projects that are built in parallel share one baseline", async () => {
  const it = project({
    [CACHE]: cacheWith(COPY),
    [FAILURE]: failureWith("/** {@inheritDoc} */ public void stop() {}"),
  });
  await endsWith(0, gradle(it, "javadocCheckBaseline", "javadocCheck"));
  expect(JSON.parse(it.read("javadoc-check-baseline.json")).entries.map((entry) => entry.file)).toEqual([
    FAILURE,
    CACHE,
  ]);
  fs.rmSync(it.at("javadoc-check-baseline.json"));
  await endsWith(1, gradle(it, "javadocCheck"));
});

test("the check runs again only if an input has changed", async () => {
  const it = project();
  const check = (where = it) => gradle(where, ":app:javadocCheck", "--build-cache");
  const stateIn = (output) => /Task :app:javadocCheck(.*)/.exec(output)[1].trim();
  expect(stateIn(await endsWith(0, check()))).toBe("");
  const second = await endsWith(0, check());
  expect([stateIn(second), second.includes("Reusing configuration cache")]).toEqual(["UP-TO-DATE", true]);
  expect(stateIn(await endsWith(0, check(project())))).toBe("FROM-CACHE");
  it.write({ [STORE]: it.read(STORE).replace("Keeps", "Holds") });
  expect(stateIn(await endsWith(0, check()))).toBe("");
  it.write({ ".checkrc": '{ "baseline": "accepted.json" }', "accepted.json": '{ "version": 1, "entries": [] }' });
  await endsWith(0, check());
  it.write({ "accepted.json": "[" });
  expect(await endsWith(1, check())).toContain("the baseline is not valid JSON");
});

test("javadoc's options come from its task, computed ones too", async () => {
  const it = project({
    [CACHE]: cacheWith("/** Is <tt>quick</tt>.\n   * @apiNote Very. */"),
    "core/more options": "-Xdoclint:none",
  });
  const check = () => gradle(it, ":core:javadocCheck");
  expect(findingsIn(await endsWith(1, check()))).toEqual(["Cache.java:4 malformed-html", "Cache.java:5 unknown-tag"]);
  const options = `javadoc.options { tags(['api'].collect { it + "Note:a:It's a note:" }); optionFiles file('more options') }`;
  it.write({ "core/build.gradle": recipe("groovy") + options });
  expect(await endsWith(0, check())).toContain("javadoc would pass");
  await endsWith(0, gradle(it, ":core:javadoc"));
});

test("the settings select findings and decide what fails", async () => {
  const it = project({ [CACHE]: cacheWith(COPY), "lenient.json": '{ "rules": { "redundant-doc": "warn" } }' }).commit();
  const check = (...settings) => gradle(it, ":core:javadocCheck", ...settings.map((each) => `-PjavadocCheck.${each}`));
  for (const setting of ["skip", "effects=build,page", "since=HEAD"])
    expect(findingsIn(await endsWith(0, check(setting)))).toEqual([]);
  expect(await endsWith(0, check("config=lenient.json"))).toContain(`${CACHE}:4: warning:`);
  it.write({
    "core/build.gradle": `${recipe("groovy")}javadocCheck { config = file('../lenient.json'); maxWarnings = 0 }`,
  });
  expect(await endsWith(1, check())).toContain("found 1 warning, and maxWarnings allows 0");
});

test("a platform without a packed Node can use an installed one", async () => {
  const it = project();
  const withoutNode = `maven { url = '${pathToFileURL(repository.cwd)}'; content { excludeModuleByRegex '.*', '.*-node' } }`;
  it.write({ "core/build.gradle": `${recipe("groovy")}repositories { ${withoutNode} }` });
  expect(await endsWith(1, gradle(it, ":core:javadocCheck"))).toMatch(/is Node for this platform.*setting `node`/);
  await endsWith(0, gradle(it, ":core:javadocCheck", `-PjavadocCheck.node=${process.execPath}`));
  expect(await endsWith(1, gradle(it, ":core:javadocCheckFix", "-PjavadocCheck.node=node"))).toContain("exit code 99");
});

test.each([
  ["without", {}],
  ["with", DESCRIPTORS],
])("inheritDocs fills the pages of a project %s module-info.java", async (_, descriptors) => {
  const it = project({ ...INHERITING_SOURCES, ...descriptors });
  it.write({ "app/build.gradle": `${it.read("app/build.gradle")}\njavadoc.options.addStringOption('-release', '17')` });
  const run = () => endsWith(0, gradle(it, ":app:javadocCheck", ":app:javadoc"));
  const plain = await run();
  expect(findingsIn(plain)).toEqual(["Limit.java:7 missing-source", "Limit.java:10 missing-source"]);
  it.write({ "app/build.gradle": `${it.read("app/build.gradle")}\n${recipe("groovy", "missing-sources")}` });
  const cured = await run();
  expect(findingsIn(cured)).toEqual([]);
  const warnings = (output) => output.match(/warning:.*/g) ?? [];
  expect(warnings(plain)).toEqual(expect.arrayContaining(warnings(cured)));
  expectInheritedDocs(it.at("app/build/docs/javadoc"));
  expect((await run()).match(/Task :app:javadoc.*/g).filter((task) => !task.endsWith("UP-TO-DATE"))).toEqual([]);
});
