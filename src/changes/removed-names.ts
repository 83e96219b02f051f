import { groupBy } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import { codeTokens } from "../java/lexer.js";
import { type Declaration, isMethod, isType } from "../model/types/declarations.js";
import { isKnownType, resolveWord } from "../model/types/names.js";
import type { RemovedName } from "../rule/rule.js";
import type { Revisions } from "./revisions.js";

const NAME = /[\w$]+/g;

/**
 * A constructor has the name of its class, and an override that of a method elsewhere. A private member's name in a
 * comment mostly stands for the concept, which outlives the member.
 */
function ownsItsName(it: Declaration): boolean {
  if (it.isLocal || it.access === "private" || it.hasAnnotation("Override")) return false;
  return isType(it) || it.kind === "field" || (it.kind === "method" && isMethod(it) && it.overridden.length === 0);
}

/** What the changed files declared then, under a name that their code no longer has. */
function candidatesIn({ changed, models: { then, now } }: Revisions): Map<string, Declaration[]> {
  const files = [...changed].filter((it) => it.endsWith(".java"));
  const tokens = files.map((file) => unlessRefused(() => codeTokens(now.loader.textOrNothing(file))));
  // A file that is being edited may hold any name.
  if (tokens.includes(undefined)) return new Map();
  const inUse = new Set(tokens.flat());
  const declared = files.flatMap((file) => then.declarationsIn(file)).filter((it) => !inUse.has(it.name));
  return groupBy(
    declared.filter((it) => unlessRefused(() => ownsItsName(it))),
    (it) => it.name,
  );
}

/** By file, the names that a change has taken out of all code, and that the file's comments still have. */
export function removedNamesByFile(revisions: Revisions): Map<string, Map<string, RemovedName>> {
  const { now } = revisions.models;
  const candidates = candidatesIn(revisions);
  const holders: { file: string; words: Set<string>; names: string[] }[] = [];
  for (const file of candidates.size > 0 ? revisions.allFiles : []) {
    const text = now.loader.textToIndex(file);
    const names = [...candidates.keys()].filter((it) => text.includes(it));
    if (names.length === 0) continue;
    const inCode = new Set(unlessRefused(() => codeTokens(text)) ?? names);
    for (const name of names.filter((it) => inCode.has(it))) candidates.delete(name);
    if (names.some((it) => !inCode.has(it))) holders.push({ file, words: new Set(text.match(NAME)), names });
  }
  const entries = holders.map(({ file, words, names }) => {
    const mayHaveMovedHere = (from: string) => revisions.changed.has(file) && now.declarationsIn(from).length === 0;
    // A word in another file means a member or nested type only if that file knows the enclosing type.
    const isInReach = ({ parent, unit }: Declaration) =>
      !parent || !isType(parent) || words.has(parent.name) || unit.path === file || mayHaveMovedHere(unit.path);
    const isAnotherType = (name: string) =>
      now.declarationsIn(file).some((here) => isType(here) && isKnownType(resolveWord(name, here)));
    const isMeant = (it: Declaration) => isInReach(it) && !(isType(it) && isAnotherType(it.name));
    const meant = names.filter((it) => words.has(it)).flatMap((it) => candidates.get(it)?.find(isMeant) ?? []);
    return [file, new Map(meant.map(({ name, label }) => [name, { label }]))] as const;
  });
  return new Map(entries.filter(([, names]) => names.size > 0));
}
