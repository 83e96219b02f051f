import { memo } from "../base/collections.js";
import { unlessRefused, UsageError } from "../base/errors.js";
import { changesSince } from "../io/git-changes.js";
import { isEntryPath } from "../io/zip.js";
import type { Comparison } from "../lint/linter.js";
import type { Codebase } from "../model/docs/codebase.js";
import { pageOf, pageText } from "../model/docs/page.js";
import { type Declaration, isMethod, type Method } from "../model/types/declarations.js";
import { SubtypeIndex } from "../model/types/subtypes.js";
import type { Unit } from "../model/types/unit.js";
import { stateOf } from "../sourcepath/facts.js";
import { FILE_FACTS } from "../sourcepath/traces.js";
import { decode } from "../text/encoding.js";

/** What has changed since a git revision, and which declarations that affects. */
export class Changes implements Comparison {
  /** The changed files, and those whose types descend from theirs now or did then. */
  readonly files: Set<string>;
  readonly changed: Set<string>;
  private readonly oldCodebase: Codebase;
  private readonly oldMethods = new Map<Unit, Map<string, Method>>();

  constructor(revision: string, gitRoot: string | undefined, codebase: Codebase) {
    if (gitRoot === undefined)
      throw new UsageError("--since needs a git repository, and the working folder is not in one.");
    const oldTexts = new Map<string, string | null>();
    for (const [file, bytes] of changesSince(revision, gitRoot)) {
      oldTexts.set(file, bytes ? decode(bytes, codebase.encodingOf(file)?.value).text : null);
    }
    this.changed = new Set(oldTexts.keys());
    this.oldCodebase = codebase.withOverlay(oldTexts, true);
    const differs = (file: string) =>
      FILE_FACTS.some((kind) => stateOf(kind, file, codebase.loader) !== stateOf(kind, file, this.oldCodebase.loader));
    // An edit that stays inside method bodies reaches no other file, which saves the search for subtypes.
    const farReaching = [...this.changed].filter(differs);
    const subtypes = farReaching.length > 0 ? SubtypeIndex.ofAll(codebase) : undefined;
    const reached = [codebase, this.oldCodebase].flatMap((it) => [
      ...(subtypes?.withDescendants(it, farReaching) ?? []),
    ]);
    this.files = new Set([...this.changed, ...reached]);
  }

  readonly earlier = (method: Method): Method | undefined => {
    const unit = isEntryPath(method.unit.path) ? undefined : this.oldCodebase.open(method.unit.path);
    if (!unit || "error" in unit) return undefined;
    return memo(this.oldMethods, unit, () => new Map(unit.declarations.filter(isMethod).map((it) => [it.id, it]))).get(
      method.id,
    );
  };

  /** In a file that has not changed, only overrides of methods that have are of concern. */
  concerns(file: string, declaration: Declaration | undefined): boolean {
    if (this.changed.has(file)) return true;
    if (declaration?.kind !== "method") return false;
    const old = this.earlier(declaration);
    const inheritable = (method: Method) =>
      method.overridden.map((it) => it.id + pageText(pageOf(it, it.unit.project.inheritance))).join();
    return unlessRefused(() => !old || inheritable(old) !== inheritable(declaration)) ?? true;
  }
}
