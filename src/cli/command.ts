import type createParser from "yargs";
import { didYouMean } from "../base/closest.js";
import { UsageError } from "../base/errors.js";
import { packageVersion } from "../base/installation.js";
import { serve } from "../server/server.js";
import { ruleOptions, runCheck } from "./check-command.js";
import { refuseConflicts } from "./conflicts.js";
import { CHECK_FLAGS, commonOptions, CONFIG_FLAGS, EXPLAIN_FLAGS } from "./flags.js";
import { COMMANDS, helpText } from "./help.js";
import { runInit } from "./init.js";
import { runExplain, runRules, runShowSettings, runWriteSourcepath } from "./other-commands.js";
import { runPageDiff } from "./page-diff-command.js";
import { noteFailure, print, terminalColumns } from "./terminal.js";

const PARSING = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

function usageError(args: string[], message: string | null | undefined, error: Error | undefined): UsageError {
  const flag = /^Unknown arguments?: ([^,]+)/.exec(message ?? "")?.[1];
  if (flag === undefined) return new UsageError(error?.message ?? message ?? "");
  const written = args.map((it) => it.replace(/=.*/s, "")).find((it) => it.replace(/^--?(?:no-)?/, "") === flag);
  return new UsageError(
    `Unknown flag ${written ?? `-${flag}`}.${didYouMean(flag, Object.keys(CHECK_FLAGS), "--") || " See --help."}`,
  );
}

async function dispatch(args: string[]): Promise<number> {
  const flagged = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (
    flagged.some((it) => it === "--help" || it === "-h") ||
    (flagged.at(-1) === "help" && !flagged.at(-2)?.startsWith("-"))
  ) {
    await print(helpText(args[0], Math.min(terminalColumns() ?? 100, 120)));
    return 0;
  }
  // A hook passes nothing but files, and should not wait for the parser to load.
  if (!COMMANDS.includes(args[0] ?? "") && !args.some((it) => it.startsWith("-"))) return runCheck(args, {}, args);
  // Node gives the function itself, and our bundle the whole module.
  const loaded = require("yargs") as typeof createParser | { default: typeof createParser };
  const yargs = typeof loaded === "function" ? loaded : loaded.default;
  let run: (() => Promise<number>) | undefined;
  // Operands are taken from `_`: yargs would parse declared ones a second time, and lose those that start with a dash.
  const operands = (flags: { _: (string | number)[] }, skip = 0) => flags._.slice(skip).map(String);
  await yargs(args)
    .scriptName("javadoc-check")
    .locale("en")
    .parserConfiguration(PARSING)
    .help(false)
    .command("$0", false, CHECK_FLAGS, (flags) => {
      const [paths, revision, stubs] = [operands(flags), flags["page-diff"], flags["write-sourcepath"]];
      refuseConflicts(flags, paths);
      if (flags.lsp) run = () => serve({ ...commonOptions(flags), ...ruleOptions(flags), baseline: flags.baseline });
      else if (stubs !== undefined) run = () => runWriteSourcepath(stubs, paths, commonOptions(flags));
      else if (flags["show-settings"]) run = () => runShowSettings(paths, commonOptions(flags), flags.format);
      else run = () => (revision === undefined ? runCheck(paths, flags, args) : runPageDiff(revision, paths, flags));
    })
    .command("explain", false, EXPLAIN_FLAGS, (flags) => {
      run = () => runExplain(operands(flags, 1), commonOptions(flags), flags);
    })
    .command("rules", false, CONFIG_FLAGS, (flags) => {
      run = () => runRules(operands(flags, 1)[0], { config: flags.config, plugins: flags.plugins });
    })
    .command("init", false, {}, () => {
      run = runInit;
    })
    .version(packageVersion())
    .strictOptions()
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      throw usageError(args, message, error);
    })
    .parseAsync();
  return (await run?.()) ?? 0;
}

/** Runs a command line, and returns its exit code. A failure becomes one line on standard error. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    noteFailure(error, "internal error");
    return 2;
  }
}
