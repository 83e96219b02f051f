import { UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import type { RuleSettings } from "../config/schema.js";
import { check, type CheckOptions, type CheckResult } from "../engine/check.js";
import { countsOf, resultOf } from "../lint/results.js";
import { printable, safeJson } from "../report/escape.js";
import { type Format, formatResult, FORMATS } from "../report/formats.js";
import type { View } from "../report/text/layout.js";
import { countsByRule, statistics } from "../report/text/statistics.js";
import { quietLines } from "../report/text/summary.js";
import { type Effect, EFFECTS, type Level } from "../rule/rule.js";
import { type CheckFlags, commonOptions } from "./flags.js";
import { saveReport } from "./report-file.js";
import { note, print, progressLine, terminalColumns } from "./terminal.js";
import { tuneEngine } from "./v8-tuning.js";

type Flags = Omit<CheckFlags, "format"> & { format?: Format };

const items = (values: string[]) =>
  values
    .flatMap((value) => value.split(","))
    .map((it) => it.trim())
    .filter(Boolean);

function ruleSettings(values: string[]): RuleSettings {
  const entries = items(values).map((value) => {
    const [, name, level] = /^([^=]+)=(.*)$/.exec(value) ?? [];
    if (name === undefined) throw new UsageError(`--rule takes name=off, name=warn or name=error, not "${value}".`);
    return [name, level as Level] as const;
  });
  return Object.fromEntries(entries);
}

function effectsNamed(values: string[]): Effect[] {
  const names = items(values);
  const wrong = names.length === 0 ? "" : names.find((name) => !EFFECTS.some((it) => it === name));
  if (wrong !== undefined) throw new UsageError(`--effect takes build, page, meaning or upkeep, not "${wrong}".`);
  return EFFECTS.filter((it) => names.includes(it));
}

export function ruleOptions(
  flags: Pick<CheckFlags, "rule" | "only" | "effect">,
): Pick<CheckOptions, "rules" | "only" | "effects"> {
  const only = flags.only && items(flags.only);
  if (only?.length === 0) throw new UsageError("--only needs the name of a rule.");
  return { only, effects: flags.effect && effectsNamed(flags.effect), rules: ruleSettings(flags.rule ?? []) };
}

function furtherReports(values: string[] = []): { format: Format; file: string }[] {
  return values.map((value) => {
    const [, name, file] = /^(\w+)=(.+)$/s.exec(value) ?? [];
    const format = FORMATS.find((it) => it === name);
    if (format === undefined || file === undefined)
      throw new UsageError(`--report takes FORMAT=FILE, with one of ${FORMATS.join(", ")}, not "${value}".`);
    return { format, file };
  });
}

function errorsOnly(result: CheckResult): CheckResult {
  const results = result.results.map(({ filePath, messages }) =>
    resultOf(
      filePath,
      messages.filter((it) => it.severity === 2),
    ),
  );
  return { ...result, results, ...countsOf(results.flatMap((it) => it.messages)) };
}

/** The command line as it can be typed again, without the flags that write or that choose the output. */
function repeatable(args: string[]): string {
  const takesValue = (it = "") => /^--(?:format|output-file|report)$/.test(it);
  const isDropped = (it: string, index: number) =>
    /^--(?:fix|fix-unsafe|update-baseline|format|output-file|report)(?:=|$)/.test(it) || takesValue(args[index - 1]);
  const quoted = (it: string) => (/^[\w@%+=:,./-]+$/.test(it) ? it : `'${it.replaceAll("'", "'\\''")}'`);
  return args
    .filter((it, index) => !isDropped(it, index))
    .map(quoted)
    .join(" ");
}

/** A CI log is read after the fact, when no other command can be run. */
function viewOf({ only }: Flags, args: string[]): View {
  const folds = only === undefined && !process.env.CI;
  return {
    columns: terminalColumns(),
    commandFor: folds ? (rule) => `javadoc-check --only ${rule} ${repeatable(args)}`.trimEnd() : undefined,
  };
}

async function deliver(result: CheckResult, flags: Flags, view: View): Promise<void> {
  const { format = "pretty", "output-file": outputFile } = flags;
  if (outputFile !== undefined) await saveReport(outputFile, formatResult(result, format, note), format);
  if (result.patch) {
    // A patch must stay exact for `git apply`, but a terminal must not act on it.
    const lines = () =>
      result.patch
        ?.toString()
        .split(/\r?\n/)
        .map((line) => line.split("\t").map(printable).join("\t"));
    await print(process.stdout.isTTY ? (lines()?.join("\n") ?? "") : result.patch);
    // The patch stands in place of the report, which would have named these.
    for (const { filePath, messages } of result.results)
      for (const { message } of messages.filter((it) => it.fatal)) note(`${filePath}: ${message}`);
    return;
  }
  const shownFormat = outputFile === undefined ? format : "pretty";
  if (!flags.statistics) await print(formatResult(result, shownFormat, note, view));
  else await print(shownFormat === "json" ? safeJson(countsByRule(result)) : statistics(result));
  if (flags.statistics || (shownFormat !== "pretty" && shownFormat !== "full")) quietLines(result).forEach(note);
}

/** Returns the exit code. */
export async function runCheck(paths: string[], { format, ...others }: CheckFlags, args: string[]): Promise<number> {
  if (format === "markdown") throw new UsageError("--format markdown is for --page-diff.");
  const flags = { ...others, format };
  const chosenRules = ruleOptions(flags);
  if (flags.statistics && flags.diff)
    throw new UsageError("--statistics and --diff both take the place of the report, so choose one.");
  if (flags.statistics && flags["output-file"] === undefined && !["pretty", "json", undefined].includes(flags.format))
    throw new UsageError(
      `--statistics has no format "${flags.format ?? ""}", only pretty and json. Add --output-file to get both.`,
    );
  const reports = furtherReports(flags.report);
  const progress = progressLine();
  const result = await check({
    ...commonOptions(flags),
    paths,
    ...chosenRules,
    fix: flags.fix,
    fixUnsafe: flags["fix-unsafe"],
    fixErrorsOnly: flags.quiet,
    diff: flags.diff,
    baseline: flags.baseline,
    updateBaseline: flags["update-baseline"],
    since: flags.since,
    staged: flags.staged,
    threads: flags.threads,
    coverage: [flags, ...reports].some((it) => it.format === "html") || undefined,
    onInterrupt: (message) => {
      progress.clear();
      note(message);
    },
    onProgress: (done, total) => {
      if (done === 0) tuneEngine(total);
      progress.update?.(done, total);
    },
  }).finally(progress.clear);
  result.notices.forEach(note);
  const shown = flags.quiet ? errorsOnly(result) : result;
  for (const { format, file } of reports) await saveReport(file, formatResult(shown, format, note), format);
  await deliver(shown, flags, viewOf(flags, args));
  const allowed = flags["max-warnings"] ?? -1;
  const hasTooManyWarnings = allowed >= 0 && result.warningCount > allowed;
  if (hasTooManyWarnings) note(`Found ${count(result.warningCount, "warning")}, and --max-warnings allows ${allowed}.`);
  const hasUnstagedFixes = flags.staged === true && (result.fixed?.findings ?? 0) > 0;
  if (hasUnstagedFixes) note("The fixes are not staged yet. Look at them, and run `git add`.");
  return result.errorCount > 0 || hasTooManyWarnings || hasUnstagedFixes ? 1 : 0;
}
