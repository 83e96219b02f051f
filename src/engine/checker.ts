import { checkBatch, KnownFindings } from "../cache/known-findings.js";
import { type Job, ResultCache } from "../cache/result-cache.js";
import type { RuleSet } from "../config/rule-set.js";
import { fixInBatches } from "../fix/batches.js";
import type { FixOptions, FixOutcome } from "../fix/fixer.js";
import type { Disk } from "../io/disk.js";
import type { Comparison } from "../lint/file-check.js";
import { Linter, type Progress } from "../lint/linter.js";
import type { CheckedFile } from "../lint/results.js";
import { Codebase, type CodebaseOptions, type Environment } from "../model/docs/codebase.js";
import { BATCH_SIZE, batchesOf } from "./batches.js";
import type { Session } from "./session.js";
import { lintInThreads, usefulThreads } from "./threads.js";

export interface CheckerOptions {
  threads?: number;
  onProgress?: Progress;
  /** Whether findings are taken from the cache, and stored there. */
  usesStoredFindings?: boolean;
  /** Whether files will be checked again after an edit. */
  expectsEdits?: boolean;
  /** The revision of `--since`. */
  comparison?: Comparison;
}

/**
 * Checks and fixes the files of one project, for the command, the library and the language server. It checks only the
 * files whose findings it does not know from an earlier run or an earlier call.
 */
export class Checker {
  private readonly job: Job;
  private readonly isTraced: boolean;
  private cache?: ResultCache;
  private known = new KnownFindings();
  /** Those that belong to no one file. */
  private readonly notices = new Set<string>();
  private environment: Environment;
  /** The model that the last check used, unless it is too large to keep. */
  private model?: () => Codebase;
  private isUnsaved = false;

  constructor(
    private readonly session: Session,
    project: CodebaseOptions,
    private readonly rules: RuleSet,
    private readonly options: CheckerOptions = {},
  ) {
    this.job = { project, choices: rules.choices };
    // A plugin may depend on anything, and nothing records what is read of an earlier revision.
    const isTraceable = rules.choices.plugins.length === 0 && !options.comparison;
    this.cache = isTraceable && options.usesStoredFindings ? new ResultCache(this.job) : undefined;
    this.isTraced = isTraceable && (this.cache !== undefined || options.expectsEdits === true);
    this.environment = this.freshEnvironment();
    const restored = this.cache?.restore(this.environment);
    if (restored) {
      ({ known: this.known, codebase: this.model, isRevised: this.isUnsaved } = restored);
      restored.notices.forEach(this.environment.notify);
    } else if (this.cache) {
      this.notices.clear();
      this.environment = this.freshEnvironment();
    }
  }

  private freshEnvironment(): Environment {
    return this.session.environment((notice) => {
      this.notices.add(notice);
      this.session.notify(notice);
    }, this.isTraced);
  }

  /** It has recorded every path that the checks so far have looked at. */
  get disk(): Disk {
    return this.environment.disk;
  }

  /** The model that the last check used, or a new one. */
  private modelForBatch(): Codebase {
    return this.model?.() ?? new Codebase(this.job.project, this.environment);
  }

  get codebase(): Codebase {
    const codebase = this.modelForBatch();
    this.model = () => codebase;
    return codebase;
  }

  /** The results of all files. */
  async results(): Promise<CheckedFile[]> {
    const { files } = this.job.project;
    const lacking = this.known.lacking(files);
    if (lacking.length > 0) await this.checkMany(lacking);
    if (lacking.length > 0 || this.isUnsaved) this.cache?.save(this.known, this.notices, this.environment);
    this.isUnsaved = false;
    return this.resultsOf(files);
  }

  /** The results of some files, without threads and without storing them. */
  resultsOf(files: readonly string[]): CheckedFile[] {
    this.checkHere(this.known.lacking(files));
    this.known.noticesOf(files).forEach(this.session.notify);
    return this.known.resultsOf(files);
  }

  private async checkMany(files: string[]): Promise<void> {
    const { job, environment, isTraced } = this;
    const { threads = usefulThreads(files.length), onProgress, comparison } = this.options;
    let done = 0;
    onProgress?.(0, files.length);
    const advance = (amount = 1) => onProgress?.((done += amount), files.length);
    const threadCount = comparison ? 1 : Math.min(files.length, threads);
    if (threadCount <= 1) return this.checkHere(files, advance);
    const task = { job, usesCache: this.session.usesCache, isTraced };
    for (const batch of await lintInThreads(task, files, threadCount, environment, advance)) this.known.add(batch);
  }

  private checkHere(files: string[], onFile?: () => void): void {
    for (const batch of batchesOf(files)) {
      const codebase = this.modelForBatch();
      this.model = files.length <= BATCH_SIZE ? () => codebase : undefined;
      this.known.add(checkBatch(new Linter(codebase, this.rules, this.options.comparison), batch, onFile));
    }
  }

  /** The rules over a model in which some files have other text. What they read there does not count for the cache. */
  linterOver(texts: ReadonlyMap<string, string>, rules = this.rules): Linter {
    return new Linter(this.codebase.withOverlay(texts), rules, this.options.comparison);
  }

  /**
   * Works out the fixed text of files. It writes nothing.
   *
   * @param fixable the files that are known to have a fix
   */
  fix(fixable: readonly string[], options: Omit<FixOptions, "only">): FixOutcome {
    const rules = this.rules.withOthers();
    return fixInBatches(fixable, (texts) => this.linterOver(texts, rules), { ...options, only: rules.choices.only });
  }

  /** Takes note that these files have been rewritten on the disk, each in the package that it had. */
  noteRewritten(files: readonly string[]): void {
    this.revise(files, this.codebase.afterEdits(files));
  }

  /**
   * Checks a file with this text from now on, in place of what is on the disk.
   *
   * @returns false, and keeps the text that it had, if this one does not parse
   */
  setText(file: string, text: string): boolean {
    const codebase = this.codebase.withOverlay(new Map([[file, text]]), this.isTraced);
    if ("error" in codebase.loader.load(file)) return false;
    this.revise([file], codebase);
    return true;
  }

  private revise(files: readonly string[], codebase: Codebase): void {
    // What was stored stays true of the files as they were, and the next run starts from there.
    this.cache = undefined;
    this.model = () => codebase;
    if (this.isTraced) this.known.revise(files, codebase);
    else this.known = new KnownFindings();
  }
}
