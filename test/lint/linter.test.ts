import { expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

const pasted = (name, padding) => `/** A ferry. */ public interface ${name} {
  /** Sets the speed. */ int getSpeed();
  /** Sets the load. */ @SuppressWarnings("javadoc-check:mismatched-copy") int getLoad();
}${"\n".repeat(padding)}`;

// The rules on types take files in rows, which the long ones end.
const FILES = {
  "A.java": pasted("A", 0),
  "B.java": `/** ${"{@link A ".repeat(300)} */ public class B {}`,
  "C.java": pasted("C", 300_000),
  "D.java": pasted("D", 300_000),
  "E.java": "class E {",
  "F.java": pasted("F", 0),
};

test.each([
  ["declarations", undefined],
  ["types", ["mismatched-copy", "parse-error"]],
])("a file that the rules on %s refuse takes nothing from the files around it", async (_, only) => {
  expect(await workspace(FILES).findings({ only })).toEqual([
    "A.java:2 mismatched-copy",
    "B.java:1 parse-error",
    "C.java:2 mismatched-copy",
    "D.java:2 mismatched-copy",
    "E.java:1 parse-error",
    "F.java:2 mismatched-copy",
  ]);
});
