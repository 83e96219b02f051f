import {
  type BlockTag,
  type Declaration,
  defineRule,
  type DocComment,
  isKnownType,
  keyOf,
  type Misspelling,
  replace,
  resolveType,
} from "../src/rule/api.js";

/** A comment with more misspellings than this has them on purpose. */
const MOST_MENDED = 50;

/** Whether the corrected tag would stand where it may, and inherit something. */
function wouldBeValid(declaration: Declaration, doc: DocComment, { start, meant }: Misspelling): boolean {
  if (declaration.kind !== "method" || meant === undefined || doc.misspelledInheritDocs.length > MOST_MENDED)
    return false;
  const { inheritance, settings } = declaration.unit.project;
  // A misspelling that opens a line is read as a block tag, but belongs to the section before it.
  const tag: BlockTag | undefined = doc.tags.findLast(
    (it) => it.start < start && !doc.misspelledInheritDocs.some((other) => other.start === it.start),
  );
  const key = tag ? keyOf(tag, declaration) : "description";
  const typeName = meant.slice("{@inheritDoc".length, -1).trim();
  const named = typeName === "" ? undefined : resolveType(typeName, declaration);
  if (
    !key ||
    key.startsWith("tag ") ||
    (named && (!isKnownType(named) || !settings.oldestRelease.inheritsFromNamedType))
  )
    return false;
  if (named && isKnownType(named)) return inheritance.searchedFrom(declaration, named).length > 0;
  const opensLineAfterText = doc.tags.some((it) => it.start === start) && tag !== undefined && tag.nodes.length > 0;
  const sourceIsMissing =
    declaration.overridden.some((it) => !it.owner.hasSource) ||
    (declaration.hasAnnotation("Override") && !declaration.owner.hierarchy.isComplete);
  return (
    !opensLineAfterText &&
    (inheritance.inherited(declaration, key).length > 0 || (sourceIsMissing && !key.startsWith("throws ")))
  );
}

export default defineRule({
  name: "malformed-inheritdoc",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "`{@inheritDoc}` is misspelled, so javadoc does not recognise it.",
    why: "Readers see the misspelled tag, or an error marker, in place of the inherited text.",
    details:
      "It knows `@inheritDoc`, `{@inheritdoc}`, `{inheritDoc}`, `@{inheritDoc}`, `{ @inheritDoc }`, `<@inheritDoc>`, " +
      "`{@inherit}`, typing slips and an unclosed brace. Tags quoted in `{@code}`, `<code>` or `<pre>` are left alone.",
    fix: "Rewrites the tag, where the result would be valid.",
    whenNotToUse: "Turn it off only if your build registers such a spelling as a tag of its own.",
    bad: `public interface Task {
  /** Starts the task. */
  void start();

  interface Job extends Task {
    /** {@inheritdoc} It runs at night. */
    void start();
  }
}`,
    good: `public interface Task {
  /** Starts the task. */
  void start();

  interface Job extends Task {
    /** {@inheritDoc} It runs at night. */
    void start();
  }
}`,
  },
  check({ declaration, doc, project, report }) {
    for (const misspelling of doc.misspelledInheritDocs) {
      const takesType = project.settings.oldestRelease.inheritsFromNamedType;
      const meant = (takesType ? misspelling.meant : undefined) ?? "{@inheritDoc}";
      const written = `\`${misspelling.written}\``;
      // If no description comes before it, javadoc inherits one anyway, so only the tag is wrong.
      const isBlockTag = doc.tags.some((tag) => tag.start === misspelling.start);
      const harm = isBlockTag
        ? `takes ${written} for an unknown tag, which fails the build`
        : `does not recognise ${written}, and inherits nothing there`;
      report({
        at: misspelling,
        message: `Javadoc ${harm}; write \`${meant}\`.`,
        javadocMessage: isBlockTag ? "malformedTag" : misspelling.written.startsWith("{@") ? "unknownTag" : undefined,
        fix: wouldBeValid(declaration, doc, misspelling)
          ? {
              title: `Change to \`${meant}\``,
              edits: [replace(misspelling, meant)],
              spansSections: true,
              rewraps: true,
            }
          : undefined,
      });
    }
  },
});
