import { distance } from "fastest-levenshtein";
import { type DocComment, type DocNode, type Misspelling, type Section, sectionsOf } from "./tree.js";

const ATTEMPT =
  /(\{[ \t]{0,4}@?|@[ \t]?\{[ \t]?@?|[<([]@|@)[ \t]?(inher\w*)(?:([ \t]+[A-Z][\w.$]*)?[ \t]*([}>)\]]))?/gi;
const QUOTING_ELEMENTS = new Set(["code", "pre", "tt"]);

function resemblesInheritDoc(word: string, isBraced: boolean): boolean {
  const lower = word.toLowerCase();
  // `@Inherited` is an annotation, so only a braced tag may drop the "doc".
  return distance(lower, "inheritdoc") <= 2 || lower === "inheritjavadoc" || (isBraced && /^inherits?$/.test(lower));
}

/** Marks the characters that quote a tag rather than use one. */
function quotedCharacters(doc: DocComment, length: number): Uint8Array {
  const quoted = new Uint8Array(length);
  let openQuotes = 0;
  const mark = (node: DocNode) => {
    if (node.kind === "html" && QUOTING_ELEMENTS.has(node.name)) {
      openQuotes = Math.max(0, openQuotes + (node.closing ? -1 : 1));
    }
    const isSwallowed = node.kind === "broken" && node.problem === "unclosed-tag" && !/^inher/i.test(node.name ?? "");
    const isOtherTag = node.kind === "tag" && node.children.length === 0 && !/^inher/i.test(node.name);
    if (openQuotes > 0 || node.kind === "markup" || isSwallowed || isOtherTag) {
      quoted.fill(1, node.start - doc.start, node.end - doc.start);
    } else if (node.kind === "tag") {
      node.children.forEach(mark);
    }
  };
  for (const section of sectionsOf(doc)) section.nodes.forEach(mark);
  return quoted;
}

/** A bare `@inheritDoc` with words on both sides is prose about the tag. */
function standsAlone(body: string, start: number, end: number): boolean {
  const before = body.slice(Math.max(0, start - 200), start);
  return (
    /(?:^|[\r\n.]|@return|@(?:param|throws|exception)\s+\S+)\s*$/.test(before) ||
    /^\s*(?:$|@)/.test(body.slice(end, end + 200))
  );
}

/** @param body the comment with blank margins */
export function findMisspelledInheritDocs(doc: DocComment, body: string): Misspelling[] {
  const found: Misspelling[] = [];
  let quoted: Uint8Array | undefined;
  let sectionIndex = 0;
  const sections: Section[] = sectionsOf(doc);
  for (const { 0: match, 1: opener = "", 2: word = "", 3: type = "", 4: closer, index } of body.matchAll(ATTEMPT)) {
    const isWellFormed = match.startsWith("{@inheritDoc") && word === "inheritDoc";
    if (isWellFormed && /^\s*(?:[\w$.\x80-\uffff]+(?:<[^{}]+>)?\s*)?\}/.test(body.slice(index + 12, index + 400)))
      continue;
    const isBraced = opener.includes("{");
    if (!resemblesInheritDoc(word, isBraced && opener.includes("@"))) continue;
    if (!opener.includes("@") && closer !== "}") continue;
    const takesCloser = opener !== "@" || (closer === "}" && type === "");
    const written = takesCloser ? match : match.slice(0, match.indexOf(word) + word.length);
    if (written === `@${word}` && !standsAlone(body, index, index + written.length)) continue;
    quoted ??= quotedCharacters(doc, body.length);
    if (quoted[index]) continue;
    const start = doc.start + index;
    while ((sections[sectionIndex]?.end ?? Infinity) <= start) sectionIndex++;
    // With words before a later brace, it is not clear where the tag was meant to end.
    const rest = body.slice(
      index + written.length,
      Math.min(index + 400, (sections[sectionIndex]?.end ?? 0) - doc.start),
    );
    const isCertain = closer !== undefined || !/^[^{]*\}/.test(rest);
    const meant = isCertain ? `{@inheritDoc${takesCloser && type ? ` ${type.trim()}` : ""}}` : undefined;
    found.push({ start, end: start + written.length, written, meant });
  }
  return found;
}
