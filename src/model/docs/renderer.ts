import { addIfNew } from "../../base/collections.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { firstSentence } from "../../doc/first-sentence.js";
import { collapseSpace, spacedText, type TagRenderer } from "../../doc/plain-text.js";
import { containsTag, type DocNode, type InlineTag, isTag } from "../../doc/tree.js";
import { type Declaration, enclosingType, type Type } from "../types/declarations.js";
import { Fingerprinter } from "./fingerprint.js";
import type { Inheritance } from "./inheritance.js";
import { linkLabel, valueText } from "./links/link-text.js";
import { keyOf, type Part, type PartKey } from "./parts.js";

export function withinTextLimit(text: string): string {
  if (text.length <= LIMITS.expandedText) return text;
  throw new InputError(`\`{@inheritDoc}\` expands to more than ${LIMITS.expandedText} characters`);
}

/** Turns parts into the text that readers see, with `{@inheritDoc}` expanded. */
export class Renderer {
  /** Compares text. Links count as the same when one leads to an override of the other's target. */
  readonly wording: Fingerprinter;
  /** Compares text, and also where links lead and how code blocks break. */
  readonly exact: Fingerprinter;
  private readonly texts = new WeakMap<Type | Declaration, Map<Part, string>>();

  /** @internal */
  constructor(private readonly inheritance: Inheritance) {
    this.wording = new Fingerprinter(this, false);
    this.exact = new Fingerprinter(this, true);
  }

  /** The one part that an `{@inheritDoc}` puts into running text. */
  source(owner: Declaration, key: PartKey, tag: InlineTag): Part | undefined {
    const parts = this.inheritance.expand(owner, key, tag);
    return !this.inheritance.release.inheritsAllThrows && key.startsWith("throws ") ? parts.at(-1) : parts[0];
  }

  /** @internal The same for a tag in a part that an override may have inherited. */
  sourceIn({ owner, section, expandedFrom }: Part, key: PartKey, tag: InlineTag): Part | undefined {
    if (!expandedFrom || !("name" in section)) return this.source(owner, key, tag);
    // A parameter is looked up by its name, which may mean another one in the override, or none.
    const keyInOverride = keyOf(section, expandedFrom);
    return keyInOverride && this.source(expandedFrom, keyInOverride, tag);
  }

  /** @param on the declaration whose page it appears on, which decides how links are labelled */
  text(part: Part, on: Declaration = part.owner): string {
    return collapseSpace(this.spaced(part, on));
  }

  private spaced(part: Part, on: Declaration): string {
    const { docs } = on.unit.memory;
    const onPage = docs.memo(this.texts, enclosingType(on) ?? on, () => new Map<Part, string>());
    return docs.memo(onPage, part, () => this.nodesText(part.nodes, part, on));
  }

  /** Newer releases print a notice in place of a bare `<` or `&`. */
  private withInvalidInput(nodes: DocNode[]): DocNode[] {
    if (!this.inheritance.release.showsInvalidInput) return nodes;
    return nodes.map((node) => {
      if (node.kind === "tag" && node.children.length > 0)
        return { ...node, children: this.withInvalidInput(node.children) };
      const isBare = node.kind === "broken" && (node.problem === "less-than" || node.problem === "ampersand");
      return isBare ? { ...node, value: `invalid input: '${node.value}'` } : node;
    });
  }

  private nodesText(nodes: DocNode[], part: Part, on: Declaration): string {
    const { owner, key } = part;
    let expanded = "";
    const tagRenderer =
      (tagKey: PartKey | undefined): TagRenderer =>
      (tag) => {
        if (tag.name === "return") return `Returns ${collapseSpace(spacedText(tag.children, tagRenderer("return")))}.`;
        if (tag.name === "value") return valueText(tag.argument, owner);
        if (tag.children.length > 0) {
          const label = spacedText(tag.children, tagRenderer(undefined));
          // A link whose label comes to nothing shows its reference.
          if (label !== "" || tag.name === "summary" || !containsTag(tag.children, "inheritDoc")) return label;
        }
        if (tag.name === "link" || tag.name === "linkplain") return linkLabel(tag.argument, owner, enclosingType(on));
        if (tag.name !== "inheritDoc") return undefined;
        const isLiteral = tag.argument !== "" && !this.inheritance.release.inheritsFromNamedType;
        if (isLiteral) return `{@inheritDoc ${tag.argument}}`;
        const source = tagKey && this.sourceIn(part, tagKey, tag);
        const text = source ? this.spaced(source, on) : "";
        expanded = withinTextLimit(expanded + text);
        return text;
      };
    return spacedText(this.withInvalidInput(nodes), tagRenderer(key));
  }

  /** The first sentence. An `{@inheritDoc}` in it gives the parent's first sentence, and ends it. */
  summary(description: Part, on: Declaration = description.owner): string {
    return this.sentence(description, on, this.inheritance.release.repeatsInSummary ? on : description.owner);
  }

  private sentence(description: Part, on: Declaration, expandFrom = description.owner): string {
    const nodes = firstSentence(description.nodes, this.inheritance.settings).nodes.map((node): DocNode =>
      node.kind === "markup" && node.needsDefinition ? { ...node, kind: "text" } : node,
    );
    for (const [index, node] of nodes.entries()) {
      const source = isTag(node, "inheritDoc") ? this.source(expandFrom, "description", node) : undefined;
      const inherited = source && this.spaced(source, on).trim() !== "" ? this.sentence(source, on) : "";
      if (inherited !== "") return collapseSpace(this.nodesText(nodes.slice(0, index), description, on) + inherited);
    }
    return collapseSpace(this.nodesText(nodes, description, on));
  }

  /** The parts whose own words make up a part, one for each declaration, in the order of their first word. */
  origins(part: Part): Part[] {
    const found = new Map<Declaration, Part>();
    const visited = new Set<Part>();
    const visit = (nodes: DocNode[], holder: Part, key: PartKey) => {
      for (const node of nodes) {
        const source = isTag(node, "inheritDoc") ? this.sourceIn(holder, key, node) : undefined;
        if (source && addIfNew(visited, source)) visit(source.nodes, source, key);
        else if (isTag(node, "return")) visit(node.children, holder, "return");
        else if (!source && (node.kind === "tag" ? node.name !== "inheritDoc" : spacedText([node]).trim() !== ""))
          found.set(holder.owner, found.get(holder.owner) ?? holder);
      }
    };
    visit(part.nodes, part, part.key);
    return [...found.values()];
  }
}
