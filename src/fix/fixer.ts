import { groupBy } from "../base/collections.js";
import type { Linter } from "../lint/linter.js";
import { applyEdits, type RuleFinding } from "../lint/results.js";
import type { Fix } from "../rule/rule.js";
import { type Candidate, compatible, keyOf } from "./candidate.js";
import type { Reach } from "./reach.js";
import { Draft, Trial } from "./trial.js";
import { removeOrphanedImports } from "./unused-imports.js";

export interface FixOptions {
  /** Those that may be fixed. */
  files: ReadonlySet<string>;
  unsafe: boolean;
  errorsOnly: boolean;
  /** The rules whose findings are fixed. The linter's other rules only judge the fixes. */
  only?: readonly string[];
  /** Narrows the fixes to some findings. */
  accepts?: (finding: RuleFinding) => boolean;
  /** Asked once a file has a fix to apply, with its text as the model has it. */
  mayRewrite: (file: string, text: string) => boolean;
}

export interface FixOutcome {
  /** The new text of each changed file. */
  texts: Map<string, string>;
  /** How many fixes each file got. */
  applied: Map<string, number>;
  /** The fixes that were held back, as `findingKey` names them. */
  withheld: Set<string>;
}

/** One fix may uncover the next, but no real comment needs this many rounds. */
const MOST_ROUNDS = 40;

/** Fixes that must keep the text get rounds of their own, so that any change to a page can be blamed on them. */
const KINDS: ((fix: Fix) => boolean)[] = [
  (fix) => fix.keepsText === true,
  (fix) => !fix.keepsText && !fix.unsafe,
  (fix) => !fix.keepsText && fix.unsafe === true,
];

/** Works out the fixed text of files, in rounds, until no fix is left. It writes nothing. */
export class Fixer {
  private readonly original: Draft;
  /** The files that have a fix, and those in which a fix may have uncovered one. */
  private readonly files = new Set<string>();
  /** Fixes that uncovered a finding which no later round could fix. */
  private readonly banned = new Set<string>();

  constructor(
    linter: Linter,
    private readonly reach: Reach,
    private readonly options: FixOptions,
  ) {
    this.original = new Draft(linter);
  }

  run(fixable: readonly string[]): FixOutcome {
    for (const file of fixable) this.files.add(file);
    for (;;) {
      const { draft, applied, uncovered } = this.applyRounds();
      const left = new Set([...this.files].flatMap((file) => draft.lint(file).findings.map((it) => keyOf(file, it))));
      const culprits = [...uncovered]
        .filter(([key]) => left.has(key))
        .map(([, { file, finding }]) => keyOf(file, finding));
      for (const key of culprits) this.banned.add(key);
      if (culprits.length > 0) continue;
      const withheld = new Set(this.candidatesIn(draft).map(({ file, finding }) => keyOf(file, finding)));
      return { texts: this.withoutOrphanedImports(draft, applied), applied, withheld };
    }
  }

  private isWanted(file: string, finding: RuleFinding): boolean {
    const { fix, severity, ruleId } = finding;
    const { unsafe, errorsOnly, only, files, accepts, mayRewrite } = this.options;
    if (!fix?.edits.length || (fix.unsafe && !unsafe) || (errorsOnly && severity !== 2)) return false;
    if (!(only?.includes(ruleId) ?? true) || !files.has(file) || accepts?.(finding) === false) return false;
    return mayRewrite(file, this.original.linter.codebase.loader.textOrNothing(file));
  }

  private candidatesIn(draft: Draft): Candidate[] {
    return [...this.files].flatMap((file) => {
      const { source, findings } = draft.lint(file);
      return findings
        .filter((it) => this.isWanted(file, it))
        .map((finding) => ({ file, source, finding, fix: finding.fix as Fix }));
    });
  }

  private applyRounds(): { draft: Draft; applied: Map<string, number>; uncovered: Map<string, Candidate> } {
    let draft = this.original;
    const applied = new Map<string, number>();
    const uncovered = new Map<string, Candidate>();
    /** By file, the fixes that have failed since it or an ancestor last changed. */
    const failed = new Map<string, Set<string>>();
    const nameOf = ({ finding }: Candidate) => `${keyOf(finding.message, finding)} ${finding.at.start}`;
    const isOpen = (it: Candidate) =>
      !this.banned.has(keyOf(it.file, it.finding)) && !failed.get(it.file)?.has(nameOf(it));
    const affectedBy = (fixes: Candidate[]) => this.reach.filesOf(fixes, this.original.linter.codebase);
    const willBeFixed = (file: string, finding: RuleFinding) =>
      this.isWanted(file, finding) && !this.banned.has(keyOf(file, finding));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const open = this.candidatesIn(draft).filter(isOpen);
      const isOfKind = KINDS.find((test) => open.some((it) => test(it.fix)));
      if (!isOfKind) break;
      const byFile = groupBy(
        open.filter((it) => isOfKind(it.fix)),
        (it) => it.file,
      );
      const fail = (fixes: Candidate[]) =>
        fixes.forEach((it) => failed.set(it.file, (failed.get(it.file) ?? new Set<string>()).add(nameOf(it))));
      const tried = [...byFile.values()].flatMap((inFile) => {
        const chosen = compatible(inFile);
        if (chosen.length === 0) fail(inFile);
        return chosen;
      });
      const verdict = new Trial(draft, { affectedBy, willBeFixed }).run(tried);
      draft = verdict.draft;
      fail(tried);
      for (const file of affectedBy(verdict.kept)) {
        failed.delete(file);
        if (this.options.files.has(file)) this.files.add(file);
      }
      for (const { file } of verdict.kept) applied.set(file, (applied.get(file) ?? 0) + 1);
      for (const [key, fix] of verdict.uncovered) uncovered.set(key, fix);
    }
    return { draft, applied, uncovered };
  }

  private withoutOrphanedImports(draft: Draft, applied: Map<string, number>): Map<string, string> {
    const texts = new Map<string, string>();
    for (const file of applied.keys()) {
      const [before, after] = [this.original.linter.codebase.open(file), draft.linter.codebase.open(file)];
      if (!("error" in before) && !("error" in after) && after.source)
        texts.set(file, applyEdits(after.source, removeOrphanedImports(before, after)));
    }
    return texts;
  }
}
