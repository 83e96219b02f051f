// Plants faults in Guava's comments, and counts how many of those that javadoc 25's doclint catches we catch too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { seededRandom } from "../test/support/hierarchies.js";
import {
  argumentFile,
  CLI,
  dependenciesOf,
  javaFiles,
  jdkTool,
  LIBRARIES,
  librarySources,
  markdownTable,
} from "./corpora.js";

const PER_KIND = 12;
const WELL_FORMEDNESS =
  "invalid-param,invalid-return,invalid-throws,unresolved-reference,unknown-tag,malformed-html,empty-tag";

/** Changes the text of a method's comment, or returns it unchanged if the fault does not fit. */
type Plant = (comment: string) => string;
const inProse =
  (text: string): Plant =>
  (comment) =>
    comment.replace("/**\n", () => `/**\n * Planted ${text} here.\n`);
const asTag =
  (text: string): Plant =>
  (comment) =>
    comment.replace(/\*\/$/, () => `* ${text}\n */`);
const edit =
  (pattern: RegExp, replacement: string): Plant =>
  (comment) =>
    comment.replace(pattern, replacement);

const FAULTS: Record<string, Record<string, Plant>> = {
  reference: {
    "misspelled type in a link": edit(/(\{@link [A-Z]\w+)\}/, "$1x}"),
    "misspelled member in a link": edit(/(\{@link \w*#\w+)/, "$1x"),
    "extra parameters in a link": edit(/(\{@link \w*#\w+)\(\)/, "$1(Thread, boolean)"),
    "type that is not imported": inProse("{@link Clock}"),
    "missing type in a JDK package": inProse("{@link java.util.Lists}"),
    "missing member in @see": asTag("@see String#size()"),
    "missing constant": inProse("{@value #NO_SUCH_CONSTANT}"),
    "{@value} of a method": inProse("{@value String#length()}"),
    "misspelled @param": edit(/(@param \w+)/, "$1x"),
    "missing type parameter": asTag("@param <ZZ> planted"),
    "repeated @param": edit(/( \* @param \w+ )/, "$1planted\n$1"),
    "repeated @return": edit(/( \* @return )/, "$1planted\n$1"),
    "undeclared checked exception": asTag("@throws java.sql.SQLException planted"),
    "@throws of a non-exception": asTag("@throws String planted"),
    "@throws of a missing type": asTag("@throws NoSuchException planted"),
  },
  syntax: {
    "bare <": inProse("a < b"),
    "bare &": inProse("a & b"),
    "unknown block tag": asTag("@returns planted"),
    "unknown inline tag": inProse("{@cod planted}"),
    "tag without a name": asTag("@ planted"),
    "unclosed inline tag": asTag("@since {@code planted"),
    "empty link": inProse("{@link}"),
    "malformed reference": inProse("{@link String#valueOf(int}"),
    "malformed @see": asTag("@see {@link String}"),
    "@param without a name": asTag("@param"),
    "empty @since": asTag("@since"),
    "{@return} in the middle": inProse("{@return planted}"),
    "malformed snippet": inProse("{@snippet a + b}"),
  },
  html: {
    "unclosed element": inProse("<b>bold"),
    "stray end tag": inProse("text</i>"),
    "unknown element": inProse("<planted>text</planted>"),
    "generic type": inProse("List<String>"),
    "crossed elements": inProse("<b><i>text</b></i>"),
    "obsolete element": inProse("<tt>text</tt>"),
    "self-closing element": inProse("<p/>"),
    "end tag of a void element": inProse("<br></br>"),
    "item outside a list": inProse("<li>text</li>"),
    "text in a list": inProse("<ul>text<li>item</li></ul>"),
    "block in an inline element": inProse("<b><p>text</p></b>"),
    "empty element": inProse("<b></b>"),
    "nested element": inProse("<b><b>text</b></b>"),
    "unknown attribute": inProse('<b planted="x">text</b>'),
    "obsolete attribute": inProse('<p align="left">text</p>'),
    "repeated attribute": inProse('<a href="a" href="b">text</a>'),
    "invalid address": inProse('<a href="a b">text</a>'),
    "repeated anchor": inProse('<a id="planted">a</a> <a id="planted">b</a>'),
    "unknown entity": inProse("&planted;"),
  },
};
const METHOD_COMMENT = /\/\*\*\n(?:(?!\*\/)[^])*\*\/(?=\s*(?:@.*\s*)*public [^=;{]*\([^;{]*[;{])/g;

interface Site {
  file: string;
  index: number;
}

const commentsOf = (file: string) => [...fs.readFileSync(file, "utf8").matchAll(METHOD_COMMENT)];

/** Whether any of these lines lies in the comment at a site. */
function hitTest(hits: [file: string, line: number][]) {
  return ({ file, index }: Site) => {
    const { 0: comment, index: offset, input } = commentsOf(file)[index];
    const first = input.slice(0, offset).split("\n").length;
    return hits.some(([it, line]) => it === file && line >= first && line < first + comment.split("\n").length);
  };
}

function runBoth(folder: string) {
  const classpath = dependenciesOf(LIBRARIES.Guava);
  const flags = [
    "-quiet",
    "-private",
    "-Xdoclint:reference,syntax,html",
    "-Xmaxerrs",
    "99999",
    "-Xmaxwarns",
    "99999",
    "-classpath",
    classpath,
  ];
  const tags = ["apiNote", "implSpec", "implNote"].flatMap((tag) => ["-tag", tag]);
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { stderr } = spawnSync(
    jdkTool("javadoc"),
    [...flags, ...tags, "-d", `${folder}/.site`, argumentFile(javaFiles(folder))],
    options,
  );
  const { stdout } = spawnSync(
    process.execPath,
    [CLI, "--format", "json", "--only", WELL_FORMEDNESS, "--classpath", classpath],
    options,
  );
  const results = JSON.parse(stdout) as { filePath: string; messages: { line: number }[] }[];
  return {
    doclint: hitTest(
      Array.from(stderr.matchAll(/^(.*\.java):(\d+): (?:error|warning)/gm), ([, file, line]) => [file, Number(line)]),
    ),
    ours: hitTest(
      results.flatMap(({ filePath, messages }) => messages.map(({ line }): [string, number] => [filePath, line])),
    ),
  };
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "planted-")));
fs.cpSync(librarySources(LIBRARIES.Guava), folder, { recursive: true });
const clean = runBoth(folder);
const sites = javaFiles(folder).flatMap((file) => commentsOf(file).map((_, index) => ({ file, index })));
const free = new Set<Site>(seededRandom(1).shuffled(sites.filter((site) => !clean.doclint(site) && !clean.ours(site))));

const planted: (Site & { group: string; kind: string })[] = [];
for (const [group, kinds] of Object.entries(FAULTS)) {
  for (const [kind, plant] of Object.entries(kinds)) {
    let left = PER_KIND;
    for (const site of free) {
      const { 0: comment, index: offset, input } = commentsOf(site.file)[site.index];
      if (plant(comment) === comment) continue;
      fs.writeFileSync(site.file, input.slice(0, offset) + plant(comment) + input.slice(offset + comment.length));
      free.delete(site);
      planted.push({ ...site, group, kind });
      if (--left === 0) break;
    }
  }
}

const { doclint, ours } = runBoth(folder);
const outcomes = planted.map((it) => ({ ...it, byDoclint: doclint(it), byUs: ours(it) }));
fs.rmSync(folder, { recursive: true });
const rows = [...Object.keys(FAULTS), "all"].map((group) => {
  const inGroup = outcomes.filter((it) => group === "all" || it.group === group);
  const caught = inGroup.filter((it) => it.byDoclint);
  const share = (100 * caught.filter((it) => it.byUs).length) / caught.length;
  if (group === "all" && !(share >= 95)) process.exitCode = 1;
  return [
    group,
    new Set(inGroup.map((it) => it.kind)).size,
    inGroup.length,
    caught.length,
    caught.filter((it) => it.byUs).length,
    `${share.toFixed(1)}%`,
  ];
});
console.log(markdownTable(["Group", "Kinds", "Planted", "Caught by doclint", "Of those, by us", "Share"], rows));
const kindsOf = (test: (it: (typeof outcomes)[number]) => boolean) =>
  outcomes
    .filter(test)
    .map((it) => `\n  ${it.kind} (${path.basename(it.file)})`)
    .join("");
console.log(
  `\nMissed:${kindsOf((it) => it.byDoclint && !it.byUs)}\nOnly ours:${kindsOf((it) => !it.byDoclint && it.byUs)}`,
);
