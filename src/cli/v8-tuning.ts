import type * as V8 from "node:v8";
import { BATCH_SIZE } from "../engine/batches.js";

/** Below this the optimising compiler hardly runs, and setting a flag costs more than it saves. */
const FEWEST_FILES = 20;

/**
 * Tunes V8 for a short run. Only the command does this; the library leaves its host alone.
 * Code has run by now, so no flag may change how it is called: `--no-regexp-tier-up` crashes patterns that are compiled.
 */
export function tuneEngine(fileCount: number): void {
  if (fileCount < FEWEST_FILES) return;
  const { setFlagsFromString } = require("node:v8") as typeof V8;
  // Inlining takes the compiler longer than it saves in a run of seconds.
  setFlagsFromString("--no-turbo-inlining");
  // This keeps the compiler from optimising functions that are rarely called. After Node 20, the flag prints a warning.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=200000");
  // Most of what is allocated lives as long as the run, so a larger young generation saves copying it again and again.
  setFlagsFromString("--semi-space-growth-factor=16");
  // A collection in the middle of one large file would make V8 take all parsed comments for long-lived, and keep them.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // By default the heap may grow to four times what is in use before it is collected.
  if (fileCount > BATCH_SIZE) setFlagsFromString("--heap-growing-percent=40");
}
