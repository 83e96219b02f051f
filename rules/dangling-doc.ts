import { defineRule, isDecoration, isType, mentionsLicence, moveComment } from "../src/rule/api.js";

export default defineRule({
  name: "dangling-doc",
  severity: "error",
  on: "declaration",
  docs: {
    summary: "A doc comment stands where javadoc drops it.",
    why: "Javadoc reads only the last doc comment before a declaration's first annotation or modifier, and ignores the others without a warning.",
    details:
      "Licence headers, `/*****` banners, `////` rulers, the first line of a JBang script and comments among statements are left alone.",
    fix: "Moves the comment above the annotations, if the declaration has no other.",
    bad: `public class Ring {
  @Deprecated
  /** Flips both circles. */
  public void flip() {}
}`,
    good: `public class Ring {
  /** Flips both circles. */
  @Deprecated
  public void flip() {}
}`,
  },
  check({ declaration, report }) {
    const { place, unit, parent } = declaration;
    if (!place || (place.comments.length < 2 && place.lateComments.length === 0)) return;
    const above = declaration.docCommentsAmong(place.comments);
    const isAmongStatements = parent !== undefined && !isType(parent);
    for (const comment of isAmongStatements ? [] : above.slice(0, -1)) {
      const isHeader =
        !parent && (mentionsLicence(unit.text, comment) || (comment.start === 0 && !isType(declaration)));
      if (isHeader || isDecoration(unit.text, comment)) continue;
      report({
        at: comment,
        message:
          "Javadoc drops this comment, since another doc comment follows it. Merge them, or make this a plain comment.",
      });
    }
    const late = declaration
      .docCommentsAmong(place.lateComments)
      .filter((comment) => !isDecoration(unit.text, comment));
    for (const comment of late) {
      const isOnlyOne = above.length === 0 && late.length === 1;
      const isShared = declaration.kind === "field" && declaration.hasCompanions;
      const written = unit.source?.slice(comment) ?? "";
      report({
        at: comment,
        message: `Javadoc drops this comment, since it follows an annotation or modifier. ${isOnlyOne ? "Move it above them." : "Merge it into the comment above them."}`,
        fix:
          isOnlyOne && !isShared ? { edits: moveComment(unit.text, comment, written, place.range.start) } : undefined,
      });
    }
  },
});
