import { stripVTControlCharacters } from "node:util";
import type { InferredOptionTypes } from "yargs";
import { UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import type { RuleSettings } from "../config/schema.js";
import { check, type CheckResult } from "../engine/check.js";
import { save } from "../io/save.js";
import { countsOf, resultOf } from "../lint/results.js";
import { printable } from "../report/escape.js";
import { formatResult } from "../report/formats.js";
import { summaryLines } from "../report/pretty.js";
import type { Level } from "../rule/rule.js";
import { type CHECK_FLAGS, commonOptions } from "./flags.js";
import { note, print, progressLine } from "./terminal.js";
import { tuneEngine } from "./v8-tuning.js";

type Flags = Partial<InferredOptionTypes<typeof CHECK_FLAGS>>;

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

function errorsOnly(result: CheckResult): CheckResult {
  const results = result.results.map(({ filePath, messages }) =>
    resultOf(
      filePath,
      messages.filter((it) => it.severity === 2),
    ),
  );
  return { ...result, results, ...countsOf(results.flatMap((it) => it.messages)) };
}

async function deliver(result: CheckResult, { format = "pretty", "output-file": outputFile }: Flags): Promise<void> {
  if (outputFile !== undefined) {
    const report = formatResult(result, format, note);
    const text = format === "pretty" ? stripVTControlCharacters(report) : report;
    await save("the report to", outputFile, text, { mayOverwrite: true, onInterrupt: note });
  }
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
  await print(formatResult(result, shownFormat, note));
  if (shownFormat !== "pretty")
    summaryLines({ ...result, results: [], fixableErrorCount: 0, fixableWarningCount: 0 }).forEach(note);
}

/** Returns the exit code. */
export async function runCheck(paths: string[], flags: Flags): Promise<number> {
  const only = flags.only && items(flags.only);
  if (only?.length === 0) throw new UsageError("--only needs the name of a rule.");
  const progress = progressLine();
  const result = await check({
    ...commonOptions(flags),
    paths,
    rules: ruleSettings(flags.rule ?? []),
    only,
    fix: flags.fix,
    fixUnsafe: flags["fix-unsafe"],
    fixErrorsOnly: flags.quiet,
    diff: flags.diff,
    baseline: flags.baseline,
    updateBaseline: flags["update-baseline"],
    since: flags.since,
    threads: flags.threads,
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
  await deliver(flags.quiet ? errorsOnly(result) : result, flags);
  const allowed = flags["max-warnings"] ?? -1;
  const hasTooManyWarnings = allowed >= 0 && result.warningCount > allowed;
  if (hasTooManyWarnings) note(`Found ${count(result.warningCount, "warning")}, and --max-warnings allows ${allowed}.`);
  return result.errorCount > 0 || hasTooManyWarnings ? 1 : 0;
}
