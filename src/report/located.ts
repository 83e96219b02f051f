import type * as Crypto from "node:crypto";
import type { CheckResult } from "../engine/check.js";
import { relativePosix } from "../io/disk.js";
import type { Message } from "../lint/results.js";

export interface LocatedMessage extends Message {
  filePath: string;
  /** From the repository's root, with forward slashes. */
  relativePath: string;
  /** Unique in the run, and the same after lines have moved. */
  fingerprint: string;
}

export function locatedMessages({ results, root }: CheckResult): LocatedMessage[] {
  const { createHash } = require("node:crypto") as typeof Crypto;
  return results.flatMap(({ filePath, messages }) => {
    const relativePath = relativePosix(root, filePath);
    const occurrences = new Map<string, number>();
    return messages.map((message) => {
      const identity = JSON.stringify([relativePath, message.declaration, message.ruleId]);
      const occurrence = (occurrences.get(identity) ?? 0) + 1;
      occurrences.set(identity, occurrence);
      const fingerprint = createHash("sha256").update(`${identity}${occurrence}`).digest("hex").slice(0, 32);
      return { ...message, filePath, relativePath, fingerprint };
    });
  });
}

/** For a format that has one place for both. */
export const withHelp = ({ message, help }: Message): string => (help === undefined ? message : `${message} ${help}`);
