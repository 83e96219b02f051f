import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Release } from "../releases.js";
import { type DocNode, type HtmlNode, type InlineTag, isBlank } from "../tree.js";
import { acceptsElement, isNewerThan, isObsolete } from "./accepted.js";
import { type AttributeFault, attributeFaults, attributeOf } from "./attributes.js";
import * as doclint from "./doclint.js";
import { isKnownElement, OPTIONAL_END, VOID_ELEMENTS } from "./elements.js";

type ElementProblem =
  | "unknown"
  | "obsolete"
  | "too-new"
  | "rejected"
  | "unclosed"
  | "end-wanted"
  | "stray"
  | "self-closing"
  | "empty"
  | "no-alt"
  | "no-caption"
  | "no-heading";

export type HtmlFault =
  | AttributeFault
  | { problem: ElementProblem; node: HtmlNode }
  | { problem: "cdata"; node: DocNode }
  | { problem: "needs-parent"; node: HtmlNode; parents: string[] }
  | { problem: "nested" | "not-allowed-inside"; node: DocNode; parent: HtmlNode | InlineTag };

interface Open {
  node: HtmlNode | InlineTag;
  /** The element's name. Doclint treats a `{@link}` as an `<a>`. */
  name: string;
  hasContent: boolean;
  /** A table's caption, or a section's heading. */
  hasTitle?: boolean;
  /** One fault in its content is enough. */
  isBlamed?: boolean;
  /** It stands directly inside an element of its own name. */
  isNested?: boolean;
}

const isLink = (tag: DocNode) => tag.kind === "tag" && (tag.name === "link" || tag.name === "linkplain");
const isCdata = (node: DocNode) => node.kind === "entity" && node.value.startsWith("<![CDATA[");
const endsByItself = ({ name }: Open) => OPTIONAL_END.has(name) && !doclint.WANTS_END.has(name);

/** Matches the elements of one description or tag. A mistake is one fault, whatever follows from it. */
export function htmlFaults(nodes: DocNode[], release: Release): HtmlFault[] {
  if (!nodes.some((node) => node.kind === "html" || isCdata(node) || (node.kind === "tag" && node.children.length > 0)))
    return [];
  const matcher = new ElementMatcher(release);
  matcher.read(nodes);
  matcher.closeDownTo(0);
  return matcher.faults;
}

class ElementMatcher {
  readonly faults: HtmlFault[] = [];
  private readonly open: Open[] = [];
  /** Elements already reported, whose end tags are no further fault. */
  private readonly excused = new Set<string>();

  constructor(private readonly release: Release) {}

  read(nodes: DocNode[]): void {
    for (const node of nodes) {
      if (this.inForeignContent(node) || isBlank(node)) continue;
      if (!this.release.cdata && isCdata(node)) this.faults.push({ problem: "cdata", node });
      if (node.kind === "tag") this.readTag(node);
      else if (node.kind !== "html") this.readText(node);
      else if (node.closing) this.end(node);
      else this.start(node);
    }
  }

  private inForeignContent(node: DocNode): boolean {
    const parent = this.open.at(-1)?.name;
    return (parent === "svg" || parent === "math") && !(node.kind === "html" && node.closing && node.name === parent);
  }

  private fill(): void {
    const parent = this.open.at(-1);
    if (parent) parent.hasContent = true;
  }

  private readText(node: DocNode): void {
    const parent = this.open.at(-1);
    if (parent && !doclint.holdsText(parent.name)) this.blame(parent, node);
    this.fill();
  }

  private readTag(tag: InlineTag): void {
    if (tag.name === "code" || tag.name === "literal") this.readText(tag);
    else if (tag.name !== "return") this.fill();
    if (tag.name === "code") this.refuseNesting(tag, (it) => it.name === "code");
    if (tag.name === "index" || tag.name === "systemProperty") this.refuseNesting(tag, (it) => it.name === "a");
    if (!isLink(tag)) return this.read(tag.children);
    this.refuseNesting(tag, (it) => isLink(it.node));
    const depth = this.open.push({ node: tag, name: tag.name === "link" ? "code" : "span", hasContent: true }) - 1;
    this.read(tag.children);
    this.closeDownTo(depth);
  }

  private refuseNesting(node: DocNode, isAlike: (it: Open) => boolean): Open | undefined {
    const outer = this.open.findLast(isAlike);
    if (!outer) return undefined;
    if (!outer.isBlamed) this.faults.push({ problem: "nested", node, parent: outer.node });
    outer.isBlamed = true;
    return outer;
  }

  private blame(parent: Open, node: DocNode): void {
    if (!parent.isBlamed) this.faults.push({ problem: "not-allowed-inside", node, parent: parent.node });
    parent.isBlamed = true;
  }

  private start(node: HtmlNode): void {
    const { name } = node;
    if (!isKnownElement(name)) {
      this.faults.push({ problem: "unknown", node });
      this.excused.add(name);
      this.fill();
      return;
    }
    const { release } = this;
    const isAccepted = acceptsElement(name, release);
    if (isAccepted) this.place(node);
    else if (isObsolete(name, release)) this.faults.push({ problem: "obsolete", node });
    else this.faults.push({ problem: isNewerThan(name, release) ? "too-new" : "rejected", node });
    this.fill();
    const outer = doclint.NEVER_NESTED.has(name) ? this.refuseNesting(node, (it) => it.name === name) : undefined;
    const parent = this.open.at(-1);
    if (parent && (parent.name === "table" ? name === "caption" : /^h[1-6]$/.test(name))) parent.hasTitle = true;
    if (isAccepted) this.faults.push(...attributeFaults(node, release));
    if (name === "img" && attributeOf(node, "alt") === undefined) this.faults.push({ problem: "no-alt", node });
    const isVoid = VOID_ELEMENTS.has(name) && !(name === "wbr" && release.earlyHtml5);
    if (isVoid && (!node.selfClosing || release.selfClosingVoidElements)) return;
    if (node.selfClosing) this.faults.push({ problem: "self-closing", node });
    else this.open.push({ node, name, hasContent: false, isNested: outer !== undefined && outer === parent });
    if (this.open.length > LIMITS.nesting) {
      throw new InputError(`HTML elements nest more than ${LIMITS.nesting} deep`, node.start);
    }
  }

  /** Closes what the new element ends, and checks that it may stand where it then is. */
  private place(node: HtmlNode): void {
    const { open } = this;
    const { name } = node;
    const parents = doclint.parentsOf(name);
    if (parents) {
      const index = open.findLastIndex((it) => parents.includes(it.name));
      if (index >= 0) this.closeDownTo(index + 1);
      else if (!this.excused.has(name)) this.faults.push({ problem: "needs-parent", node, parents });
      if (index < 0) this.excused.add(name);
      return;
    }
    const index = open.findLastIndex((it) => doclint.acceptsChild(it.name, name) || !endsByItself(it));
    const holder = open[index];
    if (!holder || doclint.acceptsChild(holder.name, name)) this.closeDownTo(index + 1);
    else if (name !== "script" || this.release.moreOfHtml5)
      this.blame(open.findLast((it) => it.name !== "p") ?? holder, node);
  }

  private end(node: HtmlNode): void {
    const index = this.open.findLastIndex((it) => it.name === node.name && it.node.kind === "html");
    const element = this.open[index];
    if (element?.node.kind !== "html") {
      if (!this.excused.delete(node.name))
        this.faults.push({ problem: isKnownElement(node.name) ? "stray" : "unknown", node });
      return;
    }
    this.closeDownTo(index + 1);
    this.open.pop();
    const { node: start, name, hasTitle } = element;
    if (this.reportIfEmpty(element) || hasTitle) return;
    const isForLayout = this.release.layoutTables && attributeOf(start, "role") === "presentation";
    const isExempt = isForLayout || attributeOf(start, "summary") !== undefined;
    if (name === "table" && !isExempt) this.faults.push({ problem: "no-caption", node: start });
    if ((name === "section" || name === "article") && this.release.html5)
      this.faults.push({ problem: "no-heading", node: start });
  }

  closeDownTo(depth: number): void {
    for (const element of this.open.splice(depth).reverse()) {
      const { node, name } = element;
      if (node.kind !== "html") continue;
      if (doclint.WANTS_END.has(name) || name === "wbr") this.faults.push({ problem: "end-wanted", node });
      else if (OPTIONAL_END.has(name)) this.reportIfEmpty(element);
      else this.reportUnclosed(element, node);
      if (!endsByItself(element)) this.excused.add(name);
    }
  }

  /** What seemed misplaced inside an element is only a sign of its missing end tag. */
  private reportUnclosed({ isBlamed, isNested }: Open, node: HtmlNode): void {
    const symptom = isBlamed ? this.faults.findLastIndex((it) => "parent" in it && it.parent === node) : -1;
    if (symptom >= 0) this.faults.splice(symptom, 1);
    // In `<b>text<b>`, the second was meant to be the end tag.
    if (!isNested) this.faults.push({ problem: "unclosed", node });
  }

  private reportIfEmpty({ node, name, hasContent }: Open): boolean {
    const isEmpty = !hasContent && node.kind === "html" && doclint.NEEDS_CONTENT.has(name);
    if (isEmpty) this.faults.push({ problem: "empty", node });
    return isEmpty;
  }
}
