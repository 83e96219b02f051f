import {
  type BuildModule,
  type JavadocOptions,
  noJavadocOptions,
  type Origin,
  type Sourced,
  sourced,
  type Visibility,
} from "./description.js";

export const OLDEST_JAVADOC = 8;
export const DEFAULT_JAVADOC = 25;

export const SCOPES = ["build", "all"] as const;
export type CheckScope = (typeof SCOPES)[number];

/** What flags and `.checkrc` say. They win over the build. */
export interface Choices {
  scope: CheckScope;
  aggregate?: Sourced<boolean>;
  javadocVersion?: Sourced<number>;
  /** Counts only if the build names no JDK either. */
  installedJavadoc?: Sourced<number>;
  visibility?: Sourced<Visibility>;
  breakIterator?: Sourced<boolean>;
  doclint?: Sourced<string>;
  failOnWarnings?: Sourced<boolean>;
  encoding?: Sourced<string>;
  tags: Sourced<string>[];
}

/** How javadoc runs for one module, with nothing left open. */
export interface JavadocRun extends Pick<JavadocOptions, "tags" | "unknownTags"> {
  /** The release whose pages findings are about. */
  javadocVersion: Sourced<number>;
  /** The oldest release that may build the docs. */
  oldestJavadoc: Sourced<number>;
  /** Whether the check is part of a build that runs `javadocVersion`. */
  isRunning: boolean;
  /** The JDK releases whose API a comment may refer to. */
  jdkApi: Sourced<[oldest: number, newest: number]>;
  visibility: Sourced<Visibility>;
  breakIterator: Sourced<boolean>;
  doclint: Sourced<string>;
  failOnWarnings: Sourced<boolean>;
  aggregate: Sourced<boolean>;
  failOnError: Sourced<boolean>;
  hasBuildFile: boolean;
  lacksDelombok: boolean;
  asksForDocs: boolean;
  /** What keeps us from knowing whether a fault fails the run. */
  uncertainSettings?: Origin;
}

const DEFAULT = { key: "the default" };

export const isDefault = ({ key, file }: Origin): boolean => file === undefined && key === DEFAULT.key;

/** One run over every Java file is not the build's, so the build's options for javadoc do not apply to it. */
export const isWholeTreeRun = ({ scope, aggregate }: Choices): boolean => scope === "all" && aggregate?.value === true;

function withoutOptions({ tags, unknownTags }: JavadocOptions): JavadocOptions {
  return { ...noJavadocOptions(), tags, unknownTags: unknownTags?.value === "taglet" ? unknownTags : undefined };
}

/** @param unreadBuild the build file of a tool that we do not read */
export function javadocRunOf(module: BuildModule, choices: Choices, unreadBuild?: Origin): JavadocRun {
  const options = isWholeTreeRun(choices) ? withoutOptions(module.javadoc()) : module.javadoc();
  const fixed = choices.javadocVersion ?? options.version ?? choices.installedJavadoc;
  const lowest = options.oldestVersion ?? options.release;
  const atLeastOldest = (it: Sourced<number>) => ({ ...it, value: Math.max(OLDEST_JAVADOC, it.value) });
  const javadocVersion = atLeastOldest(
    fixed ?? (lowest && lowest.value > DEFAULT_JAVADOC ? lowest : sourced(DEFAULT_JAVADOC, DEFAULT)),
  );
  // The JDK of a running build is certain for that run, but the next machine may have an older one.
  const isRunning = module.isReported === true && fixed !== undefined && fixed === options.version;
  const older = isRunning && options.oldestVersion && options.oldestVersion.value < fixed.value ? lowest : undefined;
  const apiStart = atLeastOldest(options.release ?? fixed ?? lowest ?? javadocVersion);
  return {
    javadocVersion,
    oldestJavadoc: atLeastOldest(older ?? fixed ?? lowest ?? sourced(OLDEST_JAVADOC, DEFAULT)),
    isRunning,
    jdkApi: sourced([apiStart.value, options.release ? apiStart.value : javadocVersion.value], apiStart),
    visibility: choices.visibility ?? options.visibility ?? sourced("protected", DEFAULT),
    breakIterator: choices.breakIterator ?? options.breakIterator ?? sourced(false, DEFAULT),
    doclint: choices.doclint ?? options.doclint ?? sourced("all", DEFAULT),
    failOnWarnings: choices.failOnWarnings ?? options.failOnWarnings ?? sourced(false, DEFAULT),
    aggregate: choices.aggregate ?? module.build().aggregate(),
    failOnError: options.failOnError ?? sourced(true, DEFAULT),
    hasBuildFile: module.file !== undefined,
    lacksDelombok: module.file !== undefined && !module.javadoc().runsDelombok,
    asksForDocs:
      (options.asksForDocs === true && !options.skip?.value) ||
      choices.doclint !== undefined ||
      choices.failOnWarnings?.value === true,
    uncertainSettings: choices.doclint ? undefined : (options.uncertainSettings ?? unreadBuild),
    tags: [...choices.tags, ...options.tags],
    unknownTags: options.unknownTags,
  };
}

/** Whether a list such as `all,-missing` turns a group of doclint's checks on. */
export function hasDoclintGroup(groups: string, group: string): boolean {
  const names = groups.split(",").map((it) => it.trim().replace(/\/.*/, ""));
  const last = names.findLast((it) => ["all", "none", "-all", group, `-${group}`].includes(it));
  // A list of exceptions alone starts from all checks.
  return last === undefined ? names.every((it) => it.startsWith("-")) : last === "all" || last === group;
}
