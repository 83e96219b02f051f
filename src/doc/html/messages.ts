import type { Release } from "../releases.js";
import type { DocNode } from "../tree.js";
import type { HtmlFault } from "./structure.js";

const ONLY_DOCLINT = "Browsers accept";
/** Javadoc 8 fails on a table that has neither `summary` nor a caption. */
const REPLACEMENTS = new Map([
  ["name", "use `id`"],
  ["summary", "use a `<caption>`"],
]);

function nameOf(node: DocNode): string {
  if (node.kind === "html") return `\`<${node.closing ? "/" : ""}${node.name}>\``;
  return node.kind === "tag" ? `\`{@${node.name}}\`` : "Text";
}

/** Says what is wrong and what to do, and whether it is only doclint that objects. */
export function describeHtmlFault(fault: HtmlFault, release: Release): string {
  const tag = nameOf(fault.node);
  const name = "name" in fault.node ? (fault.node.name ?? "") : "";
  const attribute = "attribute" in fault ? `\`${fault.attribute}\`` : "";
  switch (fault.problem) {
    case "not-allowed-inside":
      return /^(?:big|img|small|su[bp])$/.test(name) && fault.parent.name === "pre"
        ? `${ONLY_DOCLINT} ${tag} directly inside \`<pre>\`, but doclint rejects it; put it in a \`<span>\`.`
        : `${tag} is not allowed directly inside ${nameOf(fault.parent)}; move it, or close that element first.`;
    case "nested":
      if (fault.parent.name === "link" && name === "code")
        return `${tag} stands inside \`{@link}\`, which is code already, and doclint warns of it; write plain text, or use \`{@linkplain}\`.`;
      return fault.parent.name === name
        ? `${tag} stands inside ${fault.node.kind === fault.parent.kind ? "another " : ""}${nameOf(fault.parent)}; close the first one.`
        : `${tag} makes a link inside another link; move it out of ${nameOf(fault.parent)}.`;
    case "unknown":
      return `${tag} is no HTML element, so browsers hide it; put it in \`{@code}\`, or write \`&lt;\`.`;
    case "cdata":
      return `Javadoc ${release.version} takes \`<![CDATA[\` for malformed HTML; use \`{@literal}\`.`;
    case "too-new":
      return `${tag} is not part of HTML 4, and doclint ${release.version} rejects it; use another element.`;
    case "obsolete":
      return `${tag} is not part of HTML5, and doclint rejects it; use ${name === "tt" ? "`{@code}`" : "a style"}.`;
    case "rejected":
      return `${ONLY_DOCLINT} ${tag}, but doclint rejects it in a comment; use another element, or \`{@code}\` if it is text.`;
    case "unclosed":
      return `${tag} is never closed, and runs on into the page; add \`</${name}>\`.`;
    case "end-wanted":
      return `${ONLY_DOCLINT} ${tag} without an end tag, but doclint does not; add \`</${name}>\`.`;
    case "stray":
      return `${tag} closes nothing here; delete it.`;
    case "self-closing":
      return `\`<${name}/>\` cannot close itself, and doclint rejects it; write \`<${name}>\`.`;
    case "empty":
      return `${tag} is empty, and doclint warns of it; ${fault.node.attributes.length > 0 || name === "caption" ? "give it content" : "delete it"}.`;
    case "no-alt":
      return `${tag} has no text for screen readers, and doclint rejects it; add \`alt\`.`;
    case "no-caption":
      return `${tag} has no title for screen readers, and doclint rejects it; add a \`<caption>\`.`;
    case "no-heading":
      return `${ONLY_DOCLINT} ${tag} without a heading, but doclint does not; add one, or use \`<div>\`.`;
    case "needs-parent":
      return `${tag} stands outside \`<${fault.parents[0] ?? ""}>\`; add that element.`;
    case "attribute":
      return `${tag} has no attribute ${attribute} in ${release.html5 ? "HTML5" : "HTML 4"}, and doclint rejects it; ${REPLACEMENTS.get(fault.attribute) ?? "delete it"}.`;
    case "deprecated-attribute":
      return `The attribute ${attribute} of ${tag} is obsolete, and doclint warns of it; use a style.`;
    case "browser-attribute":
      return `${ONLY_DOCLINT} the attribute ${attribute}, but doclint rejects it on ${tag}; delete it.`;
    case "value":
      return `Doclint rejects this ${attribute} of ${tag}; give it ${fault.wanted}.`;
    case "address":
      return `The address in ${tag} has white space or another character that is not allowed; percent-encode it.`;
    case "repeated-attribute":
      return `${tag} has ${attribute} twice; delete one.`;
  }
}
