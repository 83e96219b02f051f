import fc from "fast-check";
import { expect, test } from "vitest";
import { LiveProject } from "../../src/server/live-project.js";
import { workspace } from "../support/workspace.js";

const NAMES = ["A", "B", "C"];
const source = (index, comment, method, hasParent) =>
  `public interface ${NAMES[index]} ${hasParent && index > 0 ? `extends ${NAMES[index - 1]}` : ""} {\n${comment} int ${method}();\n}`;
const edit = fc.tuple(
  fc.nat(NAMES.length - 1),
  fc.constantFrom("", "/** Counts. */", "\n/** Counts. */", "/** {@inheritDoc} */", "/** Is {@link A#size()}. */"),
  fc.constantFrom("count", "count", "size"),
  fc.constantFrom(true, true, true, false),
);

test("after any unsaved edits, the findings are those of the command on the same text", async () => {
  const initial = Object.fromEntries(NAMES.map((it, index) => [`${it}.java`, source(index, "", "count", true)]));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 12, size: "max" }), async (edits) => {
    const [unsaved, saved] = [workspace(initial), workspace(initial)];
    const files = Object.keys(initial).map(unsaved.at);
    const live = await LiveProject.open({ cwd: unsaved.cwd, cache: false }, files);
    for (const [index, ...parts] of edits) {
      live.edit(files[index], source(index, ...parts));
      const { results } = await saved.write({ [`${NAMES[index]}.java`]: source(index, ...parts) }).check();
      expect(JSON.stringify(files.map((it) => live.messagesOf(it))).replaceAll(/project-\w+/g, "")).toBe(
        JSON.stringify(results.map((it) => it.messages)).replaceAll(/project-\w+/g, ""),
      );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});
