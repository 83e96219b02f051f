import { groupBy, memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import { codeTokens } from "../java/lexer.js";
import type { Linter, Progress } from "../lint/linter.js";
import { applyEdits, extentOf, type Problem } from "../lint/results.js";
import type { Codebase } from "../model/docs/codebase.js";
import { SubtypeIndex } from "../model/types/subtypes.js";
import type { Fix } from "../rule/rule.js";
import { SourceText } from "../text/source-text.js";
import { PageWatch } from "./page-watch.js";
import { removeOrphanedImports } from "./unused-imports.js";

export interface FixOptions {
  unsafe: boolean;
  errorsOnly: boolean;
  /** Told how far each round has got. */
  onProgress?: Progress;
  /** Asked once a file has a fix to apply. */
  mayRewrite: (file: string) => boolean;
}

export interface FixOutcome {
  /** The new text of each changed file. */
  texts: Map<string, string>;
  /** How many fixes each file got. */
  applied: Map<string, number>;
  /** The fixes that were held back, as `withheldKey` names them. */
  withheld: Set<string>;
}

interface Candidate {
  file: string;
  source: SourceText;
  problem: Problem;
  fix: Fix;
}

/** One fix may uncover the next, but no real comment needs this many rounds. */
const MOST_ROUNDS = 30;

export const withheldKey = (file: string, ruleId: string, declaration = ""): string =>
  [file, ruleId, declaration].join("\n");

function withoutOverlaps(candidates: Candidate[]): Candidate[] {
  let last: Candidate | undefined;
  return candidates.filter((candidate) => {
    // Two fixes in one comment can each be right and together wrong, unless they are small repairs by one rule.
    const sharesComment =
      last?.problem.declaration === candidate.problem.declaration && last?.problem.ruleId !== candidate.problem.ruleId;
    if (last?.file === candidate.file && (sharesComment || extentOf(candidate.fix).start <= extentOf(last.fix).end))
      return false;
    last = candidate;
    return true;
  });
}

function editedText(candidates: Candidate[]): string {
  return applyEdits(
    (candidates[0] as Candidate).source,
    candidates.flatMap((it) => it.fix.edits),
  );
}

function keepsCode(candidates: Candidate[]): boolean {
  const tokensOf = (text: string) => unlessRefused(() => codeTokens(text).join("\0"));
  const after = tokensOf(new SourceText(editedText(candidates)).text);
  return after !== undefined && after === tokensOf((candidates[0] as Candidate).source.text);
}

/** Of one file's fixes, those that can be applied together and leave its code alone. */
function compatible(candidates: Candidate[]): Candidate[] {
  const together = withoutOverlaps(candidates);
  if (together.length === 0 || keepsCode(together)) return together;
  const harmless = candidates.find((candidate) => keepsCode([candidate]));
  return harmless ? [harmless] : [];
}

/** Works out the fixed text of files, in rounds, until no fix is left. It writes nothing. */
export class Fixer {
  private readonly texts = new Map<string, string>();
  private readonly original: Codebase;
  private subtypes?: SubtypeIndex;

  constructor(
    private linter: Linter,
    private readonly files: readonly string[],
    private readonly options: FixOptions,
  ) {
    this.original = linter.codebase;
  }

  run(): FixOutcome {
    let pending = this.files;
    const applied = new Map<string, number>();
    let candidates: Candidate[] = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      candidates = pending.flatMap((file, index) => {
        this.options.onProgress?.(index, pending.length);
        return this.candidatesIn(file);
      });
      const chosen = this.choose(candidates);
      if (chosen.length === 0) break;
      this.apply(chosen);
      for (const { file } of chosen) applied.set(file, (applied.get(file) ?? 0) + 1);
      const affected = this.withDescendants(chosen);
      for (const { file } of candidates) affected.add(file);
      pending = this.files.filter((file) => affected.has(file));
    }
    this.removeImports();
    const withheld = new Set(
      candidates.map(({ file, problem }) => withheldKey(file, problem.ruleId, problem.declaration?.id)),
    );
    return { texts: this.texts, applied, withheld };
  }

  private candidatesIn(file: string): Candidate[] {
    const { unsafe, errorsOnly, mayRewrite } = this.options;
    const { source, problems } = this.linter.lint(file);
    const candidates = problems.flatMap((problem) => {
      const { fix, severity } = problem;
      return fix?.edits.length && (unsafe || !fix.unsafe) && (severity === 2 || !errorsOnly)
        ? { file, source, problem, fix }
        : [];
    });
    if (candidates.length === 0 || !mayRewrite(file)) return [];
    return candidates.sort((a, b) => extentOf(a.fix).start - extentOf(b.fix).start);
  }

  /** Fixes that must keep the text get rounds of their own, in which any change to a page is their doing. */
  private choose(candidates: Candidate[]): Candidate[] {
    const byFile = [...groupBy(candidates, (it) => it.file).values()];
    const applicable = (test: (fix: Fix) => boolean) =>
      byFile.flatMap((inFile) => compatible(inFile.filter((it) => test(it.fix))));
    const keeping = this.verified(applicable((fix) => fix.keepsText === true));
    if (keeping.length > 0) return keeping;
    const repairs = this.effective(applicable((fix) => !fix.keepsText && !fix.unsafe));
    return repairs.length > 0 ? repairs : this.effective(applicable((fix) => !fix.keepsText && fix.unsafe === true));
  }

  /** Drops repairs that leave their finding in place, as they can in a comment that is broken in other ways too. */
  private effective(candidates: Candidate[]): Candidate[] {
    const keyOf = ({ ruleId, declaration, message }: Problem) => withheldKey(message, ruleId, declaration?.id);
    const tallies = (linter: Linter) => {
      const byFile = new Map<string, Map<string, Problem[]>>();
      return (file: string) => memo(byFile, file, () => groupBy(linter.lint(file).problems, keyOf));
    };
    const before = tallies(this.linter);
    for (let kept = candidates; kept.length > 0;) {
      const after = tallies(this.linter.withCodebase(this.original.withOverlay(this.textsWith(kept))));
      const helpful = kept.filter(({ file, problem }) => {
        const [was = 0, is = 0] = [before, after].map((tally) => tally(file).get(keyOf(problem))?.length);
        return is < was;
      });
      if (helpful.length === kept.length) return kept;
      kept = helpful;
    }
    return [];
  }

  /** Resolves the edited sources again, and drops fixes until no page differs. */
  private verified(candidates: Candidate[]): Candidate[] {
    const watch = new PageWatch(this.linter.codebase, this.withDescendants(candidates));
    for (let kept = candidates; kept.length > 0;) {
      const fixed = kept.flatMap((it) => it.problem.declaration ?? []);
      const blamed = watch.blame(this.original.withOverlay(this.textsWith(kept)), fixed);
      if (blamed.size === 0) return kept;
      kept = kept.filter(({ problem }) => !problem.declaration || !blamed.has(problem.declaration));
    }
    return [];
  }

  private withDescendants(candidates: Candidate[]): Set<string> {
    if (candidates.length === 0) return new Set();
    this.subtypes ??= SubtypeIndex.ofAll(this.original);
    return this.subtypes.withDescendants(
      this.linter.codebase,
      candidates.map((it) => it.file),
    );
  }

  private textsWith(candidates: Candidate[]): Map<string, string> {
    const edited = [...groupBy(candidates, (it) => it.file)].map(
      ([file, inFile]) => [file, editedText(inFile)] as const,
    );
    return new Map([...this.texts, ...edited]);
  }

  private apply(candidates: Candidate[]): void {
    for (const [file, text] of this.textsWith(candidates)) this.texts.set(file, text);
    this.linter = this.linter.withCodebase(this.original.withOverlay(new Map(this.texts)));
  }

  private removeImports(): void {
    for (const file of this.texts.keys()) {
      const [before, after] = [this.original.open(file), this.linter.codebase.open(file)];
      if ("error" in before || "error" in after || !after.source) this.texts.delete(file);
      else this.texts.set(file, applyEdits(after.source, removeOrphanedImports(before, after)));
    }
  }
}
