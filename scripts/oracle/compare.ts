// Compares `explain` with the real javadoc. With --record, it rewrites the output that the tests keep instead.
//
//   npm run oracle -- [--release N]... [--seed 11] [--record]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { MEASURED_RELEASES, releaseOf } from "../../src/doc/releases.js";
import { generateHierarchies } from "../../test/support/recorded/hierarchies.js";
import { differences, explainedPages, RECORDED_RUNS } from "../../test/support/recorded/pages.js";
import { CLI, dependenciesOf, jdkSources, LIBRARIES, librarySources, markdownTable, prepared } from "../corpora.js";
import { renderWithJavadoc } from "./javadoc.js";
import { markSources } from "./mark.js";

const { values } = parseArgs({
  options: {
    release: { type: "string", multiple: true },
    seed: { type: "string", default: "11" },
    record: { type: "boolean" },
  },
});
const releases = values.release?.map(Number) ?? MEASURED_RELEASES;

type Pages = Record<string, { summary?: string; description?: string }>;

function explained(cwd: string, target: string, version: number, visibility: string): Pages {
  const args = [
    CLI,
    "explain",
    target,
    "--format",
    "json",
    "--javadoc-version",
    String(version),
    "--visibility",
    visibility,
  ];
  return explainedPages(
    JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: 1 << 30, encoding: "utf8" })).methods,
  );
}

function generated(seed: number, count: number, modern: boolean): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hierarchies-"));
  for (const [name, text] of Object.entries<string>(generateHierarchies(seed, count, { modern }))) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

const only = (pages: Pages, test: (key: string, page: Pages[string]) => boolean): Pages =>
  Object.fromEntries(Object.entries(pages).filter(([key, page]) => test(key, page)));

/** The least agreement, in percent, with which the script passes. */
const FLOOR = 99.5;
const rows: (string | number)[][] = [];

function tally(title: string, pairs: [theirs: Pages, ours: Pages][]): void {
  const wrong = pairs.flatMap(([theirs, ours]) => differences(theirs, ours));
  const total = pairs.reduce((sum, [theirs]) => sum + Object.keys(theirs).length, 0);
  const percent = (100 * (total - wrong.length)) / total;
  console.error(
    [
      `${title}: ${wrong.length} of ${total} differ`,
      ...wrong.slice(0, 12).map((line) => `  ${line.slice(0, 260)}`),
    ].join("\n"),
  );
  rows.push([title, total, wrong.length, `${percent.toFixed(2)}%`]);
  if (!(percent >= FLOOR)) process.exitCode = 1;
}

/** At less than private visibility, a page also has the methods of unpublished supertypes, which are left out. */
function renderBoth(folder: string, version: number, visibility: string): [theirs: Pages, ours: Pages] {
  const ours = explained(folder, ".", version, visibility);
  return [
    only(renderWithJavadoc(version, folder, [`-${visibility}`]), (key) => visibility === "private" || key in ours),
    ours,
  ];
}

function compareGenerated(version: number, modern: boolean): void {
  const pairs = [0, 1, 2, 3, 4].map((offset): [Pages, Pages] => {
    const seed = Number(values.seed) + offset;
    return renderBoth(generated(seed, 100, modern), version, seed % 2 ? "private" : "protected");
  });
  tally(`Generated${modern ? ", with `{@inheritDoc Type}` and `///`" : ""}, javadoc ${version}`, pairs);
}

/** A page also has methods that its source does not declare: an enum's `values()`, and those of unpublished superclasses. */
function compareMarked(title: string, version: number, root: string, target: string, options: string[]): void {
  const ours = explained(root, target, version, "private");
  const theirs = renderWithJavadoc(version, path.join(root, target), ["-private", ...options]);
  const hasGeneratedText = (description = "") => /[a-z]{3}/.test(description);
  const declared = only(theirs, (key, page) => key in ours && !hasGeneratedText(page.description));
  console.error(
    `${title}: left out ${Object.keys(theirs).length - Object.keys(declared).length} methods that javadoc adds or writes itself`,
  );
  tally(`${title}, javadoc ${version}`, [[declared, ours]]);
}

function compareSummaries(base: string): void {
  const ours = explained(base, "java/util", 25, "private");
  const theirs = only(
    renderWithJavadoc(25, path.join(base, "java/util"), ["-private", "--patch-module", `java.base=${base}`]),
    (key) => key in ours,
  );
  const summaries = Object.fromEntries(Object.entries(theirs).map(([key, { summary }]) => [key, { summary }]));
  tally("Summaries of unmarked `java/util`, javadoc 25", [
    [only(summaries, (_, page) => page.summary !== undefined), ours],
  ]);
}

if (values.record) {
  for (const { name, seed, count, modern, version, visibility } of RECORDED_RUNS) {
    const pages = Object.entries(renderBoth(generated(seed, count, modern), version, visibility)[0]);
    const lines = pages.map(([key, page]) => `${JSON.stringify(key)}: ${JSON.stringify(page)}`);
    fs.writeFileSync(`test/fixtures/recorded/${name}.json`, `{\n${lines.join(",\n")}\n}\n`);
  }
} else {
  const markedGuava = prepared("marked-guava", (folder) => markSources(librarySources(LIBRARIES.Guava), folder));
  for (const version of releases) {
    compareGenerated(version, false);
    if (releaseOf(version).markdown) compareGenerated(version, true);
    compareMarked("Marked Guava", version, markedGuava, ".", ["-classpath", dependenciesOf(LIBRARIES.Guava)]);
  }
  if (releases.includes(25)) {
    const base = path.join(jdkSources(), "java.base");
    const markedBase = prepared("marked-java.base", (folder) => markSources(base, folder));
    for (const target of ["java/util", "java/time"])
      compareMarked(`Marked \`${target}\``, 25, markedBase, target, ["--patch-module", `java.base=${markedBase}`]);
    compareSummaries(base);
  }
  console.log(markdownTable(["Input", "Methods", "Differ", "Agree"], rows));
}
