import { type Declaration, defineRule, type Finding, isMethod, plainText, replace } from "../../src/rule/api.js";
import type { Passage } from "./passage.js";
import { search, SIGNALS } from "./search.js";
import type { Contradiction } from "./signal.js";
import { subjectsOf } from "./subject.js";

function findingOf(passage: Passage, { at, claim, rightWord, twin }: Contradiction): Finding {
  const about = passage.subject.declaration;
  const nameOf = (it: Declaration) => (it.parent !== about.parent ? it.label : isMethod(it) ? it.signature : it.name);
  const origin = twin ? `; it looks pasted from \`${nameOf(twin)}\`` : "; correct it";
  const range = { start: at.start, end: at.end };
  return {
    at: range,
    about,
    message: `${passage.label} ${claim}${origin}.`,
    related: [twin],
    fix: rightWord === undefined ? undefined : { edits: [replace(range, rightWord)], unsafe: true },
  };
}

/** Eclipse's modelling tools mark what they write, and a maintainer who takes it over adds "NOT". */
const isGenerated = ({ doc }: Declaration) =>
  doc?.tags.some((it) => it.name === "generated" && !/^not\b/i.test(plainText(it.nodes).trim())) ?? false;

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  on: "type",
  docs: {
    summary: "A description or tag contradicts its declaration, as one does that was pasted from a neighbour.",
    why: "The page tells readers something false about the member.",
    details:
      "Each option turns one signal on or off. They read English, and look at how a sentence opens. A message says that text was " +
      "pasted only if another declaration has the same text. Supertypes, aliases, text that many members share and comments with `@generated` are left alone.",
    fix: "Unsafe: writes the right word, where one word is wrong and the declaration tells which it should be.",
    bad: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the minimum value. */
  int getMaximumValue();
}`,
    good: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the maximum value. */
  int getMaximumValue();
}`,
  },
  options: Object.fromEntries(
    SIGNALS.map(({ name, description, isOptIn }) => [
      name,
      { type: "boolean", default: !isOptIn, description } as const,
    ]),
  ),
  check({ declaration: type, options, report }) {
    search(subjectsOf(type), options, (passage, found) => {
      if (!isGenerated(passage.subject.declaration)) report(findingOf(passage, found));
    });
  },
});
