import type { Range } from "../text/source-text.js";
import type { FirstSentence } from "./first-sentence.js";
import { isInlineElement, VOID_ELEMENTS } from "./html/elements.js";
import { plainText } from "./plain-text.js";
import { type DocNode, isBlank, isBlockBoundary, isTag, type TextNode } from "./tree.js";

export type Cut =
  | {
      cause: "abbreviation";
      word: string;
      range: Range;
      /** The one space after it, unless the line ends there. */ gap: Range;
    }
  | { cause: "enclosure"; opener: string; range: Range };

/** These never end a sentence. */
const LEADS_ON = /^(?:e\.g|i\.e|eg|ie|cf|vs|viz|a\.k\.a|aka|w\.r\.t|mr|mrs|ms|dr|prof)\.$/i;
/** These may, so the next word decides. */
const MAY_END = /^(?:(?:[a-z]\.){2,}|(?:etc|al|approx|resp|incl|excl|inc|ltd|corp|esp|misc|dept|jr|sr|st|ex)\.)$/i;
const BEFORE_NUMBER = /^(?:no|nr|vol|fig|sec|sect|ch|chap|p|pp|ver|rev|eq|ca|approx|max|min)\.$/i;
const INITIALS = /^(?:\p{Lu}\.){1,3}$/u;
const LAST_WORD = /[\p{L}\p{N}_$.'’/-]*$/u;
export const OPENS_SENTENCE =
  /^(?:A|An|The|This|That|These|Those|It|Its|If|In|For|See|Note|When|Each|All|Any|There|Otherwise|Use|Used|Returns|Only|Both|As|To|On|We|No|Not|By|With|May|Must|Can|Will|Default|Also|However|Thus|Then|Such|Some|After|Before)$/;
const LABEL =
  /^(?:Appendix|Annex|Part|Plan|Type|Class|Section|Form|Option|Table|Figure|Level|Group|Series|Extension|Latin|Mode|Phase|Step)$/;
export const END_MARK = /[\p{Sentence_Terminal}…][)\]"'”’»）」]*$/u;
const BRACKETS: Record<string, string | undefined> = { "(": ")", "[": "]" };

function isInitial(word: string, before: string, after: string): boolean {
  if (!INITIALS.test(word)) return false;
  const next = /^\p{Lu}(?:\p{Ll}+|\.)/u.exec(after)?.[0];
  if (next === undefined || OPENS_SENTENCE.test(next)) return false;
  const previous = /(\S*)\s*$/.exec(before)?.[1] ?? "";
  const followsName = /^\p{Lu}\p{Ll}+$/u.test(previous) && !LABEL.test(previous) && before.trim() !== previous;
  // A letter that occurs again is a variable and not an initial. A verb or an adverb after it opens a new sentence.
  const endsSentence =
    new RegExp(`\\s${word.slice(0, 1)}(?:[\\s,;]|'s)`).test(after.slice(0, 200)) ||
    /^(?:\p{Lu}\p{Ll}+(?:s|ly|ing|wise|while|fore|over|ward)\b|Hence|Instead|Later|Next|Now|Once|Since|While)/u.test(
      after,
    );
  return next.endsWith(".") || followsName || (/^(?:by|after)$/.test(previous) && !endsSentence);
}

function endsAtAbbreviation(last: TextNode, rest: DocNode[]): string | undefined {
  const word = LAST_WORD.exec(last.value.slice(-16))?.[0] ?? "";
  if (![LEADS_ON, MAY_END, BEFORE_NUMBER, INITIALS].some((pattern) => pattern.test(word))) return undefined;
  const before = last.value.slice(-80, -word.length);
  const next = rest.find((node) => !isBlank(node) || node.kind === "break");
  if (!next || isBlockBoundary(next) || isTag(next, "snippet") || isTag(next, "inheritDoc")) return undefined;
  const after = plainText(rest.slice(0, 6));
  if (LEADS_ON.test(word) && !/^ms\.$/.test(word) && !/^(?:MS|DR|IE|CF|VS|MR)\.$/.test(word)) return word;
  if (MAY_END.test(word) && next.kind === "text" && /^[\p{Ll},;)]/u.test(after)) return word;
  // In "yes or no." and "returns the max.", it is a word of its own.
  if (BEFORE_NUMBER.test(word) && /^\d/.test(after) && !/\b(?:or|the|say|says|means) +$/i.test(before)) return word;
  return next.kind === "text" && isInitial(word, before, after) ? word : undefined;
}

/** The brackets and inline elements that are still open at the end of the sentence, outermost first. */
function openEnclosures(nodes: DocNode[]): string[] {
  const open: string[] = [];
  for (const node of nodes) {
    if (node.kind === "html" && isInlineElement(node.name) && !VOID_ELEMENTS.has(node.name)) {
      if (!node.closing) open.push(node.name);
      else if (open.includes(node.name)) open.length = open.lastIndexOf(node.name);
    }
    for (const bracket of (node.kind === "text" ? node.value.match(/[()[\]]/g) : undefined) ?? []) {
      if (BRACKETS[bracket]) open.push(bracket);
      // Either closer will do, as in the interval [0, 1).
      else if (BRACKETS[open.at(-1) ?? ""]) open.pop();
    }
  }
  return open;
}

/** Whether the enclosure closes in the same paragraph, and the sentence goes on from there. */
function goesOnPast(opener: string, rest: DocNode[]): boolean {
  const closer = BRACKETS[opener];
  let depth = 1;
  for (const [index, node] of rest.entries()) {
    if (isBlockBoundary(node)) return false;
    let split: [DocNode[], DocNode[]] | undefined;
    if (closer === undefined && node.kind === "html" && node.name === opener && (depth += node.closing ? -1 : 1) === 0)
      split = [[], []];
    for (let at = 0; closer !== undefined && node.kind === "text" && at < node.value.length && !split; at++) {
      depth += node.value[at] === opener ? 1 : node.value[at] === closer ? -1 : 0;
      if (depth === 0)
        split = [[{ ...node, value: node.value.slice(0, at) }], [{ ...node, value: node.value.slice(at + 1) }]];
    }
    if (!split) continue;
    const inside = plainText([...rest.slice(0, index), ...split[0]]);
    const after = plainText([...split[1], ...rest.slice(index + 1, index + 6)]);
    return (
      /^[\p{Ll}.,;:]/u.test(after) || (after !== "" && inside !== "" && !END_MARK.test(inside) && !inside.endsWith(":"))
    );
  }
  return false;
}

/** Where a period ends the summary although the sentence goes on. */
export function findCut({ nodes, rest, endedBy }: FirstSentence): Cut | undefined {
  const last = nodes.at(-1);
  if (endedBy !== "period" || last?.kind !== "text") return undefined;
  const word = endsAtAbbreviation(last, rest);
  if (word !== undefined) {
    const [tail] = rest;
    const spaces = tail?.kind === "text" ? (/^[ \t]+(?![ \t\r\n])/.exec(tail.value)?.[0].length ?? 0) : 0;
    const gap = { start: last.end, end: last.end + spaces };
    return { cause: "abbreviation", word, range: { start: last.end - word.length, end: last.end }, gap };
  }
  const opener = [...new Set(openEnclosures(nodes))].find((it) => goesOnPast(it, rest));
  if (opener === undefined) return undefined;
  return {
    cause: "enclosure",
    opener: BRACKETS[opener] ? opener : `<${opener}>`,
    range: { start: last.end - 1, end: last.end },
  };
}
