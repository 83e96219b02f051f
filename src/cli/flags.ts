import type { InferredOptionTypes, Options } from "yargs";
import { didYouMean } from "../base/closest.js";
import { UsageError } from "../base/errors.js";
import { DEFAULT_JAVADOC, OLDEST_JAVADOC, SCOPES } from "../build/javadoc-run.js";
import type { CommonOptions } from "../config/settings.js";
import type { Visibility } from "../model/types/settings.js";
import { FORMATS } from "../report/formats.js";

/** Of a flag that is given twice, the last value counts. */
const last = (value: string | string[]) => [value].flat().at(-1) ?? "";

const text = (describe: string) => ({ describe, type: "string", requiresArg: true, coerce: last }) as const;
const list = (describe: string) =>
  ({ describe, type: "string", requiresArg: true, coerce: (value: string | string[]) => [value].flat() }) as const;
const toggle = (describe: string) => ({ describe, type: "boolean" }) as const;

function wholeNumber(flag: string, least: number, describe: string) {
  const coerce = (value: string | string[]) => {
    if (/^-?\d+$/.test(last(value)) && Number(last(value)) >= least) return Number(last(value));
    throw new UsageError(`--${flag} must be a whole number from ${least} up, not "${last(value)}".`);
  };
  return { ...text(describe), coerce };
}

export function oneOf<Choice extends string>(flag: string, choices: readonly Choice[], describe: string) {
  const coerce = (value: string | string[]) => {
    const choice = choices.find((it) => it === last(value));
    if (choice !== undefined) return choice;
    throw new UsageError(
      `--${flag} must be one of ${choices.join(", ")}, not "${last(value)}".${didYouMean(last(value), choices)}`,
    );
  };
  return { ...text(`${describe}: ${choices.join(", ")}`), coerce };
}

export const CONFIG_FLAGS = {
  config: text("The configuration file (default: the nearest .checkrc)"),
  plugins: toggle("Load the configuration's plugins; --no-plugins loads none"),
};

export const COMMON_FLAGS = {
  sourcepath: list('Folders, archives or "jdk", whose comments can be inherited'),
  classpath: list("Jars and folders of class files"),
  scope: oneOf("scope", SCOPES, "Give files their roles in the build (default), or take all for published"),
  aggregate: toggle("Whether one javadoc run documents all modules (default: as the build says)"),
  "javadoc-version": wholeNumber(
    "javadoc-version",
    OLDEST_JAVADOC,
    `The javadoc release to mirror (default: the build's, else ${DEFAULT_JAVADOC})`,
  ),
  visibility: text("What is published: public, protected (default), package, private"),
  encoding: text("The character set of source files"),
  ...CONFIG_FLAGS,
  cache: toggle("Use the cache; --no-cache turns it off"),
} satisfies Record<string, Options>;

export const CHECK_FLAGS = {
  format: oneOf("format", FORMATS, "The report's format"),
  "output-file": text("Write the report to a file; the terminal still gets pretty"),
  ...COMMON_FLAGS,
  rule: list("Set a rule's level: name=off|warn|error"),
  only: list("Run only these rules: name,name"),
  "max-warnings": wholeNumber("max-warnings", -1, "Fail if there are more warnings than this"),
  quiet: toggle("Report and fix errors only"),
  fix: toggle("Apply the safe fixes"),
  "fix-unsafe": toggle("Apply the unsafe fixes too"),
  diff: toggle("Print the fixes as a patch, and write nothing"),
  baseline: text("The file of accepted findings"),
  "update-baseline": toggle("Accept the current findings"),
  since: text("Report only on what changed since a git revision"),
  "show-settings": toggle("Show what is assumed for each module, or each named file, and check nothing"),
  threads: wholeNumber("threads", 1, "How many threads check files (default: by size)"),
} satisfies Record<string, Options>;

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
    javadocVersion: flags["javadoc-version"],
    visibility: flags.visibility as Visibility | undefined,
  };
}
