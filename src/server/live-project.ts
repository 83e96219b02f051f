import path from "node:path";
import { CONFIG_NAME } from "../config/load.js";
import type { RuleSet } from "../config/rule-set.js";
import type { CommonOptions } from "../config/settings.js";
import { Checker } from "../engine/checker.js";
import { type RuleOptions, Session } from "../engine/session.js";
import { Disk, statOf, upwardsFrom } from "../io/disk.js";
import type { Baseline } from "../lint/baseline.js";
import { type FileResult, hasEffect, type Message, type RuleFinding } from "../lint/results.js";
import type { Unit } from "../model/types/unit.js";
import type { Effect } from "../rule/rule.js";

export type LiveOptions = CommonOptions &
  RuleOptions & { effects?: readonly Effect[]; baseline?: string; loadsPlugins?: boolean };

/** The findings of some open files, on text that is not saved. It holds for as long as the disk stays as it was. */
export class LiveProject {
  /** By the path under which each was opened, the project's own path. Files that the configuration leaves out are absent. */
  readonly files = new Map<string, string>();
  private readonly checker: Checker;
  private readonly baseline?: Baseline;
  /** The last text of each file that parsed. Other files go on seeing it while this one is half typed. */
  private readonly texts = new Map<string, string>();
  private readonly refusals = new Map<string, { text: string; result: FileResult }>();

  private constructor(
    private readonly session: Session,
    readonly rules: RuleSet,
    private readonly options: LiveOptions,
    opened: readonly string[],
  ) {
    this.baseline = session.openBaseline(options.baseline);
    for (const given of opened) {
      const [file] = statOf(given)?.isFile() ? session.findFiles([given]).files : [];
      if (file !== undefined) this.files.set(given, file);
    }
    const project = session.codebaseOptions([...new Set(this.files.values())]);
    this.checker = new Checker(session, project, rules, { expectsEdits: true });
    // Looking at these makes `isStale` notice when they change, come or go.
    const { cwd, configFile = [] } = session.settings;
    const configFiles = [...upwardsFrom(cwd)].map((it) => path.join(it, CONFIG_NAME)).concat(configFile);
    for (const file of [...configFiles, session.baselineFile(options.baseline)]) this.checker.disk.stat(file);
    for (const given of opened) this.checker.disk.exists(given);
  }

  /**
   * @param earlier hands on the last good text of files that are half typed
   * @throws UsageError if an option, the configuration or the baseline is wrong
   */
  static async open(options: LiveOptions, opened: readonly string[], earlier?: LiveProject): Promise<LiveProject> {
    const session = new Session(options);
    const rules = await session.loadRuleSet({ ...options, plugins: options.loadsPlugins ?? options.plugins });
    const project = new LiveProject(session, rules, options, opened);
    for (const file of project.files.values()) {
      const text = earlier?.refusals.has(file) ? earlier.texts.get(file) : undefined;
      if (text !== undefined) project.edit(file, text);
    }
    return project;
  }

  get notices(): string[] {
    return [...this.session.notices];
  }

  /** Whether anything that it has read is different on the disk now. */
  isStale(): boolean {
    const disk = new Disk();
    const changes = disk.seen.renew(
      this.checker.disk.seen,
      (it) => disk.list(it),
      () => false,
    );
    return !changes || changes.edited.length + changes.moved.length > 0;
  }

  edit(file: string, text: string): void {
    if (this.refusals.get(file)?.text === text) return;
    this.refusals.delete(file);
    if (this.texts.get(file) === text) return;
    if (this.checker.setText(file, text)) this.texts.set(file, text);
    else this.refusals.set(file, { text, result: this.checker.linterOver(new Map([[file, text]])).result(file) });
  }

  private resultsOf(file: string): FileResult[] {
    const refusal = this.refusals.get(file);
    return refusal ? [refusal.result] : this.checker.resultsOf([file]);
  }

  /** What the command would report. */
  messagesOf(file: string): Message[] {
    const results = this.resultsOf(file);
    const fresh = this.baseline?.filter(results, () => false).results ?? results;
    const effects = this.options.effects ?? this.session.settings.config.effects;
    return fresh
      .flatMap((it) => it.messages)
      .filter((it) => hasEffect(effects, it))
      .filter((it) => !it.fatal || this.rules.forFile(file).has("parse-error"));
  }

  /** Undefined while the file does not parse. */
  unitOf(file: string): Unit | undefined {
    const unit = this.refusals.has(file) ? undefined : this.checker.codebase.open(file);
    return !unit || "error" in unit ? undefined : unit;
  }

  /** @param text to be tried in place of the file's own */
  findingsOf(file: string, text?: string): RuleFinding[] {
    return this.checker.linterOver(new Map(text === undefined ? [] : [[file, text]])).lint(file).findings;
  }

  /** The text after the fixes that pass the checks of `--fix`, or undefined if there are none. */
  fixed(file: string, unsafe: boolean, accepts: (finding: RuleFinding) => boolean): string | undefined {
    if (this.refusals.has(file)) return undefined;
    const options = { files: new Set([file]), unsafe, errorsOnly: false, accepts, mayRewrite: () => true };
    return this.checker.fix([file], options).texts.get(file);
  }

  /** Like `fixed` with all safe fixes, but it leaves alone what the baseline hides. */
  allFixed(file: string): string | undefined {
    const shown = new Set(this.messagesOf(file));
    if (![...shown].some((it) => it.fix)) return undefined;
    const hidden = this.resultsOf(file).flatMap((it) => it.messages.filter((message) => !shown.has(message)));
    const isHidden = ({ ruleId, declaration }: RuleFinding) =>
      hidden.some((it) => it.ruleId === ruleId && it.declaration === declaration?.id);
    return this.fixed(file, false, (it) => !isHidden(it));
  }
}
