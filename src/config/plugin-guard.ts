import type * as Vm from "node:vm";
import { codeOf, reasonOf, UsageError } from "../base/errors.js";

const DEFAULT_SECONDS = 20;

function timeLimitMs(): number {
  const seconds = Number(process.env.JAVADOC_CHECK_PLUGIN_TIMEOUT);
  return Math.min(Math.ceil((seconds > 0 ? seconds : DEFAULT_SECONDS) * 1000), 2 ** 31 - 1);
}

const stalled = () => `did not finish in ${timeLimitMs() / 1000} s (JAVADOC_CHECK_PLUGIN_TIMEOUT sets the limit)`;

/** Waits for a plugin until the time limit. */
export async function withTimeLimit<T>(work: Promise<T>, failure: (reason: string) => Error): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>(
    (_, reject) => (timer = setTimeout(() => reject(failure(stalled())), timeLimitMs())),
  );
  try {
    return await Promise.race([work, limit]);
  } finally {
    clearTimeout(timer);
  }
}

/** One call of a plugin's rule. */
export interface PluginCall {
  plugin: string;
  ruleId: string;
  file: string;
}

export function pluginFailure({ plugin, ruleId, file }: PluginCall, what: string, cause?: unknown): UsageError {
  const reason = cause === undefined ? "." : `: ${reasonOf(cause)}`;
  const message = `The plugin "${plugin}" failed: the rule \`${ruleId}\` ${what} while checking ${file}${reason}`;
  return new UsageError(message, { cause });
}

/** Fails the run if a plugin hangs, or if it throws after its check has returned. */
export class PluginGuard {
  private latest?: PluginCall;
  private failure?: UsageError;
  private readonly pending = new Map<Promise<unknown>, PluginCall>();
  private context?: Vm.Context;

  /** Runs the checks of one file, and stops them if they take too long. */
  limit(work: () => void): void {
    const vm = require("node:vm") as typeof Vm;
    let thrown: { error: unknown } | undefined;
    // Node 20 aborts if a worker is stopped while an error leaves the script, so errors are carried out by hand.
    const run = () => {
      try {
        work();
      } catch (error) {
        thrown = { error };
      }
    };
    const context = Object.assign((this.context ??= vm.createContext()), { run });
    try {
      vm.runInContext("run()", context, { timeout: timeLimitMs() });
    } catch (error) {
      const isStall = codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw isStall && this.latest ? pluginFailure(this.latest, stalled()) : error;
    }
    if (thrown) throw thrown.error;
  }

  /** Calls a check. An `async` one is fine, as long as it reports before it first waits. */
  call(call: PluginCall, check: () => unknown): void {
    this.latest = call;
    const result = check();
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== "function") return;
    const settled: Promise<unknown> = Promise.resolve(result)
      .catch((error: unknown) => (this.failure ??= pluginFailure(call, "threw", error)))
      .finally(() => this.pending.delete(settled));
    this.pending.set(settled, call);
  }

  /** The error for a finding that comes too late to be counted. */
  lateReport(call: PluginCall): UsageError {
    return (this.failure ??= pluginFailure(
      call,
      "reported too late",
      "`check` must report before it returns or awaits",
    ));
  }

  /** @throws UsageError if a check that was still running fails */
  async settle(): Promise<void> {
    for (const [settled, call] of this.pending) await withTimeLimit(settled, (reason) => pluginFailure(call, reason));
    if (this.failure) throw this.failure;
  }
}
