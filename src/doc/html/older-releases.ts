import type { Range } from "../../text/source-text.js";
import type { Release } from "../releases.js";
import { type DocNode, walk } from "../tree.js";
import { acceptsEntity } from "./accepted.js";

/** Text that only older releases reject or garble. */
export interface OlderFault {
  problem: "greater-than" | "entity" | "doctype" | "tag-in-label";
  at: Range;
}

function matchesIn({ value, start }: { value: string; start: number }, pattern: RegExp): Range[] {
  return Array.from(value.matchAll(pattern), (it) => ({
    start: start + it.index,
    end: start + it.index + it[0].length,
  }));
}

export function faultsOfOlderReleases(nodes: DocNode[], text: string, release: Release): OlderFault[] {
  const faults: OlderFault[] = [];
  const add = (problem: OlderFault["problem"], ranges: Range[]) => ranges.forEach((at) => faults.push({ problem, at }));
  walk(nodes, (node, parent) => {
    if (node.kind === "entity" && text[node.start] === "&" && !acceptsEntity(text.slice(node.start, node.end), release))
      add("entity", [node]);
    if (node.kind === "markup" && !release.doctype && /^<!d/i.test(text.slice(node.start, node.end)))
      add("doctype", [node]);
    if (node.kind !== "text") return;
    if (!parent && !release.bareGreaterThan) add("greater-than", matchesIn(node, />/g));
    if (parent && !release.nestedInlineTags) add("tag-in-label", matchesIn(node, /\{@\w+/g));
  });
  return faults;
}
