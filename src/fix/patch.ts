import type * as Diff from "diff";

function quoteForGit(name: string): string {
  const escaped = name.replace(
    /["\\]|[^ -~\x80-\uffff]/g,
    (it) => `\\${it.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === name ? name + (name.includes(" ") ? "\t" : "") : `"${escaped}"`;
}

/** A unified diff of bytes, whatever their encoding. */
export function unifiedDiff(name: string, before: Buffer, after: Buffer): Buffer {
  const { structuredPatch } = require("diff") as typeof Diff;
  const patch = structuredPatch("", "", before.toString("latin1"), after.toString("latin1"), "", "", { context: 3 });
  const hunks = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return Buffer.concat([
    Buffer.from(`--- ${quoteForGit(`a/${name}`)}\n+++ ${quoteForGit(`b/${name}`)}\n`),
    Buffer.from(`${hunks.join("\n")}\n`, "latin1"),
  ]);
}
