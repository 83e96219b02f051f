import { defineRule, isMethod } from "../src/rule/api.js";

export default defineRule({
  name: "missing-since",
  severity: "off",
  on: "declaration",
  needsPage: true,
  needsRevision: true,
  docs: {
    summary: "A declaration was not published at the revision given to `--since`, is now, and has no `@since`.",
    why: "Readers cannot tell which release they need for it.",
    details: "It leaves alone the members of a new type, which the type's tag covers, and overrides, which add no API.",
    whenNotToUse: "Leave it off unless you keep `@since` tags.",
    bad: `/** Keeps items. */
public interface Store {
  /** Counts the items. */ int count(); // new
}`,
    good: `/** Keeps items. */
public interface Store {
  /**
   * Counts the items.
   *
   * @since 2.1
   */
  int count();
}`,
  },
  check({ declaration, revision, report }) {
    const { kind, parent, label, nameRange } = declaration;
    if (kind === "package" || kind === "module" || kind === "initializer" || !revision?.isNewlyPublished(declaration))
      return;
    const isOverride =
      isMethod(declaration) && (declaration.overridden.length > 0 || declaration.hasAnnotation("Override"));
    if (isOverride || declaration.hasTag("since") || (parent && revision.isNewlyPublished(parent))) return;
    report({ at: nameRange, message: `\`${label}\` is newly published; add \`@since\` with the next release.` });
  },
});
