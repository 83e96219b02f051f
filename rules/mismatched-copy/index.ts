// Glossary:
//   passage    The summary of a comment, or the text of one tag.
//   twin       A passage of another declaration that has the same first sentence.
//   signal     One way in which a passage can contradict its declaration. Each has an option.
//   exception  A named test for wording that looks like a contradiction, and is none.
//
// `signals/` stands on `copies/`, which finds passages and their twins, and on `reading/`, which reads English and code.
import {
  type Declaration,
  defineRule,
  type Finding,
  firstOf,
  isMethod,
  plainText,
  replace,
} from "../../src/rule/api.js";
import { passagesOf } from "./copies/comments.js";
import type { Passage } from "./copies/passage.js";
import type { Contradiction, Signal } from "./signal.js";
import { SIGNALS } from "./signals/index.js";

function contradictionIn(passage: Passage, signals: Signal[]): Contradiction | undefined {
  // A description that opens with `<p>` has no sentence to compare.
  if (passage.sentence === "") return undefined;
  return firstOf(signals, ({ on, reads, find }) =>
    reads.includes(passage.kind) && on.includes(passage.declaration.kind) ? find(passage) : undefined,
  );
}

function findingOf(passage: Passage, { at, claim, rightWord, twin }: Contradiction): Finding {
  const about = passage.declaration;
  const nameOf = (it: Declaration) => (it.parent !== about.parent ? it.label : isMethod(it) ? it.signature : it.name);
  const origin = twin ? `; it looks pasted from \`${nameOf(twin)}\`` : "; correct it";
  const range = { start: at.start, end: at.end };
  return {
    at: range,
    about,
    message: `${passage.label} ${claim}${origin}.`,
    related: [twin],
    fix:
      rightWord === undefined
        ? undefined
        : { title: `Change to "${rightWord}"`, edits: [replace(range, rightWord)], unsafe: true },
  };
}

/** Eclipse's modelling tools mark what they write, and a maintainer who takes it over adds "NOT". */
const isGenerated = ({ doc }: Declaration) =>
  doc?.tags.some((it) => it.name === "generated" && !/^not\b/i.test(plainText(it.nodes).trim())) ?? false;

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  effect: "meaning",
  on: "type",
  docs: {
    summary: "A description or tag contradicts its declaration, as one does that was pasted from a neighbour.",
    why: "The page tells readers something false about the member.",
    details:
      "Each option turns one signal on or off. They read English, and look at how a sentence opens. A message says that text was " +
      "pasted only if another declaration has the same text. Supertypes, aliases, text that many members share and comments with `@generated` are left alone.",
    fix: "Unsafe: writes the right word, where one word is wrong and the declaration tells which it should be.",
    whenNotToUse:
      "Turn it off if your comments are not in English. If only one signal is often wrong for you, turn its option off.",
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
    optionExamples: Object.fromEntries(SIGNALS.map((it) => [it.name, it.example])),
  },
  options: Object.fromEntries(
    SIGNALS.map(({ name, description, isOptIn }) => [
      name,
      { type: "boolean", default: !isOptIn, description } as const,
    ]),
  ),
  check({ declaration: type, options, report }) {
    const signals = SIGNALS.filter((it) => options[it.name]);
    for (const passage of passagesOf(type)) {
      const found = contradictionIn(passage, signals);
      if (found && !isGenerated(passage.declaration)) report(findingOf(passage, found));
    }
  },
});
