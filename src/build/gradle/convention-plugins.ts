import path from "node:path";
import { once } from "../../base/collections.js";
import type { Disk } from "../../io/disk.js";
import { isBuildOutput, isToolFolder } from "../../io/folders.js";

const DEEPEST = 12;
const SCRIPT = /\.gradle(?:\.kts)?$/;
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
  private readonly scriptsById = once(() => {
    const scripts = this.files().filter((it) => SCRIPT.test(it.name));
    const entries = scripts.flatMap(({ file, name }) =>
      [name, path.basename(file)].map((it) => [it.replace(SCRIPT, ""), file] as const),
    );
    return new Map(entries.reverse());
  });

  scriptOf(id: string): string | undefined {
    return this.scriptsById().get(id);
  }

  /** A plugin that is written as a class, which we do not read, and that seems to give javadoc such a setting. */
  classThatSets(setting: RegExp): string | undefined {
    const setsIt = (text: string) => /\bJavadoc\b/.test(text) && setting.test(text);
    return this.files().find((it) => /\.(?:java|kt|groovy)$/.test(it.name) && setsIt(this.disk.textOrNothing(it.file)))
      ?.file;
  }
}
