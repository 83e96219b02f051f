import fs from "node:fs";
import { expect, test } from "vitest";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

test("the package holds no bytecode, which another Node release would crash on", () => {
  const files = fs.readdirSync(`${ROOT}/dist`, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());
  expect(files.map((it) => it.name).filter((it) => !/\.(?:c?js|map|css|tsv|txt|d\.ts)$/.test(it))).toEqual([]);
});

test.each(["1", "2"])("a debug trace names our source files, with --threads %s", (threads) => {
  const project = workspace({
    ...COPIED,
    ".checkrc": '{ "plugins": ["./plugin.mjs"] }',
    "plugin.mjs":
      'export default { name: "a", severity: "warn", docs: { summary: "" }, check() { throw new Error(); } };',
  });
  const { stderr } = project.run(["--threads", threads], { env: { JAVADOC_CHECK_DEBUG: "1" } });
  expect(stderr).toMatch(/src[\\/]lint[\\/]file-check\.ts:\d+/);
});
