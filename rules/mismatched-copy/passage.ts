import { type Declaration, type DocComment, type DocNode, firstSentence, type Range } from "../../src/rule/api.js";
import type { Subject } from "./signal.js";

export type Kind = "summary" | "param" | "return" | "throws" | "see" | "deprecated";

/** A word or a punctuation mark. A piece of code or a link is one token. */
export interface Token extends Range {
  text: string;
  lower: string;
  isCode: boolean;
}

/** The opening of a passage is what says who its subject is. */
const MOST_TOKENS = 60;
const SENTENCE_END = /\.(?:\s|$)|<p>/;
const WRAPPING = /\s[\s*/]+|[\t\r\n]/g;
const LONGEST_KEY = 500;
const WORD_OR_MARK = /[\w$]+(?:[.#][A-Za-z_$][\w$]*)*|\S/g;

/** For cues: what may stand between two tokens of a key. */
export const MARKUP = String.raw`(?:[ \`[*_}]|\{@\w+ |<[^<>]*>)*`;

/** The passages of one type that have one key. */
export interface Group {
  /** The member of each. */
  holders: Subject[];
  /** That of the first. */
  argument: string;
  twin: boolean;
  otherName: boolean;
  otherArgument: boolean;
}

export const groupOf = (holders: Subject[], argument: string): Group => ({
  holders,
  argument,
  twin: false,
  otherName: false,
  otherArgument: false,
});
const ALONE = groupOf([], "");

/** The summary of a comment, or the text of one tag. */
export class Passage {
  /** As it stands in the file, for a quick test before it is split. */
  readonly written: string;
  /** Its kind and first sentence, however that is wrapped. */
  readonly key: string;
  /** Set when its type is read. */
  group = ALONE;
  /** The others of its group, if they count as twins. */
  twins?: Subject[];
  private knownTokens?: Token[];
  private knownLower?: string;

  constructor(
    readonly kind: Kind,
    /** The parameter or exception. */
    readonly argument: string,
    /** For a summary, the whole description. */
    readonly nodes: DocNode[],
    private readonly source: string,
  ) {
    this.written = source.slice(nodes[0]?.start, nodes[nodes.length - 1]?.end);
    const end = this.written.search(SENTENCE_END);
    this.key = `${kind.charAt(0)} ${this.written.slice(0, end < 0 ? LONGEST_KEY : end).replace(WRAPPING, " ")}`;
  }

  get label(): string {
    return this.kind === "summary" ? "Summary" : `\`@${`${this.kind} ${this.argument}`.trim()}\``;
  }

  /** The key in lower case. */
  get lower(): string {
    return (this.knownLower ??= this.key.toLowerCase());
  }

  /** Those of the first sentence. */
  get tokens(): Token[] {
    return (this.knownTokens ??= tokensOf(firstSentence(this.nodes).nodes, this.source));
  }

  /** The words of the first sentence in lower case, each after one space. */
  get opening(): string {
    return this.tokens.map((it) => it.lower).join(" ");
  }
}

export function tokensOf(nodes: DocNode[], source: string, most = MOST_TOKENS): Token[] {
  const tokens: Token[] = [];
  const add = (text: string, start: number, isCode: boolean) =>
    tokens.push({ text, lower: text.toLowerCase(), start, end: start + text.length, isCode });
  let inCode = false;
  for (const node of nodes) {
    if (tokens.length >= most) break;
    if (node.kind === "html" && (node.name === "code" || node.name === "tt")) inCode = !node.closing;
    if (node.kind === "text") {
      WORD_OR_MARK.lastIndex = 0;
      for (let match; tokens.length < most && (match = WORD_OR_MARK.exec(node.value));)
        add(match[0], node.start + match.index, inCode);
    } else if (node.kind === "tag" && node.children.length > 0) {
      tokens.push(...tokensOf(node.children, source, most));
    } else if (node.kind === "tag") {
      const text = node.argument.trim();
      add(text, node.start + Math.max(0, source.slice(node.start, node.end).lastIndexOf(text)), true);
    }
  }
  return tokens;
}

const isInherited = ({ key }: Passage) => key.includes("{@inheritDoc");

export function passagesOf({ description, tags }: DocComment, source: string): Passage[] {
  const passages = description.nodes.length > 0 ? [new Passage("summary", "", description.nodes, source)] : [];
  for (const { name, argument, argumentRange, nodes } of tags) {
    const kind = name === "exception" ? "throws" : name;
    if (nodes.length > 0 && (kind === "param" || kind === "return" || kind === "throws" || kind === "deprecated"))
      passages.push(new Passage(kind, argument, nodes, source));
    else if (kind === "see" && argument.includes("#"))
      passages.push(new Passage(kind, "", [{ kind: "tag", name, argument, children: [], ...argumentRange }], source));
  }
  return passages.some(isInherited) ? passages.filter((it) => !isInherited(it)) : passages;
}

/** Whether a declaration elsewhere opens a passage with the same sentence. */
export function hasPassage({ doc, unit }: Declaration, { key }: Passage): boolean {
  return doc !== undefined && passagesOf(doc, unit.text).some((it) => it.key === key);
}
