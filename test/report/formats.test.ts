import fs from "node:fs";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { formatResult } from "../../src/index.js";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const SARIF_SCHEMA = JSON.parse(
  fs.readFileSync(`${ROOT}/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json`, "utf8"),
);
const validateSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(SARIF_SCHEMA);

function validSarif(text) {
  const log = JSON.parse(text);
  expect(validateSarif(log) || validateSarif.errors).toBe(true);
  return log.runs[0];
}

test("json is ESLint's result array", async () => {
  const project = workspace(COPIED);
  expect(JSON.parse((await project.command(["--format", "json"])).stdout)).toMatchObject([
    {
      filePath: project.at("p/Cache.java"),
      messages: [
        {
          ruleId: "redundant-doc",
          severity: 2,
          line: 3,
          column: 7,
          endLine: 3,
          endColumn: 24,
          fix: { range: [50, 77], text: "" },
        },
      ],
      errorCount: 1,
      warningCount: 0,
      fixableErrorCount: 1,
    },
    { filePath: project.at("p/Store.java"), messages: [] },
  ]);
});

describe("sarif", () => {
  const FILES = Object.fromEntries(Object.entries(COPIED).map(([name, text]) => [`my modüle [1]/${name}`, text]));
  const sarifOf = async (project, args = []) =>
    validSarif((await project.command(["--format", "sarif", ...args], { folder: "my modüle [1]" })).stdout);

  test("has regions, related locations and fixes, with encoded paths from the repository's root", async () => {
    const { results, tool } = await sarifOf(workspace(FILES).commit());
    const artifactLocation = { uri: "my%20mod%C3%BCle%20%5B1%5D/p/Cache.java" };
    expect(results).toMatchObject([
      {
        ruleId: "redundant-doc",
        level: "error",
        locations: [
          {
            physicalLocation: { artifactLocation, region: { startLine: 3, startColumn: 7, endLine: 3, endColumn: 24 } },
          },
        ],
        relatedLocations: [
          {
            physicalLocation: {
              artifactLocation: { uri: expect.stringMatching(/^my.*Store\.java$/) },
              region: { startLine: 4 },
            },
          },
        ],
        fixes: [
          {
            artifactChanges: [
              {
                artifactLocation,
                replacements: [{ deletedRegion: { startLine: 3, startColumn: 1, endLine: 4, endColumn: 1 } }],
              },
            ],
          },
        ],
      },
    ]);
    for (const { shortDescription, fullDescription, help } of tool.driver.rules) {
      expect([shortDescription.text, fullDescription.text].every((it) => it.length > 0 && it.length <= 1024)).toBe(
        true,
      );
      expect([help.text, help.markdown]).toEqual([
        expect.stringContaining("Example:"),
        expect.stringContaining("```java"),
      ]);
    }
  });

  test("fingerprints survive moved lines, and baselined findings are left out", async () => {
    const project = workspace(FILES).commit();
    const [{ partialFingerprints }] = (await sarifOf(project)).results;
    expect(Object.keys(partialFingerprints)).toEqual(["javadocCheck/v1"]);
    project.write({ "my modüle [1]/p/Cache.java": `\n\n${COPIED["p/Cache.java"]}` });
    expect((await sarifOf(project)).results[0].partialFingerprints).toEqual(partialFingerprints);
    expect((await sarifOf(project, ["--update-baseline"])).results).toEqual([]);
  });

  test("a message links to each related location, and doubles its braces", async () => {
    const project = workspace({
      "A.java":
        "public interface A { void m(int[] a); interface B extends A { /** {@inheritDoc} */ void m(int[] a); } }",
    });
    const [{ message, relatedLocations }] = validSarif(formatResult(await project.check(), "sarif")).results;
    expect(message.text).toMatch(/^`\{\{@inheritDoc\}\}` renders blank.* See \[A\.m\(int\\\[\\\]\)\]\(1\)\.$/);
    expect(relatedLocations.map((it) => it.id)).toEqual([1]);
  });

  test("past 5,000 results it puts the errors first, and says what code scanning keeps", async () => {
    const result = await workspace(COPIED).check();
    const [error] = result.results[0].messages;
    result.results[0].messages = [...Array(5_000).fill({ ...error, severity: 1 }), error];
    const notices = [];
    const [run] = JSON.parse(formatResult(result, "sarif", (notice) => notices.push(notice))).runs;
    expect([run.results.length, run.results[0].level]).toEqual([5_001, "error"]);
    expect(notices).toEqual([
      "Of these 5,001 findings, GitHub code scanning keeps 5,000 results, the most severe first.",
    ]);
  });

  test("past 25,000 results it keeps the errors, and says so", async () => {
    const result = await workspace(COPIED).check();
    const [error] = result.results[0].messages;
    result.results[0].messages = [...Array(25_000).fill({ ...error, severity: 1 }), error];
    const notices = [];
    const [run] = JSON.parse(formatResult(result, "sarif", (notice) => notices.push(notice))).runs;
    expect([run.results.length, run.results[0].level]).toEqual([25_000, "error"]);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe(notices[0]);
    expect(notices[0]).toContain("leaves out 1 finding");
  });
});

describe("text stays text", () => {
  const NAME = '::error a,b\n%<"&>\x1b[31m.java';
  const project = () =>
    workspace({
      ".checkrc": '{ "rules": { "literal-markup": "off" } }',
      [NAME]:
        '/** \x1b##[a][a](http://b)"&lt;/c>\u202e{0} is all text */ public class A {\n/** Is A */ public int a;\n/** Is A */ public int b; }',
    });
  const output = async (format) => (await project().command(["--format", format])).stdout;

  test.each(["pretty", "full", "html", "json", "sarif", "github", "gitlab", "checkstyle"])(
    "%s has no terminal escape or legacy command",
    async (format) => {
      const text = await output(format);
      expect(text).toContain("first-sentence-unterminated");
      for (const danger of ["\x1b", "\u202e", "##["]) expect(text).not.toContain(danger);
    },
  );

  test.each(["pretty", "full"])("%s starts no line with a workflow command", async (format) => {
    expect(await output(format)).not.toMatch(/^\s*::/m);
  });

  test("github has one command for each finding", async () => {
    const lines = (await output("github")).trimEnd().split("\n");
    expect(lines).toHaveLength(3);
    expect(lines[1]).toMatch(
      /^::warning file=[^:,]*%3Aerror a%2Cb%0A%25<"&>\\u001b\[31m\.java,line=2,endLine=2,col=8,endColumn=9,title=first-sentence-unterminated::Summary/,
    );
  });

  test("github repeats the place in the message, which is all that the log shows", async () => {
    expect(formatResult(await workspace(COPIED).check(), "github")).toMatch(/::Copies .* \(p\/Cache\.java:3:7\)\n$/);
  });

  test("sarif and gitlab have no link", async () => {
    const issues = JSON.parse(await output("gitlab"));
    expect(issues[0].description).toContain("\\[a\\](http://b)");
    expect(new Set(issues.map((it) => it.fingerprint)).size).toBe(3);
    expect(issues[1]).toMatchObject({
      check_name: "first-sentence-unterminated",
      severity: "minor",
      location: { path: NAME, lines: { begin: 2 } },
    });
    expect(validSarif(await output("sarif")).results[0].message.text).toMatch(/\\\[a\\\]\(http:\/\/b\).*\{\{0\}\}/);
  });

  test("checkstyle is well-formed XML", async () => {
    const xml = await output("checkstyle");
    expect(XMLValidator.validate(xml)).toBe(true);
    const { error } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml).checkstyle.file;
    expect(error).toHaveLength(3);
    expect(error[0]).toMatchObject({ line: "1", severity: "warning", message: expect.stringContaining('"</c>') });
  });
});
