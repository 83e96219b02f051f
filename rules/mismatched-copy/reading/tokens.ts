import type { DocNode, Range } from "../../../src/rule/api.js";
import { LINKING } from "./words.js";

/** A word or a punctuation mark. A piece of code or a link is one token. */
export interface Token extends Range {
  text: string;
  lower: string;
  isCode: boolean;
}

/** It is the opening of a passage that says what it is about. */
const MOST_TOKENS = 60;
const LONGEST_SENTENCE = 500;
const WORD_OR_MARK = /[\w$]+(?:[.#][A-Za-z_$][\w$]*)*|\S/g;

/** For patterns: what may stand between two words of a sentence. */
export const MARKUP = String.raw`(?:[ \`[*_}]|\{@\w+ |<[^<>]*>)*`;

/** The first sentence as it is written, on one line and without its period. */
export function sentenceOf(written: string): string {
  const end = written.search(/\.(?:\s|$)|<p>/);
  const sentence = written.slice(0, end < 0 ? LONGEST_SENTENCE : end).replace(/\s[\s*/]+|[\t\r\n]/g, " ");
  return sentence.slice(0, LONGEST_SENTENCE);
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

export const textOf = (tokens: Token[]): string => tokens.map((it) => it.lower).join(" ");

export const endsPhrase = (token: Token | undefined): boolean =>
  !token || LINKING.has(token.lower) || /^[.,;:(]$/.test(token.text);

export function tokensBefore(tokens: Token[], isEnd: (token: Token, at: number) => boolean): Token[] {
  const end = tokens.findIndex(isEnd);
  return end < 0 ? tokens : tokens.slice(0, end);
}

/** Later words are often asides. */
export const firstClauseOf = (tokens: Token[], most: number): Token[] =>
  tokensBefore(tokens, (it, at) => it.text === "," || it.text === ";" || at === most);

/** A word in the case of the one that it replaces. */
export function inCaseOf({ text }: Token, word: string): string {
  if (text.length > 1 ? text === text.toUpperCase() : /[A-Z]/.test(text)) return word.toUpperCase();
  return /^[A-Z]/.test(text) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

/** "read-only" is no act of reading. */
export const isFollowedByOnly = (tokens: Token[], at: number): boolean => tokens[at + 2]?.lower === "only";
