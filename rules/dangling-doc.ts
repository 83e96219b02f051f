import {
  type Declaration,
  defineRule,
  type Finding,
  isDecoration,
  isMethod,
  isType,
  mentionsLicence,
  moveComment,
} from "../src/rule/api.js";
import { wrappedLinesAfter } from "./dropped-doc.js";

const HIDDEN_BY_ANOTHER =
  "Javadoc drops this comment, since another doc comment follows it. Merge them, or make this a plain comment.";
/** Older code has `///` for a line comment, and the classic comment is the one to keep. */
const HIDDEN_BY_SLASHES =
  "Javadoc 23 and later drop this comment, since they take the `///` below for a doc comment. Write `//` there, or merge them.";

/** In a file without a package, the comment above the first import is the file header. */
function aboveImports(type: Declaration): Finding[] {
  const { text, syntax } = type.unit;
  return syntax.imports
    .slice(syntax.packagePlace ? 0 : 1)
    .flatMap(({ comments = [] }) => comments)
    .filter((it) => it.style === "classic" && !mentionsLicence(text, it) && !isDecoration(text, it))
    .map((at) => ({
      at,
      message: `Javadoc drops this comment, since an import follows it. ${type.doc ? "Merge it into that of" : "Move it above"} \`${type.label}\`, or make it a plain comment.`,
    }));
}

/** Among parameters, `///` is more often an old line comment than Markdown. */
function afterName(declaration: Declaration): Finding[] {
  const { kind, place, unit } = declaration;
  if (!place?.strayComments?.length || declaration.isLocal || (kind === "field" && declaration.hasCompanions))
    return [];
  const hasList = kind === "record" || (isMethod(declaration) && declaration.parameters.length > 0);
  const remedy = hasList
    ? `Move its text to a \`@param\` of \`${declaration.label}\``
    : "Move it above the declaration";
  return declaration
    .docCommentsAmong(place.strayComments)
    .filter((it) => (it.style === "classic" || kind === "record") && !isDecoration(unit.text, it))
    .map((at) => ({
      at,
      message: `Javadoc drops this comment, since it stands inside a declaration. ${remedy}, or make it a plain comment.`,
    }));
}

export default defineRule({
  name: "dangling-doc",
  severity: "error",
  effect: "page",
  on: "declaration",
  docs: {
    summary: "A doc comment stands where javadoc drops it.",
    why: "Javadoc reads only the last doc comment before a declaration's first annotation or modifier, and ignores the others without a warning.",
    details:
      "It reports a comment that another follows, and one after an annotation, above an import, or on a parameter or record component. Licence headers, `/*****` banners, `////` rulers, the first line of a JBang script and comments among statements are left alone.",
    fix: "Moves the comment above the annotations, if the declaration has no other.",
    whenNotToUse: "Turn it off if you use `/**` for headings between members.",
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
    if (declaration === unit.types[0]) aboveImports(declaration).forEach(report);
    afterName(declaration).forEach(report);
    if (!place || (place.comments.length < 2 && place.lateComments.length === 0)) return;
    const above = declaration.docCommentsAmong(place.comments);
    const isAmongStatements = parent !== undefined && !isType(parent);
    for (const comment of isAmongStatements ? [] : above.slice(0, -1)) {
      const isHeader =
        !parent && (mentionsLicence(unit.text, comment) || (comment.start === 0 && !isType(declaration)));
      // `dropped-doc` reports the line that splits a `///` comment in two.
      if (isHeader || isDecoration(unit.text, comment) || wrappedLinesAfter(unit.text, comment)) continue;
      const isUnderSlashes = comment.style === "classic" && above.at(-1)?.style === "markdown";
      report({ at: comment, message: isUnderSlashes ? HIDDEN_BY_SLASHES : HIDDEN_BY_ANOTHER });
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
          isOnlyOne && !isShared
            ? { title: "Move the comment up", edits: moveComment(unit.text, comment, written, place.range.start) }
            : undefined,
      });
    }
  },
});
