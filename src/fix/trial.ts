import { groupBy, memo } from "../base/collections.js";
import type { LintedFile, Linter } from "../lint/linter.js";
import type { RuleFinding } from "../lint/results.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Declaration, isMethod, isType } from "../model/types/declarations.js";
import { type Candidate, editedText, keyOf } from "./candidate.js";
import { PageWatch, placeOf } from "./page-watch.js";

/** The sources with some fixes applied, and their findings. */
export class Draft {
  private readonly linted: Map<string, LintedFile>;
  private aggregated?: Codebase;

  constructor(
    readonly linter: Linter,
    known: Iterable<[string, LintedFile]> = [],
  ) {
    this.linted = new Map(known);
  }

  lint(file: string): LintedFile {
    return memo(this.linted, file, () => this.linter.lint(file));
  }

  /** The same sources in one javadoc run for all modules. */
  get asOneRun(): Codebase {
    return (this.aggregated ??= this.linter.codebase.aggregated());
  }

  /** @param affected the files whose findings the new texts may change */
  with(changed: Iterable<readonly [string, string]>, affected: ReadonlySet<string>): Draft {
    const known = [...this.linted].filter(([file]) => !affected.has(file));
    return new Draft(this.linter.withCodebase(this.linter.codebase.withOverlay(new Map(changed))), known);
  }
}

export interface TrialRules {
  /** The files whose pages or findings these fixes may change. */
  affectedBy: (fixes: Candidate[]) => Set<string>;
  /** Whether a later round will fix a finding. */
  willBeFixed: (file: string, finding: RuleFinding) => boolean;
}

export interface Verdict {
  draft: Draft;
  kept: Candidate[];
  /** Findings that came with a kept fix and are yet to be fixed themselves, each with that fix. */
  uncovered: Map<string, Candidate>;
}

const countsOf = (findings: RuleFinding[], key: (finding: RuleFinding) => string) =>
  new Map([...groupBy(findings, key)].map(([name, alike]) => [name, alike.length]));

/** Tries fixes out, and drops those that do not help, change a page beyond their finding, or bring a new one. */
export class Trial {
  private readonly uncovered = new Map<string, Candidate>();

  constructor(
    private readonly before: Draft,
    private readonly rules: TrialRules,
  ) {}

  run(candidates: Candidate[]): Verdict {
    const { before, rules } = this;
    let [kept, draft] = [candidates, before];
    // After fixes are dropped, only their files and the subtypes need another look.
    for (let unsettled = candidates; unsettled.length > 0;) {
      const edited = new Set(unsettled.map((it) => it.file));
      const doubtful = rules.affectedBy(unsettled);
      const byFile = groupBy(kept, (it) => it.file);
      const textOf = (file: string) => {
        const fixes = byFile.get(file);
        return fixes ? editedText(fixes) : before.lint(file).source.written;
      };
      draft = draft.with(
        [...edited].map((file) => [file, textOf(file)] as const),
        doubtful,
      );
      const blamed = new Set(this.faultsIn(doubtful, draft, byFile));
      kept = kept.filter((it) => !blamed.has(it));
      unsettled = [...blamed];
    }
    const isKept = new Set(kept);
    return { draft, kept, uncovered: new Map([...this.uncovered].filter(([, fix]) => isKept.has(fix))) };
  }

  private faultsIn(files: Set<string>, after: Draft, byFile: Map<string, Candidate[]>): Candidate[] {
    const { before } = this;
    const safe = [...byFile.values()].flat().filter((it) => !it.fix.unsafe && it.finding.declaration);
    const fixesAt = groupBy(safe, (it) => placeOf(it.finding.declaration as Declaration));
    const fixesById = groupBy(safe, (it) => `${it.file} ${it.finding.declaration?.id ?? ""}`);
    const own = new PageWatch(before.linter.codebase, after.linter.codebase, fixesAt);
    let together: PageWatch | undefined;
    return [...files].flatMap((file) => {
      const faults = this.unhelpful(file, after, byFile.get(file) ?? []);
      if (safe.length === 0) return faults;
      if (before.linter.codebase.mayBeAggregated(file))
        faults.push(...(together ??= new PageWatch(before.asOneRun, after.asOneRun, fixesAt)).blame(file));
      return [...faults, ...own.blame(file), ...this.causesOfNewFindings(file, after, fixesById)];
    });
  }

  /** Repairs that leave their finding in place, as they can in a comment that is broken in other ways too. */
  private unhelpful(file: string, after: Draft, fixes: Candidate[]): Candidate[] {
    if (fixes.length === 0) return [];
    const key = (finding: RuleFinding) => keyOf(finding.message, finding);
    const [was, is] = [countsOf(this.before.lint(file).findings, key), countsOf(after.lint(file).findings, key)];
    return fixes.filter(({ finding }) => (is.get(key(finding)) ?? 0) >= (was.get(key(finding)) ?? 0));
  }

  private causesOfNewFindings(file: string, after: Draft, fixesById: Map<string, Candidate[]>): Candidate[] {
    const { findings } = after.lint(file);
    if (findings.length === 0) return [];
    const key = (finding: RuleFinding) => keyOf(file, finding);
    const [was, is] = [countsOf(this.before.lint(file).findings, key), countsOf(findings, key)];
    return findings.flatMap((finding) => {
      if ((is.get(key(finding)) ?? 0) <= (was.get(key(finding)) ?? 0)) return [];
      const [causes = []] = suspectsOf(finding).flatMap((it) =>
        [fixesById.get(`${it.unit.path} ${it.id}`) ?? []].filter((list) => list.length > 0),
      );
      if (!causes[0] || !this.rules.willBeFixed(file, finding)) return causes;
      this.uncovered.set(key(finding), causes[0]);
      return [];
    });
  }
}

/** The declarations whose comments could have caused a finding, the likeliest first. */
function suspectsOf({ declaration, related = [], at }: RuleFinding): Declaration[] {
  if (!declaration) return [];
  const members = isType(declaration) ? declaration.members : [];
  const holder = members.filter((it) =>
    it.place?.comments.some((span) => span.start <= at.start && at.start < span.end),
  );
  const overridden = isMethod(declaration) ? declaration.overridden : [];
  return [...holder, declaration, ...overridden, ...related.filter((it) => it !== undefined)];
}
