import { type Blank, causeOfBlank, count, defineRule, isType, type Method, whyBlank } from "../src/rule/api.js";

type Missing = Extract<Blank, { kind: "missing-source" }>;

function causeAndRemedy({ typeName, type, isInOtherLanguage }: Missing): string {
  const library = type?.unit.library;
  const cause = `the source of \`${typeName}\` is not on the sourcepath.`;
  if (isInOtherLanguage)
    return `\`${typeName}\` is not written in Java, so javadoc cannot read its comments. Write the text out.`;
  if (library?.kind === "excluded")
    return `the build excludes \`${typeName}\`, so javadoc has only its class file. Write the text out.`;
  if (library?.kind === "module") {
    const remedy = library.tool === "maven" ? ", or set `includeDependencySources`" : "";
    return `\`${typeName}\` is in the module \`${library.name}\`, of which this module's javadoc has only the classes. Write the text out${remedy}.`;
  }
  if (library?.kind === "jdk") {
    const patch = `--patch-module ${library.module}=<unzipped src.zip>/${library.module}`;
    return `${cause} Pass \`--sourcepath jdk\`; javadoc's own \`-sourcepath\` needs it too, as \`${patch}\`.`;
  }
  if (library?.coordinates !== undefined) {
    return (
      `${cause} Put the \`-sources.jar\` of ${library.coordinates} on \`--sourcepath\` and javadoc's own ` +
      "`-sourcepath`; maven-javadoc-plugin's `includeDependencySources` does both."
    );
  }
  const jar = library?.path.endsWith(".jar") ? ` of ${library.path.split(/[\\/]/).at(-1) ?? ""}` : "";
  return `${cause} Put the \`-sources.jar\`${jar} or source folder on \`--sourcepath\`; javadoc's own \`-sourcepath\` needs it too.`;
}

function missingForUncommented(method: Method): Missing | undefined {
  const overrides = method.overridden.length > 0 || method.hasAnnotation("Override");
  if (method.doc || !overrides || method.hasGeneratedDoc || !method.isPublished) return undefined;
  if (method.unit.project.inheritance.shown(method, "description")) return undefined;
  const blank = whyBlank(method, "description");
  return blank.kind === "missing-source" ? blank : undefined;
}

export default defineRule({
  name: "missing-source",
  severity: "warn",
  on: "declaration",
  needsPage: true,
  docs: {
    summary: "`{@inheritDoc}` renders blank because the source of a supertype is not on the sourcepath.",
    why: "Javadoc inherits comments only from sources, and says nothing when it has none. That includes the JDK's own types; `-link` does not help.",
    details:
      "One comment gets one finding. Another module of the project counts as missing, unless the docs are aggregated. The remedies for javadoc, Maven and Gradle are in docs/missing-sources.md.",
    bad: `public class Name implements Comparable<Name> {
  /** {@inheritDoc} */
  public int compareTo(Name other) { return 0; }
}`,
    good: `public class Name implements Comparable<Name> {
  /** Orders names by their spelling. */
  public int compareTo(Name other) { return 0; }
}`,
  },
  options: {
    implicit: {
      type: "boolean",
      default: false,
      description: "Also report published overrides that have no comment, with one finding for each type.",
    },
  },
  check({ declaration, options, report }) {
    if (isType(declaration) && options.implicit) {
      const missing = declaration.methods.flatMap((method) => missingForUncommented(method) ?? []);
      if (missing[0]) {
        const message = `No text is inherited for ${count(missing.length, "uncommented override")}: ${causeAndRemedy(missing[0])}`;
        report({ at: declaration.nameRange, message });
      }
    }
    const blanks = declaration.inheritDocUses.flatMap((use) => {
      const cause = causeOfBlank(use);
      return cause?.kind === "missing-source" ? [{ use, cause }] : [];
    });
    if (!blanks[0]) return;
    const times = blanks.length > 1 ? ` ${blanks.length} times in this comment` : "";
    report({
      at: blanks[0].use.range,
      message: `\`{@inheritDoc}\` renders blank${times}: ${causeAndRemedy(blanks[0].cause)}`,
    });
  },
});
