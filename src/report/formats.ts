import type { CheckResult } from "../engine/check.js";
import { checkstyle } from "./checkstyle.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { json } from "./json.js";
import { pretty } from "./pretty.js";
import { sarif } from "./sarif.js";

const FORMATTERS = { pretty, json, sarif, github, gitlab, checkstyle };

export type Format = keyof typeof FORMATTERS;
export const FORMATS = Object.keys(FORMATTERS) as Format[];

/** @param notify is told if the format cannot hold everything */
export function formatResult(
  result: CheckResult,
  format: Format,
  notify: (notice: string) => void = () => undefined,
): string {
  return FORMATTERS[format](result, notify);
}
