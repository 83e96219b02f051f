import path from "node:path";
import { readChanges, Revisions } from "../changes/revisions.js";
import { findFiles, type FoundFiles } from "../config/find-files.js";
import { loadRules } from "../config/plugins.js";
import { RuleSet } from "../config/rule-set.js";
import type { RuleSettings } from "../config/schema.js";
import { type CommonOptions, resolveSettings, type Settings } from "../config/settings.js";
import { Disk, isAbsent } from "../io/disk.js";
import { isCheckable } from "../io/folders.js";
import { type GitChanges, STAGED } from "../io/git-changes.js";
import { type FileContents, OverlayDisk } from "../io/overlay-disk.js";
import { Baseline, DEFAULT_BASELINE } from "../lint/baseline.js";
import { type Environment, Codebase, type CodebaseOptions } from "../model/docs/codebase.js";
import { OutlineCache } from "../cache/outline-cache.js";
import { PomCache } from "../cache/pom-cache.js";
import { SummaryCache } from "../cache/summary-cache.js";

export interface RuleOptions {
  plugins?: boolean;
  rules?: RuleSettings;
  only?: readonly string[];
  coverage?: boolean;
}

/** The settings, caches and notices of one call of `check` or `explain`. */
export class Session {
  readonly settings: Settings;
  readonly usesCache: boolean;
  private readonly outlines: OutlineCache;
  private readonly poms: PomCache;
  private indexContents?: FileContents;
  private summaries?: SummaryCache;
  readonly notices = new Set<string>();
  /** The folders that the latest search for files was given. */
  private anchors: string[] = [];
  readonly notify = (notice: string): void => void this.notices.add(notice);

  constructor(options: CommonOptions) {
    this.settings = resolveSettings(options);
    this.settings.notices.forEach(this.notify);
    this.usesCache = options.cache ?? true;
    this.outlines = new OutlineCache(this.usesCache);
    this.poms = new PomCache(this.usesCache, this.settings.project.projectRoot);
  }

  saveParsed(): void {
    this.outlines.save();
    this.poms.save();
    this.summaries?.save();
  }

  /** @throws UsageError */
  async loadRuleSet(options: RuleOptions): Promise<RuleSet> {
    const { config, configFile, configFolder: folder } = this.settings;
    const lacksPlugins = options.plugins === false && (config.plugins ?? []).length > 0;
    const plugins = lacksPlugins ? [] : (config.plugins ?? []);
    if (lacksPlugins) this.notify("The configuration's plugins are not loaded, so their rules do not run.");
    return new RuleSet(await loadRules(plugins, folder), {
      configFile,
      folder,
      plugins,
      lacksPlugins,
      rules: config.rules,
      overrides: config.overrides,
      forced: options.rules ?? {},
      withCoverage: options.coverage,
      only: options.only && [...options.only],
    });
  }

  baselineFile(flag: string | undefined): string {
    const { cwd, config, configFolder, project } = this.settings;
    if (flag !== undefined) return path.resolve(cwd, flag);
    return config.baseline === undefined
      ? path.join(project.projectRoot, DEFAULT_BASELINE)
      : path.resolve(configFolder, config.baseline);
  }

  /** @throws UsageError */
  openBaseline(flag: string | undefined, willUpdate = false): Baseline | undefined {
    const file = this.baselineFile(flag);
    const isNamed = (flag ?? this.settings.config.baseline) !== undefined;
    return isNamed || willUpdate || !isAbsent(file) ? new Baseline(file, !willUpdate) : undefined;
  }

  findFiles(paths: readonly string[]): FoundFiles {
    const found = findFiles(paths, this.settings, this.notify, this.newDisk());
    this.anchors = found.named.filter((it) => !isCheckable(it));
    return found;
  }

  get namesFolder(): boolean {
    return this.anchors.length > 0;
  }

  codebaseOptions(files: readonly string[]): CodebaseOptions {
    return { ...this.settings.project, files, anchors: [this.settings.cwd, ...this.anchors] };
  }

  codebase(files: readonly string[]): Codebase {
    return new Codebase(this.codebaseOptions(files), this.environment());
  }

  /** @throws UsageError */
  revisions(flag: string, revision: string, files: readonly string[]): Revisions {
    return this.revisionsOf(readChanges(flag, revision, this.settings.gitRoot), files);
  }

  /**
   * From now on, every file is read as git's index has it.
   *
   * @throws UsageError
   */
  readIndex(): GitChanges {
    const staged = readChanges("--staged", STAGED, this.settings.gitRoot);
    this.indexContents = staged.notCheckedOut;
    return staged;
  }

  private newDisk(): Disk {
    return this.indexContents ? new OverlayDisk(this.indexContents) : new Disk();
  }

  revisionsOf(changes: GitChanges, files: readonly string[]): Revisions {
    const project = this.codebaseOptions(files);
    this.summaries = this.usesCache ? new SummaryCache(project) : undefined;
    return new Revisions(changes, project, this.environment(), this.summaries);
  }

  /** A fresh view of the disk. */
  environment(notify = this.notify, isTraced = false): Environment {
    return {
      disk: this.newDisk(),
      outlines: this.outlines,
      parsePom: this.poms.parse,
      packages: new Map(),
      notify,
      isTraced,
    };
  }
}
