import { memo } from "../base/collections.js";
import { Trace, UNTRACED } from "../base/trace.js";

/** What other files can see of a source file. Its method bodies are none of it. */
export const FILE_FACTS = ["outline", "imports", "members", "comments"] as const;
export const FOLDER_FACTS = ["files", "size", "processed"] as const;
/** What the model works out about a file and remembers. */
const DERIVED = ["names", "hierarchy", "erasures", "overriding", "links", "docs"] as const;

export type FileTraces = Record<(typeof FILE_FACTS)[number] | (typeof DERIVED)[number], Trace>;

export type TraceKind =
  | keyof FileTraces
  | (typeof FOLDER_FACTS)[number]
  /** Whether a file's code has a word. */
  | `uses:${string}`
  /** Which types have a simple name, and which extend one of that name. */
  | "name"
  | "heirs"
  /** Holds for as long as a file's findings lead to it. */
  | "notice"
  | "findings";

const fileTraces = (traceOf: (kind: keyof FileTraces) => Trace) =>
  Object.fromEntries([...FILE_FACTS, ...DERIVED].map((kind) => [kind, traceOf(kind)])) as FileTraces;
const NO_TRACES = fileTraces(() => UNTRACED);

/** Hands out the traces of one model. */
export class Traces {
  private readonly byKind = new Map<TraceKind, Map<string, Trace>>();
  private readonly byFile = new Map<string, FileTraces>();

  /** @param isOn false where no result will be kept */
  constructor(readonly isOn: boolean) {}

  of(kind: TraceKind, subject: string): Trace {
    if (!this.isOn) return UNTRACED;
    const ofKind = memo(this.byKind, kind, () => new Map<string, Trace>());
    return memo(ofKind, subject, () => new Trace(kind, subject));
  }

  /** @param isSource false for a library, whose facts do not change, though what its names mean may */
  ofFile(file: string, isSource: boolean): FileTraces {
    if (!this.isOn) return NO_TRACES;
    const isFact = (kind: string) => (FILE_FACTS as readonly string[]).includes(kind);
    return memo(this.byFile, file, () =>
      fileTraces((kind) => (isSource || !isFact(kind) ? this.of(kind, file) : UNTRACED)),
    );
  }

  /** Those that took part in anything. */
  get all(): Trace[] {
    return [...this.byKind.values()].flatMap((it) => [...it.values()].filter((trace) => trace.isUsed || trace.inputs));
  }
}
