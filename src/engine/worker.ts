import { parentPort } from "node:worker_threads";
import { reasonOf, UsageError } from "../base/errors.js";
import { loadRules } from "../config/plugins.js";
import { RuleSet } from "../config/rule-set.js";
import { Disk } from "../io/disk.js";
import type { AnyOutline } from "../java/header-parser.js";
import { type Job, type JobOutput, lintBatch } from "./job.js";
import { OutlineCache } from "./outline-cache.js";

export interface Task {
  job: Job;
  files: string[];
  packages: Map<string, string>;
  usesCache: boolean;
}

export interface TaskOutput extends JobOutput {
  seen: Pick<Disk, "stamps" | "presence" | "lastChange">;
  outlines: Map<string, AnyOutline>;
}

/** Errors lose their class on the way between threads. */
export type Reply = TaskOutput | { message: string; isUsageError: boolean };

let outlines: OutlineCache | undefined;

/** Checks one batch of files in a worker thread. */
async function runTask({ job, files, packages, usesCache }: Task): Promise<TaskOutput> {
  const { project, choices } = job;
  const rules = new RuleSet(await loadRules(choices.plugins, choices.folder), choices);
  const disk = new Disk();
  const notices: string[] = [];
  outlines ??= new OutlineCache(usesCache);
  outlines.added.clear();
  const results = lintBatch(files, project, rules, {
    disk,
    outlines,
    packages,
    notify: (notice) => notices.push(notice),
  });
  await rules.guard.settle();
  return {
    results,
    notices,
    seen: { stamps: disk.stamps, presence: disk.presence, lastChange: disk.lastChange },
    outlines: outlines.added,
  };
}

parentPort?.on("message", (task: Task) => {
  void runTask(task)
    .catch((error: unknown): Reply => ({ message: reasonOf(error), isUsageError: error instanceof UsageError }))
    .then((reply) => parentPort?.postMessage(reply));
});
