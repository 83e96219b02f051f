// What each standard tag needs after its name.
import { parseReference } from "../reference.js";
import { type Behaviour, firstReleaseWith, type Release } from "../releases.js";
import { type BlockTag, type DocNode, type InlineTag } from "../tree.js";
import { parseSnippet, snippetProblem } from "./snippet.js";

const NEWER_INLINE_TAGS = new Map<string, Behaviour>([
  ["index", "indexTag"],
  ["summary", "summaryTag"],
  ["systemProperty", "systemPropertyTag"],
  ["return", "inlineReturnTag"],
  ["snippet", "snippetTag"],
]);
const NEWER_BLOCK_TAGS = new Map<string, Behaviour>([
  ["hidden", "moduleTags"],
  ["provides", "moduleTags"],
  ["uses", "moduleTags"],
  ["spec", "specTag"],
]);
const AT_SIGN_OPENING_LINE = /[\r\n][ \t\f]*\**[ \t\f]*@/;
const FORMAT = /^\s*(?:"([^"]*)"|(%\S*))/;
const CONVERSION = /^[^%]*%[-#+ 0,(]*\d*(?:\.\d+)?(?:[bBhHsScCdoxXeEfgGaA]|[tT][A-Za-z])[^%]*$/;

/** `{@value}` may have a format before its reference. */
export const valueReference = (content: string): string => content.replace(FORMAT, "").trim();

export function valueFormat(content: string): string | undefined {
  const [, quoted, bare] = FORMAT.exec(content) ?? [];
  return quoted ?? bare;
}

/** The syntax in a node or tag that a release does not have yet, with the release that brought it. */
export function newerSyntax(
  it: DocNode | BlockTag,
  text: string,
  release: Release,
): { syntax: string; since: number } | undefined {
  const lacking = (syntax: string, behaviour?: Behaviour) =>
    behaviour && !release[behaviour] ? { syntax, since: firstReleaseWith(behaviour) } : undefined;
  if ("nodes" in it) return lacking(`\`@${it.name}\``, NEWER_BLOCK_TAGS.get(it.name));
  // `*@/` is plain text to an older javadoc.
  if (it.kind === "entity" && text[it.start] === "@" && it.value !== "/")
    return lacking(`The escape \`@${it.value}\``, "escapes");
  if (it.kind !== "tag") return undefined;
  if (it.name === "value" && FORMAT.test(it.argument)) return lacking("A format in `{@value}`", "valueFormats");
  return lacking(`\`{@${it.name}}\``, NEWER_INLINE_TAGS.get(it.name));
}

/** Whether an old release ends an inline tag early, at a line that starts with `@`. */
export function endsAtAtSign(node: DocNode, text: string, release: Release): boolean {
  return (
    !release.atSignInInlineTags && node.kind === "tag" && AT_SIGN_OPENING_LINE.test(text.slice(node.start, node.end))
  );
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
