import path from "node:path";
import type { InputError } from "../base/errors.js";
import type { RuleSet } from "../config/rule-set.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Range, SourceText } from "../text/source-text.js";
import { tracedBy } from "./dependencies.js";
import { type Comparison, FileCheck } from "./file-check.js";
import { detailsOf } from "./file-details.js";
import { withinMessageLimit } from "./message-length.js";
import type { Findings } from "./ledger.js";
import { withinLineLimit } from "./line-limit.js";
import { type CheckedFile, messageOf, type Problem, relatedTo, resultOf } from "./results.js";

export interface LintedFile {
  source: SourceText;
  problems: Problem[];
}

/** A file that has been through the rules on declarations. One that is passed over or refused has no check. */
interface BegunFile extends LintedFile {
  file: string;
  check?: FileCheck;
}

const NO_TEXT = new SourceText("");

/**
 * The rules on types take files in a row, so that their code stays in the processor's caches. A row ends once it has
 * this many characters, as its parsed comments are held until then.
 */
const ROW_LENGTH = 100_000;

export type Progress = (done: number, total: number) => void;

/** Made even where `parse-error` is off: the run must know what went unchecked, and leaves the finding out itself. */
export function refusal(rules: RuleSet, file: string, message: string, at: Range = { start: 0, end: 0 }): Problem {
  return { ruleId: "parse-error", severity: rules.forFile(file).get("parse-error")?.severity ?? 1, at, message };
}

function withWrappedFix(problem: Problem): Problem {
  const { fix, declaration } = problem;
  return fix?.rewraps ? { ...problem, fix: { ...fix, edits: withinLineLimit(fix.edits, declaration) } } : problem;
}

/** Runs the rules over the files of one project. */
export class Linter {
  constructor(
    readonly codebase: Codebase,
    private readonly rules: RuleSet,
    private readonly changes?: Comparison,
  ) {}

  /** The same rules over other text. */
  withCodebase(codebase: Codebase): Linter {
    return new Linter(codebase, this.rules, this.changes);
  }

  result(file: string): CheckedFile {
    return this.resultFrom(file, this.lint(file));
  }

  private resultFrom(file: string, { source, problems }: LintedFile): CheckedFile {
    const { codebase } = this;
    const messages = problems.map((problem) => {
      const isOwn = this.rules.known.get(problem.ruleId)?.plugin === undefined;
      return messageOf(
        { ...withWrappedFix(problem), message: isOwn ? withinMessageLimit(problem.message) : problem.message },
        source,
      );
    });
    const relatedIds = structuredClone(problems.flatMap(relatedTo).map((it) => it.id));
    const role = codebase.roles.of(file).value;
    const details = codebase.loader.traces
      .of("findings", file)
      .record(() => detailsOf(file, role, codebase, this.rules.choices.withCoverage === true));
    return { ...resultOf(file, messages), role, details, relatedIds };
  }

  findingsOf(files: readonly string[], onFile?: () => void): Findings {
    const results: CheckedFile[] = [];
    for (const row of this.beginInRows(files)) {
      for (const { check } of row) check?.checkTypes();
      for (const begun of row) {
        results.push(this.resultFrom(begun.file, this.finish(begun)));
        onFile?.();
      }
    }
    return { results, dependencies: tracedBy(this.codebase.loader) };
  }

  lint(file: string): LintedFile {
    const begun = this.begin(file);
    begun.check?.checkTypes();
    return this.finish(begun);
  }

  private *beginInRows(files: readonly string[]): Generator<BegunFile[]> {
    const row: BegunFile[] = [];
    let length = 0;
    for (const file of files) {
      const begun = this.begin(file);
      row.push(begun);
      length += begun.source.text.length;
      if (length < ROW_LENGTH) continue;
      yield row.splice(0);
      length = 0;
    }
    yield row;
  }

  private begin(file: string): BegunFile {
    const { codebase, rules } = this;
    const trace = codebase.loader.traces.of("findings", file);
    return trace.record(() => {
      const role = codebase.roles.of(file).value;
      if (role === "generated" || role === "data") return { file, source: NO_TEXT, problems: [] };
      const unit = codebase.open(file);
      const source = unit.source ?? NO_TEXT;
      if ("error" in unit) return { file, ...this.refused(file, source, unit.source ? "parse" : "read", unit.error) };
      const check = new FileCheck(unit, role, rules, trace, this.changes);
      check.checkDeclarations();
      return { file, source, problems: [], check };
    });
  }

  private finish({ file, source, problems, check }: BegunFile): LintedFile {
    const { loader } = this.codebase;
    return loader.traces.of("findings", file).record(() => {
      const found = check?.finish() ?? problems;
      if (loader.guessedEncodings.has(file))
        loader.noteForFile(
          `Some files in ${path.dirname(file)} are not UTF-8. Unless they are Windows-1252 or Latin-1, pass --encoding.`,
        );
      return check?.failure ? this.refused(file, source, "check", check.failure) : { source, problems: found };
    });
  }

  private refused(file: string, source: SourceText, verb: string, { message, offset }: InputError): LintedFile {
    const at = { start: offset, end: Math.min(offset + 1, source.text.length) };
    return { source, problems: [refusal(this.rules, file, `Cannot ${verb} this file: ${message}.`, at)] };
  }
}
