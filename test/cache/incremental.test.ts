import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { usefulThreads } from "../../src/engine/threads.js";
import { PARENT } from "../support/builds.js";
import { edited, evolvingChain, evolvingProject, filesOf } from "../support/evolving-project.js";
import { workspace } from "../support/workspace.js";

const ALL_RULES = Object.fromEntries(builtInRules.map((it) => [it.name, "warn"]));

beforeEach(() => {
  // The cache is kept only by a built command, and only for files that have lain still for a moment.
  vi.stubGlobal("BUILD_ID", "test");
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
});
afterEach(() => void vi.unstubAllGlobals());

function cachedProject(files, cache = workspace().cwd) {
  const project = workspace(files);
  let edits = 0;
  vi.stubEnv("JAVADOC_CHECK_CACHE_DIR", cache);
  return {
    ...project,
    commit() {
      project.commit();
      return this;
    },
    /** `undefined` deletes a file. */
    edit(texts) {
      for (const [name, text] of Object.entries(texts)) {
        if (text === undefined) fs.rmSync(project.at(name));
        else project.write({ [name]: text });
        // Edits here may follow each other faster than the file system's clock ticks.
        for (const it of text === undefined ? [path.dirname(name)] : [path.dirname(name), name])
          fs.utimesSync(project.at(it), ++edits, edits);
      }
    },
    /** Checks with the cache, sees that a cold run says the same, and returns how many files were checked again. */
    async recheck(options = {}) {
      let checked = 0;
      const warm = await project.check({ ...options, cache: true, onProgress: (_, total) => (checked = total) });
      const cold = await project.check(options);
      expect([warm.results, warm.notices, warm.roles]).toEqual([cold.results, cold.notices, cold.roles]);
      return checked;
    },
  };
}

test.each([
  ["a random project", evolvingProject, 20, 0.7],
  ["a chain of overrides", evolvingChain, 8, 0.2],
])("after any edits to %s, the findings are those of a cold run", async (_, projects, numRuns, leastPartial) => {
  let [runs, partial] = [0, 0];
  await fc.assert(
    fc.asyncProperty(projects, async ({ edits, ...first }) => {
      let state = first;
      const project = cachedProject(filesOf(state));
      await project.recheck({ rules: ALL_RULES });
      for (const edit of edits) {
        const [before, after] = [filesOf(state), filesOf((state = edited(state, edit)))];
        const changed = Object.keys({ ...before, ...after }).filter((it) => before[it] !== after[it]);
        project.edit(Object.fromEntries(changed.map((it) => [it, after[it]])));
        const checked = await project.recheck({ rules: ALL_RULES });
        runs++;
        if (checked < Object.keys(after).length - 3) partial++;
      }
    }),
    { seed: 16, numRuns, endOnFailure: true },
  );
  // A cache that never held anything would pass too.
  expect(partial / runs).toBeGreaterThan(leastPartial);
});

test("a restored cache and --since give what a cold run gives, in a new clone after each edit", async () => {
  let [runs, partial] = [0, 0];
  await fc.assert(
    fc.asyncProperty(evolvingProject, async ({ edits, ...first }) => {
      let state = first;
      const withBuild = () => ({ ...filesOf(state), "pom.xml": "<project><artifactId>a</artifactId></project>" });
      const cache = workspace().cwd;
      await cachedProject(withBuild(), cache).commit().recheck({ rules: ALL_RULES });
      for (const edit of edits.slice(0, 3)) {
        const clone = cachedProject(withBuild(), cache).commit();
        await clone.recheck({ rules: ALL_RULES, since: "HEAD" });
        const [before, after] = [filesOf(state), filesOf((state = edited(state, edit)))];
        const changed = Object.keys({ ...before, ...after }).filter((it) => before[it] !== after[it]);
        clone.edit(Object.fromEntries(changed.map((it) => [it, after[it]])));
        await clone.recheck({ rules: ALL_RULES, since: "HEAD" });
        runs++;
        if ((await clone.recheck({ rules: ALL_RULES })) < Object.keys(after).length - 3) partial++;
      }
    }),
    { seed: 36, numRuns: 8, endOnFailure: true },
  );
  expect(partial / runs).toBeGreaterThan(0.5);
});

const STORE = `package p;
public class Store {
  void work() { }
  /** Counts the items. */
  public int count() { return 0; }
}`;
const SHOP = {
  "p/Store.java": STORE,
  "p/Cache.java":
    "package p;\npublic class Cache extends Store {\n  /** Counts the items. */\n  public int count() { return 1; }\n}",
  "p/Till.java": "package p;\n/** Calls {@link Store#count()}. */\npublic class Till {}",
  "p/Door.java": "package p;\n/** Opens a {@link Store}. */\npublic class Door {}",
  "p/Sign.java": "package p;\n/** Shows a {@link List}. */\npublic class Sign {}",
};

test.each([
  [
    "a method body: that file, though a finding elsewhere points below it",
    { "p/Store.java": STORE.replace("{ }", "{\n\n}") },
    1,
  ],
  ["a comment: also its subtypes", { "p/Store.java": STORE.replace("items", "goods") }, 2],
  ["a signature: also links to members", { "p/Store.java": STORE.replace("count()", "size()") }, 3],
  ["a supertype: all that name the type", { "p/Store.java": STORE.replace("Store", "Store extends Thread") }, 4],
  ["a new file: those that missed its name", { "p/List.java": "package p;\npublic class List {}" }, 2],
  ["a deleted file: those with a broken link in its package", { "p/Till.java": undefined }, 1],
  ["an editor's swap file: nothing", { "p/.Store.java.swp": "" }, 0],
  ["a build file: everything", { "pom.xml": "<project/>" }, 5],
])("an edit to %s", async (_, texts, rechecked) => {
  const project = cachedProject(SHOP);
  expect(await project.recheck()).toBe(5);
  expect(await project.recheck()).toBe(0);
  project.edit(texts);
  expect(await project.recheck()).toBe(rechecked);
});

test("a file that is not named counts as much as one that is", async () => {
  const project = cachedProject(SHOP);
  const options = { paths: ["p/C*.java"] };
  await project.recheck(options);
  project.edit({ "p/Store.java": STORE.replace("{ }", "{\n}") });
  expect(await project.recheck(options)).toBe(0);
  project.edit({ "p/Store.java": "package p; class {" });
  expect(await project.recheck(options)).toBe(1);
  expect(await project.recheck(options)).toBe(0);
});

const STORE_WITHOUT_PAGE =
  "package p;\nclass Base {\n  /** Counts, e.g. items. */\n  public int count() { return 0; }\n}";

test.each([
  [
    "a new subtype gives a comment a page",
    { "p/Base.java": STORE_WITHOUT_PAGE },
    { "p/Shop.java": "package p;\npublic class Shop extends Base {}" },
  ],
  [
    "a hidden subtype takes that page away",
    { "p/Base.java": STORE_WITHOUT_PAGE, "p/Shop.java": "package p;\n/** Sells. */ public class Shop extends Base {}" },
    { "p/Shop.java": "package p;\n/** Sells.\n @hidden */ public class Shop extends Base {}" },
  ],
  [
    "an interface that other files have already looked at becomes hidden",
    {
      "p/A.java": "package p; /** Counts. */ public interface A { /** Counts the items. */ int count(); }",
      "p/Aa.java": "package p; /** Links to {@link A}. */ public class Aa {}",
      "p/B.java": "package p; /** Links to {@link A}. */ public class B {}",
    },
    { "p/A.java": "package p; /** Counts.\n @hidden */ public interface A { /** Counts the items. */ int count(); }" },
  ],
  [
    "a rule has read a method body in another file",
    {
      "p/IronFerry.java": "package p; public class IronFerry { void go() { } }",
      "p/OakBarge.java": "package p; public class OakBarge {}",
      "p/IronFerryTest.java": "package p; /** Tests {@link OakBarge}. */ class IronFerryTest { IronFerry it; }",
    },
    { "p/IronFerry.java": "package p; public class IronFerry { void go() { new OakBarge(); } }" },
  ],
  [
    "a folder's name ends in an exclamation mark",
    { "new!/p/Store.java": STORE, "new!/p/Cache.java": SHOP["p/Cache.java"] },
    { "new!/p/Store.java": STORE.replace("items", "goods") },
  ],
])("the findings of an unchanged file follow when %s", async (_, files, edits) => {
  const project = cachedProject(files);
  const options = { rules: { "unpublished-reference": "warn" } };
  await project.recheck(options);
  const before = await project.findings(options);
  project.edit(edits);
  await project.recheck(options);
  expect(await project.findings(options)).not.toEqual(before);
});

test("nothing is stored while a file could change again within one tick of the clock", async () => {
  const project = cachedProject(SHOP);
  vi.spyOn(Date, "now").mockReturnValue(fs.statSync(project.at("p/Sign.java")).ctimeMs);
  expect([await project.recheck(), await project.recheck()]).toEqual([5, 5]);
});

test("a file that is only touched is not checked again, and neither is any for a touched pom", async () => {
  const files = { ...SHOP, "pom.xml": "<project/>" };
  const project = cachedProject(files);
  await project.recheck();
  project.edit(files);
  expect(await project.recheck()).toBe(0);
  project.edit({ "p/Door.java": SHOP["p/Door.java"].replace("Opens", "Shuts") });
  expect(await project.recheck()).toBe(1);
});

test("a project that has moved does not keep what it read through `..`", async () => {
  const parent = (doclint) =>
    `<project><groupId>g</groupId><artifactId>top</artifactId><version>1</version><properties><doclint>${doclint}</doclint></properties></project>`;
  const files = (doclint) => ({
    "pom.xml": parent(doclint),
    "app/.checkrc": "{}",
    "app/pom.xml": `<project>${PARENT}<artifactId>app</artifactId></project>`,
    "app/src/main/java/A.java": "/** Is like {@link Gone}. */ public class A {}",
  });
  const cache = workspace().cwd;
  for (const doclint of ["all", "none"]) {
    const project = cachedProject(files(doclint), cache);
    expect(await project.recheck({ cwd: project.at("app") })).toBe(1);
  }
});

test.each([
  [9000, 2, 1],
  [9000, 4, 2],
  [9000, 16, 3],
  [4000, 16, 1],
])("%i files on %i cores get %i threads", (files, cores, threads) => {
  expect(usefulThreads(files, cores)).toBe(threads);
});
