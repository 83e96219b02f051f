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
  private lineStarts?: number[];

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
    if (!this.lineStarts) {
      this.lineStarts = [0];
      const lineEnd = /\r\n?|\n/g;
      while (lineEnd.test(this.written)) this.lineStarts.push(lineEnd.lastIndex);
    }
    const index = lastAtMost(this.lineStarts, offset);
    return { line: index + 1, column: offset - (this.lineStarts[index] ?? 0) + 1 };
  }
}
