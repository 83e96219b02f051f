import fs from "node:fs";
import { memo } from "../base/collections.js";
import { reasonOf, UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import { isInside, realPath, relativePosix, statOf } from "../io/disk.js";
import { betweenSignals, type InterruptListener } from "../io/signals.js";
import { writeWhole } from "../io/write-whole.js";
import { decode, encode, type Form } from "../text/encoding.js";
import { unifiedDiff } from "./patch.js";

interface Original {
  bytes: Buffer;
  form: Form;
}

/** Puts fixed text back into files in the form that they had. */
export class Rewriter {
  private readonly originals = new Map<string, Original | undefined>();
  private readonly writable: string[];

  /** @param writable the files and folders that may be written to, wherever a link leads */
  constructor(
    private readonly encodingOf: (file: string) => string | undefined,
    writable: readonly string[],
    private readonly notify: (notice: string) => void,
  ) {
    this.writable = writable.map(realPath);
  }

  private refuse(file: string, reason: string): undefined {
    this.notify(`Not fixing ${file}: ${reason}.`);
    return undefined;
  }

  exclude(file: string, reason: string): void {
    this.originals.set(file, this.refuse(file, reason));
  }

  /** Whether a file can be written back without loss. The first call for it must bring the text that was checked. */
  admit(file: string, checkedText: string): boolean {
    return this.originalOf(file, checkedText) !== undefined;
  }

  private originalOf(file: string, checkedText: string): Original | undefined {
    return memo(this.originals, file, () => {
      const real = realPath(file);
      if (!this.writable.some((folder) => isInside(folder, real)))
        return this.refuse(file, "a link leads out of the project to it; name that path to fix it");
      try {
        const bytes = fs.readFileSync(file);
        const { text, ...form } = decode(bytes, this.encodingOf(file));
        if (text !== checkedText) return this.refuse(file, "it changed while it was being checked");
        if (!encode(text, form).equals(bytes))
          return this.refuse(file, `it has bytes that are not valid ${form.encoding}; check \`--encoding\``);
        if ((fs.statSync(file).mode & 0o222) === 0) return this.refuse(file, "it is read-only");
        fs.accessSync(file, fs.constants.W_OK);
        return { bytes, form };
      } catch (error) {
        return this.refuse(file, reasonOf(error));
      }
    });
  }

  private encoded(file: string, text: string): { original: Original; bytes: Buffer } | undefined {
    const original = this.originals.get(file);
    if (!original) return undefined;
    const bytes = encode(text, original.form);
    if (decode(bytes, original.form.encoding).text === text) return { original, bytes };
    return this.refuse(file, `the fixed text cannot be written in ${original.form.encoding}`);
  }

  /** Returns whether the file was written. */
  private write(file: string, text: string): boolean {
    const { original, bytes } = this.encoded(file, text) ?? {};
    if (!original || !bytes) return false;
    const isUnchanged = statOf(file) !== undefined && fs.readFileSync(file).equals(original.bytes);
    if (isUnchanged) writeWhole(file, bytes);
    else this.refuse(file, "it changed while it was being checked");
    return isUnchanged;
  }

  /**
   * Returns the files that were written.
   *
   * @throws UsageError at the first write that fails
   */
  async writeAll(texts: [file: string, text: string][], onInterrupt?: InterruptListener): Promise<string[]> {
    const written: string[] = [];
    const progress = () =>
      `Wrote ${written.length} of ${count(texts.length, "fixed file")}; the rest are as they were.`;
    const steps = texts.map(([file, text]) => () => {
      try {
        if (this.write(file, text)) written.push(file);
      } catch (error) {
        throw new UsageError(`Cannot write ${file}: ${reasonOf(error)}. ${progress()}`);
      }
    });
    await betweenSignals(steps, progress, onInterrupt);
    return written;
  }

  /** A unified diff in the file's own bytes, so that `git apply` takes it. UTF-16 is shown as text instead. */
  patch(file: string, text: string, cwd: string): Buffer {
    const { original, bytes } = this.encoded(file, text) ?? {};
    if (!original || !bytes) return Buffer.alloc(0);
    const name = relativePosix(cwd, file);
    return /^utf-?16/i.test(original.form.encoding)
      ? unifiedDiff(name, Buffer.from(decode(original.bytes, original.form.encoding).text), Buffer.from(text))
      : unifiedDiff(name, original.bytes, bytes);
  }
}
