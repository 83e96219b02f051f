import path from "node:path";
import { escapeUTF8 } from "entities/escape";
import type { PageDiffResult } from "../../engine/page-diff.js";
import { relativePosix } from "../../io/disk.js";
import { printable } from "../escape.js";
import { documentOf } from "../html/document.js";
import { editsIn, type Entry, headline, type Piece, piecesOf } from "./outline.js";

const MOST_NAMED = 5;

const text = (content: string) => escapeUTF8(printable(content));
const codes = (names: string[]) => names.map((it) => `<code>${text(it)}</code>`).join(", ");

function side(pieces: Piece[], kind: "removed" | "added"): string {
  const tag = kind === "removed" ? "del" : "ins";
  const shown = pieces.filter((it) => it.kind === "same" || it.kind === kind);
  const content = shown
    .map((it) => (it.kind === "same" ? text(it.text) : `<${tag}>${text(it.text)}</${tag}>`))
    .join("");
  return `<td>${content || '<span class="muted">(nothing)</span>'}</td>`;
}

function rowsOf({ sample, title, declarations }: Entry): string {
  const pieces = piecesOf(sample);
  const rest = declarations.slice(MOST_NAMED);
  const more = rest.length > 0 ? `<details><summary>and ${rest.length} more</summary>${codes(rest)}</details>` : "";
  const kind = sample.change === "lost" && !sample.place ? "severity error" : "severity";
  return `<tbody><tr><th colspan="2" scope="rowgroup"><span class="${kind}">${text(title)}</span> ${codes(declarations.slice(0, MOST_NAMED))}${more}</th></tr>
<tr>${side(pieces, "removed")}${side(pieces, "added")}</tr></tbody>`;
}

/** Before and after, side by side. It has no script. */
export function html(result: PageDiffResult): string {
  const { root, revision, skipped } = result;
  const edits = editsIn(result).map(
    ({
      file,
      line,
      effect,
      entries,
    }) => `<section class="chart edit"><h2><code>${text(relativePosix(root, file))}:${line}</code> ${effect}</h2>
<table><thead><tr><th scope="col">Before</th><th scope="col">After</th></tr></thead>${entries.map(rowsOf).join("\n")}</table></section>`,
  );
  const skips = skipped.map(
    ({ file, reason }) =>
      `<p class="muted">Not compared: ${text(`${relativePosix(root, file)}, since ${reason}`)}.</p>`,
  );
  const title = path.basename(root);
  const header = `<header><h1>${text(title)} <span class="muted">published pages</span></h1><p class="totals">${text(headline(result, revision))}</p>${skips.join("")}</header>`;
  return documentOf(printable(title), `${header}\n<main>${edits.join("\n")}</main>`);
}
