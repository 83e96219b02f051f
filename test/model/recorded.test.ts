import fs from "node:fs";
import { expect, test } from "vitest";
import { generateHierarchies } from "../support/recorded/hierarchies.js";
import { differences, explainedPages, RECORDED_RUNS } from "../support/recorded/pages.js";
import { ROOT, workspace } from "../support/workspace.js";

test.each(RECORDED_RUNS)(
  "explain shows what the real javadoc showed: $name",
  async ({ name, seed, count, modern, version, visibility }) => {
    const recorded = JSON.parse(fs.readFileSync(`${ROOT}/test/fixtures/recorded/${name}.json`, "utf8"));
    const methods = await workspace(generateHierarchies(seed, count, { modern })).explain({
      javadocVersion: version,
      visibility,
    });
    expect(Object.keys(recorded).length).toBeGreaterThan(150);
    expect(differences(recorded, explainedPages(methods))).toEqual([]);
  },
);
