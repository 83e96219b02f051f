import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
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

/** The wall time of one command over that of another: the median of the rounds, in which they go first by turns. */
export function timeRatio(command: Command, base: Command, rounds: number): number {
  const ratios = Array.from({ length: rounds }, (_, round) => {
    const early = round % 2 === 0 ? runOnce(base) : undefined;
    return runOnce(command).seconds / (early ?? runOnce(base)).seconds;
  });
  return median(ratios);
}

/** A container may be kept off core 0. */
const firstAllowedCore = () =>
  /Cpus_allowed_list:\s*(\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))?.[1] ?? "0";

async function processorSecondsOf({ argv, cwd }: Command, name: string): Promise<number> {
  const report = path.join(SCRATCH, name);
  fs.rmSync(report, { force: true });
  const run = spawn("taskset", ["-c", firstAllowedCore(), "time", "-f", "%U %S", "-o", report, ...argv], {
    cwd,
    env,
    stdio: "ignore",
  });
  const [status] = (await once(run, "exit")) as unknown[];
  // Where `taskset` is refused, it exits with 1 too, but nothing is timed.
  if (!hasRun(status) || !fs.existsSync(report))
    throw new Error(`${argv.join(" ")} failed on one core, with exit code ${String(status)}.`);
  const [user, system] = lastLineOf(report).split(" ").map(Number);
  return user + system;
}

/**
 * The processor time of one command over that of another, with all their threads. They run at once on one core, where
 * a busy machine slows both alike.
 */
export async function processorRatio(command: Command, base: Command, rounds: number): Promise<number> {
  let [total, baseTotal] = [0, 0];
  for (let round = 0; round < rounds; round++) {
    const [own, other] = await Promise.all([processorSecondsOf(command, "own"), processorSecondsOf(base, "base")]);
    total += own;
    baseTotal += other;
  }
  return total / baseTotal;
}
