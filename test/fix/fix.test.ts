import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

const FIXED = "package p;\npublic interface Cache extends Store {\n  @Override int count();\n}\n";
const only = ["redundant-doc"];

async function fixed(files, options = {}) {
  const project = workspace(files);
  const result = await project.check({ fix: true, only, ...options });
  const once = Object.keys(files).map(project.read);
  await project.check({ fix: true, only, ...options });
  expect(Object.keys(files).map(project.read)).toEqual(once);
  return { ...result, text: once.at(-1) };
}

describe("safety", () => {
  test("a chain of copies goes in one run", async () => {
    const { text, errorCount } = await fixed({
      "A.java":
        "public interface A { /** X. */ void m(); interface B extends A { /** X. Y. */ void m(); } interface C extends B { /** X. Y. */ @Override void m(); } }",
    });
    expect(text).toBe(
      "public interface A { /** X. */ void m(); interface B extends A { /** {@inheritDoc} Y. */ void m(); } interface C extends B { @Override void m(); } }",
    );
    expect(errorCount).toBe(0);
  });

  test("a copy stays if a subtype in an unchecked file would then show other text", async () => {
    const files = {
      "p/Other.java": "package p; public interface Other { /** Other text. */ int count(); }",
      "p/Low.java": "package p; public interface Low extends Cache, Other, Store { int count(); }",
      ...COPIED,
    };
    const { text, results, notices } = await fixed(files, { paths: ["p/Cache.java"] });
    expect(text).toBe(COPIED["p/Cache.java"]);
    expect([results[0].errorCount, results[0].fixableErrorCount]).toEqual([1, 0]);
    expect(notices.join()).toContain("Held back 1 fix");
  });

  test("a copy stays if javadoc 17 would inherit other text, unless unsafe fixes are asked for", async () => {
    const code =
      "public interface Z { interface T { /** Top. */ void m(); } interface L extends T {} interface R { /** Right. */ void m(); } interface Low extends L, R, T { /** Right. */ @Override void m(); } }";
    expect((await fixed({ "Z.java": code })).text).toBe(code);
    expect((await fixed({ "Z.java": code }, { fixUnsafe: true })).text).toContain("R, T { @Override void m(); }");
  });

  test("a copy stays if deleting it would uncover another comment", async () => {
    const code = COPIED["p/Cache.java"].replace("  /**", "  /** Old. */\n  /**");
    expect((await fixed({ ...COPIED, "p/Cache.java": code })).text).toBe(code);
  });

  test("a copy of an unpublished interface's text is no finding", async () => {
    const code = "interface A { /** X. */ void m(); } public class Z implements A { /** X. */ public void m() {} }";
    expect(await fixed({ "Z.java": code })).toMatchObject({ text: code, errorCount: 0 });
  });

  test("imports that only the copy used go with it, and no others", async () => {
    const imports = "import java.util.List;\nimport java.util.Map;\nimport java.util.Set;\n";
    const comment = "  /** Like {@link List}, {@link Map} or {@link Set}. */\n";
    const { text } = await fixed({
      "A.java": `${imports}public interface A {\n${comment}  void m();\n}`,
      "B.java":
        `package q;\n\nimport java.io.File;\n\n${imports}\n/** See {@link Map#get}. */\npublic interface B extends A {\n${comment}  @Override void m();\n  Set<?> s();\n}`.replace(
          "package q;\n\n",
          "",
        ),
    });
    expect(text).toBe(
      "import java.io.File;\n\nimport java.util.Map;\nimport java.util.Set;\n\n/** See {@link Map#get}. */\npublic interface B extends A {\n  @Override void m();\n  Set<?> s();\n}",
    );
  });

  test("the last import takes a blank line along", async () => {
    const file = (name, comment) =>
      `package p;\n\nimport java.util.List;\n\npublic interface ${name} {\n${comment}  @Override void m();\n}\n`;
    const comment = "  /** Like {@link List}. */\n";
    const { text } = await fixed({ "p/A.java": file("A", comment), "p/B.java": file("B extends A", comment) });
    expect(text).toBe("package p;\n\npublic interface B extends A {\n  @Override void m();\n}\n");
  });
});

describe("writing", () => {
  test("keeps the mode and symbolic links, and leaves no other file", async () => {
    const project = workspace({ "p/Store.java": COPIED["p/Store.java"], ".real/Cache.java": COPIED["p/Cache.java"] });
    fs.chmodSync(project.at(".real/Cache.java"), 0o751);
    fs.symlinkSync("../.real/Cache.java", project.at("p/Cache.java"));
    expect((await project.check({ fix: true })).fixed.findings).toBe(1);
    expect(project.read(".real/Cache.java")).toBe(FIXED);
    expect(fs.lstatSync(project.at("p/Cache.java")).isSymbolicLink()).toBe(true);
    expect(fs.statSync(project.at("p/Cache.java")).mode & 0o777).toBe(0o751);
    expect(fs.readdirSync(project.at(".real"))).toEqual(["Cache.java"]);
  });

  test("leaves a read-only file alone", async () => {
    const project = workspace(COPIED);
    fs.chmodSync(project.at("p/Cache.java"), 0o444);
    expect((await project.check({ fix: true })).notices.join()).toContain("it is read-only");
    expect(project.read("p/Cache.java")).toBe(COPIED["p/Cache.java"]);
  });

  test("leaves a file alone that changes during the run", async () => {
    const plugin = `import fs from "node:fs";
      export default { name: "editor", severity: "warn", docs: { summary: "Saves." }, check({ method }) {
        if (method.owner.name === "Cache" && !method.doc) fs.appendFileSync(method.unit.path, "// saved\\n"); } };`;
    const project = workspace({ ...COPIED, "editor.mjs": plugin, ".checkrc": '{ "plugins": ["./editor.mjs"] }' });
    expect((await project.command(["--fix"])).stderr).toContain("it changed while it was being checked");
    expect(project.read("p/Cache.java")).toBe(`${COPIED["p/Cache.java"]}// saved\n`);
  });

  test.each([["\n"], ["\r\n"]])("--diff writes nothing, and git applies its patch, with %j", async (lineEnd) => {
    const source = COPIED["p/Cache.java"].trimEnd().replaceAll("\n", lineEnd);
    const project = workspace({ "p/Store.java": COPIED["p/Store.java"], "my dir/p/Cache.java": source }).commit();
    const { stdout, status } = await project.command(["--diff"]);
    expect([status, project.git("status", "--porcelain")]).toEqual([1, ""]);
    project.write({ "fix.patch": stdout }).git("apply", "fix.patch");
    expect(project.read("my dir/p/Cache.java")).toBe(FIXED.trimEnd().replaceAll("\n", lineEnd));
  });

  test("the fix in the JSON report gives the same text", async () => {
    const [{ fix }] = await workspace(COPIED).messages();
    const source = COPIED["p/Cache.java"];
    expect(source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])).toBe(FIXED);
  });
});
