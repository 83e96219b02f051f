import type { PageDiffResult } from "../../engine/page-diff.js";
import { relativePosix } from "../../io/disk.js";
import { safeJson } from "../escape.js";
import type { View } from "../text/layout.js";
import { html } from "./html.js";
import { markdown } from "./markdown.js";
import { pretty } from "./pretty.js";

function json({ changes, skipped, root }: PageDiffResult): string {
  const nameOf = (file: string) => relativePosix(root, file);
  return safeJson({
    changes: changes.map(({ declaration, file, line, part, change, before, after, place, cause }) => {
      return {
        declaration,
        file: nameOf(file),
        line,
        part,
        change,
        before,
        after,
        place,
        cause: { file: nameOf(cause.file), line: cause.line },
      };
    }),
    skipped: skipped.length > 0 ? skipped.map(({ file, reason }) => ({ file: nameOf(file), reason })) : undefined,
  });
}

const FORMATTERS = { pretty, json, markdown, html } satisfies Record<
  string,
  (result: PageDiffResult, view: View) => string
>;

export type PageDiffFormat = keyof typeof FORMATTERS;
export const PAGE_DIFF_FORMATS = Object.keys(FORMATTERS) as PageDiffFormat[];

export function formatPageDiff(result: PageDiffResult, format: PageDiffFormat, view: View = {}): string {
  return FORMATTERS[format](result, view);
}
