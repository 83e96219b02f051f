import { findFiles, type FoundFiles } from "../config/find-files.js";
import { type CommonOptions, resolveSettings, type Settings } from "../config/settings.js";
import { Disk } from "../io/disk.js";
import { type Environment, Project, type ProjectOptions } from "../model/docs/project.js";
import { OutlineCache } from "./outline-cache.js";

/** The settings, caches and notices of one call of `check` or `explain`. */
export class Session {
  readonly settings: Settings;
  readonly usesCache: boolean;
  readonly outlines: OutlineCache;
  readonly notices = new Set<string>();
  readonly notify = (notice: string): void => void this.notices.add(notice);

  constructor(options: CommonOptions) {
    this.settings = resolveSettings(options);
    this.usesCache = options.cache ?? true;
    this.outlines = new OutlineCache(this.usesCache);
  }

  findFiles(paths: readonly string[]): FoundFiles {
    return findFiles(paths, this.settings, this.notify);
  }

  projectOptions(files: readonly string[]): ProjectOptions {
    return { ...this.settings.project, files };
  }

  project(files: readonly string[]): Project {
    return new Project(this.projectOptions(files), this.environment());
  }

  /** A fresh view of the disk. */
  environment(notify = this.notify): Environment {
    return { disk: new Disk(), outlines: this.outlines, packages: new Map(), notify };
  }
}
