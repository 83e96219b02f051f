import { groupBy, memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import { plainText } from "../doc/plain-text.js";
import { type BlockTag, type Section, sectionsOf } from "../doc/tree.js";
import type { Codebase } from "../model/docs/codebase.js";
import { pageOf, pageText } from "../model/docs/page.js";
import { ownParts } from "../model/docs/parts.js";
import { type Declaration, isMethod } from "../model/types/declarations.js";
import type { Candidate } from "./candidate.js";

/** An anonymous class is read only while it has a comment, so declarations are matched by name and not by position. */
const declarationsById = (codebase: Codebase, file: string) => groupBy(codebase.declarationsIn(file), (it) => it.id);

// A type may be loaded once for each source root, so one declaration may have several objects.
export const placeOf = ({ unit, nameRange }: Declaration): string => `${unit.path} ${nameRange.start}`;

const wordingOf = (section: Section | BlockTag) =>
  ("name" in section ? `@${section.name} ${section.argument} ` : "") + plainText(section.nodes).replace(/\s/g, "");

/** The sections that the findings stand in. Undefined if one is about the declaration as a whole. */
function namedSections(declaration: Declaration, fixes: Candidate[]): Section[] | undefined {
  const sections = declaration.doc ? sectionsOf(declaration.doc) : [];
  const named = fixes.map(({ finding: { at }, fix }) =>
    fix.spansSections ? [] : sections.filter((it) => it.start <= at.end && at.start <= it.end),
  );
  return named.some((it) => it.length === 0) ? undefined : named.flat();
}

/** Whether the sections that no finding names are all still there, as they were. */
function keepsOtherSections(before: Declaration, after: Declaration, fixes: Candidate[]): boolean {
  const named = new Set(namedSections(before, fixes) ?? (before.doc && sectionsOf(before.doc)));
  const others = (before.doc ? sectionsOf(before.doc) : []).filter((it) => !named.has(it)).map(wordingOf);
  const remaining = new Set(after.doc && sectionsOf(after.doc).map(wordingOf));
  return others.every((it) => it === "" || remaining.has(it));
}

/** The parts that a repair has rewritten, added or removed in the comment itself. */
function rewrittenParts(before: Declaration, after: Declaration): string[] {
  const written = (declaration: Declaration) =>
    new Map(
      [...ownParts(declaration)].map(([key, parts]) => [
        key,
        parts.map((it) => declaration.unit.text.slice(it.section.start, it.section.end).replace(/[\s*]+/g, " ")).join(),
      ]),
    );
  const [was, is] = [written(before), written(after)];
  return [...was.keys(), ...is.keys()].filter((key) => was.get(key) !== is.get(key));
}

/** Tells whether edits change what javadoc shows, beyond what their findings name, under any version that may run. */
export class PageWatch {
  private readonly counterparts = new Map<string, Map<Declaration, Declaration | undefined>>();
  private readonly allowed = new Map<Candidate[], string[]>();

  /** @param fixesAt the fixes that lead from `before` to `after`, by the place of their declaration */
  constructor(
    private readonly before: Codebase,
    private readonly after: Codebase,
    private readonly fixesAt: ReadonlyMap<string, Candidate[]>,
  ) {}

  private pairsIn(file: string): Map<Declaration, Declaration | undefined> {
    return memo(this.counterparts, file, () => {
      const later = declarationsById(this.after, file);
      const pairs = [...declarationsById(this.before, file)].flatMap(([id, namesakes]) => {
        const others = later.get(id) ?? [];
        return namesakes.flatMap((it, index) =>
          it.isLocal && others.length !== namesakes.length ? [] : [[it, others[index]] as const],
        );
      });
      return new Map(pairs);
    });
  }

  private allowedBy(edited: Declaration, fixes: Candidate[]): string[] {
    return memo(this.allowed, fixes, () => {
      if (fixes.some((it) => it.fix.keepsText)) return [];
      const [before, after] =
        [...this.pairsIn(edited.unit.path)].find(([it]) => it.nameRange.start === edited.nameRange.start) ?? [];
      return before && after ? rewrittenParts(before, after) : [];
    });
  }

  private isSamePage(before: Declaration, after: Declaration, edited: Declaration[]): boolean {
    if (!isMethod(before) || !isMethod(after)) return true;
    const allowed = new Set(edited.flatMap((it) => this.allowedBy(it, this.fixesAt.get(placeOf(it)) ?? [])));
    const pagesOf = (method: typeof before) =>
      method.unit.project.possibleInheritances.map((it) => pageText(pageOf(method, it), allowed)).join();
    // A page that is past a limit cannot be compared, so it counts as changed.
    return unlessRefused(() => pagesOf(before) === pagesOf(after)) ?? false;
  }

  /** For each page in a file that differs, the fixes of the nearest declaration that it could show text from. */
  blame(file: string): Candidate[] {
    return [...this.pairsIn(file)].flatMap(([before, after]) => {
      const chain = isMethod(before) ? [before, ...before.overridden] : [before];
      const edited = chain.filter((it) => it.place && this.fixesAt.has(placeOf(it)));
      const fixes = edited[0] && this.fixesAt.get(placeOf(edited[0]));
      if (!fixes) return [];
      const isRepaired = edited[0] === before && !fixes.some((it) => it.fix.keepsText);
      const isSound =
        after && (!isRepaired || keepsOtherSections(before, after, fixes)) && this.isSamePage(before, after, edited);
      return isSound ? [] : fixes;
    });
  }
}
