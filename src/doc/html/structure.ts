import { addIfNew } from "../../base/collections.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type DocNode, type HtmlNode, isBlank } from "../tree.js";
import * as html from "./elements.js";

export type HtmlFault =
  | { problem: "unknown" | "obsolete" | "unclosed" | "stray" | "self-closing" | "empty" | "nested"; node: HtmlNode }
  | { problem: "attribute" | "repeated-attribute" | "address" | "repeated-id"; node: HtmlNode; attribute: string }
  | { problem: "needs-parent"; node: HtmlNode; parents: string[] }
  | { problem: "not-allowed-inside"; node: DocNode; parent: HtmlNode };

interface Open {
  node: HtmlNode;
  hasContent: boolean;
  /** One fault in its content is enough. */
  isBlamed?: boolean;
  /** It stands directly inside an element of its own name. */
  isNested?: boolean;
}

/** Matches the elements of one description or tag, as a browser would. */
export function htmlFaults(nodes: DocNode[]): HtmlFault[] {
  if (!nodes.some((node) => node.kind === "html" || (node.kind === "tag" && node.children.length > 0))) return [];
  const matcher = new ElementMatcher();
  matcher.read(nodes);
  matcher.closeDownTo(0, false);
  return matcher.faults;
}

class ElementMatcher {
  readonly faults: HtmlFault[] = [];
  private readonly open: Open[] = [];
  private readonly ids = new Set<string>();
  /** Elements already reported, whose end tags are no further fault. */
  private readonly excused = new Set<string>();

  read(nodes: DocNode[]): void {
    for (const node of nodes) {
      if (this.inForeignContent(node)) continue;
      if (node.kind === "html") {
        if (node.closing) this.end(node);
        else this.start(node);
      } else if (!isBlank(node)) {
        if (node.kind !== "tag" || node.name !== "inheritDoc") this.refuseInContainer(node);
        this.fill();
        if (node.kind === "tag") this.read(node.children);
      }
    }
  }

  private inForeignContent(node: DocNode): boolean {
    const parent = this.open.at(-1)?.node.name;
    return (parent === "svg" || parent === "math") && !(node.kind === "html" && node.closing && node.name === parent);
  }

  private fill(): void {
    const parent = this.open.at(-1);
    if (parent) parent.hasContent = true;
  }

  private refuseInContainer(node: DocNode): void {
    const parent = this.open.at(-1);
    if (parent && html.CONTAINERS.has(parent.node.name)) this.blame(parent, node);
  }

  private blame(parent: Open, node: DocNode): void {
    if (!parent.isBlamed) this.faults.push({ problem: "not-allowed-inside", node, parent: parent.node });
    parent.isBlamed = true;
  }

  private start(node: HtmlNode): void {
    const { name } = node;
    if (!html.isKnownElement(name)) {
      if (!name.includes("-")) this.faults.push({ problem: "unknown", node });
      this.excused.add(name);
      this.fill();
      return;
    }
    if (html.OBSOLETE_ELEMENTS.has(name)) this.faults.push({ problem: "obsolete", node });
    else this.checkAttributes(node);
    this.place(node);
    this.fill();
    if (html.VOID_ELEMENTS.has(name)) return;
    if (node.selfClosing) this.faults.push({ problem: "self-closing", node });
    else
      this.open.push({
        node,
        hasContent: false,
        isNested: this.faults.at(-1)?.problem === "nested" && this.faults.at(-1)?.node === node,
      });
    if (this.open.length > LIMITS.nesting) {
      throw new InputError(`HTML elements nest more than ${LIMITS.nesting} deep`, node.start);
    }
  }

  private checkAttributes(node: HtmlNode): void {
    const seen = new Set<string>();
    for (const { name: attribute, value } of node.attributes) {
      if (attribute === "href" && !value.includes("{@") && /[\s"<>\\^`{|}]|#[^#]*#/.test(value))
        this.faults.push({ problem: "address", node, attribute });
      if (seen.has(attribute)) this.faults.push({ problem: "repeated-attribute", node, attribute });
      else if (!html.acceptsAttribute(node.name, attribute))
        this.faults.push({ problem: "attribute", node, attribute });
      seen.add(attribute);
      if (attribute === "id" && !addIfNew(this.ids, value))
        this.faults.push({ problem: "repeated-id", node, attribute });
    }
  }

  /** Closes what the new element ends, and checks that it may stand where it then is. */
  private place(node: HtmlNode): void {
    const { open } = this;
    const parents = html.PARENTS.get(node.name);
    if (parents) {
      const index = open.findLastIndex((it) => parents.includes(it.node.name));
      if (index >= 0) this.closeDownTo(index + 1);
      else if (!this.excused.has(node.name)) this.faults.push({ problem: "needs-parent", node, parents });
      if (index < 0) this.excused.add(node.name);
      return;
    }
    if (html.isBlockElement(node.name)) {
      if (open.at(-1)?.node.name === "p") this.closeDownTo(open.length - 1);
      const parent = open.at(-1);
      const name = parent?.node.name ?? "";
      if (parent && (html.isInlineElement(name) || html.PHRASE_BLOCKS.has(name))) this.blame(parent, node);
    } else if (html.NEVER_NESTED.has(node.name) && open.at(-1)?.node.name === node.name) {
      this.faults.push({ problem: "nested", node });
      (open.at(-1) as Open).isBlamed = true;
    }
    if (node.name !== "script" && !(node.name === "div" && open.at(-1)?.node.name === "dl"))
      this.refuseInContainer(node);
  }

  private end(node: HtmlNode): void {
    const index = this.open.findLastIndex((it) => it.node.name === node.name);
    if (index >= 0) {
      this.closeDownTo(index + 1);
      this.reportIfEmpty(this.open.pop() as Open);
    } else if (!this.excused.delete(node.name)) {
      this.faults.push({ problem: html.isKnownElement(node.name) ? "stray" : "unknown", node });
    }
  }

  closeDownTo(depth: number, excuse = true): void {
    for (const element of this.open.splice(depth).reverse()) {
      const { node } = element;
      if (html.OPTIONAL_END.has(node.name)) this.reportIfEmpty(element);
      else this.reportUnclosed(element);
      if (excuse && !html.OPTIONAL_END.has(node.name)) this.excused.add(node.name);
    }
  }

  /** What seemed misplaced inside an element is only a sign of its missing end tag. */
  private reportUnclosed({ node, isBlamed, isNested }: Open): void {
    const isSymptom = (fault: HtmlFault) =>
      fault.problem === "not-allowed-inside"
        ? fault.parent === node
        : fault.problem === "nested" && fault.node.name === node.name;
    const symptom = isBlamed ? this.faults.findLastIndex(isSymptom) : -1;
    if (symptom >= 0) this.faults.splice(symptom, 1);
    // In `<b>text<b>`, the second was meant to be the end tag.
    if (isNested) return;
    this.faults.push({ problem: "unclosed", node });
  }

  private reportIfEmpty({ node, hasContent }: Open): void {
    if (!hasContent && node.attributes.length === 0 && html.NEEDS_CONTENT.has(node.name)) {
      this.faults.push({ problem: "empty", node });
    }
  }
}
