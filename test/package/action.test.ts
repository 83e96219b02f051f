import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const runAction = (project, env) =>
  spawnSync("bash", [`${ROOT}/action/run.sh`], {
    cwd: project.cwd,
    encoding: "utf8",
    env: { ...process.env, GITHUB_OUTPUT: project.at("outputs"), ...env },
  });
const yaml = (name) => parse(fs.readFileSync(path.join(ROOT, name), "utf8"));

describe.skipIf(process.platform === "win32")("the Action", () => {
  test("stops workflow commands around a patch", () => {
    const project = workspace({
      "A.java": "/**\n * Holds things\n * @since 1\n::error::from a comment\n */ public class A {}",
    });
    const { stdout } = runAction(project, { INPUT_ARGS: "--diff" });
    expect(stdout).toMatch(/^::stop-commands::([0-9a-f]{32})\n.*\n ::error::from a comment\n.*\n::\1::\n$/s);
  });

  test.each(["--version", "--no-such-flag"])("gives no SARIF path after %s, though an old report is there", (flag) => {
    const project = workspace({ ...COPIED, "old.sarif": "{}", outputs: "" });
    runAction(project, { INPUT_ARGS: flag, INPUT_SARIF_FILE: "old.sarif" });
    expect(project.read("outputs")).toBe("");
  });

  test("adds the page diff to the job summary, and keeps the check's exit code", () => {
    const project = workspace({ ...COPIED, summary: "Earlier\n" }).commit();
    project.write({ "p/Store.java": COPIED["p/Store.java"].replace("}", "  /** Empties it. */ void clear();\n}") });
    const { status } = runAction(project, { INPUT_PAGE_DIFF: "HEAD", GITHUB_STEP_SUMMARY: project.at("summary") });
    expect(project.read("summary")).toMatch(/^Earlier\n### Published Javadoc\n.*`Empties it\.`/s);
    expect(status).toBe(1);
  });

  test("gives the SARIF path in the form of Windows, where bash has another", () => {
    const project = workspace({ ...COPIED, "bin/cygpath": '#!/bin/sh\n[ "$1" = -m ] && echo "D:/a/${2##*/}"' });
    fs.chmodSync(project.at("bin/cygpath"), 0o755);
    runAction(project, { INPUT_SARIF_FILE: "x.sarif", PATH: `${project.at("bin")}:${process.env.PATH}` });
    expect(project.read("outputs")).toBe("sarif-file=D:/a/x.sarif\n");
  });
});

test("the example workflow may upload in a private repository", () => {
  expect(yaml("examples/ci/github-workflow.yml").permissions).toEqual({
    actions: "read",
    contents: "read",
    "security-events": "write",
  });
});

test("the pre-commit hooks ask for a Node that is new enough", () => {
  expect(yaml(".pre-commit-hooks.yaml").map((hook) => parseInt(hook.language_version) > 20)).toEqual([true, true]);
});

test.skipIf(process.platform === "win32")("the Action's args reach the page diff where they apply", () => {
  const source = (text) => ({ "A.java": `class A { /** ${text} */ int a; }` });
  const project = workspace(source("Old.")).commit().write(source("New."));
  const { status } = runAction(project, {
    INPUT_ARGS: "--since HEAD --visibility package --max-warnings=0 --statistics --format json",
    INPUT_PAGE_DIFF: "HEAD",
    GITHUB_STEP_SUMMARY: project.at("summary"),
  });
  expect([status, project.read("summary")]).toEqual([0, expect.stringMatching(/^### Published Javadoc\n.*New/s)]);
});
