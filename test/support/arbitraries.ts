import fs from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { ROOT } from "./workspace.js";

export const seeded = (numRuns) => ({ seed: 20, numRuns });
export const SAMPLES = [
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
export const JAVA_PIECES = [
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

export const mutated = (samples, pieces) =>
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
export const mutatedBytes = (samples) =>
  mutated(
    samples.map((it) => Buffer.from(it).toString("latin1")),
    ["", "\0", "\xff", "\xff\xff\xff\xff", "\x01", "<", "[", "L"],
  ).map((it) => Buffer.from(it, "latin1"));
export const comments = fc
  .tuple(fc.boolean(), fc.array(fc.constantFrom(...DOC_PIECES), { maxLength: 25, size: "max" }))
  .map(([isMarkdown, pieces]) => (isMarkdown ? pieces.join("").replace(/^/gm, "/// ") : `/** ${pieces.join("")} */`));

export function readsOrRefuses(read) {
  try {
    expect(read()).toBeDefined();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
