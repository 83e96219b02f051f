import path from "node:path";
import { memo } from "../../base/collections.js";
import { InputError, unlessRefused } from "../../base/errors.js";
import type { Disk } from "../../io/disk.js";
import { decode } from "../../text/encoding.js";
import { SourceText } from "../../text/source-text.js";
import type { Bounds } from "../bounds.js";
import { type Token, tokenize } from "./tokens.js";

const PROPERTY = /^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(.*?)[ \t]*$/gm;

/** Reads each script once. One that cannot be understood gets one notice. */
export class Scripts {
  private readonly tokens = new Map<string, Token[] | undefined>();
  private readonly propertiesByFolder = new Map<string, [string, string][]>();

  constructor(
    readonly disk: Disk,
    private readonly bounds: Bounds,
    private readonly notify: (notice: string) => void,
  ) {}

  /** The script of this name, such as `build`, in either language. */
  find(folder: string, name: string): string | undefined {
    return [".gradle", ".gradle.kts"].map((it) => path.join(folder, name + it)).find((it) => this.disk.exists(it));
  }

  read(file: string): Token[] | undefined {
    return memo(this.tokens, file, () => {
      let text: string | undefined;
      try {
        text = decode(this.bounds.read(file)).text;
        return tokenize(text, file.endsWith(".kts"));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const line = text === undefined ? "" : ` (line ${new SourceText(text).writtenPosition(error.offset).line})`;
        this.notify(`Cannot understand ${file}: ${error.message}${line}. The conventional layout stands in for it.`);
        return undefined;
      }
    });
  }

  /** The values in a folder's `gradle.properties`. */
  properties(folder: string): [string, string][] {
    return memo(this.propertiesByFolder, folder, () => {
      const file = path.join(folder, "gradle.properties");
      const text = this.disk.exists(file)
        ? unlessRefused(
            () => decode(this.bounds.read(file)).text,
            (reason) => this.notify(`Cannot use ${file}: ${reason}.`),
          )
        : undefined;
      return Array.from(text?.matchAll(PROPERTY) ?? [], ([, key = "", value = ""]) => [key, value]);
    });
  }
}
