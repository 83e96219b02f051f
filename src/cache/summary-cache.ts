import { memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { FileSummaries, FileSummary } from "../changes/revisions.js";
import { Disk, isInside, statOf } from "../io/disk.js";
import { stampOf } from "../io/observations.js";
import { mentionsIn } from "../java/mentions.js";
import { declaredPackage } from "../java/package-line.js";
import type { CodebaseOptions } from "../model/docs/codebase.js";
import { decode } from "../text/encoding.js";
import { SourceText } from "../text/source-text.js";
import { checksum, hasSettled, projectKeyOf, readCacheFile, writeCacheFile } from "./cache-files.js";
import { digestOfBytes } from "./content-digest.js";

const SLOTS = 16;

type Entry = [stamp: string, digest: string, summary: FileSummary | null];

/** Null unless it has a package and its names are ASCII, so that it holds whichever encoding the build names. */
function summaryOf(bytes: Buffer): FileSummary | null {
  const { text } = decode(bytes);
  const packageName = declaredPackage(new SourceText(text).text);
  const summary = packageName ? { packageName, ...mentionsIn(text) } : null;
  return /^[ -~]*$/.test(JSON.stringify(summary)) ? summary : null;
}

/** What a comparison of two revisions must know of every source, so that it need read only those that it reaches. */
export class SummaryCache implements FileSummaries {
  private readonly slot: string;
  private readonly root: string;
  private readonly stored: Map<string, Entry>;
  private readonly current = new Map<string, Entry>();
  private readonly startedAt = Date.now();
  private readonly disk = new Disk();

  constructor(project: CodebaseOptions) {
    this.root = project.projectRoot;
    this.slot = `summaries-${checksum(projectKeyOf(project)) % SLOTS}`;
    this.stored = new Map(JSON.parse(readCacheFile(this.slot) ?? "[]") as [string, Entry][]);
  }

  of(file: string): FileSummary | undefined {
    const name = isInside(this.root, file) ? file.slice(this.root.length) : file;
    return memo(this.current, name, () => this.renewed(file, this.stored.get(name)))[2] ?? undefined;
  }

  private renewed(file: string, earlier: Entry | undefined): Entry {
    const stats = statOf(file);
    const stamp = stats && hasSettled(stats.ctimeMs, this.startedAt) ? stampOf(stats) : "";
    if (stamp !== "" && stamp === earlier?.[0]) return earlier;
    const read = (): Entry => {
      const bytes = this.disk.read(file);
      const digest = digestOfBytes(bytes);
      return [stamp, digest, digest === earlier?.[1] ? earlier[2] : summaryOf(bytes)];
    };
    return unlessRefused(read) ?? ["", "", null];
  }

  save(): void {
    if ([...this.current].some(([name, entry]) => entry !== this.stored.get(name)))
      writeCacheFile(this.slot, JSON.stringify([...this.current]));
  }
}
