import { decodeHTMLStrict } from "entities/decode";
import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import type { CommentSpan } from "../java/declarations.js";
import { markdownNodes } from "./markdown.js";
import { findMisspelledInheritDocs } from "./misspellings.js";
import type { BlockTag, BrokenNode, DocComment, DocNode, HtmlNode, InlineTag, Section } from "./tree.js";

const SPECIAL = /[{}<&@]/g;
const BRACE = /[{}]/g;
const TAG_NAME = /[\p{L}_$][\p{L}\p{N}_$.:-]*/uy;
const IDENTIFIER = String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*`;
const PARAMETER = new RegExp(String.raw`<\s*${IDENTIFIER}>|${IDENTIFIER}`, "uy");
const WIDE_SPACE = /[\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]+[ \t]*/y;
const INHERIT_DOC_REST = /\s*(?:([\w$.\x80-\uffff]+)(?:<[^{}]{1,200}>)?\s*)?\}/y;
const ENTITY = /&(?:#\d+|#[xX][\da-fA-F]+|[A-Za-z]\w*);/y;
const START_TAG =
  /<([A-Za-z]\w*)((?:(?:\s+|(?<=["']))[A-Za-z][\w-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'`=<>]+|(?=>)))?)*)\s*(\/?)>/y;
const END_TAG = /<\/([A-Za-z]\w*)\s*>/y;
const DOCTYPE = /<!doctype\b[^<>]*>/iy;
const ATTRIBUTE = /([\w-]+)(?:\s*(=)\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

const isSpace = (code: number) => code === 32 || code === 10 || code === 13 || code === 9 || code === 12;
const blank = (margin: string) => margin.replace(/[*/]/g, " ");

/** The comment with its delimiters and margins turned into spaces, so that offsets stay true. */
function bodyOf(raw: string, style: CommentSpan["style"]): string {
  if (style === "markdown") return raw.replace(/^[ \t\f]*\/\/\//gm, blank);
  let end = raw.length - 2;
  while (end > 3 && raw[end - 1] === "*") end--;
  const body = ` **${raw.slice(3, end)}`;
  // The usual margin is one asterisk, which needs no callback.
  if (!body.includes("**", 2)) return `   ${body.slice(3).replace(/([\r\n][ \t\f]*)\*/g, "$1 ")}`;
  return body.replace(/(?:^|[\r\n])[ \t\f]*\*+/g, blank);
}

/**
 * Parses the doc comment at `span`. Ranges in the result index `source`.
 *
 * @param nestsTags false reads a tag inside another as text, as old releases do
 */
export function parseDocComment(source: string, span: CommentSpan, nestsTags = true): DocComment {
  const raw = source.slice(span.start, span.end);
  const body = span.isHtmlFile ? raw : bodyOf(raw, span.style);
  const isMarkdown = span.style === "markdown";
  const parser = new DocParser(body, span.start, nestsTags, isMarkdown ? markdownNodes(raw, span.start) : undefined);
  const description = parser.readSection();
  const tags = parser.readBlockTags();
  const { start, end, style } = span;
  const doc: DocComment = { start, end, style, description, tags, misspelledInheritDocs: [] };
  // Not a spread: that would give the comment another hidden class in V8, and slow down all code that reads it.
  if (/inher/i.test(body)) doc.misspelledInheritDocs = findMisspelledInheritDocs(doc, body);
  return doc;
}

class DocParser {
  private at = 0;
  private depth = 0;
  private nextMarkdown = 0;
  /** Closing delimiters that a search has already failed to find, so that it is not repeated. */
  private absentEnds = "";
  private special = -1;

  /** @param markdown what the Markdown parser found, in order; absent for a classic comment */
  constructor(
    private readonly body: string,
    private readonly base: number,
    private readonly nestsTags: boolean,
    private readonly markdown?: DocNode[],
  ) {}

  readSection(): Section {
    const before = this.at;
    this.skipSpace();
    // An indented code block starts with its white space.
    const opening = before === 0 ? this.markdown?.[0] : undefined;
    if (opening) this.at = Math.min(this.at, opening.start - this.base);
    const start = this.at;
    const nodes = this.readNodes(false);
    trimEnd(nodes);
    const end = nodes.at(-1)?.end ?? this.base + before;
    return { nodes, start: Math.min(this.base + start, end), end };
  }

  readBlockTags(): BlockTag[] {
    const tags: BlockTag[] = [];
    while (this.at < this.body.length) {
      const start = this.base + this.at++;
      const name = this.take(TAG_NAME)?.[0] ?? "";
      const afterName = this.at;
      this.skipSpace();
      this.take(WIDE_SPACE);
      const argumentStart = this.base + this.at;
      const argument = this.readBlockArgument(name);
      const argumentRange = { start: argumentStart, end: this.base + this.at };
      if (argument === "") this.at = afterName;
      const { nodes, end } = this.readSection();
      tags.push({ name, argument, argumentRange, nodes, start, end });
    }
    return tags;
  }

  private readBlockArgument(name: string): string {
    if (name === "param") return this.take(PARAMETER)?.[0].replace(/\s/g, "") ?? "";
    const takesReference = ["throws", "exception", "see", "uses", "provides"].includes(name);
    return takesReference && !/["<@{]/.test(this.body[this.at] ?? "") ? this.readReference() : "";
  }

  /** Reads up to the next block tag, or inside an inline tag up to its closing brace. */
  private readNodes(isInline: boolean): DocNode[] {
    const { body, base } = this;
    const nodes: DocNode[] = [];
    let textStart = this.at;
    let braces = 0;
    const endText = (end: number) => {
      if (end <= textStart) return;
      nodes.push({ kind: "text", value: body.slice(textStart, end), start: base + textStart, end: base + end });
    };
    for (;;) {
      const special = this.nextSpecial();
      const marked = this.takeMarkdownUpTo(special);
      const start = marked ? marked.start - base : special;
      this.at = marked ? marked.end - base : special;
      const character = marked ? "" : body[special];
      const node = marked ?? this.readSpecial(character);
      if (node) {
        endText(start);
        nodes.push(node);
        textStart = this.at;
        continue;
      }
      if (character === undefined) break;
      if (isInline ? character === "}" && braces-- === 0 : character === "@" && this.atLineStart()) break;
      if (character === "{") braces++;
      this.at++;
    }
    endText(this.at);
    return nodes;
  }

  private nextSpecial(): number {
    if (this.special < this.at) {
      SPECIAL.lastIndex = this.at;
      this.special = SPECIAL.test(this.body) ? SPECIAL.lastIndex - 1 : this.body.length;
    }
    return this.special;
  }

  /** Markdown syntax inside an inline tag that was already read is passed over. */
  private takeMarkdownUpTo(limit: number): DocNode | undefined {
    for (let node; (node = this.markdown?.[this.nextMarkdown]) && node.start <= this.base + limit;) {
      this.nextMarkdown++;
      if (node.start >= this.base + this.at) return node;
    }
    return undefined;
  }

  private readSpecial(character: string | undefined): DocNode | undefined {
    if (character === "{") return this.atInlineTag() ? this.readInlineTag() : undefined;
    if (character === "<") return this.readHtml();
    if (character === "&") return this.readEntity();
    return character === "@" ? this.readEscape() : undefined;
  }

  /** `{@@` escapes a tag. */
  private atInlineTag(): boolean {
    return (this.nestsTags || this.depth === 0) && this.body[this.at + 1] === "@" && this.body[this.at + 2] !== "@";
  }

  private atLineStart(): boolean {
    for (let index = this.at - 1; index >= 0; index--) {
      const code = this.body.charCodeAt(index);
      if (code === 10 || code === 13) return true;
      if (!isSpace(code)) return false;
    }
    return true;
  }

  private readEscape(): DocNode | undefined {
    const value = this.body[this.at + 1];
    const before = this.body[this.at - 1];
    const escapes =
      value === "/"
        ? before === "*"
        : (value === "@" && before === "{") || ((value === "@" || value === "*") && this.atLineStart());
    if (!escapes || value === undefined) return undefined;
    this.at += 2;
    return { kind: "entity", value, start: this.base + this.at - 2, end: this.base + this.at };
  }

  private readEntity(): DocNode | undefined {
    const start = this.at;
    const written = this.take(ENTITY)?.[0];
    if (written === undefined) return this.markdown ? undefined : this.broken("ampersand", this.at++);
    const value = decodeHTMLStrict(written);
    if (value === written || !isCharacterNumber(written)) return this.broken("entity", start);
    return { kind: "entity", value, start: this.base + start, end: this.base + this.at };
  }

  private readHtml(): DocNode | undefined {
    const start = this.base + this.at;
    if (this.body[this.at + 1] === "!" && (this.skipSpan("<!--", "-->") || this.take(DOCTYPE)))
      return { kind: "markup", value: "", start, end: this.base + this.at };
    if (this.skipSpan("<![CDATA[", "]]>")) {
      const value = this.body.slice(start - this.base, this.at);
      return { kind: "entity", value, start, end: this.base + this.at };
    }
    const closing = this.body[this.at + 1] === "/";
    const match = this.take(closing ? END_TAG : START_TAG);
    if (!match) return this.markdown ? undefined : this.broken("less-than", this.at++);
    const [, name = "", written, slash] = match;
    const attributes = written ? attributesIn(written) : [];
    const end = this.base + this.at;
    return { kind: "html", name: name.toLowerCase(), closing, selfClosing: slash === "/", attributes, start, end };
  }

  private skipSpan(opener: string, closer: string): boolean {
    if (!this.body.startsWith(opener, this.at) || this.absentEnds.includes(closer)) return false;
    const close = this.body.indexOf(closer, this.at + opener.length);
    if (close < 0) this.absentEnds += closer;
    else this.at = close + closer.length;
    return close >= 0;
  }

  private readInlineTag(): DocNode {
    const start = this.at;
    this.at += 2;
    const name = this.take(TAG_NAME)?.[0];
    if (name === undefined) return this.broken("nameless-tag", start);
    const tag: InlineTag = { kind: "tag", name, argument: "", children: [], start: this.base + start, end: 0 };
    if (!this.readInlineContent(tag)) return { ...this.broken("unclosed-tag", start), name };
    tag.end = this.base + this.at;
    return tag;
  }

  /** Reads through the closing brace, or returns false if there is none. */
  private readInlineContent(tag: InlineTag): boolean {
    if (tag.name === "inheritDoc") {
      const rest = this.take(INHERIT_DOC_REST);
      tag.argument = rest?.[1] ?? "";
      return rest !== undefined;
    }
    const isLink = tag.name === "link" || tag.name === "linkplain";
    if (!isLink && tag.name !== "return" && tag.name !== "summary") return this.readVerbatim(tag);
    this.skipSpace();
    if (isLink) {
      tag.argument = this.readReference();
      this.skipSpace();
    }
    if (++this.depth > LIMITS.nesting) {
      throw new InputError(`inline tags nest more than ${LIMITS.nesting} deep`, tag.start);
    }
    tag.children = this.readNodes(true);
    this.depth--;
    if (this.at >= this.body.length) return false;
    this.at++;
    return true;
  }

  private readVerbatim(tag: InlineTag): boolean {
    const start = this.body[this.at] === " " ? this.at + 1 : this.at;
    BRACE.lastIndex = start;
    for (let open = 1; BRACE.test(this.body);) {
      open += this.body[BRACE.lastIndex - 1] === "{" ? 1 : -1;
      if (open > 0) continue;
      this.at = BRACE.lastIndex;
      tag.argument = this.body.slice(start, this.at - 1);
      return true;
    }
    this.at = this.body.length;
    return false;
  }

  /** White space ends a reference, except inside its brackets. */
  private readReference(): string {
    const start = this.at;
    let wrapped = false;
    for (let open = 0; this.at < this.body.length; this.at++) {
      const character = this.body[this.at];
      if (character === "(" || character === "<") open++;
      else if (character === ")" || character === ">") open--;
      else if (character === "}" || (character === "@" && this.atLineStart())) break;
      else if (isSpace(this.body.charCodeAt(this.at))) {
        if (open <= 0) break;
        wrapped = true;
      }
    }
    const reference = this.body.slice(start, this.at);
    return wrapped ? reference.replace(/\s+/g, " ") : reference;
  }

  private broken(problem: BrokenNode["problem"], start: number): BrokenNode {
    const value = this.body.slice(start, this.at).trimEnd();
    return { kind: "broken", problem, value, start: this.base + start, end: this.base + start + value.length };
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.body);
    if (match) this.at = pattern.lastIndex;
    return match ?? undefined;
  }

  private skipSpace(): void {
    while (this.at < this.body.length && isSpace(this.body.charCodeAt(this.at))) this.at++;
  }
}

/** Javadoc refuses the numbers of controls and of no character. */
function isCharacterNumber(entity: string): boolean {
  if (entity[1] !== "#") return true;
  const code = Number(`0${entity.slice(2, -1)}`);
  return code <= 0x10ffff && !/[\p{Cc}\p{Cs}\p{Cn}]/u.test(String.fromCodePoint(code));
}

function attributesIn(written: string): HtmlNode["attributes"] {
  return Array.from(written.matchAll(ATTRIBUTE), ([, name = "", equals, a, b, c]) => ({
    name: name.toLowerCase(),
    value: a ?? b ?? c ?? "",
    ...(equals ? {} : { isBare: true }),
  }));
}

function trimEnd(nodes: DocNode[]): void {
  for (let last = nodes.at(-1); last?.kind === "text" || last?.kind === "break"; last = nodes.at(-1)) {
    if (last.kind === "text") {
      last.value = last.value.trimEnd();
      last.end = last.start + last.value.length;
      if (last.value !== "") return;
    }
    nodes.pop();
  }
}
