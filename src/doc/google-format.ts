// Lays a doc comment out as google-java-format does. It expects one that had that layout before a fix edited it.

/** Text that stays on one line, and whether a space stands before it. A line may break where none does. */
interface Word {
  text: string;
  isSpaced: boolean;
}

/** The lines of a paragraph, list item or block tag, which are filled anew. */
interface Paragraph {
  indent: number;
  /** Of its further lines. */
  hang: number;
  text: string;
}

const BLOCK_ELEMENT = /^<\/?(?:p|pre|[uod]l|li|d[td]|h[1-6]|blockquote|table)\b/i;
const ENDS_LINE = /(?:<\/?(?:[uod]l|blockquote)\b[^>]*>|<br\b[^>]*>|<\/(?:h[1-6]|pre|table)>|-->)$/i;
const OPENS_ITEM = /^<(?:li|d[td])\b[^>]*>/i;
const TAG = /^@(?:param\s+<\w+>|[a-z]\S*)/;
/** Elements that are words of their own. */
const ELEMENT = /^(?:<\/?(?:code|p|li|d[td]|h[1-6]|br)\b[^>]*>|<!--.*?-->)/i;

/** Follows the elements and inline tags whose content keeps its lines. */
class Nesting {
  braces = 0;
  private elements = 0;
  private isSnippet = false;

  get keepsLines(): boolean {
    return this.elements > 0 || (this.isSnippet && this.braces > 0);
  }

  pass(text: string): void {
    for (const [token] of text.matchAll(/\{@snippet\b|\{@|[{}]|<\/?(?:pre|code|table)\b/gi)) {
      if (token.startsWith("{@") && this.braces === 0) this.isSnippet = token !== "{@";
      if (token.startsWith("{@") || (token === "{" && this.braces > 0)) this.braces++;
      else if (token === "}") this.braces = Math.max(0, this.braces - 1);
      else if (this.braces === 0 && token !== "{")
        this.elements = Math.max(0, this.elements + (token[1] === "/" ? -1 : 1));
    }
  }
}

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  const nesting = new Nesting();
  let [isSpaced, isApart] = [false, true];
  for (let rest = text; rest !== "";) {
    const own = nesting.braces === 0 ? (ELEMENT.exec(rest) ?? (rest === text ? TAG.exec(rest) : null))?.[0] : undefined;
    const piece = own ?? /^(?:\s|.[^\s<{}]*)/su.exec(rest)?.[0] ?? rest;
    const last = words.at(-1);
    rest = rest.slice(piece.length);
    // An `@` at the start of a line would open a tag.
    const isGap = /^[ \t]$/.test(piece) && !nesting.keepsLines && (isApart || !rest.trimStart().startsWith("@"));
    // The formatter takes the space after a link's address for a mere place to break the line.
    if (isGap) [isSpaced, isApart] = [!/^href=[^>]*>$/.test(last?.text ?? ""), true];
    else if (last && !isSpaced && !isApart && own === undefined) last.text += piece;
    else words.push({ text: piece, isSpaced });
    if (!isGap) [isSpaced, isApart] = [false, own !== undefined];
    nesting.pass(piece);
  }
  return words;
}

function filled({ indent, hang, text }: Paragraph, width: number): string[] {
  const lines = [" ".repeat(indent)];
  let isAtStart = true;
  for (const { text: word, isSpaced } of wordsOf(text)) {
    const joined = `${lines.at(-1) ?? ""}${isSpaced && !isAtStart ? " " : ""}${word}`;
    if (isAtStart || joined.length <= width) lines[lines.length - 1] = joined;
    else lines.push(" ".repeat(hang) + word);
    isAtStart &&= /^<(?:p|li|d[td]|h[1-6])\b[^>]*>$/i.test(word);
  }
  return lines;
}

/** A string is a line that stays as it is. */
function paragraphsOf(lines: readonly string[]): (Paragraph | string)[] {
  const blocks: (Paragraph | string)[] = [];
  const nesting = new Nesting();
  let open: Paragraph | undefined;
  for (const line of lines) {
    const [text, indent] = [line.trim(), line.search(/\S|$/)];
    const [wasKept, isOutsideTags] = [nesting.keepsLines, nesting.braces === 0];
    nesting.pass(text);
    const isTag = isOutsideTags && TAG.test(text);
    const isFixed = text === "" || wasKept || /^(?:<pre|<table|<!--|\{@snippet)/i.test(text);
    if (isFixed) blocks.push(line);
    else if (open && !isTag && !(isOutsideTags && BLOCK_ELEMENT.test(text))) open.text += ` ${text}`;
    else blocks.push((open = { indent, hang: indent + (isTag ? 4 : OPENS_ITEM.test(text) ? 4 : 0), text }));
    if (isFixed || nesting.keepsLines || (nesting.braces === 0 && ENDS_LINE.test(text))) open = undefined;
  }
  return blocks;
}

/** The code of a `<pre>{@code` block starts at the margin, with no blank line before or after it. */
function withSamplesAtMargin(content: string): string {
  return content.replace(/^( *)<pre>\{@code *\n([^]*?)\n? *\}<\/pre>$/gm, (_, lead: string, code: string) => {
    const lines = code.replace(/^\s*\n/, "").split("\n");
    const indent = lines.reduce((least, it) => (it.trim() === "" ? least : Math.min(least, it.search(/\S/))), Infinity);
    return [`${lead}<pre>{@code`, ...lines.map((it) => it.slice(indent)), "}</pre>"].join("\n");
  });
}

/**
 * @param comment from its opening delimiter to its closing one
 * @param indent the white space before it
 */
export function googleFormatted(comment: string, indent: string, columns: number, lineBreak: string): string {
  const content = comment
    .slice("/**".length, -"*/".length)
    .split(/\r\n?|\n/)
    .map((it, index) => (index === 0 ? it.trim() : it.replace(/^[ \t]*\*? ?/, "").trimEnd()))
    .join("\n")
    .trim()
    .replace(/^<p>/i, "");
  const width = columns - indent.length - " * ".length;
  const lines = paragraphsOf(withSamplesAtMargin(content).split("\n")).flatMap((it) =>
    typeof it === "string" ? it : filled(it, width),
  );
  const oneLine = `/** ${content === "" ? "" : `${lines.join("")} `}*/`;
  if (lines.length === 1 && indent.length + oneLine.length <= columns && !/^@(?!hide$)/.test(content)) return oneLine;
  return ["/**", ...lines.map((it) => `${indent} * ${it}`.trimEnd()), `${indent} */`].join(lineBreak);
}
