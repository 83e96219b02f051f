// Each folder in test/fixtures/cases is a small project, checked with the arguments in its `args` file and an empty Maven
// repository. `why.txt` says what it is about, and `expected.txt` pins its findings and what the fixes do.
// A `// expect: RULE...` comment names findings that its run of non-blank lines must have, whatever the snapshot says.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { describeFinding } from "../support/findings.js";
import { ROOT, workspace } from "../support/workspace.js";

const CASES = path.join(ROOT, "test/fixtures/cases");

function expectMarkedFindings(source, messages) {
  const lines = source.split("\n");
  const paragraphOf = (line) => lines.slice(0, line).findLastIndex((text) => text.trim() === "");
  const marked = lines.flatMap((text, at) =>
    (/\/\/ expect: (.*)/.exec(text)?.[1].split(" ") ?? []).map((rule) => `${paragraphOf(at + 1)} ${rule}`),
  );
  expect(messages.map((it) => `${paragraphOf(it.line)} ${it.ruleId}`)).toEqual(expect.arrayContaining(marked));
}

test.each(fs.readdirSync(CASES))("%s", async (name) => {
  const project = workspace();
  fs.cpSync(path.join(CASES, name), project.cwd, { recursive: true });
  const args = fs.existsSync(project.at("args")) ? project.read("args").trim().split(" ") : [];
  const output = async (...flags) => {
    const { status, stdout, stderr } = await project.command([...args, ...flags]);
    expect(status, stderr).toBeLessThan(2);
    expect(stderr).not.toContain("read-only");
    return stdout;
  };
  const results = JSON.parse(await output("--format", "json"));
  expect(results.length).toBeGreaterThan(0);
  const findings = results.flatMap(({ filePath, messages }) => {
    const source = fs.readFileSync(filePath, "utf8");
    expectMarkedFindings(source, messages);
    const file = path.relative(project.cwd, filePath).replaceAll(path.sep, "/");
    return messages.map((it) => `${file}:${describeFinding(it, source)}\n`);
  });
  const [safe, unsafe] = [await output("--diff"), await output("--diff", "--fix-unsafe")];
  const sections = [
    findings.join("") || "No findings.\n",
    `With --fix:\n${safe || "No change.\n"}`,
    `With --fix-unsafe:\n${unsafe === safe ? "The same.\n" : unsafe}`,
  ];
  await expect(sections.join("\n")).toMatchFileSnapshot(path.join(CASES, name, "expected.txt"));
});
