import path from "node:path";
import { memo } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { statOf } from "./disk.js";
import { fieldsOf, Git, GitError } from "./git.js";
import type { FileContents } from "./overlay-disk.js";

export interface GitChanges {
  /** The changed files as they were. */
  earlier: FileContents;
  /** Files as the index has them, in place of the working tree's: those that a sparse checkout leaves out, or are not staged. */
  notCheckedOut: FileContents;
  /** How many more of those a partial clone has not fetched. None of them has changed. */
  notFetched: number;
  /** The changed files that git would pass through a filter that we do not run. `earlier` has them unfiltered. */
  filtered: string[];
}

const DEEPEN = "Fetch the history with `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout.";
const SUBMODULE_MODE = "160000";
const LINK_MODE = "120000";

/** A refusal that gets the flag's name before it. */
class Unreachable extends Error {}

const commitOf = (git: Git, revision: string) =>
  revision.startsWith("-") ? undefined : git.ask("rev-parse", "--verify", "--quiet", `${revision}^{commit}`);

/** The commit at which the current branch left `revision`, so that later commits on that side are no changes here. */
function baseCommit(git: Git, revision: string): string {
  const commit = commitOf(git, revision);
  const base = commit && commitOf(git, "HEAD") && git.ask("merge-base", commit, "HEAD");
  if (base) return base;
  if (git.ask("rev-parse", "--is-shallow-repository") === "true") {
    throw new Unreachable(`this is a shallow clone, and its history does not reach "${revision}". ${DEEPEN}`);
  }
  if (!commit) throw new Unreachable(`git knows no revision "${revision}". Check the name, or fetch it first.`);
  return commit;
}

/** Each file that `git diff` lists for these arguments, with its earlier blob. */
function differences(git: Git, ...compared: string[]): Map<string, string | undefined> {
  const changed = new Map<string, string | undefined>();
  // Git would look into submodules under their own configuration, so that is left to `addChanges`.
  const flags = [
    "--raw",
    "--no-abbrev",
    "--no-renames",
    "--no-ext-diff",
    "--no-textconv",
    "--ignore-submodules=all",
    "-z",
  ];
  const records = git.fields("diff", ...flags, ...compared, "--");
  for (let index = 0; index < records.length; index += 2) {
    const [mode, , blob = ""] = records[index]?.slice(1).split(" ") ?? [];
    // The blob of a link holds only a path.
    changed.set(records[index + 1] ?? "", /^0+$/.test(blob) || mode === LINK_MODE ? undefined : blob);
  }
  return changed;
}

function blobsOf(git: Git, ids: string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  const output =
    ids.length > 0 ? git.run(["cat-file", "--batch"], undefined, `${ids.join("\n")}\n`).stdout : Buffer.alloc(0);
  for (let at = 0; at < output.length;) {
    const start = output.indexOf("\n", at) + 1;
    const [id = "", , size] = output.toString("latin1", at, start - 1).split(" ");
    if (size === undefined) throw new GitError(`it lacks the object ${id}. ${DEEPEN}`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    at = start + Number(size) + 1;
  }
  return blobs;
}

/** By file, the attributes that make its text in the working tree differ from its blob in more than line ends. */
function conversionsOf(git: Git, names: string[]): Map<string, Map<string, string>> {
  const args = ["check-attr", "-z", "--stdin", "ident", "working-tree-encoding", "filter"];
  const fields = names.length > 0 ? fieldsOf(git.run(args, undefined, `${names.join("\0")}\0`).stdout) : [];
  const conversions = new Map<string, Map<string, string>>();
  for (let index = 0; index < fields.length; index += 3) {
    const [name = "", attribute = "", value = ""] = fields.slice(index, index + 3);
    if (value !== "unspecified" && value !== "unset")
      memo(conversions, name, () => new Map<string, string>()).set(attribute, value);
  }
  return conversions;
}

/** By name, blobs as git would check them out, and the names for which a disabled filter prevents that. */
function checkedOut(git: Git, ids: Map<string, string>): { files: Map<string, Buffer>; filtered: string[] } {
  const blobs = blobsOf(git, [...ids.values()]);
  const conversions = conversionsOf(git, [...ids.keys()]);
  const files = new Map<string, Buffer>();
  for (const [name, id] of ids) {
    const attributes = conversions.get(name);
    // With `--batch`, git gives the size before the conversion, so each takes a call of its own.
    const bytes = attributes ? git.run(["cat-file", "--filters", `--path=${name}`, id]).stdout : blobs.get(id);
    if (bytes) files.set(name, bytes);
  }
  const needsFilter = (name: string) => git.disabledFilters.includes(conversions.get(name)?.get("filter") ?? "");
  return { files, filtered: [...ids.keys()].filter(needsFilter) };
}

interface IndexEntry {
  name: string;
  mode: string;
  id: string;
  /** Whether a sparse checkout may have left it out. */
  skipsWorkTree: boolean;
}

function indexOf(git: Git): IndexEntry[] {
  return git.fields("ls-files", "-t", "--stage", "-z").map((record) => {
    const [tag, mode = "", id = ""] = record.split(" ", 3);
    return { name: record.slice(record.indexOf("\t") + 1), mode, id, skipsWorkTree: tag === "S" };
  });
}

/** A partial clone would fetch blobs one by one, so of those that it lacks only the changed ones are read. */
function addNotCheckedOut(git: Git, entries: IndexEntry[], changed: Map<string, unknown>, changes: GitChanges): void {
  const absent = entries.filter(
    (it) => it.skipsWorkTree && it.mode !== LINK_MODE && !statOf(path.join(git.folder, it.name)),
  );
  if (absent.length === 0) return;
  const objects = git.ask("rev-list", "--objects", "--no-object-names", "--no-walk", "--missing=print", "HEAD");
  const missing = new Set(objects?.match(/(?<=^\?)\w+/gm));
  const wanted = absent.filter((it) => changed.has(it.name) || !missing.has(it.id));
  changes.notFetched += absent.length - wanted.length;
  for (const [name, bytes] of checkedOut(git, new Map(wanted.map((it) => [it.name, it.id]))).files)
    changes.notCheckedOut.set(path.join(git.folder, name), bytes);
}

/** The commit that a submodule had at its parent's commit, if it was there. */
function earlierCommit(parent: Git, commit: string, name: string, submodule: Git): string | undefined {
  const [mode, , id = ""] = parent.fields("--literal-pathspecs", "ls-tree", "-z", commit, name)[0]?.split(/\s/) ?? [];
  if (mode !== SUBMODULE_MODE) return undefined;
  if (commitOf(submodule, id)) return id;
  throw new Unreachable(`the submodule ${submodule.folder} lacks its earlier commit ${id}. ${DEEPEN}`);
}

/** @param commit is undefined for a repository that is new as a whole */
function addChanges(
  git: Git,
  commit: string | undefined,
  changes: GitChanges,
  matters: (name: string) => boolean,
): void {
  const index = indexOf(git);
  const untracked = git.fields("ls-files", "--others", "--exclude-standard", "-z");
  const changed = commit === undefined ? new Map(index.map((it) => [it.name, undefined])) : differences(git, commit);
  for (const name of untracked) memo(changed, name, () => undefined);
  const wanted = [...changed].filter(([name]) => matters(name));
  const { files, filtered } = checkedOut(
    git,
    new Map(wanted.filter((it): it is [string, string] => it[1] !== undefined)),
  );
  for (const [name] of wanted) changes.earlier.set(path.join(git.folder, name), files.get(name));
  for (const name of filtered) changes.filtered.push(path.join(git.folder, name));
  addNotCheckedOut(
    git,
    index.filter((it) => matters(it.name)),
    changed,
    changes,
  );
  const submodules = index.filter((it) => it.mode === SUBMODULE_MODE).map((it) => it.name);
  for (const name of new Set([...submodules, ...untracked.filter(isFolderName)])) {
    const folder = path.resolve(git.folder, name);
    if (!statOf(path.join(folder, ".git"))) continue;
    const inner = Git.forContent(folder);
    addChanges(
      inner,
      commit && !isFolderName(name) ? earlierCommit(git, commit, name, inner) : undefined,
      changes,
      matters,
    );
  }
}

const isFolderName = (name: string) => name.endsWith("/");

/** The index against `HEAD`. What is staged in a submodule belongs to that submodule's own commit. */
function addStaged(git: Git, changes: GitChanges, matters: (name: string) => boolean): void {
  git.useIndexOfHook();
  if (git.fields("ls-files", "--unmerged", "-z").length > 0)
    throw new Unreachable("a merge conflict is not yet resolved.");
  const addTo = (contents: FileContents, blobs: Map<string, string | undefined>) => {
    const wanted = [...blobs].filter(([name]) => matters(name));
    const { files } = checkedOut(git, new Map(wanted.filter((it): it is [string, string] => it[1] !== undefined)));
    for (const [name] of wanted) contents.set(path.join(git.folder, name), files.get(name));
  };
  const [staged, unstaged] = [differences(git, "--cached"), differences(git)];
  for (const name of git.fields("ls-files", "--others", "--exclude-standard", "-z")) unstaged.set(name, undefined);
  addTo(changes.earlier, staged);
  addTo(changes.notCheckedOut, unstaged);
  addNotCheckedOut(
    git,
    indexOf(git).filter((it) => matters(it.name)),
    staged,
    changes,
  );
}

/** Stands for the index in place of a revision. */
export const STAGED = Symbol("staged");

/**
 * The files of a working tree and its submodules that differ from a revision.
 *
 * @param flag is named in errors
 * @throws UsageError
 */
export function changesSince(
  revision: string | typeof STAGED,
  root: string,
  flag: string,
  matters: (name: string) => boolean,
): GitChanges {
  try {
    const git = Git.forContent(root);
    const changes: GitChanges = { earlier: new Map(), notCheckedOut: new Map(), notFetched: 0, filtered: [] };
    if (revision === STAGED) addStaged(git, changes, matters);
    else addChanges(git, baseCommit(git, revision), changes, matters);
    return changes;
  } catch (error) {
    if (error instanceof Unreachable) throw new UsageError(`${flag}: ${error.message}`);
    if (!(error instanceof GitError)) throw error;
    throw new UsageError(
      error.isInstalled
        ? `${flag}: git refuses: ${error.message}`
        : `${flag} needs git, which cannot be run: ${error.message}.`,
    );
  }
}
