import { type DocNode, firstSentence, isTag, type Range } from "../../src/rule/api.js";
import type { Subject } from "./subject.js";
import { sortOf } from "./values.js";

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
const END_OR_WRAPPING = new RegExp(`${SENTENCE_END.source}|${WRAPPING.source}`);
/** Some cues take time by the square of this. */
const LONGEST_SENTENCE = 500;
const WORD_OR_MARK = /[\w$]+(?:[.#][A-Za-z_$][\w$]*)*|\S/g;

/** For cues: what may stand between two tokens of a sentence. */
export const MARKUP = String.raw`(?:[ \`[*_}]|\{@\w+ |<[^<>]*>)*`;

/** The passages of one type that are of one kind and have one sentence, if there are several. */
export interface Group {
  /** The member of each. */
  holders: Subject[];
  /** Whether the members' names differ. */
  otherName: boolean;
  /** Whether the tags' parameters or exceptions do. */
  otherArgument: boolean;
  /** The signals whose cue or need is not met. Overloads repeat their text, and one answer serves them all. */
  ruledOut: number;
}

function sentenceOf(written: string): string {
  // Most stand on one line.
  const stop = written.search(END_OR_WRAPPING);
  if (stop < 0) return written.slice(0, LONGEST_SENTENCE);
  if (written[stop] === ".") return written.slice(0, Math.min(stop, LONGEST_SENTENCE));
  const end = written.search(SENTENCE_END);
  const sentence = written.slice(0, end < 0 ? LONGEST_SENTENCE : end).replace(WRAPPING, " ");
  return sentence.slice(0, LONGEST_SENTENCE);
}

/** The summary of a comment, or the text of one tag. There are many, and `declare` spares each a second round of stores. */
export class Passage {
  declare readonly subject: Subject;
  declare readonly kind: Kind;
  /** The parameter or exception. */
  declare readonly argument: string;
  /** For a summary, the whole description. */
  declare readonly nodes: DocNode[];
  /** As it stands in the file, for a quick test before it is split. */
  declare readonly written: string;
  /** Its first sentence on one line. */
  declare readonly sentence: string;
  /** That of its parameter, or else of the result. Empty if there is neither. */
  declare readonly type: string;
  declare readonly sort: number;
  /** Set when its type is read. */
  declare group: Group | undefined;
  declare private knownTokens: Token[] | undefined;
  declare private knownLower: string | undefined;
  declare private knownOpening: string | undefined;

  constructor(subject: Subject, kind: Kind, argument: string, nodes: DocNode[], source: string) {
    const first = nodes[0];
    this.subject = subject;
    this.kind = kind;
    this.argument = argument;
    this.nodes = nodes;
    this.written = source.slice(first?.start, nodes[nodes.length - 1]?.end);
    this.sentence = isTag(first, "return")
      ? `Returns ${sentenceOf(source.slice(first.children[0]?.start ?? first.end, first.end - 1))}`
      : sentenceOf(this.written);
    let type = kind === "param" ? "" : subject.result;
    for (let at = 0; kind === "param" && at < subject.parameters.length; at++)
      if (subject.parameters[at]?.name === argument) type = subject.parameters[at]?.type ?? "";
    this.type = type;
    this.sort = sortOf(type);
    this.group = this.knownTokens = this.knownLower = this.knownOpening = undefined;
  }

  get label(): string {
    return this.kind === "summary" ? "Summary" : `\`@${`${this.kind} ${this.argument}`.trim()}\``;
  }

  /** The sentence in lower case. */
  get lower(): string {
    return (this.knownLower ??= this.sentence.toLowerCase());
  }

  /** Those of the first sentence. */
  get tokens(): Token[] {
    return (this.knownTokens ??= tokensOf(firstSentence(this.nodes).nodes, this.subject.declaration.unit.text));
  }

  /** The words of the first sentence in lower case, each after one space. */
  get opening(): string {
    return (this.knownOpening ??= this.tokens.map((it) => it.lower).join(" "));
  }

  /** The word so many places after a token, or before it, in lower case. */
  wordFrom(token: Token, distance: number): string | undefined {
    return this.tokens[this.tokens.indexOf(token) + distance]?.lower;
  }

  equals({ kind, sentence }: Passage): boolean {
    return kind === this.kind && sentence === this.sentence;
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
    // The page shows `{@return x}` as "Returns x".
    if (node.kind === "tag" && node.name === "return") add("Returns", node.start + 1, false);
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
