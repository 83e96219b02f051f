import os from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { UsageError } from "../base/errors.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];

/** Is told that a signal has stopped the writing, just before the signal takes effect. */
export type InterruptListener = (message: string) => void;

function dieOf(signal: Signal): void {
  // Windows has no signals to send, so a shell's code for this one stands in.
  if (process.platform === "win32") process.exit(128 + os.constants.signals[signal]);
  process.kill(process.pid, signal);
}

/**
 * Runs steps that write files, and lets Ctrl-C and other signals take effect only between two of them. At other times no
 * handler is set, since one would not run until the checking is over.
 *
 * @param progress says how much is written
 * @throws UsageError after a signal that the host program handles itself
 */
export async function betweenSignals(
  steps: Iterable<() => void>,
  progress: () => string,
  onInterrupt?: InterruptListener,
): Promise<void> {
  const received: Signal[] = [];
  const hold = (signal: Signal) => received.push(signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    for (const step of steps) {
      step();
      // Signals are delivered in the event loop's poll phase, which a single turn may not pass through.
      await nextTurn().then(nextTurn);
      if (received.length > 0) break;
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
  const [signal] = received;
  if (signal === undefined) return;
  const message = `Stopped by ${signal}. ${progress()}`;
  onInterrupt?.(message);
  if (process.listenerCount(signal) === 0) dieOf(signal);
  throw new UsageError(message);
}
