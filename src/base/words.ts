import type * as Diff from "diff";

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;
/** The same, and several times as fast. */
const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

/** `getMaxHTTPSize` gives get, max, http, size. */
export function nameWords(name: string): string[] {
  if (/^[a-z]+$/.test(name)) return [name];
  return (name.match(/[^\0-\x7f]/.test(name) ? WORD : ASCII_WORD) ?? []).map((word) => word.toLowerCase());
}

const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;
/** A code stays a machine integer while the next letter is added. */
const CODE_MASK = 0x3ffffff;

const codeOfWord = (word: string) =>
  Array.from(word).reduce((code, it) => (code * 31 + it.charCodeAt(0)) & CODE_MASK, 0);

/** A number for each of `nameWords`, for a quick test that makes no strings. Two words may get the same. */
export function wordCodes(name: string): number[] {
  const codes: number[] = [];
  let code = 0;
  let before = 0;
  for (let at = 0; at < name.length; at++) {
    const char = name.charCodeAt(at);
    if (char > 127) return nameWords(name).map(codeOfWord);
    const kind =
      char >= 97 && char <= 122 ? LOWER : char >= 65 && char <= 90 ? UPPER : char >= 48 && char <= 57 ? DIGIT : 0;
    const next = kind === UPPER && at + 1 < name.length ? name.charCodeAt(at + 1) : 0;
    const goesOn = kind === LOWER ? before === LOWER || before === UPPER : kind === before && (next < 97 || next > 122);
    if (before !== 0 && !goesOn) {
      codes.push(code);
      code = 0;
    }
    if (kind !== 0) code = (code * 31 + (char | 32)) & CODE_MASK;
    before = kind;
  }
  if (before !== 0) codes.push(code);
  return codes;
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
