import {
  type BrokenNode,
  type CodeSample,
  codeSamples,
  type Declaration,
  defineRule,
  describeHtmlFault,
  type DocComment,
  type DocNode,
  expressionAt,
  faultsOfOlderReleases,
  type Finding,
  genericTypeAt,
  type HtmlFault,
  htmlFaults,
  isPlainCharacter,
  misrankedHeadings,
  type OlderFault,
  type Project,
  type Release,
  repeatedAnchors,
  replace,
  sectionsOf,
  type Unit,
  walk,
} from "../src/rule/api.js";

/** Faults that show on the page. Browsers put up with the others, and only doclint objects. */
const SPOILS_PAGE = new Set<HtmlFault["problem"]>(["unknown", "unclosed"]);
const FOR_SCREEN_READERS = new Set<HtmlFault["problem"]>(["no-alt", "no-caption"]);

function isChecked(fault: HtmlFault, doc: DocComment, settings: Project["settings"]): boolean {
  const { problem, node } = fault;
  if (SPOILS_PAGE.has(problem)) return true;
  if (fault.problem === "nested" && node.kind === "tag" && node.name !== "code" && fault.parent.kind === "tag")
    return settings.checksHtml;
  // Doclint does not read the HTML in Markdown.
  return (
    doc.style === "classic" && (FOR_SCREEN_READERS.has(problem) ? settings.checksAccessibility : settings.checksHtml)
  );
}

function isOnlyWarned(fault: HtmlFault): boolean {
  const isInLink = fault.problem === "not-allowed-inside" && /^(?:a|link|linkplain)$/.test(fault.parent.name);
  return isInLink || ["empty", "nested", "deprecated-attribute"].includes(fault.problem);
}

function javadocMessageOf(fault: HtmlFault): Finding["javadocMessage"] {
  if (isOnlyWarned(fault)) return "doubtfulHtml";
  return FOR_SCREEN_READERS.has(fault.problem) ? "inaccessibleHtml" : "badHtml";
}

/** The faults that depend on the rest of the page, such as a heading's level or a repeated `id`. */
function faultsOnPage(declaration: Declaration, doc: DocComment): Finding[] {
  const hasCandidate = (nodes: DocNode[]): boolean =>
    nodes.some((it) =>
      it.kind === "html"
        ? it.attributes.length > 0 || /^h\d/.test(it.name)
        : it.kind === "tag" && hasCandidate(it.children),
    );
  if (!sectionsOf(doc).some((it) => hasCandidate(it.nodes))) return [];
  const { settings } = declaration.unit.project;
  const checksHeadings = doc.style === "classic" && settings.checksAccessibility;
  const remedy = (level?: number) =>
    level ? `use \`<h${level}>\`` : `use \`<b>\`, since no heading suits javadoc ${settings.oldestJavadoc} too`;
  return [
    ...repeatedAnchors(declaration, doc).map((at): Finding => ({
      at,
      javadocMessage: doc.style === "classic" ? "badHtml" : undefined,
      message: `\`<${at.name}>\` repeats an \`id\`, so links lead to the first one; rename it.`,
    })),
    ...(checksHeadings ? misrankedHeadings(doc, placeOf(declaration), settings) : []).map(
      ({ node, wanted }): Finding => ({
        at: node,
        javadocMessage: "inaccessibleHtml",
        // Javadoc 17 ranks headings in another way than 8 and 11 do.
        isAcceptedBy: (older) => older.version < 17 && settings.javadocVersion >= 17,
        message: `\`<${node.name}>\` breaks the order of the page's headings, and doclint rejects it; ${remedy(wanted)}.`,
      }),
    ),
  ];
}

function placeOf(declaration: Declaration) {
  const { isHtml, path } = declaration.unit;
  return "owner" in declaration ? "member" : isHtml && !path.endsWith("package.html") ? "whole page" : "top";
}

function bareCharacter(text: string, node: BrokenNode): Finding {
  if (node.problem === "entity")
    return {
      at: node,
      message: `\`${node.value}\` is no HTML entity; correct it, or write \`&amp;\`.`,
      javadocMessage: "badHtml",
    };
  const entity = node.problem === "ampersand" ? "&amp;" : "&lt;";
  const fix = {
    title: `Write \`${entity}\``,
    edits: [replace(node, entity)],
    unsafe: !isPlainCharacter(text, node.start),
    rewraps: true,
  };
  return {
    at: node,
    message: `A bare \`${node.value}\` renders as invalid input; write \`${entity}\`, or use \`{@code}\`.`,
    javadocMessage: "bareCharacter",
    fix,
  };
}

function inOlderRelease({ problem, at }: OlderFault, text: string, { version }: Release): Finding {
  const written = `\`${text.slice(at.start, at.end)}\``;
  if (problem === "tag-in-label")
    return {
      at,
      message: `Javadoc ${version} prints ${written} in a link's label as it stands; write plain text there.`,
    };
  if (problem === "doctype")
    return {
      at,
      message: `Doclint ${version} takes ${written} for malformed HTML; delete it.`,
      javadocMessage: "malformedTag",
    };
  if (problem === "entity")
    return {
      at,
      message: `Doclint ${version} knows only the entities of HTML 4, and rejects ${written}; write the character itself.`,
      javadocMessage: "badHtml",
    };
  const fix = { title: "Write `&gt;`", edits: [replace(at, "&gt;")], rewraps: true };
  return {
    at,
    message: `Doclint ${version} rejects a bare \`>\`; write \`&gt;\`, or use \`{@code}\`.`,
    fix,
    javadocMessage: "bareGreaterThan",
  };
}

/** A generic type is one fault, however many of its brackets are taken for HTML. */
function asGenericType(text: string, doc: DocComment, { at }: Finding): Finding | undefined {
  const range = text[at.start] === "<" ? genericTypeAt(text, at.start) : undefined;
  if (!range) return undefined;
  const type = text.slice(range.start, range.end);
  const code = doc.style === "markdown" ? `\`${type}\`` : `{@code ${type}}`;
  return {
    at: range,
    message: `The type arguments of \`${type}\` are taken for HTML; write it as code.`,
    fix: { title: "Mark it as code", edits: [replace(range, code)], rewraps: true },
  };
}

function asExpression(text: string, { at }: Finding): Finding | undefined {
  const range = expressionAt(text, at.start);
  const code = range && text.slice(range.start, range.end);
  const message = `The bare characters in \`${code ?? ""}\` render as invalid input; write it as \`{@code ...}\`.`;
  return (
    range && {
      at: range,
      message,
      fix: { title: "Mark it as code", edits: [replace(range, `{@code ${code ?? ""}}`)], rewraps: true },
    }
  );
}

/** A sample is one fault too. One that has markup of its own cannot be wrapped, and entities would make it hard to read. */
function inSample(finding: Finding, { element, edits }: CodeSample, text: string): Finding {
  if (!edits) {
    const code = text.slice(finding.at.start, finding.at.end);
    if (!/^\w.*[<&]/.test(code) || !finding.fix)
      return { ...finding, fix: finding.fix && { ...finding.fix, unsafe: true } };
    const escaped = code.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    return {
      at: finding.at,
      message: `This code is taken for HTML; write \`${escaped}\`.`,
      fix: { title: `Write \`${escaped}\``, edits: [replace(finding.at, escaped)], unsafe: true },
    };
  }
  const remedy = element === "pre" ? "write `<pre>{@code ...}</pre>`" : "write it as `{@code ...}`";
  return {
    at: finding.at,
    message: `The code in this \`<${element}>\` is taken for HTML; ${remedy}.`,
    fix: { title: "Wrap the sample in `{@code}`", edits, rewraps: true },
  };
}

/** The faults in one section, each marked if its text was not meant as HTML. */
function faultsIn(nodes: DocNode[], doc: DocComment, { text, project }: Unit): (Finding & { isText: boolean })[] {
  const isTypeArgument = (node: DocNode) => node.kind === "html" && genericTypeAt(text, node.start) !== undefined;
  const { release, checksHtml } = project.settings;
  const faults = htmlFaults(nodes, release).filter((it) => isChecked(it, doc, project.settings));
  const found: (Finding & { isText: boolean })[] = faults.map((it) => ({
    at: it.node,
    message: describeHtmlFault(it, release),
    doclintWarning: isOnlyWarned(it) ? "html" : undefined,
    javadocMessage: doc.style === "classic" ? javadocMessageOf(it) : undefined,
    isAcceptedBy: (older: Release) =>
      older !== release &&
      !htmlFaults(nodes, older).some((other) => other.node === it.node && isOnlyWarned(other) === isOnlyWarned(it)),
    isText: it.problem === "unknown" || isTypeArgument(it.node),
  }));
  walk(nodes, (node) => {
    if (node.kind === "broken" && !node.problem.endsWith("-tag"))
      found.push({ ...bareCharacter(text, node), isText: true });
    // `Rule<P>` is valid HTML, and starts a paragraph.
    else if (
      node.kind === "html" &&
      text.startsWith("<P>", node.start) &&
      isTypeArgument(node) &&
      /^(?:[,.)]| +\p{Ll})/u.test(text.slice(node.end, node.end + 3))
    )
      found.push({ at: node, message: "", isText: true });
  });
  for (const fault of faultsOfOlderReleases(nodes, text, release))
    if (checksHtml || fault.problem === "tag-in-label")
      found.push({ ...inOlderRelease(fault, text, release), isText: fault.problem === "greater-than" });
  return found.sort((a, b) => a.at.start - b.at.start);
}

const mayBeFaulty = (node: DocNode) => node.kind !== "text" && (node.kind !== "tag" || node.children.length > 0);

export default defineRule({
  name: "malformed-html",
  severity: "warn",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A comment has unclosed, stray, unknown or misplaced HTML, or a bare `<` or `&`.",
    why: "Browsers hide the text or carry its style on through the page, and doclint fails the build.",
    details:
      "Like doclint, it also reports empty elements, elements and attributes outside doclint's list, bad addresses, images without `alt`, tables without a caption and headings out of order. Where the build turns doclint's `html` or `accessibility` group off, and in `///` comments, it reports only what shows on the page. There a bare `<` or `&` is plain text.",
    fix: "Wraps a code sample, a generic type or an expression once in `{@code}`, and turns a lone bare `<` or `&` into an entity.",
    whenNotToUse: "Turn it off if a doclet of your own reads the comments as something other than HTML.",
    bad: `/** Reads a List<String> from a file. */
public class ListReader {}`,
    good: `/** Reads a {@code List<String>} from a file. */
public class ListReader {}`,
  },
  check({ declaration, doc, project, report }) {
    const { release, oldestRelease } = project.settings;
    const sections = sectionsOf(doc).filter((it) => !release.bareGreaterThan || it.nodes.some(mayBeFaulty));
    if (sections.length === 0) return;
    const { text } = declaration.unit;
    faultsOnPage(declaration, doc).forEach(report);
    const misspelled = new Set(doc.misspelledInheritDocs.map((it) => it.start));
    for (const section of sections) {
      // Javadoc escapes the quoted form of `@see` itself.
      if (
        "name" in section &&
        section.name === "see" &&
        section.argument === "" &&
        text[section.nodes[0]?.start ?? 0] === '"'
      )
        continue;
      const faults = faultsIn(section.nodes, doc, declaration.unit);
      const samples = doc.style === "classic" && faults.some((it) => it.isText) ? codeSamples(text, section, doc) : [];
      let coveredTo = 0;
      for (const { isText, ...fault } of faults) {
        if (fault.at.start < coveredTo || misspelled.has(fault.at.start)) continue;
        const { javadocMessage, isAcceptedBy } = fault;
        const sample = isText ? samples.find((it) => it.start < fault.at.start && fault.at.start < it.end) : undefined;
        const whole =
          asGenericType(text, doc, fault) ??
          (isText && doc.style === "classic" ? asExpression(text, fault) : undefined);
        // Old releases print `{@code` as it stands inside another tag.
        const isInTag = section.nodes.some(
          (it) => it.kind === "tag" && it.start < fault.at.start && fault.at.start < it.end,
        );
        if (isInTag && !oldestRelease.nestedInlineTags && (whole ?? sample)) {
          coveredTo = whole?.at.end ?? coveredTo;
          report({
            at: (whole ?? fault).at,
            javadocMessage,
            isAcceptedBy,
            message: "This code in a link's label is taken for HTML; write `&lt;`, `&gt;` and `&amp;`.",
          });
          continue;
        }
        coveredTo = (sample?.edits ? sample.end : whole?.at.end) ?? coveredTo;
        report({
          ...(sample ? inSample(whole ?? fault, sample, text) : (whole ?? fault)),
          javadocMessage,
          isAcceptedBy,
        });
      }
    }
  },
});
