import path from "node:path";
import { memo } from "../base/collections.js";
import { type Disk, relativePosix } from "../io/disk.js";
import { type Sourced, sourced } from "./description.js";

interface Section {
  file: string;
  glob: string;
  values: Map<string, string>;
}

const GLOB_PIECE = /\\.|\/\*\*\/|\*\*|\[!?[^\]/]+\]|\{[+-]?\d+\.\.[+-]?\d+\}|\{[^{},]*\}|[^]/g;
/** A longer section name is passed over, as the specification allows. */
const LONGEST_GLOB = 1024;
const MOST_WILDCARDS = 8;
const literally = (text: string) => text.replace(/[^\w]/g, "\\$&");

/** Whether a path matches a glob, as the EditorConfig specification defines them. */
function matchesGlob(glob: string, file: string): boolean {
  if (glob.length > LONGEST_GLOB || (glob.match(/\*+/g)?.length ?? 0) > MOST_WILDCARDS) return false;
  const pieces = glob.match(GLOB_PIECE) ?? [];
  let depth = 0;
  const isBalanced = pieces.every((it) => (depth += it === "{" ? 1 : it === "}" ? -1 : 0) >= 0) && depth === 0;
  const ranges: number[][] = [];
  const source = pieces.map((piece) => {
    const range = /^\{([+-]?\d+)\.\.([+-]?\d+)\}$/.exec(piece);
    if (range) return ranges.push(range.slice(1).map(Number)) && String.raw`([+-]?(?:0|[1-9]\d*))`;
    if (/^\[.+\]$/.test(piece)) return piece.replace(/^\[\^/, "[\\^").replace(/^\[!/, "[^/");
    if (isBalanced && piece === "{") return ++depth && "(?:";
    if (isBalanced && piece === "}") return depth-- && ")";
    if (isBalanced && piece === "," && depth > 0) return "|";
    return (
      { "/**/": "/(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" }[piece] ?? literally(piece.replace(/^\\(?=.)/, ""))
    );
  });
  try {
    const numbers = new RegExp(`^${source.join("")}$`, "s").exec(file)?.slice(1) as (string | undefined)[] | undefined;
    return (
      numbers?.every(
        (it, index) =>
          it === undefined || (Number(it) >= (ranges[index]?.[0] ?? 0) && Number(it) <= (ranges[index]?.[1] ?? 0)),
      ) ?? false
    );
  } catch {
    // A class such as `[z-a]` matches nothing.
    return false;
  }
}

function covers({ file, glob }: Section, source: string): boolean {
  if (glob === "*" || glob === "*.java") return true;
  const anchored = glob.includes("/") ? glob.replace(/^\/?/, "/") : `/**/${glob}`;
  return matchesGlob(anchored, `/${relativePosix(path.dirname(file), source)}`);
}

/** Reads `.editorconfig` files. The editorconfig package compiles WebAssembly as it loads, which a hook cannot afford. */
export class EditorConfig {
  private readonly sections = new Map<string, Section[]>();

  constructor(private readonly disk: Disk) {}

  /** Outermost first. */
  private sectionsIn(folder: string): Section[] {
    return memo(this.sections, folder, () => {
      const file = path.join(folder, ".editorconfig");
      const text = this.disk.exists(file) ? this.disk.textOrNothing(file) : "";
      const sections: Section[] = [];
      let isRoot = folder === path.dirname(folder);
      for (const line of text.split(/[\r\n]+/)) {
        const glob = /^\s*\[(.+)\]\s*$/.exec(line)?.[1];
        const [, key, value = ""] = /^\s*([\w.-]+)\s*=\s*([^\s#;]*)/.exec(line.toLowerCase()) ?? [];
        if (glob !== undefined) sections.push({ file, glob, values: new Map() });
        else if (key === "root" && sections.length === 0) isRoot ||= value === "true";
        else if (key !== undefined) sections.at(-1)?.values.set(key, value);
      }
      return isRoot ? sections : [...this.sectionsIn(path.dirname(folder)), ...sections];
    });
  }

  valueOf(source: string, key: string): Sourced<string> | undefined {
    const section = this.sectionsIn(path.dirname(source)).findLast((it) => it.values.has(key) && covers(it, source));
    const value = section?.values.get(key);
    return section && value && value !== "unset" ? sourced(value, { file: section.file, key }) : undefined;
  }
}
