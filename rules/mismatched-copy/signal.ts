import type { Declaration, Field, Method, Namesake, Range, Type } from "../../src/rule/api.js";
import type { Passage } from "./passage.js";

/** A commented declaration, with the parts of its comment that say what it is. */
export interface Subject<D extends Declaration = Type | Method | Field> {
  declaration: D;
  /** The first sentence, and the `@param`, `@return` and `@throws` tags. */
  passages: Passage[];
  family: Family;
}

/** What the subjects of one type share. */
export interface Family {
  type: Type;
  /** The members that have a passage, by its kind and key. */
  holders: Map<string, Subject[]>;
  namesakes: Namesake[];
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

/** One way in which a passage can contradict its declaration. */
export interface Signal {
  /** Also the name of its option. */
  name: string;
  description: string;
  find(passage: Passage, subject: Subject): Omit<Contradiction, "passage"> | undefined;
}
