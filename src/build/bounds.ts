import path from "node:path";
import { once } from "../base/collections.js";
import { InputError } from "../base/errors.js";
import { type Disk, isInside, realPath } from "../io/disk.js";

const PROJECT_MARKS = [".git", "pom.xml", "settings.gradle", "settings.gradle.kts"];

/** Tells which files belong to the project, so that an untrusted checkout cannot get other files quoted in a report. */
export class Bounds {
  private readonly folders: () => string[];

  /** @param anchors the working folder, and then the folders that the user named */
  constructor(
    private readonly disk: Disk,
    [cwd = "", ...named]: readonly string[],
    private readonly isUntrusted: boolean,
  ) {
    const topOf = (folder: string) =>
      disk.foldersToTop(folder).findLast((it) => PROJECT_MARKS.some((mark) => disk.exists(path.join(it, mark)))) ??
      folder;
    this.folders = once(() => {
      const top = topOf(cwd);
      // A named folder in the checkout may itself be a link that leads out.
      return [top, ...named.filter((it) => !isInside(top, it)).map(topOf)].map(realPath);
    });
  }

  /** Git's own folder does not count, since a CI checkout keeps its token there. */
  admits(file: string): boolean {
    if (!this.isUntrusted) return true;
    const real = realPath(file);
    return this.folders().some((it) => isInside(it, real) && !real.slice(it.length).split(path.sep).includes(".git"));
  }

  /**
   * Reads a build file. Its values end up in messages and paths, so one outside the project is not read at all.
   *
   * @throws InputError
   */
  read(file: string): Buffer {
    if (this.disk.stat(file) && !this.admits(file))
      throw new InputError("it lies outside the project, and --no-plugins reads no build file there");
    return this.disk.read(file);
  }
}
