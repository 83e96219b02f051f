import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { vi } from "vitest";
import { runCommand } from "../../src/cli/command.js";
import { check, explain } from "../../src/index.js";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const CLI = path.join(ROOT, "dist/cli.cjs");

/** A scratch project with the given files. */
export function workspace(files = {}) {
  const cwd = fs.mkdtempSync(path.join(process.env.TEST_SCRATCH, "project-"));
  const at = (name) => path.join(cwd, name);
  const project = {
    cwd,
    at,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(at(name), content);
      }
      return project;
    },
    check: (options = {}) => check({ cwd, cache: false, ...options }),
    /** Findings as "File.java:line rule". */
    async findings(options) {
      return (await project.messages(options)).map((it) => `${it.file}:${it.line} ${it.ruleId}`);
    },
    async messages(options) {
      const { results } = await project.check(options);
      return results.flatMap(({ filePath, messages }) =>
        messages.map((it) => ({ ...it, file: path.basename(filePath) })),
      );
    },
    explain: async (options = {}) => (await explain({ cwd, cache: false, ...options })).methods,
    /** Runs a command line in this process. */
    async command(args = [], { env = {}, folder = "." } = {}) {
      const output = { stdout: "", stderr: "" };
      const spies = Object.keys(output).map((name) =>
        vi.spyOn(process[name], "write").mockImplementation((text, done) => {
          output[name] += text;
          done?.();
          return true;
        }),
      );
      const before = { env: { ...process.env }, cwd: process.cwd() };
      Object.assign(process.env, { FORCE_COLOR: "0" }, env);
      process.chdir(at(folder));
      try {
        return { status: await runCommand(args), ...output };
      } finally {
        process.chdir(before.cwd);
        for (const name of Object.keys(process.env)) if (!(name in before.env)) delete process.env[name];
        Object.assign(process.env, before.env);
        for (const spy of spies) spy.mockRestore();
      }
    },
    /** Starts the built command, for what only a process shows: signals, threads, the cache, and plugins that import the package. */
    run: (args = [], { env = {}, folder = ".", node = [] } = {}) =>
      spawnSync(process.execPath, [...node, CLI, ...args], {
        cwd: at(folder),
        encoding: "utf8",
        maxBuffer: 1 << 28,
        env: { ...process.env, FORCE_COLOR: "0", ...env },
      }),
    git: (...args) =>
      execFileSync(
        "git",
        ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", ...args],
        { cwd, encoding: "utf8", stdio: "pipe" },
      ),
    commit() {
      if (!fs.existsSync(at(".git"))) project.git("init", "-q", "-b", "main");
      project.git("add", "-A");
      project.git("commit", "-q", "--allow-empty", "-m", "Commit");
      return project;
    },
  };
  return project.write(files);
}

/** A parent, and a child whose comment on line 3 copies it. */
export const COPIED = {
  "p/Store.java": "package p;\npublic interface Store {\n  /** Counts the items. */\n  int count();\n}\n",
  "p/Cache.java":
    "package p;\npublic interface Cache extends Store {\n  /** Counts the items. */\n  @Override int count();\n}\n",
};
