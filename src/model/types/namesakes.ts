import { SimilarNames } from "../../base/similar-names.js";
import { nameWords } from "../../base/words.js";
import { isType, type Type } from "./declarations.js";

/** A type whose name has another word in one place. */
export interface Namesake {
  ownWord: string;
  word: string;
  /** Reads its file, which is worth doing only for a promising name. */
  load: () => Type | undefined;
}

const nestedNames = new WeakMap<Type, SimilarNames>();

/** The types beside a type, in its folder or in its outer type, whose names differ from its own in one word. */
export function namesakesOf({ name: ownName, parent, unit }: Type): Namesake[] {
  if (nameWords(ownName).length < 2) return [];
  if (!parent)
    return unit.namesInFolder
      .of(ownName)
      .map(({ name, ...words }) => ({ ...words, load: () => unit.typeInPackage(name) }));
  if (!isType(parent)) return [];
  const index = () => new SimilarNames(parent.members.filter(isType).map((it) => it.name));
  const similar = unit.memory.siblings.memo(nestedNames, parent, index).of(ownName);
  return similar.map(({ name, ...words }) => ({ ...words, load: () => parent.memberType(name) }));
}
