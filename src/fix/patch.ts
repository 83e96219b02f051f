import type * as Diff from "diff";

const CONTEXT = 3;
/** Comparing takes time by the square of the changes, so files are compared by this many lines at a time. */
const WINDOW = 800;

interface Line {
  sign: " " | "-" | "+";
  text: string;
}

function quoteForGit(name: string): string {
  const escaped = name.replace(
    /["\\]|[^ -~\x80-\uffff]/g,
    (it) => `\\${it.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === name ? name + (name.includes(" ") ? "\t" : "") : `"${escaped}"`;
}

/** Every line of both texts, each with its line end. */
function compared(before: string, after: string): Line[] {
  const { diffArrays } = require("diff") as typeof Diff;
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [was, is] = [linesOf(before), linesOf(after)];
  const lines: Line[] = [];
  for (let [from, to] = [0, 0]; from < was.length || to < is.length;) {
    const isLast = from + WINDOW >= was.length && to + WINDOW >= is.length;
    const middle = from + to + WINDOW;
    for (const { value, added, removed } of diffArrays(was.slice(from, from + WINDOW), is.slice(to, to + WINDOW))) {
      for (const text of value) lines.push({ sign: added ? "+" : removed ? "-" : " ", text });
      from += added ? 0 : value.length;
      to += removed ? 0 : value.length;
      // Near the end of a window, lines seem changed only because their counterparts lie beyond it.
      if (!isLast && !added && !removed && from + to >= middle) break;
    }
  }
  return lines;
}

/** The changes with the lines around them, as ranges of `lines`. */
function hunksIn(lines: Line[]): [start: number, end: number][] {
  const hunks: [number, number][] = [];
  for (const [index, { sign }] of lines.entries()) {
    if (sign === " ") continue;
    const [last, end] = [hunks.at(-1), Math.min(lines.length, index + 1 + CONTEXT)];
    if (last && index - CONTEXT <= last[1]) last[1] = end;
    else hunks.push([Math.max(0, index - CONTEXT), end]);
  }
  return hunks;
}

/** A unified diff of bytes, whatever their encoding. */
export function unifiedDiff(name: string, before: Buffer, after: Buffer): Buffer {
  const lines = compared(before.toString("latin1"), after.toString("latin1"));
  let [body, growth] = ["", 0];
  let added = 0;
  for (const [start, end] of hunksIn(lines)) {
    const hunk = lines.slice(start, end);
    const [oldSize, newSize] = ["+", "-"].map((other) => hunk.filter((it) => it.sign !== other).length) as [
      number,
      number,
    ];
    const oldStart = start - added + 1;
    body += `@@ -${oldStart},${oldSize} +${oldStart + growth},${newSize} @@\n`;
    for (const { sign, text } of hunk)
      body += sign + (text.endsWith("\n") ? text : `${text}\n\\ No newline at end of file\n`);
    added += hunk.length - oldSize;
    growth += newSize - oldSize;
  }
  return Buffer.concat([
    Buffer.from(`--- ${quoteForGit(`a/${name}`)}\n+++ ${quoteForGit(`b/${name}`)}\n`),
    Buffer.from(body, "latin1"),
  ]);
}
