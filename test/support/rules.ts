import { test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { testRule } from "../../src/index.js";

/** Declares one test for each entry: a source with `// expect` markers, or the whole input of `testRule`. */
export function ruleTests(name, cases, shared = {}) {
  const rule = builtInRules.find((it) => it.name === name);
  for (const [title, input] of Object.entries(cases)) {
    test(`${name}: ${title}`, () =>
      testRule(rule, { ...shared, ...(typeof input === "string" ? { code: input } : input) }));
  }
}

/** Members of a public class whose parent has the other members. */
export const child = (parent, own) =>
  `public class Test {\npublic static abstract class Parent {\n${parent}\n}\npublic static abstract class Child extends Parent {\n${own}\n}\n}`;

export const members = (text) => `public abstract class Test {\n${text}\n}`;
