import path from "node:path";
import { addIfNew, memo } from "../base/collections.js";
import { isToolFolder, javaFilesIn } from "../io/folders.js";
import type { Layout } from "./layout.js";
import type { Loader } from "./loader.js";

const SUPERTYPE_CLAUSE = /\b(?:extends|implements)\b[^{;]{0,4000}/g;
const CLAUSE_OR_ANONYMOUS = new RegExp(
  String.raw`${SUPERTYPE_CLAUSE.source}|\bnew\s+[\w$.\x80-\uffff]+(?=[^;{]{0,400}\)\s*\{)`,
  "g",
);
/** A link that leaves the parameters out, so that the page takes them from its target. */
const LINK_TO_MEMBER = /\{@link\w*\s[\s*]*([\w$.]+)#[\w$]+\s*\}/g;
const NAME = /[\w$\x80-\uffff]+/g;

/** Finds the files that may hold subtypes, by searching the project's text: parsing all of it would take too long. */
export class SubtypeIndex {
  /** Those with a `{@value}`. */
  readonly filesWithValues: string[] = [];
  private readonly filesByName = new Map<string, Set<string>>();
  private readonly citersByName = new Map<string, Set<string>>();

  /**
   * @param isDeep whether to search the folders below these too
   * @param isThorough whether to look for anonymous classes, and for comments that refer to members, too
   */
  constructor(
    private readonly loader: Loader,
    tops: readonly string[],
    isDeep = true,
    private readonly isThorough = false,
  ) {
    const visited = new Set<string>();
    const visit = (folder: string) => {
      if (!addIfNew(visited, folder)) return;
      for (const file of javaFilesIn(loader.disk, folder)) this.add(file, loader.textToIndex(file));
      const { folders, links } = loader.disk.list(folder);
      for (const name of isDeep ? folders : [])
        if (!isToolFolder(name) && !links.has(name)) visit(path.join(folder, name));
    };
    tops.forEach(visit);
  }

  static ofAll({ layout, loader }: { layout: Layout; loader: Loader }): SubtypeIndex {
    return new SubtypeIndex(
      loader,
      layout.ownRoots.map((it) => it.path),
      true,
      true,
    );
  }

  private add(file: string, text: string): void {
    const clauses = text.match(this.isThorough ? CLAUSE_OR_ANONYMOUS : SUPERTYPE_CLAUSE)?.join(" ") ?? "";
    for (const name of new Set(clauses.match(NAME))) memo(this.filesByName, name, () => new Set<string>()).add(file);
    if (this.isThorough && text.includes("{@value")) this.filesWithValues.push(file);
    for (const [, type = ""] of this.isThorough ? text.matchAll(LINK_TO_MEMBER) : [])
      for (const name of type.split("."))
        memo(this.citersByName, Buffer.from(name).toString(), () => new Set<string>()).add(file);
  }

  /** The files with a comment that shows the signature of some member of a type. */
  filesLinkingTo(typeName: string): string[] {
    return [...(this.citersByName.get(typeName) ?? [])];
  }

  /** The files in which a type may extend or implement one of this simple name. */
  filesExtending(typeName: string): Iterable<string> {
    this.loader.traces.of("subtypes", typeName).use();
    return this.filesByName.get(typeName) ?? [];
  }
}
