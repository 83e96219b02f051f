import type { InferredOptionTypes, Options } from "yargs";
import { didYouMean } from "../base/closest.js";
import { UsageError } from "../base/errors.js";
import { DEFAULT_JAVADOC, OLDEST_JAVADOC, SCOPES } from "../build/javadoc-run.js";
import type { CommonOptions } from "../config/settings.js";
import type { Visibility } from "../model/types/settings.js";
import { FORMATS } from "../report/formats.js";

/** An option of yargs, with what the help shows of it. */
export interface Flag extends Options {
  describe: string;
  /** The name of its value. */
  value?: string;
  /** Whether it is on by default, and so is listed in its `--no-` form. */
  isNegated?: boolean;
}

/** Of a flag that is given twice, the last value counts. */
const last = (value: string | string[]) => [value].flat().at(-1) ?? "";

const text = (value: string, describe: string) =>
  ({ describe, value, type: "string", requiresArg: true, coerce: last }) as const;
const list = (value: string, describe: string) =>
  ({ ...text(value, describe), coerce: (given: string | string[]) => [given].flat() }) as const;
const toggle = (describe: string) => ({ describe, type: "boolean" }) as const;
const negated = (describe: string) => ({ ...toggle(describe), isNegated: true }) as const;

function inGroup<Flags extends Record<string, Flag>>(group: string, flags: Flags): Flags {
  return Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, { ...flag, group }])) as Flags;
}

function wholeNumber(flag: string, least: number, describe: string) {
  const coerce = (value: string | string[]) => {
    if (/^-?\d+$/.test(last(value)) && Number(last(value)) >= least) return Number(last(value));
    throw new UsageError(`--${flag} must be a whole number from ${least} up, not "${last(value)}".`);
  };
  return { ...text("N", describe), coerce };
}

function oneOf<Choice extends string>(flag: string, choices: readonly Choice[], describe: string) {
  const coerce = (value: string | string[]) => {
    const choice = choices.find((it) => it === last(value));
    if (choice !== undefined) return choice;
    throw new UsageError(
      `--${flag} must be one of ${choices.join(", ")}, not "${last(value)}".${didYouMean(last(value), choices)}`,
    );
  };
  return { ...text("NAME", describe), coerce };
}

export const CONFIG_FLAGS = inGroup("Other", {
  config: text("FILE", "Use this, and not the nearest .checkrc"),
  plugins: negated("Load no plugin, in a checkout that you do not trust"),
});

const COMMON_FLAGS = {
  ...inGroup("Your javadoc run", {
    "build-facts": text("FILE", "Take the modules and javadoc's options from this JSON, and read no build file"),
    sourcepath: list("PATHS", 'Folders, archives or "jdk", whose comments can be inherited'),
    classpath: list("PATHS", "Jars and folders of class files"),
    scope: oneOf(
      "scope",
      SCOPES,
      "build (default) gives files their roles in the build, and all takes every file for published",
    ),
    aggregate: toggle(
      "One javadoc run documents all modules; --no-aggregate for one each (default: as the build says)",
    ),
    "javadoc-version": wholeNumber(
      "javadoc-version",
      OLDEST_JAVADOC,
      `The release to mirror (default: the build's, else ${DEFAULT_JAVADOC})`,
    ),
    visibility: text("LEVEL", "What is published: public, protected (default), package or private"),
    encoding: text("NAME", "The character set of source files"),
  }),
  ...CONFIG_FLAGS,
  ...inGroup("Other", { cache: negated("Neither read nor write the cache") }),
};

export const EXPLAIN_FLAGS = {
  ...inGroup("Output", {
    full: toggle("Show all parts of each method, and not one line"),
    format: oneOf("format", ["pretty", "json"], "pretty (default) or json"),
  }),
  ...COMMON_FLAGS,
};

export const CHECK_FLAGS = {
  ...inGroup("Output", {
    format: oneOf(
      "format",
      [...FORMATS, "markdown"],
      `${FORMATS.join(", ")}. The default is pretty, and full adds the source.`,
    ),
    "output-file": text("FILE", "Write the report there, and pretty to the terminal"),
    report: list("FORMAT=FILE", "Also write a report in this format there"),
    statistics: toggle("Show counts by rule, and no findings"),
    quiet: toggle("Report and fix errors only"),
    since: text("REV", "Report only on what changed since a git revision"),
    staged: toggle("Report only on what is staged, as git's index has it"),
    "page-diff": text("REV", "Show what changed on the published pages, as pretty, json, markdown or html"),
  }),
  ...inGroup("Rules", {
    rule: list("NAME=LEVEL", "Set a rule to off, warn or error"),
    only: list("NAME,NAME", "Run only these rules, and fold no warnings"),
    effect: list("NAME,NAME", "Report only these effects: build, page, meaning or upkeep"),
    "max-warnings": wholeNumber("max-warnings", -1, "Fail on more warnings than this"),
  }),
  ...inGroup("Fixes and baselines", {
    fix: toggle("Apply the safe fixes"),
    "fix-unsafe": toggle("Apply the unsafe fixes too"),
    diff: toggle("Print the fixes as a patch, and write nothing"),
    baseline: text("FILE", "The file of accepted findings"),
    "update-baseline": toggle("Accept the current findings"),
  }),
  ...COMMON_FLAGS,
  ...inGroup("Your javadoc run", {
    "show-settings": toggle("Show what is assumed, and check nothing"),
    "write-sourcepath": text("DIR", "Write what javadoc needs to inherit from other modules, libraries and the JDK"),
  }),
  ...inGroup("Other", {
    threads: wholeNumber("threads", 1, "How many threads check files (default: by size)"),
    lsp: toggle("Run the language server, on standard input and output"),
  }),
  // Language clients append these. They are in no group, so the help leaves them out.
  stdio: toggle("Serve on standard input and output"),
  clientProcessId: text("PID", "End when this process does"),
};

export type CheckFlags = Partial<InferredOptionTypes<typeof CHECK_FLAGS>>;

export function commonOptions(flags: Partial<InferredOptionTypes<typeof COMMON_FLAGS>>): CommonOptions {
  const { sourcepath, classpath, encoding, config, cache, plugins, scope, aggregate } = flags;
  return {
    sourcepath,
    classpath,
    encoding,
    config,
    cache,
    plugins,
    scope,
    aggregate,
    buildFacts: flags["build-facts"],
    javadocVersion: flags["javadoc-version"],
    visibility: flags.visibility as Visibility | undefined,
  };
}
