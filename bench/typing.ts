import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { CLI } from "../scripts/corpora.js";
import { startEditor } from "../test/support/editor.js";
import { type Cost, median } from "./measure.js";

const EDITS = 1000;
const WINDOW = 200;

/** Types into a file's first doc comment, unsaved. Gives the median cost of an edit early on and at the end. */
export async function measureTyping(cwd: string, file: string): Promise<{ early: Cost; late: Cost }> {
  const editor = await startEditor(CLI, cwd);
  const original = fs.readFileSync(file, "utf8");
  await editor.open(file);
  const costs: Cost[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const start = performance.now();
    await editor.type(file, original.replace("/**", `/** Edit ${edit}.`));
    const seconds = (performance.now() - start) / 1000;
    costs.push({ seconds, megabytes: Number(execFileSync("ps", ["-o", "rss=", "-p", String(editor.pid)])) / 1024 });
  }
  await editor.close();
  const costOf = (some: Cost[]) => ({
    seconds: median(some.map((it) => it.seconds)),
    megabytes: median(some.map((it) => it.megabytes)),
  });
  return { early: costOf(costs.slice(WINDOW, 2 * WINDOW)), late: costOf(costs.slice(-WINDOW)) };
}
