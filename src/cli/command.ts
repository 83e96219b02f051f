import type createParser from "yargs";
import { didYouMean } from "../base/closest.js";
import { UsageError } from "../base/errors.js";
import { packageVersion } from "../base/installation.js";
import { runCheck } from "./check-command.js";
import { CHECK_FLAGS, COMMON_FLAGS, commonOptions, CONFIG_FLAGS, oneOf } from "./flags.js";
import { runInit } from "./init.js";
import { runExplain, runRules, runShowSettings } from "./other-commands.js";
import { noteFailure } from "./terminal.js";

const PARSING = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

const COMMANDS = ["explain", "rules", "init"];

function usageError(args: string[], message: string | null | undefined, error: Error | undefined): UsageError {
  const flag = /^Unknown arguments?: ([^,]+)/.exec(message ?? "")?.[1];
  if (flag === undefined) return new UsageError(error?.message ?? message ?? "");
  const written = args.map((it) => it.replace(/=.*/s, "")).find((it) => it.replace(/^--?(?:no-)?/, "") === flag);
  return new UsageError(
    `Unknown flag ${written ?? `-${flag}`}.${didYouMean(flag, Object.keys(CHECK_FLAGS), "--") || " See --help."}`,
  );
}

async function dispatch(args: string[]): Promise<number> {
  // A hook passes nothing but files, and should not wait for the parser to load.
  const isPlain = !COMMANDS.includes(args[0] ?? "") && args.at(-1) !== "help" && !args.some((it) => it.startsWith("-"));
  if (isPlain) return runCheck(args, {});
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
    .usage("$0 [paths or globs...]\n\nChecks Java doc comments as javadoc would resolve them.")
    .command("$0", false, CHECK_FLAGS, (flags) => {
      run = () =>
        flags["show-settings"]
          ? runShowSettings(operands(flags), commonOptions(flags), flags.format)
          : runCheck(operands(flags), flags);
    })
    .command(
      "explain",
      "Show what javadoc would: explain <paths... | Type | Type#method>",
      { ...COMMON_FLAGS, format: oneOf("format", ["pretty", "json"], "The output's format") },
      (flags) => {
        run = () => runExplain(operands(flags, 1), commonOptions(flags), flags.format === "json");
      },
    )
    .command("rules", "List the rules, or show one: rules [rule]", CONFIG_FLAGS, (flags) => {
      run = () => runRules(operands(flags, 1)[0], { config: flags.config, plugins: flags.plugins });
    })
    .command("init", "Write a .checkrc", {}, () => {
      run = runInit;
    })
    .version(packageVersion())
    .alias("h", "help")
    .strictOptions()
    .wrap(process.stdout.isTTY ? Math.min(120, process.stdout.columns) : 120)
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
