// What each standard tag needs after its name, and the javadoc release that brought it.
import { parseReference } from "../reference.js";
import { type BlockTag, type DocNode, type InlineTag } from "../tree.js";
import { parseSnippet, snippetProblem } from "./snippet.js";

export const FIRST_VERSION_WITH_TAG = { index: 9, summary: 10, systemProperty: 12, return: 16, snippet: 18 };
const FIRST_VERSION_OF_INLINE = new Map(Object.entries(FIRST_VERSION_WITH_TAG));
const FIRST_VERSION_OF_BLOCK = new Map(Object.entries({ hidden: 9, provides: 9, uses: 9, spec: 20 }));
const FIRST_VERSION_WITH_FORMAT = 20;
const FIRST_VERSION_WITH_ESCAPES = 21;
const FORMAT = /^\s*(?:"([^"]*)"|(%\S*))/;
const CONVERSION = /^[^%]*%[-#+ 0,(]*\d*(?:\.\d+)?(?:[bBhHsScCdoxXeEfgGaA]|[tT][A-Za-z])[^%]*$/;

/** `{@value}` may have a format before its reference. */
export const valueReference = (content: string): string => content.replace(FORMAT, "").trim();

export function valueFormat(content: string): string | undefined {
  const [, quoted, bare] = FORMAT.exec(content) ?? [];
  return quoted ?? bare;
}

/** The syntax that a node or tag uses, if it came after javadoc 8, with the release that brought it. */
export function newerSyntax(it: DocNode | BlockTag, text: string): { syntax: string; since: number } | undefined {
  const entry = (syntax: string, since?: number) => (since === undefined ? undefined : { syntax, since });
  if ("nodes" in it) return entry(`\`@${it.name}\``, FIRST_VERSION_OF_BLOCK.get(it.name));
  // `*@/` is plain text to an older javadoc.
  if (it.kind === "entity" && text[it.start] === "@" && it.value !== "/")
    return entry(`The escape \`@${it.value}\``, FIRST_VERSION_WITH_ESCAPES);
  if (it.kind !== "tag") return undefined;
  return it.name === "value" && FORMAT.test(it.argument)
    ? entry("A format in `{@value}`", FIRST_VERSION_WITH_FORMAT)
    : entry(`\`{@${it.name}}\``, FIRST_VERSION_OF_INLINE.get(it.name));
}

function snippetFault(content: string): string | undefined {
  const snippet = parseSnippet(content);
  if (!snippet) return "put a colon and a line break before its body";
  return snippetProblem(snippet);
}

/** The remedy or the reason, if javadoc refuses what an inline tag holds. */
export function inlineFault({ name, argument }: InlineTag): string | undefined {
  const content = argument.trim();
  if (content === "" && ["link", "linkplain", "index", "systemProperty"].includes(name)) return "give it a target";
  if (name === "docRoot" && content !== "") return "put the path after its closing brace";
  if (name === "index" && /^"[^"]*$/.test(content)) return "close the quotes around its term";
  if (name === "systemProperty" && !/^.[\p{ID_Continue}.]*$/u.test(content))
    return "a name may hold only letters, digits, `_` and periods";
  if (name === "snippet") return snippetFault(argument);
  const format = name === "value" ? valueFormat(content) : undefined;
  return format !== undefined && !CONVERSION.test(format)
    ? "its format needs exactly one conversion, such as `%x`"
    : undefined;
}

/** The same for a block tag. */
export function blockFault({ name, argument, nodes }: BlockTag): string | undefined {
  const [first] = nodes;
  const written = () =>
    nodes.map((it) => (it.kind === "tag" || it.kind === "html" ? "x" : "value" in it ? it.value : " ")).join("");
  if (name === "see" && argument === "" && first && first.kind !== "html") {
    if (first.kind !== "text" || !first.value.startsWith('"'))
      return 'follow it with a plain reference, a "string" or an `<a>` element';
    return /^"[^"]*"$/.test(written()) ? undefined : "put all its text inside one pair of quotes";
  }
  if (name === "spec" && !/\S\s+\S/.test(written())) return "follow it with an address and a title";
  if ((name === "uses" || name === "provides") && argument === "") return "follow it with the service's type";
  if (name !== "serialField") return undefined;
  const [field = "", type = ""] = written().split(/\s+/);
  return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(field) && parseReference(type)
    ? undefined
    : "follow it with a name and a type";
}
