import {
  type Declaration,
  type Field,
  memo,
  type Method,
  nameWords,
  type Range,
  type Type,
} from "../../src/rule/api.js";
import { hasName } from "./evidence.js";
import { rivalsIn } from "./rivals.js";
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
  private readonly rivals = new Map<string, readonly string[]>();
  private readonly names = new Map<string, boolean>();

  constructor(readonly type: Type) {}

  wordsOf(name: string): readonly string[] {
    return this.words.get(name) ?? memo(this.words, name, () => nameWords(name));
  }

  /** The opposites of a name's words. */
  rivalsIn(name: string): readonly string[] {
    return this.rivals.get(name) ?? memo(this.rivals, name, () => rivalsIn(this.wordsOf(name)));
  }

  hasInCode(name: string): boolean {
    return this.names.get(name) ?? memo(this.names, name, () => hasName(this.code, name));
  }

  /** Without its members' doc comments. */
  get code(): string {
    const { unit, place, members } = this.type;
    if (this.bareCode !== undefined) return this.bareCode;
    let code = "";
    let from = place?.range.start ?? 0;
    for (const member of members) {
      for (const { start, end } of member.place?.comments ?? []) {
        if (start > from) code += unit.text.slice(from, start);
        from = end;
      }
    }
    return (this.bareCode = code + unit.text.slice(from, place?.range.end));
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
  /** Narrows those down. */
  suits?: (declaration: Declaration, family: Family) => boolean;
  /** What it needs among the passages with the same text: any other, one of another member, or one of another parameter. */
  needs?: "twin" | "otherName" | "otherArgument";
  /** Must match the passage's key. Like the three above, it spares most passages a closer look. */
  cue?: RegExp;
  find: (passage: Passage, subject: Subject) => Omit<Contradiction, "passage"> | undefined;
}
