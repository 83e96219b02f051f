import type { Declaration, Range } from "../../src/rule/api.js";
import type { Group, Kind, Passage } from "./passage.js";
import type { Subject } from "./subject.js";

export interface Contradiction {
  at: Range;
  /** Follows the name of the passage: "says X, but ...". */
  claim: string;
  /** What belongs at `at`, where that is certain. */
  rightWord?: string;
  /** Another declaration that has the same text, and that it fits. */
  twin?: Declaration;
}

/** In place of a cue. */
export const ANY = /^/;

export const CALLABLES = ["method", "constructor"] as const;
export const WITH_PARAMETERS = [...CALLABLES, "record"] as const;
export const TYPES = ["class", "interface", "enum", "record", "annotation"] as const;
export const MEMBERS = [...CALLABLES, "field"] as const;

/** One way in which a passage can contradict its declaration. */
export interface Signal {
  /** Also the name of its option. */
  name: string;
  description: string;
  /** For one that is too often wrong to run unasked. */
  isOptIn?: true;
  /** The kinds of passage that it is for, each with a cue that its sentence must match. */
  reads: Partial<Record<Kind, RegExp>>;
  /** The kinds of declaration that it is for. */
  on: readonly Declaration["kind"][];
  /** The sorts of value that it is for, if not all. */
  about?: number;
  /** The roles of a declaration that it is for, if not all. */
  roles?: number;
  /** Narrows those down. */
  suits?: (subject: Subject, passage: Passage) => boolean;
  /** For a signal that needs other passages with the same text: a quick test, made for one passage of them all. */
  needs?: (group: Group, passage: Passage) => boolean;
  find: (passage: Passage, subject: Subject) => Contradiction | undefined;
}

/** A signal for one kind of passage. Objects of one shape are much faster to read in a loop. */
export interface Step extends Pick<Signal, "suits" | "needs" | "find"> {
  /** Stands for its signal among those that read this kind. */
  bit: number;
  cue: RegExp | undefined;
  about: number;
  roles: number;
}
