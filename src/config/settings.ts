import path from "node:path";
import { UsageError } from "../base/errors.js";
import { Bounds } from "../build/bounds.js";
import { type Sourced, sourced, VISIBILITIES, type Visibility } from "../build/description.js";
import { type CheckScope, type Choices, OLDEST_JAVADOC, SCOPES } from "../build/javadoc-run.js";
import { Disk, findUpwards, realPath } from "../io/disk.js";
import type { CodebaseOptions } from "../model/docs/codebase.js";
import { isKnownEncoding } from "../text/encoding.js";
import { loadBuildFacts } from "./build-facts.js";
import { CONFIG_NAME, loadConfig } from "./load.js";
import { resolveEntries } from "./path-entries.js";
import type { Config } from "./schema.js";

/** What `check` and `explain` have in common. Each option is the flag of the same name, and paths are relative to `cwd`. */
export interface CommonOptions {
  /** The default is the process's working folder. */
  cwd?: string;
  /** The default is the nearest `.checkrc`. `false` reads none. */
  config?: string | false;
  /** A JSON file that takes the place of the build files. */
  buildFacts?: string;
  sourcepath?: readonly string[];
  classpath?: readonly string[];
  scope?: CheckScope;
  aggregate?: boolean;
  javadocVersion?: number;
  visibility?: Visibility;
  encoding?: string;
  /** The default is true. */
  cache?: boolean;
  /** `false` loads no plugin, and quotes nothing but Java from outside the project. */
  plugins?: boolean;
}

export interface Settings {
  cwd: string;
  config: Config;
  configFile?: string;
  /** What the configuration's paths are relative to. */
  configFolder: string;
  gitRoot?: string;
  project: Omit<CodebaseOptions, "files" | "anchors">;
  /** What the user should know about them. */
  notices: string[];
}

export function findConfig(options: CommonOptions): Pick<Settings, "cwd" | "config" | "configFile" | "configFolder"> {
  const cwd = realPath(path.resolve(options.cwd ?? "."));
  const nearest = options.config === undefined ? findUpwards(cwd, CONFIG_NAME) : undefined;
  const configFile =
    typeof options.config === "string" ? path.resolve(cwd, options.config) : nearest && path.join(nearest, CONFIG_NAME);
  if (configFile === undefined) return { cwd, config: {}, configFolder: cwd };
  const configFolder = realPath(path.dirname(configFile));
  try {
    return { cwd, config: loadConfig(configFile), configFile, configFolder };
  } catch (error) {
    const bounds = new Bounds(new Disk(), [cwd], options.plugins === false);
    const isLink = path.dirname(realPath(configFile)) !== configFolder;
    if (!isLink || bounds.admits(configFile)) throw error;
    throw new UsageError(`${configFile} is a link out of the project, to a file that is no valid configuration.`);
  }
}

function choicesOf(options: CommonOptions, config: Config, file: string | undefined): Choices {
  const given = <Key extends "aggregate" | "javadocVersion" | "visibility" | "encoding">(key: Key, flag: string) => {
    const value = options[key] ?? config[key];
    const origin = options[key] === undefined ? { file, key } : { key: flag };
    return value === undefined ? undefined : (sourced(value, origin) as Sourced<NonNullable<Config[Key]>>);
  };
  const configured = <T>(value: T | undefined, key: string) =>
    value === undefined ? undefined : sourced(value, { file, key });
  const choices = {
    scope: options.scope ?? config.scope ?? "build",
    aggregate: given("aggregate", options.aggregate ? "--aggregate" : "--no-aggregate"),
    javadocVersion: given("javadocVersion", "--javadoc-version"),
    visibility: given("visibility", "--visibility"),
    encoding: given("encoding", "--encoding"),
    breakIterator: configured(config.breakIterator, "breakIterator"),
    doclint: configured(config.doclint, "doclint"),
    failOnWarnings: configured(config.failOnWarnings, "failOnWarnings"),
    tags: (config.tags ?? []).map((tag) => sourced(tag.replace(/^@|:.*/g, ""), { file, key: "tags" })),
  };
  const { scope, javadocVersion, visibility, encoding } = choices;
  if (!SCOPES.includes(scope)) throw new UsageError(`--scope must be one of ${SCOPES.join(", ")}, not "${scope}".`);
  if (javadocVersion && !(Number.isInteger(javadocVersion.value) && javadocVersion.value >= OLDEST_JAVADOC))
    throw new UsageError(`--javadoc-version must be a whole number from ${OLDEST_JAVADOC} up, such as 17 or 25.`);
  if (visibility && !VISIBILITIES.includes(visibility.value))
    throw new UsageError(`--visibility must be one of ${VISIBILITIES.join(", ")}, not "${visibility.value}".`);
  if (encoding && !isKnownEncoding(encoding.value)) {
    throw new UsageError(
      `The encoding "${encoding.value}" is unknown. Use a name such as UTF-8, windows-1252, GBK or Shift_JIS.`,
    );
  }
  return choices;
}

/** Merges options with the configuration, and checks both. */
export function resolveSettings(options: CommonOptions): Settings {
  const found = findConfig(options);
  const { cwd, config, configFile, configFolder } = found;
  const gitRoot = findUpwards(cwd, ".git");
  const choices = choicesOf(options, config, configFile);
  const notices: string[] = [];
  const disk = new Disk();
  const entries = (kind: "sourcepath" | "classpath") => [
    ...resolveEntries(kind, options[kind] ?? [], cwd, disk, notices),
    ...resolveEntries(kind, [config[kind] ?? []].flat(), configFolder, disk, notices),
  ];
  // A configuration that is kept apart, as in config/, says nothing of where the project is.
  const marksRoot =
    configFile !== undefined && (options.config === undefined || path.basename(configFile) === CONFIG_NAME);
  const project = {
    projectRoot: marksRoot ? configFolder : (gitRoot ?? cwd),
    isUntrusted: options.plugins === false,
    sourcepath: entries("sourcepath"),
    classpath: entries("classpath"),
    include: config.include && { globs: config.include, folder: configFolder },
    choices,
    buildFacts: options.buildFacts === undefined ? undefined : loadBuildFacts(path.resolve(cwd, options.buildFacts)),
  };
  return { ...found, gitRoot, project, notices };
}
