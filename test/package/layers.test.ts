import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import config from "../../eslint.config.js";
import { ROOT } from "../support/workspace.js";

const layering = config.filter((it) => it.rules?.["no-restricted-imports"]);
const folders = fs
  .readdirSync(`${ROOT}/src`, { recursive: true, withFileTypes: true })
  .filter((it) => it.isFile())
  .map((it) => path.relative(ROOT, it.parentPath).replaceAll(path.sep, "/"));

test.each([
  ["src/io/a.ts", "../text/encoding.js", 0],
  ["src/io/a.ts", "../config/load.js", 1],
  ["src/build/maven/a.ts", "../../sourcepath/loader.js", 1],
  ["src/model/types/a.ts", "../docs/parts.js", 1],
  ["src/model/docs/a.ts", "../types/unit.js", 0],
  ["src/rule/a.ts", "../../rules/index.js", 1],
  ["rules/a.ts", "../src/io/disk.js", 1],
])("the linter's verdict on %s importing %s", async (filePath, source, errors) => {
  const eslint = new ESLint({ cwd: ROOT, overrideConfigFile: true, overrideConfig: layering });
  expect((await eslint.lintText(`import "${source}";`, { filePath }))[0].errorCount).toBe(errors);
});

test("every folder has its place in the order, and at most 16 files", () => {
  const layers = layering.map((it) => it.files[0].replace("/**/*.ts", ""));
  for (const folder of new Set(folders)) {
    expect(folder === "src" || layers.some((layer) => `${folder}/`.startsWith(`${layer}/`)), folder).toBe(true);
    expect(folders.filter((it) => it === folder).length, folder).toBeLessThanOrEqual(16);
  }
});
