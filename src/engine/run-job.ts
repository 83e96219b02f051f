import type { RuleSet } from "../config/rule-set.js";
import type { Progress } from "../lint/linter.js";
import type { CheckedFile } from "../lint/results.js";
import { batchesOf, type Job, lintBatch } from "./job.js";
import { ResultCache } from "./result-cache.js";
import type { Session } from "./session.js";
import { lintInThreads, usefulThreads } from "./threads.js";

/** Checks files as they are on disk: from the cache, in threads or here, with the same results each way. */
export async function runJob(
  session: Session,
  files: string[],
  rules: RuleSet,
  threads?: number,
  onProgress?: Progress,
): Promise<CheckedFile[]> {
  const job: Job = { project: session.codebaseOptions(files), choices: rules.choices };
  // A plugin may depend on anything.
  const cache = session.usesCache && job.choices.plugins.length === 0 ? new ResultCache(job) : undefined;
  let output = cache?.load();
  if (!output) {
    const notices = new Set<string>();
    const environment = session.environment((notice) => void notices.add(notice));
    let done = 0;
    onProgress?.(0, files.length);
    const advance = (amount = 1) => onProgress?.((done += amount), files.length);
    const threadCount = Math.min(files.length, threads ?? usefulThreads(files.length));
    const results =
      threadCount > 1
        ? await lintInThreads(job, threadCount, session.usesCache, environment, advance)
        : batchesOf(files).flatMap((batch) => lintBatch(batch, job.project, rules, environment, advance));
    output = { results, notices: [...notices] };
    cache?.save(output, environment.disk);
  }
  output.notices.forEach(session.notify);
  return output.results;
}
