// Runs our well-formedness rules beside javadoc with doclint on random comments. It exits with 1 if we miss more than
// 0.5% of the comments that a release flags, or give an error on more than one in 2,000 of those that it accepts.
//
//   npm run doclint -- [--release N]... [--comments 20000] [--seed 1] [--record]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { MEASURED_RELEASES } from "../src/doc/releases.js";
import { byComment, randomComments, SILENT_LOSS, WELL_FORMEDNESS } from "../test/support/recorded/random-comments.js";
import { CLI, jdkTool, markdownTable } from "./corpora.js";

const MOST_MISSED = 0.005;
const MOST_ERRORS = 0.0005;
const SHOWN = 40;
const { values } = parseArgs({
  options: {
    release: { type: "string", multiple: true },
    comments: { type: "string", default: "20000" },
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
  },
});
const [amount, seed] = [values.comments, values.seed].map(Number);
const options = { encoding: "utf8", maxBuffer: 1 << 28 } as const;
const relative = (file: string) => `p/${path.basename(file)}`;

function javadocMessages(release: number, cwd: string, files: string[]) {
  const flags =
    "-quiet -encoding UTF-8 -Xdoclint:all,-missing -Xmaxerrs 999999 -Xmaxwarns 999999 -notree -noindex -d .site";
  const args = ["-J-Duser.language=en", "--allow-script-in-comments", ...flags.split(" "), ...files];
  const { stderr, status } = spawnSync(jdkTool("javadoc", release), args, { ...options, cwd });
  const crash = stderr.search(/An internal exception|^javadoc: error|^\tat /m);
  if (status !== 1 || crash >= 0)
    throw new Error(`javadoc ${release} stopped:\n${stderr.slice(Math.max(0, crash - 300)).slice(0, 1500)}`);
  const found = stderr.matchAll(/^(.*\.java):(\d+): (?:error|warning)(?::| -) (?!\[dep)(.*)/gm);
  return Array.from(found, ([, file, line, message]) => ({ file: relative(file), line: Number(line), message }));
}

function ourMessages(release: number, cwd: string) {
  const args = [CLI, "--no-cache", "--format", "json", "--only", WELL_FORMEDNESS, "--javadoc-version", `${release}`];
  const results = JSON.parse(spawnSync(process.execPath, args, { ...options, cwd }).stdout) as {
    filePath: string;
    messages: object[];
  }[];
  return results.flatMap(({ filePath, messages }) => messages.map((it) => ({ ...it, file: relative(filePath) })));
}

function compare(release: number): number[] {
  const { files, comments } = randomComments(seed, amount, release);
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "doclint-")));
  fs.mkdirSync(path.join(folder, "p"));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const theirs = byComment(comments, javadocMessages(release, folder, Object.keys(files)));
  const ours = byComment(comments, ourMessages(release, folder));
  fs.rmSync(folder, { recursive: true });

  const rows = comments.map(({ text }, index) => ({ text, theirs: theirs[index], ours: ours[index] }));
  const flagged = rows.filter((it) => it.theirs.length > 0);
  const missed = flagged.filter((it) => it.ours.length === 0);
  const onlyOurs = rows.filter((it) => it.theirs.length === 0 && it.ours.length > 0 && !SILENT_LOSS.test(it.text));
  const errors = onlyOurs.filter((it) => it.ours.some(({ severity }) => severity === 2));
  const warnings = onlyOurs.filter((it) => !errors.includes(it));
  for (const [title, group] of Object.entries({ Missed: missed, "Our error": errors, "Our warning": warnings })) {
    for (const { text, theirs, ours } of group.sort((a, b) => a.text.length - b.text.length).slice(0, SHOWN))
      console.log(`${title}: ${[...theirs, ...ours][0].message}\n    ${text.replaceAll("\n", "⏎")}`);
  }
  if (values.record) {
    const verdicts = rows.map((it) => (it.theirs.length > 0 ? "x" : ".")).join("");
    const file = path.join(import.meta.dirname, `../test/fixtures/recorded/doclint-${release}.json`);
    fs.writeFileSync(file, `${JSON.stringify({ seed, verdicts }, null, 2)}\n`);
  }
  if (missed.length > flagged.length * MOST_MISSED || errors.length > (amount - flagged.length) * MOST_ERRORS)
    process.exitCode = 1;
  return [release, amount, flagged.length, missed.length, errors.length, warnings.length];
}

console.log(
  markdownTable(
    ["Javadoc", "Comments", "It flags", "Of those, we miss", "Only we give an error", "Only we warn"],
    (values.release?.map(Number) ?? MEASURED_RELEASES).map(compare),
  ),
);
