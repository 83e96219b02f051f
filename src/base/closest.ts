import { distance } from "fastest-levenshtein";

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

/** Whether `typed` is `meant` with one letter wrong, or two swapped, case aside. */
export function isSlipOf(typed: string, meant: string): boolean {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  const letters = (text: string) => text.split("").sort().join("");
  return distance(a, b) <= 1 || (distance(a, b) === 2 && letters(a) === letters(b));
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>, prefix = ""): string {
  const match = closest(name, candidates);
  return match === undefined || match === name ? "" : ` Did you mean \`${prefix}${match}\`?`;
}
