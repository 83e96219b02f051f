import fc from "fast-check";
import { test } from "vitest";
import { readClassFile } from "../../src/classes/class-file.js";
import { mutatedBytes, readsOrRefuses, seeded } from "../support/arbitraries.js";
import { TASK_CLASSES } from "../support/class-files.js";

test("a mutated class file is read or refused", () => {
  fc.assert(
    fc.property(mutatedBytes(Object.values(TASK_CLASSES)), (bytes) => readsOrRefuses(() => readClassFile(bytes))),
    seeded(3000),
  );
});
