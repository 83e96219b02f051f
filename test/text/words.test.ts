import fc from "fast-check";
import { expect, test } from "vitest";
import { nameWords, wordCodes } from "../../src/base/words.js";
import { seeded } from "../support/arbitraries.js";

test("a name is split at its humps, digits and underscores", () => {
  expect(nameWords("getMaxHTTPSize2_ofÉté")).toEqual(["get", "max", "http", "size", "2", "of", "été"]);
});

test("a name has the codes that its words have alone", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."abzABZ09_$éÉ") }), (name) => {
      expect(wordCodes(name)).toEqual(nameWords(name).flatMap(wordCodes));
      expect(wordCodes(name)).toHaveLength(nameWords(name).length);
    }),
    seeded(2000),
  );
});

test("words that differ get different codes", () => {
  expect(new Set(wordCodes("minMaxFirstLast_x_y")).size).toBe(6);
});
