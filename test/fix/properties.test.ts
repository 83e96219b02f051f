import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeTokens } from "../../src/java/lexer.js";
import { comments, seeded } from "../support/arbitraries.js";
import { generateHierarchies, seededRandom } from "../support/recorded/hierarchies.js";
import { explainedPages } from "../support/recorded/pages.js";
import { workspace } from "../support/workspace.js";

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
