import path from "node:path";
import { memo } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { statOf } from "./disk.js";
import { Git, GitError } from "./git.js";

/** For each changed file, its bytes at the revision, or undefined if it is new. */
export type OldContents = Map<string, Buffer | undefined>;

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

/** Each tracked file that differs from the commit, with the blob that it had there. */
function differences(git: Git, commit: string): Map<string, string | undefined> {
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
  const records = git.fields("diff", ...flags, commit, "--");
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
  contents: OldContents,
  matters: (name: string) => boolean,
): void {
  const index = git.fields("ls-files", "--stage", "-z").map((record) => ({
    isSubmodule: record.startsWith(SUBMODULE_MODE),
    name: record.slice(record.indexOf("\t") + 1),
  }));
  const untracked = git.fields("ls-files", "--others", "--exclude-standard", "-z");
  const changed = commit === undefined ? new Map(index.map((it) => [it.name, undefined])) : differences(git, commit);
  for (const name of untracked) memo(changed, name, () => undefined);
  const wanted = [...changed].filter(([name]) => matters(name));
  const blobs = blobsOf(
    git,
    wanted.flatMap(([, id]) => id ?? []),
  );
  for (const [name, id = ""] of wanted) contents.set(path.join(git.folder, name), blobs.get(id));
  const nested = [...index.filter((it) => it.isSubmodule).map((it) => it.name), ...untracked.filter(isFolderName)];
  for (const name of new Set(nested)) {
    const folder = path.resolve(git.folder, name);
    if (!statOf(path.join(folder, ".git"))) continue;
    const inner = Git.forContent(folder);
    addChanges(
      inner,
      commit && !isFolderName(name) ? earlierCommit(git, commit, name, inner) : undefined,
      contents,
      matters,
    );
  }
}

const isFolderName = (name: string) => name.endsWith("/");

/**
 * The files of a working tree and its submodules that differ from a revision.
 *
 * @param flag is named in errors
 * @throws UsageError
 */
export function changesSince(
  revision: string,
  root: string,
  flag: string,
  matters: (name: string) => boolean,
): OldContents {
  try {
    const git = Git.forContent(root);
    const contents: OldContents = new Map();
    addChanges(git, baseCommit(git, revision), contents, matters);
    return contents;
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
