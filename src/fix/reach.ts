import { once } from "../base/collections.js";
import { extentOf } from "../lint/results.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Declaration, isMethod, isType, type Type } from "../model/types/declarations.js";
import { canOverride } from "../model/types/overriding.js";
import { subtypesOf } from "../model/types/subtypes.js";
import { SubtypeIndex } from "../sourcepath/subtype-index.js";
import type { Candidate } from "./candidate.js";

/** The declarations whose comments a fix edits. A finding about a whole type may stand in any member's. */
function editedBy({ finding: { declaration }, fix }: Candidate): Declaration[] {
  if (!declaration || !isType(declaration)) return declaration ? [declaration] : [];
  const { start, end } = extentOf(fix);
  const isEdited = ({ place }: Declaration) => place?.comments.some((it) => it.start <= end && start <= it.end);
  return [declaration, ...declaration.members.filter(isEdited)];
}

/** Finds the files whose pages a fix can change, including files that are not being checked. */
export class Reach {
  private readonly subtypes: () => SubtypeIndex;

  constructor(codebase: () => Codebase) {
    this.subtypes = once(() => SubtypeIndex.ofAll(codebase()));
  }

  /** The files of these fixes, and those with a declaration that could inherit what they edit. */
  filesOf(fixes: readonly Candidate[], codebase: Codebase): Set<string> {
    const files = new Set(fixes.map((it) => it.file));
    const edited = [...new Set(fixes.flatMap(editedBy))];
    const methods = edited.filter(isMethod).filter(canOverride);
    // Older releases also let a class inherit its description.
    const classes = edited.filter(isType).filter((it) => it.unit.project.settings.oldestRelease.inheritsOnTypes);
    const parents = new Set([...methods.map((it) => it.owner), ...classes]);
    if (parents.size === 0) return files;
    const ids = new Set([...methods, ...classes].map((it) => it.id));
    const names = new Set(methods.map((it) => it.name));
    const inherits = (type: Type) =>
      type.methods.some((it) => names.has(it.name) && it.overridden.some(({ id }) => ids.has(id))) ||
      (type.inheritDocUses.length > 0 && type.hierarchy.ancestors.some((it) => ids.has(it.type.id)));
    // The fixes may come from the model of an earlier round.
    const current = [...new Set([...parents].map((it) => it.unit.path))].flatMap((file) =>
      codebase.declarationsIn(file).filter(isType),
    );
    const parentIds = new Set([...parents].map((it) => it.id));
    const tops = current.filter((it) => parentIds.has(it.id));
    for (const type of [...tops, ...subtypesOf(tops, this.subtypes(), codebase)])
      if (inherits(type)) files.add(type.unit.path);
    return files;
  }
}
