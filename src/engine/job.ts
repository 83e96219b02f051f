import type { RuleChoices } from "../config/rule-set.js";
import type { CodebaseOptions } from "../model/docs/codebase.js";

/** A plain check, as data that can be sent to a thread or serve as a cache key. */
export interface Job {
  project: CodebaseOptions;
  choices: RuleChoices;
}

/** The model is started afresh after this many files, which bounds memory on the largest trees. */
export const BATCH_SIZE = 1000;

export function batchesOf(files: readonly string[], size = BATCH_SIZE): string[][] {
  return Array.from({ length: Math.ceil(files.length / size) }, (_, index) =>
    files.slice(index * size, (index + 1) * size),
  );
}
