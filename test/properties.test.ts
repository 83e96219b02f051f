import fs from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { parse } from "java-parser";
import { describe, expect, test } from "vitest";
import { parseDocComment } from "../src/doc/parse.js";
import { sectionsOf, walk } from "../src/doc/tree.js";
import { InputError } from "../src/errors.js";
import { codeTokens } from "../src/java/lexer.js";
import { readJava } from "../src/java/read.js";
import { readClassFile } from "../src/sourcepath/class-file.js";
import { ZipFile } from "../src/sourcepath/zip.js";
import { TASK_CLASSES } from "./support/class-files.js";
import { generateHierarchies, seededRandom } from "./support/hierarchies.js";
import { explainedPages } from "./support/pages.js";
import { ROOT, workspace } from "./support/workspace.js";

const seeded = (numRuns) => ({ seed: 20, numRuns });
const SAMPLES = [
  "modern/m/Modern.java",
  "misplaced/geo/Ring.java",
  "first-sentence/text/Parser.java",
  "copied/shop/FileStore.java",
].map((name) => fs.readFileSync(`${ROOT}/test/fixtures/cases/${name}`, "utf8"));
const DOC_PIECES = [
  "{@code ",
  "{@link ",
  "{@inheritDoc}",
  "{@inheritdoc",
  "{@return ",
  "{@snippet ",
  "{@value",
  "}",
  "{",
  "<b>",
  "</b>",
  "<p>",
  "<li>",
  '<a href="',
  "<!--",
  "-->",
  "<",
  "&",
  "&amp;",
  "\n@param a ",
  "\n@return",
  "\n@throws Error ",
  "\n@see ",
  "@",
  "#m(",
  ")",
  "e.g. ",
  ". ",
  "word ",
  "\n",
  "\n\n",
  "`",
  "```\n",
  "[",
  "]",
  "*",
  "- ",
  "\\",
  "List<T>",
];
const JAVA_PIECES = [
  "{",
  "}",
  "(",
  ")",
  "<",
  ">",
  ";",
  ",",
  "=",
  "@",
  '"',
  "'",
  '"""',
  "/**",
  "*/",
  "///",
  "class ",
  "new A() {",
  "record ",
  "enum ",
  "\\u00",
  "\n",
];

const mutated = (samples, pieces) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 4 }),
    )
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, cut, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
        sample,
      ),
    );
const mutatedBytes = (samples) =>
  mutated(
    samples.map((it) => Buffer.from(it).toString("latin1")),
    ["", "\0", "\xff", "\xff\xff\xff\xff", "\x01", "<", "[", "L"],
  ).map((it) => Buffer.from(it, "latin1"));
const comments = fc
  .tuple(fc.boolean(), fc.array(fc.constantFrom(...DOC_PIECES), { maxLength: 25, size: "max" }))
  .map(([isMarkdown, pieces]) => (isMarkdown ? pieces.join("").replace(/^/gm, "/// ") : `/** ${pieces.join("")} */`));

function readsOrRefuses(read) {
  try {
    expect(read()).toBeDefined();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

describe("mutated input is read or refused", () => {
  test("Java", () => {
    const outlines = new Map();
    fc.assert(
      fc.property(mutated(SAMPLES, JAVA_PIECES), (text) => readsOrRefuses(() => readJava(text, "A", outlines))),
      seeded(1000),
    );
  });

  test("class files", () => {
    fc.assert(
      fc.property(mutatedBytes(Object.values(TASK_CLASSES)), (bytes) => readsOrRefuses(() => readClassFile(bytes))),
      seeded(3000),
    );
  });

  test("archives", () => {
    const project = workspace();
    const readAll = (bytes) => {
      const zip = new ZipFile(project.write({ "a.zip": bytes }).at("a.zip"), bytes.length);
      return [...zip.names()].map((name) => zip.read(name));
    };
    fc.assert(
      fc.property(mutatedBytes([zipSync(TASK_CLASSES, { mtime: "2020-01-01" })]), (bytes) =>
        readsOrRefuses(() => readAll(bytes)),
      ),
      seeded(500),
    );
  });
});

test("any comment parses into nodes that lie in order inside it", () => {
  const holds = (text) => {
    let reached = 0;
    for (const section of sectionsOf(
      parseDocComment(text, { start: 0, end: text.length, style: text[1] === "/" ? "markdown" : "classic" }),
    )) {
      for (const node of section.nodes) {
        expect(node.start >= reached && node.end >= node.start && node.end <= text.length).toBe(true);
        reached = node.end;
      }
      walk(section.nodes, (node) => node.kind === "text" && expect(node.value.length).toBe(node.end - node.start));
    }
  };
  fc.assert(fc.property(comments, holds), seeded(3000));
});

test("with any comments, every rule runs, fixes leave the code alone, and a second run fixes nothing", async () => {
  const method = (comment) => `${comment}\npublic int m(int a) { return 0; }`;
  const sources = fc
    .sample(fc.tuple(comments, comments), seeded(400))
    .map(
      ([a, b], n) => `public class A${n} {\n${method(a)}\npublic class B extends A${n} {\n${method(n % 3 ? b : a)} } }`,
    );
  const project = workspace(Object.fromEntries(sources.map((text, n) => [`A${n}.java`, text])));
  const options = {
    fixUnsafe: true,
    rules: { "drifted-doc": "warn", "lost-throws-doc": "warn", "bare-inheritdoc": "warn", "missing-doc": "warn" },
  };
  expect((await project.check(options)).fixed.findings).toBeGreaterThan(200);
  expect((await project.check(options)).fixed.files.map((file) => fs.readFileSync(file, "utf8"))).toEqual([]);
  sources.forEach((text, n) => expect(codeTokens(project.read(`A${n}.java`))).toEqual(codeTokens(text)));
});

test("emptying bodies yields the same declarations as parsing whole files", () => {
  const { code } = fc.letrec((tie) => {
    const type = fc.constantFrom("int", "String[]", "Map<K, List<? extends V>>", "a.b.C<D>.E");
    const name = fc.constantFrom("a", "b", "with", "open");
    const value = fc.constantFrom(
      "1",
      '"};/**"',
      "'{'",
      "x < y",
      "new HashMap<K, V>()",
      "Util.<A, B, C>f(1, 2)",
      "() -> { return A.class; }",
      "new int[] {1, 2}",
      "B::new",
      '"""\n}"\n"""',
    );
    const body = fc
      .array(
        value.map((it) => `if (x) { f(${it}); /* } */ }`),
        { maxLength: 2 },
      )
      .map((it) => `{ ${it.join(" ")} }`);
    const member = fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(type, fc.array(fc.tuple(name, fc.option(value)), { minLength: 1, maxLength: 3 }))
        .map(([t, list]) => `${t} ${list.map(([n, v]) => (v ? `${n} = ${v}` : n)).join(", ")};`),
      fc
        .tuple(type, name, fc.array(type, { maxLength: 3 }), body)
        .map(
          ([t, n, list, b]) =>
            `@A(x = {1}) public <T> ${t} ${n}(${list.map((it, i) => `final ${it} p${i}`).join(", ")}) throws E ${b}`,
        ),
      body.map((it) => `static ${it}`),
      tie("code"),
    );
    const header = fc.constantFrom(
      "class C<T extends A & B> extends D<T> {",
      "enum E { X(1, 2), Y;",
      "record R(int r) implements I {",
    );
    return {
      code: fc
        .tuple(header, fc.array(member, { maxLength: 4 }))
        .map(([head, members]) => `${head} ${members.join("\n")} }`),
    };
  });
  const fromTree = (node, parent) => {
    const isName =
      ["typeIdentifier", "methodDeclarator", "enumConstant", "variableDeclaratorId"].includes(node.name) &&
      parent !== "typeParameter";
    if (["block", "variableInitializer", "argumentList"].includes(node.name)) return [];
    const inner = Object.values(node.children)
      .flat()
      .filter((it) => it.children)
      .flatMap((it) => fromTree(it, node.name));
    return isName ? [node.children.Identifier[0], ...inner] : inner;
  };
  const fromScan = (it) => [
    `${it.name}@${it.place.nameRange.start}`,
    ...(it.parameters ?? []).map((p) => p.name),
    ...(it.members ?? []).flatMap(fromScan),
  ];
  const holds = (text) => {
    const whole = fromTree(parse(text)).sort((a, b) => a.startOffset - b.startOffset);
    expect(readJava(text, "A").types.flatMap(fromScan)).toEqual(
      whole.map((it) => (/^p\d/.test(it.image) ? it.image : `${it.image}@${it.startOffset}`)),
    );
  };
  fc.assert(fc.property(code, holds), seeded(150));
});

describe.each([1, 2, 3])("copies planted in random hierarchies, seed %i", (seed) => {
  const visibility = "private";
  const pagesOf = (project) =>
    Promise.all(
      [25, 21].map(async (javadocVersion) => explainedPages(await project.explain({ javadocVersion, visibility }))),
    );

  /** Gives some uncommented methods the text that they inherit, and returns where their comments are. */
  async function plant(project) {
    const random = seededRandom(seed);
    const planted = [];
    for (const { file, line, description, params, throws } of await project.explain({ visibility })) {
      const lines = project.read(file).split("\n");
      if (!description || lines[line - 2].endsWith("*/") || !random.chance(0.6)) continue;
      const tags = [
        ...Object.entries(params).flatMap(([name, it]) => (it ? `@param ${name} ${it.text}` : [])),
        ...throws.map((it) => `@throws ${it.exception} ${it.text}`),
      ];
      // Escaped line ends keep the numbers of the other lines.
      lines[line - 1] = `/** ${[description.text, ...tags].join("\\u000a")} */ ${lines[line - 1]}`;
      project.write({ [file]: lines.join("\n") });
      planted.push({ file, line });
    }
    return planted;
  }

  test("are found, and fixing keeps the text under both search orders and is idempotent", async () => {
    const project = workspace(generateHierarchies(seed, 30));
    const planted = await plant(project);
    const options = { visibility, only: ["redundant-doc"] };
    const found = async () =>
      (await project.check(options)).results.flatMap(({ filePath, messages }) =>
        messages.map((it) => `${filePath}:${it.line}`),
      );
    const before = { pages: await pagesOf(project), found: await found() };
    // A planted copy may come between another and its original.
    const undisturbed = planted.filter(({ file }) => planted.filter((it) => it.file === file).length === 1);
    expect(undisturbed.length).toBeGreaterThan(2);
    expect(before.found).toEqual(
      expect.arrayContaining(undisturbed.map(({ file, line }) => `${project.at(file)}:${line}`)),
    );
    expect(before.found.length).toBeGreaterThan(planted.length * 0.9);

    await project.check({ ...options, fix: true });
    expect(await pagesOf(project)).toEqual(before.pages);
    expect((await found()).length).toBeLessThan(before.found.length / 3);
    expect((await project.check({ ...options, fix: true })).fixed.files).toEqual([]);
  });
});
