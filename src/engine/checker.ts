import type { RuleSet } from "../config/rule-set.js";
import { Ledger } from "../lint/ledger.js";
import { Linter, type Progress } from "../lint/linter.js";
import type { CheckedFile } from "../lint/results.js";
import { Codebase, type Environment } from "../model/docs/codebase.js";
import { BATCH_SIZE, batchesOf, type Job } from "./job.js";
import { ResultCache } from "./result-cache.js";
import type { Session } from "./session.js";
import { lintInThreads, usefulThreads } from "./threads.js";

/** Whoever names so few files has just changed them, and would only wait for their findings to be stored. */
const FEW_FILES = 20;

export interface CheckerOptions {
  threads?: number;
  onProgress?: Progress;
  /** Whether `revise` will be called. */
  expectsEdits?: boolean;
}

/** Checks files as they are on disk, and only those whose findings are not known: from an earlier run or an earlier call. */
export class Checker {
  private readonly job: Job;
  private readonly isTraced: boolean;
  private cache?: ResultCache;
  private ledger = new Ledger();
  /** Those that belong to no one file. */
  private readonly notices = new Set<string>();
  private environment: Environment;
  /** The model of the disk as it is now, while that is small enough to keep. */
  private model?: () => Codebase;
  private isUnsaved = false;

  constructor(
    private readonly session: Session,
    private readonly files: string[],
    private readonly rules: RuleSet,
    private readonly options: CheckerOptions = {},
  ) {
    this.job = { project: session.codebaseOptions(files), choices: rules.choices };
    // A plugin may depend on anything.
    const isTraceable = rules.choices.plugins.length === 0;
    const isHookRun = files.length <= FEW_FILES && !session.namesFolder;
    this.cache = session.usesCache && isTraceable && !isHookRun ? new ResultCache(this.job) : undefined;
    this.isTraced = isTraceable && (this.cache !== undefined || options.expectsEdits === true);
    this.environment = this.freshEnvironment();
    const restored = this.cache?.restore(this.environment);
    if (restored) {
      ({ ledger: this.ledger, codebase: this.model, isRevised: this.isUnsaved } = restored);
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

  /** A model that has read what the last check did, or a new one. */
  get codebase(): Codebase {
    return this.model?.() ?? new Codebase(this.job.project, this.environment);
  }

  async results(): Promise<CheckedFile[]> {
    const { files, ledger, notices, session } = this;
    const lacking = ledger.lacking(files);
    if (lacking.length > 0) await this.check(lacking);
    if (lacking.length > 0 || this.isUnsaved) this.cache?.save(ledger, notices, this.environment);
    this.isUnsaved = false;
    ledger.noticesOf(files).forEach(session.notify);
    return ledger.resultsOf(files);
  }

  private async check(files: string[]): Promise<void> {
    const { job, ledger, environment, isTraced } = this;
    const { threads = usefulThreads(files.length), onProgress } = this.options;
    let done = 0;
    onProgress?.(0, files.length);
    const advance = (amount = 1) => onProgress?.((done += amount), files.length);
    const threadCount = Math.min(files.length, threads);
    if (threadCount > 1) {
      const task = { job, usesCache: this.session.usesCache, isTraced };
      for (const findings of await lintInThreads(task, files, threadCount, environment, advance))
        ledger.absorb(findings);
      return;
    }
    for (const batch of batchesOf(files)) {
      const { codebase } = this;
      this.model = files.length <= BATCH_SIZE ? () => codebase : undefined;
      ledger.absorb(new Linter(codebase, this.rules).findingsOf(batch, advance));
    }
  }

  /** Takes note that these files have been rewritten, each in the package that it had. */
  revise(files: readonly string[]): void {
    if (files.length === 0) return;
    // What was stored stays true of the files as they were, and the next run starts from there.
    this.cache = undefined;
    const earlier = this.model?.();
    const codebase = earlier ? earlier.afterEdits(files) : this.codebase;
    this.model = () => codebase;
    if (this.isTraced) this.ledger.revise(files, codebase);
    else this.ledger = new Ledger();
  }
}
