import {
  type BrokenNode,
  defineRule,
  type DocComment,
  type Finding,
  genericTypeAt,
  type HtmlFault,
  htmlFaults,
  isPlainCharacter,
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
  const fix = { edits: [replace(node, entity)], unsafe: !isPlainCharacter(text, node.start) };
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
    fix: { edits: [replace(range, code)] },
  };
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
    fix: "Puts a generic type in `{@code}`, and turns a bare `<` or `&` into an entity.",
    bad: `/** Reads a List<String> from a file. */
public class ListReader {}`,
    good: `/** Reads a {@code List<String>} from a file. */
public class ListReader {}`,
  },
  check({ declaration, doc, project, report }) {
    const { text } = declaration.unit;
    const findings: Finding[] = [];
    for (const { nodes } of sectionsOf(doc)) {
      const faults = htmlFaults(nodes).filter((it) => project.settings.checksHtml || SPOILS_PAGE.has(it.problem));
      for (const fault of faults) findings.push({ at: fault.node, message: describe(fault) });
      walk(
        nodes,
        (node) => node.kind === "broken" && !node.problem.endsWith("-tag") && findings.push(bareCharacter(text, node)),
      );
    }
    const misspelled = new Set(findings.length > 0 ? doc.misspelledInheritDocs.map((it) => it.start) : []);
    let coveredTo = 0;
    for (const finding of findings.sort((a, b) => a.at.start - b.at.start)) {
      if (finding.at.start < coveredTo || misspelled.has(finding.at.start)) continue;
      const generic = asGenericType(text, doc, finding);
      coveredTo = generic?.at.end ?? coveredTo;
      report(generic ?? finding);
    }
  },
});
