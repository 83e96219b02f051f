import { memo } from "../base/collections.js";
import { type Edit, lineBreakAt, replace } from "../doc/edits.js";
import { limitKeptBy, type LineLimit, rewrapped, widthOf } from "../doc/rewrap.js";
import type { Declaration } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import { applyEdits } from "./results.js";

/** A generated file may have a comment of megabytes, which nobody wraps by hand. */
const LONGEST_COMMENT = 50_000;
const limits = new WeakMap<Unit, LineLimit>();

function limitOf(unit: Unit): LineLimit {
  return memo(limits, unit, () => {
    const { lineLimit, tabWidth } = unit.project.styleOf(unit);
    return { columns: lineLimit ?? limitKeptBy(unit.text, tabWidth), tabWidth };
  });
}

/** The same edits to a declaration's comment, with the lines rewrapped that they push past the project's limit. */
export function withinLineLimit(edits: Edit[], declaration: Declaration | undefined): Edit[] {
  const comment = declaration?.place?.comments.at(-1);
  const source = declaration?.unit.source;
  if (!comment || !source || comment.end - comment.start > LONGEST_COMMENT) return edits;
  const { text } = source;
  const lineStart = /(?<=^|[\r\n])[ \t]*$/.exec(text.slice(Math.max(0, comment.start - 200), comment.start))?.[0];
  const isAlone = lineStart !== undefined && /^[ \t]*(?:[\r\n]|$)/.test(text.slice(comment.end, comment.end + 200));
  if (!isAlone || !edits.every((it) => comment.start < it.start && it.end <= comment.end)) return edits;
  const range = { start: comment.start - lineStart.length, end: comment.end };
  const [original, edited] = [source.slice(range), applyEdits(source, edits, range)];
  const limit = limitOf(declaration.unit);
  const longLines = (it: string) =>
    it.split(/\r\n?|\n/).filter((line) => widthOf(line.trimEnd(), limit.tabWidth) > limit.columns);
  if (longLines(edited).length <= longLines(original).length || original.includes("\\u")) return edits;
  const wrapped = rewrapped(edited, original, comment.style, limit, lineBreakAt(text, comment.start));
  return [replace(comment, wrapped.slice(lineStart.length))];
}
