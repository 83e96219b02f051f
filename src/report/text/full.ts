import { count } from "../../base/phrases.js";
import type { CheckResult } from "../../engine/check.js";
import { isInside, relativePosix } from "../../io/disk.js";
import type { Message } from "../../lint/results.js";
import { printable } from "../escape.js";
import { type ExcerptLine, Excerpts, type FixLines } from "../excerpts.js";
import { asLines, bold, clipped, dim, green, hanging, inColourOf, red, type View, withCode } from "./layout.js";
import { totalLines } from "./pretty.js";
import { ending } from "./summary.js";
import { widthOf } from "./width.js";

const MOST_FIX_LINES = 8;
const MOST_RELATED = 2;

const shown = (source: string) => printable(source.replaceAll("\t", "    "));

/** Moves a line to the left until its mark is in view. */
function scrolled(
  { text, mark: [start, end] = [0, 0] }: ExcerptLine,
  room: number,
): [text: string, from: number, to: number] {
  let from = 0;
  const isHidden = () => widthOf(shown(text.slice(from, Math.min(end, start + room / 4)))) > room - 4;
  while (from < start - 8 && isHidden()) from += 4;
  const upTo = (offset?: number) => (from > 0 ? "…" : "") + shown(text.slice(from, offset));
  return [clipped(upTo(), room), widthOf(upTo(start)), Math.min(room, widthOf(upTo(end)))];
}

function frame(lines: ExcerptLine[], paint: ((text: string) => string) | undefined, columns = Infinity): string[] {
  const width = String(lines.at(-1)?.number ?? "").length + 4;
  const gutter = (label: string | number, bar = "│") => dim(`${String(label).padStart(width)} ${bar} `);
  return lines.flatMap((line, index) => {
    const [text, from, to] = scrolled(line, columns - width - 3);
    const hasGap = index > 0 && line.number > (lines[index - 1]?.number ?? 0) + 1;
    return [
      ...(hasGap ? [gutter("", "┊")] : []),
      gutter(line.number) + text,
      ...(paint && line.mark ? [gutter("") + " ".repeat(from) + paint("^".repeat(Math.max(1, to - from)))] : []),
    ];
  });
}

/** Changes that lie far to the right are shown from just before them. */
function diffLines({ removed, added }: FixLines, columns = Infinity): string[] {
  const [was = "", is = ""] = [removed[0], added[0]];
  let same = 0;
  while (same < was.length && was[same] === is[same]) same++;
  const isFar = removed.length === 1 && added.length === 1 && widthOf(shown(was.slice(0, same))) > columns - 26;
  const cut = (line: string) =>
    clipped(isFar ? `…${shown(line.slice(Math.max(0, same - 20)))}` : shown(line), columns - 6);
  const side = (lines: string[], sign: string, paint: (text: string) => string) => [
    ...lines.slice(0, MOST_FIX_LINES).map((line) => `    ${paint(`${sign} ${cut(line)}`)}`),
    ...(lines.length > MOST_FIX_LINES
      ? [dim(`    ${sign} and ${count(lines.length - MOST_FIX_LINES, "more line")}`)]
      : []),
  ];
  return [...side(removed, "-", red), ...side(added, "+", green)];
}

function placeOf(file: string, line: number): string {
  const path = isInside(process.cwd(), file) ? relativePosix(process.cwd(), file) : file;
  return `${printable(path).replaceAll("::", "\\u003a:")}:${line}`;
}

function findingLines(file: string, message: Message, excerpts: Excerpts, { columns }: View): string[] {
  const { severity, ruleId, line, column, help, related = [] } = message;
  const paint = inColourOf(severity);
  const fix = message.fix ?? message.suggestions?.[0]?.fix;
  return [
    hanging(
      `${paint(severity === 2 ? "error" : "warning")}: `,
      `${withCode(printable(message.message))}  ${dim(ruleId)}`,
      columns,
    ),
    `  ${placeOf(file, line)}:${column}`,
    ...frame(excerpts.ofFinding(file, message), paint, columns),
    ...related
      .slice(0, MOST_RELATED)
      .flatMap((it) => [
        hanging("  See ", `${bold(printable(it.message))}:`, columns),
        `  ${placeOf(it.filePath, it.line)}`,
        ...frame(excerpts.ofDeclaration(it, file, message), undefined, columns),
      ]),
    ...(help === undefined ? [] : [hanging("  Help: ", withCode(printable(help)), columns)]),
    ...(fix
      ? [`  With ${message.fix ? "--fix" : "--fix-unsafe"}:`, ...diffLines(excerpts.ofFix(file, fix), columns)]
      : []),
    "",
  ];
}

/** Each finding with its source, that of the places that it points to, and its remedy. */
export function full(result: CheckResult, _notify: unknown, view: View): string {
  const excerpts = new Excerpts(result.details);
  const findings = result.results.flatMap(({ filePath, messages }) =>
    messages.flatMap((it) => findingLines(filePath, it, excerpts, view)),
  );
  return asLines([
    ...findings,
    ...totalLines(result),
    ...ending(result, view, "javadoc-check rules NAME says why a rule matters"),
  ]);
}
