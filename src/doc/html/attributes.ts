import { addIfNew } from "../../base/collections.js";
import type { Release } from "../releases.js";
import type { HtmlNode } from "../tree.js";
import { acceptsAttribute, isBrowsersOnly, isDeprecatedInHtml4 } from "./accepted.js";

export type AttributeFault = { node: HtmlNode; attribute: string } & (
  | { problem: "attribute" | "browser-attribute" | "deprecated-attribute" | "repeated-attribute" | "address" }
  | { problem: "value"; wanted: string }
);

// An address as `java.net.URI` reads it, which is RFC 2396 with IPv6 hosts and letters outside ASCII.
const run = (more: string) => String.raw`(?:[\w!~*'()$&+,;=:@.${more}-]|%[\da-fA-F]{2}|[^\0-\x9f\p{Z}])*`;
const ANY = run(String.raw`/?\[\]`);
const HOST = String.raw`(?:${run("")}|(?:[^@/]*@)?\[[\da-fA-F:.]+\](?::\d*)?)`;
const HIERARCHY = String.raw`(?://(?!$)${HOST}(?=[/?#]|$)|(?!//))${run("/")}(?:\?${ANY})?`;
const SCHEME = String.raw`[A-Za-z][A-Za-z\d+.-]*:`;
const URI = new RegExp(
  String.raw`^(?:${SCHEME}(?:(?=/)${HIERARCHY}|(?![/#]|$)${ANY})|(?![^/?#]*:)${HIERARCHY})(?:#${ANY})?$`,
  "u",
);
const LONGEST_ADDRESS = 10_000;

function isAddress(value: string): boolean {
  const address = value.replace(/^\{@docRoot\s*\}\/?/, "");
  return address.startsWith("javascript:") || address.length > LONGEST_ADDRESS || URI.test(address);
}

export const isAnchor = (element: string, attribute: string): boolean =>
  attribute === "id" || (attribute === "name" && element === "a");

/** What the value should be, if it is not. */
function wantedValue(
  element: string,
  { name, value, isBare }: HtmlNode["attributes"][number],
  release: Release,
): string | undefined {
  if (isAnchor(element, name) && !release.freeAnchorNames)
    return /^[A-Za-z][\w:.-]*$/.test(value) ? undefined : "a letter, and then letters, digits or `-_:.`";
  if (name === "id") return /^[^ \t\n\f\r]+$/.test(value) ? undefined : "a name without white space";
  if (name === "href") return value === "" ? "an address" : undefined;
  if (name === "value" && element === "li") return /^-?\d+$/.test(value) ? undefined : "a whole number";
  return name === "border" && release.html5 && (isBare || !/^(?:\+?0*1)?$/.test(value))
    ? '`"1"`, or a style in its place'
    : undefined;
}

export function attributeFaults(node: HtmlNode, release: Release): AttributeFault[] {
  const seen = new Set<string>();
  return node.attributes.flatMap((it): AttributeFault[] => {
    const place = { node, attribute: it.name };
    const isOpenEnded = /^(?:data-|on(?!click$|keydown$|load$))/.test(it.name);
    if (!addIfNew(seen, it.name) && !isOpenEnded) return [{ ...place, problem: "repeated-attribute" }];
    if (!release.html5 && isDeprecatedInHtml4(node.name, it.name))
      return [{ ...place, problem: "deprecated-attribute" }];
    if (!acceptsAttribute(node.name, it.name, release))
      return [{ ...place, problem: isBrowsersOnly(it.name) ? "browser-attribute" : "attribute" }];
    const wanted = wantedValue(node.name, it, release);
    if (wanted !== undefined) return [{ ...place, problem: "value", wanted }];
    return it.name === "href" && !isAddress(it.value) ? [{ ...place, problem: "address" }] : [];
  });
}

export const attributeOf = (node: HtmlNode, name: string): string | undefined =>
  node.attributes.find((it) => it.name === name)?.value;
