import path from "node:path";
import { UsageError } from "../base/errors.js";
import { Disk, findUpwards, realPath } from "../io/disk.js";
import type { ProjectOptions } from "../model/docs/project.js";
import { VISIBILITIES, type Visibility } from "../model/types/settings.js";
import { isKnownEncoding } from "../text/encoding.js";
import { CONFIG_NAME, loadConfig } from "./load.js";
import { resolveEntries } from "./path-entries.js";
import { type Config, DEFAULT_JAVADOC, OLDEST_JAVADOC } from "./schema.js";

/** What `check` and `explain` have in common. Each option is the flag of the same name, and paths are relative to `cwd`. */
export interface CommonOptions {
  /** The default is the process's working folder. */
  cwd?: string;
  /** The default is the nearest `.checkrc`. `false` reads none. */
  config?: string | false;
  sourcepath?: readonly string[];
  classpath?: readonly string[];
  javadocVersion?: number;
  visibility?: Visibility;
  encoding?: string;
  /** The default is true. */
  cache?: boolean;
  /** `false` loads no plugin. */
  plugins?: boolean;
}

export interface Settings {
  cwd: string;
  config: Config;
  configFile?: string;
  /** What the configuration's paths are relative to. */
  configFolder: string;
  gitRoot?: string;
  project: Omit<ProjectOptions, "files">;
}

export function findConfig(options: CommonOptions): Pick<Settings, "cwd" | "config" | "configFile" | "configFolder"> {
  const cwd = realPath(path.resolve(options.cwd ?? "."));
  const nearest = options.config === undefined ? findUpwards(cwd, CONFIG_NAME) : undefined;
  const configFile =
    typeof options.config === "string" ? path.resolve(cwd, options.config) : nearest && path.join(nearest, CONFIG_NAME);
  if (configFile === undefined) return { cwd, config: {}, configFolder: cwd };
  return { cwd, config: loadConfig(configFile), configFile, configFolder: realPath(path.dirname(configFile)) };
}

/** Merges options with the configuration, and checks both. */
export function resolveSettings(options: CommonOptions): Settings {
  const found = findConfig(options);
  const { cwd, config, configFile, configFolder } = found;
  const gitRoot = findUpwards(cwd, ".git");
  const javadocVersion = options.javadocVersion ?? config.javadocVersion ?? DEFAULT_JAVADOC;
  const visibility = options.visibility ?? config.visibility ?? "protected";
  const encoding = options.encoding ?? config.encoding;
  if (!Number.isInteger(javadocVersion) || javadocVersion < OLDEST_JAVADOC) {
    throw new UsageError(`--javadoc-version must be a whole number from ${OLDEST_JAVADOC} up, such as 17 or 25.`);
  }
  if (!VISIBILITIES.includes(visibility))
    throw new UsageError(`--visibility must be one of ${VISIBILITIES.join(", ")}, not "${visibility}".`);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(
      `The encoding "${encoding}" is unknown. Use a name such as UTF-8, windows-1252, GBK or Shift_JIS.`,
    );
  }
  const disk = new Disk();
  const entries = (kind: "sourcepath" | "classpath") => [
    ...resolveEntries(kind, options[kind] ?? [], cwd, disk),
    ...resolveEntries(kind, [config[kind] ?? []].flat(), configFolder, disk),
  ];
  // A configuration that is kept apart, as in config/, says nothing of where the project is.
  const marksRoot =
    configFile !== undefined && (options.config === undefined || path.basename(configFile) === CONFIG_NAME);
  const project = {
    projectRoot: marksRoot ? configFolder : (gitRoot ?? cwd),
    sourcepath: entries("sourcepath"),
    classpath: entries("classpath"),
    tags: (config.tags ?? []).map((tag) => tag.replace(/^@|:.*/g, "")),
    javadocVersion,
    visibility,
    encoding,
  };
  return { ...found, gitRoot, project };
}
