import { lastAtMost } from "../base/collections.js";

export interface Range {
  start: number;
  end: number;
}

/** Counted from 1; columns are UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

// Matching a doubled backslash first keeps `\\u0041` from counting as an escape.
const BACKSLASH_PAIR_OR_ESCAPE = /\\(?:\\|u+([0-9a-fA-F]{4})?)/g;
const PAST_ANY_TEXT = 2 ** 30;
const LINE_END = /\r\n?|\n/g;

/**
 * A Java file as the compiler sees it, with Unicode escapes translated. All ranges in the model index `text`;
 * this class maps them back to what the user wrote.
 */
export class SourceText {
  readonly text: string;
  /** The offset of the first `\u` without four digits, which stops the compiler even in a comment. */
  badEscape?: number;
  private readonly escapeEnds: number[] = [];
  private readonly shifts: number[] = [];
  private readonly lineStarts = [0];
  private hasReturn?: boolean;

  constructor(readonly written: string) {
    this.text = written.includes("\\u") ? this.translateEscapes() : written;
  }

  private translateEscapes(): string {
    let shift = 0;
    return this.written.replace(BACKSLASH_PAIR_OR_ESCAPE, (match, hex: string | undefined, at: number) => {
      if (hex === undefined && match[1] === "u") this.badEscape ??= at - shift;
      if (hex === undefined) return match;
      this.escapeEnds.push(at - shift + 1);
      shift += match.length - 1;
      this.shifts.push(shift);
      return String.fromCharCode(parseInt(hex, 16));
    });
  }

  writtenOffset(offset: number): number {
    return offset + (this.shifts[lastAtMost(this.escapeEnds, offset)] ?? 0);
  }

  /** The range as the user wrote it, escapes included. */
  slice(range: Range): string {
    return this.written.slice(this.writtenOffset(range.start), this.writtenOffset(range.end));
  }

  position(offset: number): Position {
    return this.writtenPosition(this.writtenOffset(offset));
  }

  writtenPosition(offset: number): Position {
    // Lines are counted only as far as they are needed.
    const { written, lineStarts } = this;
    const hasReturn = (this.hasReturn ??= written.includes("\r"));
    for (
      let start = lineStarts[lineStarts.length - 1] as number;
      start <= offset && start < PAST_ANY_TEXT;
      lineStarts.push(start)
    ) {
      LINE_END.lastIndex = start;
      const next = hasReturn ? (LINE_END.test(written) ? LINE_END.lastIndex : 0) : written.indexOf("\n", start) + 1;
      start = next > 0 ? next : PAST_ANY_TEXT;
    }
    const index = lastAtMost(this.lineStarts, offset);
    return { line: index + 1, column: offset - (this.lineStarts[index] ?? 0) + 1 };
  }
}
