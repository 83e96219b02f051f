// Installs the package as users do. This needs the npm registry, git, pre-commit, Neovim and a second Node.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { expectToServeNeovim } from "../support/neovim.js";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

// What npm sets for the test script would steer the installs below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|command|config_(?:local_prefix|foreground))/i.test(name),
  ),
);
const run = (project, command, args, more = {}) =>
  spawnSync(command, args, { cwd: project.cwd, encoding: "utf8", env: { ...env, ...more } });
function succeed(...args) {
  const result = run(...args);
  expect(result.status, `${result.error ?? ""}${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

/** A repository of the working tree's files, so that uncommitted changes are tested too. */
function snapshot() {
  const copy = workspace();
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  }).split("\0");
  for (const file of files.filter((it) => it && fs.existsSync(path.join(ROOT, it))))
    fs.cpSync(path.join(ROOT, file), copy.at(file));
  return copy.commit();
}

function expectToCheckExample(command) {
  const project = workspace();
  fs.cpSync(path.join(ROOT, "examples/shop"), project.cwd, { recursive: true });
  const { status, stdout } = run(project, command, ["--format", "json", "--threads", "2"]);
  expect(status).toBe(1);
  const rules = JSON.parse(stdout).flatMap((it) => it.messages.map((message) => message.ruleId));
  expect(rules).toEqual(["redundant-doc", "misplaced-inheritdoc", "missing-source", "first-sentence-cut"]);
  succeed(project, command, ["init"]);
}

let origin;
beforeAll(() => {
  origin = snapshot();
});

describe("installing", () => {
  test("the packed file gives the command, a typed library and the rule tester", () => {
    const packer = snapshot();
    const packed = packer.at(succeed(packer, "npm", ["pack", "--silent"]).trim());
    const user = workspace({
      "package.json": '{ "type": "module" }',
      "use.ts": `import { check, defineRule } from "javadoc-check";
        export const line: number | undefined = (await check({ paths: ["."] })).results[0]?.messages[0]?.line;
        // @ts-expect-error: the options are typed
        await check({ paths: 1 });
        defineRule({ name: "a", severity: "warn", docs: { summary: "", why: "", bad: "", good: "" }, check: ({ method }) => void method.overridden });`,
    });
    succeed(user, "npm", ["install", packed]);
    expectToCheckExample(user.at("node_modules/.bin/javadoc-check"));
    expectToServeNeovim(user.at("node_modules/.bin/javadoc-check"));
    expect(user.read("node_modules/javadoc-check/docs/rules/redundant-doc.md")).toContain("redundant-doc");
    const types = ["--typeRoots", path.join(ROOT, "node_modules/@types"), "--types", "node"];
    succeed(user, path.join(ROOT, "node_modules/.bin/tsc"), [
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      ...types,
      "use.ts",
    ]);
    fs.cpSync(path.join(ROOT, "examples/plugin"), user.at("plugin"), { recursive: true });
    expect(
      succeed(user, process.execPath, ["--test", "--test-reporter=tap", "plugin/require-since.test.mjs"]),
    ).toContain("# pass 2");
  });

  test("the packed file gives the same report on another Node release", () => {
    const { OTHER_NODE } = process.env;
    expect(OTHER_NODE, "Set OTHER_NODE to the path of another Node release.").toBeTruthy();
    const [packer, user] = [snapshot(), workspace({ "package.json": "{}" })];
    expect(succeed(user, OTHER_NODE, ["--version"]).trim()).not.toBe(process.version);
    succeed(user, "npm", ["install", packer.at(succeed(packer, "npm", ["pack", "--silent"]).trim())]);
    fs.cpSync(path.join(ROOT, "test/fixtures/cases/build-maven-per-module"), user.at("app"), { recursive: true });
    const [own, other] = [process.execPath, OTHER_NODE].map((node) => {
      const { status, signal, stdout } = run(user, node, [
        "node_modules/javadoc-check/dist/cli.cjs",
        "--no-cache",
        "app",
      ]);
      return { status, signal, stdout };
    });
    expect(own.stdout).toContain("missing-source");
    expect(other).toEqual(own);
  });

  test("from a git URL into a project", () => {
    const user = workspace({ "package.json": "{}" });
    succeed(user, "npm", ["install", `git+file://${origin.cwd}`]);
    expectToCheckExample(user.at("node_modules/.bin/javadoc-check"));
  });

  test("from a git URL, globally", () => {
    const prefix = workspace();
    succeed(prefix, "npm", [
      "install",
      "--global",
      "--prefix",
      prefix.cwd,
      "--install-links",
      `git+file://${origin.cwd}`,
    ]);
    expectToCheckExample(prefix.at("bin/javadoc-check"));
  });
});

test("pre-commit refuses a bad commit, the fix hook mends it, and a good commit passes", () => {
  // The Node that the hooks ask for would be a download from outside the registry.
  const configWith = (id) =>
    `repos:\n- repo: ${origin.cwd}\n  rev: ${origin.git("rev-parse", "HEAD").trim()}\n  hooks:\n  - id: ${id}\n    language_version: system\n`;
  const project = workspace({
    "p/Store.java": COPIED["p/Store.java"],
    ".pre-commit-config.yaml": configWith("javadoc-check"),
  }).commit();
  const home = { PRE_COMMIT_HOME: workspace().cwd };
  const commit = () => {
    project.git("add", "-A");
    return run(
      project,
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Change"],
      home,
    );
  };
  succeed(project, process.env.PRE_COMMIT_COMMAND ?? "pre-commit", ["install"], home);

  project.write({ "p/Cache.java": COPIED["p/Cache.java"] });
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining("redundant-doc") });
  project.write({ ".pre-commit-config.yaml": configWith("javadoc-check-fix") });
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining("files were modified by this hook") });
  expect(project.read("p/Cache.java")).not.toContain("Counts the items");
  expect(commit()).toMatchObject({ status: 0, stderr: expect.stringContaining("Passed") });
});

test("the Action builds itself, writes SARIF for a failing check, and never evaluates its inputs", () => {
  const action = snapshot();
  const { inputs, runs } = parse(action.read("action.yml"));
  const step = runs.steps.find((it) => it.id === "check");
  const runner = workspace();
  expect(step.run).not.toContain("${{");
  const folder = "my $(touch pwned) dir";
  const project = workspace({
    "p/Store.java": COPIED["p/Store.java"],
    [`${folder}/p/Cache.java`]: COPIED["p/Cache.java"],
  }).commit();
  const runStep = (given) => {
    const valueOf = (expression) => {
      if (expression.includes("runner.temp")) return runner.cwd;
      const name = /inputs\.([\w-]+)/.exec(expression)[1];
      return given[name] ?? inputs[name].default;
    };
    const stepEnv = Object.fromEntries(
      Object.entries(step.env).map(([name, expression]) => [name, valueOf(expression)]),
    );
    return run(project, "bash", ["-e", "-c", step.run], {
      ...stepEnv,
      GITHUB_ACTION_PATH: action.cwd,
      GITHUB_OUTPUT: project.at("outputs"),
    });
  };

  expect(runStep({ paths: `${folder}\n`, args: "--max-warnings 0" }).status).toBe(1);
  expect(project.read("outputs")).toBe(`sarif-file=${project.at("javadoc-check.sarif")}\n`);
  expect(JSON.parse(project.read("javadoc-check.sarif")).runs[0].results).toHaveLength(1);
  expect(runStep({ "sarif-file": "" }).stdout).toMatch(/^::error file=/);
  expect(runStep({ paths: "p" }).status).toBe(0);
  expect(runStep({ args: "; touch pwned" }).status).toBe(2);
  expect(fs.existsSync(project.at("pwned"))).toBe(false);

  // The next job has the Action's sources and the restored folder, and builds nothing.
  for (const built of ["dist", "node_modules"]) fs.rmSync(action.at(built), { recursive: true });
  expect(runStep({ paths: "p" }).status).toBe(0);
  expect(fs.existsSync(action.at("node_modules"))).toBe(false);
});
