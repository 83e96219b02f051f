import { escapeUTF8 } from "entities/escape";
import type { CheckResult } from "../engine/check.js";
import { printable } from "./escape.js";
import { withHelp } from "./located.js";

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeUTF8(printable(String(value)))}"`)
    .join(" ");
}

/** Checkstyle's XML report, which Jenkins, reviewdog and others read. */
export function checkstyle({ results }: CheckResult): string {
  const files = results.flatMap(({ filePath, messages }) => [
    `  <file ${attributes({ name: filePath })}>`,
    ...messages.map(
      (it) =>
        `    <error ${attributes({ line: it.line, column: it.column, severity: it.severity === 2 ? "error" : "warning", message: withHelp(it), source: `javadoc-check.${it.ruleId}` })}/>`,
    ),
    "  </file>",
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="4.3">', ...files, "</checkstyle>", ""].join(
    "\n",
  );
}
