import { isBlockElement } from "../../doc/html/elements.js";
import type { DocNode, HtmlNode, InlineTag } from "../../doc/tree.js";
import { type Declaration, enclosingType, isMethod } from "../types/declarations.js";
import { resolveType } from "../types/names.js";
import type { Part, PartKey } from "./parts.js";
import { resolveReference } from "./links/references.js";
import { valueReference } from "../../doc/tags/syntax.js";
import { type Renderer, withinTextLimit } from "./renderer.js";

// Markup is set off by control characters, which prose does not contain.
const [OPEN, CLOSE, BLOCK, LINE] = ["\u0001", "\u0002", "\u0003", "\u0004"];
const markup = (text: string) => OPEN + text + CLOSE;
const SPACE_AT_BLOCK = new RegExp(` ?${BLOCK} ?`, "g");
const keepLines = (text: string) => text.replace(/\r\n?|\n/g, ` ${LINE} `);

function normalize(text: string): string {
  const collapsed = text.replace(/[ \t\f\r\n]{2,}|[\t\f\r\n]/g, " ").trim();
  return collapsed.includes(BLOCK) ? collapsed.replace(SPACE_AT_BLOCK, BLOCK) : collapsed;
}

/** Reduces a part to a string that is equal for two parts when they say the same, however they are wrapped. */
export class Fingerprinter {
  private readonly known = new WeakMap<Part, string>();

  /** @internal */
  constructor(
    private readonly renderer: Renderer,
    private readonly isExact: boolean,
  ) {}

  of(part: Part): string {
    return part.owner.unit.memory.docs.memo(this.known, part, () => this.ofNodes(part.nodes, part));
  }

  /** Of some nodes from a part. */
  ofNodes(nodes: DocNode[], part: Part): string {
    return normalize(this.join(nodes, part, part.key));
  }

  private join(nodes: DocNode[], part: Part, key: PartKey): string {
    let text = "";
    let inPre = false;
    for (const node of nodes) {
      if (node.kind === "html" && node.name === "pre") inPre = !node.closing;
      const piece = this.piece(node, part, key);
      const keepsLines = this.isExact && (inPre || (node.kind === "tag" && node.name === "snippet"));
      text = withinTextLimit(text + (keepsLines ? keepLines(piece) : piece));
    }
    return text;
  }

  private piece(node: DocNode, part: Part, key: PartKey): string {
    switch (node.kind) {
      case "html":
        return this.element(node, part.owner);
      case "break":
        return BLOCK + markup("p") + BLOCK;
      case "markup":
        return node.value === "" ? "" : markup(node.value);
      case "tag":
        return this.tag(node, part, key);
      default:
        return node.value;
    }
  }

  private element({ name, closing, attributes }: HtmlNode, owner: Declaration): string {
    if (closing && name === "p") return BLOCK;
    const written = attributes.map(
      (it) => ` ${it.name}=${it.name === "href" || it.name === "src" ? baseOf(it.value, owner) : ""}${it.value}`,
    );
    const text = markup((closing ? "/" : "") + name + written.join(""));
    return isBlockElement(name) ? BLOCK + text + BLOCK : text;
  }

  private tag(tag: InlineTag, part: Part, key: PartKey): string {
    const { name, argument, children } = tag;
    const { owner } = part;
    switch (name) {
      case "inheritDoc": {
        const source = this.renderer.sourceIn(part, key, tag);
        return source ? this.of(source) : "";
      }
      case "literal":
        return argument;
      case "code":
        return markup("code") + argument.trim() + markup("/code");
      case "link":
      case "linkplain":
        return markup(`${name} ${this.target(argument, owner)} ${normalize(this.join(children, part, key))}`);
      case "value":
        return markup(
          `value ${this.target(valueReference(argument), owner)} ${argument.replace(valueReference(argument), "").trim()}`,
        );
      default:
        return markup(`${name} ${normalize(argument + this.join(children, part, name === "return" ? "return" : key))}`);
    }
  }

  /** What a reference means, which the same words need not in another file. */
  private target(written: string, owner: Declaration): string {
    const target = resolveReference(written, owner);
    const afterType = written.slice((written + "#").indexOf("#")).replace(/\s/g, "");
    if (target.kind === "type") return target.type.id + afterType + (/<.*/.exec(written)?.[0] ?? "");
    if (target.kind === "name") return target.name + afterType;
    if (target.kind === "member") {
      const { member, type } = target;
      const root = !this.isExact && member && isMethod(member) ? (member.overridden.at(-1) ?? member) : member;
      return `${root?.id ?? type.id} ${afterType}`;
    }
    const qualifier = written.slice(0, (written + "#").indexOf("#"));
    const resolved = qualifier === "" ? enclosingType(owner) : resolveType(qualifier, owner);
    if (resolved?.kind !== "unknown") return `${resolved?.kind === "variable" ? "" : (resolved?.id ?? "")}${afterType}`;
    return `${resolved.name.includes(".") ? "" : owner.unit.packageName}?${resolved.name}${afterType}`;
  }
}

/** What a relative address is relative to. */
function baseOf(address: string, owner: Declaration): string {
  if (/^(?:[a-z][\w+.-]*:|\/|\{@docRoot)/i.test(address)) return "";
  return address.startsWith("#") ? (enclosingType(owner)?.id ?? "") : `${owner.unit.packageName}/`;
}
