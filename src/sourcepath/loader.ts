import path from "node:path";
import { memo } from "../base/collections.js";
import { InputError, unlessRefused } from "../base/errors.js";
import type { Disk } from "../io/disk.js";
import { isJavadocHtml, javaFilesIn, packageFolderOf } from "../io/folders.js";
import type { OutlineStore } from "../java/header-parser.js";
import { declaredPackage } from "../java/package-line.js";
import { readJava } from "../java/read.js";
import { decode } from "../text/encoding.js";
import { SourceText } from "../text/source-text.js";
import type { LoadedUnit } from "./container.js";
import { readHtml } from "./html-files.js";
import type { Traces } from "./traces.js";

export interface LoaderOptions {
  disk: Disk;
  outlines: OutlineStore;
  traces: Traces;
  packages: Map<string, string>;
  encodingOf: (file: string) => string | undefined;
  /** Whether an error may quote a file that does not parse. */
  mayQuote: (file: string) => boolean;
  /** Text to use in place of what is on disk. */
  overlay?: ReadonlyMap<string, string>;
  notify: (notice: string) => void;
  /** The files to be checked. */
  files: readonly string[];
}

export interface LoadFailure {
  error: InputError;
  /** Absent if the file could not even be read. */
  source?: SourceText;
}

/** A source file in a jar or zip. */
export interface ArchiveEntry {
  archive: string;
  /** @throws InputError */
  readText: () => string;
}

const HEAD_BYTES = 8192;
/** In a run on no more files than this, each is read only once, and its text kept. */
const MOST_KEPT = 1000;

/** Reads each source file once, and tells the cache who has read what. */
export class Loader {
  readonly disk: Disk;
  readonly traces: Traces;
  /** By a type's simple name, how often its file was found to be unusable. */
  readonly failures = new Map<string, number>();
  /** Files that are not UTF-8, and whose encoding nothing names. */
  readonly guessedEncodings = new Set<string>();
  private readonly units = new Map<string, LoadedUnit | LoadFailure>();
  private readonly kept: Map<string, string | undefined>;

  constructor(
    private readonly options: LoaderOptions,
    earlier?: Loader,
    /** Files that have changed on disk since `earlier` read them. */
    edited: readonly string[] = [],
  ) {
    for (const [file, unit] of earlier?.units ?? [])
      if (earlier?.options.overlay?.get(file) === options.overlay?.get(file)) this.units.set(file, unit);
    for (const file of earlier?.guessedEncodings ?? []) this.guessedEncodings.add(file);
    this.disk = options.disk;
    this.traces = options.traces;
    this.kept =
      earlier?.kept ?? new Map(options.files.length > MOST_KEPT ? [] : options.files.map((it) => [it, undefined]));
    for (const file of edited) {
      this.units.delete(file);
      this.kept.delete(file);
    }
  }

  /** @throws InputError */
  private text(file: string): string {
    const replacement = this.options.overlay?.get(file);
    if (replacement !== undefined) return replacement;
    const known = this.kept.get(file) ?? this.units.get(file)?.source?.written;
    if (known !== undefined) return known;
    const { text, guessed } = decode(this.disk.readSource(file), this.options.encodingOf(file));
    if (guessed) this.guessedEncodings.add(file);
    if (this.kept.has(file)) this.kept.set(file, text);
    return text;
  }

  /** "" for a file that cannot be read. */
  textOrNothing(file: string): string {
    this.traces.of("text", file).use();
    return this.textToIndex(file);
  }

  /** The same, for an index whose answers the cache checks, so that its user need not depend on every file in it. */
  textToIndex(file: string): string {
    return unlessRefused(() => this.text(file)) ?? "";
  }

  /** Reads only as far as the package line. */
  packageOf(file: string): string {
    return memo(this.options.packages, file, () => unlessRefused(() => this.readPackage(file)) ?? "");
  }

  private readPackage(file: string): string | undefined {
    if (isJavadocHtml(file)) {
      const [neighbour] = javaFilesIn(this.disk, packageFolderOf(file));
      return neighbour === undefined ? undefined : this.packageOf(neighbour);
    }
    const packageIn = (text: string) => declaredPackage(new SourceText(text).text);
    const isKept = this.kept.has(file) && !this.options.overlay?.has(file);
    const whole = isKept ? unlessRefused(() => this.text(file)) : undefined;
    const head =
      whole?.slice(0, HEAD_BYTES) ?? decode(this.disk.readSource(file, HEAD_BYTES), this.options.encodingOf(file)).text;
    // A word cut off at the end of the head must not pass for a whole one.
    return packageIn(head.slice(0, head.lastIndexOf(";") + 1)) ?? packageIn(this.text(file));
  }

  load(file: string): LoadedUnit | LoadFailure {
    this.traces.of("text", file).use();
    return this.parse(file);
  }

  /** Loads a file for a `Unit`, which tells the cache of whatever else is read. */
  loadOutline(file: string): LoadedUnit | LoadFailure {
    this.traces.of("outline", file).use();
    return this.parse(file);
  }

  private parse(file: string, entry?: ArchiveEntry): LoadedUnit | LoadFailure {
    return memo(this.units, file, () => {
      let source: SourceText | undefined;
      try {
        source = new SourceText(entry ? entry.readText() : this.text(file));
        if (isJavadocHtml(file)) return { path: file, source, syntax: readHtml(source.text, this.packageOf(file)) };
        if (source.badEscape !== undefined)
          throw new InputError(
            "javac takes `\\u` for a Unicode escape, even in a comment; write `&#92;u` there",
            source.badEscape,
          );
        const syntax = readJava(source.text, path.basename(file, ".java"), this.options.outlines);
        return { path: file, archive: entry?.archive, source, syntax };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!source || this.options.mayQuote(entry?.archive ?? file)) return { error, source };
        return { error: new InputError("it lies outside the project, and does not parse as Java") };
      }
    });
  }

  /** Loads a file that another one needs. A failure becomes a notice, and the file's type stays unknown. */
  loadSupporting(file: string, entry?: ArchiveEntry): LoadedUnit | undefined {
    // The whole run depends on each archive and module descriptor.
    const isTraced = !entry && !file.endsWith("module-info.java");
    const loaded = isTraced ? this.loadOutline(file) : this.parse(file, entry);
    if (!("error" in loaded)) return loaded;
    const line = loaded.source ? `:${loaded.source.position(loaded.error.offset).line}` : "";
    this.skip(file + line, loaded.error.message, path.basename(file, ".java"), isTraced);
    return undefined;
  }

  skip(file: string, reason: string, typeName?: string, isTraced = false): void {
    if (typeName !== undefined) this.failures.set(typeName, (this.failures.get(typeName) ?? 0) + 1);
    const notice = `Cannot use ${file}: ${reason}.`;
    if (isTraced) this.noteForFile(notice);
    else this.options.notify(notice);
  }

  /** A notice that goes with the findings of the file that is being checked, and is kept as long as they are. */
  noteForFile(notice: string): void {
    if (this.traces.isOn) this.traces.of("notice", notice).use();
    else this.options.notify(notice);
  }
}
