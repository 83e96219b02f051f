import { compareText } from "../base/collections.js";
import { InputError, reasonOf } from "../base/errors.js";
import { pluginFailure } from "../config/plugin-guard.js";
import type { ActiveRule, RuleSet } from "../config/rule-set.js";
import type { DocComment } from "../doc/tree.js";
import { type Declaration, isType, type Method } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import type { Finding, Revision, Rule } from "../rule/rule.js";
import type { Role } from "../sourcepath/roles.js";
import { Effects } from "./effects.js";
import type { RuleFinding } from "./results.js";
import { isSilencedForDoclint, Suppressions } from "./suppressions.js";

/** An earlier revision, which narrows a run to what has changed since. */
export interface Comparison extends Revision {
  concerns(file: string, declaration: Declaration | undefined): boolean;
  /** The same method as it was then. */
  earlier: (method: Method) => Method | undefined;
}

type Check = (declaration: Declaration, doc: DocComment | undefined) => void;

/** The rules at work on one parsed file. */
export class FileCheck {
  /** The first thing in the file that may fail javadoc, and that cannot be checked. */
  doubt?: string;
  private current?: Declaration;
  private readonly active: ReadonlyMap<string, ActiveRule>;
  private readonly isPageUncertain: boolean;
  /** A generated or HTML file gets only the rules on whose findings javadoc may fail, and no fixes. */
  private readonly isOnlyForJavadoc: boolean;
  private readonly effects: Effects;
  private isOpen = false;
  private readonly found = new Map<string, RuleFinding>();
  private readonly checks: { on: NonNullable<Rule["on"]>; check: Check }[];

  constructor(
    private readonly unit: Unit,
    private readonly role: Role,
    private readonly rules: RuleSet,
    private readonly changes?: Comparison,
  ) {
    this.isPageUncertain = unit.project.codebase.roles.uncertaintyOf(unit.path) !== undefined;
    this.active = rules.forFile(unit.path, role === "test", role !== "test" || this.isPageUncertain);
    this.effects = new Effects(unit);
    const dormant = role !== "test" && unit.project.settings.failOnWarnings ? rules.dormantRules(unit.path) : [];
    this.isOnlyForJavadoc = role === "generated" || unit.isHtml;
    const running = [...this.active.values(), ...dormant].filter(
      (it) => !this.isOnlyForJavadoc || it.rule.failsJavadoc,
    );
    this.checks = running.map((it) => ({
      on: it.rule.on ?? "method",
      check: this.checkOf(it),
    }));
  }

  /** The findings in order, or the reason why the file cannot be checked. */
  run(): RuleFinding[] | InputError {
    const concernsRun = (it: RuleFinding) =>
      it.isCausedByChange ?? this.changes?.concerns(this.unit.path, it.declaration) ?? true;
    try {
      this.collect();
      return this.unsuppressed()
        .filter(concernsRun)
        .sort((a, b) => a.at.start - b.at.start || compareText(a.ruleId, b.ruleId));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The fault may lie in a supertype's file, where its offset means nothing here.
      return new InputError(error.message, this.current?.nameRange.start);
    }
  }

  /** Javadoc knows nothing of our suppressions, so they do not count here. */
  get failsJavadoc(): boolean {
    return [...this.found.values()].some((it) => it.effect === "build" && !isSilencedForDoclint(it));
  }

  private checkDeclarations(): void {
    const readsComments = this.checks.some(({ on }) => on === "comment");
    for (const declaration of this.unit.declarations) {
      this.current = declaration;
      const doc = readsComments ? declaration.doc : undefined;
      const applies = {
        declaration: true,
        method: declaration.kind === "method",
        comment: doc !== undefined,
        type: isType(declaration),
      };
      for (const { on, check } of this.checks) if (applies[on]) check(declaration, doc);
    }
  }

  private unsuppressed(): RuleFinding[] {
    const { unit, active } = this;
    const suppressions = new Suppressions(unit);
    const kept = [...this.found.values()].filter(
      (finding) =>
        !suppressions.covers(finding) && (!active.get(finding.ruleId)?.rule.needsPage || this.isShown(finding)),
    );
    for (const declaration of unit.declarations) declaration.releaseDoc();
    const severity = active.get("unused-suppression")?.severity;
    if (!severity || this.isOnlyForJavadoc) return kept;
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
    return [...kept, ...unused.filter((finding) => !suppressions.covers(finding))];
  }

  private collect(): void {
    const { choices, guard } = this.rules;
    try {
      this.isOpen = true;
      if (choices.plugins.length > 0) guard.limit(() => this.checkDeclarations());
      else this.checkDeclarations();
    } finally {
      this.isOpen = false;
    }
  }

  private add(finding: RuleFinding): void {
    // The declarators of one field share their comment.
    const key = `${finding.ruleId} ${finding.at.start} ${finding.declaration?.kind === "field" ? "" : finding.message}`;
    if (!this.found.has(key)) this.found.set(key, finding);
  }

  /** Whether a page shows what a finding is about. In a test, a page rule runs only if an override asks for it. */
  private isShown({ declaration, at }: RuleFinding): boolean {
    if (!declaration || declaration.unit.project.settings.scope === "all") return true;
    const { audience } = this.unit.project.codebase;
    return this.role === "test" ? declaration.isVisible : audience.sees(declaration, at.start);
  }

  /** A finding about a page is no error if the build may not make that page. */
  private severityOf({ rule, severity, isLevelSet }: ActiveRule): 1 | 2 {
    return rule.needsPage && !isLevelSet && this.isPageUncertain ? 1 : severity;
  }

  /** Only a build that fails for certain raises a level, or brings a finding of a rule that is off. */
  private judge(finding: Finding, active: ActiveRule, declaration: Declaration): void {
    const { rule, isLevelSet } = active;
    const { effect, failsForCertain } = this.effects.judge(finding, rule, declaration);
    if (finding.isDoubt) {
      if (effect === "build") this.doubt ??= finding.message;
      return;
    }
    if ((!this.active.has(rule.name) || this.role === "generated") && !failsForCertain) return;
    if (finding.isOnlyForBuild && effect !== "build") return;
    const isMinor = finding.isOnlyForBuild === true || finding.isMinor === true;
    const isCapped = isMinor ? !failsForCertain : this.unit.isHtml && effect !== "build";
    const ordinary = isCapped ? 1 : this.severityOf(active);
    const severity = failsForCertain && !isLevelSet ? 2 : ordinary;
    const fix = this.isOnlyForJavadoc ? undefined : finding.fix;
    this.add({ ...finding, fix, ruleId: rule.name, severity, effect, declaration });
  }

  private checkOf(active: ActiveRule): Check {
    const { rule, options, plugin } = active;
    const { unit } = this;
    const { on = "method", name: ruleId } = rule;
    const { project } = unit;
    const revision = this.changes;
    const earlier = revision?.earlier;
    const { guard } = this.rules;
    const call = plugin === undefined ? undefined : { plugin, ruleId, file: unit.path };
    const report = (reported: Finding) => {
      if (call && !this.isOpen) throw guard.lateReport(call);
      if (!(reported.at.start >= 0 && reported.at.end >= reported.at.start) || typeof reported.message !== "string") {
        throw new TypeError("a finding needs a range in `at`, and a `message`");
      }
      if (this.current) this.judge(reported, active, this.current);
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
