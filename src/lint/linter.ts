import { compareText } from "../base/collections.js";
import { InputError, reasonOf } from "../base/errors.js";
import { pluginFailure } from "../config/plugin-guard.js";
import type { ActiveRule, RuleSet } from "../config/rule-set.js";
import type { Project } from "../model/docs/project.js";
import type { Declaration, Method } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import type { Finding } from "../rule/rule.js";
import { type Range, SourceText } from "../text/source-text.js";
import { type FileResult, messageOf, type Problem, resultOf } from "./results.js";
import { Suppressions } from "./suppressions.js";

export interface LintedFile {
  source: SourceText;
  problems: Problem[];
}

/** An earlier revision, which narrows a run to what has changed since. */
export interface Comparison {
  concerns(file: string, declaration: Declaration | undefined): boolean;
  /** The same method as it was then. */
  earlier: (method: Method) => Method | undefined;
}

export type Progress = (done: number, total: number) => void;

/** Made even where `parse-error` is off: the run must know what went unchecked, and leaves the finding out itself. */
export function refusal(rules: RuleSet, file: string, message: string, at: Range = { start: 0, end: 0 }): Problem {
  return { ruleId: "parse-error", severity: rules.forFile(file).get("parse-error")?.severity ?? 1, at, message };
}

/** Runs the rules over the files of one project. */
export class Linter {
  private current?: Declaration;
  /** The file whose findings are being collected. */
  private openUnit?: Unit;

  constructor(
    readonly project: Project,
    private readonly rules: RuleSet,
    private readonly changes?: Comparison,
  ) {}

  /** The same rules over other text. */
  withProject(project: Project): Linter {
    return new Linter(project, this.rules, this.changes);
  }

  result(file: string): FileResult {
    const { source, problems } = this.lint(file);
    return resultOf(
      file,
      problems.map((problem) => messageOf(problem, source)),
    );
  }

  lint(file: string): LintedFile {
    const active = this.rules.forFile(file);
    const unit = this.project.open(file);
    const source = unit.source ?? new SourceText("");
    const refuse = (verb: string, { message, offset }: InputError): LintedFile => {
      const at = { start: offset, end: Math.min(offset + 1, source.text.length) };
      return { source, problems: [refusal(this.rules, file, `Cannot ${verb} this file: ${message}.`, at)] };
    };
    if ("error" in unit) return refuse(unit.source ? "parse" : "read", unit.error);
    try {
      const problems = this.problemsIn(unit, active).filter(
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

  private problemsIn(unit: Unit, active: ReadonlyMap<string, ActiveRule>): Problem[] {
    const problems = new Map<string, Problem>();
    const add = (problem: Problem) => {
      // The declarators of one field share their comment.
      const key = `${problem.ruleId} ${problem.at.start} ${problem.declaration?.kind === "field" ? "" : problem.message}`;
      if (!problems.has(key)) problems.set(key, problem);
    };
    const checks = [...active.values()].map((rule) => this.checkOf(rule, unit, add));
    const runChecks = () => {
      for (const declaration of unit.declarations) {
        this.current = declaration;
        for (const check of checks) check(declaration);
      }
    };
    try {
      this.openUnit = unit;
      if (this.rules.choices.plugins.length > 0) this.rules.guard.limit(runChecks);
      else runChecks();
    } finally {
      this.openUnit = undefined;
    }
    for (const declaration of unit.declarations) declaration.releaseDoc();
    const suppressions = new Suppressions(unit);
    const kept = [...problems.values()].filter((problem) => !suppressions.covers(problem));
    const severity = active.get("unused-suppression")?.severity;
    if (!severity) return kept;
    const hasRun = (ruleId: string) => active.has(ruleId) && ruleId !== "stale-copy";
    const unused = suppressions
      .unused(this.rules, hasRun)
      .map((it) => ({ ...it, ruleId: "unused-suppression", severity }));
    return [...kept, ...unused.filter((problem) => !suppressions.covers(problem))];
  }

  private checkOf(
    { rule, options, severity, plugin }: ActiveRule,
    unit: Unit,
    add: (problem: Problem) => void,
  ): (declaration: Declaration) => void {
    const { on = "method", name: ruleId } = rule;
    const { project } = this;
    const earlier = this.changes?.earlier;
    const { guard } = this.rules;
    const call = plugin === undefined ? undefined : { plugin, ruleId, file: unit.path };
    const report = (finding: Finding) => {
      if (call && this.openUnit !== unit) throw guard.lateReport(call);
      if (!(finding.at.start >= 0 && finding.at.end >= finding.at.start) || typeof finding.message !== "string") {
        throw new TypeError("a finding needs a range in `at`, and a `message`");
      }
      add({ ...finding, ruleId, severity, declaration: this.current });
    };
    return (declaration) => {
      const doc = on === "comment" ? declaration.doc : undefined;
      if (on === "method" ? declaration.kind !== "method" : on === "comment" && !doc) return;
      const context = { project, options, report, earlier, declaration, method: declaration, doc };
      try {
        if (call) guard.call(call, () => rule.check?.(context));
        else rule.check?.(context);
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
