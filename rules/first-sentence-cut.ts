import {
  containsTag,
  defineRule,
  findCut,
  plainText,
  publishedFirstSentence,
  replace,
  excerpt,
} from "../src/rule/api.js";

export default defineRule({
  name: "first-sentence-cut",
  severity: "error",
  effect: "page",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "The summary ends at a period in the middle of the first sentence.",
    why: "Javadoc ends the summary at the first period that is followed by white space. Summary tables and the index then show half a sentence.",
    details:
      "It reports a cut at an abbreviation or initial in mid-sentence, and inside a bracket or HTML element that the " +
      "sentence goes on past. An abbreviation that can end a sentence, such as `etc.`, counts only before a lower-case word.",
    fix: "Writes `&nbsp;` after the abbreviation.",
    whenNotToUse: "Turn it off if javadoc runs in a locale whose sentences end by other rules than English ones.",
    bad: `/** Reads a unit, e.g. metres or feet. */
public class UnitReader {}`,
    good: `/** Reads a unit, e.g.&nbsp;metres or feet. */
public class UnitReader {}`,
  },
  check({ declaration, doc, project, report }) {
    const sentence = publishedFirstSentence(declaration, doc);
    const cut = sentence && !containsTag(sentence.nodes, "inheritDoc") ? findCut(sentence) : undefined;
    if (!sentence || !cut) return;
    const summary = plainText(sentence.nodes);
    const lastWords = summary.split(" ").slice(-3).join(" ");
    const shown =
      summary.length <= 50 ? `Summary is cut to "${summary}"` : `Summary is cut after "${excerpt(lastWords)}"`;
    if (cut.cause === "abbreviation") {
      report({
        at: cut.range,
        message: `${shown}; write \`${cut.word}&nbsp;\` or reword.`,
        fix: { title: `Write \`${cut.word}&nbsp;\``, edits: [replace(cut.gap, "&nbsp;")], rewraps: true },
      });
    } else {
      const alternative = project.settings.oldestRelease.summaryTag ? ", or use `{@summary ...}`" : "";
      report({ at: cut.range, message: `${shown}, inside \`${cut.opener}\`; reword${alternative}.` });
    }
  },
});
