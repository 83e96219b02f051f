// Runs our well-formedness rules beside javadoc with doclint on random comments, and exits with 1 if we miss more than
// 0.1% of the comments that it flags, or give an error on one that it accepts.
//
//   npm run doclint -- [--release 25] [--comments 20000] [--seed 1] [--record]
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { byComment, randomComments, SILENT_LOSS, WELL_FORMEDNESS } from "../test/support/random-comments.js";
import { CLI, jdkTool, markdownTable } from "./corpora.js";

const MOST_MISSED = 0.001;
const SHOWN = 40;
const { values } = parseArgs({
  options: {
    release: { type: "string", default: "25" },
    comments: { type: "string", default: "20000" },
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
  },
});
const [release, amount, seed] = [values.release, values.comments, values.seed].map(Number);
const { files, comments } = randomComments(seed, amount, release);
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "doclint-")));
const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 } as const;
const relative = (file: string) => `p/${path.basename(file)}`;

function javadocMessages() {
  const flags =
    "-quiet -encoding UTF-8 -Xdoclint:all,-missing -Xmaxerrs 999999 -Xmaxwarns 999999 -notree -noindex -d .site";
  const args = ["-J-Duser.language=en", "--allow-script-in-comments", ...flags.split(" "), ...Object.keys(files)];
  const { stderr, status } = spawnSync(jdkTool("javadoc", release), args, options);
  if (status !== 1 || stderr.includes("An internal exception"))
    throw new Error(`javadoc stopped:\n${stderr.slice(stderr.indexOf("An internal exception")).slice(0, 1200)}`);
  const found = stderr.matchAll(/^(.*\.java):(\d+): (?:error|warning): (?!\[dep)(.*)/gm);
  return Array.from(found, ([, file, line, message]) => ({ file: relative(file), line: Number(line), message }));
}

function ourMessages() {
  const args = [CLI, "--no-cache", "--format", "json", "--only", WELL_FORMEDNESS, "--javadoc-version", values.release];
  const results = JSON.parse(spawnSync(process.execPath, args, options).stdout) as {
    filePath: string;
    messages: object[];
  }[];
  return results.flatMap(({ filePath, messages }) => messages.map((it) => ({ ...it, file: relative(filePath) })));
}

fs.mkdirSync(path.join(folder, "p"));
for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
const [theirs, ours] = [javadocMessages(), ourMessages()].map((messages) => byComment(comments, messages));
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
console.log(
  markdownTable(
    ["Javadoc", "Comments", "It flags", "Of those, we miss", "Only we give an error", "Only we warn"],
    [[release, amount, flagged.length, missed.length, errors.length, warnings.length]],
  ),
);
if (values.record) {
  const verdicts = rows.map((it) => (it.theirs.length > 0 ? "x" : ".")).join("");
  const file = path.join(import.meta.dirname, `../test/fixtures/recorded/doclint-${release}.json`);
  fs.writeFileSync(file, `${JSON.stringify({ seed, verdicts }, null, 2)}\n`);
}
if (missed.length > flagged.length * MOST_MISSED || errors.length > 0) process.exitCode = 1;
