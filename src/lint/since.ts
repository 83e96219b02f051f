import type * as ChildProcess from "node:child_process";
import path from "node:path";
import { memo } from "../collections.js";
import { reasonOf, unlessRefused, UsageError } from "../errors.js";
import { type Declaration, isMethod, type Method } from "../model/declarations.js";
import type { Project } from "../model/project.js";
import { SubtypeIndex } from "../model/subtypes.js";
import type { Unit } from "../model/unit.js";
import { isEntryPath } from "../sourcepath/container.js";
import { decode } from "../text/encoding.js";
import { pageOf } from "./page.js";

const DEEPEN = "Fetch the history with `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout.";

/** Undefined if git fails. */
function git(folder: string, ...args: string[]): Buffer | undefined {
  const { spawnSync } = require("node:child_process") as typeof ChildProcess;
  const { error, status, stdout } = spawnSync("git", args, { cwd: folder, maxBuffer: 1 << 30 });
  if (error) throw new UsageError(`--since needs git, which cannot be run: ${reasonOf(error)}.`);
  return status === 0 ? stdout : undefined;
}

/** The commit at which the current branch left `revision`, so that later commits on that side are no changes here. */
function baseCommit(root: string, revision: string): string {
  const line = (...args: string[]) =>
    git(root, ...args)
      ?.toString()
      .trim();
  const commit = revision.startsWith("-")
    ? undefined
    : line("rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
  const base = commit && line("merge-base", commit, "HEAD");
  if (base) return base;
  if (line("rev-parse", "--is-shallow-repository") === "true") {
    throw new UsageError(`--since: this is a shallow clone, and its history does not reach "${revision}". ${DEEPEN}`);
  }
  if (!commit) throw new UsageError(`--since: git knows no revision "${revision}". Check the name, or fetch it first.`);
  return commit;
}

/** Each Java file that differs from the commit, with the path that it had there. */
function changedFiles(root: string, commit: string): Map<string, string | undefined> {
  const fields = (...args: string[]) => {
    const output = git(root, ...args);
    if (!output) throw new UsageError(`--since: \`git ${args[0] ?? ""}\` failed in ${root}.`);
    return output.toString().split("\0").slice(0, -1);
  };
  const changed = new Map<string, string | undefined>();
  const records = fields("diff", "--name-status", "--find-renames", "--no-ext-diff", "-z", commit, "--");
  for (let index = 0; index < records.length;) {
    const status = records[index++] ?? "";
    const before = records[index++] ?? "";
    if (status.startsWith("R")) changed.set(records[index++] ?? "", before);
    changed.set(before, status === "A" ? undefined : before);
  }
  for (const file of fields("ls-files", "--others", "--exclude-standard", "-z")) memo(changed, file, () => undefined);
  return new Map(
    [...changed].filter(([file]) => file.endsWith(".java")).map(([file, before]) => [path.join(root, file), before]),
  );
}

/** What has changed since a git revision, and which declarations that affects. */
export class Changes {
  /** The changed files, and those whose types descend from theirs now or did then. */
  readonly files: Set<string>;
  readonly changed: Set<string>;
  private readonly oldProject: Project;
  private readonly oldMethods = new Map<Unit, Map<string, Method>>();

  constructor(revision: string, gitRoot: string | undefined, project: Project) {
    if (gitRoot === undefined)
      throw new UsageError("--since needs a git repository, and the working folder is not in one.");
    const commit = baseCommit(gitRoot, revision);
    const oldTexts = new Map<string, string | null>();
    for (const [file, before] of changedFiles(gitRoot, commit)) {
      const bytes = before === undefined ? undefined : git(gitRoot, "cat-file", "blob", `${commit}:${before}`);
      oldTexts.set(file, bytes ? decode(bytes, project.encodingOf(file)).text : null);
    }
    this.changed = new Set(oldTexts.keys());
    this.oldProject = project.withOverlay(oldTexts, true);
    const subtypes = this.changed.size > 0 ? new SubtypeIndex(project) : undefined;
    this.files = new Set(
      [project, this.oldProject].flatMap((it) => [...(subtypes?.withDescendants(it, this.changed) ?? [])]),
    );
  }

  readonly earlier = (method: Method): Method | undefined => {
    const unit = isEntryPath(method.unit.path) ? undefined : this.oldProject.open(method.unit.path);
    if (!unit || "error" in unit) return undefined;
    return memo(this.oldMethods, unit, () => new Map(unit.declarations.filter(isMethod).map((it) => [it.id, it]))).get(
      method.id,
    );
  };

  /** In a file that has not changed, only overrides of methods that have are of concern. */
  concerns(file: string, declaration: Declaration | undefined): boolean {
    if (this.changed.has(file)) return true;
    if (declaration?.kind !== "method") return false;
    const old = this.earlier(declaration);
    const inheritable = (method: Method) =>
      method.overridden.map((it) => it.id + pageOf(it, it.unit.project.inheritance)).join();
    return unlessRefused(() => !old || inheritable(old) !== inheritable(declaration)) ?? true;
  }
}
