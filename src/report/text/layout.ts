// Colours and widths on a terminal.
import type wrapAnsi from "wrap-ansi";
import { widthOf } from "./width.js";

/** How a report for people is shown. */
export interface View {
  /** The terminal's width. Absent for a pipe or a file, where no line is broken and nothing is left out. */
  columns?: number;
  /** The command that shows all findings of a rule. Given this, a terminal shows only the first warnings of each. */
  commandFor?: (ruleId: string) => string;
}

export function hasColour(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  return FORCE_COLOR === undefined ? process.stdout.isTTY && !NO_COLOR && TERM !== "dumb" : FORCE_COLOR !== "0";
}

const style = (on: number, off: number) => (text: string) => (hasColour() ? `\x1b[${on}m${text}\x1b[${off}m` : text);

export const bold = style(1, 22);
export const dim = style(2, 22);
export const red = style(31, 39);
export const green = style(32, 39);
export const yellow = style(33, 39);

export const inColourOf = (severity: number): ((text: string) => string) => (severity === 2 ? red : yellow);

/** Shows code in bold, as eslint-formatter-pretty does. */
export const withCode = (text: string): string => text.replace(/\B`(.*?)`\B/g, (_, code: string) => bold(code));

/** Text after a lead such as "  help: ", with its further lines indented as far. */
export function hanging(lead: string, text: string, columns = Infinity): string {
  const indent = widthOf(lead);
  if (columns === Infinity || indent + widthOf(text) <= columns) return lead + text;
  const wrap = (require("wrap-ansi") as { default: typeof wrapAnsi }).default;
  return lead + wrap(text, Math.max(20, columns - indent), { hard: true }).replaceAll("\n", `\n${" ".repeat(indent)}`);
}

/** The start of a plain text, as far as it fits. */
export function clipped(text: string, columns = Infinity): string {
  if (columns === Infinity || widthOf(text) <= columns) return text;
  let [kept, width] = ["", 1];
  for (const character of text) {
    if ((width += widthOf(character)) > columns) break;
    kept += character;
  }
  return `${kept}…`;
}

export const asLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");
