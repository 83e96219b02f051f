// Each folder in test/fixtures/cases is a small project, checked with the arguments in its `args` file and an empty Maven
// repository. In each run of non-blank lines, the rules reported must be those that its `// expect:` marker names.
// Only the core rules count, and those that a marker or `judge:` names. A `checks` file may ask for more:
//
//   judge: RULE...          these rules count too; `judge: none` turns the markers off
//   errors: N               the number of errors
//   messages lack: TEXT     no message has the text
//   --fix changes nothing   also with --fix-unsafe, as are the next two
//   --fix leaves: REGEX     afterwards some source matches
//   --fix never: REGEX      afterwards no source matches
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { ROOT, workspace } from "../support/workspace.js";

const CASES = path.join(ROOT, "test/fixtures/cases");
const CORE_RULES = builtInRules.slice(0, 12).map((rule) => rule.name);

async function trial(name, ...flags) {
  const project = workspace();
  fs.cpSync(path.join(CASES, name), project.cwd, { recursive: true });
  const optional = (file) => (fs.existsSync(project.at(file)) ? project.read(file).trim() : "");
  const args = optional("args").split(" ").filter(Boolean);
  const results = JSON.parse((await project.command([...args, ...flags, "--format", "json"])).stdout);
  const sources = results.map(({ filePath }) => fs.readFileSync(filePath, "utf8"));
  const checks = Array.from(optional("checks").matchAll(/^([^#\n].*?)(?:: (.*))?$/gm), ([, kind, value]) => ({
    kind,
    value,
  }));
  return { results, sources, checks, messages: results.flatMap((it) => it.messages) };
}

function expectMarkers({ results, sources }, alsoJudged) {
  const markersIn = (text) => /\/\/ expect: (.*)/.exec(text)?.[1].split(" ") ?? [];
  const judged = [...CORE_RULES, ...alsoJudged, ...sources.flatMap((it) => it.split("\n")).flatMap(markersIn)];
  for (const [index, { filePath, messages }] of results.entries()) {
    const lines = sources[index].split("\n");
    const paragraphOf = (line) => lines.slice(0, line).findLastIndex((text) => text.trim() === "");
    const expected = lines.flatMap((text, at) => markersIn(text).map((rule) => `${paragraphOf(at + 1)} ${rule}`));
    const found = messages
      .filter((it) => judged.includes(it.ruleId))
      .map((it) => `${paragraphOf(it.line)} ${it.ruleId}`);
    expect(new Set(found), filePath).toEqual(new Set(expected));
  }
}

test.each(fs.readdirSync(CASES))("%s", async (name) => {
  const plain = await trial(name);
  expect(plain.results.length).toBeGreaterThan(0);
  const judged = plain.checks.flatMap(({ kind, value }) => (kind === "judge" ? value.split(" ") : []));
  if (!judged.includes("none")) expectMarkers(plain, judged);
  for (const { kind, value } of plain.checks.filter((it) => it.kind !== "judge")) {
    const [flag, verb] = kind.split(" ");
    const fixed = flag.startsWith("--") ? (await trial(name, flag)).sources : [];
    const pattern = () => new RegExp(value.replace("(?s)", ""), value.startsWith("(?s)") ? "ms" : "m");
    if (kind === "errors") expect(plain.messages.filter((it) => it.severity === 2)).toHaveLength(Number(value));
    else if (kind === "messages lack") expect(plain.messages.map((it) => it.message).join()).not.toContain(value);
    else if (verb === "changes") expect(fixed).toEqual(plain.sources);
    else
      expect(
        fixed.some((it) => pattern().test(it)),
        `${kind}: ${value}\n${fixed.join("\n")}`,
      ).toBe(verb === "leaves");
  }
});
