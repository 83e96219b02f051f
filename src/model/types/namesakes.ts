import path from "node:path";
import { groupBy, memo } from "../../base/collections.js";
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
/** By a name with a gap, the names that fit it and their words for the gap. */
const indexes = new WeakMap<Listing | Type, Map<string, { word: string; name: string }[]>>();

function gapsIn(name: string) {
  const words = nameWords(name);
  const all = words.join(" ");
  let end = -1;
  return words.map((word) => {
    const start = end + 1;
    end = start + word.length;
    return { name, word, rest: `${all.slice(0, start)}*${all.slice(end)}` };
  });
}

/** The types beside a type, in its folder or in its outer type, whose names differ from its own in one word. */
export function namesakesOf({ name, parent, unit }: Type): Namesake[] {
  const gaps = gapsIn(name);
  if (gaps.length < 2 || (parent && !isType(parent))) return [];
  const { disk, loader } = unit.project.codebase;
  const folder = path.dirname(unit.path);
  if (!parent) loader.traces.of("files", folder).use();
  const names = () =>
    parent
      ? parent.members.filter(isType).map((it) => it.name)
      : [...disk.list(folder).files].filter((it) => it.endsWith(".java")).map((it) => it.slice(0, -".java".length));
  const index = memo(indexes, parent ?? disk.list(folder), () => groupBy(names().flatMap(gapsIn), (it) => it.rest));
  return gaps.flatMap(({ word: ownWord, rest }) => {
    const alike = (index.get(rest) ?? []).filter(({ word }) => word !== ownWord);
    return (alike.length > MOST_ALIKE ? [] : alike).map(({ word, name: other }) => ({
      ownWord,
      word,
      load: () => (parent ? parent.memberType(other) : unit.typeInPackage(other)),
    }));
  });
}
