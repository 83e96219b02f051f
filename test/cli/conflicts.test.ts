import { expect, test } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

test.each([
  ["--show-settings --fix", "--show-settings checks nothing, so it does not go with --fix."],
  ["--show-settings --output-file out", "--show-settings checks nothing, so it does not go with --output-file."],
  ["--show-settings --page-diff HEAD", "--show-settings checks nothing, so it does not go with --page-diff."],
  ["--page-diff HEAD --max-warnings 0", "--page-diff checks nothing, so it does not go with --max-warnings."],
  ["--lsp --update-baseline", "--lsp reports only to an editor, so it does not go with --update-baseline."],
  ["--lsp p", '--lsp checks the files that the editor opens, so it takes no path such as "p".'],
  ["--stdio", "--stdio is for the language server, so it needs --lsp."],
])("%s is refused", async (flags, message) => {
  const output = await workspace(COPIED).command(flags.split(" "));
  expect(output).toEqual({ status: 2, stdout: "", stderr: `javadoc-check: ${message}\n` });
});

test("flags that only select findings may stay on the command line", async () => {
  const flags = "--show-settings --rule empty-tag=off --quiet --threads 2 --no-fix";
  expect((await workspace(COPIED).command(flags.split(" "))).status).toBe(0);
});
