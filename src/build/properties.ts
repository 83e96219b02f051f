import { parseLines } from "dot-properties";

/** Reads text as `java.util.Properties` does. */
export function parseProperties(text: string): Map<string, string> {
  const pairs = parseLines(text).filter((line) => Array.isArray(line));
  return new Map(pairs.map(([key = "", value = ""]) => [key, value]));
}
