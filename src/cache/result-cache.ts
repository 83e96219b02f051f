import os from "node:os";
import path from "node:path";
import { groupBy, once } from "../base/collections.js";
import type { RuleChoices } from "../config/rule-set.js";
import { javaFilesIn } from "../io/folders.js";
import { type Observed, stampOf, statOf } from "../io/observations.js";
import { type CheckedBatch, KnownFindings } from "./known-findings.js";
import { Codebase, type CodebaseOptions, type Environment } from "../model/docs/codebase.js";
import { checksum, hasSettled, projectKeyOf, readCacheFile, writeCacheFile } from "./cache-files.js";
import { contentDigest } from "./content-digest.js";
import { hasSameSurroundings, withPathsMoved } from "./moving.js";

/** Runs are stored in a fixed number of slots, and replace each other there. That bounds the cache's size. */
const SLOTS = 64;

/** What to check and with which rules, as data that can serve as a cache key or be sent to a thread. */
export interface Job {
  project: CodebaseOptions;
  choices: RuleChoices;
}

/** It has the first line of a cache file to itself, since the rest may need other paths before it is parsed. */
interface Header {
  root: string;
  /** False if the root's path stands in the text of a finding. */
  isMovable: boolean;
  /** Whether a module has no build file, and so may have the root's name. */
  usesName: boolean;
}

interface Stored {
  key: string;
  seen: Observed;
  digests: [file: string, digest: string][];
  packages: [file: string, name: string][];
  placements: string;
  /** Those that belong to no one file. */
  notices: string[];
  findings: CheckedBatch;
}

export interface Restored {
  known: KnownFindings;
  notices: string[];
  /** Whether any file has changed, or has been touched, since it was stored. */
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
  private readonly root: string;
  /** Of the files whose stamps are still those that were seen. */
  private readonly digests = new Map<string, string>();
  private readonly startedAt = Date.now();

  constructor(private readonly job: Job) {
    const { MAVEN_ARGS, MAVEN_OPTS } = process.env;
    this.key = JSON.stringify([{ ...job.project, files: [] }, job.choices, MAVEN_ARGS, MAVEN_OPTS, os.homedir()]);
    this.root = job.project.projectRoot;
    this.slot = `results-${checksum(withPathsMoved(this.key, this.root, "") + projectKeyOf(job.project)) % SLOTS}`;
  }

  private read(): Stored | undefined {
    const text = readCacheFile(this.slot);
    if (text === undefined) return undefined;
    const [{ root, isMovable, usesName }, json] = [
      JSON.parse(text.slice(0, text.indexOf("\n"))) as Header,
      text.slice(text.indexOf("\n")),
    ];
    if (root === this.root) return JSON.parse(json) as Stored;
    const fits = isMovable && (!usesName || path.basename(root) === path.basename(this.root));
    const stored = fits ? (JSON.parse(withPathsMoved(json, root, this.root)) as Stored) : undefined;
    return stored && hasSameSurroundings(stored.seen, root, this.root, this.key) ? stored : undefined;
  }

  /** Returns what has changed in content. */
  private renew({ seen, digests }: Stored, { disk }: Environment) {
    const earlier = new Map(digests);
    let isTouched = false;
    const isSame = (file: string) => {
      const digest = earlier.get(file);
      isTouched = true;
      if (digest !== undefined && digest === contentDigest(file)) return true;
      earlier.delete(file);
      return false;
    };
    const changes = disk.seen.renew(seen, (it) => disk.list(it), isSame);
    if (changes) for (const [file, digest] of earlier) this.digests.set(file, digest);
    return changes && { ...changes, isTouched };
  }

  /** A digest counts only if the file still has the stamp under which it was read. */
  private digestsOf({ sources, others }: Observed): Stored["digests"] {
    for (const [file, stamp] of [...sources, ...others]) {
      const digest = stamp === "" || this.digests.has(file) ? undefined : contentDigest(file);
      if (digest !== undefined && stampOf(statOf(file)) === stamp) this.digests.set(file, digest);
    }
    return [...this.digests];
  }

  private isMovable({ results }: CheckedBatch): boolean {
    const texts = results.flatMap(({ messages }) => messages.map((it) => [it.message, it.fix?.text, it.suggestions]));
    return !JSON.stringify(texts).includes(JSON.stringify(this.root).slice(1, -1));
  }

  /**
   * What still holds of the last run. Undefined if there was none, or if the build or the source roots may differ.
   *
   * @param environment must be fresh, and must be thrown away if nothing is restored
   */
  restore(environment: Environment): Restored | undefined {
    const { packages } = environment;
    const stored = this.read();
    const changes = stored?.key === this.key ? this.renew(stored, environment) : undefined;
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
    return { known, notices: stored.notices, isRevised: changed.size > 0 || changes.isTouched, codebase };
  }

  save(known: KnownFindings, notices: Iterable<string>, { disk: { seen }, packages }: Environment): void {
    if (!hasSettled(seen.lastChange, this.startedAt)) return;
    const stored: Stored = {
      key: this.key,
      seen: seen.toJSON(),
      digests: this.digestsOf(seen),
      packages: [...packages],
      placements: placementsOf(this.job.project.files, (file) => packages.get(file)),
      notices: [...notices],
      findings: known.toJSON(),
    };
    const usesName = stored.findings.results.some((it) => it.details.tool === "none");
    const header: Header = { root: this.root, usesName, isMovable: this.isMovable(stored.findings) };
    writeCacheFile(this.slot, `${JSON.stringify(header)}\n${JSON.stringify(stored)}`);
  }
}
