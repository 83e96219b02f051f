import type { CheckResult } from "../engine/check.js";
import { percentEncoded, printable } from "./escape.js";
import { locatedMessages, withHelp } from "./located.js";

const data = (text: string) => printable(text.replace(/[%\r\n]/g, percentEncoded));
const property = (value: string | number) => data(String(value)).replace(/[:,]/g, percentEncoded);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(result: CheckResult): string {
  return locatedMessages(result)
    .map((message) => {
      const { relativePath, line, column, endLine, endColumn, ruleId, severity } = message;
      // GitHub takes columns only for an annotation on one line.
      const properties = {
        file: relativePath,
        line,
        endLine,
        ...(line === endLine ? { col: column, endColumn } : {}),
        title: ruleId,
      };
      const list = Object.entries(properties).map(([name, value]) => `${name}=${property(value)}`);
      // GitHub shows ten annotations of a kind for a step. Of the others, the log has only the message.
      const text = `${withHelp(message)} (${relativePath}:${line}:${column})`;
      return `::${severity === 2 ? "error" : "warning"} ${list.join(",")}::${data(text)}\n`;
    })
    .join("");
}
