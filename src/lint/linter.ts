import path from "node:path";
import { InputError } from "../base/errors.js";
import type { RuleSet } from "../config/rule-set.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Range, SourceText } from "../text/source-text.js";
import { type Comparison, FileCheck } from "./file-check.js";
import { detailsOf } from "./file-details.js";
import { excerpt } from "../base/phrases.js";
import { withinLineLimit } from "./line-limit.js";
import { type CheckedFile, messageOf, type RuleFinding, relatedTo, resultOf } from "./results.js";

export interface LintedFile {
  source: SourceText;
  findings: RuleFinding[];
  failsJavadoc?: boolean;
  doubt?: string;
}

const NO_TEXT = new SourceText("");

export type Progress = (done: number, total: number) => void;

/** Made even where `parse-error` is off: the run must know what went unchecked, and leaves the finding out itself. */
export function refusal(rules: RuleSet, file: string, message: string, at: Range = { start: 0, end: 0 }): RuleFinding {
  return { ruleId: "parse-error", severity: rules.forFile(file).get("parse-error")?.severity ?? 1, at, message };
}

/** No real name comes near this, but a generated file may have one of megabytes. */
const LONGEST_MESSAGE = 2000;
const withinLimit = (message: string) =>
  message.length > LONGEST_MESSAGE ? excerpt(message, LONGEST_MESSAGE) : message;

function withWrappedFix(finding: RuleFinding): RuleFinding {
  const { fix, declaration } = finding;
  return fix?.rewraps ? { ...finding, fix: { ...fix, edits: withinLineLimit(fix.edits, declaration) } } : finding;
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
    const { source, findings, failsJavadoc = false, doubt } = this.lint(file);
    const { codebase } = this;
    const messages = findings.map((finding) => {
      const isOwn = this.rules.known.get(finding.ruleId)?.plugin === undefined;
      return messageOf(
        { ...withWrappedFix(finding), message: isOwn ? withinLimit(finding.message) : finding.message },
        source,
      );
    });
    const relatedIds = structuredClone(findings.flatMap(relatedTo).map((it) => it.id));
    const role = codebase.roles.of(file).value;
    const details = codebase.loader.traces
      .of("findings", file)
      .record(() => detailsOf(file, role, codebase, this.rules.choices.withCoverage === true));
    const javadoc =
      role !== "data" && codebase.roles.isGivenToJavadoc(file)
        ? { fails: failsJavadoc, unknown: this.whyVerdictIsUnknown(file, findings, doubt) }
        : undefined;
    return { ...resultOf(file, messages), role, details, javadoc, relatedIds };
  }

  /** A generated file is worth a look only if the build asks for its docs. */
  private mayFailJavadoc(file: string): boolean {
    const { layout, roles } = this.codebase;
    return roles.isGivenToJavadoc(file) && layout.runOf(layout.placeOf(file).module).asksForDocs;
  }

  private whyVerdictIsUnknown(file: string, findings: RuleFinding[], doubt?: string): string | undefined {
    const { layout, roles } = this.codebase;
    const { failOnError, uncertainSettings } = layout.runOf(layout.placeOf(file).module);
    if (!failOnError.value) return undefined;
    const unread = uncertainSettings ?? roles.uncertaintyOf(file);
    if (unread) return `${path.basename(unread.file ?? "the build")} has settings that cannot be read`;
    if (findings.some((it) => it.ruleId === "parse-error")) return `${path.basename(file)} goes unchecked`;
    if (roles.of(file).value === "generated" && !this.mayFailJavadoc(file)) return "generated files are not checked";
    const active = this.rules.forFile(file);
    const off = [...this.rules.known.values()].find(
      ({ rule }) => rule.failsJavadoc && rule.severity !== "off" && !active.has(rule.name),
    );
    return off ? `the rule ${off.rule.name} does not run` : doubt && `${path.basename(file)} ${doubt}`;
  }

  lint(file: string): LintedFile {
    const { codebase, rules } = this;
    const { loader } = codebase;
    return loader.traces.of("findings", file).record(() => {
      const role = codebase.roles.of(file).value;
      const isSkipped = role === "data" || (role === "generated" && !this.mayFailJavadoc(file));
      const unit = isSkipped ? undefined : codebase.open(file);
      if (loader.guessedEncodings.has(file))
        loader.noteForFile(
          `Some files in ${path.dirname(file)} are not UTF-8. Unless they are Windows-1252 or Latin-1, pass --encoding.`,
        );
      const source = unit?.source ?? NO_TEXT;
      if (!unit || (role === "generated" && "error" in unit)) return { source, findings: [] };
      if ("error" in unit) return this.refused(file, source, unit.source ? "parse" : "read", unit.error);
      const check = new FileCheck(unit, role, rules, this.changes);
      const outcome = check.run();
      return outcome instanceof InputError
        ? this.refused(file, source, "check", outcome)
        : { source, findings: outcome, failsJavadoc: check.failsJavadoc, doubt: check.doubt };
    });
  }

  private refused(file: string, source: SourceText, verb: string, { message, offset }: InputError): LintedFile {
    const at = { start: offset, end: Math.min(offset + 1, source.text.length) };
    return { source, findings: [refusal(this.rules, file, `Cannot ${verb} this file: ${message}.`, at)] };
  }
}
