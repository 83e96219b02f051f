import fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";
import { codeOf, InputError, reasonOf, unlessRefused } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { decode } from "../text/encoding.js";

export interface Listing {
  files: ReadonlySet<string>;
  folders: readonly string[];
  /** Names that are symbolic links. They are also listed by what they point to. */
  links: ReadonlySet<string>;
  error?: string;
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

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

export function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}` : "";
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

export function relativePosix(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, "/");
}

/** The file system as one run sees it. It notes all that was looked at, so that the cache can tell if any of it changed. */
export class Disk {
  readonly stamps = new Map<string, string>();
  readonly presence = new Map<string, boolean>();
  /** The latest time at which any of it changed. */
  lastChange = 0;
  private readonly listings = new Map<string, Listing>();

  stat(file: string): fs.Stats | undefined {
    const stats = statOf(file);
    if (!this.stamps.has(file)) this.stamps.set(file, stampOf(stats));
    this.lastChange = Math.max(this.lastChange, stats?.ctimeMs ?? 0);
    return stats;
  }

  /** Adds what another thread has looked at. */
  absorb(other: Pick<Disk, "stamps" | "presence" | "lastChange">): void {
    for (const [file, stamp] of other.stamps) memo(this.stamps, file, () => stamp);
    for (const [file, exists] of other.presence) this.presence.set(file, exists);
    this.lastChange = Math.max(this.lastChange, other.lastChange);
  }

  /** Unlike `stat`, this does not make the run depend on the content. */
  exists(file: string): boolean {
    const listing = this.listings.get(path.dirname(file));
    if (listing && listing.error === undefined && !listing.files.has(path.basename(file)))
      return listing.folders.includes(path.basename(file));
    return memo(this.presence, file, () => statOf(file) !== undefined);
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

  list(folder: string): Listing {
    return memo(this.listings, folder, () => {
      const listing = { files: new Set<string>(), folders: [] as string[], links: new Set<string>() };
      const stats = this.stat(folder);
      if (!stats?.isDirectory()) return stats ? listing : { ...listing, error: obstacleAt(folder) };
      try {
        for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
          const isLink = entry.isSymbolicLink();
          const target = isLink ? this.stat(path.join(folder, entry.name)) : entry;
          if (isLink) listing.links.add(entry.name);
          if (target?.isDirectory()) listing.folders.push(entry.name);
          else if (!target || target.isFile()) listing.files.add(entry.name);
        }
      } catch (error) {
        return { ...listing, error: reasonOf(error) };
      }
      listing.folders.sort();
      return listing;
    });
  }

  /** @throws InputError */
  read(file: string, mostBytes: number = LIMITS.fileBytes): Buffer {
    return this.open(file, (size) => {
      if (size > mostBytes) throw new InputError(`it is larger than ${mostBytes >> 20} MB`);
      return fs.readFileSync(file);
    });
  }

  /** @throws InputError */
  readStart(file: string, length: number): Buffer {
    return this.open(file, () => readSlice(file, 0, length));
  }

  private open(file: string, read: (size: number) => Buffer): Buffer {
    const stats = this.stat(file);
    if (stats && !stats.isFile()) throw new InputError("it is not a regular file");
    try {
      return read(stats?.size ?? 0);
    } catch (error) {
      throw new InputError(obstacleAt(file) ?? reasonOf(error));
    }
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
