import path from "node:path";
import { addIfNew } from "../base/collections.js";
import { type Disk, findUpwards, statOf } from "./disk.js";
import { fieldsOf, Git, GitError } from "./git.js";
import { GitIgnore } from "./git-ignore.js";

/** Which entries of one folder belong to the project. */
export interface Selection {
  admits(name: string, isFolder: boolean): boolean;
  /** Whether git tracks the entry, or a file in it. */
  tracks(name: string): boolean;
  /** The selection of a subfolder. */
  enter(name: string): Selection;
}

/** These systems' usual disks, and git on them, take other spellings for the same name. */
const keyOf =
  process.platform === "darwin" || process.platform === "win32"
    ? (file: string) => file.normalize().toLowerCase()
    : (file: string) => file;

function addWithFolders(set: Set<string>, file: string): void {
  let entry = file;
  while (entry !== "" && addIfNew(set, entry)) entry = entry.slice(0, Math.max(0, entry.lastIndexOf("/")));
}

/** Takes the files of a project from git, and from its `.gitignore` files where git cannot say. */
export class Selector {
  constructor(
    private readonly disk: Disk,
    private readonly notify: (notice: string) => void,
  ) {}

  /** @param isNamed a folder that the user names is taken whole if git ignores it */
  at(folder: string, isNamed: boolean): Selection {
    const gitRoot = findUpwards(folder, ".git");
    try {
      const mayBeIgnored = isNamed && gitRoot !== folder;
      const git = gitRoot === undefined ? undefined : new Git(folder);
      if (git && !(mayBeIgnored && git.ask("check-ignore", "--no-index", "--quiet", ".") !== undefined))
        return this.byGit(git);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      if (error.isInstalled && !/^(?:not a git repository|cannot change to)/.test(error.message))
        this.notify(
          `Going by the .gitignore files in ${folder}, since git refuses to list its files: ${error.message}`,
        );
    }
    return this.byIgnoreFiles(folder, GitIgnore.above(folder, this.disk));
  }

  private byIgnoreFiles(folder: string, outerRules: GitIgnore): Selection {
    const rules = outerRules.enter(folder);
    return {
      admits: (name, isFolder) => !rules.ignores(path.join(folder, name), isFolder),
      tracks: () => false,
      enter: (name) => {
        const child = path.join(folder, name);
        return statOf(path.join(child, ".git")) ? this.at(child, false) : this.byIgnoreFiles(child, rules);
      },
    };
  }

  private byGit(git: Git): Selection {
    const { stdout, stderr } = git.run(["ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard"]);
    const [listed, tracked, leaves] = [new Set<string>(), new Set<string>(), new Set<string>()];
    for (const record of fieldsOf(stdout)) {
      const file = keyOf(record.slice(2).replace(/\/$/, ""));
      leaves.add(file);
      addWithFolders(listed, file);
      if (!record.startsWith("?")) addWithFolders(tracked, file);
    }
    // Git passes over a folder that it cannot read. The walk must meet it, to report it.
    for (const [, folder = ""] of stderr.toString().matchAll(/could not open directory '(.*)\/':/g))
      addWithFolders(listed, keyOf(folder));
    const within = (folder: string, prefix: string): Selection => ({
      admits: (name) => listed.has(prefix + keyOf(name)),
      tracks: (name) => tracked.has(prefix + keyOf(name)),
      enter: (name) => {
        const [child, key] = [path.join(folder, name), prefix + keyOf(name)];
        if (!leaves.has(key)) return within(child, `${key}/`);
        // To git, a submodule, a nested repository or a link to a folder is one entry.
        return statOf(path.join(child, ".git"))
          ? this.at(child, false)
          : this.byIgnoreFiles(child, GitIgnore.above(child, this.disk));
      },
    });
    return within(git.folder, "");
  }
}
