import { defineRule, isFirstOfEmptyModule, isType, lombokTypesIn } from "../src/rule/api.js";

export default defineRule({
  name: "javadoc-fails",
  severity: "error",
  failsJavadoc: true,
  on: "declaration",
  docs: {
    summary: "Javadoc fails on the code itself, whatever its comments say.",
    why: "The code compiles and its tests pass, so the failure shows only when the javadoc jar is built for a release.",
    details:
      "Where the build asks for docs, it reports a module with no public or protected type, at its first type. It also " +
      "reports a builder class of Lombok's in an import or a method's signature, if the build has no delombok step, " +
      "since javadoc runs no annotation processor.\n\n" +
      "The latter is a warning unless the build asks for docs.",
    whenNotToUse: "Turn it off if you never run javadoc on the module. Skipping it in the build has the same effect.",
    bad: `/** Fills a gap, and is the module's only class. */
class Shim {}`,
    good: `/** Fills a gap, and is the module's only class. */
public class Shim {}`,
  },
  check({ declaration, project, report }) {
    if (project.settings.asksForDocs && isType(declaration) && isFirstOfEmptyModule(declaration))
      report({
        at: declaration.nameRange,
        message: "Javadoc fails, since this module has no public or protected type; skip javadoc for the module.",
        javadocMessage: "nothingToDocument",
        isOnlyForBuild: true,
      });
    for (const { name, at } of lombokTypesIn(declaration))
      report({
        at,
        message: `Javadoc cannot find \`${name}\`, which Lombok generates; add a delombok step, or declare the class with an empty body.`,
        javadocMessage: "unknownSymbol",
        isOnlyForBuild: true,
      });
  },
});
