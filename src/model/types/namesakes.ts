import path from "node:path";
import { memo } from "../../base/collections.js";
import { nameWords } from "../../base/words.js";
import type { Listing } from "../../io/disk.js";
import { isType, type Type } from "./declarations.js";

/** A type whose name has another word in one place. */
export interface Namesake {
  ownWord: string;
  word: string;
  /** Reads it, which only a promising one is worth. */
  load: () => Type | undefined;
}

/** Past this many, the names are a series, and a word of one says little. */
const MOST_ALIKE = 40;
const indexes = new WeakMap<Listing | Type, Map<string, [word: string, name: string][]>>();

const gapsIn = (name: string) => nameWords(name).map((word, at, all) => ({ word, rest: all.with(at, "*").join() }));

function indexOf(names: string[]) {
  const index = new Map<string, [string, string][]>();
  for (const name of names) for (const { word, rest } of gapsIn(name)) memo(index, rest, () => []).push([word, name]);
  return index;
}

/** The types beside a type, in its folder or in its outer type, whose names differ from its own in one word. */
export function namesakesOf({ name, parent, unit }: Type): Namesake[] {
  const gaps = gapsIn(name);
  if (gaps.length < 2 || (parent && !isType(parent))) return [];
  const { disk, loader } = unit.project.codebase;
  const listing = disk.list(path.dirname(unit.path));
  if (!parent) loader.traces.of("files", path.dirname(unit.path)).use();
  const names = () =>
    parent
      ? parent.members.filter(isType).map((it) => it.name)
      : [...listing.files].filter((it) => it.endsWith(".java")).map((it) => path.basename(it, ".java"));
  const index = memo(indexes, parent ?? listing, () => indexOf(names()));
  return gaps.flatMap(({ word: ownWord, rest }) => {
    const alike = (index.get(rest) ?? []).filter(([word]) => word !== ownWord);
    return (alike.length > MOST_ALIKE ? [] : alike).map(([word, other]) => ({
      ownWord,
      word,
      load: () => (parent ? parent.memberType(other) : unit.typeInPackage(other)),
    }));
  });
}
