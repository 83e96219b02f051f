import { defineRule, onlyPointsToParent, removeWithLine } from "../src/rule/api.js";

export default defineRule({
  name: "bare-inheritdoc",
  severity: "off",
  docs: {
    summary: "A comment holds nothing but `{@inheritDoc}`, or `@see` of the overridden method.",
    why: "Javadoc inherits the same text when there is no comment at all.",
    details:
      "`{@inheritDoc Type}` is left alone. So are a record's accessors, `equals`, `hashCode` and `toString`, for which javadoc would write its own text, and all methods where the project's Checkstyle asks for a comment on overrides.",
    fix: "Deletes the comment. That is unsafe for `@see`, since the page loses its See Also row.",
    whenNotToUse: "Leave it off if your style asks for a comment on every override.",
    bad: `public interface Task {
  /** Starts the task. */
  void start();

  interface Job extends Task {
    /** {@inheritDoc} */
    void start();
  }
}`,
    good: `public interface Task {
  /** Starts the task. */
  void start();

  interface Job extends Task {
    void start();
  }
}`,
  },
  check({ method, project, report }) {
    const { doc } = method;
    if (doc && onlyPointsToParent(method)) {
      const original = project.inheritance.shown(method, "description")?.owner;
      if (!original || project.styleOf(method.unit).commentsOverrides) return;
      return report({
        at: doc.tags[0] ?? doc,
        message: "This comment only points to the overridden method, which javadoc links to anyway; delete it.",
        related: [original],
        fix: { title: "Delete the comment", edits: [removeWithLine(method.unit.text, doc)], unsafe: true },
      });
    }
    const [use] = method.inheritDocUses;
    if (!doc || !use || doc.tags.length > 0 || doc.description.nodes.length > 1 || doc.description.nodes[0] !== use.tag)
      return;
    const inherits = use.outcome.kind === "found" || use.outcome.kind === "missing-source";
    if (
      !inherits ||
      use.tag.argument !== "" ||
      method.hasGeneratedDoc ||
      project.styleOf(method.unit).commentsOverrides ||
      (method.overridden.length === 0 && !method.hasAnnotation("Override"))
    )
      return;
    report({
      at: use.range,
      message: "This comment changes nothing on the page, since javadoc inherits anyway; delete it.",
      related: [method.overridden[0]],
      fix: { title: "Delete the comment", edits: [removeWithLine(method.unit.text, doc)], keepsText: true },
    });
  },
});
