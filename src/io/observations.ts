import fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const stampOf = (stats: fs.Stats | undefined): string =>
  stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}` : "";

export const kindOf = (stats: fs.Stats | undefined): string => (!stats ? "" : stats.isDirectory() ? "folder" : "file");

export interface SeenFolder {
  stamp: string;
  /** The names of its Java files. */
  sources: string[];
  /** All else that its listing tells. */
  rest: string;
}

/** As it is sent between threads and stored. */
export interface Observed {
  /** Java sources, by their stamps. It is known what depends on each. */
  sources: Iterable<[string, string]>;
  /** Other files, such as poms and jars, by their stamps. Anything may depend on them. */
  others: Iterable<[string, string]>;
  /** Paths of which only the kind matters. */
  kinds: Iterable<[string, string]>;
  folders: Iterable<[string, SeenFolder]>;
  lastChange: number;
}

/** All that a run has looked at on the disk. Each path keeps the state in which it was first seen. */
export class Observations implements Observed {
  readonly sources = new Map<string, string>();
  readonly others = new Map<string, string>();
  readonly kinds = new Map<string, string>();
  readonly folders = new Map<string, SeenFolder>();
  /** The latest time at which any of it changed. */
  lastChange = 0;

  /** Notes when a path changed, but nothing else about it. */
  stat(file: string): fs.Stats | undefined {
    const stats = statOf(file);
    this.lastChange = Math.max(this.lastChange, stats?.ctimeMs ?? 0);
    return stats;
  }

  absorb(other: Observed): void {
    for (const part of ["sources", "others", "kinds"] as const)
      for (const [file, value] of other[part]) memo(this[part], file, () => value);
    for (const [folder, seen] of other.folders) memo(this.folders, folder, () => seen);
    this.lastChange = Math.max(this.lastChange, other.lastChange);
  }

  toJSON(): Observed {
    const { sources, others, kinds, folders } = this;
    return { sources: [...sources], others: [...others], kinds: [...kinds], folders: [...folders], lastChange: 0 };
  }

  /**
   * Takes over what an earlier run saw, as far as it still holds.
   *
   * @param look lists a folder again, which notes it here
   * @param isSame whether a file or folder with another stamp has the content that it had
   * @returns the sources that have changed, come or gone, or undefined if anything else has changed
   */
  renew(
    earlier: Observed,
    look: (folder: string) => unknown,
    isSame: (file: string) => boolean,
  ): { edited: string[]; moved: string[] } | undefined {
    const [edited, moved]: [string[], string[]] = [[], []];
    for (const [file, stamp] of earlier.others) {
      const now = stampOf(this.stat(file));
      this.others.set(file, now);
      if (now !== stamp && !isSame(file)) return undefined;
    }
    for (const [file, kind] of earlier.kinds) if (kindOf(statOf(file)) !== kind) return undefined;
    for (const [folder, then] of earlier.folders) {
      if (stampOf(statOf(folder)) === then.stamp) continue;
      look(folder);
      const now = this.folders.get(folder);
      if (now?.rest !== then.rest) return undefined;
      const [had, has] = [new Set(then.sources), new Set(now.sources)];
      for (const name of new Set([...had, ...has]))
        if (had.has(name) !== has.has(name)) moved.push(path.join(folder, name));
    }
    for (const [file, stamp] of earlier.sources) {
      const now = stampOf(this.stat(file));
      this.sources.set(file, now);
      if (now !== stamp && !isSame(file)) (now === "" || stamp === "" ? moved : edited).push(file);
    }
    this.absorb(earlier);
    return { edited, moved };
  }
}
