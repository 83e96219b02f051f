import fs from "node:fs";
import type * as Diff from "diff";
import type writeFileAtomic from "write-file-atomic";
import { memo } from "../collections.js";
import { reasonOf } from "../errors.js";
import type { Project } from "../model/project.js";
import { relativePosix } from "../sourcepath/disk.js";
import { decode, type Decoded, encode } from "../text/encoding.js";

/** Replaces a file in one step, keeping its mode, its owner and any symbolic link to it. */
export function writeAtomically(file: string, content: Buffer | string, fsync = true): void {
  (require("write-file-atomic") as typeof writeFileAtomic).sync(file, content, { fsync });
}

interface Original {
  bytes: Buffer;
  form: Decoded;
}

/** Puts fixed text back into files in the form that they had. */
export class Rewriter {
  private readonly originals = new Map<string, Original | undefined>();

  constructor(
    private readonly project: Project,
    private readonly notify: (notice: string) => void,
  ) {}

  private refuse(file: string, reason: string): undefined {
    this.notify(`Not fixing ${file}: ${reason}.`);
    return undefined;
  }

  /** The file as the project read it, if it can be written back without loss. */
  originalOf(file: string): Original | undefined {
    return memo(this.originals, file, () => {
      try {
        const bytes = fs.readFileSync(file);
        const form = decode(bytes, this.project.encodingOf(file));
        if (form.text !== this.project.open(file).source?.written)
          return this.refuse(file, "it changed while it was being checked");
        if (!encode(form.text, form).equals(bytes))
          return this.refuse(file, `it has bytes that are not valid ${form.encoding}; check \`--encoding\``);
        if ((fs.statSync(file).mode & 0o222) === 0) return this.refuse(file, "it is read-only");
        return { bytes, form };
      } catch (error) {
        return this.refuse(file, reasonOf(error));
      }
    });
  }

  private encoded(file: string, text: string): { original: Original; bytes: Buffer } | undefined {
    const original = this.originalOf(file);
    if (!original) return undefined;
    const bytes = encode(text, original.form);
    if (decode(bytes, original.form.encoding).text === text) return { original, bytes };
    return this.refuse(file, `the fixed text cannot be written in ${original.form.encoding}`);
  }

  /** Returns whether the file was written. */
  write(file: string, text: string): boolean {
    const { original, bytes } = this.encoded(file, text) ?? {};
    if (!original || !bytes) return false;
    try {
      if (!fs.readFileSync(file).equals(original.bytes)) throw new Error("it changed while it was being checked");
      fs.accessSync(file, fs.constants.W_OK);
      writeAtomically(file, bytes);
      return true;
    } catch (error) {
      this.refuse(file, reasonOf(error));
      return false;
    }
  }

  /** A unified diff in the file's own bytes, so that `git apply` takes it. UTF-16 is shown as text instead. */
  patch(file: string, text: string, cwd: string): Buffer {
    const { original, bytes } = this.encoded(file, text) ?? {};
    if (!original || !bytes) return Buffer.alloc(0);
    const { structuredPatch } = require("diff") as typeof Diff;
    const sides = /^utf-?16/i.test(original.form.encoding)
      ? [Buffer.from(original.form.text), Buffer.from(text)]
      : [original.bytes, bytes];
    const [before = "", after = ""] = sides.map((it) => it.toString("latin1"));
    const name = (side: string) => quoteForGit(`${side}/${relativePosix(cwd, file)}`);
    const hunks = structuredPatch("", "", before, after, "", "", { context: 3 }).hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]);
    return Buffer.concat([
      Buffer.from(`--- ${name("a")}\n+++ ${name("b")}\n`),
      Buffer.from(`${hunks.join("\n")}\n`, "latin1"),
    ]);
  }
}

function quoteForGit(name: string): string {
  const escaped = name.replace(
    /["\\]|[^ -~\x80-\uffff]/g,
    (it) => `\\${it.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === name ? name + (name.includes(" ") ? "\t" : "") : `"${escaped}"`;
}
