import type * as Diff from "diff";

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;
/** The same pattern for ASCII names, where it is several times as fast. */
const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** `getMaxHTTPSize` gives get, max, http, size. */
export function nameWords(name: string): string[] {
  if (/^[a-z]+$/.test(name)) return [name];
  return (name.match(/[^\0-\x7f]/.test(name) ? WORD : ASCII_WORD) ?? []).map((word) => word.toLowerCase());
}

export interface WordChange {
  /** The unchanged word before it. */
  after: string;
  removed: string[];
  added: string[];
}

/** The runs of words that differ, or undefined if more than `limit` words would have to be added or removed. */
export function changedWords(before: string[], after: string[], limit: number): WordChange[] | undefined {
  const runs = (require("diff") as typeof Diff).diffArrays(before, after, { maxEditLength: limit });
  if (!runs) return undefined;
  const changes: WordChange[] = [];
  let current: WordChange = { after: "", removed: [], added: [] };
  for (const { value, added, removed } of runs) {
    if (!added && !removed) current = { after: value.at(-1) ?? "", removed: [], added: [] };
    else current[added ? "added" : "removed"].push(...value);
    if ((added || removed) && changes.at(-1) !== current) changes.push(current);
  }
  return changes;
}

export const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
