import { readCacheFile, writeCacheFile } from "./cache-files.js";

/** Values that follow from their keys alone, so that none can go stale. Each is a line of its key, a tab and JSON. */
export class LineCache<T> {
  private stored?: Map<string, string>;
  /** What this run had to work out. */
  readonly added = new Map<string, T>();

  /**
   * @param file undefined to keep nothing between runs
   * @param mostEntries past it, the oldest go
   */
  constructor(
    private readonly file: string | undefined,
    private readonly mostEntries: number,
  ) {}

  private get lines(): Map<string, string> {
    const read = () => (this.file === undefined ? undefined : readCacheFile(this.file))?.split("\n") ?? [];
    return (this.stored ??= new Map(read().map((line) => line.split("\t") as [string, string])));
  }

  get(key: string): T | undefined {
    const json = this.lines.get(key);
    return json === undefined ? undefined : (JSON.parse(json) as T);
  }

  save(): void {
    if (this.file === undefined || this.added.size === 0) return;
    for (const [key, value] of this.added) this.lines.set(key, JSON.stringify(value));
    const kept = [...this.lines].slice(-this.mostEntries);
    writeCacheFile(this.file, kept.map((entry) => entry.join("\t")).join("\n"));
  }
}
