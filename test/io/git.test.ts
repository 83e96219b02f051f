import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

const sources = (...names) => Object.fromEntries(names.map((name) => [name, "class A {}"]));
async function checked(project, options) {
  const { results } = await project.check(options);
  return results.map((it) => path.relative(options?.cwd ?? project.cwd, it.filePath));
}
function addSubmodule(project, origin, name) {
  project.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", origin.cwd, name);
  return project.commit();
}

describe("the file list", () => {
  test("has tracked files that match an ignore pattern or lie in an output folder, but not their untracked neighbours", async () => {
    const project = workspace({ ...sources("src/target/A.java", "build/B.java"), "pom.xml": "<project/>" }).commit();
    project.write({ ".gitignore": "target/", ...sources("src/target/C.java", "build/D.java", "src/New.java") });
    expect(await checked(project)).toEqual(["build/B.java", "src/New.java", "src/target/A.java"]);
  });

  test("follows nested negations", async () => {
    const project = workspace({ ".gitignore": "gen/", "a/.gitignore": "!gen/" }).commit();
    expect(await checked(project.write(sources("a/gen/A.java", "b/gen/B.java")))).toEqual(["a/gen/A.java"]);
  });

  test("follows the user's own ignore file", async () => {
    vi.stubEnv("XDG_CONFIG_HOME", workspace({ "git/ignore": "Scratch*" }).cwd);
    expect(await checked(workspace().commit().write(sources("A.java", "Scratch.java")))).toEqual(["A.java"]);
  });

  test("has an ignored folder that is named, and no deleted file", async () => {
    const project = workspace({ ".gitignore": "gen/", ...sources("A.java", "B.java", "gen/p/C.java") }).commit();
    fs.rmSync(project.at("B.java"));
    expect(await checked(project)).toEqual(["A.java"]);
    expect(await checked(project, { paths: ["gen/p"] })).toEqual(["gen/p/C.java"]);
  });

  test("in a linked worktree follows the repository's exclude file, also inside a hook", async () => {
    const project = workspace(sources("p/A.java")).commit().write({ ".git/info/exclude": "Local*" });
    const tree = workspace();
    project.git("worktree", "add", "-q", tree.cwd);
    tree.write(sources("p/Local.java"));
    vi.stubEnv("GIT_DIR", tree.git("rev-parse", "--git-dir").trim()).stubEnv("GIT_INDEX_FILE", "elsewhere");
    expect(await checked(tree, { cwd: tree.at("p") })).toEqual(["A.java"]);
  });

  test("goes into submodules, which have their own ignore rules", async () => {
    const library = workspace({ ".gitignore": "Skipped*", ...sources("gen/A.java") }).commit();
    const project = addSubmodule(workspace({ ".gitignore": "gen/" }).commit(), library, "lib");
    expect(await checked(project.write(sources("lib/Skipped.java")))).toEqual(["lib/gen/A.java"]);
  });

  test("falls back on .gitignore where git refuses, and says why, or where there is no git", async () => {
    const project = workspace({ ".gitignore": "B.java", ...sources("A.java", "B.java") }).commit();
    project.write({ ".git/index": "broken" });
    expect((await project.check()).notices).toEqual([expect.stringMatching(/git refuses .*index file/)]);
    expect(await checked(project)).toEqual(["A.java"]);
    vi.stubEnv("PATH", "");
    expect(await project.check()).toMatchObject({ notices: [], results: [{ filePath: project.at("A.java") }] });
  });
});

describe("--since", () => {
  const STORE = { "p/Store.java": COPIED["p/Store.java"] };
  const REWORDED = COPIED["p/Store.java"].replace("the items", "the live items");
  const withLibrary = () =>
    addSubmodule(workspace({ "app/p/Cache.java": COPIED["p/Cache.java"] }).commit(), workspace(STORE).commit(), "lib");

  test("sees a change inside a submodule, uncommitted and committed", async () => {
    const project = withLibrary();
    expect(await project.findings({ since: "HEAD" })).toEqual([]);
    project.write({ "lib/p/Store.java": REWORDED });
    expect(await project.findings({ since: "HEAD" })).toEqual(["Cache.java:3 stale-copy"]);
    project.git("-C", "lib", "commit", "-qam", "Reword");
    expect(await project.commit().findings({ since: "HEAD~1" })).toEqual(["Cache.java:3 stale-copy"]);
  });

  test("takes all of a new submodule for new", async () => {
    expect(await checked(withLibrary(), { since: "HEAD~1" })).toEqual(["app/p/Cache.java", "lib/p/Store.java"]);
  });

  test("passes on git's own reason", async () => {
    const project = workspace(COPIED).commit();
    vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1").stubEnv("GIT_CONFIG_GLOBAL", project.at("none"));
    vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
    await expect(project.check({ since: "HEAD" })).rejects.toThrow(/dubious ownership.*safe\.directory/);
  });

  test("runs no command that the configuration of the checkout or of a submodule names", async () => {
    const project = withLibrary();
    const command = `touch "${project.at("ran")}"; false`;
    for (const folder of [".", "lib"]) {
      project.write({ [`${folder}/.gitattributes`]: "*.java filter=x diff=x", "hooks/post-index-change": command });
      fs.chmodSync(project.at("hooks/post-index-change"), 0o755);
      for (const key of ["core.fsmonitor", "filter.x.clean", "filter.x.process", "diff.external", "diff.x.textconv"])
        project.git("-C", folder, "config", key, command);
      project.git("-C", folder, "config", "core.hooksPath", project.at("hooks"));
    }
    project.write({ "lib/p/Store.java": REWORDED });
    fs.utimesSync(project.at("app/p/Cache.java"), 1, 1);
    expect(await project.findings({ since: "HEAD" })).toEqual(["Cache.java:3 stale-copy"]);
    expect(fs.existsSync(project.at("ran"))).toBe(false);
  });

  test("lets a partial clone fetch what it lacks, unless that would run a command of the checkout's", async () => {
    const origin = workspace(COPIED).commit().write({ "p/Store.java": REWORDED }).commit();
    origin.git("config", "uploadpack.allowFilter", "true");
    const clone = workspace();
    vi.stubEnv("GIT_NO_LAZY_FETCH", undefined);
    clone.git("clone", "-q", "--filter=blob:none", `file://${origin.cwd}`, ".");
    clone.git("config", "remote.origin.uploadpack", `touch "${clone.at("ran")}"; git-upload-pack`);
    await expect(clone.check({ since: "HEAD~1" })).rejects.toThrow("git refuses");
    expect(fs.existsSync(clone.at("ran"))).toBe(false);
    clone.git("config", "--unset", "remote.origin.uploadpack");
    expect(await clone.findings({ since: "HEAD~1" })).toEqual(["Cache.java:3 stale-copy"]);
  });
});
