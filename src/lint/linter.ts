import path from "node:path";
import { compareText } from "../base/collections.js";
import { InputError, reasonOf } from "../base/errors.js";
import { pluginFailure } from "../config/plugin-guard.js";
import type { ActiveRule, RuleSet } from "../config/rule-set.js";
import type { DocComment } from "../doc/tree.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Declaration, isType, type Method } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import type { Finding, Revision, Rule } from "../rule/rule.js";
import type { Role } from "../sourcepath/roles.js";
import { type Range, SourceText } from "../text/source-text.js";
import { tracedBy } from "./dependencies.js";
import { detailsOf } from "./file-details.js";
import { withinMessageLimit } from "./message-length.js";
import type { Findings } from "./ledger.js";
import { withinLineLimit } from "./line-limit.js";
import { type CheckedFile, messageOf, type Problem, relatedTo, resultOf } from "./results.js";
import { Suppressions } from "./suppressions.js";

export interface LintedFile {
  source: SourceText;
  problems: Problem[];
}

const NO_TEXT = new SourceText("");

/** An earlier revision, which narrows a run to what has changed since. */
export interface Comparison extends Revision {
  concerns(file: string, declaration: Declaration | undefined): boolean;
  /** The same method as it was then. */
  earlier: (method: Method) => Method | undefined;
}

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
  private current?: Declaration;
  /** The file whose findings are being collected. */
  private openUnit?: Unit;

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
    const { codebase } = this;
    const { source, problems } = this.lint(file);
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
    const results = files.map((file) => {
      const result = this.result(file);
      onFile?.();
      return result;
    });
    return { results, dependencies: tracedBy(this.codebase.loader) };
  }

  lint(file: string): LintedFile {
    const { loader } = this.codebase;
    return loader.traces.of("findings", file).record(() => {
      const linted = this.problemsOrRefusal(file);
      if (loader.guessedEncodings.has(file))
        loader.noteForFile(
          `Some files in ${path.dirname(file)} are not UTF-8. Unless they are Windows-1252 or Latin-1, pass --encoding.`,
        );
      return linted;
    });
  }

  private problemsOrRefusal(file: string): LintedFile {
    const role = this.codebase.roles.of(file).value;
    if (role === "generated" || role === "data") return { source: NO_TEXT, problems: [] };
    const active = this.rules.forFile(file, role === "test");
    const unit = this.codebase.open(file);
    const source = unit.source ?? NO_TEXT;
    const refuse = (verb: string, { message, offset }: InputError): LintedFile => {
      const at = { start: offset, end: Math.min(offset + 1, source.text.length) };
      return { source, problems: [refusal(this.rules, file, `Cannot ${verb} this file: ${message}.`, at)] };
    };
    if ("error" in unit) return refuse(unit.source ? "parse" : "read", unit.error);
    try {
      const problems = this.problemsIn(unit, active, role).filter(
        (it) => this.changes?.concerns(file, it.declaration) ?? true,
      );
      return { source, problems: problems.sort((a, b) => a.at.start - b.at.start || compareText(a.ruleId, b.ruleId)) };
    } catch (error) {
      // The fault may lie in a supertype's file, where its offset means nothing here.
      if (error instanceof InputError)
        return refuse("check", new InputError(error.message, this.current?.nameRange.start));
      throw error;
    }
  }

  private problemsIn(unit: Unit, active: ReadonlyMap<string, ActiveRule>, role: Role): Problem[] {
    const problems = new Map<string, Problem>();
    const add = (problem: Problem) => {
      // The declarators of one field share their comment.
      const key = `${problem.ruleId} ${problem.at.start} ${problem.declaration?.kind === "field" ? "" : problem.message}`;
      if (!problems.has(key)) problems.set(key, problem);
    };
    const checks = [...active.values()].map((it) => ({
      on: it.rule.on ?? "method",
      check: this.checkOf(it, unit, add),
    }));
    // By whether a declaration is a method, and whether it has a comment.
    const applicable = [[], ["method"], ["comment"], ["method", "comment"]].map((subjects) =>
      checks.filter(({ on }) => on === "declaration" || subjects.includes(on)).map((it) => it.check),
    );
    const readsComments = checks.some(({ on }) => on === "comment");
    const runChecks = () => {
      for (const declaration of unit.declarations) {
        this.current = declaration;
        const doc = readsComments ? declaration.doc : undefined;
        for (const check of applicable[Number(declaration.kind === "method") + (doc ? 2 : 0)] ?? [])
          check(declaration, doc);
      }
      // These come last: they read many comments at once, which are parsed by now.
      for (const { check } of checks.filter(({ on }) => on === "type"))
        for (const type of unit.declarations.filter(isType)) check((this.current = type), undefined);
    };
    try {
      this.openUnit = unit;
      if (this.rules.choices.plugins.length > 0) this.rules.guard.limit(runChecks);
      else runChecks();
    } finally {
      this.openUnit = undefined;
    }
    const suppressions = new Suppressions(unit);
    const kept = [...problems.values()].filter(
      (problem) =>
        !suppressions.covers(problem) && (!active.get(problem.ruleId)?.rule.needsPage || this.isShown(problem, role)),
    );
    for (const declaration of unit.declarations) declaration.releaseDoc();
    const severity = active.get("unused-suppression")?.severity;
    if (!severity) return kept;
    const hasLooked = (ruleId: string | undefined, target: Declaration | undefined) => {
      const hasPage = unit.project.settings.scope === "all" || (target?.isPublished ?? unit.hasPages);
      if (ruleId === undefined) return hasPage;
      return (
        active.has(ruleId) &&
        !active.get(ruleId)?.rule.needsRevision &&
        (hasPage || !active.get(ruleId)?.rule.needsPage)
      );
    };
    const unused = suppressions
      .unused(this.rules, hasLooked)
      .map((it) => ({ ...it, ruleId: "unused-suppression", severity }));
    return [...kept, ...unused.filter((problem) => !suppressions.covers(problem))];
  }

  /** Whether a page shows what a finding is about. In a test, a page rule runs only if an override asks for it. */
  private isShown({ declaration, at }: Problem, role: Role): boolean {
    if (!declaration || declaration.unit.project.settings.scope === "all") return true;
    return role === "test" ? declaration.isVisible : this.codebase.audience.sees(declaration, at.start);
  }

  private checkOf(
    { rule, options, severity, plugin }: ActiveRule,
    unit: Unit,
    add: (problem: Problem) => void,
  ): (declaration: Declaration, doc: DocComment | undefined) => void {
    const { on = "method", name: ruleId } = rule;
    const { project } = unit;
    const revision = this.changes;
    const earlier = revision?.earlier;
    const { guard } = this.rules;
    const call = plugin === undefined ? undefined : { plugin, ruleId, file: unit.path };
    const report = (finding: Finding) => {
      if (call && this.openUnit !== unit) throw guard.lateReport(call);
      if (!(finding.at.start >= 0 && finding.at.end >= finding.at.start) || typeof finding.message !== "string") {
        throw new TypeError("a finding needs a range in `at`, and a `message`");
      }
      add({ ...finding, ruleId, severity, declaration: this.current });
    };
    const own = (context: Parameters<NonNullable<Rule["check"]>>[0]) => rule.check?.(context);
    const check = call
      ? (context: Parameters<typeof own>[0]) => guard.call(call, () => own(context))
      : (rule.check?.bind(rule) ?? own);
    return (declaration, comment) => {
      const doc = on === "comment" ? comment : undefined;
      const context = { project, options, report, earlier, revision, declaration, method: declaration, doc };
      try {
        check(context);
      } catch (error) {
        if (error instanceof InputError) throw error;
        if (call) throw pluginFailure(call, "threw", error);
        throw new Error(`the rule \`${ruleId}\` threw while checking ${unit.path}: ${reasonOf(error)}`, {
          cause: error,
        });
      }
    };
  }
}
