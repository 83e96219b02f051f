import fs from "node:fs";
import { expect, test } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

const since = "HEAD";
const repository = (files = {}) =>
  workspace({ ...COPIED, "p/Old.java": "package p; /** No end */ public class Old {}", ...files }).commit();
const reworded = { "p/Store.java": COPIED["p/Store.java"].replace("the items", "the live items") };

test("nothing changed: nothing is reported", async () => {
  expect(await repository().command(["--since", since])).toMatchObject({ status: 0, stdout: "" });
});

test("new, untracked and renamed files are reported", async () => {
  const project = repository().write({ "p/New.java": "package p; /** No end */ public class New {}" });
  project.git("mv", "p/Old.java", "p/Moved.java");
  expect(await project.findings({ since })).toEqual([
    "Moved.java:1 first-sentence-unterminated",
    "New.java:1 first-sentence-unterminated",
  ]);
});

test("a reworded parent makes the copy in an unchanged file stale, and the fix inherits the new text", async () => {
  const project = repository({
    "p/Cache.java": COPIED["p/Cache.java"].replace("}", "  /** No end */ int other();\n}"),
  }).write(reworded);
  expect(await project.findings({ since })).toEqual(["Cache.java:3 stale-copy"]);
  expect(await project.findings({ since, fix: true, only: ["stale-copy"] })).toEqual([]);
  expect((await project.explain({ targets: ["Cache#count"] }))[0].summary).toBe("Counts the live items.");
});

test("a copy that was reworded too is redundant, not stale", async () => {
  const project = repository().write({
    ...reworded,
    "p/Cache.java": COPIED["p/Cache.java"].replace("the items", "the live items"),
  });
  expect(await project.findings({ since })).toEqual(["Cache.java:3 redundant-doc"]);
});

test.each([
  ["a removed method", "package p; public interface Store {}", "misplaced-inheritdoc"],
  ["a removed comment", "package p; public interface Store { int count(); }", "empty-inheritdoc"],
  ["a deleted file", undefined, "missing-source"],
])("%s affects a grandchild", async (_, text, rule) => {
  const project = repository({
    "p/Cache.java": "package p; public interface Cache extends Store {}",
    "p/Low.java": "package p; public interface Low extends Cache { /** {@inheritDoc} */ int count(); }",
  });
  if (text) project.write({ "p/Store.java": text });
  else fs.rmSync(project.at("p/Store.java"));
  expect(await project.findings({ since, only: [rule] })).toEqual([`Low.java:1 ${rule}`]);
});

test("a deleted package, or a renamed parent, affects its children", async () => {
  const child = (name, parent) => `public interface ${name} extends ${parent} { /** {@inheritDoc} */ int count(); }`;
  const project = repository({
    "gone/Base.java": "package gone; public interface Base { /** Text. */ int count(); }",
    "A.java": child("A", "gone.Base"),
    "B.java": child("B", "p.Store"),
  });
  fs.rmSync(project.at("gone"), { recursive: true });
  project.git("mv", "p/Store.java", "p/Shop.java");
  project.write({ "p/Shop.java": COPIED["p/Store.java"].replace("Store", "Shop") });
  expect(await project.findings({ since, only: ["missing-source"] })).toEqual([
    "A.java:1 missing-source",
    "B.java:1 missing-source",
  ]);
});

test("later commits on the other branch are no changes here", async () => {
  const project = repository();
  project.git("checkout", "-qb", "other");
  project.write(reworded).commit().git("checkout", "-q", "main");
  expect(await project.findings({ since: "other" })).toEqual([]);
});

test("an unknown revision, a shallow clone and no repository are explained", async () => {
  const origin = repository().commit();
  await expect(origin.check({ since: "nope" })).rejects.toThrow('git knows no revision "nope"');
  await expect(origin.check({ since: "--output=x" })).rejects.toThrow("git knows no revision");
  const clone = workspace();
  clone.git("clone", "-q", "--depth=1", `file://${origin.cwd}`, ".");
  await expect(clone.check({ since: "HEAD~1" })).rejects.toThrow("shallow clone");
  await expect(workspace(COPIED).check({ since })).rejects.toThrow("needs a git repository");
});
