import {
  type BlockTag,
  defineRule,
  type InlineTag,
  isBlank,
  isTag,
  removeSections,
  sectionsOf,
  walk,
} from "../src/rule/api.js";

export default defineRule({
  name: "invalid-return",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "`@return` stands where nothing is returned or is given twice, or `{@return}` is not at the start.",
    why: "Javadoc drops the text, or shows a result that does not exist.",
    details: "Lombok moves `@return` from a field to its getter, so such comments are left alone.",
    fix: "Unsafe: deletes an empty `@return` where nothing is returned.",
    whenNotToUse: "Turn it off if another tool reads `@return` on fields or void methods.",
    bad: `public interface Store {
  /**
   * Empties the store.
   * @return the number of items removed
   */
  void clear();
}`,
    good: `public interface Store {
  /**
   * Empties the store.
   */
  void clear();
}`,
  },
  check({ declaration, doc, report }) {
    const inline: InlineTag[] = [];
    for (const { nodes } of sectionsOf(doc)) walk(nodes, (node) => isTag(node, "return") && inline.push(node));
    const tags: (InlineTag | BlockTag)[] = [...inline, ...doc.tags.filter((tag) => tag.name === "return")];
    if (tags.length === 0 || (declaration.kind === "field" && declaration.owner.mayGainMembers)) return;
    const opening = doc.description.nodes.find((node) => !isBlank(node));
    for (const [index, tag] of tags.entries()) {
      if (declaration.kind !== "method" || declaration.result === "void") {
        const what = declaration.kind === "method" ? "a void method" : `this ${declaration.kind}`;
        const fix =
          "nodes" in tag && tag.nodes.every(isBlank)
            ? {
                title: "Delete the tag",
                edits: removeSections(declaration.unit.text, doc, new Set([tag])),
                unsafe: true,
              }
            : undefined;
        report({
          at: tag,
          message: `\`@return\` is not valid on ${what}; delete it, or move its text to the description.`,
          javadocMessage: "tagNotApplicable",
          fix,
        });
      } else if (!("nodes" in tag) && tag !== opening) {
        report({
          at: tag,
          message: "`{@return}` must open the description; move it there, or write `@return`.",
          doclintWarning: "syntax",
          javadocMessage: "tagNotFirst",
        });
      } else if (index > 0) {
        report({
          at: tag,
          message: "The result is documented twice, and javadoc shows only one text; merge the two.",
          doclintWarning: "reference",
          javadocMessage: "repeatedReturn",
        });
      }
    }
  },
});
