import type { CheckResult } from "../engine/check.js";
import { checkstyle } from "./checkstyle.js";
import { compiler } from "./compiler.js";
import { github } from "./github.js";
import { gitlab } from "./gitlab.js";
import { html } from "./html/html.js";
import { json } from "./json.js";
import { sarif } from "./sarif.js";
import { full } from "./text/full.js";
import type { View } from "./text/layout.js";
import { pretty } from "./text/pretty.js";

type Formatter = (result: CheckResult, notify: (notice: string) => void, view: View) => string;

const FORMATTERS = { pretty, full, html, json, sarif, github, gitlab, checkstyle, compiler } satisfies Record<
  string,
  Formatter
>;

export type Format = keyof typeof FORMATTERS;
export const FORMATS = Object.keys(FORMATTERS) as Format[];

/** @param notify is told if the format cannot hold everything */
export function formatResult(
  result: CheckResult,
  format: Format,
  notify: (notice: string) => void = () => undefined,
  view: View = {},
): string {
  return FORMATTERS[format](result, notify, view);
}
