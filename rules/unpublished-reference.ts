import { type Declaration, defineRule, isType, referencesIn, resolveReference } from "../src/rule/api.js";

const LINKS = new Set(["link", "linkplain", "see"]);

/** Why a declaration of the project has no page, if it has none. */
function whyUnpublished(target: Declaration): string | undefined {
  if (!target.unit.hasSource || target.isPublished) return undefined;
  if (target.isVisible) return "its file is not published";
  let cause = target;
  while (cause.parent && isType(cause.parent) && !cause.parent.isVisible) cause = cause.parent;
  const access = cause.access === "package" ? "package-private" : cause.access;
  return `\`${cause.label}\` is ${cause.isHidden ? "`@hidden`" : access}`;
}

export default defineRule({
  name: "unpublished-reference",
  severity: "off",
  effect: "page",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A published comment links to something that has no page.",
    why: "Readers get a name that leads nowhere, and that they cannot use.",
    details:
      "It looks at `{@link}`, `{@linkplain}`, `@see` and Markdown references whose target is in the same javadoc run. " +
      "A member that a published class inherits from an unpublished one is left alone, since javadoc lists it on that class's page.",
    whenNotToUse: "Leave it off if the readers of your docs also have the source.",
    bad: `/** Keeps at most {@link #LIMIT} items. */
public class Store {
  private static final int LIMIT = 100;
}`,
    good: `/** Keeps at most {@value #LIMIT} items. */
public class Store {
  private static final int LIMIT = 100;
}`,
  },
  check({ declaration, doc, report }) {
    for (const { text, tagName, range } of referencesIn(doc)) {
      const found = LINKS.has(tagName) ? resolveReference(text, declaration) : undefined;
      if (found?.kind !== "type" && found?.kind !== "member") continue;
      const target = found.kind === "member" ? (found.member ?? found.type) : found.type;
      const through = found.kind === "member" ? found.through : undefined;
      const isCopied =
        through?.isPublished &&
        through !== found.type &&
        !target.isHidden &&
        /^(?:public|protected)$/.test(target.access);
      const reason = isCopied ? undefined : whyUnpublished(target);
      if (reason === undefined) continue;
      report({
        at: range,
        message: `\`${text}\` has no page, since ${reason}; link to something published, or use \`{@code}\`.`,
        related: [target],
      });
    }
  },
});
