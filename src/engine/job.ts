import path from "node:path";
import type { RuleChoices, RuleSet } from "../config/rule-set.js";
import { Linter } from "../lint/linter.js";
import type { CheckedFile } from "../lint/results.js";
import { type Environment, Codebase, type CodebaseOptions } from "../model/docs/codebase.js";

/** A plain check, as data that can be sent to a thread or serve as a cache key. */
export interface Job {
  project: CodebaseOptions;
  choices: RuleChoices;
}

export interface JobOutput {
  results: CheckedFile[];
  notices: string[];
}

/** The model is started afresh after this many files, which bounds memory on the largest trees. */
export const BATCH_SIZE = 1000;

export function batchesOf(files: readonly string[], size = BATCH_SIZE): string[][] {
  return Array.from({ length: Math.ceil(files.length / size) }, (_, index) =>
    files.slice(index * size, (index + 1) * size),
  );
}

export function lintBatch(
  files: string[],
  options: CodebaseOptions,
  rules: RuleSet,
  environment: Environment,
  onFile?: () => void,
): CheckedFile[] {
  return lintWith(new Linter(new Codebase(options, environment), rules), files, environment.notify, onFile);
}

export function lintWith(
  linter: Linter,
  files: readonly string[],
  notify: Environment["notify"],
  onFile?: () => void,
): CheckedFile[] {
  return files.map((file) => {
    const result = linter.result(file);
    if (linter.codebase.loader.guessedEncodings.has(file)) {
      notify(
        `Some files in ${path.dirname(file)} are not UTF-8. Unless they are Windows-1252 or Latin-1, pass --encoding.`,
      );
    }
    onFile?.();
    return result;
  });
}
