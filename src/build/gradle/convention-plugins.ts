import path from "node:path";
import { once } from "../../base/collections.js";
import type { Disk } from "../../io/disk.js";
import { isBuildOutput, isToolFolder } from "../../io/folders.js";

const DEEPEST = 12;
const PLUGIN_SOURCE = /\/src\/main\/(?:kotlin|groovy|java)\/(.+)$/;

/** The plugins that a build defines for itself, in `buildSrc` or an included build. */
export class ConventionPlugins {
  private readonly files: () => { file: string; name: string }[];

  constructor(
    private readonly disk: Disk,
    folders: readonly string[],
  ) {
    this.files = once(() =>
      folders
        .flatMap((folder) => this.filesUnder(folder, 0))
        .flatMap((file) => {
          const name = PLUGIN_SOURCE.exec(file.replaceAll(path.sep, "/"))?.[1];
          return name === undefined ? [] : { file, name: name.replaceAll("/", ".") };
        }),
    );
  }

  private filesUnder(folder: string, depth: number): string[] {
    const listing = this.disk.listWhole(folder);
    const isWanted = (name: string) => !isToolFolder(name) && !isBuildOutput(name, listing) && !listing.links.has(name);
    const below = depth < DEEPEST ? listing.folders.filter(isWanted) : [];
    return [
      ...[...listing.files].sort().map((name) => path.join(folder, name)),
      ...below.flatMap((name) => this.filesUnder(path.join(folder, name), depth + 1)),
    ];
  }

  /** A script's id is its file name, with its package before it if it has one. */
  scriptOf(id: string): string | undefined {
    const scripts = this.files().filter((it) => /\.gradle(?:\.kts)?$/.test(it.name));
    const hasId = (name: string) => name.replace(/\.gradle(?:\.kts)?$/, "") === id;
    return scripts.find((it) => hasId(it.name) || hasId(path.basename(it.file)))?.file;
  }

  /** A plugin that is written as a class, which we do not read, and that seems to give javadoc tags. */
  classWithTags(): string | undefined {
    const givesTags = (text: string) =>
      text.includes("Javadoc") && /\b(?:[sg]etT|t)ag(?:let)?s\b|"tag(?:let)?"/.test(text);
    return this.files().find(
      (it) => /\.(?:java|kt|groovy)$/.test(it.name) && givesTags(this.disk.textOrNothing(it.file)),
    )?.file;
  }
}
