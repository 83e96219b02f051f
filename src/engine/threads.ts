import os from "node:os";
import path from "node:path";
import type * as WorkerThreads from "node:worker_threads";
import { reasonOf, UsageError } from "../base/errors.js";
import { PACKAGE_ROOT } from "../base/installation.js";
import type { CheckedBatch } from "../cache/known-findings.js";
import { type Environment, Codebase } from "../model/docs/codebase.js";
import { BATCH_SIZE, batchesOf } from "./batches.js";
import type { Reply, Task, TaskOutput } from "./worker.js";

/** A thread must load and warm up the parser again, which pays only for this many files. */
const FILES_PER_THREAD = 2500;
/** Each costs memory. */
const MOST_THREADS = 3;
/** V8 compiles and collects garbage beside each thread, which keeps a second core busy. */
const CORES_PER_THREAD = 2;

export function usefulThreads(fileCount: number, cores = os.availableParallelism()): number {
  return Math.max(
    1,
    Math.min(MOST_THREADS, Math.floor(cores / CORES_PER_THREAD), Math.floor(fileCount / FILES_PER_THREAD)),
  );
}

/** A worker whose death, in any way and at any time, fails its task. A tinypool waits for ever on one that exits. */
class Thread {
  private readonly worker: WorkerThreads.Worker;
  private readonly death: Promise<never>;

  constructor() {
    const { Worker } = require("node:worker_threads") as typeof WorkerThreads;
    this.worker = new Worker(
      path.join(PACKAGE_ROOT, "dist", "worker.js"),
      process.sourceMapsEnabled ? { execArgv: ["--enable-source-maps"] } : {},
    );
    this.death = new Promise((_, reject) => {
      const die = (reason: string) =>
        reject(new UsageError(`A thread ended before its files were checked: ${reason}.`));
      this.worker.on("error", (error) => die(reasonOf(error)));
      this.worker.on("exit", (code) => die(`a plugin called process.exit(${code})`));
    });
  }

  async run(task: Task): Promise<TaskOutput> {
    const answer = new Promise<Reply>((resolve) => this.worker.once("message", resolve).postMessage(task));
    const reply = await Promise.race([this.death, answer]);
    if ("results" in reply) return reply;
    throw reply.isUsageError ? new UsageError(reply.error.message, { cause: reply.error }) : reply.error;
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

export async function lintInThreads(
  task: Omit<Task, "files" | "packages">,
  files: readonly string[],
  threadCount: number,
  environment: Environment,
  onFiles: (amount: number) => void,
): Promise<CheckedBatch[]> {
  const batches = batchesOf(files, Math.min(BATCH_SIZE, Math.ceil(files.length / threadCount)));
  // Reads the package lines once, for all threads.
  new Codebase(task.job.project, environment);
  const threads = batches.slice(0, threadCount).map(() => new Thread());
  const queue = batches.entries();
  const outputs: TaskOutput[] = [];
  const work = async (thread: Thread) => {
    for (const [index, batch] of queue) {
      outputs[index] = await thread.run({ ...task, files: batch, packages: environment.packages });
      onFiles(batch.length);
    }
  };
  try {
    await Promise.all(threads.map(work));
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
  for (const { notices, seen, packages, outlines } of outputs) {
    notices.forEach(environment.notify);
    environment.disk.seen.absorb(seen);
    for (const [file, name] of packages) environment.packages.set(file, name);
    for (const [shape, outline] of outlines) environment.outlines.set(shape, outline);
  }
  return outputs;
}
