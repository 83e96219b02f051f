import { groupBy } from "../base/collections.js";
import type { CheckedFile } from "../lint/results.js";

/** Whether the project's own javadoc would fail. Suppressions, the baseline and `--effect` do not change it. */
export interface Verdict {
  /** How many modules have files for javadoc among those checked. */
  modules: number;
  /** The names of those in which it would fail. */
  failing: string[];
  /** What keeps us from saying that it would pass in the others. */
  unknown?: string;
}

/** @param gap why this run has not looked for every fault, if it has not */
export function verdictOf(files: readonly CheckedFile[], gap: string | undefined): Verdict {
  const given = files.filter((it) => it.javadoc !== undefined);
  const modules = [...groupBy(given, (it) => it.details.module)];
  const failing = modules.filter(([, own]) => own.some((it) => it.javadoc?.fails)).map(([name]) => name);
  const doubt = given.find((it) => it.javadoc?.unknown !== undefined && !failing.includes(it.details.module));
  const unknown = doubt?.javadoc?.unknown ?? gap;
  return { modules: modules.length, failing, ...(unknown !== undefined && { unknown }) };
}
