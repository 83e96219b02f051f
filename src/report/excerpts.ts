// The lines of source that go with a finding, read again from the disk when a report is written.
import { memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { CheckResult } from "../engine/check.js";
import { Disk } from "../io/disk.js";
import { entryName, ZipFile } from "../io/zip.js";
import type { Message, Region, RelatedPlace, TextFix } from "../lint/results.js";
import { decode } from "../text/encoding.js";

/** One line of source, with the part of it that is meant. A gap in the numbers stands for lines that are left out. */
export interface ExcerptLine {
  number: number;
  text: string;
  mark?: [start: number, end: number];
}

export interface FixLines {
  removed: string[];
  added: string[];
}

const MOST_LINES = 6;
/** How far from a finding its comment or its declaration is looked for. */
const REACH = 200;
const LONGEST_LINE = 400;
/** Findings come file by file, so few texts are needed at a time. */
const KEPT_FILES = 50;

const range = (from: number, to: number) =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
const squeezed = (line: string) => line.replace(/[\s*/]/g, "");
const isCommentLine = (line: string) => /^\s*(?:\/\*|\*|\/\/\/)/.test(line);
const isBeforeName = (line: string) => /^\s*(?:@[\w.]+(?:\(.*\))?\s*)*$/.test(line);

/** Without the indentation that all lines share. */
function indentOf(lines: string[]): number {
  return Math.min(...lines.filter((it) => it.trim() !== "").map((it) => it.search(/[^ \t]/)), LONGEST_LINE);
}

function lineOf(number: number, whole: string, indent: number, mark?: [number, number]): ExcerptLine {
  // A generated or minified line is shown from just before its mark.
  const from = mark && mark[0] > LONGEST_LINE / 2 && whole.length > LONGEST_LINE ? mark[0] - 40 : indent;
  const text = whole.slice(from, from + LONGEST_LINE).trimEnd();
  const within = (offset: number) => Math.max(0, Math.min(text.length, offset - from));
  return mark ? { number, text, mark: [within(mark[0]), within(mark[1])] } : { number, text };
}

export class Excerpts {
  private readonly disk = new Disk();
  private readonly files = new Map<string, string[]>();
  private readonly archives = new Map<string, ZipFile>();

  constructor(private readonly details: CheckResult["details"]) {}

  private read(file: string, archive?: string): Buffer {
    if (archive === undefined) return this.disk.read(file);
    const zip = memo(this.archives, archive, () => new ZipFile(archive, this.disk.stat(archive)?.size ?? 0));
    return zip.read(entryName(archive, file));
  }

  /** @param like a checked file, whose encoding stands in for that of a file which was not checked */
  private linesOf(file: string, like = file, archive?: string): string[] {
    const { encoding } = this.details?.[file] ?? (archive === undefined ? this.details?.[like] : undefined) ?? {};
    const read = () => decode(this.read(file, archive), encoding).text.split(/\r\n?|\n/);
    const lines = this.files.get(file) ?? unlessRefused(read) ?? [];
    if (this.files.size >= KEPT_FILES) this.files.clear();
    this.files.set(file, lines);
    return lines;
  }

  private excerpt(lines: string[], numbers: number[], { line, column, endLine, endColumn }: Region): ExcerptLine[] {
    const present = [...new Set(numbers)].filter((it) => it >= 1 && it <= lines.length);
    const indent = indentOf(present.map((it) => lines[it - 1] ?? ""));
    return present.map((number) => {
      const text = lines[number - 1] ?? "";
      const start = number === line ? column - 1 : (/^\s*(?:\*(?!\/)|\/\/\/)?\s*/.exec(text)?.[0].length ?? 0);
      const end = number === endLine ? endColumn - 1 : text.length;
      return lineOf(
        number,
        text,
        indent,
        line <= number && number <= endLine && start < end ? [start, end] : undefined,
      );
    });
  }

  /** The lines of a finding, and the declaration below if it stands in a comment. */
  ofFinding(file: string, region: Message): ExcerptLine[] {
    // A file that could not be read, or must not be quoted, has a `parse-error` that points at no text.
    if (region.fatal && region.endLine === 1 && region.endColumn === 1) return [];
    const lines = this.linesOf(file);
    const at = (number: number) => lines[number - 1] ?? "";
    const own = range(region.line, Math.min(region.endLine, region.line + MOST_LINES - 1));
    const isCode = (number: number) => !isCommentLine(at(number)) && !isBeforeName(at(number));
    const declaration = /\*\/\s*\S/.test(at(region.endLine))
      ? undefined
      : range(region.endLine, region.endLine + REACH).find(isCode);
    const last = own.at(-1) ?? region.line;
    // Lines that would only make a gap of one or two are shown.
    const below =
      declaration === undefined ? [] : declaration - last <= 3 ? range(last + 1, declaration) : [declaration];
    return this.excerpt(lines, [...own, ...below], region);
  }

  /** A declaration that a finding points to, with its comment. Of a long one it takes the start, and the line that the finding repeats. */
  ofDeclaration(region: RelatedPlace, findingFile: string, finding: Region): ExcerptLine[] {
    const repeated = squeezed(this.linesOf(findingFile)[finding.line - 1] ?? "");
    const lines = this.linesOf(region.filePath, findingFile, region.archive);
    const at = (number: number) => lines[number - 1] ?? "";
    const above = range(Math.max(1, region.line - REACH), region.line - 1).reverse();
    const end = above.find((it) => !isBeforeName(at(it))) ?? 0;
    const opens = (it: number) =>
      at(it).includes("/**") || (/^\s*\/\/\//.test(at(it)) && !/^\s*\/\/\//.test(at(it - 1)));
    const start =
      /\*\/\s*$|^\s*\/\/\//.test(at(end)) && isCommentLine(at(end))
        ? above.find((it) => it <= end && opens(it))
        : undefined;
    const comment =
      start === undefined
        ? []
        : range(start, region.line - start <= MOST_LINES + 2 ? region.line : start + MOST_LINES - 1);
    const original = range(start ?? region.line, end).filter((it) => repeated !== "" && squeezed(at(it)) === repeated);
    const numbers = [...comment, ...original.slice(0, 1), region.line];
    return this.excerpt(
      lines,
      numbers.sort((a, b) => a - b),
      region,
    );
  }

  /** The lines that a fix changes, before and after. */
  ofFix(file: string, { region, text }: TextFix): FixLines {
    const lines = this.linesOf(file).slice(region.line - 1, region.endLine);
    if (lines.length === 0) return { removed: [], added: [] };
    const edited =
      `${lines[0]?.slice(0, region.column - 1) ?? ""}${text}${lines.at(-1)?.slice(region.endColumn - 1) ?? ""}`.split(
        /\r\n?|\n/,
      );
    let [head, tail] = [0, 0];
    const shorter = Math.min(lines.length, edited.length);
    while (head < shorter && lines[head] === edited[head]) head++;
    while (head + tail < shorter && lines.at(-1 - tail) === edited.at(-1 - tail)) tail++;
    const [removed, added] = [lines.slice(head, lines.length - tail), edited.slice(head, edited.length - tail)];
    const indent = indentOf([...removed, ...added]);
    const shown = (line: string) => line.slice(indent, indent + LONGEST_LINE);
    return { removed: removed.map(shown), added: added.map(shown) };
  }
}
