import {
  type Declaration,
  defineRule,
  type Finding,
  firstReleaseWith,
  insert,
  isDecoration,
  isMethod,
  mentionsLicence,
  type Range,
} from "../src/rule/api.js";

/** How far above a declaration a plain comment may start. */
const REACH = 4000;
const BLOCK_TAG = /^[ \t/*]*@(?:param|return|throws|exception|deprecated|since|author)\b/m;
const LINE_OF_CODE = /[;{][ \t]*$|\/\*\*/m;
const PLAIN_LINES =
  /^(?:\r?\n[ \t]*\/\/ (?!TODO|FIXME|XXX|NOSONAR|CHECKSTYLE|noinspection|spotless|@formatter|javadoc-check-).*)+/;

/** The `//` lines onto which a formatter has wrapped the last line of a `///` comment, in the middle of a sentence. */
export function wrappedLinesAfter(text: string, comment: Range): Range | undefined {
  const lines = PLAIN_LINES.exec(text.slice(comment.end, comment.end + REACH))?.[0];
  const isWholeSentence = /[.!?:/。]\W*$/.test(text.slice(comment.end - 4, comment.end));
  if (lines === undefined || isWholeSentence || !text.startsWith("///", comment.start)) return undefined;
  return { start: comment.end + lines.indexOf("/"), end: comment.end + lines.length };
}

function wrappedMarkdown({ unit, place }: Declaration): Finding[] {
  return (place?.comments ?? []).flatMap((comment) => {
    const at = isDecoration(unit.text, comment) ? undefined : wrappedLinesAfter(unit.text, comment);
    if (!at) return [];
    const starts = [...unit.text.slice(at.start, at.end).matchAll(/(?<=^[ \t]*)\/\//gm)].map(
      (it) => at.start + it.index,
    );
    return {
      at,
      message: "Javadoc drops this part of the sentence, since its line has only two slashes; write `///`.",
      fix: { title: "Write `///`", edits: starts.map((it) => insert(it, "/")), spansSections: true },
    };
  });
}

function markdownTooEarly({ unit, place, doc }: Declaration): Finding[] {
  const at = place?.comments.at(-1);
  const written = at && unit.text.slice(at.start, at.end);
  if (doc || !at || !written || isDecoration(unit.text, at) || !/^\/\/\/ +\S+ +\S/.test(written)) return [];
  const message = `Javadoc ${unit.project.settings.javadocVersion} drops this comment, since \`///\` needs ${firstReleaseWith("markdown")}; write it as \`/** ... */\`.`;
  return [{ at, message }];
}

/** Above an override, a plain comment is the usual way to keep the inherited text. */
function withOneStar(declaration: Declaration): Finding[] {
  const { unit, place } = declaration;
  const from = Math.max(0, (place?.range.start ?? 0) - REACH);
  const above = unit.text.slice(from, place?.range.start).trimEnd();
  if (!above.endsWith("*/") || place?.comments.length !== 0) return [];
  const at = { start: from + above.lastIndexOf("/*"), end: from + above.length, style: "classic" } as const;
  const written = unit.text.slice(at.start, at.end);
  const isOverride =
    declaration.hasAnnotation("Override") || (isMethod(declaration) && declaration.overridden.length > 0);
  if (at.start < from || !BLOCK_TAG.test(written) || LINE_OF_CODE.test(written) || isOverride) return [];
  if (mentionsLicence(unit.text, at) || /non-?javadoc/i.test(written)) return [];
  return [
    {
      at,
      message: "Javadoc drops this comment, since it opens with one star; write `/**`.",
      fix: { title: "Write `/**`", edits: [insert(at.start + 1, "*")], unsafe: true },
    },
  ];
}

function packageHtml({ unit, doc, nameRange: at }: Declaration): Finding[] {
  if (!unit.path.endsWith("package-info.java") || !unit.hasFileBeside("package.html")) return [];
  const remedy = doc ? "merge its text into this comment, or delete it" : "move its text into a comment here";
  return [
    {
      at,
      message: `Javadoc drops package.html, since this file stands beside it; ${remedy}.`,
      effect: doc && "upkeep",
    },
  ];
}

export default defineRule({
  name: "dropped-doc",
  severity: "warn",
  effect: "page",
  on: "declaration",
  needsPage: true,
  docs: {
    summary: "Text that is meant as documentation stands where javadoc does not read it.",
    why: "The page is blank, or ends in mid-sentence, and javadoc says nothing.",
    details:
      "It reports a `/*` comment with block tags, unless that stands above an override; a `///` line that goes on in a `//` line; " +
      "`///` where the build runs a javadoc before 23; and a `package.html` beside a `package-info.java`.",
    fix: "Writes `///` for `//`. Unsafe: writes `/**` for `/*`, which publishes the text.",
    whenNotToUse: "Turn it off if you write `/*` on purpose to keep notes with tags off the pages.",
    bad: `public interface Scale {
  /*
   * Weighs a sack.
   * @param sack its number
   */
  void weigh(int sack);
}`,
    good: `public interface Scale {
  /**
   * Weighs a sack.
   * @param sack its number
   */
  void weigh(int sack);
}`,
  },
  check({ declaration, project, report }) {
    if (declaration.kind === "package") return packageHtml(declaration).forEach(report);
    if (declaration.place?.comments.length === 0) return withOneStar(declaration).forEach(report);
    (project.settings.release.markdown ? wrappedMarkdown : markdownTooEarly)(declaration).forEach(report);
  },
});
