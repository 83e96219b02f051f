import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { testRule } from "../../src/index.js";
import { describeFinding } from "./findings.js";

/**
 * Declares one test for each entry: a source with `// expect` markers, or the whole input of `testRule`. A snapshot pins
 * the message, range and fix of each finding.
 */
export function ruleTests(name, cases, shared = {}) {
  const rule = builtInRules.find((it) => it.name === name);
  for (const [title, input] of Object.entries(cases)) {
    test(`${name}: ${title}`, () => {
      const ruleTest = { ...shared, ...(typeof input === "string" ? { code: input } : input) };
      const source = ruleTest.code.replace(/ *\/\/ expect(?:: .*)?$/gm, "");
      const findings = testRule(rule, ruleTest).map((it) => describeFinding(it, source));
      if (findings.length > 0) expect(findings.join("\n")).toMatchSnapshot();
    });
  }
}

/** Members of a public class whose parent has the other members. */
export const child = (parent, own) =>
  `public class Test {\npublic static abstract class Parent {\n${parent}\n}\npublic static abstract class Child extends Parent {\n${own}\n}\n}`;

export const members = (text) => `public abstract class Test {\n${text}\n}`;
