import { addSections, defineRule, isType } from "javadoc-check";

export default defineRule({
  name: "require-since",
  severity: "warn",
  on: "comment",
  docs: {
    summary: "A published top-level type has no `@since`.",
    why: "Readers cannot tell which release they need.",
    bad: "/** Keeps items. */\npublic interface Store {}",
    good: "/**\n * Keeps items.\n *\n * @since 1.0\n */\npublic interface Store {}",
  },
  options: {
    version: { type: "string", default: "1.0", description: "The release that the fix writes." },
  },
  check({ declaration, doc, options, report }) {
    if (!isType(declaration) || declaration.parent || !declaration.isPublished || declaration.hasTag("since")) return;
    const edits = addSections(declaration.unit.text, doc, doc.start, { tags: [`@since ${options.version}`] });
    report({
      at: declaration.nameRange,
      message: `The page of \`${declaration.label}\` does not say since when it exists; add \`@since\`.`,
      fix: { edits, unsafe: true },
    });
  },
});
