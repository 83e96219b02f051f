import { defineRule, ownParts, plainText, publishedFirstSentence, excerpt } from "../src/rule/api.js";

export default defineRule({
  name: "first-sentence-spliced",
  severity: "warn",
  effect: "page",
  needsPage: true,
  docs: {
    summary: "`{@inheritDoc}` stands inside the first sentence, after words of the method's own.",
    why: "The summary is stitched from those words and the parent's first sentence, and the rest of the method's own sentence is lost.",
    details: "A description that opens with the tag is fine: its summary is the parent's.",
    whenNotToUse: "Turn it off if you open comments with a few words before `{@inheritDoc}` on purpose.",
    bad: `public interface Parser {
  /** Starts again. */
  void reset();

  interface Strict extends Parser {
    /** Like the loose parser, {@inheritDoc} and clears the errors. */
    void reset();
  }
}`,
    good: `public interface Parser {
  /** Starts again. */
  void reset();

  interface Strict extends Parser {
    /** {@inheritDoc} It also clears the errors. */
    void reset();
  }
}`,
  },
  check({ method, project, report }) {
    const { render } = project.inheritance;
    const nodes =
      method.doc && method.inheritDocUses.length > 0 ? publishedFirstSentence(method, method.doc)?.nodes : undefined;
    const use = method.inheritDocUses.find((it) => nodes?.includes(it.tag));
    const parent = use?.outcome.kind === "found" ? use.outcome.parts[0] : undefined;
    const description = parent && ownParts(method).get("description")?.[0];
    if (!nodes || !use || !parent || !description || render.text(parent) === "") return;
    if (plainText(nodes.slice(0, nodes.indexOf(use.tag))) === "") return;
    report({
      at: use.range,
      message: `Summary is spliced with that of \`${parent.owner.label}\` into "${excerpt(render.summary(description), 80)}"; end the sentence before \`{@inheritDoc}\`.`,
      related: [parent.owner],
    });
  },
});
