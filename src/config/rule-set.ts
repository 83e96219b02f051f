import { didYouMean } from "../base/closest.js";
import { memo } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { globMatcher } from "../io/globs.js";
import { defaultLevel, type Level, LEVELS, type OptionValue } from "../rule/rule.js";
import { PluginGuard } from "./plugin-guard.js";
import type { KnownRule } from "./plugins.js";
import type { Config, RuleSettings } from "./schema.js";
import { isObject, validateProperties } from "./validate.js";

/** All that decides which rules run on a file, as plain data. */
export interface RuleChoices extends Pick<Config, "rules" | "overrides"> {
  configFile?: string;
  /** What the globs of overrides are relative to. */
  folder: string;
  plugins: string[];
  /** Whether plugins are left out, so that an unknown name may be that of their rules. */
  lacksPlugins?: boolean;
  /** From the command line. These win over the configuration. */
  forced: RuleSettings;
  only?: string[];
  /** Runs the other rules as well, though `only` still turns on those that it names. */
  runsOthers?: boolean;
  /** Also counts where published declarations get their text. */
  withCoverage?: boolean;
}

export interface ActiveRule extends KnownRule {
  severity: 1 | 2;
  /** Whether the configuration or a flag names its level. */
  isLevelSet: boolean;
  options: Record<string, OptionValue>;
}

export function requireRule(known: ReadonlyMap<string, KnownRule>, name: string, where: string): KnownRule {
  const found = known.get(name);
  if (found) return found;
  throw new UsageError(
    `${where}: \`${name}\` is an unknown rule.${didYouMean(name, known.keys()) || " `javadoc-check rules` lists them."}`,
  );
}

const defaultOptions = ({ rule }: KnownRule) =>
  Object.fromEntries(Object.entries(rule.options ?? {}).map(([key, schema]) => [key, schema.default]));

/** The rules that run on each file, with their levels and options. */
export class RuleSet {
  private readonly overrides: { matches: (file: string) => boolean; rules: RuleSettings }[];
  private readonly combinations = new Map<string, Map<string, ActiveRule>>();

  /** @throws UsageError */
  constructor(
    readonly known: ReadonlyMap<string, KnownRule>,
    readonly choices: RuleChoices,
    readonly guard = new PluginGuard(),
  ) {
    const { rules = {}, overrides = [], configFile = "configuration", folder, forced, only = [] } = choices;
    for (const settings of [rules, ...overrides.map((it) => it.rules)]) this.validate(settings, configFile);
    this.validate(forced, "--rule");
    for (const name of only) requireRule(known, name, "--only");
    this.overrides = overrides.map((it) => ({ matches: globMatcher([it.files].flat(), folder), rules: it.rules }));
  }

  /** A fix is judged by all rules, also if only some are asked for. */
  withOthers(): RuleSet {
    return this.choices.only ? new RuleSet(this.known, { ...this.choices, runsOthers: true }, this.guard) : this;
  }

  private validate(settings: RuleSettings, where: string): void {
    for (const [name, setting] of Object.entries(settings)) {
      if (this.choices.lacksPlugins && !this.known.has(name)) continue;
      const { rule } = requireRule(this.known, name, where);
      const [level, options, ...extra] = [setting].flat() as unknown[];
      if (!LEVELS.includes(level as Level)) {
        throw new UsageError(
          `${where}: the level of \`${name}\` must be off, warn or error, not ${JSON.stringify(level ?? "")}.`,
        );
      }
      if (options === undefined) continue;
      if (!isObject(options) || extra.length > 0)
        throw new UsageError(`${where}: write \`${name}\` as a level, or as [level, { options }].`);
      validateProperties(options, rule.options ?? {}, `${where}, rule \`${name}\``, "option");
    }
  }

  /**
   * @param isTest caps the rules at warnings, as far as no override or flag says otherwise
   * @param mayHavePages false turns the page rules off, unless an override names them
   */
  forFile(file: string, isTest = false, mayHavePages = !isTest): ReadonlyMap<string, ActiveRule> {
    const applies = this.overrides.map((it) => it.matches(file));
    return memo(this.combinations, [isTest, mayHavePages, ...applies].join(), () =>
      this.combine(
        this.overrides.filter((_, index) => applies[index]).map((it) => it.rules),
        isTest,
        mayHavePages,
      ),
    );
  }

  /** The rules that are off only by default, and on whose findings javadoc may fail. */
  dormantRules(file: string): ActiveRule[] {
    const { rules = {}, forced, only, runsOthers } = this.choices;
    const layers = [rules, forced, ...this.overrides.filter((it) => it.matches(file)).map((it) => it.rules)];
    return [...this.known]
      .filter(([name, { rule }]) => rule.failsJavadoc && !this.forFile(file).has(name) && (!only || runsOthers))
      .filter(([name]) => !layers.some((layer) => Object.hasOwn(layer, name)))
      .map(([, known]) => ({ ...known, options: defaultOptions(known), isLevelSet: false, severity: 1 }));
  }

  private combine(overrides: RuleSettings[], isTest: boolean, mayHavePages: boolean): Map<string, ActiveRule> {
    const { rules = {}, forced, only, runsOthers } = this.choices;
    const active = new Map<string, ActiveRule>();
    for (const [name, known] of this.known) {
      if (only && !runsOthers && !only.includes(name) && name !== "parse-error") continue;
      let level = defaultLevel(known.rule);
      const options = defaultOptions(known);
      for (const layer of [rules, ...overrides, forced]) {
        const setting = Object.hasOwn(layer, name) ? layer[name] : undefined;
        if (setting !== undefined) level = typeof setting === "string" ? setting : setting[0];
        if (Array.isArray(setting)) Object.assign(options, setting[1]);
        // Asking for a rule by name turns it on, though not in files that an override exempts.
        if (layer === rules && level === "off" && only?.includes(name)) level = "warn";
      }
      const isOverridden = overrides.some((layer) => Object.hasOwn(layer, name));
      if (!mayHavePages && known.rule.needsPage && !isOverridden) continue;
      if (isTest && level === "error" && !isOverridden && !Object.hasOwn(forced, name) && name !== "parse-error")
        level = "warn";
      const isLevelSet = [rules, ...overrides, forced].some((layer) => Object.hasOwn(layer, name));
      if (level !== "off") active.set(name, { ...known, options, isLevelSet, severity: level === "error" ? 2 : 1 });
    }
    return active;
  }
}
