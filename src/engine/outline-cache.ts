import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../base/installation.js";
import { lastAtMost, once } from "../base/collections.js";
import type { AnyOutline, OutlineStore } from "../java/header-parser.js";
import { readCacheFile, writeCacheFile } from "./cache-files.js";

const FILE = "outlines";
/** Enough for the largest code bases; past it the oldest entries go. */
const MOST_ENTRIES = 8000;

/** The build makes these of `data/shapes.txt`, so that most runs need not load the parser. Sorted lines of a shape, a tab and JSON. */
const shippedLines = once(() => {
  const file = path.join(PACKAGE_ROOT, "dist", "outlines.tsv");
  return fs.existsSync(file) ? fs.readFileSync(file, "latin1").split("\n") : [];
});

function shipped(shape: string): string | undefined {
  const [lines, start] = [shippedLines(), `${shape}\t`];
  const line = lines[lastAtMost(lines, start) + 1];
  return line?.startsWith(start) ? line.slice(start.length) : undefined;
}

/** Parsed declarations by shape, kept between runs. A shape always parses alike, so no entry can go stale. */
export class OutlineCache implements OutlineStore {
  private readonly parsed = new Map<string, AnyOutline>();
  private stored?: Map<string, string>;
  /** What this run had to parse. */
  readonly added = new Map<string, AnyOutline>();

  constructor(private readonly isEnabled: boolean) {}

  private get lines(): Map<string, string> {
    const read = () => (this.isEnabled ? readCacheFile(FILE) : undefined)?.split("\n") ?? [];
    return (this.stored ??= new Map(read().map((line) => line.split("\t") as [string, string])));
  }

  get(shape: string): AnyOutline | undefined {
    const known = this.parsed.get(shape);
    const json = known ? undefined : (shipped(shape) ?? this.lines.get(shape));
    if (json === undefined) return known;
    this.parsed.set(shape, JSON.parse(json) as AnyOutline);
    return this.parsed.get(shape);
  }

  set(shape: string, outline: AnyOutline): void {
    this.parsed.set(shape, outline);
    this.added.set(shape, outline);
  }

  save(): void {
    if (!this.isEnabled || this.added.size === 0) return;
    for (const [shape, outline] of this.added) this.lines.set(shape, JSON.stringify(outline));
    writeCacheFile(
      FILE,
      [...this.lines]
        .slice(-MOST_ENTRIES)
        .map((entry) => entry.join("\t"))
        .join("\n"),
    );
  }
}
