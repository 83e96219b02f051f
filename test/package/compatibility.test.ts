// Each test/fixtures/released-COMMIT was written against that commit, which also wrote its baseline and expected output.
// Never regenerate those: a failure here is a broken promise.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { ROOT, workspace } from "../support/workspace.js";

const COMMITS = ["81f534c", "d4818be"];

function released(commit) {
  const project = workspace();
  fs.cpSync(`${ROOT}/test/fixtures/released-${commit}`, project.cwd, { recursive: true });
  fs.mkdirSync(project.at("node_modules"));
  fs.symlinkSync(ROOT, project.at("node_modules/javadoc-check"), "junction");
  return project;
}

test.each(COMMITS)("a program, a plugin, a .checkrc and a baseline of %s give what they gave", (commit) => {
  const project = released(commit).commit();
  const { exports, ...output } = JSON.parse(execFileSync(process.execPath, ["program.mjs"], { cwd: project.cwd }));
  const { exports: releasedExports, ...expected } = JSON.parse(project.read("expected.json"));
  expect(output).toEqual(expected);
  expect(exports).toEqual(expect.arrayContaining(releasedExports));
});

test("an update keeps the baseline's entries, that for a parse-error too", () => {
  const project = released("81f534c");
  const before = project.read("accepted.json");
  const { status, stdout } = project.run(["--update-baseline", "--only", "misplaced-inheritdoc"]);
  expect([status, project.read("accepted.json")]).toEqual([0, before]);
  expect(stdout).toContain("1 file goes unchecked, since the baseline accepts its parse-error");
});

test("every flag is still taken", () => {
  const flags = `--format json --output-file out.json --sourcepath lib --classpath lib --javadoc-version 17
    --visibility package --encoding UTF-8 --config .checkrc --cache --no-cache --rule empty-tag=off --only house/since
    --max-warnings 0 --quiet --fix --fix-unsafe --diff --baseline accepted.json --since HEAD --threads 1`;
  const project = released("81f534c").commit();
  fs.appendFileSync(project.at("src/shop/FileStore.java"), "\n");
  expect(project.run(flags.split(/\s+/))).toMatchObject({ status: 1, stdout: expect.stringContaining("@since 2.0") });
});

test.each(COMMITS)("every rule of %s keeps its name and its level", (commit) => {
  const rules = fs.readFileSync(`${ROOT}/test/fixtures/released-${commit}/rules.txt`, "utf8").trim().split("\n");
  expect(builtInRules.map((rule) => `${rule.name} ${rule.severity}`)).toEqual(expect.arrayContaining(rules));
});

test.each([
  "--scope all --no-aggregate --no-plugins --statistics --max-warnings 99 --only empty-tag",
  "--aggregate --format full --only empty-tag",
  "--format html --output-file out.html --only empty-tag",
  "--show-settings --format json",
  "--page-diff HEAD --format markdown --output-file out.md",
  "explain --full --no-plugins Cache",
])("the flags of d4818be are still taken: %s", async (flags) => {
  expect(
    (
      await released("d4818be")
        .commit()
        .command([...flags.split(" "), "--no-cache"])
    ).status,
  ).toBe(0);
});
