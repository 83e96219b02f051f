import type fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";
import { InputError } from "../base/errors.js";
import { Disk, type Listing, upwardsFrom } from "./disk.js";

/** The bytes of each file, or undefined if it does not exist. */
export type FileContents = Map<string, Buffer | undefined>;

/** The real disk with some files replaced, as it was at a git revision. */
export class OverlayDisk extends Disk {
  /** By folder, what it has here and may lack on the real disk. A name that maps to true is a folder. */
  private readonly entries = new Map<string, Map<string, boolean>>();
  private readonly ownListings = new Map<string, Listing>();

  constructor(private readonly contents: FileContents) {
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
    return memo(this.ownListings, folder, () => {
      const real = super.list(folder);
      const own = [...(this.entries.get(folder) ?? [])].filter(([name]) => name !== "");
      const named = (areFolders: boolean) =>
        own.filter(([, isFolder]) => isFolder === areFolders).map(([name]) => name);
      const files = new Set([
        ...[...real.files].filter((it) => !this.contents.has(path.join(folder, it))),
        ...named(false),
      ]);
      return { ...real, files, folders: [...new Set([...real.folders, ...named(true)])].sort() };
    });
  }

  private replaced(file: string): Buffer | undefined {
    const bytes = this.contents.get(file);
    if (!bytes && this.contents.has(file)) throw new InputError("it does not exist");
    return bytes;
  }

  override read(file: string, mostBytes?: number): Buffer {
    return this.replaced(file) ?? super.read(file, mostBytes);
  }

  override readSource(file: string, length?: number): Buffer {
    return this.replaced(file)?.subarray(0, length) ?? super.readSource(file, length);
  }
}
