import type { Progress } from "../lint/run-job.js";
import { printable } from "../report/escape.js";

const QUIET_MS = 1000;
const REDRAW_MS = 100;

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** A reader such as `head` may close the pipe early, which is no failure. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") return;
      process.exitCode = 2;
      if (stream === process.stdout) note(`javadoc-check: cannot write the report: ${error.message}`);
    });
  }
}

/** Shows a counter once a run has taken a while, and only on a terminal. */
export function progressLine(): { update?: Progress; clear: () => void } {
  let nextDraw = Date.now() + QUIET_MS;
  let isShown = false;
  const update: Progress = (done, total) => {
    if (Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MS;
    isShown = true;
    process.stderr.write(`\rChecked ${done} of ${total} files\x1b[K`);
  };
  const isTerminal = process.stderr.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
  return { update: isTerminal ? update : undefined, clear: () => void (isShown && process.stderr.write("\r\x1b[K")) };
}
