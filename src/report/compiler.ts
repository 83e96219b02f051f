import type { CheckResult } from "../engine/check.js";
import { printable } from "./escape.js";
import { withHelp } from "./located.js";

/** One line for each finding, as compilers write them and as editors and the build plugins read them. */
export function compiler({ results }: CheckResult): string {
  const lines = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => {
      const { line, column, severity, ruleId } = message;
      return `${filePath}:${line}:${column}: ${severity === 2 ? "error" : "warning"}: ${withHelp(message)} [${ruleId}]`;
    }),
  );
  return lines.map((it) => `${printable(it)}\n`).join("");
}
