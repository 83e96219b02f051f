import type fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";
import { InputError } from "../base/errors.js";
import { Disk, type Listing, upwardsFrom } from "./disk.js";
import type { OldContents } from "./git-changes.js";

/** The disk as it was at a revision: the present one, with the changed files as they were. */
export class EarlierDisk extends Disk {
  /** By folder, what it had then and may lack now. A name that maps to true is a folder. */
  private readonly entries = new Map<string, Map<string, boolean>>();
  private readonly earlierListings = new Map<string, Listing>();

  constructor(private readonly contents: OldContents) {
    super();
    for (const [file, bytes] of contents)
      for (const entry of bytes ? upwardsFrom(file) : [])
        memo(this.entries, path.dirname(entry), () => new Map<string, boolean>()).set(
          path.basename(entry),
          entry !== file,
        );
  }

  override stat(file: string): fs.Stats | undefined {
    const [bytes, isFolder] = [this.contents.get(file), this.entries.has(file)];
    if (!bytes && !isFolder) return this.contents.has(file) ? undefined : super.stat(file);
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- git knows no more, and a model asks for no more
    return { size: bytes?.length ?? 0, isFile: () => !isFolder, isDirectory: () => isFolder } as fs.Stats;
  }

  override exists(file: string): boolean {
    return (
      this.entries.has(file) || (this.contents.has(file) ? this.contents.get(file) !== undefined : super.exists(file))
    );
  }

  override list(folder: string): Listing {
    return memo(this.earlierListings, folder, () => {
      const now = super.list(folder);
      const then = [...(this.entries.get(folder) ?? [])].filter(([name]) => name !== "");
      const named = (areFolders: boolean) =>
        then.filter(([, isFolder]) => isFolder === areFolders).map(([name]) => name);
      const files = new Set([
        ...[...now.files].filter((it) => !this.contents.has(path.join(folder, it))),
        ...named(false),
      ]);
      return { ...now, files, folders: [...new Set([...now.folders, ...named(true)])].sort() };
    });
  }

  private earlier(file: string): Buffer | undefined {
    const bytes = this.contents.get(file);
    if (!bytes && this.contents.has(file)) throw new InputError("it does not exist");
    return bytes;
  }

  override read(file: string, mostBytes?: number): Buffer {
    return this.earlier(file) ?? super.read(file, mostBytes);
  }

  override readSource(file: string, length?: number): Buffer {
    return this.earlier(file)?.subarray(0, length) ?? super.readSource(file, length);
  }
}
