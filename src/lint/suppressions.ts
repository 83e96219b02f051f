import { didYouMean, isSlipOf } from "../base/closest.js";
import { groupBy, lastAtMost } from "../base/collections.js";
import type { RuleSet } from "../config/rule-set.js";
import type { Declaration } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import type { Range } from "../text/source-text.js";
import type { RuleFinding } from "./results.js";

interface Suppression {
  at: Range;
  /** Absent for all rules. */
  ruleId?: string;
  /** Absent for a comment that stands above no declaration. */
  target?: Declaration | Unit;
  coversMembers: boolean;
  isUsed: boolean;
}

const PREFIX = "javadoc-check";
const DIRECTIVE = /^\/[/*]\s*javadoc-check-(disable-next|disable-file)(?:\s+(.*?))??(?:\s+--.*?)?\s*(?:\*\/)?$/s;

const DIRECTIVE_VERBS = ["disable", "enable", "ignore", "off", "on", "skip", "suppress"];

/** A comment may also open with a name such as `javadoc-check-baseline.json`. */
function isMeantAsDirective(comment: string): boolean {
  const [, word = ""] = /javadoc-check-([a-z]*)/i.exec(comment) ?? [];
  return DIRECTIVE_VERBS.some((verb) => isSlipOf(word, verb)) || /^disable/i.test(word);
}

const isSuppressWarnings = (name: string) => name === "SuppressWarnings" || name === "java.lang.SuppressWarnings";

/** `@SuppressWarnings("doclint")` and `"doclint:missing,html"` silence doclint's warnings, and never its errors. */
export function isSilencedForDoclint({ doclintWarning, declaration }: RuleFinding): boolean {
  if (!doclintWarning) return false;
  const silences = (value: string) =>
    value === "doclint" || (value.startsWith("doclint:") && value.split(/[:,]/).includes(doclintWarning));
  for (let current = declaration; current; current = current.parent)
    if (current.annotations.some(({ name, strings }) => isSuppressWarnings(name) && strings.some(silences)))
      return true;
  return false;
}

/** The suppressions written in one file. */
export class Suppressions {
  private readonly all: Suppression[] = [];
  private readonly malformed: Range[] = [];
  private readonly byTarget: Map<Suppression["target"], Suppression[]>;

  constructor(private readonly unit: Unit) {
    if (unit.text.includes(PREFIX)) {
      for (const declaration of unit.declarations) this.readAnnotations(declaration);
      this.readDirectives();
    }
    this.byTarget = groupBy(this.all, (it) => it.target);
  }

  private readAnnotations(target: Declaration): void {
    for (const { name, strings, range } of target.annotations) {
      if (!isSuppressWarnings(name)) continue;
      for (const value of strings.filter((it) => it === PREFIX || it.startsWith(`${PREFIX}:`))) {
        const ruleId = value === PREFIX ? undefined : value.slice(PREFIX.length + 1).trim();
        this.all.push({ at: range, ruleId, target, coversMembers: true, isUsed: false });
      }
    }
  }

  private readDirectives(): void {
    const { unit } = this;
    const declarations = unit.declarations
      .filter((it) => it.name !== "")
      .sort((a, b) => a.nameRange.start - b.nameRange.start);
    const nameStarts = declarations.map((it) => it.nameRange.start);
    for (const at of unit.syntax.directives) {
      const [, kind, list = ""] = DIRECTIVE.exec(unit.text.slice(at.start, at.end).replace(/\s+/g, " ")) ?? [];
      if (kind === undefined) {
        if (isMeantAsDirective(unit.text.slice(at.start, at.end))) this.malformed.push(at);
        continue;
      }
      const next = declarations[lastAtMost(nameStarts, at.next - 1) + 1];
      const target =
        kind === "disable-file" ? unit : next?.place && next.place.range.start <= at.next ? next : undefined;
      const ruleIds = list.startsWith("--") ? [] : list.split(/[\s,]+/).filter(Boolean);
      for (const ruleId of ruleIds.length > 0 ? ruleIds : [undefined])
        this.all.push({ at, ruleId, target, coversMembers: false, isUsed: false });
    }
  }

  /** Whether a finding is suppressed. Every suppression that covers it counts as used. */
  covers(finding: RuleFinding): boolean {
    const { ruleId, declaration, about = declaration } = finding;
    if (this.all.length === 0) return isSilencedForDoclint(finding);
    const covering = [...(this.byTarget.get(this.unit) ?? [])];
    for (let current = about; current; current = current.parent) {
      const isOwn = current === declaration || current === about;
      covering.push(...(this.byTarget.get(current) ?? []).filter((it) => it.coversMembers || isOwn));
    }
    const matching = covering.filter(
      (it) => (it.ruleId ?? ruleId) === ruleId && (it.ruleId !== undefined || ruleId !== "unused-suppression"),
    );
    for (const suppression of matching) suppression.isUsed = true;
    return matching.length > 0 || isSilencedForDoclint(finding);
  }

  /** @param hasLooked whether a rule, or every rule if it is undefined, applies to a declaration or to the file */
  unused(
    rules: RuleSet,
    hasLooked: (ruleId: string | undefined, target: Declaration | undefined) => boolean,
  ): Pick<RuleFinding, "at" | "message" | "declaration">[] {
    // The declarators of one field share its annotation.
    const placeOf = ({ at, ruleId }: Suppression) => `${at.start} ${ruleId ?? ""}`;
    const { only, lacksPlugins } = rules.choices;
    const usedPlaces = new Set(this.all.filter((it) => it.isUsed).map(placeOf));
    const found = this.all.flatMap((suppression) => {
      const { at, ruleId, target } = suppression;
      const declaration = target && "kind" in target ? target : undefined;
      const unused = (message: string) => ({ at, message, declaration });
      if (ruleId !== undefined && !rules.known.has(ruleId) && !lacksPlugins)
        return unused(`\`${ruleId}\` is no rule, so this suppresses nothing.${didYouMean(ruleId, rules.known.keys())}`);
      if (!target) return unused("No declaration follows this comment, so it suppresses nothing; move or delete it.");
      const isJudged = ruleId === undefined ? !only && !lacksPlugins : ruleId !== "unused-suppression";
      if (!isJudged || !hasLooked(ruleId, declaration) || usedPlaces.has(placeOf(suppression))) return [];
      return unused(
        `There is no finding ${ruleId === undefined ? "" : `of \`${ruleId}\` `}to suppress here; delete the suppression.`,
      );
    });
    const message = "This is no directive; write `javadoc-check-disable-next` or `javadoc-check-disable-file`.";
    return [...found, ...this.malformed.map((at) => ({ at, message }))];
  }
}
