import path from "node:path";
import { memo } from "../base/collections.js";
import { type Disk, relativePosix } from "../io/disk.js";
import { micromatch } from "../io/micromatch.js";
import { type Sourced, sourced } from "./description.js";

interface Section {
  file: string;
  glob: string;
  values: Map<string, string>;
}

function covers({ file, glob }: Section, source: string): boolean {
  if (glob === "*" || glob === "*.java") return true;
  // Here `**` also crosses folders when it stands beside other characters.
  const pattern = (glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`).replace(/\*\*(?=[^/])/g, "**/*");
  return micromatch().isMatch(relativePosix(path.dirname(file), source), pattern, { dot: true, noextglob: true });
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
