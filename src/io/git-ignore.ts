import path from "node:path";
import type createIgnore from "ignore";
import { unlessRefused } from "../base/errors.js";
import { decode } from "../text/encoding.js";
import { type Disk, findUpwards, isInside, relativePosix, upwardsFrom } from "./disk.js";

/** The `.gitignore` files that apply in one folder, outermost first. */
export class GitIgnore {
  private constructor(
    private readonly disk: Disk,
    private readonly layers: { folder: string; rules: createIgnore.Ignore }[],
  ) {}

  /** The rules from above a folder that the user named. They are dropped if they ignore that folder itself. */
  static above(folder: string, disk: Disk): GitIgnore {
    const none = new GitIgnore(disk, []);
    const gitRoot = findUpwards(folder, ".git");
    if (gitRoot === undefined) return none;
    const parents = [...upwardsFrom(folder)].slice(1).filter((it) => isInside(gitRoot, it));
    const rules = parents.reduceRight(
      (outer, parent) => outer.enter(parent),
      none.with(gitRoot, path.join(".git", "info", "exclude")),
    );
    return rules.ignores(folder, true) ? none : rules;
  }

  enter(folder: string): GitIgnore {
    return this.disk.list(folder).files.has(".gitignore") ? this.with(folder, ".gitignore") : this;
  }

  private with(folder: string, name: string): GitIgnore {
    const bytes = unlessRefused(() => this.disk.read(path.join(folder, name)));
    if (!bytes) return this;
    const { text } = decode(bytes);
    const rules = (require("ignore") as typeof createIgnore)({ ignorecase: false, allowRelativePaths: true }).add(text);
    return new GitIgnore(this.disk, [...this.layers, { folder, rules }]);
  }

  ignores(entry: string, isFolder: boolean): boolean {
    let isIgnored = false;
    for (const { folder, rules } of this.layers.filter((layer) => layer.folder !== entry)) {
      const { ignored, unignored } = rules.test(relativePosix(folder, entry) + (isFolder ? "/" : ""));
      if (ignored || unignored) isIgnored = ignored;
    }
    return isIgnored;
  }
}
