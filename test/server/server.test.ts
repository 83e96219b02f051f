import { expect, onTestFinished, test } from "vitest";
import { startEditor, takingLiterals } from "../support/editor.js";
import { CLI, COPIED, workspace } from "../support/workspace.js";

const [STORE, CACHE] = Object.keys(COPIED);
const INHERITING = COPIED[CACHE].replace("Counts the items.", "{@inheritDoc}").replace("@Override ", "");
const UNCOPIED = COPIED[CACHE].replace("  /** Counts the items. */\n", "");

async function editing(files = {}, options = {}) {
  const project = workspace({ ...COPIED, ...files });
  const editor = await startEditor(CLI, project.cwd, options);
  onTestFinished(async () => expect(await editor.close()).toBe(0));
  const diskChanged = () => editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
  const outcomes = async (name, word) => {
    const actions = await editor.ask("codeAction", name, word);
    return Object.fromEntries(
      actions.map((it) => [it.title, editor.applied(name, it.edit.changes[editor.uriOf(name)])]),
    );
  };
  return { project, editor, diskChanged, outcomes };
}

test("a finding has its related place and its rule's page, and goes when unsaved text mends it", async () => {
  const { editor } = await editing();
  expect(await editor.open(CACHE)).toMatchObject([
    {
      code: "redundant-doc",
      severity: 1,
      range: { start: { line: 2 } },
      codeDescription: { href: expect.stringMatching(/^file:.*docs\/rules\/redundant-doc\.md$/) },
      relatedInformation: [{ location: { uri: editor.uriOf(STORE), range: { start: { line: 3, character: 6 } } } }],
    },
  ]);
  expect(await editor.type(CACHE, UNCOPIED)).toEqual([]);
});

test("editing a parent updates its open subtype, but half-typed code does not", async () => {
  const { editor, diskChanged, project } = await editing({ [CACHE]: INHERITING });
  await editor.open(CACHE);
  await editor.open(STORE);
  await editor.type(STORE, COPIED[STORE].replace("count(", "size("));
  await editor.until(() => editor.rules(CACHE).length > 0);
  expect(await editor.type(STORE, "package p; public interface Store { int (")).toMatchObject([
    { code: "parse-error" },
  ]);
  project.write({ "p/New.java": "package p; class New {}" });
  diskChanged();
  await editor.ask("hover", CACHE, "count");
  expect(editor.rules(CACHE)).toEqual(["misplaced-inheritdoc"]);
  await editor.type(STORE, COPIED[STORE]);
  await editor.until(() => editor.rules(CACHE).length === 0);
});

test("changes to a closed file, the configuration and the baseline are picked up", async () => {
  const { editor, project, diskChanged } = await editing();
  await editor.open(CACHE);
  const expectAfter = (files, rules) => {
    project.write(files);
    diskChanged();
    return editor.until(() => editor.rules(CACHE).join() === rules);
  };
  await expectAfter({ [STORE]: COPIED[STORE].replace("Counts the items", "Tells how full it is") }, "");
  await expectAfter(COPIED, "redundant-doc");
  await expectAfter({ ".checkrc": '{ "rules": { "redundant-doc": "off" } }' }, "");
  await expectAfter({ ".checkrc": "{}" }, "redundant-doc");
  await project.check({ updateBaseline: true });
  // The editor does not tell of this one.
  await editor.until(() => editor.rules(CACHE).length === 0);
  expect(await editor.ask("codeAction", CACHE, "Counts")).toEqual([]);
});

test("a broken configuration is reported, and the server recovers", async () => {
  const { editor, project, diskChanged } = await editing({ ".checkrc": "{" });
  editor.show(CACHE);
  await editor.until(() => editor.shown.length > 0);
  expect(editor.shown).toEqual([expect.stringContaining(".checkrc")]);
  project.write({ ".checkrc": "{}" });
  diskChanged();
  await editor.until(() => editor.rules(CACHE)?.length === 1);
});

test("it offers the fix, a suppression and all fixes", async () => {
  const { editor, outcomes } = await editing();
  await editor.open(CACHE);
  expect(await outcomes(CACHE, "Counts")).toEqual({
    "Delete the copied comment": UNCOPIED,
    "Suppress redundant-doc here": COPIED[CACHE].replace(
      "  /**",
      "  // javadoc-check-disable-next redundant-doc\n  /**",
    ),
    "Apply all safe Javadoc fixes": UNCOPIED,
  });
});

test("an unsafe fix is marked so, and is not among all fixes", async () => {
  const text =
    "package p;\npublic interface A {\n  /** Returns the first stop. */ int firstStop();\n  /** Returns the first stop. */ int lastStop();\n}";
  const { editor, outcomes } = await editing({ "p/A.java": text });
  await editor.open("p/A.java");
  const found = await outcomes("p/A.java", "first stop. */ int last");
  expect(Object.keys(found)).toEqual(['Change to "last" (unsafe: review the result)', "Suppress mismatched-copy here"]);
  expect(Object.values(found)[0]).toContain("the last stop. */ int lastStop");
});

test("an edit that is asked for later is refused once the text has changed", async () => {
  const capabilities = takingLiterals({ resolveSupport: { properties: ["edit"] } });
  const { editor } = await editing({}, { capabilities });
  await editor.open(CACHE);
  const [action] = await editor.ask("codeAction", CACHE, "Counts");
  const { edit } = await editor.request("codeAction/resolve", action);
  expect(editor.applied(CACHE, edit.changes[editor.uriOf(CACHE)])).toBe(UNCOPIED);
  await editor.type(CACHE, `\n${COPIED[CACHE]}`);
  expect((await editor.request("codeAction/resolve", action)).edit).toBeUndefined();
});

test("positions and fixes on save are right with CRLF, a byte-order mark and astral characters", async () => {
  const text = "\ufeffpackage p;\r\n/* 😀 */ /** Holds 😀 things */\r\npublic class A {}\r\n";
  const { editor } = await editing({ "p/A.java": text }, { initializationOptions: { fixOnSave: true } });
  const [{ range }] = await editor.open("p/A.java");
  expect(range.end).toEqual({ line: 1, character: "/* 😀 */ /** Holds 😀 things".length });
  const edits = await editor.ask("willSaveWaitUntil", "p/A.java", "", { reason: 1 });
  expect(editor.applied("p/A.java", edits)).toBe(text.replace("things", "things."));
});

test("hover tells each part, its origin and why one is blank, and the tag leads to the text", async () => {
  const { editor } = await editing({ [CACHE]: INHERITING });
  await editor.open(CACHE);
  const value = [
    "Javadoc of Cache.count()",
    "summary: Counts the items.",
    "description (from p.Store): Counts the items.",
    "@return is blank: neither this method nor any that it overrides documents it.",
  ].join("\n\n");
  for (const word of ["count", "inheritDoc"])
    expect(await editor.ask("hover", CACHE, word)).toEqual({ contents: { kind: "plaintext", value } });
  expect(await editor.ask("hover", CACHE, "package")).toBeNull();
  expect(await editor.ask("definition", CACHE, "inheritDoc")).toMatchObject([
    { uri: editor.uriOf(STORE), range: { start: { line: 2, character: 6 } } },
  ]);
});

test.each([
  [{}, []],
  [{ trusted: true }, ["noisy"]],
])("with the options %j, a plugin's findings are %j", async (initializationOptions, rules) => {
  const plugin = `console.log("loading");
    export default { name: "noisy", severity: "warn", docs: { summary: "" },
      check: ({ method, report }) => report({ at: method.nameRange, message: "Here." }) };`;
  const files = { ".checkrc": '{ "plugins": ["./noisy.mjs"] }', "noisy.mjs": plugin };
  const { editor } = await editing(files, { initializationOptions });
  await editor.open(STORE);
  expect(editor.rules(STORE)).toEqual(rules);
});

test("a client that takes no code action literals gets commands, if it can apply an edit", async () => {
  const { editor } = await editing({}, { capabilities: { workspace: { applyEdit: true } } });
  await editor.open(CACHE);
  const [command] = await editor.ask("codeAction", CACHE, "Counts");
  expect(Object.keys(command)).toEqual(["title", "command", "arguments"]);
  await editor.request("workspace/executeCommand", command);
  expect(editor.applied(CACHE, editor.edits[0].changes[editor.uriOf(CACHE)])).toBe(UNCOPIED);

  const { editor: plain } = await editing({}, { capabilities: {} });
  await plain.open(CACHE);
  expect(await plain.ask("codeAction", CACHE, "Counts")).toEqual([]);
});
