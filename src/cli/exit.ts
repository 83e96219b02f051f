import { reasonOf, UsageError } from "../errors.js";
import { note } from "./terminal.js";

/** How long a plugin's own timers and writes may go on once the report is out. */
const GRACE_MS = 1000;

/** Runs the command, and sees to it that the process ends, and with its exit code only if it ran to the end. */
export function runToEnd(command: () => Promise<number>): void {
  let exitCode: number | undefined;
  let hasFailed = false;
  const end = (code: number) => {
    exitCode = hasFailed ? 2 : code;
    setTimeout(() => process.exit(), GRACE_MS).unref();
  };
  const fail = (error: unknown, kind: string) => {
    if (!hasFailed) note(`javadoc-check: ${error instanceof UsageError ? "" : kind}${reasonOf(error)}`);
    if (process.env.JAVADOC_CHECK_DEBUG) console.error(error);
    hasFailed = true;
    end(2);
  };
  process.on("uncaughtException", (error) => {
    fail(error, "a plugin failed outside its check: ");
    process.exit();
  });
  process.on("exit", (code) => {
    if (exitCode === undefined) {
      if (code > 128) return;
      note(`javadoc-check: A plugin called process.exit(${code}) before every file was checked.`);
    }
    process.exitCode = exitCode === undefined ? 2 : exitCode || code;
  });
  command().then(end, (error: unknown) => fail(error, "internal error: "));
}
