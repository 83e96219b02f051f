import { defineRule, isBlank, isMethod, keyOf, removeSections, shorten } from "../src/rule/api.js";

const NEED_TEXT = new Set(
  "author deprecated exception param return see serialData since throws version apiNote implNote implSpec".split(" "),
);
const INHERITED_UNASKED = new Set(["exception", "param", "return", "throws"]);

export default defineRule({
  name: "empty-tag",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A block tag has no text.",
    why: "The page shows a label with nothing after it. An empty `@param`, `@return` or `@throws` also keeps javadoc from inheriting the parent's text.",
    details: "Tags that need no text, such as `@hidden`, `@serial` and custom tags, are left alone.",
    fix: "Unsafe: deletes the tag, other than `@deprecated`.",
    bad: `public interface Store {
  /**
   * Removes an item.
   * @param key
   */
  void remove(String key);
}`,
    good: `public interface Store {
  /**
   * Removes an item.
   * @param key the item's key
   */
  void remove(String key);
}`,
  },
  check({ declaration, doc, project, report }) {
    if (doc.tags.every((tag) => !tag.nodes.every(isBlank))) return;
    const misspelledTags = new Set<number | undefined>(doc.misspelledInheritDocs.map((it) => it.start));
    for (const [index, tag] of doc.tags.entries()) {
      if (!NEED_TEXT.has(tag.name) || !tag.nodes.every(isBlank) || (tag.name === "see" && tag.argument !== ""))
        continue;
      // The text of `@return\n@inheritDoc` is only misspelled.
      if (misspelledTags.has(doc.tags[index + 1]?.start)) continue;
      const key = isMethod(declaration) && INHERITED_UNASKED.has(tag.name) ? keyOf(tag, declaration) : undefined;
      // A tag that fits nothing in the signature has a finding of its own.
      if (isMethod(declaration) && INHERITED_UNASKED.has(tag.name) && !key) continue;
      const blocked =
        key && isMethod(declaration)
          ? project.inheritance.inherited(declaration, key).find((it) => it.nodes.length > 0)
          : undefined;
      const written = `\`${shorten(`@${tag.name} ${tag.argument}`)}\``;
      report({
        at: tag,
        message: blocked
          ? `${written} is empty, and hides the text of \`${blocked.owner.label}\`; delete it to inherit that.`
          : `${written} has no text; write some, or delete it.`,
        related: [blocked?.owner],
        fix:
          tag.name === "deprecated"
            ? undefined
            : { edits: removeSections(declaration.unit.text, doc, new Set([tag])), unsafe: true },
      });
    }
  },
});
