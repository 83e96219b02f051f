import { distance } from "fastest-levenshtein";
import { nameWords } from "./words.js";

const LONGEST_NAME = 200;

/** The candidate that `name` most likely misspells, if any is near enough. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance && edits < name.length) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** Whether `typed` is `meant` with one letter wrong, two swapped, or two wrong in a long word, case aside. */
export function isSlipOf(typed: string, meant: string): boolean {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  const letters = (text: string) => text.split("").sort().join("");
  return distance(a, b) <= 1 || (distance(a, b) === 2 && (letters(a) === letters(b) || b.length >= 8));
}

function isPlausible(name: string, candidate: string): boolean {
  const [typed, meant] = [nameWords(name), nameWords(candidate)];
  if (typed.join("") === meant.join("")) return true;
  // `get` is one letter from `set`, and `x` from `y`.
  const isSameWord = (word: string, other = "") =>
    word === other ||
    `${word}s` === other ||
    word === `${other}s` ||
    (Math.max(word.length, other.length) > 3
      ? isSlipOf(word, other)
      : word.length === 3 && distance(word, other) === 2 && isSlipOf(word, other));
  if (typed.length === meant.length) return typed.every((word, index) => isSameWord(word, meant[index]));
  const shared = typed.filter((word) => meant.includes(word)).length;
  return shared >= 2 && shared === Math.max(typed.length, meant.length) - 1 && typed[0] === meant[0];
}

/** Like `closest`, for a name in code: it must have a typo in one word, or one word more or less. */
export function likelyMeant(name: string, candidates: Iterable<string>): string | undefined {
  const isNear = (it: string) => Math.abs(it.length - name.length) <= name.length && isPlausible(name, it);
  return name.length > LONGEST_NAME ? undefined : closest(name, [...candidates].filter(isNear));
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>, prefix = ""): string {
  const match = closest(name, candidates);
  return match === undefined || match === name ? "" : ` Did you mean \`${prefix}${match}\`?`;
}
