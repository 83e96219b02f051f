import {
  defineRule,
  exceptionKind,
  isBlank,
  isMethod,
  isThrowsTag,
  mayThrow,
  removeSections,
} from "../src/rule/api.js";

export default defineRule({
  name: "invalid-throws",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "`@throws` names a checked exception that cannot be thrown, or a type that is no exception.",
    why: "Readers are told to handle an exception that the compiler will not let them catch.",
    details:
      "Exceptions whose supertypes are not all known are left alone. So are methods with Lombok's `@SneakyThrows`, unless doclint fails the build on them.",
    fix: "Unsafe: deletes the tag of an exception that cannot be thrown, if it has no text.",
    whenNotToUse: "Turn it off if your code throws checked exceptions that it does not declare, and doclint is off.",
    bad: `public interface Store {
  /**
   * Writes pending changes.
   * @throws java.io.IOException if the disk is full
   */
  void flush();
}`,
    good: `public interface Store {
  /**
   * Writes pending changes.
   * @throws java.io.IOException if the disk is full
   */
  void flush() throws java.io.IOException;
}`,
  },
  check({ declaration, doc, report }) {
    for (const tag of doc.tags.filter(isThrowsTag)) {
      const name = `\`${tag.argument}\``;
      if (!isMethod(declaration)) {
        report({
          at: tag,
          message: `\`@${tag.name}\` is not shown on this ${declaration.kind}; move it to a method or constructor.`,
          javadocMessage: "tagNotApplicable",
        });
        continue;
      }
      const kind = tag.argument === "" ? undefined : exceptionKind(tag.argument, declaration);
      if (kind === undefined) {
        report({
          at: tag,
          message: `\`@${tag.name}\` must be followed by the plain name of an exception.`,
          javadocMessage: "malformedTag",
        });
      } else if (kind === "not-an-exception") {
        report({
          at: tag.argumentRange,
          message: `${name} stands in \`@${tag.name}\`, but is no exception; correct the name.`,
          javadocMessage: "exceptionNotFound",
        });
      } else if (kind === "checked" && !mayThrow(declaration, tag.argument)) {
        report({
          at: tag.argumentRange,
          message: `${name} is listed under Throws, but this ${declaration.kind} does not declare it; declare it, or delete the tag.`,
          javadocMessage: "exceptionNotThrown",
          isOnlyForBuild: declaration.hasAnnotation("SneakyThrows"),
          fix: tag.nodes.every(isBlank)
            ? {
                title: "Delete the tag",
                edits: removeSections(declaration.unit.text, doc, new Set([tag])),
                unsafe: true,
              }
            : undefined,
        });
      }
    }
  },
});
