import { stripVTControlCharacters } from "node:util";
import type formatPretty from "eslint-formatter-pretty";
import { count } from "../base/phrases.js";
import type { CheckResult } from "../engine/check.js";
import type { Role } from "../sourcepath/roles.js";
import { printable } from "./escape.js";

function findings({ results }: CheckResult): string {
  const shown = results
    .filter((result) => result.messages.length > 0)
    .map((result) => ({
      ...result,
      suppressedMessages: [],
      usedDeprecatedRules: [],
      // The formatter prints the path from the working folder, which may then start with `::`.
      filePath: printable(result.filePath).replaceAll("::", "\\u003a:"),
      messages: result.messages.map((message) => ({ ...message, message: printable(message.message) })),
    }));
  if (shown.length === 0) return "";
  const format = (require("eslint-formatter-pretty") as { default: typeof formatPretty }).default;
  // Without an entry, the formatter would link a rule's name to ESLint's site.
  const rulesMeta = Object.fromEntries(
    shown.flatMap((result) => result.messages).map(({ ruleId }) => [ruleId, { docs: {} }]),
  );
  const text = format(shown, { rulesMeta, cwd: process.cwd() });
  // The formatter colours its symbols even in a pipe.
  const { FORCE_COLOR = "0", NO_COLOR } = process.env;
  return FORCE_COLOR !== "0" || (process.stdout.isTTY && !NO_COLOR) ? text : stripVTControlCharacters(text);
}

/** Said only if some file is not plain published code. */
function rolesLine(roles: CheckResult["roles"]): string | false {
  const counted = (...names: Role[]) =>
    names.flatMap((role) => (roles?.[role].length ? count(roles[role].length, role, role) : [])).join(", ");
  const [checked, skipped] = [counted("published", "internal", "test"), counted("generated", "data")];
  if (counted("internal", "test") + skipped === "") return false;
  return `Files checked: ${checked || "none"}${skipped && `; skipped: ${skipped}`}`;
}

/** What there is to say besides the findings. */
export function summaryLines({
  results,
  roles,
  fixableErrorCount,
  fixableWarningCount,
  fixed,
  baseline,
}: CheckResult): string[] {
  const fixable = fixableErrorCount + fixableWarningCount;
  const unsafe = results.flatMap((result) => result.messages).filter((message) => message.suggestions).length;
  const { accepted = 0, stale = 0, unchecked = 0, updated = false, file = "" } = baseline ?? {};
  return [
    fixed && fixed.findings > 0 && `Fixed ${count(fixed.findings, "finding")} in ${count(fixed.files.length, "file")}`,
    fixable > 0 &&
      `${count(fixable, "finding")} fixable with --fix${unsafe > 0 ? `, ${unsafe} more with --fix-unsafe` : ""}`,
    fixable === 0 && unsafe > 0 && `${count(unsafe, "finding")} fixable with --fix-unsafe`,
    updated && `Wrote the baseline ${printable(file)}`,
    accepted > 0 && `${count(accepted, "finding")} accepted by the baseline`,
    unchecked > 0 &&
      `${count(unchecked, "file goes", "files go")} unchecked, since the baseline accepts ${unchecked === 1 ? "its" : "their"} parse-error`,
    stale > 0 &&
      `${count(stale, "baseline entry no longer matches", "baseline entries no longer match")}; --update-baseline drops ${stale === 1 ? "it" : "them"}`,
    rolesLine(roles),
  ].filter((line) => typeof line === "string");
}

export function pretty(result: CheckResult): string {
  return (
    findings(result) +
    summaryLines(result)
      .map((line) => `  ${line}\n`)
      .join("")
  );
}
