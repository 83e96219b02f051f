import os from "node:os";
import path from "node:path";
import { groupBy, once } from "../base/collections.js";
import type { RuleChoices } from "../config/rule-set.js";
import { javaFilesIn } from "../io/folders.js";
import type { Observed } from "../io/observations.js";
import { type CheckedBatch, KnownFindings } from "./known-findings.js";
import { Codebase, type CodebaseOptions, type Environment } from "../model/docs/codebase.js";
import { checksum, readCacheFile, writeCacheFile } from "./cache-files.js";

/** Runs are stored in a fixed number of slots, and replace each other there. That bounds the cache's size. */
const SLOTS = 64;
/** A file that changed this shortly before the run could change again without a new time stamp. */
const SETTLE_MS = 20;
const COARSE_SETTLE_MS = 2000;

/** What to check and with which rules, as data that can serve as a cache key or be sent to a thread. */
export interface Job {
  project: CodebaseOptions;
  choices: RuleChoices;
}

interface Stored {
  key: string;
  seen: Observed;
  packages: [file: string, name: string][];
  placements: string;
  /** Those that belong to no one file. */
  notices: string[];
  findings: CheckedBatch;
}

export interface Restored {
  known: KnownFindings;
  notices: string[];
  /** Whether any source has changed since it was stored. */
  isRevised: boolean;
  /** The model that has read the changed files. */
  codebase: () => Codebase;
}

/** Which packages the files to be checked put in which folders. The source roots follow from that. */
function placementsOf(files: readonly string[], packageOf: (file: string) => string | undefined): string {
  const placementOf = (file: string) =>
    file.endsWith("module-info.java") ? file : `${path.dirname(file)}\0${packageOf(file) ?? ""}`;
  return JSON.stringify([...new Set(files.map(placementOf))].sort());
}

/** Whether each of these files has the package of its neighbours, so that the source roots stay the same. */
function keepsRoots(files: string[], earlier: Map<string, string>, { disk, loader }: Codebase): boolean {
  const byFolder = groupBy(earlier, ([file]) => path.dirname(file));
  return [...new Set(files.map((it) => path.dirname(it)))].every((folder) => {
    const then = byFolder.get(folder)?.map(([, name]) => name);
    return !then || new Set([...then, ...javaFilesIn(disk, folder).map((it) => loader.packageOf(it))]).size === 1;
  });
}

/** Keeps findings between runs, with all that those runs saw of the disk. */
export class ResultCache {
  private readonly key: string;
  private readonly slot: string;
  private readonly startedAt = Date.now();

  constructor(private readonly job: Job) {
    const { MAVEN_ARGS, MAVEN_OPTS } = process.env;
    this.key = JSON.stringify([{ ...job.project, files: [] }, job.choices, MAVEN_ARGS, MAVEN_OPTS, os.homedir()]);
    this.slot = `results-${checksum(this.key) % SLOTS}`;
  }

  /**
   * What still holds of the last run. Undefined if there was none, or if the build or the source roots may differ.
   *
   * @param environment must be fresh, and must be thrown away if nothing is restored
   */
  restore(environment: Environment): Restored | undefined {
    const { disk, packages } = environment;
    const stored = JSON.parse(readCacheFile(this.slot) ?? "null") as Stored | null;
    const changes = stored?.key === this.key ? disk.seen.renew(stored.seen, (it) => disk.list(it)) : undefined;
    if (!stored || !changes) return undefined;
    const changed = new Set([...changes.edited, ...changes.moved]);
    const earlier = new Map(stored.packages);
    for (const [file, name] of earlier) if (!changed.has(file)) packages.set(file, name);
    const codebase = once(() => new Codebase(this.job.project, environment));
    const packageOf = (file: string) => packages.get(file) ?? codebase().loader.packageOf(file);
    if (placementsOf(this.job.project.files, packageOf) !== stored.placements) return undefined;
    const displaced = [
      ...changes.moved,
      ...changes.edited.filter((it) => earlier.has(it) && earlier.get(it) !== packageOf(it)),
    ];
    if (displaced.length > 0 && !keepsRoots(displaced, earlier, codebase())) return undefined;
    const known = new KnownFindings();
    known.add(stored.findings);
    if (changed.size > 0) known.revise([...changed], codebase());
    return { known, notices: stored.notices, isRevised: changed.size > 0, codebase };
  }

  save(known: KnownFindings, notices: Iterable<string>, { disk: { seen }, packages }: Environment): void {
    const settle = seen.lastChange % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS;
    if (seen.lastChange + settle > this.startedAt) return;
    const stored: Stored = {
      key: this.key,
      seen: seen.toJSON(),
      packages: [...packages],
      placements: placementsOf(this.job.project.files, (file) => packages.get(file)),
      notices: [...notices],
      findings: known.toJSON(),
    };
    writeCacheFile(this.slot, JSON.stringify(stored));
  }
}
