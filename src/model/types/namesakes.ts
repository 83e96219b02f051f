import path from "node:path";
import { memo } from "../../base/collections.js";
import { nameWords, wordCodes } from "../../base/words.js";
import type { Listing } from "../../io/disk.js";
import { isType, type Type } from "./declarations.js";

/** A type whose name has another word in one place. */
export interface Namesake {
  ownWord: string;
  word: string;
  /** Reads it, which only a promising one is worth. */
  load: () => Type | undefined;
}

interface Neighbour {
  name: string;
  words: string[] | undefined;
}

/** Past this many, the names are a series, and a word of one says little. */
const MOST_ALIKE = 40;
/** By the code of a name with a gap, the names that fit it. */
const indexes = new WeakMap<Listing | Type, Map<number, Neighbour[]>>();

function codeWithout(codes: number[], gap: number): number {
  let code = 0;
  for (let at = 0; at < codes.length; at++) code = (Math.imul(code, 8191) + (at === gap ? 1 : (codes[at] ?? 0))) >> 0;
  return code;
}

function indexOf(names: string[]): Map<number, Neighbour[]> {
  const index = new Map<number, Neighbour[]>();
  names.forEach((name) => {
    const neighbour = { name, words: undefined };
    const codes = wordCodes(name);
    for (let gap = 0; gap < codes.length; gap++) {
      const code = codeWithout(codes, gap);
      const known = index.get(code);
      if (known) known.push(neighbour);
      else index.set(code, [neighbour]);
    }
  });
  return index;
}

const wordsOf = (it: Neighbour) => (it.words ??= nameWords(it.name));

const differsOnlyAt = (gap: number, words: string[], others: string[]) =>
  words.length === others.length && words.every((word, at) => (word === others[at]) !== (at === gap));

const namesIn = ({ files }: Listing) =>
  [...files].filter((it) => it.endsWith(".java")).map((it) => it.slice(0, -".java".length));

function indexBeside({ parent, unit }: Type): Map<number, Neighbour[]> | undefined {
  if (parent) {
    if (!isType(parent)) return undefined;
    return memo(indexes, parent, () => indexOf(parent.members.filter(isType).map((it) => it.name)));
  }
  const { disk, loader } = unit.project.codebase;
  const folder = path.dirname(unit.path);
  loader.traces.of("files", folder).use();
  const listing = disk.list(folder);
  return memo(indexes, listing, () => indexOf(namesIn(listing)));
}

/**
 * The types beside a type, in its folder or in its outer type, whose names differ from its own in one word.
 *
 * @param mayDiffer whether a word of its name is one to look for others of
 */
export function namesakesOf(type: Type, mayDiffer: (ownWord: string) => boolean): Namesake[] {
  const { name, parent, unit } = type;
  const codes = wordCodes(name);
  const index = codes.length > 1 ? indexBeside(type) : undefined;
  const own: Neighbour = { name, words: undefined };
  const namesakes: Namesake[] = [];
  for (let gap = 0; index && gap < codes.length; gap++) {
    // The type itself is one of them.
    const fitting = index.get(codeWithout(codes, gap)) ?? [];
    const ownWord = fitting.length > 1 && fitting.length <= MOST_ALIKE + 1 ? wordsOf(own)[gap] : undefined;
    if (ownWord === undefined || !mayDiffer(ownWord)) continue;
    fitting.forEach((other) => {
      if (!differsOnlyAt(gap, wordsOf(own), wordsOf(other))) return;
      const load = () => (parent && isType(parent) ? parent.memberType(other.name) : unit.typeInPackage(other.name));
      namesakes.push({ ownWord, word: wordsOf(other)[gap] ?? "", load });
    });
  }
  return namesakes;
}
