import { decodeHTMLStrict } from "entities/decode";
import type { Range } from "../../text/source-text.js";

// Reads what an author meant by a `<` or `&` that javadoc takes for markup.

const REACH = 200;

/** The generic type, such as `List<String>`, whose first `<` is at `offset`. */
export function genericTypeAt(text: string, offset: number): Range | undefined {
  const name = /(?:[a-z]\w*\.)*[A-Z][\w$]*(?:\.[A-Z][\w$]*)*$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[0];
  const ahead = /^<[A-Z?][\w$.,?&[\]<> ]*/.exec(text.slice(offset, offset + REACH))?.[0];
  if (name === undefined || ahead === undefined || /[\w$]/.test(text[offset - name.length - 1] ?? "")) return undefined;
  let depth = 0;
  for (let at = 0; at < ahead.length; at++) {
    depth += ahead[at] === "<" ? 1 : ahead[at] === ">" ? -1 : 0;
    if (depth === 0) return { start: offset - name.length, end: offset + at + 1 };
  }
  return undefined;
}

/** Whether the `<` or `&` at `offset` can only be meant as itself, and not as a tag or entity gone wrong. */
export function isPlainCharacter(text: string, offset: number): boolean {
  const ahead = text.slice(offset + 1, offset + 40);
  if (text[offset] === "<") return !/^(?:[A-Za-z/!]|\s*\/?[a-z]+\s*>)/.test(ahead);
  const entity = `&${/^#?\w*/.exec(ahead)?.[0] ?? ""};`;
  return decodeHTMLStrict(entity) === entity;
}
