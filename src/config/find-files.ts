import path from "node:path";
import { compareText } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { type BuildFacts, mainRootsOf } from "../build/facts/schema.js";
import { Disk, isInside, realPath, relativePosix } from "../io/disk.js";
import { isCheckable, isStrayHtml, OVERVIEW } from "../io/folders.js";
import { globMatcher, splitGlob, withForwardSlashes } from "../io/globs.js";
import { JavaWalk } from "../io/java-walk.js";
import { micromatch } from "../io/micromatch.js";
import type { Settings } from "./settings.js";

export interface FoundFiles {
  /** The Java files to report on, sorted. */
  files: string[];
  /** Folders that may hold more, each with the reason why it cannot be read. */
  unreadableFolders: [folder: string, reason: string][];
  /** The files and folders that the user named, and the folders at which their globs start. */
  named: string[];
  /** Whether a file that is gone would be among them. */
  wouldTake: (file: string) => boolean;
}

/** A path may reach the project through a link, as /tmp does on macOS. Baselines and globs need the project's own spelling. */
function throughRealFolder(file: string, projectRoot: string): string {
  if (isInside(projectRoot, file)) return file;
  const real = realPath(file);
  return isInside(projectRoot, real) ? real : file;
}

/** Adds the files that a path or glob stands for, and returns where it starts. */
function addNamed(given: string, walk: JavaWalk, disk: Disk, { cwd, project }: Settings): string {
  const existing = [given, given.replaceAll("\\", "/")].map((it) => path.resolve(cwd, it)).find((it) => disk.stat(it));
  if (existing !== undefined) {
    const literal = throughRealFolder(existing, project.projectRoot);
    if (disk.stat(literal)?.isDirectory()) walk.walk(literal);
    else if (isCheckable(literal) && !isStrayHtml(disk, literal)) walk.add(literal);
    return literal;
  }
  const glob = withForwardSlashes(given);
  if (!micromatch().scan(glob).isGlob) {
    const reason = disk.list(path.resolve(cwd, given)).error;
    throw new UsageError(
      `The path "${given}" ${reason === undefined ? "does not exist" : `cannot be read: ${reason}`}.`,
    );
  }
  const { top, pattern } = splitGlob(glob, cwd);
  if (walk.walk(top, globMatcher([pattern], top)) === 0 && walk.unreadableFolders.size === 0)
    throw new UsageError(`No Java file matches "${given}".`);
  return top;
}

/** Adds the sources of the modules that the build wants checked, and returns their folders. */
function addReported({ file, modules }: BuildFacts, walk: JavaWalk, disk: Disk): string[] {
  const checked = modules.filter((it) => it.check !== false);
  for (const module of checked) {
    for (const root of mainRootsOf(module)) if (disk.exists(root)) walk.walkWhole(root);
    for (const root of module.testRoots ?? []) if (disk.exists(root)) walk.walk(root);
    const overview = path.join(module.folder, OVERVIEW);
    if (disk.exists(overview)) walk.add(overview);
  }
  if (walk.files.size + walk.unreadableFolders.size === 0)
    throw new UsageError(`No Java file found in the \`roots\` that ${file} names.`);
  return checked.map((it) => it.folder);
}

/** @throws UsageError if a path does not exist, or there is no Java file at all */
export function findFiles(
  paths: readonly string[],
  settings: Settings,
  notify: (notice: string) => void,
  disk = new Disk(),
): FoundFiles {
  const { cwd, config, configFolder } = settings;
  const walk = new JavaWalk(disk, notify);
  const isNegated = (given: string) => given.startsWith("!") && !disk.stat(path.resolve(cwd, given));
  const wanted = paths.filter((given) => !isNegated(given));
  const facts = wanted.length === 0 ? settings.project.buildFacts : undefined;
  const named = facts
    ? addReported(facts, walk, disk)
    : (wanted.length > 0 ? wanted : ["."]).map((given) => addNamed(given, walk, disk, settings));
  if (walk.files.size + walk.unreadableFolders.size === 0)
    throw new UsageError(`No Java file found in ${wanted.length > 0 ? wanted.join(", ") : cwd}.`);

  const negated = paths.filter(isNegated).map((it) => it.slice(1));
  const exclusions = [globMatcher(config.exclude ?? [], configFolder), globMatcher(negated, cwd)];
  const isExcluded = (file: string) => exclusions.some((matches) => matches(file));
  const isIncluded = config.include ? globMatcher(config.include, configFolder) : () => true;
  const mayHoldIncluded = (folder: string) =>
    config.include?.some((glob) => {
      const { top } = splitGlob(withForwardSlashes(glob), configFolder);
      return isInside(top, folder) || isInside(folder, top);
    }) ?? true;
  const files = [...walk.files.values()].filter((file) => isIncluded(file) && !isExcluded(file)).sort(compareText);
  const unreadableFolders = [...walk.unreadableFolders].filter(([it]) => mayHoldIncluded(it) && !isExcluded(it));
  if (files.length + unreadableFolders.length === 0 && wanted.length === 0 && !facts) {
    throw new UsageError(
      `No Java file found: \`include\` and \`exclude\` in ${relativePosix(cwd, settings.configFile ?? cwd)} leave none.`,
    );
  }
  const wouldTake = (file: string) => named.some((it) => isInside(it, file)) && isIncluded(file) && !isExcluded(file);
  return { files, unreadableFolders, named, wouldTake };
}
