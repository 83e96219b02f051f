import {
  containsTag,
  type Declaration,
  defineRule,
  type DocComment,
  type FirstSentence,
  goesOnAfterBlock,
  hasEndMark,
  insert,
  isSentence,
  STANDARD_BLOCK_TAGS,
  plainText,
  publishedFirstSentence,
  excerpt,
  summaryEnd,
} from "../src/rule/api.js";

/** Whether the sentence goes on in what javadoc takes for a tag or a paragraph. That has a finding of its own. */
function isBrokenOff(sentence: FirstSentence, { tags: [next] }: DocComment, { unit }: Declaration): boolean {
  if (sentence.nodes.some((node) => node.kind === "broken" && node.problem === "unclosed-tag")) return true;
  if (sentence.endedBy !== "end" || !next || STANDARD_BLOCK_TAGS.has(next.name)) return goesOnAfterBlock(sentence);
  const followsAtOnce = !/\n[^\n]*\n/.test(unit.text.slice(sentence.nodes.at(-1)?.end, next.start));
  return followsAtOnce && !unit.project.customTagsFor(unit.path).names.includes(next.name);
}

/** Javadoc strips an indent that all lines share, and so shows a comment of nothing but a code block as a paragraph. */
const isIndentedAsCode = ({ style, start }: DocComment, { unit }: Declaration) =>
  style === "markdown" && /^(?: {4}|\t)/.test(unit.text.slice(start + "///".length, start + 8));

export default defineRule({
  name: "first-sentence-unterminated",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "The summary has no end mark.",
    why: "Without a period, javadoc runs the summary on to the next paragraph tag or to the end of the description, and it reads as if cut off.",
    details:
      "`?`, `!`, `。`, a colon before a list or block, `{@return}` and `{@summary}` all count as an end mark. " +
      "Code alone, one word, text that ends in a path or address, a list, and text in Chinese or Japanese are no sentences, and are left alone.",
    fix: "Adds the period, where its place is certain.",
    whenNotToUse: "Turn it off if your style is to write summaries without a period.",
    bad: `/** Reads format 2.1 headers */
public class HeaderReader {}`,
    good: `/** Reads format 2.1 headers. */
public class HeaderReader {}`,
  },
  check({ declaration, doc, report }) {
    const sentence = publishedFirstSentence(declaration, doc);
    if (!sentence || hasEndMark(sentence) || containsTag(sentence.nodes, "inheritDoc")) return;
    if (!isSentence(sentence, (word) => declaration.unit.usesInCode(word)) || isBrokenOff(sentence, doc, declaration))
      return;
    if (isIndentedAsCode(doc, declaration)) return;
    const { range, takesPeriod } = summaryEnd(sentence);
    report({
      at: range,
      message: `Summary "${excerpt(plainText(sentence.nodes), 50)}" does not end with a period.`,
      fix: takesPeriod ? { title: "Add the period", edits: [insert(range.end, ".")], rewraps: true } : undefined,
    });
  },
});
