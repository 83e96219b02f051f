// Prints the findings on real checkouts by rule and role, and how they differ from an earlier run. It clones the commits
// of survey-repositories.json into FOLDER, or with --unlisted takes whichever checkouts are there. It builds nothing.
//
//   npm run survey -- FOLDER [--unlisted] [--save FILE] [--against FILE] [--list RULE|errors]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { groupBy } from "../src/base/collections.js";
import type * as Library from "../src/index.js";

interface Row {
  file: string;
  line: number;
  declaration: string;
  rule: string;
  role: string;
  isError: boolean;
  message: string;
}

const ROLES = ["published", "internal", "test"];
const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  options: { save: text, against: text, list: text, unlisted: { type: "boolean" } },
  allowPositionals: true,
});
const [folder] = positionals;
if (folder === undefined) throw new Error("Name a folder for the checkouts.");

/** Returns the name of its subfolder. */
function checkOut(parent: string, url: string, commit: string): string {
  const name = path.posix.basename(url);
  const cwd = path.join(parent, name);
  const git = (...args: string[]) => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  if (!fs.existsSync(cwd)) {
    fs.mkdirSync(cwd, { recursive: true });
    try {
      git("init", "--quiet");
      git("fetch", "--quiet", "--depth=1", url, commit);
      git("checkout", "--quiet", commit);
    } catch (error) {
      fs.rmSync(cwd, { recursive: true });
      throw error;
    }
  }
  if (git("rev-parse", "HEAD") !== commit)
    throw new Error(`${cwd} is not at ${commit}. Move it away, or pass --unlisted.`);
  return name;
}

const listed = JSON.parse(fs.readFileSync(new URL("survey-repositories.json", import.meta.url), "utf8")) as Record<
  string,
  string
>;
const names = values.unlisted
  ? fs.readdirSync(folder).filter((it) => fs.statSync(path.join(folder, it)).isDirectory())
  : Object.entries(listed).map(([url, commit]) => checkOut(folder, url, commit));

// As on a fresh CI runner, no parent pom and no jar is at hand.
process.env.MAVEN_ARGS = `-Dmaven.repo.local=${path.join(os.tmpdir(), "no-maven-repository")}`;
const { check } = (await import(new URL("../dist/index.js", import.meta.url).href)) as typeof Library;

const table = (lines: (string | number)[][]) =>
  console.log(
    `${lines
      .toSpliced(
        1,
        0,
        lines[0]!.map(() => "---"),
      )
      .map((line) => `| ${line.join(" | ")} |`)
      .join("\n")}\n`,
  );
const describe = ({ file, line, rule, message }: Row) => `${file}:${line} ${rule}: ${message}`;
const tally = (rows: Row[]) => `${rows.filter((it) => it.isError).length} / ${rows.filter((it) => !it.isError).length}`;

const rows: Row[] = [];
const checkouts: (string | number)[][] = [
  ["Checkout", "published", "internal", "test", "generated", "data", "Errors / warnings"],
];
for (const name of names) {
  const { results, roles, notices } = await check({ cwd: path.join(folder, name), config: false, cache: false });
  const roleOf = new Map(Object.entries(roles!).flatMap(([role, files]) => files.map((file) => [file, role])));
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, declaration, ruleId, severity, message }) => ({
      file: path.relative(fs.realpathSync(folder), filePath),
      line,
      declaration,
      rule: ruleId,
      role: roleOf.get(filePath) ?? "",
      isError: severity === 2,
      message,
    })),
  );
  rows.push(...found);
  checkouts.push([name, ...Object.values(roles!).map((it) => it.length), tally(found)]);
  for (const notice of notices) console.error(`${name}: ${notice}`);
}

table(checkouts);
table([
  ["Errors / warnings", ...ROLES],
  ...[...groupBy(rows, (it) => it.rule)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([rule, found]) => [`\`${rule}\``, ...ROLES.map((role) => tally(found.filter((it) => it.role === role)))]),
]);
for (const row of rows.filter((it) => it.rule === values.list || (values.list === "errors" && it.isError)))
  console.log(describe(row));

if (values.against !== undefined) {
  const earlier = JSON.parse(fs.readFileSync(values.against, "utf8")) as Row[];
  const keyOf = ({ file, declaration, rule, isError }: Row) => JSON.stringify([file, declaration, rule, isError]);
  const beyond = (these: Row[], those: Row[]) => {
    const others = groupBy(those, keyOf);
    return [...groupBy(these, keyOf)].flatMap(([key, alike]) => alike.slice(others.get(key)?.length ?? 0));
  };
  const [gone, added] = [beyond(earlier, rows), beyond(rows, earlier)];
  for (const row of gone) console.log(`- ${describe(row)}`);
  for (const row of added) console.log(`+ ${describe(row)}`);
  console.log(`${gone.length} gone, ${added.length} new`);
}
if (values.save !== undefined) fs.writeFileSync(values.save, JSON.stringify(rows));
