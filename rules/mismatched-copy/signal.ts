import {
  type Declaration,
  type Field,
  memo,
  type Method,
  nameWords,
  type Range,
  type Type,
} from "../../src/rule/api.js";
import type { Kind, Passage } from "./passage.js";

/** A commented declaration, with the parts of its comment that say what it is. */
export interface Subject {
  declaration: Type | Method | Field;
  /** Fields that are declared together share it. */
  commentStart: number;
  /** The first sentence, and the `@param`, `@return` and `@throws` tags. */
  passages: Passage[];
  family: Family;
}

/** What the subjects of one type share. */
export class Family {
  private bareCode?: string;
  private readonly words = new Map<string, string[]>();

  constructor(readonly type: Type) {}

  wordsOf(name: string): readonly string[] {
    return memo(this.words, name, () => nameWords(name));
  }

  /** Without its members' doc comments. */
  get code(): string {
    const { unit, place, members } = this.type;
    if (this.bareCode !== undefined) return this.bareCode;
    let from = place?.range.start ?? 0;
    const pieces = members
      .flatMap((it) => it.place?.comments ?? [])
      .map(({ start, end }) => {
        const piece = unit.text.slice(from, Math.max(from, start));
        from = end;
        return piece;
      });
    return (this.bareCode = pieces.join("") + unit.text.slice(from, place?.range.end));
  }
}

export interface Contradiction {
  passage: Passage;
  at: Range;
  /** Follows the name of the passage: "says X, but ...". */
  claim: string;
  /** What belongs at `at`, where that is certain. */
  rightWord?: string;
  /** Another declaration that has the same text, and that it fits. */
  twin?: Declaration;
}

export const CALLABLES = ["method", "constructor"] as const;
export const TYPES = ["class", "interface", "enum", "record", "annotation"] as const;
export const MEMBERS = [...CALLABLES, "field"] as const;

/** One way in which a passage can contradict its declaration. */
export interface Signal {
  /** Also the name of its option. */
  name: string;
  description: string;
  reads: readonly Kind[];
  /** The kinds of declaration that it is for. */
  on: readonly Declaration["kind"][];
  /** What it needs among the passages with the same text: any other, one of another member, or one of another parameter. */
  needs?: "twin" | "otherName" | "otherArgument";
  /** Must match the passage's key. Like the two above, it spares most passages a closer look. */
  cue?: RegExp;
  find: (passage: Passage, subject: Subject) => Omit<Contradiction, "passage"> | undefined;
}
