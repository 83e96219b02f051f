import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { builtInRules } from "../../rules/index.js";
import { RuleSet } from "../config/rule-set.js";
import type { CommonOptions } from "../config/settings.js";
import { realPath } from "../io/disk.js";
import type { Message } from "../lint/results.js";
import type { OptionValue, Rule } from "../rule/rule.js";
import { Checker } from "./checker.js";
import { Session } from "./session.js";

export interface RuleTest extends Pick<CommonOptions, "javadocVersion" | "visibility"> {
  /** Java source. Each line with a finding carries `// expect` or `// expect: part of the message`; no other line may have one. */
  code: string;
  /** The default is `Test.java`. */
  fileName?: string;
  /** Further files by path, which are read but not checked. */
  files?: Record<string, string>;
  options?: Record<string, OptionValue>;
  /** The source after fixing, without the `// expect` markers. */
  fixed?: string;
  /** Applies unsafe fixes too. */
  unsafe?: boolean;
}

const MARKER = / *\/\/ expect(?:: (.*))?$/gm;

function lintAndFix(rule: Rule, test: RuleTest, cwd: string): { messages: Message[]; fixed: string } {
  const { fileName = "Test.java", files, options = {}, unsafe = false, javadocVersion, visibility } = test;
  const code = test.code.replace(MARKER, "");
  for (const [name, text] of Object.entries({ ...files, [fileName]: code })) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const file = path.join(cwd, fileName);
  const session = new Session({ cwd, config: false, cache: false, javadocVersion, visibility });
  // The other rules are known, so that a suppression may name them, but they are off.
  const others = builtInRules.map((it): Rule => ({ ...it, severity: "off" }));
  const known = new Map([...others, rule].map((it) => [it.name, { rule: it }]));
  const rules = new RuleSet(known, {
    folder: cwd,
    plugins: [],
    forced: { [rule.name]: ["error", options] },
    only: [rule.name],
  });
  const checker = new Checker(session, { ...session.codebaseOptions([file]), projectRoot: cwd }, rules);
  const { texts } = checker.fix([file], { files: new Set([file]), unsafe, errorsOnly: false, mayRewrite: () => true });
  return { messages: checker.resultsOf([file]).flatMap((it) => it.messages), fixed: texts.get(file) ?? code };
}

/**
 * Runs one rule on a source, and compares its findings with the markers there. It works in any test framework.
 *
 * @throws AssertionError if they differ
 */
export function testRule(rule: Rule, test: RuleTest): Message[] {
  const folder = realPath(fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-")));
  try {
    const { messages, fixed } = lintAndFix(rule, test, folder);
    const expected = test.code
      .split("\n")
      .flatMap((text, index) => Array.from(text.matchAll(MARKER), ([, part = ""]) => ({ line: index + 1, part })));
    const found = messages.map(({ line, message: text, help }, index) => {
      const message = help === undefined ? text : `${text} ${help}`;
      const wanted = expected[index];
      return wanted?.line === line && message.includes(wanted.part) ? wanted : { line, part: message };
    });
    assert.deepEqual(found, expected);
    if (test.fixed !== undefined) assert.equal(fixed, test.fixed);
    return messages;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
