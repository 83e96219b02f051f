import { expect, test } from "vitest";
import { dependsOn, PARENT, pom } from "../support/builds.js";
import { workspace } from "../support/workspace.js";

async function changedBy(files, options) {
  const project = workspace(files);
  await project.check({ fix: true, ...options });
  return Object.keys(files).filter((name) => project.read(name) !== files[name]);
}

test.each([[{}], [{ only: ["unknown-tag"] }]])(
  "a repair that brings a new finding is held back, with %j",
  async (options) => {
    const source = "class A {\n/** Runs.\n @throw java.io.IOException if it fails */ void m() {} }";
    expect(await changedBy({ "A.java": source }, options)).toEqual([]);
    expect(await changedBy({ "A.java": source.replace("m()", "m() throws Exception") }, options)).toEqual(["A.java"]);
  },
);

test("a repair may uncover a finding that the same run fixes", async () => {
  const project = workspace({ "A.java": "/** Reads a unit, e.g. feet, i.e. lengths */ public class A {}" });
  expect(await project.findings({ fix: true })).toEqual([]);
  expect(project.read("A.java")).toBe("/** Reads a unit, e.g.&nbsp;feet, i.e.&nbsp;lengths. */ public class A {}");
});

test("but not one whose own fix then fails", async () => {
  const files = {
    "A.java": "public interface A { /** Reads a unit, e.g. feet */ void m(); }",
    "B.java": "public interface B extends A { /** Reads a unit, e.g.&nbsp;feet. */ @Override void m(); }",
  };
  expect(await changedBy(files, { paths: ["A.java"] })).toEqual([]);
});

test("a period is held back if it makes a copy of a comment in a file that is not being fixed", async () => {
  const files = {
    "A.java": "public interface A { /** Runs the task */ void m(); }",
    "B.java": "public interface B extends A { /** Runs the task. */ @Override void m(); }",
  };
  expect(await changedBy(files, { paths: ["A.java"] })).toEqual([]);
  expect(await changedBy(files)).toEqual(["A.java", "B.java"]);
});

test("a plugin's safe fix may not change a section that its finding does not name", async () => {
  const plugin = (
    section,
  ) => `export default { name: "x", severity: "warn", docs: { summary: "X." }, check({ method: { doc }, report }) {
    const [{ start, end }] = ${section}.nodes;
    if (doc.description.nodes[0].value === "Old.") report({ at: doc.description, message: "Old.",
      fix: { edits: [{ ...doc.description, text: "New." }, ...(start > doc.description.end ? [{ start, end, text: "lost" }] : [])] } });
  } };`;
  const files = {
    "A.java": "public interface A { /** Old.\n @return the count */ int m(); }",
    ".checkrc": '{ "plugins": ["./x.mjs"] }',
  };
  expect(await changedBy({ ...files, "x.mjs": plugin("doc.description") })).toEqual(["A.java"]);
  expect(await changedBy({ ...files, "x.mjs": plugin("doc.tags[0]") })).toEqual([]);
});

test("a copy stays if aggregated docs would show another module's text, unless those are ruled out", async () => {
  const files = {
    "pom.xml": pom("top", "<modules><module>api</module><module>app</module></modules>"),
    "api/pom.xml": pom("api", PARENT),
    "app/pom.xml": pom("app", PARENT + dependsOn("api")),
    "api/src/main/java/Base.java": "public class Base { /** Does nothing. */ public void run() {} }",
    "app/src/main/java/Task.java": "public interface Task { /** Runs the task. */ void run(); }",
    "app/src/main/java/Job.java":
      "public class Job extends Base implements Task { /** Runs the task. */ @Override public void run() {} }",
  };
  expect(await changedBy(files)).toEqual([]);
  expect(await changedBy(files, { aggregate: false })).toEqual(["app/src/main/java/Job.java"]);
});

test("a copy of a Markdown comment stays while a javadoc that cannot read it may run", async () => {
  const files = {
    "A.java": "public interface A {\n/// Runs the task.\nvoid m(); }",
    "B.java": "public interface B extends A { /** Runs the task. */ @Override void m(); }",
  };
  expect(await changedBy(files)).toEqual([]);
  expect(await changedBy(files, { javadocVersion: 25 })).toEqual(["B.java"]);
});

test.each([
  ["ends the comment", "*/ int planted; /*"],
  ["ends it with a Unicode escape", String.raw`*\u002f int planted; \u002f*`],
])("a plugin's fix that %s is not applied, though it stands inside the comment", async (_, text) => {
  const plugin = `export default { name: "plant", severity: "warn", on: "comment", docs: { summary: "" },
    check({ doc, report }) {
      const { start } = doc.description;
      report({ at: doc, message: "Plant it.", fix: { edits: [{ start, end: start, text: ${JSON.stringify(text)} }], unsafe: true } });
    } };`;
  const files = {
    "A.java": "class A { /** Runs. */ void m() {} }",
    ".checkrc": '{ "plugins": ["./a.mjs"] }',
    "a.mjs": plugin,
  };
  expect(await changedBy(files, { fixUnsafe: true })).toEqual([]);
});
