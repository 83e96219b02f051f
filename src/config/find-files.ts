import path from "node:path";
import { addIfNew, compareText } from "../collections.js";
import { UsageError } from "../errors.js";
import { Disk, isInside, realPath, relativePosix } from "../sourcepath/disk.js";
import { isBuildOutput, isToolFolder } from "../sourcepath/source-roots.js";
import { GitIgnore } from "./git-ignore.js";
import { micromatch } from "../sourcepath/micromatch.js";
import { globMatcher, withForwardSlashes } from "./globs.js";
import type { Settings } from "./settings.js";

class FileFinder {
  readonly disk = new Disk();
  /** Real path to the path by which the file was first reached. */
  readonly files = new Map<string, string>();

  constructor(private readonly notify: (notice: string) => void) {}

  add(file: string, real = realPath(file)): void {
    if (!this.files.has(real)) this.files.set(real, file);
  }

  /** Returns how many Java files it met. */
  walk(top: string, accepts: (file: string) => boolean = () => true): number {
    const visited = new Set<string>();
    // Links are followed last, so that a file goes by its own path if it has one here.
    const linked: (() => void)[] = [];
    let met = 0;
    const visit = (folder: string, real: string, outerRules: GitIgnore) => {
      if (!addIfNew(visited, real)) return;
      const listing = this.disk.list(folder);
      const rules = outerRules.enter(folder);
      if (listing.error !== undefined) this.notify(`Cannot read the folder ${folder}: ${listing.error}.`);
      const reach = (name: string, action: (entry: string, real: string) => void) => {
        const entry = path.join(folder, name);
        if (!listing.links.has(name)) action(entry, path.join(real, name));
        else
          linked.push(() => {
            action(entry, realPath(entry));
          });
      };
      for (const name of listing.files) {
        const file = path.join(folder, name);
        if (!name.endsWith(".java") || name.startsWith(".") || !accepts(file) || rules.ignores(file, false)) continue;
        met++;
        reach(name, (entry, target) => {
          this.add(entry, target);
        });
      }
      for (const name of listing.folders) {
        if (isToolFolder(name) || isBuildOutput(name, listing) || rules.ignores(path.join(folder, name), true))
          continue;
        reach(name, (entry, target) => {
          visit(entry, target, rules);
        });
      }
    };
    visit(top, realPath(top), GitIgnore.above(top, this.disk));
    for (const follow of linked) follow();
    return met;
  }

  walkGlob(glob: string, cwd: string): number {
    const { base, glob: pattern } = micromatch().scan(glob, { unescape: true });
    const top = path.resolve(cwd, base);

    return this.walk(top, globMatcher([pattern], top));
  }
}

/** A path may reach the project through a link, as /tmp does on macOS. Baselines and globs need the project's own spelling. */
function throughRealFolder(file: string, projectRoot: string): string {
  if (isInside(projectRoot, file)) return file;
  const real = realPath(file);
  return isInside(projectRoot, real) ? real : file;
}

/**
 * The Java files to report on, sorted.
 *
 * @throws UsageError if a path does not exist, or there is no Java file at all
 */
export function findFiles(paths: readonly string[], settings: Settings, notify: (notice: string) => void): string[] {
  const { cwd, config, configFolder } = settings;
  const finder = new FileFinder(notify);
  const isNegated = (given: string) => given.startsWith("!") && !finder.disk.stat(path.resolve(cwd, given));
  const wanted = paths.filter((given) => !isNegated(given));
  for (const given of wanted.length > 0 ? wanted : ["."]) {
    const named = [given, given.replaceAll("\\", "/")]
      .map((it) => path.resolve(cwd, it))
      .find((it) => finder.disk.stat(it));
    const literal = named && throughRealFolder(named, settings.project.projectRoot);
    const glob = withForwardSlashes(given);
    if (literal === undefined) {
      if (!micromatch().scan(glob).isGlob) throw new UsageError(`The path "${given}" does not exist.`);
      if (finder.walkGlob(glob, cwd) === 0) throw new UsageError(`No Java file matches "${given}".`);
    } else if (finder.disk.stat(literal)?.isDirectory()) {
      finder.walk(literal);
    } else if (literal.endsWith(".java")) {
      finder.add(literal);
    }
  }
  if (finder.files.size === 0)
    throw new UsageError(`No Java file found in ${wanted.length > 0 ? wanted.join(", ") : cwd}.`);
  const isIncluded = config.include ? globMatcher(config.include, configFolder) : () => true;
  const exclusions = [
    globMatcher(config.exclude ?? [], configFolder),
    globMatcher(
      paths.filter(isNegated).map((it) => it.slice(1)),
      cwd,
    ),
  ];
  const files = [...finder.files.values()].filter(
    (file) => isIncluded(file) && !exclusions.some((matches) => matches(file)),
  );
  if (files.length === 0 && wanted.length === 0) {
    throw new UsageError(
      `No Java file found: \`include\` and \`exclude\` in ${relativePosix(cwd, settings.configFile ?? cwd)} leave none.`,
    );
  }
  return files.sort(compareText);
}
