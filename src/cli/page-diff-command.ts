import { listed } from "../base/phrases.js";
import { UsageError } from "../base/errors.js";
import { pageDiff } from "../engine/page-diff.js";
import { formatPageDiff, PAGE_DIFF_FORMATS } from "../report/page-diff/formats.js";
import { type CheckFlags, commonOptions } from "./flags.js";
import { saveReport } from "./report-file.js";
import { note, print, terminalColumns } from "./terminal.js";

/** Returns the exit code. */
export async function runPageDiff(revision: string, paths: string[], flags: CheckFlags): Promise<number> {
  const { format: wanted = "pretty", "output-file": outputFile } = flags;
  const format = PAGE_DIFF_FORMATS.find((it) => it === wanted);
  if (!format) throw new UsageError(`--page-diff has no format "${wanted}", only ${listed(PAGE_DIFF_FORMATS)}.`);
  const result = await pageDiff({ ...commonOptions(flags), revision, paths });
  result.notices.forEach(note);
  for (const { file, reason } of result.skipped) note(`Not comparing ${file}, since ${reason}.`);
  if (outputFile !== undefined) await saveReport(outputFile, formatPageDiff(result, format), format);
  await print(formatPageDiff(result, outputFile === undefined ? format : "pretty", { columns: terminalColumns() }));
  return 0;
}
