import {
  declaredExceptionKeys,
  defineRule,
  isBlank,
  isMethod,
  isTag,
  isThrowsTag,
  keyOf,
  removeSections,
} from "../src/rule/api.js";

const NEED_TEXT = new Set(
  "author deprecated exception param return see serialData since throws version apiNote implNote implSpec".split(" "),
);
const INHERITED_IMPLICITLY = new Set(["exception", "param", "return", "throws"]);

export default defineRule({
  name: "empty-tag",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A block tag, or `{@return}`, has no text.",
    why: "The page shows a label with nothing after it. An empty `@param`, `@return` or `@throws` also keeps javadoc from inheriting the parent's text.",
    details: "Tags that need no text, such as `@hidden`, `@serial` and custom tags, are left alone.",
    fix: "Unsafe: deletes the tag, other than `@deprecated` and a `@throws` for an exception outside the `throws` clause.",
    whenNotToUse: "Turn it off if your style lists every parameter and exception, even without text.",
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
    const opening = doc.description.nodes[0];
    if (isTag(opening, "return") && opening.children.every(isBlank))
      report({
        at: opening,
        message: '`{@return}` has no text, so the page says "Returns ."; write some.',
        effect: "page",
        doclintWarning: "missing",
        javadocMessage: "missingTag",
      });
    if (doc.tags.every((tag) => !tag.nodes.every(isBlank))) return;
    const misspelledTags = new Set<number | undefined>(doc.misspelledInheritDocs.map((it) => it.start));
    for (const [index, tag] of doc.tags.entries()) {
      if (!NEED_TEXT.has(tag.name) || !tag.nodes.every(isBlank) || (tag.name === "see" && tag.argument !== ""))
        continue;
      // Text that is glued to the name, as in `@throws Error：why`, makes a wrong reference but no empty tag.
      if (/[^\w$.<>]/.test(tag.argument) && !/^<?[\p{L}\p{N}_$.]+>?$/u.test(tag.argument)) continue;
      // The text of `@return\n@inheritDoc` is only misspelled.
      if (misspelledTags.has(doc.tags[index + 1]?.start)) continue;
      const key = isMethod(declaration) && INHERITED_IMPLICITLY.has(tag.name) ? keyOf(tag, declaration) : undefined;
      // A tag that fits nothing in the signature has a finding of its own.
      if (isMethod(declaration) && INHERITED_IMPLICITLY.has(tag.name) && !key) continue;
      const blocked =
        key && isMethod(declaration)
          ? project.inheritance.inherited(declaration, key).find((it) => it.nodes.length > 0)
          : undefined;
      const written = `\`${`@${tag.name} ${tag.argument}`.trim()}\``;
      // These tags mean something even when they are empty, so no fix deletes them.
      const speaksByItself =
        tag.name === "deprecated" ||
        (isThrowsTag(tag) && !(isMethod(declaration) && key && declaredExceptionKeys(declaration).includes(key)));
      const cure = speaksByItself ? "write `{@inheritDoc}`" : "delete it";
      report({
        at: tag,
        message: blocked
          ? `${written} is empty, and hides the text of \`${blocked.owner.label}\`; ${cure} to inherit that.`
          : `${written} has no text; write some${speaksByItself ? "" : ", or delete it"}.`,
        doclintWarning: "missing",
        effect: blocked ? "page" : undefined,
        javadocMessage: tag.name === "see" ? "malformedTag" : tag.name === "deprecated" ? undefined : "missingTag",
        related: [blocked?.owner],
        fix: speaksByItself
          ? undefined
          : {
              title: `Delete the empty \`@${tag.name}\``,
              edits: removeSections(declaration.unit.text, doc, new Set([tag])),
              unsafe: true,
            },
      });
    }
  },
});
