import path from "node:path";
import { memo } from "../base/collections.js";
import { InputError, unlessRefused } from "../base/errors.js";
import type { Disk } from "../io/disk.js";
import type { OutlineStore } from "../java/header-parser.js";
import { declaredPackage } from "../java/package-line.js";
import { readJava } from "../java/read.js";
import { decode } from "../text/encoding.js";
import { SourceText } from "../text/source-text.js";
import type { LoadedUnit } from "./container.js";

export interface LoaderOptions {
  disk: Disk;
  outlines: OutlineStore;
  packages: Map<string, string>;
  encodingOf: (file: string) => string | undefined;
  /** Text to use in place of what is on disk. `null` stands for a file that does not exist. */
  overlay?: ReadonlyMap<string, string | null>;
  notify: (notice: string) => void;
}

export interface LoadFailure {
  error: InputError;
  /** Absent if the file could not even be read. */
  source?: SourceText;
}

const HEAD_BYTES = 8192;

/** Reads each source file once. */
export class Loader {
  readonly disk: Disk;
  /** The simple names of types whose files exist but cannot be used. */
  readonly unreadableNames = new Set<string>();
  /** Files that are not UTF-8, and whose encoding nothing names. */
  readonly guessedEncodings = new Set<string>();
  /** Files that have since been deleted, when the overlay stands for an earlier revision. */
  readonly overlayOnlyFiles: string[];
  private readonly units = new Map<string, LoadedUnit | LoadFailure>();

  constructor(
    private readonly options: LoaderOptions,
    earlier?: Loader,
  ) {
    for (const [file, unit] of earlier?.units ?? [])
      if (earlier?.options.overlay?.get(file) === options.overlay?.get(file)) this.units.set(file, unit);
    for (const file of earlier?.guessedEncodings ?? []) this.guessedEncodings.add(file);
    this.disk = options.disk;
    const overlaid = [...(options.overlay ?? [])].filter(([, text]) => text !== null).map(([file]) => file);
    this.overlayOnlyFiles = overlaid.filter((file) => !this.disk.stat(file));
  }

  /** Whether a folder has a file, on disk or in the overlay. */
  has(folder: string, name: string): boolean {
    if (this.disk.list(folder).files.has(name)) return true;
    return this.overlayOnlyFiles.length > 0 && typeof this.options.overlay?.get(path.join(folder, name)) === "string";
  }

  /** @throws InputError */
  text(file: string): string {
    const replacement = this.options.overlay?.get(file);
    if (replacement === null) throw new InputError("it does not exist");
    if (replacement !== undefined) return replacement;
    const { text, guessed } = decode(this.disk.read(file), this.options.encodingOf(file));
    if (guessed) this.guessedEncodings.add(file);
    return text;
  }

  /** "" for a file that cannot be read. */
  textOrNothing(file: string): string {
    return unlessRefused(() => this.text(file)) ?? "";
  }

  /** Reads only as far as the package line. */
  packageOf(file: string): string {
    return memo(this.options.packages, file, () => unlessRefused(() => this.readPackage(file)) ?? "");
  }

  private readPackage(file: string): string | undefined {
    const packageIn = (text: string) => declaredPackage(new SourceText(text).text);
    if (this.overlayOnlyFiles.includes(file)) return packageIn(this.text(file));
    const head = decode(this.disk.readStart(file, HEAD_BYTES), this.options.encodingOf(file)).text;
    // A word cut off at the end of the head must not pass for a whole one.
    return packageIn(head.slice(0, head.lastIndexOf(";") + 1)) ?? packageIn(this.text(file));
  }

  load(file: string, readText = () => this.text(file)): LoadedUnit | LoadFailure {
    return memo(this.units, file, () => {
      let source: SourceText | undefined;
      try {
        source = new SourceText(readText());
        if (source.badEscape !== undefined)
          throw new InputError(
            "javac takes `\\u` for a Unicode escape, even in a comment; write `&#92;u` there",
            source.badEscape,
          );
        return {
          path: file,
          source,
          syntax: readJava(source.text, path.basename(file, ".java"), this.options.outlines),
        };
      } catch (error) {
        if (error instanceof InputError) return { error, source };
        throw error;
      }
    });
  }

  /** Loads a file that another one needs. A failure becomes a notice, and the file's type stays unknown. */
  loadSupporting(file: string, readText?: () => string): LoadedUnit | undefined {
    const loaded = this.load(file, readText);
    if (!("error" in loaded)) return loaded;
    const line = loaded.source ? `:${loaded.source.position(loaded.error.offset).line}` : "";
    this.skip(file + line, loaded.error.message, path.basename(file, ".java"));
    return undefined;
  }

  skip(file: string, reason: string, typeName?: string): void {
    if (typeName !== undefined) this.unreadableNames.add(typeName);
    this.options.notify(`Cannot use ${file}: ${reason}.`);
  }
}
