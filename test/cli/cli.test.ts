import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { CLI, COPIED, workspace } from "../support/workspace.js";

const WARNING = { "W.java": "/** No end */ public class W {}" };

describe("the V8 flags that a longer run sets", () => {
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`A${at}.java`, `class A${at} {}`]));

  test("are known to this Node", () => {
    expect(workspace(files).run([])).toMatchObject({ status: 0, stderr: "" });
  });

  test("do not crash a pattern that ran before them, when the optimiser interrupts it", () => {
    const early = `const pattern = /^(?:a+)+$/;
pattern.test("a!");
process.on("exit", () => {
  for (let round = 0, sum = 0; round < 20; round++) {
    const hot = new Function("it", "return it + " + round);
    for (let call = 0; call < 100000; call++) sum = call % 500 ? hot(sum) : Number(pattern.test("aaaaaaaaaaaa!"));
  }
});`;
    const project = workspace({ ...files, "early.cjs": early });
    expect(project.run([], { node: ["--require", "./early.cjs"] })).toMatchObject({ status: 0, signal: null });
  });
});

describe("exit codes", () => {
  test.each([
    ["an error", COPIED, [], 1],
    ["a warning", WARNING, [], 0],
    ["too many warnings", WARNING, ["--max-warnings", "0"], 1],
    ["too many warnings, though quiet", WARNING, ["--max-warnings", "0", "--quiet"], 1],
    ["a lowered rule", COPIED, ["--rule", "redundant-doc=warn"], 0],
    ["a raised rule", WARNING, ["--rule", "first-sentence-unterminated=error"], 1],
    ["another rule only", COPIED, ["--only", "dangling-doc,empty-tag"], 0],
    ["a named file that is excluded", { ...COPIED, ".checkrc": '{ "exclude": ["p"] }' }, ["p/Cache.java"], 0],
    ["a path after a repeatable flag", { ...COPIED, "lib/x": "" }, ["--sourcepath", "lib", "p/Store.java"], 0],
    ["a folder named like a command", { "rules/A.java": "class A {" }, ["--", "rules"], 1],
  ])("%s", async (_, files, args, status) => {
    expect((await workspace(files).command(args)).status).toBe(status);
  });

  test.each([
    [["--fixx"], "Did you mean `--fix`?"],
    [["--format", "jsno"], "Did you mean `json`?"],
    [["--format"], "format"],
    [["--rule", "redundant-docs=off"], "Did you mean `redundant-doc`?"],
    [["--rule", "redundant-doc=loud"], "must be off, warn or error"],
    [["--rule", "redundant-doc"], "--rule takes"],
    [["--only", "nope"], "`nope` is an unknown rule"],
    [["--max-warnings", "many"], "--max-warnings must be a whole number"],
    [["--javadoc-version", "1.8"], "--javadoc-version"],
    [["--visibility", "all"], "--visibility must be one of"],
    [["--encoding", "klingon"], '"klingon" is unknown'],
    [["nowhere"], '"nowhere" does not exist'],
    [["q/**/*.java"], "No Java file matches"],
    [["empty"], "No Java file found"],
    [["--sourcepath", "nowhere"], 'sourcepath entry "nowhere" does not exist'],
    [["--sourcepath", "lib/*.jar"], "matches no folder or archive"],
    [["--config", "nowhere.json"], "nowhere.json: it does not exist"],
    [["--baseline", "nowhere.json"], "--update-baseline"],
    [["--output-file", "empty"], "it is a folder"],
    [["rules", "redundant"], "unknown rule"],
    [["explain", "Stor"], "Did you mean `Store`?"],
    [["explain", "Store#cont"], "Did you mean `count`?"],
    [["explain", "java.util.List"], "--sourcepath jdk"],
  ])("%j is refused", async (args, cause) => {
    const { status, stdout, stderr } = await workspace({ ...COPIED, "empty/x": "" }).command(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(cause);
    expect(stderr.trim().split("\n")).toHaveLength(1);
  });
});

test("the pretty report counts what is fixable, and has no colour in a pipe", async () => {
  const { stdout, stderr } = await workspace({ ...COPIED, ...WARNING }).command();
  expect(stdout).toMatch(
    /p\/Cache\.java:3:7\n.* 3:7 +Copies the description that javadoc inherits from Store;.* redundant-doc\n/,
  );
  expect(stdout).toContain("1 warning\n  1 error\n");
  expect(stdout).toContain("Next: 2 findings fixable with --fix\n");
  expect(stdout).not.toContain("\x1b");
  expect(stderr).toBe("");
});

test("--quiet leaves warnings out", async () => {
  expect((await workspace({ ...COPIED, ...WARNING }).command(["--quiet"])).stdout).not.toContain("warning");
});

test("--output-file gets the format, and the terminal gets pretty", async () => {
  const project = workspace(COPIED);
  expect((await project.command(["--format", "json", "--output-file", "out/report.json"])).stdout).toContain("1 error");
  expect(JSON.parse(project.read("out/report.json"))[0].errorCount).toBe(1);
});

test("explain draws the chain, the origins and why a part is blank", async () => {
  const project = workspace({
    ...COPIED,
    "p/Low.java": "package p;\npublic interface Low extends Cache, Runnable {\n  int count();\n  void run();\n}",
  });
  expect((await project.command(["explain", "Low#count()", "p.Low#run"])).stdout).toBe(`p.Low#count()  p/Low.java:3
└─ p.Cache#count()  p/Cache.java:4
   └─ p.Store#count()  p/Store.java:4

  summary
    Counts the items.
  description
    Counts the items.
      from p.Cache  p/Cache.java:3
  @return
    (blank: neither this method nor any that it overrides documents it)

p.Low#run()  p/Low.java:4
└─ java.lang.Runnable#run()  (no source)

  summary
    (blank)
  description
    (blank: the source of java.lang.Runnable is not on the sourcepath)
`);
});

test("rules lists the rules, and shows one", async () => {
  const project = workspace();
  expect((await project.command(["rules"])).stdout).toMatch(/^redundant-doc +error +An override/);
  expect((await project.command(["rules", "missing-source"])).stdout).toContain("`implicit` (default `false`)");
});

test("init writes a configuration that changes nothing, and never overwrites one", async () => {
  const project = workspace(COPIED);
  expect((await project.command(["init"])).status).toBe(0);
  expect(await project.findings()).toEqual(["Cache.java:3 redundant-doc"]);
  project.write({ ".checkrc": "{}" });
  expect([(await project.command(["init"])).status, project.read(".checkrc")]).toEqual([2, "{}"]);
});

test("a closed pipe is no failure", async () => {
  const { cwd } = workspace({
    "W.java": `public class W {\n${Array.from({ length: 3000 }, (_, index) => `/** No end */ public int f${index};`).join("\n")}}`,
  });
  const child = spawn(process.execPath, [CLI], { cwd });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.destroy();
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});
