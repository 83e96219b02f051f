import { memo } from "../base/collections.js";
import { type Memory, Trace, UNTRACED } from "../base/trace.js";

/** What javadoc takes from a source file for the pages of other files. Method bodies are not part of it. */
export const API_FACTS = ["outline", "imports", "members", "comments"] as const;
/** Whoever reads more of a file than that depends on its whole `text`. */
const FILE_FACTS = [...API_FACTS, "text"] as const;
/** What the model works out about a file and remembers. */
const DERIVED = ["names", "hierarchy", "erasures", "overriding", "links", "docs", "audience", "siblings"] as const;

export type FileFacts = Record<(typeof FILE_FACTS)[number], Trace>;
export type FileMemory = Record<(typeof DERIVED)[number], Memory>;

export type TraceKind =
  | keyof FileFacts
  | keyof FileMemory
  /** The answers in `folder-facts.ts`. */
  | "files"
  | "size"
  | "processed"
  /** Whether a file's code has a word. */
  | `uses:${string}`
  /** Which types have a simple name, and which extend one of that name. */
  | "name"
  | "subtypes"
  /** A notice is kept for as long as the findings of some file depend on it. */
  | "notice"
  | "findings";

const tracesOf = <Kind extends TraceKind>(kinds: readonly Kind[], traceOf: (kind: Kind) => Trace) =>
  Object.fromEntries(kinds.map((kind) => [kind, traceOf(kind)])) as Record<Kind, Trace>;
const NO_FACTS = tracesOf(FILE_FACTS, () => UNTRACED);
const NO_MEMORY = tracesOf(DERIVED, () => UNTRACED);

/** Hands out the traces of one model. */
export class Traces {
  private readonly byKind = new Map<TraceKind, Map<string, Trace>>();

  /** @param isOn false where no result will be kept */
  constructor(readonly isOn: boolean) {}

  of(kind: TraceKind, subject: string): Trace {
    if (!this.isOn) return UNTRACED;
    const ofKind = memo(this.byKind, kind, () => new Map<string, Trace>());
    return memo(ofKind, subject, () => new Trace(kind, subject));
  }

  /** @param isSourceFile false for a library, which the whole run depends on */
  factsOf(file: string, isSourceFile: boolean): FileFacts {
    return this.isOn && isSourceFile ? tracesOf(FILE_FACTS, (kind) => this.of(kind, file)) : NO_FACTS;
  }

  /** A library has one too, since what its names mean may change. */
  memoryOf(file: string): FileMemory {
    return this.isOn ? tracesOf(DERIVED, (kind) => this.of(kind, file)) : NO_MEMORY;
  }

  /** The traces that were used, or that have inputs. */
  get all(): Trace[] {
    return [...this.byKind.values()].flatMap((it) => [...it.values()].filter((trace) => trace.isUsed || trace.inputs));
  }
}
