import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { ROOT, workspace } from "../support/workspace.js";

const CASES = path.join(ROOT, "test/fixtures/cases");
const CORE_RULES = builtInRules.slice(0, 12).map((rule) => rule.name);

// In each run of non-blank lines, the rules reported must be those that its `// expect:` marker names.
test.each(fs.readdirSync(CASES))("%s", async (name) => {
  const project = workspace();
  fs.cpSync(path.join(CASES, name), project.cwd, { recursive: true });
  const args = fs.existsSync(project.at("args")) ? project.read("args").trim().split(" ") : [];
  const results = JSON.parse(
    (await project.command([...args, "--format", "json", "--only", CORE_RULES.join()])).stdout,
  );
  expect(results.length).toBeGreaterThan(0);
  for (const { filePath, messages } of results) {
    const lines = fs.readFileSync(filePath, "utf8").split("\n");
    const paragraphOf = (line) => lines.slice(0, line).findLastIndex((text) => text.trim() === "");
    const expected = lines.flatMap((text, index) =>
      (/\/\/ expect: (.*)/.exec(text)?.[1].split(" ") ?? []).map((rule) => `${paragraphOf(index + 1)} ${rule}`),
    );
    expect(new Set(messages.map((it) => `${paragraphOf(it.line)} ${it.ruleId}`)), filePath).toEqual(new Set(expected));
  }
});
