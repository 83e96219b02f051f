// The text of a method's comment that can be inherited, in a form that brings no error to someone else's javadoc run.
import { attributeOf } from "../doc/html/attributes.js";
import { htmlFaults } from "../doc/html/structure.js";
import { plainText, spacedText } from "../doc/plain-text.js";
import { snippetBody } from "../doc/tags/snippet.js";
import { type BlockTag, containsTag, type DocNode, type HtmlNode, type InlineTag, isThrowsTag } from "../doc/tree.js";
import { linkLabel, valueText } from "../model/docs/links/link-text.js";
import { isThrowsKey, ownParts, type Part, type PartKey } from "../model/docs/parts.js";
import type { Method } from "../model/types/declarations.js";
import { isAvailable, portableReference } from "./availability.js";

export interface CommentContext {
  /** Whether a method above this one has text for a part, so that `{@inheritDoc}` may stay. */
  inherits: (method: Method, key: PartKey) => boolean;
  /** The block tags that the project's javadoc knows, besides those of the signature. */
  tagNames: readonly string[];
  /** Whether doclint reads the stub, as it does in a package that the project has too. */
  isLinted: boolean;
}

const escaped = (text: string) => text.replace(/[<>&@{}*\\]/g, (it) => `&#${it.charCodeAt(0)};`);

/** A relative address leads nowhere from another project's page. */
const isAbsolute = (address = "") => /^(?:https?|mailto):/i.test(address);

function mayStay(node: HtmlNode): boolean {
  if (node.name === "script" || node.attributes.some((it) => /^on/i.test(it.name))) return false;
  return node.name === "a"
    ? isAbsolute(attributeOf(node, "href"))
    : node.name !== "img" || isAbsolute(attributeOf(node, "src"));
}

class PartWriter {
  private readonly keepsHtml: boolean;
  private readonly droppedElements: string[] = [];

  constructor(
    private readonly method: Method,
    private readonly part: Part,
    private readonly context: CommentContext,
  ) {
    const faults = () => htmlFaults(part.nodes, method.unit.project.settings.release);
    this.keepsHtml = !context.isLinted || faults().length === 0;
  }

  /** The source between the nodes is kept, since it has the margins of the comment. */
  text(nodes: readonly DocNode[]): string {
    const { text } = this.method.unit;
    return nodes
      .map(
        (node, index) =>
          text.slice(nodes[index - 1]?.end ?? node.start, node.start) +
          (this.replacement(node) ?? text.slice(node.start, node.end)),
      )
      .join("");
  }

  private replacement(node: DocNode): string | undefined {
    if (node.kind === "broken") return escaped(node.value);
    // Javadoc 8's doclint takes a bare `>` for an error.
    if (node.kind === "text" && this.context.isLinted && this.method.doc?.style === "classic")
      return this.method.unit.text.slice(node.start, node.end).replaceAll(">", "&gt;");
    if (node.kind === "html") return this.element(node);
    return node.kind === "tag" ? this.tag(node) : undefined;
  }

  private element(node: HtmlNode): string | undefined {
    if (!this.keepsHtml) return spacedText([node]);
    if (node.closing) return this.droppedElements.at(-1) === node.name ? (this.droppedElements.pop(), "") : undefined;
    if (mayStay(node)) return undefined;
    if (node.name !== "img" && !node.selfClosing) this.droppedElements.push(node.name);
    return escaped(attributeOf(node, "alt") ?? "");
  }

  private tag(tag: InlineTag): string | undefined {
    const { method, part } = this;
    switch (tag.name) {
      case "code":
      case "literal":
        return undefined;
      case "inheritDoc":
        return this.context.inherits(method, part.key) ? this.inheritDoc(tag.argument) : "";
      case "link":
      case "linkplain":
        return this.link(tag);
      case "return":
        return `Returns ${this.text(tag.children)}.`;
      case "summary":
        return this.text(tag.children);
      case "value":
        return escaped(valueText(tag.argument, method));
      case "snippet":
        return this.snippet(snippetBody(tag.argument));
      default:
        return escaped(plainText([tag]));
    }
  }

  private inheritDoc(typeName: string): string {
    const { method } = this;
    const mayName = typeName !== "" && method.unit.project.settings.release.inheritsFromNamedType;
    return mayName && isAvailable(typeName, method) ? `{@inheritDoc ${typeName}}` : "{@inheritDoc}";
  }

  private link({ name, argument, children }: InlineTag): string {
    const label = this.text(children);
    // Javadoc 17 may crash on a link in a `@throws` that is inherited.
    const reference = isThrowsKey(this.part.key) ? undefined : portableReference(argument, this.method);
    if (reference !== undefined) return `{@${name} ${reference}${label && ` ${label}`}}`;
    const shown = label || escaped(linkLabel(argument, this.method, undefined));
    return name === "link" && !/<code|{@code/.test(shown) ? `<code>${shown}</code>` : shown;
  }

  private snippet(code: string): string {
    const lines = code
      .trimEnd()
      .split(/\r\n?|\n/)
      .slice(1);
    const indent = Math.min(...lines.filter((it) => it.trim() !== "").map((it) => it.search(/\S/)));
    const margin = this.method.doc?.style === "markdown" ? "///" : "*";
    return lines.length === 0
      ? ""
      : `<pre>${lines.map((it) => `\n     ${margin} ${escaped(it.slice(indent))}`).join("")}</pre>`;
  }
}

function headOf({ key, section }: Part, method: Method, context: CommentContext): string | undefined {
  if (key === "description") return "";
  if (key === "return") return "@return ";
  const tag = section as BlockTag;
  if (isThrowsTag(tag))
    return isAvailable(tag.argument, method) && !key.includes("?") ? `@throws ${tag.argument} ` : undefined;
  if (tag.name === "param") return `@param ${tag.argument} `;
  return context.tagNames.includes(tag.name) ? `@${tag.name} ` : undefined;
}

/** Javadoc inherits a part that is left out, and `{@inheritDoc}` in `{@return}` would mean another part outside it. */
const onlyReturnsInherited = ({ key, nodes }: Part) =>
  key === "description" &&
  nodes.some((it) => it.kind === "tag" && it.name === "return" && containsTag(it.children, "inheritDoc"));

export function commentOf(method: Method, context: CommentContext): string {
  const parts = [...ownParts(method).values()].flat().filter((it) => !onlyReturnsInherited(it));
  const sections = parts.flatMap((part) => {
    const [head, text] = [headOf(part, method, context), new PartWriter(method, part, context).text(part.nodes)];
    return head === undefined || /^[\s*]*$/.test(text) ? [] : head + text;
  });
  // This tells a method that has no text from one whose text was not copied. Doclint would warn of it.
  if (sections.length === 0) return context.isLinted ? "" : "    /** */\n";
  if (method.doc?.style === "markdown") return sections.map((it) => `    /// ${it}\n`).join("");
  return `    /**\n${sections.map((it) => `     * ${it}\n`).join("")}     */\n`;
}
