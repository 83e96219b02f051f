import path from "node:path";
import { addIfNew, memo } from "../../base/collections.js";
import { isToolFolder, javaFilesIn } from "../../io/folders.js";
import { isType } from "./declarations.js";
import type { Project } from "./doc-layer.js";

const SUPERTYPE_CLAUSE = /\b(?:extends|implements)\b[^{;]{0,4000}|\bnew\s+[\w$.\x80-\uffff]+(?=[^;{]{0,400}\)\s*\{)/g;
const NAME = /[\w$\x80-\uffff]+/g;

/** Finds the files that may hold subtypes, by searching the project's text: parsing all of it would take too long. */
export class SubtypeIndex {
  private readonly filesByName = new Map<string, Set<string>>();

  constructor({ layout, loader }: Project) {
    const visited = new Set<string>();
    const visit = (folder: string) => {
      if (!addIfNew(visited, folder)) return;
      for (const file of javaFilesIn(loader.disk, folder)) this.add(file, loader.textOrNothing(file));
      const { folders, links } = loader.disk.list(folder);
      for (const name of folders) if (!isToolFolder(name) && !links.has(name)) visit(path.join(folder, name));
    };
    for (const root of layout.ownRoots) visit(root.path);
  }

  private add(file: string, text: string): void {
    const clauses = text.match(SUPERTYPE_CLAUSE)?.join(" ") ?? "";
    for (const name of new Set(clauses.match(NAME))) memo(this.filesByName, name, () => new Set<string>()).add(file);
  }

  /** The given files, and those with a type that descends from a type in them. */
  withDescendants(project: Project, files: Iterable<string>): Set<string> {
    const typesIn = (file: string) => {
      const unit = project.open(file);
      return "error" in unit ? [] : unit.declarations.filter(isType);
    };
    const found = new Set(files);
    const ancestry = new Set([...found].flatMap(typesIn));
    for (const parent of ancestry) {
      for (const file of this.filesByName.get(parent.name) ?? []) {
        for (const type of typesIn(file)) {
          if (ancestry.has(type) || !type.hierarchy.find(parent)) continue;
          ancestry.add(type);
          found.add(file);
        }
      }
    }
    return found;
  }
}
