// How a report for people ends.
import { count } from "../../base/phrases.js";
import type { CheckResult } from "../../engine/check.js";
import type { FileDetails } from "../../lint/file-details.js";
import { EFFECTS } from "../../rule/rule.js";
import type { Role } from "../../sourcepath/roles.js";
import { printable } from "../escape.js";
import { green, hanging, type View } from "./layout.js";
import { statisticsLines } from "./statistics.js";

/** From this many findings on, a list is no way to plan the work. */
const MANY = 50;
const TOOLS = { maven: "Maven module", gradle: "Gradle module", other: "module" };

function filesOf({ roles }: CheckResult, ...names: Role[]): string {
  return names.flatMap((role) => (roles?.[role].length ? count(roles[role].length, role, role) : [])).join(", ");
}

function buildOf(files: FileDetails[]): string {
  const modules = Object.entries(TOOLS).flatMap(([tool, noun]) => {
    const { size } = new Set(files.filter((it) => it.tool === tool).map((it) => it.module));
    return size > 0 ? count(size, noun) : [];
  });
  return modules.join(", ") || "no build file";
}

function versionOf(files: FileDetails[]): string {
  const versions = [...new Set(files.map((it) => it.javadocVersion))].sort((a, b) => a - b);
  return `javadoc ${versions.join(", ")}${files.every((it) => it.isVersionAssumed) ? " assumed" : ""}`;
}

/** The files of each role, the modules and the javadoc version. */
export function whatWasChecked(result: CheckResult): string {
  const [checked, skipped] = [filesOf(result, "published", "internal", "test"), filesOf(result, "generated", "data")];
  // The build of a fixture or an example says nothing of the project.
  const { published = [], internal = [] } = result.roles ?? {};
  const main = [...published, ...internal].flatMap((file) => result.details?.[file] ?? []);
  const files = main.length > 0 ? main : Object.values(result.details ?? {});
  const assumed = files.length > 0 ? [buildOf(files), versionOf(files)] : [];
  return [`checked: ${checked || "none"}`, skipped ? `skipped: ${skipped}` : [], assumed].flat().join("; ");
}

/** Whether the project's own javadoc would fail. */
export function verdictLines({ verdict }: CheckResult): string[] {
  if (!verdict || verdict.modules === 0) return [];
  const { modules, failing, unknown } = verdict;
  if (failing.length > 0)
    return [`javadoc would fail${modules > 1 ? ` in ${failing.length} of ${modules} modules` : ""}`];
  return [
    unknown === undefined ? "javadoc would pass" : `Nothing was found that fails javadoc, but ${printable(unknown)}`,
  ];
}

/** A short report gives the verdict if that was asked for, inside a build, or if javadoc fails on findings that are not shown. */
const needsVerdict = ({ effects, verdict, errorCount, warningCount, reportedModules }: CheckResult) =>
  effects?.includes("build") === true ||
  reportedModules !== undefined ||
  (errorCount + warningCount === 0 && Boolean(verdict?.failing.length));

function countsByEffect({ results }: CheckResult): string {
  const effects = results.flatMap((it) => it.messages.map(({ effect = "upkeep" }) => effect));
  const counts = EFFECTS.map((effect) => [effect, effects.filter((it) => it === effect).length] as const);
  return `By effect: ${counts.flatMap(([effect, amount]) => (amount > 0 ? count(amount, effect, effect) : [])).join(", ")}`;
}

/** What the run has written, and what the baseline did. */
export function outcomeLines({ fixed, baseline }: CheckResult): string[] {
  const { accepted = 0, stale = 0, unchecked = 0, updated = false, file = "" } = baseline ?? {};
  return [
    fixed && fixed.findings > 0 && `Fixed ${count(fixed.findings, "finding")} in ${count(fixed.files.length, "file")}`,
    updated && `Wrote the baseline ${printable(file)}`,
    accepted > 0 && `${count(accepted, "finding")} accepted by the baseline`,
    unchecked > 0 &&
      `${count(unchecked, "file goes", "files go")} unchecked, since the baseline accepts ${unchecked === 1 ? "its" : "their"} parse-error`,
    stale > 0 &&
      `${count(stale, "baseline entry no longer matches", "baseline entries no longer match")}; --update-baseline drops ${stale === 1 ? "it" : "them"}`,
  ].filter((line) => typeof line === "string");
}

/** Without findings, the line is printed only if some file is not published. */
export function quietLines(result: CheckResult): string[] {
  const isPlain = filesOf(result, "internal", "test", "generated", "data") === "";
  return [
    ...(needsVerdict(result) ? verdictLines(result) : []),
    ...outcomeLines(result),
    ...(isPlain ? [] : [`Files ${whatWasChecked(result)}`]),
  ];
}

function nextStep(
  { results, fixableErrorCount, fixableWarningCount, errorCount, warningCount, baseline }: CheckResult,
  closerLook: string,
): string {
  const messages = results.flatMap((it) => it.messages);
  const [fixable, unsafe] = [fixableErrorCount + fixableWarningCount, messages.filter((it) => it.suggestions).length];
  const steps = [
    fixable > 0
      ? `${count(fixable, "finding")} fixable with --fix${unsafe > 0 ? `, ${unsafe} more with --fix-unsafe` : ""}`
      : unsafe > 0 && `${count(unsafe, "finding")} fixable with --fix-unsafe`,
    errorCount + warningCount >= MANY && !baseline
      ? `--update-baseline accepts ${fixable > 0 ? "the rest" : "these"}, so that only new findings fail`
      : fixable + unsafe === 0 && closerLook,
  ];
  return steps.filter(Boolean).join("; ");
}

/** @param closerLook the next step if nothing can be fixed */
export function ending(
  result: CheckResult,
  { columns }: View,
  closerLook = "--format full shows each finding in its source",
): string[] {
  const wrapped = (line: string) => hanging("  ", line, columns);
  if (result.errorCount + result.warningCount === 0) {
    if (columns === undefined) return quietLines(result).map(wrapped);
    return [
      ...[...(needsVerdict(result) ? verdictLines(result) : []), ...outcomeLines(result)].map(wrapped),
      hanging(`${green("✔")} `, `No findings; ${whatWasChecked(result)}`, columns),
    ];
  }
  const isMany = result.errorCount + result.warningCount >= MANY;
  return [
    "",
    ...[...verdictLines(result), countsByEffect(result)].map(wrapped),
    "",
    ...statisticsLines(result).map((line) => `  ${line}`),
    "",
    ...[...outcomeLines(result), `Files ${whatWasChecked(result)}`].map(wrapped),
    hanging("  Next: ", nextStep(result, closerLook), columns),
    ...(isMany ? [hanging("        ", "--format html --output-file report.html helps to plan the rest", columns)] : []),
  ];
}
