import fs from "node:fs";
import { Socket } from "node:net";
import { codeOf, reasonOf, UsageError } from "../base/errors.js";
import type { Progress } from "../lint/linter.js";
import { printable } from "../report/escape.js";

const QUIET_MS = 1000;
const REDRAW_MS = 100;

/** Undefined unless standard output is a terminal. */
export function terminalColumns(): number | undefined {
  // A terminal that a CI runner makes up may have no size.
  return process.stdout.isTTY ? process.stdout.columns || 80 : undefined;
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** @param kind introduces an error that is not the user's */
export function noteFailure(error: unknown, kind: string): void {
  note(`javadoc-check: ${error instanceof UsageError ? "" : `${kind}: `}${reasonOf(error)}`);
  if (process.env.JAVADOC_CHECK_DEBUG) console.error(error);
}

/**
 * Writes to standard output, and waits until all of it is out.
 *
 * @throws UsageError
 */
export async function print(text: string | Buffer): Promise<void> {
  try {
    // Terminals and pipes are sockets. Node's stream for a file takes a short write for a whole one.
    if (!((process.stdout as unknown) instanceof Socket)) fs.writeFileSync(process.stdout.fd, text);
    else await new Promise((resolve, reject) => process.stdout.write(text, (it) => (it ? reject(it) : resolve(it))));
  } catch (error) {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (codeOf(error) === "EPIPE" || codeOf(error) === "EOF") return;
    throw new UsageError(`Cannot write the report to standard output: ${reasonOf(error)}.`);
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
