import { type Declaration, defineRule, isMethod } from "../src/rule/api.js";

/** Javadoc repeats no reason, but a reader finds it on the type or on the overridden method. */
function isExplainedElsewhere(declaration: Declaration): boolean {
  if (isMethod(declaration) && declaration.overridden.some((it) => it.isDeprecated || !it.owner.hasSource)) return true;
  for (let outer = declaration.parent; outer; outer = outer.parent) if (outer.hasTag("deprecated")) return true;
  return false;
}

export default defineRule({
  name: "unpaired-deprecation",
  severity: "off",
  on: "declaration",
  docs: {
    summary: "`@deprecated` stands without `@Deprecated`, or the reverse.",
    why: "Without the annotation, tools that read class files by reflection miss the deprecation, and in a `///` comment so does the compiler. Without the tag, readers are not told what to use.",
    details:
      "A missing tag is reported only on what is published, and not where a type around it has the tag or an overridden method may. Packages are left alone, since the annotation has no effect on them.",
    whenNotToUse: "Leave it off if javac's `-Xlint:dep-ann` or Checkstyle checks this for you.",
    bad: `public interface Store {
  /** Empties the store. */
  @Deprecated
  void wipe();
}`,
    good: `public interface Store {
  /**
   * Empties the store.
   * @deprecated Make a new store.
   */
  @Deprecated
  void wipe();
}`,
  },
  check({ declaration, report }) {
    if (declaration.kind === "package") return;
    const tag = declaration.doc?.tags.find((it) => it.name === "deprecated");
    const isAnnotated = declaration.hasAnnotation("Deprecated");
    const label = `\`${declaration.label}\``;
    if (tag && !isAnnotated) {
      report({ at: tag, message: `${label} has \`@deprecated\` but not \`@Deprecated\`; add the annotation.` });
    } else if (isAnnotated && !tag && declaration.isPublished && !isExplainedElsewhere(declaration)) {
      report({
        at: declaration.nameRange,
        message: `${label} is shown as deprecated with no reason; add \`@deprecated\`, and say what to use.`,
      });
    }
  },
});
