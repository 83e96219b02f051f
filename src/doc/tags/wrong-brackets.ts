import type { Range } from "../../text/source-text.js";
import type { DocNode } from "../tree.js";

const NAME = "(code|link|linkplain|literal)";
/** `(@code x)`, `{ @code x}`, `@{code x}` and `@code{x}`. */
const ATTEMPT = new RegExp(String.raw`(?:[([]@|\{[ \t]+@|@\{)${NAME}(?=\s+[^\s)\]}])|(?<![\w@])@${NAME}\{`, "g");

/** Attempts at an inline tag that javadoc prints as they stand. Those in a code sample are left alone. */
export function tagsInWrongBrackets(nodes: DocNode[]): (Range & { name: string; written: string })[] {
  if (!nodes.some((node) => node.kind === "text" && node.value.includes("@"))) return [];
  let openSamples = 0;
  return nodes.flatMap((node) => {
    if (node.kind === "html" && (node.name === "pre" || node.name === "code" || node.name === "tt"))
      openSamples = Math.max(0, openSamples + (node.closing ? -1 : 1));
    if (node.kind !== "text" || openSamples > 0 || !node.value.includes("@")) return [];
    return Array.from(node.value.matchAll(ATTEMPT), ({ 0: written, 1: before, 2: after, index }) => ({
      name: before ?? after ?? "",
      written,
      start: node.start + index,
      end: node.start + index + written.length,
    }));
  });
}
