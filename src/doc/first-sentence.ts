import { sentenceBreakIn } from "./sentence-break.js";
import { type DocNode, isBlank, isTag, type TextNode } from "./tree.js";

const SENTENCE_END = /\.[ \t\f\r\n]/;
const BREAKING_ELEMENTS = /^(?:p|pre|h[1-6])$/;

export interface FirstSentence {
  nodes: DocNode[];
  /** What the summary leaves out. */
  rest: DocNode[];
  /** A period or like mark, a paragraph or like block, `{@return}` or `{@summary}`, or the end of the text. */
  endedBy: "period" | "block" | "tag" | "end";
}

interface SentenceSettings {
  breakIterator: boolean;
  javadocVersion: number;
}

/** Not a spread: that would give the node another hidden class in V8, and slow down all code that reads nodes. */
export const splitText = ({ value, start, end }: TextNode, cut: number): [TextNode, TextNode] => [
  { kind: "text", value: value.slice(0, cut), start, end: start + cut },
  { kind: "text", value: value.slice(cut), start: start + cut, end },
];

/** Splits a description as javadoc does in an English locale. `{@inheritDoc}` is not expanded here. */
export function firstSentence(description: DocNode[], settings?: SentenceSettings): FirstSentence {
  let hasContent = false;
  for (let index = 0; index < description.length; index++) {
    const node = description[index] as DocNode;
    const text = node.kind === "text" ? node.value : "";
    const cut = settings?.breakIterator
      ? sentenceBreakIn(text, index + 1 < description.length, settings.javadocVersion)
      : text.search(SENTENCE_END) + 1;
    if (node.kind === "text" && cut > 0) {
      const [head, tail] = splitText(node, cut);
      return {
        nodes: [...description.slice(0, index), head],
        rest: [tail, ...description.slice(index + 1)],
        endedBy: "period",
      };
    }
    if (isTag(node, "return") || isTag(node, "summary")) {
      return { nodes: description.slice(0, index + 1), rest: description.slice(index + 1), endedBy: "tag" };
    }
    if (hasContent && (node.kind === "break" || (node.kind === "html" && BREAKING_ELEMENTS.test(node.name)))) {
      return { nodes: description.slice(0, index), rest: description.slice(index), endedBy: "block" };
    }
    hasContent ||= !isBlank(node);
  }
  return { nodes: description, rest: [], endedBy: "end" };
}
