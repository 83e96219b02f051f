// The changes as people read them: by edit, and with the words that differ picked out.
import type * as Diff from "diff";
import { groupBy } from "../../base/collections.js";
import { count, listed, withoutPackage } from "../../base/phrases.js";
import { type PageChange, rankOf } from "../../changes/page-diff.js";
import type { PageDiffResult } from "../../engine/page-diff.js";

/** The same change to one or more declarations. */
export interface Entry {
  sample: PageChange;
  /** As "lost description" or "new @param key". */
  title: string;
  /** Without their packages. */
  declarations: string[];
}

export interface EditGroup {
  file: string;
  line: number;
  /** As "changes 41 pages". */
  effect: string;
  entries: Entry[];
}

export interface Piece {
  kind: "same" | "removed" | "added";
  text: string;
}

const MOST_EDITED_WORDS = 600;
/** Chinese and Japanese have no spaces, so each character counts as a word. */
const WORD = /[\u2e80-\u9fff\uff00-\uffef] ?|[^ \u2e80-\u9fff\uff00-\uffef]+ ?/g;

const wordsOf = (text: string | null): string[] => text?.match(WORD) ?? [];

function titleOf({ change, place, part }: PageChange): string {
  const verb = place === undefined ? change : place === "added" ? "new" : "removed";
  return `${verb} ${part === "summary" || part === "description" ? part : `@${part}`}`;
}

/** A summary is listed only if its description has not changed, since it would repeat that. */
function withoutEchoes(changes: PageChange[]): PageChange[] {
  const described = new Set(
    changes.filter((it) => it.part === "description").map((it) => `${it.file} ${it.declaration}`),
  );
  return changes.filter((it) => it.part !== "summary" || !described.has(`${it.file} ${it.declaration}`));
}

/** Edits that lose text come first, and of those the ones that reach furthest. */
export function editsIn({ changes }: PageDiffResult): EditGroup[] {
  const groups = [
    ...groupBy(withoutEchoes(changes), ({ cause }) => `${cause.file}\0${cause.declaration ?? cause.line}`).values(),
  ];
  const pagesOf = (group: PageChange[]) => new Set(group.map((it) => it.page)).size;
  const ranked = groups.map((group) => ({ group, first: group[0] as PageChange, pages: pagesOf(group) }));
  return ranked
    .sort((a, b) => rankOf(a.first) - rankOf(b.first) || b.pages - a.pages)
    .map(({ group, first, pages }) => ({
      file: first.cause.file,
      line: group.reduce((least, it) => Math.min(least, it.cause.line), Infinity),
      effect: `changes ${count(pages, "page")}`,
      entries: Array.from(
        groupBy(group, (it) => JSON.stringify([titleOf(it), it.before, it.after])).values(),
        (alike) => ({
          sample: alike[0] as PageChange,
          title: titleOf(alike[0] as PageChange),
          declarations: alike.map((it) => withoutPackage(it.declaration)),
        }),
      ),
    }));
}

/** @param revision as the format shows it */
export function headline({ changes }: PageDiffResult, revision: string): string {
  if (changes.length === 0) return `No text on the published pages has changed since ${revision}.`;
  const shown = withoutEchoes(changes);
  const amounts = ["lost", "changed", "removed", "gained", "new"].flatMap((name, rank) => {
    const { length } = shown.filter((it) => rankOf(it) === rank);
    return length > 0 ? count(length, name, name) : [];
  });
  return `Since ${revision}, parts of ${count(new Set(changes.map((it) => it.page)).size, "page")} differ: ${listed(amounts)}.`;
}

/** @param context how many unchanged words stay beside a change */
export function piecesOf({ before, after }: PageChange, context = Infinity): Piece[] {
  const [was, is] = [wordsOf(before), wordsOf(after)];
  const { diffArrays } = require("diff") as typeof Diff;
  const comparator = (a: string, b: string) => a.trimEnd() === b.trimEnd();
  const runs = diffArrays(was, is, { comparator, maxEditLength: MOST_EDITED_WORDS }) ?? [
    { value: was, added: false, removed: true },
    { value: is, added: true, removed: false },
  ];
  return runs
    .filter((it) => it.value.length > 0)
    .map(({ value, added, removed }, index, all): Piece => {
      const isSame = !added && !removed;
      const [head, tail] = isSame ? [index > 0 ? context : 0, index < all.length - 1 ? context : 0] : [context * 6, 0];
      const isCut = context !== Infinity && value.length > head + tail + 2;
      const words = isCut ? [...value.slice(0, head), "… ", ...value.slice(value.length - tail)] : value;
      return { kind: isSame ? "same" : added ? "added" : "removed", text: words.join("") };
    });
}

/** "A, B, C and 38 more" */
export function someOf(names: string[], show: (name: string) => string, most = 4): string {
  const rest = names.length > most + 1 ? names.length - most : 0;
  return listed([...names.slice(0, names.length - rest).map(show), ...(rest > 0 ? [count(rest, "more", "more")] : [])]);
}
