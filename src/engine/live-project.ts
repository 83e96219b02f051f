import path from "node:path";
import { CONFIG_NAME } from "../config/load.js";
import type { RuleSet } from "../config/rule-set.js";
import type { CommonOptions } from "../config/settings.js";
import { Fixer } from "../fix/fixer.js";
import { Reach } from "../fix/reach.js";
import { Disk, statOf, upwardsFrom } from "../io/disk.js";
import type { Baseline } from "../lint/baseline.js";
import { Ledger } from "../lint/ledger.js";
import { Linter } from "../lint/linter.js";
import type { FileResult, Message, Problem } from "../lint/results.js";
import { Codebase, type Environment } from "../model/docs/codebase.js";
import type { Unit } from "../model/types/unit.js";
import { type RuleOptions, Session } from "./session.js";

export type LiveOptions = CommonOptions & RuleOptions & { baseline?: string; loadsPlugins?: boolean };

/** The findings of some open files, on text that is not saved. It holds for as long as the disk stays as it was. */
export class LiveProject {
  /** By the path under which each was opened, the project's own path. Files that the configuration leaves out are absent. */
  readonly files = new Map<string, string>();
  private readonly environment: Environment;
  private readonly baseline?: Baseline;
  private ledger = new Ledger();
  private codebase: Codebase;
  /** The last text of each file that parsed. Other files go on seeing it while this one is half typed. */
  private texts = new Map<string, string>();
  private readonly refusals = new Map<string, { text: string; result: FileResult }>();

  private constructor(
    private readonly session: Session,
    readonly rules: RuleSet,
    options: LiveOptions,
    opened: readonly string[],
  ) {
    // A plugin may depend on anything.
    this.environment = session.environment(session.notify, rules.choices.plugins.length === 0);
    const { cwd, configFile = [] } = session.settings;
    const configFiles = [...upwardsFrom(cwd)].map((it) => path.join(it, CONFIG_NAME)).concat(configFile);
    for (const file of [...configFiles, session.baselineFile(options.baseline)]) this.environment.disk.stat(file);
    this.baseline = session.openBaseline(options.baseline);
    for (const given of opened) {
      this.environment.disk.exists(given);
      const [file] = statOf(given)?.isFile() ? session.findFiles([given]).files : [];
      if (file !== undefined) this.files.set(given, file);
    }
    this.codebase = new Codebase(session.codebaseOptions([...new Set(this.files.values())]), this.environment);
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
    return [...this.session.notices, ...this.ledger.noticesOf([...this.files.values()])];
  }

  /** Whether anything that it has read is different on the disk now. */
  isStale(): boolean {
    const disk = new Disk();
    const changes = disk.seen.renew(this.environment.disk.seen, (it) => disk.list(it));
    return !changes || changes.edited.length + changes.moved.length > 0;
  }

  edit(file: string, text: string): void {
    if (this.refusals.get(file)?.text === text) return;
    this.refusals.delete(file);
    if (this.texts.get(file) === text) return;
    const texts = new Map(this.texts).set(file, text);
    const codebase = new Codebase(this.codebase.options, this.environment, texts, this.codebase);
    if ("error" in codebase.loader.load(file)) {
      this.refusals.set(file, { text, result: new Linter(codebase, this.rules).result(file) });
      return;
    }
    [this.texts, this.codebase] = [texts, codebase];
    if (this.environment.isTraced) this.ledger.revise([file], codebase);
    else this.ledger = new Ledger();
  }

  private resultsOf(file: string): FileResult[] {
    const refusal = this.refusals.get(file);
    if (!refusal && this.ledger.lacking([file]).length > 0)
      this.ledger.absorb(new Linter(this.codebase, this.rules).findingsOf([file]));
    return refusal ? [refusal.result] : this.ledger.resultsOf([file]);
  }

  /** What the command would report. */
  messagesOf(file: string): Message[] {
    const results = this.resultsOf(file);
    const fresh = this.baseline?.filter(results, () => false).results ?? results;
    return fresh.flatMap((it) => it.messages).filter((it) => !it.fatal || this.rules.forFile(file).has("parse-error"));
  }

  /** Undefined while the file does not parse. */
  unitOf(file: string): Unit | undefined {
    const unit = this.refusals.has(file) ? undefined : this.codebase.open(file);
    return !unit || "error" in unit ? undefined : unit;
  }

  /** A model of its own, so that what a request looks at does not count as what findings depend on. */
  private linterOver(texts: ReadonlyMap<string, string>, rules = this.rules): Linter {
    return new Linter(this.codebase.withOverlay(texts), rules);
  }

  /** @param text to be tried in place of the file's own */
  problemsOf(file: string, text?: string): Problem[] {
    return this.linterOver(text === undefined ? this.texts : new Map(this.texts).set(file, text)).lint(file).problems;
  }

  /** The text after the fixes that pass the checks of `--fix`, or undefined if there are none. */
  fixed(file: string, unsafe: boolean, accepts: (problem: Problem) => boolean): string | undefined {
    if (this.refusals.has(file)) return undefined;
    const linter = this.linterOver(this.texts, this.rules.withOthers());
    const { only } = this.rules.choices;
    const options = { files: new Set([file]), unsafe, errorsOnly: false, only, accepts, mayRewrite: () => true };
    return new Fixer(linter, this.texts, new Reach(() => linter.codebase), options).run([file]).texts.get(file);
  }

  /** Like `fixed` with all safe fixes, but it leaves alone what the baseline hides. */
  allFixed(file: string): string | undefined {
    const shown = new Set(this.messagesOf(file));
    if (![...shown].some((it) => it.fix)) return undefined;
    const hidden = this.resultsOf(file).flatMap((it) => it.messages.filter((message) => !shown.has(message)));
    const isHidden = ({ ruleId, declaration }: Problem) =>
      hidden.some((it) => it.ruleId === ruleId && it.declaration === declaration?.id);
    return this.fixed(file, false, (it) => !isHidden(it));
  }
}
