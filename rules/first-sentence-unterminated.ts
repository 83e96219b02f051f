import {
  containsTag,
  defineRule,
  hasEndMark,
  insert,
  plainText,
  publishedFirstSentence,
  shorten,
  summaryEnd,
} from "../src/rule/api.js";

export default defineRule({
  name: "first-sentence-unterminated",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "The summary has no end mark.",
    why: "Without a period, javadoc runs the summary on to the next paragraph tag or to the end of the description, and it reads as if cut off.",
    details: "`?`, `!`, `。`, a colon before a list or block, `{@return}` and `{@summary}` all count as an end mark.",
    fix: "Adds the period, where its place is certain.",
    bad: `/** Reads format 2.1 headers */
public class HeaderReader {}`,
    good: `/** Reads format 2.1 headers. */
public class HeaderReader {}`,
  },
  check({ declaration, doc, report }) {
    const sentence = publishedFirstSentence(declaration, doc);
    if (!sentence || hasEndMark(sentence) || containsTag(sentence.nodes, "inheritDoc")) return;
    const text = plainText(sentence.nodes);
    if (
      !/[\p{L}\p{N}]/u.test(text) ||
      sentence.nodes.some((node) => node.kind === "broken" && node.problem === "unclosed-tag")
    )
      return;
    const { range, takesPeriod } = summaryEnd(sentence);
    report({
      at: range,
      message: `Summary "${shorten(text)}" has no end mark; end its first sentence with a period.`,
      fix: takesPeriod ? { edits: [insert(range.end, ".")] } : undefined,
    });
  },
});
