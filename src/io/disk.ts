import fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";
import { codeOf, InputError, reasonOf, unlessRefused } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { kindOf, Observations, type SeenFolder, stampOf, statOf } from "./observations.js";
import { decode } from "../text/encoding.js";

export interface Listing {
  files: ReadonlySet<string>;
  folders: readonly string[];
  /** Names that are symbolic links. They are also listed by what they point to. */
  links: ReadonlySet<string>;
  error?: string;
}

export { statOf };

/** Editors keep these beside a file that is open. */
const SCRATCH_FILE = /~$|^\.(?:#|.*\.sw[a-p]$)/;

export const NOT_UTF8 = "its name is not valid UTF-8";

/** Why a path cannot be opened, or undefined if there is really nothing there. */
export function obstacleAt(file: string): string | undefined {
  try {
    if (fs.lstatSync(file, { throwIfNoEntry: false })) fs.statSync(file);
    // Node gives such a name with replacement characters, under which the entry is not found again.
    else if (file.includes("\ufffd")) return NOT_UTF8;
  } catch (error) {
    if (["EACCES", "EPERM", "EIO"].includes(codeOf(error))) return reasonOf(error);
    if (codeOf(error) === "ENAMETOOLONG") return "its path is too long";
  }
  return undefined;
}

/** Whether there is no file, as opposed to one that is out of reach. */
export function isAbsent(file: string): boolean {
  return statOf(file) === undefined && obstacleAt(file) === undefined;
}

export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return file;
  }
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** A folder and those above it, nearest first. */
export function* upwardsFrom(folder: string): Generator<string> {
  for (let current = folder; ; current = path.dirname(current)) {
    yield current;
    if (current === path.dirname(current)) return;
  }
}

/** The nearest folder at or above `from` that has an entry of this name. */
export function findUpwards(from: string, name: string): string | undefined {
  return [...upwardsFrom(from)].find((folder) => statOf(path.join(folder, name)));
}

/** How many folders two paths have in common. */
export function sharedDepth(a: string, b: string): number {
  const [first, second] = [a.split(path.sep), b.split(path.sep)];
  const depth = first.findIndex((segment, index) => segment !== second[index]);
  return depth < 0 ? first.length : depth;
}

export function relativePosix(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, "/");
}

function summaryOf({ files, folders, links, error }: Listing, stats: fs.Stats | undefined): SeenFolder {
  const isSource = (name: string) => name.endsWith(".java") && name !== "module-info.java";
  const sources = [...files].filter(isSource);
  const others = [...files].filter((it) => !isSource(it)).sort();
  return {
    stamp: stampOf(stats),
    sources,
    rest: JSON.stringify([others, folders, [...links].sort(), sources.length > 0, error]),
  };
}

/** The file system as one run sees it. It notes all that was looked at, so that the cache can tell what has changed. */
export class Disk {
  readonly seen = new Observations();
  private readonly listings = new Map<string, Listing>();

  stat(file: string): fs.Stats | undefined {
    const stats = this.seen.stat(file);
    if (stats?.isDirectory()) this.seen.kinds.set(file, "folder");
    else memo(this.seen.others, file, () => stampOf(stats));
    return stats;
  }

  /** Unlike `stat`, this does not make the run depend on the content. */
  exists(file: string): boolean {
    const listing = this.listings.get(path.dirname(file));
    const name = path.basename(file);
    if (listing && listing.error === undefined && !listing.files.has(name) && !name.endsWith(".java"))
      return listing.folders.includes(name);
    return memo(this.seen.kinds, file, () => kindOf(statOf(file))) !== "";
  }

  /** Whether a search for build files ends at this folder. */
  isTop(folder: string): boolean {
    return folder === path.dirname(folder) || this.exists(path.join(folder, ".git"));
  }

  /** A folder and those above it, as far as a search for build files goes. */
  foldersToTop(folder: string): string[] {
    return this.isTop(folder) ? [folder] : [folder, ...this.foldersToTop(path.dirname(folder))];
  }

  /** "" for a file that cannot be read. */
  textOrNothing(file: string): string {
    return unlessRefused(() => decode(this.read(file)).text) ?? "";
  }

  /** The run does not depend on the names of its Java files. Only `src/sourcepath` may use those, as it traces them. */
  list(folder: string): Listing {
    return memo(this.listings, folder, () => {
      const stats = this.seen.stat(folder);
      const listing = this.entriesOf(folder, stats);
      memo(this.seen.folders, folder, () => summaryOf(listing, stats));
      return listing;
    });
  }

  /** Makes the whole run depend on every name in it. */
  listWhole(folder: string): Listing {
    memo(this.seen.others, folder, () => stampOf(this.seen.stat(folder)));
    return this.list(folder);
  }

  private entriesOf(folder: string, stats: fs.Stats | undefined): Listing {
    const listing = { files: new Set<string>(), folders: [] as string[], links: new Set<string>() };
    if (!stats?.isDirectory()) return stats ? listing : { ...listing, error: obstacleAt(folder) };
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const target = entry.isSymbolicLink() ? this.targetOf(path.join(folder, entry.name)) : entry;
        if (entry.isSymbolicLink()) listing.links.add(entry.name);
        if (target?.isDirectory()) listing.folders.push(entry.name);
        else if ((!target || target.isFile()) && !SCRATCH_FILE.test(entry.name)) listing.files.add(entry.name);
      }
    } catch (error) {
      return { ...listing, error: reasonOf(error) };
    }
    listing.folders.sort();
    return listing;
  }

  private targetOf(link: string): fs.Stats | undefined {
    const stats = statOf(link);
    memo(this.seen.kinds, link, () => kindOf(stats));
    return stats;
  }

  /** @throws InputError */
  read(file: string, mostBytes: number = LIMITS.fileBytes): Buffer {
    return contentOf(file, this.stat(file), mostBytes);
  }

  /**
   * Reads a Java file, or only its start. This is for the loader, which traces who uses it.
   *
   * @throws InputError
   */
  readSource(file: string, length?: number): Buffer {
    const stats = this.seen.stat(file);
    // A module's descriptor decides the roles of other files.
    memo(file.endsWith("module-info.java") ? this.seen.others : this.seen.sources, file, () => stampOf(stats));
    return contentOf(file, stats, length === undefined ? LIMITS.fileBytes : Infinity, length);
  }
}

function contentOf(file: string, stats: fs.Stats | undefined, mostBytes: number, length?: number): Buffer {
  if (stats && !stats.isFile()) throw new InputError("it is not a regular file");
  if (stats && stats.size > mostBytes) throw new InputError(`it is larger than ${mostBytes >> 20} MB`);
  try {
    if (length !== undefined) return readSlice(file, 0, length);
    // The size is known, so one call will do, unless the file has just changed.
    const bytes = stats && readSlice(file, 0, stats.size + 1);
    return bytes && bytes.length === stats.size ? bytes : fs.readFileSync(file);
  } catch (error) {
    throw new InputError(obstacleAt(file) ?? reasonOf(error));
  }
}

/** Shorter than `length` at the end of the file. */
export function readSlice(file: string, position: number, length: number): Buffer {
  const descriptor = fs.openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
  } finally {
    fs.closeSync(descriptor);
  }
}
