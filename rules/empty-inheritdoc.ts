import { defineRule, describePart, isThrowsKey, removeInlineTags } from "../src/rule/api.js";

export default defineRule({
  name: "empty-inheritdoc",
  severity: "error",
  effect: "page",
  needsPage: true,
  docs: {
    summary: "`{@inheritDoc}` asks for a part that no overridden method documents.",
    why: "The part comes out blank. For `@throws`, javadoc 20 and later drop the method's whole Throws section.",
    details:
      "It reports only when the source of every overridden method is at hand. It also reports a published method whose " +
      "only documented ancestor is one that javadoc passes over, such as a package-private interface.",
    fix: "Unsafe: removes the tag.",
    whenNotToUse: "Turn it off if the supertypes get their comments in a step before javadoc runs.",
    bad: `public interface Shape {
  /** Measures this figure. */
  double area();

  interface Ring extends Shape {
    /** @return {@inheritDoc} */
    double area();
  }
}`,
    good: `public interface Shape {
  /** Measures this figure. */
  double area();

  interface Ring extends Shape {
    /** @return the area of the band */
    double area();
  }
}`,
  },
  check({ method, project, report }) {
    for (const use of method.inheritDocUses) {
      const { outcome, key } = use;
      if (outcome.kind !== "undocumented" || !key || !method.doc || (outcome.hiddenIn && !method.isPublished)) continue;
      const parent = outcome.hiddenIn ?? outcome.emptyIn ?? method.overridden[0];
      const label = `\`${parent?.label ?? ""}\``;
      const part = describePart(key, method);
      const cause = outcome.hiddenIn
        ? `javadoc does not inherit from the unpublished ${label}`
        : outcome.emptyIn
          ? `${part} is empty in ${label}`
          : `${method.overridden.length === 1 ? `${label} lacks` : "no overridden method has"} ${part.replace(/^the/, "a")}`;
      const dropsSection = isThrowsKey(key) && !outcome.emptyIn && project.settings.release.inheritsAllThrows;
      report({
        at: use.range,
        message: `\`{@inheritDoc}\` ${dropsSection ? "makes the whole Throws section vanish" : "renders blank"}: ${cause}. Write the text out.`,
        javadocMessage: dropsSection ? "nothingToInherit" : undefined,
        related: [parent],
        fix: {
          title: "Delete `{@inheritDoc}`",
          edits: removeInlineTags(method.unit.text, method.doc, [use]),
          unsafe: true,
        },
      });
    }
  },
});
