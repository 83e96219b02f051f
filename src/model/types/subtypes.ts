import path from "node:path";
import { addIfNew, memo } from "../../base/collections.js";
import { isToolFolder, javaFilesIn } from "../../io/folders.js";
import type { Loader } from "../../sourcepath/loader.js";
import { isType, type Type } from "./declarations.js";
import type { Codebase } from "./doc-layer.js";

const SUPERTYPE_CLAUSE = /\b(?:extends|implements)\b[^{;]{0,4000}/g;
const CLAUSE_OR_ANONYMOUS = new RegExp(
  String.raw`${SUPERTYPE_CLAUSE.source}|\bnew\s+[\w$.\x80-\uffff]+(?=[^;{]{0,400}\)\s*\{)`,
  "g",
);
/** A reference whose text on the page comes from its target: a value, or a link that leaves the parameters out. */
const CITATION = /\{@(?:value|link\w*)\s[\s*]*(?:"[^"]*" |%\S+ )?([\w$.]+)#[\w$]+\s*\}/g;
const NAME = /[\w$\x80-\uffff]+/g;

function typesIn(codebase: Codebase, file: string): Type[] {
  const unit = codebase.open(file);
  return "error" in unit ? [] : unit.declarations.filter(isType);
}

/** Finds the files that may hold subtypes, by searching the project's text: parsing all of it would take too long. */
export class SubtypeIndex {
  private readonly filesByName = new Map<string, Set<string>>();
  private readonly citersByName = new Map<string, Set<string>>();

  /**
   * @param isDeep whether to search the folders below these too
   * @param isThorough whether to look for anonymous classes and citations too
   */
  constructor(
    loader: Loader,
    tops: readonly string[],
    isDeep = true,
    private readonly isThorough = false,
  ) {
    const visited = new Set<string>();
    const visit = (folder: string) => {
      if (!addIfNew(visited, folder)) return;
      for (const file of javaFilesIn(loader.disk, folder)) this.add(file, loader.textOrNothing(file));
      const { folders, links } = loader.disk.list(folder);
      for (const name of isDeep ? folders : [])
        if (!isToolFolder(name) && !links.has(name)) visit(path.join(folder, name));
    };
    tops.forEach(visit);
  }

  static ofAll({ layout, loader }: Codebase): SubtypeIndex {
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
    for (const [, type = ""] of this.isThorough ? text.matchAll(CITATION) : [])
      for (const name of type.split("."))
        memo(this.citersByName, Buffer.from(name).toString(), () => new Set<string>()).add(file);
  }

  /** The files with a comment that shows the value or signature of some member of a type. */
  citersOf(typeName: string): string[] {
    return [...(this.citersByName.get(typeName) ?? [])];
  }

  /** The types that descend from these. */
  descendantsOf(codebase: Codebase, types: readonly Type[]): Type[] {
    const ancestry = new Set(types);
    for (const parent of ancestry) {
      codebase.loader.traces.of("heirs", parent.name).use();
      for (const file of this.filesByName.get(parent.name) ?? []) {
        for (const type of typesIn(codebase, file))
          if (!ancestry.has(type) && type.hierarchy.find(parent)) ancestry.add(type);
      }
    }
    return [...ancestry].slice(new Set(types).size);
  }

  /** The given files, and those with a type that descends from a type in them. */
  withDescendants(codebase: Codebase, files: Iterable<string>): Set<string> {
    const found = new Set(files);
    const types = [...found].flatMap((file) => typesIn(codebase, file));
    for (const type of this.descendantsOf(codebase, types)) found.add(type.unit.path);
    return found;
  }
}
