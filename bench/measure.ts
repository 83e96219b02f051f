import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export interface Command {
  argv: string[];
  cwd?: string;
  /** Runs before each timed run. */
  before?: () => void;
}

export interface Cost {
  seconds: number;
  megabytes: number;
}

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-bench-"));
process.on("exit", () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

const env = { ...process.env, JAVADOC_CHECK_CACHE_DIR: path.join(SCRATCH, "cache") };

/** Exit code 1 means findings, for all the tools. */
const hasRun = (status: unknown) => status === 0 || status === 1;
const lastLineOf = (report: string) => fs.readFileSync(report, "utf8").trim().split("\n").at(-1) ?? "";

function runOnce({ argv, cwd, before }: Command): Cost {
  before?.();
  const report = path.join(SCRATCH, "time");
  const start = performance.now();
  const run = spawnSync("time", ["-f", "%M", "-o", report, ...argv], {
    cwd,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error("The benchmark needs GNU time (the package `time` on Debian).", { cause: run.error });
  if (!hasRun(run.status)) throw new Error(`${argv.join(" ")} failed:\n${run.stderr.toString().slice(-1000)}`);
  return { seconds, megabytes: Number(lastLineOf(report)) / 1024 };
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The median cost of each command. They take turns, so that a busy moment does not fall on one alone. */
export function measure<Name extends string>(commands: Record<Name, Command>, rounds: number): Record<Name, Cost> {
  const names = Object.keys(commands) as Name[];
  const runs = Array.from({ length: rounds }, () => names.map((name) => runOnce(commands[name])));
  const costOf = (index: number) => ({
    seconds: median(runs.map((round) => round[index].seconds)),
    megabytes: median(runs.map((round) => round[index].megabytes)),
  });
  return Object.fromEntries(names.map((name, index) => [name, costOf(index)])) as Record<Name, Cost>;
}
