import { reasonOf, UsageError } from "../base/errors.js";
import { betweenSignals, type InterruptListener } from "./signals.js";
import { type WriteOptions, writeWhole } from "./write-whole.js";

/**
 * Writes one file for the user: whole or not at all, even if a signal arrives.
 *
 * @param what names it in a message, as "the baseline"
 * @throws UsageError
 */
export async function save(
  what: string,
  file: string,
  content: Buffer | string,
  options: WriteOptions & { onInterrupt?: InterruptListener },
): Promise<void> {
  const write = () => {
    try {
      writeWhole(file, content, options);
    } catch (error) {
      throw new UsageError(`Cannot write ${what} ${file}: ${reasonOf(error)}.`);
    }
  };
  await betweenSignals([write], () => `Wrote ${what} ${file}.`, options.onInterrupt);
}
