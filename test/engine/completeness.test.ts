// Exit code 0 means that every file was checked.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const FINE = { "q/K.java": "package q; class K {}" };

/** Root may read anything, so root runs a copy of the command as another user. */
function runWithoutPrivileges(project, args) {
  const installed = workspace();
  for (const name of ["dist", "data", "package.json"])
    fs.cpSync(`${ROOT}/${name}`, installed.at(name), { recursive: true });
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) execFileSync("chown", ["-R", "65534", project.cwd, installed.cwd]);
  fs.chmodSync(process.env.TEST_SCRATCH, 0o711);
  fs.chmodSync(project.at("p"), 0);
  const options = { ...user, cwd: project.cwd, encoding: "utf8", env: { ...process.env, HOME: installed.cwd } };
  const outcome = spawnSync(process.execPath, [installed.at("dist/cli.cjs"), "--no-cache", ...args], options);
  fs.chmodSync(project.at("p"), 0o755);
  return outcome;
}

describe.skipIf(process.platform === "win32")("a folder that cannot be read", () => {
  const refused = { status: 1, stdout: expect.stringContaining("Cannot read this folder: permission denied.") };

  test.each([
    ["outside git", () => workspace({ ...COPIED, ...FINE })],
    ["tracked", () => workspace({ ...COPIED, ...FINE }).commit()],
    ["untracked", () => workspace(FINE).commit().write(COPIED)],
  ])("%s, fails the run", (_, make) => {
    expect(runWithoutPrivileges(make(), [])).toMatchObject(refused);
  });

  test.each([
    { ".gitignore": "p/" },
    { ".checkrc": '{ "exclude": ["p"] }' },
    { ".checkrc": '{ "include": ["q/**"] }' },
  ])("is of no concern with %j", (files) => {
    const project = workspace({ ...FINE, ...files }).commit();
    expect(runWithoutPrivileges(project.write(COPIED), [])).toMatchObject({ status: 0, stdout: "" });
  });

  test("keeps its entries in the baseline", async () => {
    const project = workspace({ ...COPIED, ...FINE });
    await project.check({ updateBaseline: true });
    const before = project.read("javadoc-check-baseline.json");
    expect(runWithoutPrivileges(project, ["--update-baseline"])).toMatchObject(refused);
    expect(project.read("javadoc-check-baseline.json")).toBe(before);
  });
});

test.runIf(process.platform === "linux").each([
  ["gr\xf6\xdfe/deep/A.java", ["Cannot read this folder: its name is not valid UTF-8."]],
  ["p/Gr\xf6\xdfe.java", ["Cannot read this file: its name is not valid UTF-8."]],
  ["gr\xf6\xdfe/notes.txt", []],
])("the Latin-1 name %j, outside git and inside", async (name, expected) => {
  const project = workspace(FINE);
  const raw = (it) => Buffer.concat([Buffer.from(`${project.cwd}/`), Buffer.from(it, "latin1")]);
  name.split("/").reduce((folder, next) => (fs.mkdirSync(raw(folder)), `${folder}/${next}`));
  fs.writeFileSync(raw(name), "class A {}");
  expect((await project.messages()).map((it) => it.message)).toEqual(expected);
  expect((await project.commit().messages()).map((it) => it.message)).toEqual(expected);
});

test("with parse-error off, a file that goes unchecked is still named", async () => {
  const { errorCount, notices } = await workspace({ "A.java": "class {" }).check({ rules: { "parse-error": "off" } });
  expect([errorCount, notices]).toEqual([0, [expect.stringContaining("A.java goes unchecked")]]);
});

test("--diff names a file that it could not check", async () => {
  expect((await workspace({ "A.java": "class {" }).command(["--diff"])).stderr).toContain(
    "A.java: Cannot parse this file",
  );
});

describe("a plugin", () => {
  const RULE = 'name: "mine", severity: "error", docs: { summary: "Mine." }';
  const REPORT = 'report({ at: method.nameRange, message: "Bad." })';
  const withPlugin = (source) => workspace({ ...COPIED, "x.mjs": source, ".checkrc": '{ "plugins": ["./x.mjs"] }' });
  const run = (source, ...args) =>
    withPlugin(source).run(["--only", "mine", ...args], { env: { JAVADOC_CHECK_PLUGIN_TIMEOUT: "1" } });
  const oneLine = (cause) => ({ status: 2, stderr: expect.stringMatching(`^javadoc-check: .*${cause}.*\n$`) });

  test.each([
    ["never loads", `await new Promise(() => {}); export default { ${RULE}, check() {} }`, "did not finish in 1 s"],
    ["loops", `export default { ${RULE}, check() { for (;;); } }`, "`mine` did not finish"],
    ["never settles", `export default { ${RULE}, check: () => new Promise(() => {}) }`, "`mine` did not finish"],
    ["exits as it loads", "process.exit(0)", "called process.exit"],
    ["exits in its check", `export default { ${RULE}, check() { process.exit(0); } }`, "called process.exit"],
    ["rejects", `export default { ${RULE}, async check() { throw new Error("boom"); } }`, "threw while .*: boom"],
    [
      "reports after an await",
      `export default { ${RULE}, async check({ method, report }) { await 0; ${REPORT}; } }`,
      "too late",
    ],
    [
      "reports from a timer",
      `export default { ${RULE}, check({ method, report }) { setTimeout(() => ${REPORT}); } }`,
      "too late",
    ],
    [
      "throws from a timer",
      `export default { ${RULE}, check() { setTimeout(() => { throw new Error("boom"); }); } }`,
      "boom",
    ],
  ])("that %s fails the run", (_, source, cause) => {
    expect(run(source)).toMatchObject(oneLine(cause));
  });

  test.each([
    ["exits", "process.exit(0)", "A thread ended before its files were checked"],
    ["crashes", 'queueMicrotask(() => { throw new Error("boom"); })', "A thread ended .*: boom"],
    ["reports late", `await 0; ${REPORT}`, "too late"],
  ])("whose thread %s fails the run", (_, body, cause) => {
    const source = `export default { ${RULE}, async check({ method, report }) { ${body}; } }`;
    expect(run(source, "--threads", "2")).toMatchObject(oneLine(cause));
  });

  test("that leaves a timer neither holds the run up nor changes its exit code", () => {
    const source = `setInterval(() => { process.exitCode = 0; }, 10); export default { ${RULE}, check({ method, report }) { ${REPORT}; } }`;
    expect(run(source)).toMatchObject({ status: 1, stdout: expect.stringContaining("2 errors"), stderr: "" });
  });

  test("that reports too late keeps --fix and --update-baseline from writing", async () => {
    const project = withPlugin(`export default { ${RULE}, async check({ method, report }) { await 0; ${REPORT}; } }`);
    for (const flag of ["--fix", "--update-baseline"]) expect(project.run([flag]).status).toBe(2);
    expect(project.read("p/Cache.java")).toBe(COPIED["p/Cache.java"]);
    expect(fs.existsSync(project.at("javadoc-check-baseline.json"))).toBe(false);
  });

  test("is not loaded with --no-plugins, and its rule's settings, suppressions and baseline entries stay", () => {
    const baseline = '{"file":"A.java","declaration":"A","rule":"mine","count":1}';
    const project = workspace({
      "A.java": '@SuppressWarnings("javadoc-check:mine") class A {}',
      "x.mjs": 'throw new Error("loaded");',
      ".checkrc": '{ "plugins": ["./x.mjs"], "rules": { "mine": "error" } }',
      "javadoc-check-baseline.json": `{ "version": 1, "entries": [${baseline}] }`,
    });
    expect(project.run(["--no-plugins", "--max-warnings", "0", "--update-baseline"])).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining("accepted"),
      stderr: expect.stringContaining("plugins are not loaded"),
    });
    expect(project.read("javadoc-check-baseline.json")).toContain(baseline);
    expect(project.run(["rules", "--no-plugins"]).status).toBe(0);
  });
});

test.each(["18.20.4", "20.18.3"])("Node %s gets one line", (version) => {
  const project = workspace({ "old.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });` });
  expect(project.run([], { node: ["-r", "./old.cjs"] })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `javadoc-check: This is Node ${version}, and Node 20.19 or later is needed.\n`,
  });
});
