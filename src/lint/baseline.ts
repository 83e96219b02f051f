import path from "node:path";
import { compareText } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { readJsonFile } from "../config/load.js";
import { isObject } from "../config/validate.js";
import { isAbsent, relativePosix } from "../io/disk.js";
import { save } from "../io/save.js";
import type { InterruptListener } from "../io/signals.js";
import { type FileResult, resultOf } from "./results.js";

export const DEFAULT_BASELINE = "javadoc-check-baseline.json";
const FORMAT_VERSION = 1;

interface Entry {
  /** Relative to the baseline, with forward slashes. */
  file: string;
  declaration: string;
  rule: string;
  count: number;
}

/** Whether this run has looked at a file with a rule, so that its entries say nothing new. */
export type WasChecked = (file: string, ruleId: string) => boolean;

export interface BaselineCounts {
  accepted: number;
  /** The entries that accept more than is found. */
  stale: number;
  /** The files whose `parse-error` is accepted, by an entry that an earlier release wrote. */
  unchecked: number;
}

const keyOf = ({ file, declaration, rule }: Omit<Entry, "count">) => [file, declaration, rule].join("\0");

function isEntry(value: unknown): value is Entry {
  if (!isObject(value)) return false;
  return (
    [value.file, value.declaration, value.rule].every((it) => typeof it === "string") &&
    Number.isInteger(value.count) &&
    Number(value.count) > 0
  );
}

/** Accepted findings, counted by file, declaration and rule. */
export class Baseline {
  private readonly entries = new Map<string, Entry>();
  private readonly folder: string;

  /** @throws UsageError */
  constructor(
    readonly file: string,
    mustExist: boolean,
  ) {
    this.folder = path.dirname(file);
    if (isAbsent(file)) {
      if (mustExist) throw new UsageError(`The baseline ${file} does not exist. Create it with --update-baseline.`);
      return;
    }
    const content = readJsonFile(file, "baseline", LIMITS.baselineBytes) ?? { version: FORMAT_VERSION, entries: [] };
    if (isObject(content) && typeof content.version === "number" && content.version > FORMAT_VERSION) {
      throw new UsageError(
        `The baseline ${file} has format version ${content.version}, which needs a newer javadoc-check.`,
      );
    }
    if (!isObject(content) || content.version !== FORMAT_VERSION || !Array.isArray(content.entries)) {
      throw new UsageError(`${file} is not a baseline: it needs "version" and "entries".`);
    }
    for (const [index, entry] of content.entries.entries()) {
      if (!isEntry(entry))
        throw new UsageError(
          `Entry ${index + 1} of the baseline ${file} needs a file, a declaration, a rule and a count.`,
        );
      this.entries.set(keyOf(entry), entry);
    }
  }

  private isSuperseded({ file, rule }: Entry, wasChecked: WasChecked): boolean {
    const absolute = path.resolve(this.folder, file);
    return wasChecked(absolute, rule) || isAbsent(absolute);
  }

  /** Takes the accepted findings out. */
  filter(results: FileResult[], wasChecked: WasChecked): BaselineCounts & { results: FileResult[] } {
    const left = new Map([...this.entries].map(([key, entry]) => [key, entry.count]));
    let accepted = 0;
    const filtered = results.map(({ filePath, messages }) => {
      const file = relativePosix(this.folder, filePath);
      const fresh = messages.filter(({ declaration, ruleId }) => {
        const key = keyOf({ file, declaration, rule: ruleId });
        const allowance = left.get(key) ?? 0;
        if (allowance > 0) left.set(key, allowance - 1);
        return allowance === 0;
      });
      accepted += messages.length - fresh.length;
      return resultOf(filePath, fresh);
    });
    const stale = [...this.entries].filter(
      ([key, entry]) => left.get(key) !== 0 && this.isSuperseded(entry, wasChecked),
    ).length;
    const unchecked = results.filter(
      (it, index) => it.fatalErrorCount > (filtered[index]?.fatalErrorCount ?? 0),
    ).length;
    return { results: filtered, accepted, stale, unchecked };
  }

  /**
   * Accepts the findings of this run, and keeps the entries for files and rules that it did not look at. A `parse-error`
   * is not accepted, since its file would never be checked again.
   *
   * @throws UsageError
   */
  async update(results: FileResult[], wasChecked: WasChecked, onInterrupt?: InterruptListener): Promise<void> {
    for (const [key, entry] of this.entries) if (this.isSuperseded(entry, wasChecked)) this.entries.delete(key);
    const found = new Map<string, Entry>();
    for (const { filePath, messages } of results) {
      for (const { declaration, ruleId: rule } of messages.filter((it) => !it.fatal)) {
        const entry = { file: relativePosix(this.folder, filePath), declaration, rule };
        found.set(keyOf(entry), { ...entry, count: (found.get(keyOf(entry))?.count ?? 0) + 1 });
      }
    }
    for (const [key, entry] of found) this.entries.set(key, entry);
    // One entry on each line, so that git merges changes to different declarations.
    const lines = [...this.entries]
      .sort(([a], [b]) => compareText(a, b))
      .map(([, entry]) => `\n    ${JSON.stringify(entry)}`);
    const text = `{\n  "version": ${FORMAT_VERSION},\n  "entries": [${lines.join(",")}\n  ]\n}\n`;
    if (Buffer.byteLength(text) > LIMITS.baselineBytes) {
      throw new UsageError(
        `Cannot write the baseline ${this.file}: it would be larger than ${LIMITS.baselineBytes >> 20} MB, which cannot be read back. Turn off the rules with the most findings, or exclude files.`,
      );
    }
    await save("the baseline", this.file, text, { onInterrupt });
  }
}
