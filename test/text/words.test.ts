import { expect, test } from "vitest";
import { nameWords } from "../../src/base/words.js";

test("a name is split at its humps, digits and underscores", () => {
  expect(nameWords("getMaxHTTPSize2_ofÉté")).toEqual(["get", "max", "http", "size", "2", "of", "été"]);
});
