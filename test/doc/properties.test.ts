import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocComment } from "../../src/doc/parse.js";
import { sectionsOf, walk } from "../../src/doc/tree.js";
import { comments, seeded } from "../support/arbitraries.js";

test("any comment parses into nodes that lie in order inside it", () => {
  const holds = (text) => {
    let reached = 0;
    for (const section of sectionsOf(
      parseDocComment(text, { start: 0, end: text.length, style: text[1] === "/" ? "markdown" : "classic" }),
    )) {
      for (const node of section.nodes) {
        expect(node.start >= reached && node.end >= node.start && node.end <= text.length).toBe(true);
        reached = node.end;
      }
      walk(section.nodes, (node) => node.kind === "text" && expect(node.value.length).toBe(node.end - node.start));
    }
  };
  fc.assert(fc.property(comments, holds), seeded(3000));
});
