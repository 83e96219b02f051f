import { UsageError } from "../base/errors.js";
import type { CheckFlags } from "./flags.js";

type FlagName = keyof CheckFlags;

/** These flags make sense only in a check. Flags that merely select findings are harmless elsewhere. */
const CHECK_ONLY = [
  "fix",
  "fix-unsafe",
  "diff",
  "update-baseline",
  "since",
  "staged",
  "statistics",
  "report",
  "max-warnings",
] as const;

/** The flags that take the place of a check, each with those that it would have to ignore. */
const ACTIONS: [flag: FlagName, does: string, refuses: readonly FlagName[]][] = [
  ["write-sourcepath", "checks nothing", [...CHECK_ONLY, "lsp", "show-settings", "page-diff", "format", "output-file"]],
  ["lsp", "reports only to an editor", [...CHECK_ONLY, "show-settings", "page-diff", "format", "output-file", "quiet"]],
  ["show-settings", "checks nothing", [...CHECK_ONLY, "page-diff", "output-file"]],
  ["page-diff", "checks nothing", CHECK_ONLY],
];

/** @throws UsageError if a flag or path would be ignored */
export function refuseConflicts(flags: CheckFlags, paths: readonly string[]): void {
  const isGiven = (name: FlagName) => flags[name] !== undefined && flags[name] !== false;
  for (const [action, does, refuses] of ACTIONS) {
    const clash = isGiven(action) ? refuses.find(isGiven) : undefined;
    if (clash) throw new UsageError(`--${action} ${does}, so it does not go with --${clash}.`);
  }
  if (flags.lsp && paths.length > 0)
    throw new UsageError(
      `--lsp checks the files that the editor opens, so it takes no path such as "${paths[0] ?? ""}".`,
    );
  const forServer = (["stdio", "clientProcessId"] as const).find(isGiven);
  if (forServer && !flags.lsp) throw new UsageError(`--${forServer} is for the language server, so it needs --lsp.`);
}
