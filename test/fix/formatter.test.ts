import { expect, test } from "vitest";
import { googleFormatted } from "../../src/doc/google-format.js";
import { plugin, pom } from "../support/builds.js";
import { workspace } from "../support/workspace.js";

const comment = (...lines) => ["/**", ...lines.map((it) => ` * ${it}`.trimEnd()), " */"].join("\n");

test.each([
  ["fills a paragraph", ["One two", "three four five six seven"], ["One two three four five six", "seven"]],
  ["indents a tag's further lines", ["@param a one two three four five"], ["@param a one two three four", "    five"]],
  [
    "keeps list items apart",
    ["<ul>", "  <li>one two three four five", "  <li>six", "</ul>"],
    ["<ul>", "  <li>one two three four", "      five", "  <li>six", "</ul>"],
  ],
  ["starts no line with @", ["One two three four five a @b"], ["One two three four five", "a @b"]],
  [
    "breaks no line inside <code>",
    ["One two three <code>a b c d e</code>"],
    ["One two three <code>", "a b c d e</code>"],
  ],
  ["moves a sample to the margin", ["<pre>{@code", "  a", "    b}</pre>"], ["<pre>{@code", "a", "  b", "}</pre>"]],
  ["leaves a lone tag its own line", ["@return it"], ["@return it"]],
])("google-java-format %s", (_, before, after) => {
  expect(googleFormatted(comment(...before), "", 30, "\n")).toBe(comment(...after));
});

const spotless = (step) =>
  pom("a", `<build>${plugin("spotless-maven-plugin", `<configuration><java>${step}</java></configuration>`)}</build>`);

test.each([
  [true, { "pom.xml": spotless("<googleJavaFormat/>") }],
  [true, { "pom.xml": pom("a", `<build>${plugin("fmt-maven-plugin", "")}</build>`) }],
  [true, { "pom.xml": spotless("<palantirJavaFormat><formatJavadoc>true</formatJavadoc></palantirJavaFormat>") }],
  [false, { "pom.xml": spotless("<palantirJavaFormat/>") }],
  [false, { "pom.xml": spotless("<eclipse/>") }],
  [true, { "build.gradle": "spotless { java { googleJavaFormat('1.28.0').aosp() } }" }],
  [true, { "build.gradle.kts": "spotless { java { palantirJavaFormat().formatJavadoc(true) } }" }],
  [false, { "build.gradle": "spotless { java { googleJavaFormat().skipJavadocFormatting() } }" }],
  [false, { "build.gradle": "spotless { java { googleJavaFormat().formatJavadoc(false) } }" }],
])("whether a fix lays its comment out anew is %s with %j", async (isFormatted, build) => {
  const file = "src/main/java/A.java";
  const source = (first) => `${first}\npublic class A {\n  /**\n   * Is left.\n   */\n  public int a;\n}\n`;
  const facts = JSON.stringify({ version: 1, modules: [{ name: "a", folder: ".", roots: ["src/main/java"] }] });
  for (const buildFacts of [undefined, "facts.json"]) {
    const project = workspace({ ...build, "facts.json": facts, [file]: source(comment("Holds one")) });
    await project.check({ fix: true, buildFacts });
    expect(project.read(file)).toBe(source(isFormatted ? "/** Holds one. */" : comment("Holds one.")));
  }
});
