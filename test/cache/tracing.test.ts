// However a rule reads another file, the cache knows of it.
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import config from "../../eslint.config.js";
import { RuleSet } from "../../src/config/rule-set.js";
import { Checker } from "../../src/engine/checker.js";
import { Session } from "../../src/engine/session.js";
import { ROOT, workspace } from "../support/workspace.js";

/** The subtypes that are checked again after an edit to a method body of their supertype. */
function recheckedAfterBodyEdit(read) {
  const project = workspace({
    "A.java": "class A { void m() { } }",
    "B.java": "class B extends A { void m() {} }",
    "C.java": "class C extends A { void m() {} }",
  });
  const files = [project.at("B.java"), project.at("C.java")];
  const session = new Session({ cwd: project.cwd, cache: false });
  const checked = new Set();
  const check = ({ method }) => checked.add(method.owner.name) && read(method.overridden[0]);
  const rules = new RuleSet(new Map([["probe", { rule: { name: "probe", severity: "warn", check } }]]), {
    plugins: [],
    forced: {},
  });
  const checker = new Checker(session, session.codebaseOptions(files), rules, { expectsEdits: true });
  checker.resultsOf(files);
  checked.clear();
  checker.setText(project.at("A.java"), "class A { void m() { work(); } }");
  checker.resultsOf(files);
  return checked.size;
}

test.each(["text", "source", "syntax", "declarations"])("unit.%s depends on the whole file", (name) => {
  expect(recheckedAfterBodyEdit((parent) => parent.unit[name])).toBe(2);
});

test.each(["place", "nameRange", "annotations", "localTypes"])("declaration.%s depends on the whole file", (name) => {
  expect(recheckedAfterBodyEdit((parent) => parent[name])).toBe(2);
});

test("signatures and comments do not", () => {
  expect(
    recheckedAfterBodyEdit((it) => [it.doc, it.signature, it.isDeprecated, it.isPublished, it.owner.members]),
  ).toBe(0);
});

test.each([
  ["src/model/docs/a.ts", "codebase.loader.textToIndex(file);"],
  ["src/model/docs/a.ts", "disk.list(folder);"],
  ["src/model/docs/a.ts", "this.known ??= compute();"],
  ["src/model/docs/a.ts", 'import { memo } from "../../base/collections.js";'],
  ["rules/a.ts", "const { loader } = project.codebase;"],
])("the linter lets no code in %s go round that: %s", async (filePath, code) => {
  const overrideConfig = config.filter(
    (it) => it.rules?.["no-restricted-properties"] ?? it.rules?.["no-restricted-syntax"],
  );
  const eslint = new ESLint({ cwd: ROOT, overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map((it) => it.ruleId)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});
