import {
  type BrokenNode,
  type CodeSample,
  codeSamples,
  defineRule,
  type DocComment,
  type DocNode,
  expressionAt,
  type Finding,
  genericTypeAt,
  type HtmlFault,
  htmlFaults,
  isPlainCharacter,
  type Range,
  replace,
  sectionsOf,
  shorten,
  walk,
} from "../src/rule/api.js";

/** Faults that show on the page. Browsers put up with the others, and only doclint objects. */
const SPOILS_PAGE = new Set<HtmlFault["problem"]>(["unknown", "unclosed", "repeated-id"]);

function describe(fault: HtmlFault): string {
  if (fault.problem === "not-allowed-inside") {
    const what = fault.node.kind === "html" ? `\`<${fault.node.name}>\`` : "Text";
    return `${what} is not allowed directly inside \`<${fault.parent.name}>\`; move it, or close that element first.`;
  }
  const name = shorten(fault.node.name);
  const tag = `\`<${fault.node.closing ? "/" : ""}${name}>\``;
  switch (fault.problem) {
    case "unknown":
      return `${tag} is no HTML element, so browsers hide it; put it in \`{@code}\`, or write \`&lt;\`.`;
    case "obsolete":
      return `${tag} is not part of HTML5, and doclint rejects it; use ${name === "tt" ? "`{@code}`" : "a style"}.`;
    case "unclosed":
      return `${tag} is never closed, and runs on into the page; add \`</${name}>\`.`;
    case "stray":
      return `${tag} closes nothing here; delete it.`;
    case "self-closing":
      return `\`<${name}/>\` cannot close itself, and doclint rejects it; write \`<${name}>\`.`;
    case "empty":
      return `${tag} is empty, and doclint warns of it; delete it.`;
    case "nested":
      return `${tag} stands inside another ${tag}; close the first one.`;
    case "needs-parent":
      return `${tag} stands outside \`<${fault.parents[0] ?? ""}>\`; add that element.`;
    case "attribute":
      return `${tag} has no attribute \`${shorten(fault.attribute)}\` in HTML5, and doclint rejects it; ${fault.attribute === "name" ? "use `id`" : "delete it"}.`;
    case "address":
      return `The address in ${tag} has white space or another character that is not allowed; percent-encode it.`;
    case "repeated-id":
      return `${tag} repeats an \`id\`, so links lead to the first one; rename it.`;
    case "repeated-attribute":
      return `${tag} has \`${shorten(fault.attribute)}\` twice; delete one.`;
  }
}

function bareCharacter(text: string, node: BrokenNode): Finding {
  if (node.problem === "entity")
    return { at: node, message: `\`${shorten(node.value)}\` is no HTML entity; correct it, or write \`&amp;\`.` };
  const entity = node.problem === "ampersand" ? "&amp;" : "&lt;";
  const fix = { edits: [replace(node, entity)], unsafe: !isPlainCharacter(text, node.start), rewraps: true };
  return {
    at: node,
    message: `A bare \`${node.value}\` renders as invalid input; write \`${entity}\`, or use \`{@code}\`.`,
    fix,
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
    message: `The type arguments of \`${shorten(type)}\` are taken for HTML; write it as code.`,
    fix: { edits: [replace(range, code)], rewraps: true },
  };
}

function asExpression(text: string, { at }: Finding): Finding | undefined {
  const range = expressionAt(text, at.start);
  const code = range && text.slice(range.start, range.end);
  const message = `The bare characters in \`${shorten(code ?? "")}\` render as invalid input; write it as \`{@code ...}\`.`;
  return range && { at: range, message, fix: { edits: [replace(range, `{@code ${code ?? ""}}`)], rewraps: true } };
}

/** A sample is one fault too. One that has markup of its own cannot be wrapped, and entities would make it hard to read. */
function inSample(finding: Finding, { element, edits }: CodeSample): Finding {
  if (!edits) return { ...finding, fix: finding.fix && { ...finding.fix, unsafe: true } };
  const remedy = element === "pre" ? "write `<pre>{@code ...}</pre>`" : "write it as `{@code ...}`";
  return {
    at: finding.at,
    message: `The code in this \`<${element}>\` is taken for HTML; ${remedy}.`,
    fix: { edits, rewraps: true },
  };
}

/** The faults in one section, each with whether it comes of text that was not meant as HTML. */
function faultsIn(nodes: DocNode[], text: string, checksHtml: boolean): (Finding & { isText: boolean })[] {
  const isTypeArgument = (node: DocNode) => node.kind === "html" && genericTypeAt(text, node.start) !== undefined;
  const faults = htmlFaults(nodes).filter((it) => checksHtml || SPOILS_PAGE.has(it.problem));
  const found = faults.map((it) => ({
    at: it.node as Range,
    message: describe(it),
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
  return found.sort((a, b) => a.at.start - b.at.start);
}

export default defineRule({
  name: "malformed-html",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A comment has unclosed, stray, unknown or misplaced HTML, or a bare `<` or `&`.",
    why: "Browsers hide the text or carry its style on through the page, and doclint fails the build.",
    details:
      "Like doclint, it also reports empty elements, and the elements and attributes that HTML5 dropped. Where the build turns doclint off, it reports only what shows on the page. In `///` comments a bare `<` or `&` is plain text.",
    fix: "Wraps a code sample, a generic type or an expression once in `{@code}`, and turns a lone bare `<` or `&` into an entity.",
    bad: `/** Reads a List<String> from a file. */
public class ListReader {}`,
    good: `/** Reads a {@code List<String>} from a file. */
public class ListReader {}`,
  },
  check({ declaration, doc, project, report }) {
    const { text } = declaration.unit;
    const misspelled = new Set(doc.misspelledInheritDocs.map((it) => it.start));
    for (const section of sectionsOf(doc)) {
      // Javadoc escapes the quoted form of `@see` itself.
      if (
        "name" in section &&
        section.name === "see" &&
        section.argument === "" &&
        text[section.nodes[0]?.start ?? 0] === '"'
      )
        continue;
      const faults = faultsIn(section.nodes, text, project.settings.checksHtml);
      const samples = doc.style === "classic" && faults.some((it) => it.isText) ? codeSamples(text, section.nodes) : [];
      let coveredTo = 0;
      for (const { isText, ...fault } of faults) {
        if (fault.at.start < coveredTo || misspelled.has(fault.at.start)) continue;
        const sample = isText ? samples.find((it) => it.start < fault.at.start && fault.at.start < it.end) : undefined;
        const whole =
          asGenericType(text, doc, fault) ??
          (isText && doc.style === "classic" ? asExpression(text, fault) : undefined);
        coveredTo = (sample?.edits ? sample.end : whole?.at.end) ?? coveredTo;
        report(sample ? inSample(whole ?? fault, sample) : (whole ?? fault));
      }
    }
  },
});
