import type { PageData, PageFile, PageFinding } from "../data.js";

export const FACETS = ["rule", "module", "package"] as const;
export type Facet = (typeof FACETS)[number];

/** A finding with all that it is filtered by. */
export interface Row extends Record<Facet, string> {
  finding: PageFinding;
  path: string;
  /** In lower case. */
  searchText: string;
}

export const placeOf = ({ module, packageName }: PageFile): Record<"module" | "package", string> => ({
  module: module || "(no module)",
  package: packageName || "(no package)",
});

export function rowsOf({ files, findings }: PageData): Row[] {
  return findings.map((finding) => {
    const file = files[finding.file] as PageFile;
    const { rule, message, declaration } = finding;
    const searchText = [rule, message.replaceAll("`", ""), declaration, file.path].join("\n").toLowerCase();
    return { finding, path: file.path, rule, ...placeOf(file), searchText };
  });
}

/** What the reader has chosen. "" stands for any. */
export class Filter {
  readonly chosen: Record<Facet, string> = { rule: "", module: "", package: "" };
  severity = "";
  effect = "";
  fix = "";
  words: string[] = [];

  get isEmpty(): boolean {
    return [...Object.values(this.chosen), this.severity, this.effect, this.fix, ...this.words].every(
      (it) => it === "",
    );
  }

  /** @param except a facet's own chart shows all of its values, so that another can be chosen */
  admits(row: Row, except?: Facet): boolean {
    const { isError, effect, fix } = row.finding;
    return (
      FACETS.every((it) => it === except || this.chosen[it] === "" || this.chosen[it] === row[it]) &&
      (this.severity === "" || this.severity === (isError ? "error" : "warning")) &&
      (this.effect === "" || this.effect === effect) &&
      (this.fix === "" || this.fix === (!fix ? "none" : fix.isSafe ? "safe" : "unsafe")) &&
      this.words.every((word) => row.searchText.includes(word))
    );
  }
}
