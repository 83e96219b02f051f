import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { progressLine } from "../../src/cli/terminal.js";
import { generateHierarchies } from "../support/recorded/hierarchies.js";
import { CLI, COPIED, workspace } from "../support/workspace.js";

function cached(files) {
  const project = workspace(files);
  const folder = project.at("cache");
  const env = { JAVADOC_CHECK_CACHE_DIR: folder };
  const run = (...args) => project.run(["--format", "json", ...args], { env }).stdout;
  const entries = () =>
    fs
      .readdirSync(folder)
      .filter((name) => name !== ".gitignore")
      .map((name) => path.join(folder, name));
  // The first run makes the cache folder, which is itself a change to this project.
  const warmUp = (...args) => [run(...args), run(...args)][1];
  return { project, env, run, warmUp, entries };
}

test("output is the same cold, warm and with threads", () => {
  const { run, entries } = cached(generateHierarchies(7, 12, { modern: true }));
  const cold = run("--no-cache");
  expect(cold).toContain("empty-inheritdoc");
  for (const args of [[], [], [], ["--no-cache", "--threads", "2"], ["--no-cache", "--threads", "5"]])
    expect(run(...args)).toBe(cold);
  // No outline is stored, since the shipped ones were enough.
  expect(entries()).toHaveLength(1);
});

test("a changed, added or removed parent changes its child's findings at once", () => {
  const { project, run, warmUp } = cached(COPIED);
  const child = "p/C*.java";
  expect(warmUp(child)).toContain("redundant-doc");
  project.write({ "p/Store.java": COPIED["p/Store.java"].replace("items", "itemz") });
  expect(run(child)).not.toContain("redundant-doc");
  fs.rmSync(project.at("p/Store.java"));
  expect(warmUp(child)).not.toContain("redundant-doc");
  project.write({ "other/module/p/Store.java": COPIED["p/Store.java"] });
  expect(run(child)).toContain("redundant-doc");
  expect(run(child, "--rule", "redundant-doc=off")).not.toContain("redundant-doc");
});

test("a stored pom counts only while the file is the same, and Maven's settings are never stored", () => {
  const pom = (show) => `<project><parent><groupId>g</groupId><artifactId>p</artifactId><version>1</version></parent>
<artifactId>a</artifactId><build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId>
<configuration><show>${show}</show></configuration></plugin></plugins></build></project>`;
  const file = "src/main/java/A.java";
  const { project, env, run, warmUp, entries } = cached({
    "pom.xml": pom("package"),
    [file]: "/** A. */ public class A { /** No end */ private int a; }",
    "home/.m2/settings.xml": "<settings><password>sesame</password></settings>",
  });
  env.HOME = project.at("home");
  expect(warmUp(file)).not.toContain("first-sentence-unterminated");
  project.write({ "pom.xml": pom("private") });
  expect([run(file), run(file)]).toEqual(Array(2).fill(expect.stringContaining("first-sentence-unterminated")));
  const stored = entries().map((it) => fs.readFileSync(it, "utf8"));
  expect(stored).toEqual([expect.stringContaining("maven-javadoc-plugin")]);
  expect(stored[0]).not.toContain("sesame");
});

test("a corrupt or unwritable cache is harmless", () => {
  const { project, run, warmUp, entries } = cached(COPIED);
  const expected = warmUp();
  for (const damage of [
    (text) => text.replaceAll("redundant", "abundance").replaceAll("method", "field "),
    (text) => text.slice(0, 40),
    () => "",
  ]) {
    for (const file of entries()) fs.writeFileSync(file, damage(fs.readFileSync(file, "utf8")));
    expect(run()).toBe(expected);
  }
  expect(
    project.run(["--format", "json"], { env: { JAVADOC_CHECK_CACHE_DIR: project.at("p/Store.java/cache") } }),
  ).toMatchObject({ stdout: expected, stderr: "" });
});

test("concurrent runs agree, and git does not see the cache", async () => {
  const { project, env, run } = cached(generateHierarchies(8, 3));
  project.commit();
  const start = () =>
    promisify(execFile)(process.execPath, [CLI, "--format", "json"], {
      cwd: project.cwd,
      env: { ...process.env, ...env },
    }).catch((failure) => failure);
  const outputs = (await Promise.all([start(), start(), start(), start()])).map((it) => it.stdout);
  expect(new Set([...outputs, run(), run("--no-cache")]).size).toBe(1);
  expect(project.git("status", "--porcelain")).toBe("");
});

test("progress shows only on a terminal, and only once a run is long", () => {
  const streams = [process.stdout, process.stderr];
  const before = streams.map((stream) => stream.isTTY);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  vi.useFakeTimers().stubEnv("TERM", "xterm");
  try {
    for (const stream of streams) stream.isTTY = false;
    expect(progressLine().update).toBeUndefined();
    for (const stream of streams) stream.isTTY = true;
    const { update, clear } = progressLine();
    update(1, 9);
    vi.advanceTimersByTime(1500);
    update(5, 9);
    clear();
    expect(write.mock.calls.flat()).toEqual(["\rChecked 5 of 9 files\x1b[K", "\r\x1b[K"]);
  } finally {
    streams.forEach((stream, index) => (stream.isTTY = before[index]));
    vi.useRealTimers().unstubAllEnvs().restoreAllMocks();
  }
});
