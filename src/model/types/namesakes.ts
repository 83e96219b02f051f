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

/** The types beside a type, in its folder or in its outer type, whose names differ from its own in one word. */
export function namesakesOf({ name, parent, unit }: Type): Namesake[] {
  const codes = wordCodes(name);
  if (codes.length < 2 || (parent && !isType(parent))) return [];
  const { disk, loader } = unit.project.codebase;
  const folder = path.dirname(unit.path);
  if (!parent) loader.traces.of("files", folder).use();
  const names = () =>
    parent
      ? parent.members.filter(isType).map((it) => it.name)
      : [...disk.list(folder).files].filter((it) => it.endsWith(".java")).map((it) => it.slice(0, -".java".length));
  const index = memo(indexes, parent ?? disk.list(folder), () => indexOf(names()));
  const own: Neighbour = { name, words: undefined };
  const namesakes: Namesake[] = [];
  for (let gap = 0; gap < codes.length; gap++) {
    const fitting = index.get(codeWithout(codes, gap)) ?? [];
    if (fitting.length > MOST_ALIKE + 1) continue;
    fitting.forEach((other) => {
      if (other.name === name || !differsOnlyAt(gap, wordsOf(own), wordsOf(other))) return;
      namesakes.push({
        ownWord: wordsOf(own)[gap] ?? "",
        word: wordsOf(other)[gap] ?? "",
        load: () => (parent ? parent.memberType(other.name) : unit.typeInPackage(other.name)),
      });
    });
  }
  return namesakes;
}
