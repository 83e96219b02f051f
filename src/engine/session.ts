import { Revisions } from "../changes/revisions.js";
import { findFiles, type FoundFiles } from "../config/find-files.js";
import { type CommonOptions, resolveSettings, type Settings } from "../config/settings.js";
import { Disk } from "../io/disk.js";
import { type Environment, Codebase, type CodebaseOptions } from "../model/docs/codebase.js";
import { OutlineCache } from "./outline-cache.js";

/** The settings, caches and notices of one call of `check` or `explain`. */
export class Session {
  readonly settings: Settings;
  readonly usesCache: boolean;
  readonly outlines: OutlineCache;
  readonly notices = new Set<string>();
  /** The folders that the latest search for files was given. */
  private anchors: string[] = [];
  readonly notify = (notice: string): void => void this.notices.add(notice);

  constructor(options: CommonOptions) {
    this.settings = resolveSettings(options);
    this.settings.notices.forEach(this.notify);
    this.usesCache = options.cache ?? true;
    this.outlines = new OutlineCache(this.usesCache);
  }

  findFiles(paths: readonly string[]): FoundFiles {
    const found = findFiles(paths, this.settings, this.notify);
    this.anchors = found.named.filter((it) => !it.endsWith(".java"));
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
    const { gitRoot } = this.settings;
    return new Revisions({ flag, revision, gitRoot }, this.codebaseOptions(files), this.environment());
  }

  /** A fresh view of the disk. */
  environment(notify = this.notify, isTraced = false): Environment {
    return { disk: new Disk(), outlines: this.outlines, packages: new Map(), notify, isTraced };
  }
}
