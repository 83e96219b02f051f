import {
  type Blank,
  causeOfBlank,
  count,
  defineRule,
  type Finding,
  isType,
  type Method,
  type Unit,
  whyBlank,
} from "../src/rule/api.js";

type Missing = Extract<Blank, { kind: "missing-source" }>;

const CURE =
  "Run `javadoc-check --write-sourcepath DIR` and give javadoc `@DIR/options`, or set `inheritDocs` in the Maven or Gradle plugin.";

function whereItIs({ typeName, type }: Missing): string {
  const library = type?.unit.library;
  if (library?.kind === "excluded") return `the build excludes \`${typeName}\``;
  if (library?.kind === "module") return `\`${typeName}\` is in the module \`${library.name}\``;
  const jar =
    library?.kind === "classes" && library.path.endsWith(".jar") ? library.path.split(/[\\/]/).at(-1) : undefined;
  const named = library?.kind === "jdk" ? undefined : (library?.coordinates ?? jar);
  const origin = library?.kind === "jdk" ? ` (${library.module})` : named === undefined ? "" : ` (\`${named}\`)`;
  return `the source of \`${typeName}\`${origin} is not on the sourcepath`;
}

/** @param effect what the page lacks, up to the colon */
function describe(effect: string, missing: Missing): Pick<Finding, "message" | "help"> {
  if (!missing.isInOtherLanguage) return { message: `${effect}: ${whereItIs(missing)}.`, help: CURE };
  return {
    message: `${effect}: \`${missing.typeName}\` is not written in Java.`,
    help: "Javadoc reads only Java's comments. Write the text out.",
  };
}

function isCertain(blank: Blank | { kind: "misplaced" } | undefined, { project, path }: Unit): blank is Missing {
  if (blank?.kind !== "missing-source") return false;
  return blank.isInOtherLanguage === true || !project.mayHaveSourceOf(blank.type, path);
}

function missingForUncommented(method: Method): Missing | undefined {
  const overrides = method.overridden.length > 0 || method.hasAnnotation("Override");
  if (method.doc || !overrides || method.hasGeneratedDoc || !method.isPublished) return undefined;
  if (method.unit.project.inheritance.shown(method, "description")) return undefined;
  const blank = whyBlank(method, "description");
  return isCertain(blank, method.unit) ? blank : undefined;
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
      "One comment gets one finding. Another module of the project counts as missing, unless the docs are aggregated. Nothing is reported where the build computes a sourcepath that may hold the source. docs/missing-sources.md says how to give javadoc the sources.",
    whenNotToUse: 'Turn it off if you accept the blanks, since readers can follow the link under "Overrides".',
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
      return isCertain(cause, declaration.unit) ? [{ use, cause }] : [];
    });
    if (!blanks[0]) return;
    const times = blanks.length > 1 ? ` ${blanks.length} times` : "";
    report({
      at: blanks[0].use.range,
      ...describe(`\`{@inheritDoc}\` renders blank${times}`, blanks[0].cause),
    });
  },
});
