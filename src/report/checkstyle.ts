import { escapeUTF8 } from "entities/escape";
import type { CheckResult } from "../engine/check.js";
import { printable } from "./escape.js";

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
      ({ line, column, severity, message, ruleId }) =>
        `    <error ${attributes({ line, column, severity: severity === 2 ? "error" : "warning", message, source: `javadoc-check.${ruleId}` })}/>`,
    ),
    "  </file>",
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="4.3">', ...files, "</checkstyle>", ""].join(
    "\n",
  );
}
