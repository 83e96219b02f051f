import fs from "node:fs";
import { expect, test } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

const CACHE = "p/Cache.java";
const CLEAN = { ...COPIED, [CACHE]: COPIED[CACHE].replace("items", "items at hand") };
const COPY = ["Cache.java:3 redundant-doc"];

function staging(staged, unstaged = {}) {
  const project = workspace(CLEAN).commit().write(staged);
  project.git("add", "-A");
  return project.write(unstaged);
}
const found = (project) => project.findings({ staged: true });

test("it judges the index, and not the working tree", async () => {
  expect(await found(staging(COPIED, CLEAN))).toEqual(COPY);
  expect(await found(staging({}, COPIED))).toEqual([]);
  expect(await found(staging(COPIED, { "p/Store.java": "not Java", "p/New.java": "class {" }))).toEqual(COPY);
});

test("it checks a staged file that is gone from the working tree, and a first commit", async () => {
  const project = staging(COPIED);
  fs.rmSync(project.at(CACHE));
  expect(await found(project)).toEqual(COPY);
  const fresh = workspace(COPIED);
  fresh.git("init", "-q");
  fresh.git("add", "-A");
  expect(await found(fresh)).toEqual(COPY);
});

test("it reaches the overrides of a staged method", async () => {
  expect(await found(staging({ "p/Store.java": COPIED["p/Store.java"].replace("items", "items at hand") }))).toEqual(
    COPY,
  );
});

test("a type that is not added does not count", async () => {
  const linking = { "p/Till.java": "package p;\n/** Opens a {@link Door}. */\npublic class Till {}" };
  const project = staging(linking, { "p/Door.java": "package p; public class Door {}" });
  expect(await found(project)).toEqual(["Till.java:2 unresolved-reference"]);
});

test("it takes the index that git names to a hook", async () => {
  const project = workspace(CLEAN).commit();
  const index = fs.readFileSync(project.at(".git/index"));
  project.write(COPIED).git("add", "-A");
  fs.renameSync(project.at(".git/index"), project.at(".git/next-index"));
  project.write({ ".git/index": index });
  expect((await project.command(["--staged"])).status).toBe(0);
  expect((await project.command(["--staged"], { env: { GIT_INDEX_FILE: ".git/next-index" } })).status).toBe(1);
});

test("--fix stops the commit until its fixes are staged", async () => {
  const project = staging(COPIED);
  expect(await project.command(["--staged", "--fix"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("git add"),
  });
  expect(project.read(CACHE)).not.toContain("Counts");
  project.git("add", "-A");
  expect((await project.command(["--staged", "--fix"])).status).toBe(0);
});

test("--fix leaves a partly staged file alone", async () => {
  const edited = `${COPIED[CACHE]}// not staged\n`;
  const project = staging(COPIED, { [CACHE]: edited });
  expect(await project.command(["--staged", "--fix"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("edits that are not staged"),
  });
  expect(project.read(CACHE)).toBe(edited);
});

test("it needs a repository, and no other revision", async () => {
  expect(await workspace(COPIED).command(["--staged"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs a git repository"),
  });
  expect((await staging({}).command(["--staged", "--since", "HEAD"])).status).toBe(2);
});
