import type { CheckResult } from "../engine/check.js";
import { printable, safeJson, withoutLinks } from "./escape.js";
import { locatedMessages } from "./located.js";

/** A GitLab Code Quality report. */
export function gitlab(result: CheckResult): string {
  const issues = locatedMessages(result).map(
    ({ message, help, ruleId, fingerprint, severity, relativePath, line, endLine }) => ({
      type: "issue",
      description: withoutLinks(printable(message)),
      content: help === undefined ? undefined : { body: withoutLinks(printable(help)) },
      check_name: ruleId,
      fingerprint,
      severity: severity === 2 ? "major" : "minor",
      location: { path: relativePath, lines: { begin: line, end: endLine } },
    }),
  );
  return safeJson(issues, 2);
}
