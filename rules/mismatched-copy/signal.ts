import type { Declaration, Range } from "../../src/rule/api.js";
import type { Passage, PassageKind } from "./copies/passage.js";
import type { Token } from "./reading/tokens.js";

export interface Contradiction {
  at: Range;
  /** Follows the name of the passage in the message: "says X, but ...". */
  claim: string;
  /** What belongs at `at`, where that is certain. */
  rightWord?: string;
  /** Another declaration that has the same text, and that it fits. */
  twin?: Declaration;
}

export interface Signal {
  /** Also the name of its option. */
  name: string;
  description: string;
  /** Members of a class that get one finding from it. */
  example: string;
  /** For one that is too often wrong to be on by default. */
  isOptIn?: true;
  on: readonly Declaration["kind"][];
  reads: readonly PassageKind[];
  find: (passage: Passage) => Contradiction | undefined;
}

export const CALLABLES = ["method", "constructor"] as const;
export const WITH_PARAMETERS = [...CALLABLES, "record"] as const;
export const TYPES = ["class", "interface", "enum", "record", "annotation"] as const;
export const MEMBERS = [...CALLABLES, "field"] as const;

export const claimOf = (token: Token, name: string): string => `says "${token.text}", but the name is \`${name}\``;
