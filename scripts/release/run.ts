import { execFileSync } from "node:child_process";
import path from "node:path";

export function node(cwd: string, ...args: string[]): void {
  execFileSync(process.execPath, args, { cwd, stdio: "inherit" });
}

/** Runs the npm that has started this script, which needs no shell on Windows. */
export function npm(cwd: string, ...args: string[]): void {
  if (process.env.npm_execpath === undefined) throw new Error("Start this script with `npm run`.");
  node(cwd, process.env.npm_execpath, ...args);
}

/** The script's arguments as paths. npm starts a script in the package's folder, and not where the user stands. */
export function namedPaths(usage: string): [string, ...string[]] {
  const [first, ...rest] = process.argv.slice(2).map((it) => path.resolve(process.env.INIT_CWD ?? ".", it));
  if (first !== undefined) return [first, ...rest];
  console.error(`Usage: ${usage}`);
  process.exit(1);
}
