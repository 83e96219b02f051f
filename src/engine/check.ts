import { compareText } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import { Changes } from "../changes/since.js";
import type { FoundFiles } from "../config/find-files.js";
import type { RuleSet } from "../config/rule-set.js";
import type { RuleSettings } from "../config/schema.js";
import type { CommonOptions } from "../config/settings.js";
import { findingKey } from "../fix/candidate.js";
import { Rewriter } from "../fix/rewrite.js";
import type { GitChanges } from "../io/git-changes.js";
import type { InterruptListener } from "../io/signals.js";
import type { Baseline, WasChecked } from "../lint/baseline.js";
import type { FileDetails } from "../lint/file-details.js";
import { type Progress, refusal } from "../lint/linter.js";
import {
  type CheckedFile,
  type Counts,
  countsOf,
  type FileResult,
  hasEffect,
  type Message,
  messageOf,
  resultOf,
  type RuleFinding,
} from "../lint/results.js";
import type { Effect, Rule } from "../rule/rule.js";
import { type Role, ROLES } from "../sourcepath/roles.js";
import { SourceText } from "../text/source-text.js";
import { Checker } from "./checker.js";
import { Session } from "./session.js";
import { type Verdict, verdictOf } from "./verdict.js";

export interface CheckOptions extends CommonOptions {
  /** Files, folders and globs. The default is the working folder. */
  paths?: readonly string[];
  /** Wins over the configuration, as `--rule` does. */
  rules?: RuleSettings;
  only?: readonly string[];
  /** Reports and fixes only the findings with these effects. It wins over the configuration. */
  effects?: readonly Effect[];
  fix?: boolean;
  fixUnsafe?: boolean;
  /** Returns the fixes as a patch, and writes nothing. */
  diff?: boolean;
  /** Leaves warnings unfixed. */
  fixErrorsOnly?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  since?: string;
  /** Checks what is staged, as git's index has it. Fixes go to the working tree. */
  staged?: boolean;
  /** Counts where published declarations get their text, for `details` and the `html` format. */
  coverage?: boolean;
  /** The default depends on the number of files and cores. */
  threads?: number;
  onProgress?: Progress;
  /** Is told how much was written if Ctrl-C or another signal stops the writing, just before the signal takes effect. */
  onInterrupt?: InterruptListener;
}

export interface CheckResult extends Counts {
  /** One for each file, sorted by path. */
  results: FileResult[];
  /** Every known rule, those of plugins too. */
  rules: Rule[];
  /** What the user should know besides the findings, such as a supertype's file that does not parse. */
  notices: string[];
  /** The repository's root, else the project's. */
  root: string;
  /** The files of each role. Data files have no findings, and generated files only those that fail javadoc. */
  roles?: Record<Role, string[]>;
  /** By path, each file's module and package, and what was assumed of it. */
  details?: Record<string, FileDetails>;
  verdict?: Verdict;
  /** The modules that the build facts ask to have checked. */
  reportedModules?: string[];
  /** The effects that were asked for, if not all. */
  effects?: readonly Effect[];
  fixed?: { findings: number; files: string[] };
  patch?: Buffer;
  /** `unchecked` counts the files whose `parse-error` it accepts. */
  baseline?: { file: string; accepted: number; stale: number; updated: boolean; unchecked?: number };
}

function filesByRole(files: CheckedFile[]): Record<Role, string[]> {
  const of = (role: Role) => files.filter((it) => it.role === role).map((it) => it.filePath);
  return Object.fromEntries(ROLES.map((role) => [role, of(role)])) as Record<Role, string[]>;
}

type Fixes = Pick<CheckResult, "fixed" | "patch"> & { withheld: ReadonlySet<string> };

const NO_FIXES: Fixes = { withheld: new Set() };

/** A run on so few files is a hook on changed files, for which storing the findings would only cost time. */
const FEW_FILES = 20;

/** One call of `check`: it chooses the files, has the checker check and fix them, and applies the baseline. */
class Run {
  private readonly found: FoundFiles;
  private readonly baseline?: Baseline;
  private readonly files: string[];
  private readonly staged?: GitChanges;
  private readonly changes?: Changes;
  private readonly isFixing: boolean;
  private readonly checker: Checker;
  private readonly effects?: readonly Effect[];

  constructor(
    private readonly options: CheckOptions,
    private readonly session: Session,
    private readonly rules: RuleSet,
  ) {
    const { since, fix, fixUnsafe, diff, threads, onProgress } = options;
    this.effects = options.effects ?? session.settings.config.effects;
    this.staged = options.staged ? session.readIndex() : undefined;
    this.found = session.findFiles(options.paths ?? []);
    this.baseline = session.openBaseline(options.baseline, options.updateBaseline);
    const { files } = this.found;
    const isOn = (ruleId: string) => files.some((file) => rules.forFile(file).has(ruleId));
    const revisions = this.staged
      ? session.revisionsOf(this.staged, files)
      : since === undefined
        ? undefined
        : session.revisions("--since", since, files);
    this.changes = revisions && new Changes(revisions, isOn);
    this.files = files.filter((file) => this.changes?.files.has(file) ?? true);
    this.isFixing = fix === true || fixUnsafe === true || diff === true;
    this.checker = new Checker(session, session.codebaseOptions(this.files), rules, {
      threads,
      onProgress,
      usesStoredFindings: session.usesCache && (files.length > FEW_FILES || session.namesFolder),
      expectsEdits: this.isFixing && !diff,
      comparison: this.changes,
    });
  }

  async complete(): Promise<Omit<CheckResult, keyof Counts | "rules" | "notices" | "root">> {
    const { baseline, checker } = this;
    const { updateBaseline = false } = this.options;
    let checked = await checker.results();
    const { withheld, ...fixes } = this.isFixing ? await this.fix(checked) : NO_FIXES;
    if (fixes.fixed?.files.length) {
      checker.noteRewritten(fixes.fixed.files);
      checked = await checker.results();
    }
    const files = {
      verdict: verdictOf(
        checked,
        this.changes && `--${this.staged ? "staged" : "since"} leaves out the files that have not changed`,
      ),
      ...(this.effects && { effects: this.effects }),
      roles: filesByRole(checked),
      details: Object.fromEntries(checked.map((it) => [it.filePath, it.details])),
    };
    const all = [...this.withoutFixes(checked, withheld), ...this.unreadableFolders()];
    await this.rules.guard.settle();
    const results = this.withoutSilencedRefusals(all).sort((a, b) => compareText(a.filePath, b.filePath));
    if (!baseline) return { results: this.withWantedEffects(results), ...files, ...fixes };
    const wasChecked = this.whatWasChecked(all);
    if (updateBaseline) await baseline.update(results, wasChecked, this.options.onInterrupt);
    const { results: fresh, ...counts } = baseline.filter(results, wasChecked);
    return {
      results: this.withWantedEffects(fresh),
      ...files,
      ...fixes,
      baseline: { file: baseline.file, ...counts, updated: updateBaseline },
    };
  }

  /** It comes after the baseline, which must keep the entries of the other effects. */
  private withWantedEffects(results: FileResult[]): FileResult[] {
    if (!this.effects) return results;
    return results.map(({ filePath, messages }) =>
      resultOf(
        filePath,
        messages.filter((it) => hasEffect(this.effects, it)),
      ),
    );
  }

  private unreadableFolders(): FileResult[] {
    return this.found.unreadableFolders.map(([folder, reason]) =>
      resultOf(folder, [
        messageOf(refusal(this.rules, folder, `Cannot read this folder: ${reason}.`), new SourceText("")),
      ]),
    );
  }

  /** With `parse-error` off, an unchecked file is no finding, but it is not passed over in silence. */
  private withoutSilencedRefusals(results: FileResult[]): FileResult[] {
    return results.map((result) => {
      const { filePath, messages, fatalErrorCount } = result;
      if (fatalErrorCount === 0 || this.rules.forFile(filePath).has("parse-error")) return result;
      this.session.notify(`${filePath} goes unchecked, and \`parse-error\` is off. ${messages[0]?.message ?? ""}`);
      return resultOf(filePath, []);
    });
  }

  private async fix(checked: CheckedFile[]): Promise<Fixes> {
    const { fixUnsafe: unsafe = false, fixErrorsOnly: errorsOnly = false, diff } = this.options;
    const hasFix = (it: Message) =>
      (it.fix ?? (unsafe ? it.suggestions : undefined)) &&
      (!errorsOnly || it.severity === 2) &&
      hasEffect(this.effects, it);
    const fixable = checked.filter((it) => it.messages.some(hasFix)).map((it) => it.filePath);
    const rewriter = new Rewriter(
      (file) => this.checker.codebase.encodingOf(file)?.value,
      [this.session.settings.project.projectRoot, ...this.found.named],
      this.session.notify,
    );
    for (const file of fixable.filter((it) => this.staged?.notCheckedOut.has(it)))
      rewriter.exclude(file, "it has edits that are not staged");
    const mayRewrite = (file: string, text: string) => rewriter.admit(file, text);
    const accepts = (finding: RuleFinding) => hasEffect(this.effects, finding);
    const options = { files: new Set(this.files), unsafe, errorsOnly, mayRewrite, accepts };
    const { texts, applied, withheld } = this.checker.fix(fixable, options);
    await this.rules.guard.settle();
    const changed = [...texts].sort(([a], [b]) => compareText(a, b));
    if (withheld.size > 0)
      this.session.notify(
        `Held back ${count(withheld.size, "fix", "fixes")} that would change a page or the code, bring a new finding, or not help.`,
      );
    if (diff)
      return {
        withheld,
        patch: Buffer.concat(changed.map(([file, text]) => rewriter.patch(file, text, this.session.settings.cwd))),
      };
    const files = await rewriter.writeAll(changed, this.options.onInterrupt);
    return { withheld, fixed: { files, findings: files.reduce((sum, file) => sum + (applied.get(file) ?? 0), 0) } };
  }

  /** A fix that was held back must not be offered again. */
  private withoutFixes(results: FileResult[], withheld: ReadonlySet<string>): FileResult[] {
    return results.map(({ filePath, messages }) =>
      resultOf(
        filePath,
        messages.map((it) =>
          withheld.has(findingKey(filePath, it.ruleId, it.declaration)) ? { ...it, fix: undefined } : it,
        ),
      ),
    );
  }

  private whatWasChecked(results: FileResult[]): WasChecked {
    const { changes, rules } = this;
    const checked = new Set(
      results
        .filter((it) => it.fatalErrorCount === 0 && (changes?.changed.has(it.filePath) ?? true))
        .map((it) => it.filePath),
    );
    return (file, ruleId) =>
      checked.has(file) &&
      (rules.forFile(file).has(ruleId) || rules.dormantRules(file).some((it) => it.rule.name === ruleId)) &&
      (changes !== undefined || !rules.known.get(ruleId)?.rule.needsRevision);
  }
}

/**
 * Checks Java sources, as the command does.
 *
 * @throws UsageError if an option, the configuration or a path is wrong
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  if (options.diff && options.updateBaseline)
    throw new UsageError("--diff writes nothing, so it does not go with --update-baseline.");
  if (options.staged && options.since !== undefined)
    throw new UsageError("--staged compares with HEAD, so it does not go with --since.");
  const session = new Session(options);
  const { gitRoot, project } = session.settings;
  const rules = await session.loadRuleSet(options);
  const outcome = await new Run(options, session, rules).complete();
  session.saveParsed();
  return {
    ...outcome,
    ...countsOf(outcome.results.flatMap((result) => result.messages)),
    rules: [...rules.known.values()].map((known) => known.rule),
    notices: [...session.notices].sort(compareText),
    root: gitRoot ?? project.projectRoot,
    ...(project.buildFacts && {
      reportedModules: project.buildFacts.modules.filter((it) => it.check !== false).map((it) => it.name),
    }),
  };
}
