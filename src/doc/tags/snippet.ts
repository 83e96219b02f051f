// The content of `{@snippet attributes : body}`.
import { addIfNew } from "../../base/collections.js";

const ATTRIBUTES = /^(?:\s*[\w-]+(?![\w-])(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"':]+(?![^\s"':])))?)*\s*/;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"':]+)))?/g;
const MARKUP_TAG = /@(\w+)((?:\s+[\w-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"':]+))?)*)/g;
const NEEDED = new Map([
  ["start", "region"],
  ["link", "target"],
  ["replace", "replacement"],
  ["highlight", undefined],
  ["end", undefined],
]);

/** An attribute without a value has "". */
type Attributes = ReadonlyMap<string, string>;

export interface Snippet {
  attributes: Attributes;
  repeated?: string;
  body?: string;
}

export interface MarkupTag {
  name: string;
  attributes: Attributes;
}

const pairsIn = (text: string) =>
  Array.from(text.matchAll(ATTRIBUTE), ([, name = "", a, b, c]) => [name, a ?? b ?? c ?? ""] as const);

/** Undefined if it is malformed. */
export function parseSnippet(content: string): Snippet | undefined {
  const head = ATTRIBUTES.exec(content)?.[0] ?? "";
  const rest = content.slice(head.length);
  if (!/^(?:$|:[ \t]*[\r\n])/.test(rest)) return undefined;
  const [pairs, seen] = [pairsIn(head), new Set<string>()];
  const repeated = pairs.find(([name]) => !addIfNew(seen, name))?.[0];
  return { attributes: new Map(pairs), repeated, body: rest === "" ? undefined : rest.slice(1) };
}

/** The file that a snippet names, below a folder of snippet files. */
export function snippetFile({ attributes }: Snippet): string | undefined {
  const className = attributes.get("class");
  return className ? `${className.replaceAll(".", "/")}.java` : attributes.get("file") || undefined;
}

/** The tags in the `//` comments of code, or in the `#` comments of a properties file. */
export function markupIn(code: string, isProperties: boolean): MarkupTag[] {
  const comments = isProperties ? /^[ \t]*[#!][ \t]*(@\w.*)/gm : /\/\/[ \t]*(@\w(?:(?!\/\/[ \t]*@\w).)*)$/gm;
  return [...code.matchAll(comments)]
    .flatMap(([, comment = ""]) => [...comment.matchAll(MARKUP_TAG)])
    .flatMap(([, name = "", list = ""]) => (NEEDED.has(name) ? { name, attributes: new Map(pairsIn(list)) } : []));
}

export const markupOf = ({ attributes, body = "" }: Snippet): MarkupTag[] =>
  markupIn(body, attributes.get("lang") === "properties");

export const hasRegion = (markup: MarkupTag[], region: string): boolean =>
  markup.some((it) => it.name === "start" && it.attributes.get("region") === region);

function markupProblem(markup: MarkupTag[]): string | undefined {
  const open: string[] = [];
  for (const { name, attributes } of markup) {
    const [needed, region] = [NEEDED.get(name), attributes.get("region")];
    if (needed && !attributes.has(needed)) return `\`@${name}\` needs \`${needed}\``;
    if (attributes.has("substring") && attributes.has("regex"))
      return `\`@${name}\` has both \`substring\` and \`regex\``;
    if (name === "end") {
      const index = region ? open.lastIndexOf(region) : open.length - 1;
      if (index < 0) return "`@end` has no region to end";
      open.splice(index, 1);
    } else if (region !== undefined) {
      if (region && open.includes(region)) return `the region \`${region}\` is started twice`;
      open.push(region);
    }
  }
  return open.length > 0 ? `the region ${open[0] ? `\`${open[0]}\` ` : ""}has no \`@end\`` : undefined;
}

/** Why javadoc refuses a snippet that is well formed, as far as its own text tells. */
export function snippetProblem(snippet: Snippet): string | undefined {
  const { attributes, repeated, body } = snippet;
  const region = attributes.get("region");
  const lacking = ["file", "class", "region", "lang"].find((it) => attributes.get(it)?.trim() === "");
  if (repeated !== undefined) return `\`${repeated}\` is given twice`;
  if (lacking !== undefined) return `\`${lacking}\` has no value`;
  if (attributes.has("file") && attributes.has("class")) return "it has both `file` and `class`";
  if (snippetFile(snippet) === undefined && body === undefined) return "it has no body, `file` or `class`";
  const markup = markupOf(snippet);
  const lacksRegion = region !== undefined && snippetFile(snippet) === undefined && !hasRegion(markup, region);
  return markupProblem(markup) ?? (lacksRegion ? `it has no region \`${region}\`` : undefined);
}

/** The code that readers see, without its markup comments. */
export function snippetBody(content: string): string {
  const colon = /:[ \t]*[\r\n]/.exec(content);
  return colon ? content.slice(colon.index + 1).replace(/\/\/ *@(?:highlight|link|replace|start|end)\b.*/g, "") : "";
}
