import { applyPatch, structuredPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/fix/patch.js";
import { workspace } from "../support/workspace.js";

const patchOf = (before, after) => unifiedDiff("A.java", Buffer.from(before), Buffer.from(after)).toString();

test("a patch turns the old text into the new, however long and repetitive that is", () => {
  const line = fc.constantFrom("/**\n", " * Counts.\n", " */\n", "int a;\n", "\n");
  const splice = fc.tuple(fc.nat(3000), fc.nat(900), fc.array(line, { maxLength: 4 }));
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 5, maxLength: 40 }),
      fc.array(splice, { maxLength: 4 }),
      fc.boolean(),
      (block, splices, isOpenEnded) => {
        const lines = Array.from({ length: 3000 }, (_, index) => block[index % block.length]);
        const before = `${lines.join("")}}${isOpenEnded ? "" : "\n"}`;
        for (const [start, removed, added] of splices) lines.splice(start, removed, ...added);
        const after = `${lines.join("")}} // end\n`;
        expect(applyPatch(before, patchOf(before, after))).toBe(after);
      },
    ),
    { seed: 3, numRuns: 10 },
  );
});

test("changes on both sides of a window's edge give the hunks of a whole comparison", () => {
  const lines = Array.from({ length: 2500 }, (_, index) => `int a${index};\n`);
  const [before, after] = [lines.join(""), lines.filter((_, index) => index % 9 !== 4).join("")];
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 3 });
  const heads = hunks.map((it) => `@@ -${it.oldStart},${it.oldLines} +${it.newStart},${it.newLines} @@`);
  expect(patchOf(before, after).match(/^@@.*/gm)).toEqual(heads);
});

test("more files than fit one batch are fixed as one, whichever comes first of parent and subtype", async () => {
  const subtype = (name) =>
    `package p;\npublic interface ${name} extends Middle {\n  /** Counts the items. */\n  @Override int count();\n}\n`;
  const names = Array.from({ length: 230 }, (_, index) => `${index % 2 ? "A" : "Z"}${index}`);
  const project = workspace({
    "p/Store.java": "package p;\npublic interface Store {\n  /** Counts the items */\n  int count();\n}\n",
    "p/Middle.java": "package p;\npublic interface Middle extends Store {}\n",
    ...Object.fromEntries(names.map((name) => [`p/${name}.java`, subtype(name).replace("items.", "items")])),
  });
  const { results, fixed } = await project.check({ fix: true });
  expect(results.flatMap((it) => it.messages)).toEqual([]);
  expect(fixed.files).toHaveLength(231);
  expect(project.read("p/Z228.java")).toBe(
    "package p;\npublic interface Z228 extends Middle {\n  @Override int count();\n}\n",
  );
});
