import type { AnyOutline, OutlineStore } from "../java/header-parser.js";
import { readCacheFile, writeCacheFile } from "./cache-files.js";

const FILE = "outlines";
/** Enough for the largest code bases; past it the oldest entries go. */
const MOST_ENTRIES = 8000;

/** Parsed declarations by shape, kept between runs. A shape always parses alike, so no entry can go stale. */
export class OutlineCache implements OutlineStore {
  private readonly parsed = new Map<string, AnyOutline>();
  private stored?: Map<string, string>;
  /** What this run had to parse. */
  readonly added = new Map<string, AnyOutline>();

  constructor(private readonly isEnabled: boolean) {}

  private get lines(): Map<string, string> {
    if (this.stored) return this.stored;
    this.stored = new Map();
    for (const line of (this.isEnabled ? readCacheFile(FILE) : undefined)?.split("\n") ?? []) {
      const tab = line.indexOf("\t");
      this.stored.set(line.slice(0, tab), line.slice(tab + 1));
    }
    return this.stored;
  }

  get(shape: string): AnyOutline | undefined {
    const known = this.parsed.get(shape);
    const json = known ? undefined : this.lines.get(shape);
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
