import type * as ChildProcess from "node:child_process";
import path from "node:path";
import { reasonOf } from "../base/errors.js";
import { PACKAGE_ROOT } from "../base/installation.js";
import { realPath } from "./disk.js";

/** Git refused, or could not be started. The message is git's own reason. */
export class GitError extends Error {
  override name = "GitError";

  constructor(
    message: string,
    readonly isInstalled = true,
  ) {
    super(message);
  }
}

/** A hook inherits these. They describe one repository, and would mislead git in any other folder. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|IMPLICIT_WORK_TREE)$/;
/** Settings through which reading the index or the history would run a command. */
const ALWAYS_OFF = ["core.fsmonitor=", "core.hooksPath=/dev/null", "maintenance.auto=false", "gc.auto=0"];
/** Settings through which fetching, as a partial clone does by itself, would run a command. */
const FETCH_COMMAND = /(?:command|uploadpack|helper|askpass|gitproxy|\.vcs)$|^hook\./i;

/** Runs git in one folder, and never a command that the checkout's own configuration names. */
export class Git {
  private settings = ALWAYS_OFF;
  private protocols = "";
  /** The filters that the checkout's own configuration defines, and that are turned off here. */
  disabledFilters: string[] = [];

  private indexFile?: string;

  constructor(readonly folder: string) {}

  /** For `git commit --all` or `git commit FILE`, a hook is told of a temporary index that holds what will be committed. */
  useIndexOfHook(): void {
    const named = process.env.GIT_INDEX_FILE;
    if (!named) return;
    const file = path.resolve(this.folder, named);
    const gitFolder = realPath(this.ask("rev-parse", "--absolute-git-dir") ?? "");
    if (realPath(path.dirname(file)) === gitFolder) this.indexFile = file;
  }

  /**
   * A git that may also compare and read content. That takes filters, and in a partial clone a fetch, so the
   * checkout's configuration is searched for commands first.
   *
   * @throws GitError
   */
  static forContent(folder: string): Git {
    const git = new Git(folder);
    const fields = git.fields("config", "--list", "--name-only", "--show-scope", "-z");
    const ownKeys = fields.filter(
      (_, index) => index % 2 === 1 && /^(?:local|worktree)$/.test(fields[index - 1] ?? ""),
    );
    const filters = new Set(ownKeys.flatMap((key) => /^filter\..*\./s.exec(key) ?? []));
    if ([...filters].some((filter) => filter.includes("=")))
      throw new GitError("its configuration has a filter with `=` in its name, which cannot be turned off");
    git.disabledFilters = [...filters].map((it) => it.slice("filter.".length, -1));
    git.settings = [
      ...ALWAYS_OFF,
      ...[...filters].flatMap((filter) => ["clean=", "smudge=", "process=", "required=false"].map((it) => filter + it)),
    ];
    if (!ownKeys.some((key) => FETCH_COMMAND.test(key)))
      git.protocols = process.env.GIT_ALLOW_PROTOCOL ?? "file:git:http:https:ssh";
    return git;
  }

  /**
   * @param isAnswer whether an exit code other than 0 is an answer, as 1 is for "no"
   * @throws GitError
   */
  run(
    args: string[],
    isAnswer = (status: number | null): boolean => status === 0,
    input?: string,
  ): ChildProcess.SpawnSyncReturns<Buffer> {
    const { spawnSync } = require("node:child_process") as typeof ChildProcess;
    const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
    const env = {
      ...Object.fromEntries(inherited),
      ...(this.indexFile !== undefined && { GIT_INDEX_FILE: this.indexFile }),
      GIT_ALLOW_PROTOCOL: this.protocols,
      GIT_OPTIONAL_LOCKS: "0",
      GIT_TERMINAL_PROMPT: "0",
      LC_ALL: "C",
    };
    // Windows looks for a program in the working folder first, which therefore must not be the checkout.
    const result = spawnSync("git", ["-C", this.folder, ...this.settings.flatMap((it) => ["-c", it]), ...args], {
      cwd: PACKAGE_ROOT,
      env,
      input,
      maxBuffer: 1 << 30,
    });
    if (result.error) throw new GitError(reasonOf(result.error), false);
    if (isAnswer(result.status)) return result;
    const reason = result.stderr.toString().replace(/^(?:fatal|error): /gm, "");
    throw new GitError(reason.replace(/\s+/g, " ").trim() || `\`git ${args[0] ?? ""}\` failed`);
  }

  /** The output of a command that ends each field with a zero byte. */
  fields(...args: string[]): string[] {
    return fieldsOf(this.run(args).stdout);
  }

  /** The output of a command that answers "no" with exit code 1. */
  ask(...args: string[]): string | undefined {
    const { status, stdout } = this.run(args, (code) => code === 0 || code === 1);
    return status === 0 ? stdout.toString().trim() : undefined;
  }
}

export const fieldsOf = (output: Buffer): string[] => output.toString().split("\0").slice(0, -1);
