import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../errors.js";
import { PACKAGE_ROOT } from "../installation.js";
import { type Environment, Project } from "../model/project.js";
import { BATCH_SIZE, batchesOf, type Job } from "./job.js";
import type { FileResult } from "./results.js";
import type { Task, TaskOutput } from "./worker.js";

/** A thread must load and warm up the parser again, which pays only for this many files. */
const FILES_PER_THREAD = 2500;
/** Each costs memory. */
const MOST_THREADS = 3;

export function usefulThreads(fileCount: number): number {
  return Math.max(1, Math.min(MOST_THREADS, os.availableParallelism(), Math.floor(fileCount / FILES_PER_THREAD)));
}

export async function lintInThreads(
  job: Job,
  threads: number,
  usesCache: boolean,
  environment: Environment,
  onFiles: (amount: number) => void,
): Promise<FileResult[]> {
  const { Tinypool } = await import("tinypool");
  const filename = pathToFileURL(path.join(PACKAGE_ROOT, "dist", "worker.js")).href;
  const { files } = job.project;
  const batches = batchesOf(files, Math.min(BATCH_SIZE, Math.ceil(files.length / threads)));
  const size = Math.min(threads, batches.length);
  const pool = new Tinypool({ filename, minThreads: size, maxThreads: size });
  try {
    // Reads the package lines once, for all threads.
    new Project(job.project, environment);
    const outputs = await Promise.all(
      batches.map(async (batch) => {
        const output = (await pool.run({
          job,
          files: batch,
          packages: environment.packages,
          usesCache,
        } satisfies Task)) as TaskOutput;
        onFiles(batch.length);
        return output;
      }),
    );
    for (const { notices, seen, outlines } of outputs) {
      notices.forEach(environment.notify);
      environment.disk.absorb(seen);
      for (const [shape, outline] of outlines) environment.outlines.set(shape, outline);
    }
    return outputs.flatMap((output) => output.results);
  } catch (error) {
    // Errors lose their class on the way between threads.
    throw error instanceof Error && error.message.startsWith("The plugin") ? new UsageError(error.message) : error;
  } finally {
    await pool.destroy();
  }
}
