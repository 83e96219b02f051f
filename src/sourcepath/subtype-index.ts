import path from "node:path";
import { addIfNew, addTo } from "../base/collections.js";
import { isToolFolder, javaFilesIn } from "../io/folders.js";
import { type Mentions, mentionsIn, supertypeNamesIn } from "../java/mentions.js";
import type { Layout } from "./layout.js";
import type { Loader } from "./loader.js";

/** Finds the files that may hold subtypes, by searching the project's text: parsing all of it would take too long. */
export class SubtypeIndex {
  readonly files: string[] = [];
  /** Those with a `{@value}`. */
  readonly filesWithValues: string[] = [];
  private readonly filesByName = new Map<string, string[]>();
  private readonly citersByName = new Map<string, string[]>();

  /**
   * @param isDeep whether to search the folders below these too
   * @param mentionsOf by default, only the supertypes of named types
   */
  constructor(
    private readonly loader: Loader,
    tops: readonly string[],
    isDeep = true,
    mentionsOf = (file: string): Mentions => ({ supertypes: supertypeNamesIn(loader.textToIndex(file)) }),
  ) {
    const visited = new Set<string>();
    const visit = (folder: string) => {
      if (!addIfNew(visited, folder)) return;
      for (const file of javaFilesIn(loader.disk, folder)) this.add(file, mentionsOf(file));
      const { folders, links } = loader.disk.list(folder);
      for (const name of isDeep ? folders : [])
        if (!isToolFolder(name) && !links.has(name)) visit(path.join(folder, name));
    };
    tops.forEach(visit);
  }

  /**
   * It covers anonymous classes, and comments that refer to members, too.
   *
   * @param known what an earlier run has found in a file
   */
  static ofAll(
    { layout, loader }: { layout: Layout; loader: Loader },
    known?: (file: string) => Mentions | undefined,
  ): SubtypeIndex {
    const tops = layout.ownRoots.map((it) => it.path);
    return new SubtypeIndex(loader, tops, true, (file) => known?.(file) ?? mentionsIn(loader.textToIndex(file)));
  }

  private add(file: string, { supertypes, linked = [], hasValue }: Mentions): void {
    this.files.push(file);
    for (const name of supertypes) addTo(this.filesByName, name, file);
    for (const name of linked) addTo(this.citersByName, name, file);
    if (hasValue) this.filesWithValues.push(file);
  }

  /** The files with a comment that shows the signature of some member of a type. */
  filesLinkingTo(typeName: string): string[] {
    return this.citersByName.get(typeName) ?? [];
  }

  /** The files in which a type may extend or implement one of this simple name. */
  filesExtending(typeName: string): Iterable<string> {
    this.loader.traces.of("subtypes", typeName).use();
    return this.filesByName.get(typeName) ?? [];
  }
}
