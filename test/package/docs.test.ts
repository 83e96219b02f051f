import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { generatedDocs } from "../../scripts/generated-docs.js";
import { javadocPlugin, pom } from "../support/builds.js";
import { ROOT, workspace } from "../support/workspace.js";

const EXAMPLE = "src/main/java/Test.java";
const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

test.each(Object.entries(generatedDocs()))("%s is up to date (npm run docs)", (file, text) => {
  expect(read(file)).toBe(text);
});

test.each(builtInRules)("the examples of $name are true", async ({ name, docs, needsRevision }) => {
  const earlier = docs.bad
    .replace(/\/\*\* .* \*\/ \/\/ was: (.*)/, "/** $1 */")
    .replace(/.* \/\/ was: /, "")
    .replace(/.* \/\/ new/, "");
  const project = workspace({ "pom.xml": pom("app", `<build>${javadocPlugin("")}</build>`), [EXAMPLE]: earlier });
  if (needsRevision) project.commit();
  const options = { rules: { [name]: "warn" }, since: needsRevision ? "HEAD" : undefined };
  const rulesIn = async (code) => (await project.write({ [EXAMPLE]: code }).messages(options)).map((it) => it.ruleId);
  expect(await rulesIn(docs.bad)).toContain(name);
  expect(await rulesIn(docs.good)).toEqual([]);
});

test("the example configuration fits the schema with every line switched on", () => {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read("checkrc.schema.json")));
  const config = parse(read(".checkrc.example").replace(/\/\/ (?=".*,$)/gm, ""), [], { allowTrailingComma: true });
  expect(Object.keys(config)).toHaveLength(19);
  expect(validate(config)).toBe(true);
  expect(validate({ rules: { "redundant-doc": ["error", { style: "erase" }] } })).toBe(false);
});

test("the README shows the real output for the example", async () => {
  const project = workspace();
  fs.cpSync(path.join(ROOT, "examples/shop"), project.at("examples/shop"), { recursive: true });
  const { stdout, status } = await project.command(["examples/shop", "--quiet"]);
  expect(status).toBe(1);
  const squeezed = (text) => text.replace(/\s+/g, " ").trim();
  const [, shown] = /```text\n([^`]*)```/.exec(read("README.md"));
  expect(shown).toContain("javadoc would");
  expect(squeezed(stdout).slice(0, squeezed(shown).length)).toBe(squeezed(shown));
  expect(shown.split("\n").filter((it) => it.length > 100)).toEqual([]);
});

test("relative links in the docs lead somewhere", () => {
  const pages = [
    "README.md",
    "CHANGELOG.md",
    ...fs.readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((it) => `docs/${it}`),
  ].filter((it) => it.endsWith(".md"));
  const targets = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]+)?\)/g), ([, target]) =>
      path.join(ROOT, page, "..", target),
    ),
  );
  expect(targets.length).toBeGreaterThan(30);
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});
