import os from "node:os";
import { type Disk, stampOf, statOf } from "../io/disk.js";
import { checksum, readCacheFile, writeCacheFile } from "./cache-files.js";
import type { Job, JobOutput } from "./job.js";

/** Each run replaces the one that shared its slot, which bounds the cache's size. */
const SLOTS = 64;
/** A file that changed this shortly before the run could change again without a new time stamp. */
const SETTLE_MS = 20;
const COARSE_SETTLE_MS = 2000;

interface Stored {
  key: string;
  stamps: [string, string][];
  presence: [string, boolean][];
  output: JobOutput;
}

/** The findings of a whole run, valid while every file and folder that the run looked at is as it was. */
export class ResultCache {
  private readonly key: string;
  private readonly slot: string;
  private readonly startedAt = Date.now();

  constructor(job: Job) {
    const { MAVEN_ARGS, MAVEN_OPTS } = process.env;
    this.key = JSON.stringify([job, MAVEN_ARGS, MAVEN_OPTS, os.homedir()]);
    this.slot = `results-${parseInt(checksum(Buffer.from(this.key)), 16) % SLOTS}`;
  }

  load(): JobOutput | undefined {
    const stored = JSON.parse(readCacheFile(this.slot) ?? "null") as Stored | null;
    const isCurrent =
      stored?.key === this.key &&
      stored.stamps.every(([file, stamp]) => stampOf(statOf(file)) === stamp) &&
      stored.presence.every(([file, exists]) => (statOf(file) !== undefined) === exists);
    return isCurrent ? stored.output : undefined;
  }

  save(output: JobOutput, { stamps, presence, lastChange }: Disk): void {
    const settle = lastChange % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS;
    if (lastChange + settle > this.startedAt) return;
    writeCacheFile(
      this.slot,
      JSON.stringify({ key: this.key, stamps: [...stamps], presence: [...presence], output } satisfies Stored),
    );
  }
}
