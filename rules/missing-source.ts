import {
  type Blank,
  causeOfBlank,
  count,
  defineRule,
  type Finding,
  isType,
  type Method,
  whyBlank,
} from "../src/rule/api.js";

type Missing = Extract<Blank, { kind: "missing-source" }>;

const BOTH_NEED_IT = "on `--sourcepath`; javadoc's own `-sourcepath` needs it too.";

/** @param effect what the page lacks, up to the colon */
function describe(effect: string, { typeName, type, isInOtherLanguage }: Missing): Pick<Finding, "message" | "help"> {
  const library = type?.unit.library;
  const name = `\`${typeName}\``;
  const lacking = (of = "") => `${effect}: the source of \`${typeName}\`${of} is not on the sourcepath.`;
  if (isInOtherLanguage)
    return {
      message: `${effect}: ${name} is not written in Java.`,
      help: "Javadoc reads only Java's comments. Write the text out.",
    };
  if (library?.kind === "excluded")
    return {
      message: `${effect}: the build excludes ${name}.`,
      help: "Javadoc has only the class file of what is excluded. Write the text out.",
    };
  if (library?.kind === "module") {
    const remedy = library.tool === "maven" ? ", or set `includeDependencySources`" : "";
    const help = `A module's javadoc has only the classes of other modules. Write the text out${remedy}.`;
    return { message: `${effect}: ${name} is in the module \`${library.name}\`.`, help };
  }
  if (library?.kind === "jdk") {
    const patch = "--patch-module java.base=<unzipped src.zip>/java.base";
    const help = `Pass \`--sourcepath jdk\`. Javadoc needs each such module's sources too: \`${patch}\`.`;
    return { message: lacking(` (${library.module})`), help };
  }
  if (library?.coordinates !== undefined) {
    const help = `Put the library's \`-sources.jar\` ${BOTH_NEED_IT} maven-javadoc-plugin's \`includeDependencySources\` does both.`;
    return { message: lacking(` (\`${library.coordinates}\`)`), help };
  }
  const jar = library?.path.endsWith(".jar") ? ` (\`${library.path.split(/[\\/]/).at(-1) ?? ""}\`)` : "";
  return { message: lacking(jar), help: `Put the \`-sources.jar\` or source folder ${BOTH_NEED_IT}` };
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
  effect: "page",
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
        const effect = `No text is inherited for ${count(missing.length, "uncommented override")}`;
        report({ at: declaration.nameRange, ...describe(effect, missing[0]) });
      }
    }
    const blanks = declaration.inheritDocUses.flatMap((use) => {
      const cause = causeOfBlank(use);
      return cause?.kind === "missing-source" ? [{ use, cause }] : [];
    });
    if (!blanks[0]) return;
    const times = blanks.length > 1 ? ` ${blanks.length} times` : "";
    report({
      at: blanks[0].use.range,
      ...describe(`\`{@inheritDoc}\` renders blank${times}`, blanks[0].cause),
    });
  },
});
