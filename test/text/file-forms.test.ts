import fs from "node:fs";
import iconv from "iconv-lite";
import { expect, test, vi } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

const source = (word) => `package p;
/** Holds ${word}, e.g. these. */
public interface Cache extends Store {
  /**
   * Counts the items.
   */
  @Override int count();
  String ${word}(); /** Gives ${word} */ String other();
}
`;
const repaired = (word) =>
  source(word)
    .replace("e.g. ", "e.g.&nbsp;")
    .replace(/ {2}\/\*\*\n.*\n.*\n/, "")
    .replace(`${word} */`, `${word}. */`);
const expectedFor = (word) => [
  `2:${word.length + 13} first-sentence-cut`,
  "5:6 redundant-doc",
  `8:${word.length + 24} first-sentence-unterminated`,
];

const encoded =
  (encoding, addBOM = false) =>
  (text) =>
    iconv.encode(text, encoding, { addBOM });
const POM =
  "<project><properties><project.build.sourceEncoding>Shift_JIS</project.build.sourceEncoding></properties></project>";

test.each([
  ["UTF-8", "größe", Buffer.from],
  ["UTF-8 with a byte-order mark", "größe", encoded("utf8", true)],
  ["UTF-16LE", "größe", encoded("utf-16le", true)],
  ["UTF-16BE", "größe", encoded("utf-16be", true)],
  ["UTF-16 without a mark", "größe", encoded("utf-16le")],
  ["Windows-1252", "œuvre", encoded("windows-1252")],
  ["Latin-1", "größe", encoded("latin1"), { encoding: "ISO-8859-1" }],
  ["GBK", "数量x", encoded("gbk"), { encoding: "GBK" }],
  [
    "Shift_JIS from the pom, whose trail bytes are backslashes and braces",
    "表マx",
    encoded("shift_jis"),
    {},
    { "pom.xml": POM },
  ],
  ["characters outside the BMP", "𝒜x", Buffer.from],
  ["CRLF", "size", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", "size", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["mixed line ends", "size", (text) => Buffer.from(text.replaceAll(";\n", ";\r\n").replace("{\n", "{\r"))],
  ["tabs and form feeds", "size", (text) => Buffer.from(text.replace(/^ {2}/gm, "\t\f"))],
  ["a final Ctrl-Z", "size", (text) => Buffer.from(`${text}\x1a`)],
  [
    "Unicode escapes",
    "\\u0073ize",
    (text) => Buffer.from(text.replace("Cache", "C\\uu0061che").replace("package p", "package \\u0070")),
  ],
  ["no leading asterisks", "size", (text) => Buffer.from(text.replace("   * Counts", "     Counts"))],
  [
    "comments that end in **/",
    "size",
    (text) => Buffer.from(text.replace("these. */", "these. **/").replace("   */", "   **/")),
  ],
])("%s gives the same findings, and --fix keeps the form", async (_, word, save, options = {}, files = {}) => {
  const project = workspace({ ...COPIED, ...files, "p/Cache.java": save(source(word)) });
  expect((await project.messages(options)).map((it) => `${it.line}:${it.column} ${it.ruleId}`)).toEqual(
    expectedFor(word),
  );
  await project.check({ ...options, fix: true });
  expect(fs.readFileSync(project.at("p/Cache.java")).toString("latin1")).toBe(save(repaired(word)).toString("latin1"));
});

test("bytes that do not decode are never rewritten", async () => {
  const bytes = Buffer.concat([Buffer.from(source("größe")), Buffer.from([0x2f, 0x2f, 0xff, 0x0a])]);
  const project = workspace({ ...COPIED, "p/Cache.java": bytes });
  const { errorCount, notices } = await project.check({ fix: true });
  expect([errorCount, fs.readFileSync(project.at("p/Cache.java")).equals(bytes)]).toEqual([2, true]);
  expect(notices.join()).toContain("not valid utf-8");
});

test("an escape that writes a tag is read as that tag", async () => {
  expect(await workspace({ "A.java": "/** {\\u0040inheritDoc} \\\\u0040 */ class A {}" }).findings()).toEqual([
    "A.java:1 misplaced-inheritdoc",
  ]);
});

test("empty files, and files of comments only", async () => {
  expect(
    await workspace({
      "A.java": "",
      "B.java": "\ufeff",
      "C.java": "/** x */ // y",
      "D.java": "/**/ class D { /***/ int a; }",
    }).findings(),
  ).toEqual([]);
});

test.each([[undefined], [["there/Cache.java"]]])(
  "sources outside their package's folder, checking %j",
  async (paths) => {
    const project = workspace({
      "here/Store.java": COPIED["p/Store.java"],
      "there/Cache.java": COPIED["p/Cache.java"],
    });
    expect(await project.findings({ paths })).toEqual(["Cache.java:3 redundant-doc"]);
  },
);

test("an unreadable file gets one finding, and the rest is checked", async () => {
  const project = workspace({ ...COPIED, "p/Secret.java": "" });
  const { openSync } = fs;
  // File modes do not stop root, who runs these tests in CI.
  const spy = vi.spyOn(fs, "openSync").mockImplementation((file, ...rest) => {
    if (String(file).endsWith("Secret.java")) throw Object.assign(new Error("EACCES"), { code: "EACCES" });
    return openSync(file, ...rest);
  });
  const messages = await project.messages().finally(() => spy.mockRestore());
  expect(messages.map((it) => it.ruleId)).toEqual(["redundant-doc", "parse-error"]);
  expect(messages[1].message).toBe("Cannot read this file: permission denied.");
});
