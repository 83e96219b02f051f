import type * as Vm from "node:vm";
import { codeOf, reasonOf, UsageError } from "../base/errors.js";

const DEFAULT_SECONDS = 20;

function patienceMs(): number {
  const seconds = Number(process.env.JAVADOC_CHECK_PLUGIN_TIMEOUT);
  return Math.min(Math.ceil((seconds > 0 ? seconds : DEFAULT_SECONDS) * 1000), 2 ** 31 - 1);
}

const stalled = () => `did not finish in ${patienceMs() / 1000} s (JAVADOC_CHECK_PLUGIN_TIMEOUT sets the limit)`;

/** Waits for a plugin, but not for ever. */
export async function withPatience<T>(work: Promise<T>, failure: (reason: string) => Error): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>((_, reject) => (timer = setTimeout(() => reject(failure(stalled())), patienceMs())));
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

/** Sees to it that a plugin which hangs, or fails after its check has returned, fails the run. */
export class PluginGuard {
  private latest?: PluginCall;
  private failure?: UsageError;
  private readonly pending = new Map<Promise<unknown>, PluginCall>();
  private context?: Vm.Context;

  /** Runs the checks of one file, and stops them if they take too long. */
  limit(work: () => void): void {
    const vm = require("node:vm") as typeof Vm;
    const context = Object.assign((this.context ??= vm.createContext()), { work });
    try {
      vm.runInContext("work()", context, { timeout: patienceMs() });
    } catch (error) {
      const isStall = codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw isStall && this.latest ? pluginFailure(this.latest, stalled()) : error;
    }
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
    for (const [settled, call] of this.pending) await withPatience(settled, (reason) => pluginFailure(call, reason));
    if (this.failure) throw this.failure;
  }
}
