import { defineRule, proseIn, replace } from "../src/rule/api.js";

/** Twice one of these can only be a slip for once. */
const CERTAIN = "the|a|an|of|and|for|with|from|are|will";
/** One of the two may be a slip for another word, as in "if if is". */
const LIKELY = "to|is|be|if|it|or|as|by|in|not|this";
const DOUBLED = new RegExp(
  String.raw`(?<![^\s(])(${CERTAIN}|${LIKELY})([ \t]+|[ \t]*\r?\n[ \t]*)(\1)(?=\s|$)( ?)`,
  "gi",
);
/** Some verbs end in a small word. */
const PHRASAL_VERB = /\b(?:pass|log|sign|read|fill|plug|built|turn|check|opt|add|refer|belong|cover)\w* +$/i;

export default defineRule({
  name: "doubled-word",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: 'A small word stands twice in a row, as in "the the".',
    why: "The eye passes over it, most of all at the end of a line.",
    details: "It reads English, and leaves code alone. For misspellings, use a tool such as codespell.",
    fix: 'Deletes the second word. That is unsafe where one of the two may be a slip for another, as in "if if".',
    whenNotToUse: "Turn it off if your comments are not in English.",
    bad: `/** Lowers the the anchor. */
public class Winch {}`,
    good: `/** Lowers the anchor. */
public class Winch {}`,
  },
  check({ doc, report }) {
    for (const { value, start } of proseIn(doc)) {
      for (const { 0: both, 1: word = "", 2: gap = "", 3: second = "", 4: space = "", index } of value.matchAll(
        DOUBLED,
      )) {
        const isOtherWord = second !== word.toLowerCase() || word === word.toUpperCase();
        if (isOtherWord || (word === "in" && PHRASAL_VERB.test(value.slice(Math.max(0, index - 20), index)))) continue;
        const end = start + index + both.length - space.length;
        const at = { start: end - second.length, end };
        // At the start of a line, the word goes with the space after it.
        const deleted = gap.includes("\n") ? { ...at, end: end + space.length } : { start: at.start - gap.length, end };
        const unsafe = !CERTAIN.split("|").includes(second);
        report({
          at,
          message: `"${second}" stands twice in a row; delete one.`,
          fix:
            gap.includes("\n") && !space
              ? undefined
              : { title: `Delete the second "${second}"`, edits: [replace(deleted, "")], unsafe },
        });
      }
    }
  },
});
