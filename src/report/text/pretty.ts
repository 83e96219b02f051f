import { stripVTControlCharacters } from "node:util";
import type formatPretty from "eslint-formatter-pretty";
import { groupBy } from "../../base/collections.js";
import { count } from "../../base/phrases.js";
import type { CheckResult } from "../../engine/check.js";
import { type FileResult, type Message, resultOf } from "../../lint/results.js";
import { EFFECTS } from "../../rule/rule.js";
import { printable } from "../escape.js";
import { asLines, bold, dim, hanging, hasColour, inColourOf, type View, withCode } from "./layout.js";
import { ending } from "./summary.js";
import { widthOf } from "./width.js";

const WARNINGS_SHOWN = 3;
/** Never folded: `--only` cannot show unused suppressions, and a parse error means that a whole file is unchecked. */
const NEVER_FOLDED = ["unused-suppression", "parse-error"];
/** The symbol and the place, with which the formatter opens a finding's line. */
// eslint-disable-next-line no-control-regex -- the formatter's colours stand in between
const LEAD = /^ {2}(?:\x1b\[\d+m)*[^\s\x1b](?:\x1b\[\d+m)* +(?:\x1b\[\d+m)*\d+(?:\x1b\[\d+m|:)+\d+(?:\x1b\[\d+m)* +/;

/** A failing build is never folded, and an error only if it misleads no reader. */
const mayFold = ({ severity, effect, ruleId }: Message) =>
  (effect === "upkeep" || (severity === 1 && effect !== "build")) && !NEVER_FOLDED.includes(ruleId);

/** The findings that a terminal leaves out, by rule. To fold only one or two would save nothing. */
function foldedIn(messages: Message[]): Map<string, Message[]> {
  const long = [...groupBy(messages.filter(mayFold), (it) => it.ruleId)].filter(
    ([, list]) => list.length > WARNINGS_SHOWN + 2,
  );
  return new Map(long.map(([ruleId, list]) => [ruleId, list.slice(WARNINGS_SHOWN)]));
}

/** The formatter's list of findings, without its totals. */
function formatted(results: FileResult[], withRuleColumn: boolean): string[] {
  const shown = results.map((result) => ({
    ...result,
    suppressedMessages: [],
    usedDeprecatedRules: [],
    // The formatter prints the path from the working folder, which may then start with `::`.
    filePath: printable(result.filePath).replaceAll("::", "\\u003a:"),
    messages: result.messages.map((it) =>
      withRuleColumn
        ? { ...it, message: printable(it.message) }
        : { ...it, message: `${printable(it.message)}  ${dim(it.ruleId)}`, ruleId: "" },
    ),
  }));
  const format = (require("eslint-formatter-pretty") as { default: typeof formatPretty }).default;
  // Without an entry, the formatter would link a rule's name to ESLint's site.
  const rulesMeta = Object.fromEntries(shown.flatMap((it) => it.messages.map(({ ruleId }) => [ruleId, { docs: {} }])));
  const text = format(shown, { rulesMeta, cwd: process.cwd() });
  // The formatter colours its symbols even in a pipe.
  return (hasColour() ? text : stripVTControlCharacters(text)).split("\n\n").slice(0, -1).join("\n\n").split("\n");
}

/** On a terminal, rule names stand in a column if all lines fit that way. A path is never broken, so that it can be opened. */
function findingLines(results: FileResult[], columns: number | undefined): string[] {
  const inColumns = columns === undefined ? undefined : formatted(results, true);
  if (inColumns?.every((line) => !LEAD.test(line) || widthOf(line) <= (columns ?? 0))) return inColumns;
  return formatted(results, false).map((line) => {
    const [lead] = LEAD.exec(line) ?? [];
    return lead === undefined ? line : hanging(lead, line.slice(lead.length).replace(/ +(?:\S\[\d+m)*$/, ""), columns);
  });
}

/** On a terminal the most harmful findings stand nearest to the prompt. */
function byEffect(results: FileResult[], columns: number): string[] {
  const groups = EFFECTS.toReversed()
    .map((effect) =>
      results
        .map(({ filePath, messages }) =>
          resultOf(
            filePath,
            messages.filter((it) => (it.effect ?? "upkeep") === effect),
          ),
        )
        .filter((it) => it.messages.length > 0),
    )
    .filter((it) => it.length > 0);
  return groups.flatMap((group) => findingLines(group, columns));
}

function helpLines(messages: Message[], columns: number | undefined): string[] {
  const byRule = groupBy(
    messages.filter((it) => it.help !== undefined),
    (it) => it.ruleId,
  );
  return [...byRule].flatMap(([ruleId, list]) => [
    `  Help for ${bold(ruleId)}:`,
    ...[...new Set(list.map((it) => it.help ?? ""))].map((help) => hanging("    ", withCode(printable(help)), columns)),
    "",
  ]);
}

function foldLines(folded: Map<string, Message[]>, { columns, commandFor }: View): string[] {
  const lines = [...folded].map(([ruleId, { length }]) =>
    hanging(
      `  ${inColourOf(1)("⚠")} `,
      `${count(length, "more", "more")}: ${printable(commandFor?.(ruleId) ?? "")}`,
      columns,
    ),
  );
  return lines.length > 0 ? [...lines, ""] : [];
}

export function totalLines({ warningCount, errorCount }: CheckResult): string[] {
  const line = (amount: number, severity: number, noun: string) =>
    amount > 0 ? `  ${inColourOf(severity)(`${amount} ${noun}${amount === 1 ? "" : "s"}`)}` : [];
  return [line(warningCount, 1, "warning"), line(errorCount, 2, "error")].flat();
}

export function pretty(result: CheckResult, _notify: unknown, view: View): string {
  const messages = result.results.flatMap((it) => it.messages);
  if (messages.length === 0) return asLines(ending(result, view));
  const folded = view.columns !== undefined && view.commandFor ? foldedIn(messages) : new Map<string, Message[]>();
  const hidden = new Set([...folded.values()].flat());
  const shown = result.results
    .map(({ filePath, messages: all }) =>
      resultOf(
        filePath,
        all.filter((it) => !hidden.has(it)),
      ),
    )
    .filter((it) => it.messages.length > 0);
  return asLines([
    ...(view.columns === undefined ? findingLines(shown, undefined) : byEffect(shown, view.columns)),
    "",
    ...helpLines(messages, view.columns),
    ...foldLines(folded, view),
    ...totalLines(result),
    ...ending(result, view),
  ]);
}
