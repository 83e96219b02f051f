// The recording says which sources get a page from real Gradle and Maven: `npm run record-builds`.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { SMALL_BUILDS } from "../support/recorded/small-builds.js";
import { ROOT, workspace } from "../support/workspace.js";

const RECORDED = JSON.parse(fs.readFileSync(`${ROOT}/test/fixtures/recorded/builds.json`, "utf8"));

// Each source has a cut summary. That is an error on a page, a warning if we cannot tell, and nothing without a page.
test.each(SMALL_BUILDS.map((it) => [it.name, it.files]))("%s", async (name, files) => {
  const { results } = await workspace(files).check({ only: ["first-sentence-cut"] });
  const withSeverity = (...wanted) =>
    results.filter((it) => wanted.includes(it.messages[0]?.severity)).map((it) => path.basename(it.filePath, ".java"));
  const pages = RECORDED[name].split(" ").filter(Boolean);
  expect(pages, "an error on a file without a page").toEqual(expect.arrayContaining(withSeverity(2)));
  expect(withSeverity(1, 2), "a finding is hidden").toEqual(expect.arrayContaining(pages));
  expect(`unknown: ${withSeverity(1).join(" ") || "none"}`).toMatchSnapshot();
});
