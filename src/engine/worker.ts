import { parentPort } from "node:worker_threads";
import { reasonOf, UsageError } from "../base/errors.js";
import { loadRules } from "../config/plugins.js";
import { RuleSet } from "../config/rule-set.js";
import { Disk } from "../io/disk.js";
import type { Observed } from "../io/observations.js";
import type { AnyOutline } from "../java/header-parser.js";
import { checkBatch, type CheckedBatch } from "../cache/known-findings.js";
import { Linter } from "../lint/linter.js";
import { Codebase } from "../model/docs/codebase.js";
import type { Job } from "../cache/result-cache.js";
import { OutlineCache } from "../cache/outline-cache.js";

export interface Task {
  job: Job;
  files: string[];
  packages: Map<string, string>;
  usesCache: boolean;
  isTraced: boolean;
}

export interface TaskOutput extends CheckedBatch {
  notices: string[];
  seen: Observed;
  packages: Map<string, string>;
  outlines: Map<string, AnyOutline>;
}

/** An error keeps its message and stack on the way between threads, but not its class. */
export type Reply = TaskOutput | { error: Error; isUsageError: boolean };

let outlines: OutlineCache | undefined;

/** Checks one batch of files in a worker thread. */
async function runTask({ job, files, packages, usesCache, isTraced }: Task): Promise<TaskOutput> {
  const { project, choices } = job;
  const rules = new RuleSet(await loadRules(choices.plugins, choices.folder), choices);
  const disk = new Disk();
  const notices: string[] = [];
  outlines ??= new OutlineCache(usesCache);
  outlines.added.clear();
  const codebase = new Codebase(project, { disk, outlines, packages, isTraced, notify: (it) => notices.push(it) });
  const batch = checkBatch(new Linter(codebase, rules), files);
  await rules.guard.settle();
  return { ...batch, notices, seen: disk.seen, packages, outlines: outlines.added };
}

parentPort?.on("message", (task: Task) => {
  void runTask(task)
    .catch((error: unknown): Reply => ({
      error: Object.assign(new Error(reasonOf(error)), { stack: (error as Error | undefined)?.stack }),
      isUsageError: error instanceof UsageError,
    }))
    .then((reply) => parentPort?.postMessage(reply));
});
