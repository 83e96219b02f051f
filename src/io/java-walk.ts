import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { addIfNew } from "../base/collections.js";
import { type Disk, NOT_UTF8, realPath } from "./disk.js";
import { type Selection, Selector } from "./file-selection.js";
import { isBuildOutput, isCheckable, isStrayHtml, isToolFolder, STUBS_MARK } from "./folders.js";

const EVERYTHING: Selection = { admits: () => true, tracks: () => true, enter: () => EVERYTHING };

/** Goes by raw names, which no other code here can open. A folder that cannot be read may hold anything. */
function mayHoldJava(folder: Buffer, isWanted: (name: Buffer) => boolean): boolean {
  try {
    return fs.readdirSync(folder, "buffer").some((name) => {
      if (!isWanted(name)) return false;
      const entry = Buffer.concat([folder, Buffer.from(path.sep), name]);
      return fs.lstatSync(entry).isDirectory() ? mayHoldJava(entry, () => true) : name.toString().endsWith(".java");
    });
  } catch {
    return true;
  }
}

/** Collects the Java files and javadoc's HTML files under folders, and the folders that it could not search. */
export class JavaWalk {
  /** Real path to the path by which the file was first reached. */
  readonly files = new Map<string, string>();
  /** Each with the reason. */
  readonly unreadableFolders = new Map<string, string>();
  private readonly selector: Selector;

  constructor(
    private readonly disk: Disk,
    notify: (notice: string) => void,
  ) {
    this.selector = new Selector(disk, notify);
  }

  add(file: string, real = realPath(file)): void {
    if (!this.files.has(real)) this.files.set(real, file);
  }

  private noteUnreadable(folder: string, reason: string): void {
    const hasThisName = (name: Buffer) => !isUtf8(name) && name.toString() === path.basename(folder);
    if (reason !== NOT_UTF8 || mayHoldJava(Buffer.from(path.dirname(folder)), hasThisName))
      this.unreadableFolders.set(folder, reason);
  }

  /** Takes the files that git ignores too, as a compiler does. */
  walkWhole(top: string): void {
    this.walk(top, undefined, () => EVERYTHING);
  }

  /** Returns how many Java files it met. */
  walk(
    top: string,
    accepts: (file: string) => boolean = () => true,
    selectAtTop = () => this.selector.at(top, true),
  ): number {
    const visited = new Set<string>();
    // Links are followed last, so that a file goes by its own path if it has one here.
    const linked: (() => void)[] = [];
    let met = 0;
    const visit = (folder: string, real: string, select: () => Selection, onlyTracked: boolean) => {
      if (!addIfNew(visited, real)) return;
      const listing = this.disk.list(folder);
      if (listing.error !== undefined) return this.noteUnreadable(folder, listing.error);
      if (listing.files.has(STUBS_MARK)) return;
      const selection = select();
      const reach = (name: string, action: (entry: string, real: string) => void) => {
        const entry = path.join(folder, name);
        if (listing.links.has(name)) linked.push(() => action(entry, realPath(entry)));
        else action(entry, path.join(real, name));
      };
      for (const name of listing.files) {
        if (!/\.(?:java|html?)$/.test(name) || name.startsWith(".")) continue;
        const file = path.join(folder, name);
        if (!isCheckable(file) || isStrayHtml(this.disk, file) || !accepts(file)) continue;
        if (!(onlyTracked ? selection.tracks(name) : selection.admits(name, false))) continue;
        met++;
        reach(name, (entry, target) => this.add(entry, target));
      }
      for (const name of listing.folders) {
        const isOutput = onlyTracked || isBuildOutput(name, listing);
        if (isToolFolder(name) || !(isOutput ? selection.tracks(name) : selection.admits(name, true))) continue;
        reach(name, (entry, target) => visit(entry, target, () => selection.enter(name), isOutput));
      }
    };
    visit(top, realPath(top), selectAtTop, false);
    for (const follow of linked) follow();
    return met;
  }
}
