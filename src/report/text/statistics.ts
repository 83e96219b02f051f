import { compareText, groupBy } from "../../base/collections.js";
import { number } from "../../base/phrases.js";
import type { CheckResult } from "../../engine/check.js";
import { asLines, dim, inColourOf } from "./layout.js";

export interface RuleCount {
  ruleId: string;
  count: number;
  /** The highest. An error rule gives only warnings in tests. */
  severity: "error" | "warning";
  errorCount: number;
  /** With `--fix`. */
  fixableCount: number;
}

/** Errors first, and the commonest first among those. */
export function countsByRule({ results }: CheckResult): RuleCount[] {
  const byRule = groupBy(
    results.flatMap((it) => it.messages),
    (it) => it.ruleId,
  );
  const counts = Array.from(byRule, ([ruleId, messages]): RuleCount => {
    const errorCount = messages.filter((it) => it.severity === 2).length;
    const fixableCount = messages.filter((it) => it.fix).length;
    return { ruleId, count: messages.length, severity: errorCount > 0 ? "error" : "warning", errorCount, fixableCount };
  });
  return counts.sort(
    (a, b) => compareText(a.severity, b.severity) || b.count - a.count || compareText(a.ruleId, b.ruleId),
  );
}

export function statisticsLines(result: CheckResult): string[] {
  const counts = countsByRule(result);
  const widthOfAll = (text: (it: RuleCount) => string) => Math.max(...counts.map((it) => text(it).length));
  const [countWidth, nameWidth] = [widthOfAll((it) => number(it.count)), widthOfAll((it) => it.ruleId)];
  return counts.map(({ ruleId, count, severity, errorCount, fixableCount }) => {
    const remarks = [
      fixableCount > 0 ? `${number(fixableCount)} fixable` : [],
      errorCount > 0 && errorCount < count
        ? dim(`(${number(count - errorCount)} ${count - errorCount === 1 ? "is a warning" : "are warnings"})`)
        : [],
    ].flat();
    const level = inColourOf(errorCount > 0 ? 2 : 1)(severity.padEnd("warning".length));
    return [number(count).padStart(countWidth), level, ruleId.padEnd(nameWidth), remarks.join(" ")]
      .join("  ")
      .trimEnd();
  });
}

export const statistics = (result: CheckResult): string => asLines(statisticsLines(result));
