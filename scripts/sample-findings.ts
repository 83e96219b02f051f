// Runs every rule on four code bases. Prints findings per 1,000 doc comments, or a seeded sample of the named rules to judge.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { builtInRules } from "../rules/index.js";
import { END, Lexer } from "../src/java/lexer.js";
import type { FileResult, Region } from "../src/lint/results.js";
import { seededRandom } from "../test/support/recorded/hierarchies.js";
import { CLI, javaFiles, jdkSources, LIBRARIES, librarySources, markdownTable } from "./corpora.js";

const SAMPLE_SIZE = 30;

function docCommentsIn(file: string): number {
  let count = 0;
  for (const lexer = new Lexer(fs.readFileSync(file, "utf8")); !lexer.at(END); lexer.advance())
    count += lexer.comments.length;
  return count;
}

const folders = {
  "java.base": path.join(jdkSources(), "java.base"),
  ...Object.fromEntries(Object.entries(LIBRARIES).map(([name, it]) => [name, librarySources(it)])),
};
const corpora = Object.entries(folders).map(([name, cwd]) => {
  const args = [CLI, "--format", "json", "--only", builtInRules.map((rule) => rule.name).join()];
  const results = JSON.parse(
    spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 1 << 30 }).stdout,
  ) as FileResult[];
  const findings = results.flatMap(({ filePath, messages }) => messages.map((message) => ({ ...message, filePath })));
  return { name, findings, comments: javaFiles(cwd).reduce((sum, file) => sum + docCommentsIn(file), 0) };
});

/** The lines of a finding and the header after them. For a place in a header, the start of the comment above it. */
function excerpt({ filePath, line, endLine }: Region & { filePath: string }): string {
  const lines = fs.readFileSync(filePath, "utf8").split("\n");
  const isComment = (index: number) => /^\s*(?:\/?\*|@|\/\/)/.test(lines[index] ?? "");
  let [first, header] = [line - 1, line - 1];
  while (!isComment(line - 1) && isComment(first - 1)) first--;
  while (isComment(header)) header++;
  const comment = lines.slice(first, Math.min(header, isComment(line - 1) ? endLine + 1 : header));
  const joined = (part: string[]) =>
    part
      .map((text) => text.replace(/^\s*\*(?!\/)/, ""))
      .join(" ")
      .replace(/\s+/g, " ")
      .trim();
  return `${joined(comment).slice(0, 160)} => ${joined(lines.slice(header, header + 1)).slice(0, 110)}`;
}

const sampled = process.argv.slice(2);
for (const rule of sampled) {
  const all = corpora.flatMap(({ findings }) => findings.filter((it) => it.ruleId === rule));
  for (const finding of seededRandom(1).shuffled(all).slice(0, SAMPLE_SIZE) as typeof all) {
    const related =
      finding.related
        ?.slice(0, 2)
        .map((it) => `\n  related: ${excerpt(it)}`)
        .join("") ?? "";
    console.log(
      `${rule} ${path.basename(finding.filePath)}:${finding.line} ${finding.message}\n  here: ${excerpt(finding)}${related}`,
    );
  }
}
if (sampled.length === 0) {
  const rows = builtInRules.map(({ name }) => [
    `\`${name}\``,
    ...corpora.map(({ findings, comments }) => {
      const amount = findings.filter((it) => it.ruleId === name).length;
      return amount === 0 ? "0" : `${((1000 * amount) / comments).toFixed(1)} (${amount})`;
    }),
  ]);
  console.log(markdownTable(["Rule", ...corpora.map(({ name, comments }) => `${name} (${comments} comments)`)], rows));
}
