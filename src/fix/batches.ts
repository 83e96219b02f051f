import type { Linter } from "../lint/linter.js";
import type { Codebase } from "../model/docs/codebase.js";
import { Fixer, type FixOptions, type FixOutcome } from "./fixer.js";
import { Reach } from "./reach.js";

/** Fixing keeps a model for each round, so it takes fewer files at a time than checking does. */
const FILES_PER_BATCH = 200;

/**
 * Works out the fixed text of files, a batch at a time. It writes nothing.
 *
 * @param fixable the files that are known to have a fix
 * @param linterOver gives the rules over a model in which some files have these texts
 */
export function fixInBatches(
  fixable: readonly string[],
  linterOver: (texts: ReadonlyMap<string, string>) => Linter,
  options: FixOptions,
): FixOutcome {
  const outcome: FixOutcome = { texts: new Map(), applied: new Map(), withheld: new Set() };
  let codebase: Codebase;
  const reach = new Reach(() => codebase);
  for (let from = 0; from < fixable.length; from += FILES_PER_BATCH) {
    const linter = linterOver(outcome.texts);
    ({ codebase } = linter);
    const { texts, applied, withheld } = new Fixer(linter, reach, options).run(
      fixable.slice(from, from + FILES_PER_BATCH),
    );
    for (const [file, text] of texts) outcome.texts.set(file, text);
    for (const [file, amount] of applied) outcome.applied.set(file, (outcome.applied.get(file) ?? 0) + amount);
    for (const key of withheld) outcome.withheld.add(key);
  }
  return outcome;
}
