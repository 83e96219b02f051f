import { groupBy, memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { Codebase } from "../model/docs/codebase.js";
import { pageOf } from "../model/docs/page.js";
import type { Declaration, Method } from "../model/types/declarations.js";

/** An anonymous class is read only while it has a comment, so methods are matched by name and not by position. */
function methodsIn(codebase: Codebase, file: string): Map<string, Method[]> {
  const unit = codebase.open(file);
  const methods = "error" in unit ? [] : unit.declarations.filter((it): it is Method => it.kind === "method");
  return groupBy(methods, (method) => method.id);
}

/** Undefined if the page is past a limit, so that nothing can be shown about it. */
function pagesOf(method: Method | undefined): string | undefined {
  if (!method) return undefined;
  const { inheritance, otherInheritance } = method.unit.project;
  return unlessRefused(() => pageOf(method, inheritance) + pageOf(method, otherInheritance));
}

// A library's types are loaded once for each source root, so one declaration may have several objects.
const placeOf = ({ unit, nameRange }: Declaration) => `${unit.path} ${nameRange.start}`;

/** Tells whether edits change what javadoc shows for the methods in some files, under either search order. */
export class PageWatch {
  private readonly pages = new Map<Method, string | undefined>();

  constructor(
    private readonly before: Codebase,
    private readonly files: ReadonlySet<string>,
  ) {}

  /** For each method whose page differs in `after`, the nearest of the edited declarations that it could show text from. */
  blame(after: Codebase, edited: Declaration[]): Set<Declaration> {
    const editedAt = new Map(edited.map((declaration) => [placeOf(declaration), declaration]));
    const blamed = new Set<Declaration>();
    for (const file of this.files) {
      const methodsAfter = methodsIn(after, file);
      for (const [id, namesakes] of methodsIn(this.before, file)) {
        const counterparts = methodsAfter.get(id) ?? [];
        for (const [index, method] of namesakes.entries()) {
          const suspect = [method, ...method.overridden].map((it) => editedAt.get(placeOf(it))).find(Boolean);
          if (!suspect || (method.isLocal && counterparts.length !== namesakes.length)) continue;
          const pages = pagesOf(counterparts[index]);
          if (pages === undefined || pages !== memo(this.pages, method, () => pagesOf(method))) blamed.add(suspect);
        }
      }
    }
    return blamed;
  }
}
