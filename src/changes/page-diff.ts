import { compareText, groupBy } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { Codebase } from "../model/docs/codebase.js";
import { declaredExceptionKeys, isThrowsKey, signatureKeys } from "../model/docs/parts.js";
import { type Declaration, isMethod, isType, type Member } from "../model/types/declarations.js";
import { typeNamesIn } from "../sourcepath/source-folder.js";
import { type Cause, Causes, type Side } from "./causes.js";
import { memberKey, type Pairing, pairingOf } from "./counterparts.js";
import type { Models, Revisions } from "./revisions.js";
import { membersOn, type ShownPart, shownParts, parameterNamesOf } from "./shown-parts.js";

/** One part of a published page whose text differs between two revisions. */
export interface PageChange {
  /** As `shop.FileStore#flush()`. */
  declaration: string;
  /** The type, package or module whose page it is on. */
  page: string;
  file: string;
  line: number;
  /** `summary`, `description`, `param NAME`, `return` or `throws NAME`. */
  part: string;
  change: "lost" | "gained" | "changed";
  before: string | null;
  after: string | null;
  /** Set if the text came or went with its place on the page: with the declaration, or with a parameter, result or exception. */
  place?: "added" | "removed";
  cause: Cause;
}

export interface PageDiff {
  /** Losses first. */
  changes: PageChange[];
  /** Why each file, or each declaration that is past a limit, could not be compared. */
  skipped: { file: string; reason: string }[];
}

/** Fresh models are taken after this many files, which bounds memory when a build setting changes every page. */
const FILES_PER_MODEL = 1000;
/** A line break between such characters shows as a space, though rewrapping put it there. */
const SPACE_IN_CJK = /(?<=[\u2e80-\u9fff\uff00-\uffef]) | (?=[\u2e80-\u9fff\uff00-\uffef])/g;

const isSame = (a = "", b = "") => a === b || a.replace(SPACE_IN_CJK, "") === b.replace(SPACE_IN_CJK, "");
const isPage = (it: Declaration) =>
  it.isPublished &&
  (isType(it) || it.kind === "module" || (it.kind === "package" && it.unit.path.endsWith("package-info.java")));

/** Whether a page has a place for a part, be it blank or not. */
function hasPlaceFor({ key, name }: ShownPart, declaration: Declaration | undefined): boolean {
  if (!declaration || key === "description") return declaration !== undefined;
  if (isMethod(declaration))
    return (isThrowsKey(key) ? declaredExceptionKeys(declaration) : signatureKeys(declaration)).includes(key);
  return isType(declaration) && parameterNamesOf(declaration).includes(name.slice("param ".length));
}

/** Compares the pages of some files in one pair of models. */
class Comparer {
  private readonly pairing: Pairing;
  private readonly causes: Causes;

  constructor(
    revisions: Revisions,
    private readonly models: Models,
    /** The types that files which do not parse seem to declare. */
    private readonly namesInDoubt: ReadonlySet<string>,
    private readonly diff: PageDiff,
  ) {
    this.pairing = pairingOf(models.then, models.now, revisions.changed);
    this.causes = new Causes(revisions, models, this.pairing);
  }

  compare(file: string): void {
    const { then, now } = this.models;
    const pagesIn = (model: Codebase) =>
      model.disk.exists(file) && model.roles.hasPages(file) ? model.declarationsIn(file).filter(isPage) : [];
    const published = (it: Declaration | undefined) => (it && isPage(it) ? it : undefined);
    for (const page of pagesIn(now)) this.comparePage(published(this.pairing.earlier.of(page)), page);
    for (const page of pagesIn(then)) if (!published(this.pairing.later.of(page))) this.comparePage(page, undefined);
  }

  private comparePage(before: Declaration | undefined, after: Declaration | undefined): void {
    const page = (after ?? before) as Declaration;
    if (!(before && after) && this.namesInDoubt.has(page.label.split(".")[0] ?? "")) return;
    const compare = () => {
      const isInDoubt = [before, after].some((it) => it && isType(it) && it.hierarchy.hasUnreadableAncestor);
      const membersOf = (it: Declaration | undefined) =>
        groupBy<Member, string>(it && isType(it) ? membersOn(it) : [], memberKey);
      const [had, has] = [membersOf(before), membersOf(after)];
      const sideOf = (on: Declaration | undefined, declaration: Declaration | undefined) =>
        on && declaration && { page: on, declaration };
      this.compareEntry(sideOf(before, before), sideOf(after, after), false);
      for (const key of new Set([...has.keys(), ...had.keys()]))
        this.compareEntry(sideOf(before, had.get(key)?.[0]), sideOf(after, has.get(key)?.[0]), isInDoubt);
    };
    unlessRefused(compare, (reason) => this.diff.skipped.push({ file: page.unit.path, reason }));
  }

  /** @param isInDoubt whether a supertype cannot be read, so that only the entry's own text can be compared */
  private compareEntry(before: Side | undefined, after: Side | undefined, isInDoubt: boolean): void {
    const [was, is] = [before, after].map((it) => it && shownParts(it.declaration, it.page));
    const { page, declaration } = (after ?? before) as Side;
    const isCopied = declaration !== page && declaration.parent !== page;
    const leansOnOthers = (side: Side | undefined, shown: ShownPart | undefined) =>
      side &&
      (shown
        ? isCopied || shown.parts.some((it) => it.owner !== side.declaration || it.owner.inheritDocUses.length > 0)
        : isMethod(side.declaration));
    for (const slot of new Set([...(is?.keys() ?? []), ...(was?.keys() ?? [])])) {
      const [old, current] = [was?.get(slot), is?.get(slot)];
      const part = (current ?? old) as ShownPart;
      if (
        isSame(old?.text, current?.text) ||
        (isInDoubt && (leansOnOthers(before, old) || leansOnOthers(after, current)))
      )
        continue;
      const keepsPlace = (old && current) ?? hasPlaceFor(part, (old ? after : before)?.declaration);
      const change: PageChange = {
        declaration: isCopied ? page.id + declaration.id.slice(declaration.parent?.id.length) : declaration.id,
        page: page.id,
        file: declaration.unit.path,
        line: declaration.unit.source?.position(declaration.nameRange.start).line ?? 1,
        part: part.name,
        change: !current ? "lost" : !old ? "gained" : "changed",
        before: old?.text ?? null,
        after: current?.text ?? null,
        place: keepsPlace ? undefined : old ? "removed" : "added",
        cause: this.causes.of(part.key, before && { ...before, shown: old }, after && { ...after, shown: current }),
      };
      // Strings cut from a file would keep its whole text in memory.
      this.diff.changes.push(structuredClone(change));
    }
  }
}

/** Text that is blank where it stood comes first, and what is new last. */
export function rankOf({ change, place }: PageChange): number {
  return change === "lost" ? (place ? 2 : 0) : change === "changed" ? 1 : place ? 4 : 3;
}

/** @param isWanted whether the pages of a file are of interest */
export function diffPages(revisions: Revisions, isWanted: (file: string) => boolean): PageDiff {
  const diff: PageDiff = { changes: [], skipped: [] };
  const files = [...revisions.reached()].filter(isWanted).sort(compareText);
  const namesInDoubt = new Set<string>();
  const { then, now } = revisions.models;
  const parses = (file: string, model: Codebase, when: string) => {
    const loaded =
      model.disk.exists(file) && model.roles.of(file).value !== "data" ? model.loader.load(file) : undefined;
    if (!loaded || !("error" in loaded)) return true;
    diff.skipped.push({ file, reason: `it ${when}: ${loaded.error.message}` });
    for (const name of typeNamesIn(loaded.source?.text ?? "")) namesInDoubt.add(name);
    return false;
  };
  const broken = new Set(
    [...revisions.changed].filter((it) => !(parses(it, now, "does not parse") && parses(it, then, "did not parse"))),
  );
  for (let from = 0; from < files.length; from += FILES_PER_MODEL) {
    const models = from === 0 ? revisions.models : revisions.freshModels();
    const comparer = new Comparer(revisions, models, namesInDoubt, diff);
    for (const file of files.slice(from, from + FILES_PER_MODEL))
      if (revisions.changed.has(file) ? !broken.has(file) : parses(file, models.now, "does not parse"))
        comparer.compare(file);
  }
  diff.changes.sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.file, b.file) || a.line - b.line);
  return diff;
}
