import { groupBy } from "../base/collections.js";
import type { Linter } from "../lint/linter.js";
import { type CheckedFile, regionOf } from "../lint/results.js";
import type { Codebase } from "../model/docs/codebase.js";
import { Dependencies, type DependencyData, tracedBy } from "./dependencies.js";

/** The findings of some files, and what they were worked out from. */
export interface CheckedBatch {
  results: CheckedFile[];
  dependencies: DependencyData;
}

export function checkBatch(linter: Linter, files: readonly string[], onFile?: () => void): CheckedBatch {
  const results = files.map((file) => {
    const result = linter.result(file);
    onFile?.();
    return result;
  });
  return { results, dependencies: tracedBy(linter.codebase.loader) };
}

/** The findings that are known to hold. An edit takes out those that depended on the part that it changed. */
export class KnownFindings {
  private readonly results = new Map<string, CheckedFile>();
  private readonly dependencies = new Dependencies();

  add({ results, dependencies }: CheckedBatch): void {
    for (const result of results) this.results.set(result.filePath, result);
    this.dependencies.absorb(dependencies);
  }

  toJSON(): CheckedBatch {
    return { results: [...this.results.values()], dependencies: this.dependencies.toJSON() };
  }

  /** Those of these files that have yet to be checked. */
  lacking(files: readonly string[]): string[] {
    return files.filter((file) => !this.results.has(file));
  }

  resultsOf(files: readonly string[]): CheckedFile[] {
    return files.flatMap((file) => this.results.get(file) ?? []);
  }

  noticesOf(files: readonly string[]): string[] {
    return this.dependencies.noticesOf(files);
  }

  /**
   * @param files have changed, come or gone
   * @param codebase has their new text
   */
  revise(files: readonly string[], codebase: Codebase): void {
    for (const file of this.dependencies.invalidate(files, codebase.loader)) this.results.delete(file);
    const related = [...this.results.values()].flatMap(({ filePath, messages, relatedIds }) =>
      relatedIds.length === 0
        ? []
        : messages
            .flatMap((it) => it.related ?? [])
            .map((place, at) => ({ place, id: relatedIds[at], holder: filePath })),
    );
    const byFile = groupBy(related, (it) => it.place.filePath);
    // A declaration that a finding points to may have moved, though nothing else about it has changed.
    for (const file of files.filter((it) => byFile.has(it))) {
      const byId = groupBy(codebase.declarationsIn(file), (it) => it.id);
      for (const { place, id = "", holder } of byFile.get(file) ?? []) {
        const [declaration, ...namesakes] = byId.get(id) ?? [];
        if (!declaration?.unit.source || namesakes.length > 0) this.results.delete(holder);
        else Object.assign(place, regionOf(declaration.unit.source, declaration.nameRange));
      }
    }
  }
}
