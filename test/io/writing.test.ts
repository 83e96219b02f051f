import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { writeWhole } from "../../src/io/write-whole.js";
import { CLI, COPIED, workspace } from "../support/workspace.js";

const withWarnings = (name, amount) =>
  `public class ${name} {\n${Array.from({ length: amount }, (_, index) => `/** Holds a thing */ public int f${index};\n`).join("")}}\n`;
const repaired = (text) => text.replaceAll("thing */", "thing. */");

/** Runs the command where no file may grow past `blocks` of 512 bytes, as on a disk that fills up. */
const runOnFullDisk = (project, args, blocks = 4) =>
  spawnSync("sh", ["-c", `ulimit -f ${blocks}; exec "$0" "$1" ${args}`, process.execPath, CLI], {
    cwd: project.cwd,
    encoding: "utf8",
  });
const failed = (cause) => ({ status: 2, stderr: expect.stringMatching(new RegExp(`^javadoc-check: .*${cause}.*\n$`)) });

describe.skipIf(process.platform === "win32")("a write that is cut short", () => {
  const NAMES = ["A", "B", "C"];
  test.each([0, 1, 2])("at source %i leaves it and the rest whole and old, and those before it new", (failing) => {
    const texts = NAMES.map((name, index) => withWarnings(name, index === failing ? 200 : 2));
    const project = workspace(Object.fromEntries(NAMES.map((name, index) => [`${name}.java`, texts[index]])));
    expect(runOnFullDisk(project, "--fix")).toMatchObject(
      failed(`${NAMES[failing]}.java: the file would be larger .* Wrote ${failing} of 3 fixed files`),
    );
    expect(fs.readdirSync(project.cwd).map(project.read)).toEqual(
      texts.map((text, index) => (index < failing ? repaired(text) : text)),
    );
  });

  test.each([
    ["--update-baseline --baseline old.json", "the baseline"],
    ["--format json --output-file old.json", "the report"],
    ["--format json --output-file new.json", "the report"],
    ["init", "the configuration"],
  ])("of %s changes nothing", (args, what) => {
    const old = '{ "version": 1, "entries": [] }';
    const project = workspace({ "A.java": withWarnings("A", 200), "old.json": old });
    const outcome = runOnFullDisk(project, args, 1);
    expect(outcome).toMatchObject(failed(`Cannot write ${what}`));
    expect([fs.readdirSync(project.cwd), project.read("old.json")]).toEqual([["A.java", "old.json"], old]);
  });

  test.each(["--format sarif", "--diff", "explain"])("of %s to standard output fails the run", (args) => {
    const project = workspace({ "A.java": withWarnings("A", 200).replaceAll(";", "() {}") });
    expect(runOnFullDisk(project, `${args} >report`)).toMatchObject(failed("standard output"));
  });
});

test.skipIf(process.platform === "win32").each(["SIGINT", "SIGTERM"])(
  "%s stops between two files, says how many were written, and ends the process",
  async (signal) => {
    const project = workspace({
      ...Object.fromEntries(["A", "B", "C"].map((name) => [`p/${name}.java`, withWarnings(name, 1)])),
      // Sends the signal in the middle of the second write.
      "signal.cjs": `const fs = require("fs"), { fsyncSync } = fs;
        let writes = 0;
        fs.fsyncSync = (descriptor) => { if (++writes === 2) process.kill(process.pid, "${signal}"); fsyncSync(descriptor); };`,
    });
    const child = spawn(process.execPath, ["-r", "./signal.cjs", CLI, "--fix", "--no-cache"], { cwd: project.cwd });
    const stderr = child.stderr.toArray();
    expect(await once(child, "close")).toEqual([null, signal]);
    expect((await stderr).join("")).toBe(
      `Stopped by ${signal}. Wrote 2 of 3 fixed files; the rest are as they were.\n`,
    );
    expect(fs.readdirSync(project.at("p")).map((name) => project.read(`p/${name}`))).toEqual([
      repaired(withWarnings("A", 1)),
      repaired(withWarnings("B", 1)),
      withWarnings("C", 1),
    ]);
  },
);

test("a write goes through a link whose target does not exist yet", () => {
  const project = workspace();
  fs.symlinkSync("target", project.at("link"));
  writeWhole(project.at("link"), "text");
  expect([project.read("target"), fs.lstatSync(project.at("link")).isSymbolicLink()]).toEqual(["text", true]);
});

test("a file that cannot be replaced is overwritten only if that is allowed", () => {
  const project = workspace({ mounted: "old" });
  vi.spyOn(fs, "renameSync").mockImplementation(() => {
    throw Object.assign(new Error("busy"), { code: "EBUSY" });
  });
  expect(() => writeWhole(project.at("mounted"), "new")).toThrow("busy");
  writeWhole(project.at("mounted"), "new", { mayOverwrite: true });
  expect(fs.readdirSync(project.cwd).map(project.read)).toEqual(["new"]);
});

test.skipIf(process.platform === "win32")("a report can go to a device", () => {
  expect(workspace(COPIED).run(["--output-file", "/dev/null"]).status).toBe(1);
  expect(fs.statSync("/dev/null").isCharacterDevice()).toBe(true);
});

test.each([
  ["folder", ".", "lib"],
  ["file", "B.java", "B.java"],
])("--fix follows a link to a %s outside the project only if it is named", async (_, target, link) => {
  const outside = workspace({ "B.java": withWarnings("B", 1) });
  const project = workspace({ "A.java": "class A {}" });
  fs.symlinkSync(outside.at(target), project.at(link));
  for (const paths of [[], ["."], ["**/*.java"]])
    expect((await project.check({ fix: true, paths })).notices.join()).toContain("a link leads out of the project");
  expect(outside.read("B.java")).toBe(withWarnings("B", 1));
  await project.check({ fix: true, paths: [link] });
  expect(outside.read("B.java")).toBe(repaired(withWarnings("B", 1)));
});

describe("merge conflict markers", () => {
  test.each([
    ["in a doc comment", "/**\n<<<<<<< HEAD\n * One.\n=======\n * Two.\n>>>>>>> topic\n */"],
    ["in a plain comment, with CRLF", "/*\r\n<<<<<<< HEAD\r\n=======\r\n>>>>>>> topic\r\n */"],
    ["in a method's body", "void m() {\n<<<<<<< HEAD\nint a;\n=======\nint b;\n>>>>>>> topic\n}"],
    ["of another length", "/*\n<<<<<<<<<< HEAD\n==========\n>>>>>>>>>> topic\n */"],
    ["half resolved", "/*\n>>>>>>> topic\n */"],
  ])("%s give a parse-error and no fix", async (_, conflict) => {
    const text = `/** Holds things */ public class A { ${conflict} int c; }`;
    const project = workspace({ "A.java": text });
    expect(await project.messages({ fix: true })).toMatchObject([
      { ruleId: "parse-error", line: 2, message: "Cannot parse this file: it has merge conflict markers." },
    ]);
    expect(project.read("A.java")).toBe(text);
  });

  test.each([
    ["a text block", 'String s = """\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n""";'],
    ["rulers", "/*\n<<<<<<<<<<<<<<\nTitle\n=======\n>>>>>>>>>>>>>> next\n*/"],
    ["a quotation", "/*\n * <<<<<<< HEAD\n * =======\n * >>>>>>> topic\n */"],
  ])("are not seen in %s", async (_, code) => {
    expect(await workspace({ "A.java": `class A { ${code} }` }).findings()).toEqual([]);
  });
});
