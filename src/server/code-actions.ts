import type * as Diff from "diff";
import type { CodeAction, Position, Range, TextEdit } from "vscode-languageserver/node.js";
import { once } from "../base/collections.js";
import { withQuotesForCode } from "../base/phrases.js";
import type { Message, RuleFinding } from "../lint/results.js";
import { diagnosticOf } from "./diagnostics.js";
import { type OpenFile, rangeOf, textOf } from "./protocol.js";

export const QUICK_FIX = "quickfix";
export const FIX_ALL = "source.fixAll.javadoc-check";

/** An action whose edit is worked out on demand, since verifying a fix reads every subtype. */
export interface Offer extends Pick<CodeAction, "title" | "diagnostics" | "isPreferred"> {
  kind: string;
  /** Tells it from the other offers on the same text. */
  id: string;
  /** Undefined if it is held back. */
  newText: () => string | undefined;
}

const isBefore = (a: Position, b: Position) => a.line < b.line || (a.line === b.line && a.character < b.character);
const touches = (a: Range, b: Range) => !isBefore(a.end, b.start) && !isBefore(b.end, a.start);

function isSameFinding({ ruleId, line, column }: Message, finding: RuleFinding): boolean {
  const place = finding.declaration?.unit.source?.position(finding.at.start);
  return finding.ruleId === ruleId && place?.line === line && place.column === column;
}

/** The text with a directive above the finding's declaration, if that silences it. */
function suppressed({ project, file }: OpenFile, message: Message): string | undefined {
  const findings = project.findingsOf(file);
  const finding = findings.find((it) => isSameFinding(message, it));
  const { place, unit } = finding?.about ?? finding?.declaration ?? {};
  if (!place || !unit?.source) return undefined;
  const { written } = unit.source;
  const offset = unit.source.writtenOffset((place.comments[0] ?? place.range).start);
  const lead = written.slice(offset - unit.source.writtenPosition(offset).column + 1, offset);
  const directive = `javadoc-check-disable-next ${message.ruleId}`;
  const lineEnd = /\r\n?|\n/.exec(written)?.[0] ?? "\n";
  const comment = lead.trim() === "" ? `// ${directive}${lineEnd}${lead}` : `/* ${directive} */ `;
  const text = written.slice(0, offset) + comment + written.slice(offset);
  const amountIn = (all: RuleFinding[]) => all.filter((it) => it.ruleId === message.ruleId).length;
  return amountIn(project.findingsOf(file, text)) < amountIn(findings) ? text : undefined;
}

function offersFor(open: OpenFile, message: Message, index: number, findings: RuleFinding[]): Offer[] {
  const { project, file } = open;
  const { ruleId, fix, suggestions, declaration } = message;
  const common = { kind: QUICK_FIX, diagnostics: [diagnosticOf(message, project)] };
  const title = findings.find((it) => it.fix && isSameFinding(message, it))?.fix?.title ?? `Fix ${ruleId}`;
  const fixing = {
    ...common,
    id: `fix ${index}`,
    title: withQuotesForCode(fix ? title : `${title} (unsafe: review the result)`),
    isPreferred: fix !== undefined,
    newText: () => project.fixed(file, !fix, (it) => isSameFinding(message, it)),
  };
  const suppressing = {
    ...common,
    id: `suppress ${index}`,
    title: `Suppress ${ruleId} here`,
    newText: () => suppressed(open, message),
  };
  return [...((fix ?? suggestions) ? [fixing] : []), ...(declaration === "" ? [] : [suppressing])];
}

/** @param range the default is the whole file */
export function offersIn(open: OpenFile, range?: Range): Offer[] {
  const { project, file } = open;
  const messages = project.messagesOf(file);
  const findings = once(() => project.findingsOf(file));
  const offers = messages.flatMap((it, index) =>
    !range || touches(range, rangeOf(it)) ? offersFor(open, it, index, findings()) : [],
  );
  if (!messages.some((it) => it.fix)) return offers;
  const title = "Apply all safe Javadoc fixes";
  return [...offers, { id: "all", kind: FIX_ALL, title, newText: () => project.allFixed(file) }];
}

/** Replaces only the lines that differ, so that the cursor stays where it is. */
export function editsTo({ document }: OpenFile, newText: string): TextEdit[] {
  const { diffLines } = require("diff") as typeof Diff;
  const original = document.getText();
  const wanted = original === textOf(document) ? newText : newText.replace(/^ /, "\ufeff");
  const spans: { start: number; end: number; text: string }[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(original, wanted)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const earlier = spans.at(-1)?.end === start ? spans.pop() : undefined;
    spans.push({ start: earlier?.start ?? start, end: offset, text: (earlier?.text ?? "") + (added ? value : "") });
  }
  return spans.map(({ start, end, text }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText: text,
  }));
}
