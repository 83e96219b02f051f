import type { Edit } from "../doc/edits.js";
import type { Declaration } from "../model/types/declarations.js";
import type { Effect, Finding, Fix } from "../rule/rule.js";
import type { FileDetails } from "./file-details.js";
import type { Role } from "../sourcepath/roles.js";
import type { Range, SourceText } from "../text/source-text.js";

/** Lines and columns count from 1; the end is exclusive. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Replaces the characters in `range` of the decoded file, without its byte-order mark. */
export interface TextFix {
  range: [number, number];
  text: string;
  region: Region;
}

/** Another declaration that a finding involves. */
export interface RelatedPlace extends Region {
  /** A file, or `archive!/entry`. */
  filePath: string;
  /** The jar or zip, if the source lies in one. */
  archive?: string;
  message: string;
}

/** A finding as plain data, in the shape of ESLint's message with more fields. */
export interface Message extends Region {
  ruleId: string;
  /** 1 for a warning, 2 for an error. */
  severity: 1 | 2;
  /** Always there in the results of `check`. */
  effect?: Effect;
  message: string;
  /** A remedy that is too long for the message. */
  help?: string;
  /** The declaration that it is about, as baselines name it. "" for the file as a whole. */
  declaration: string;
  related?: RelatedPlace[];
  /** A safe fix. */
  fix?: TextFix;
  /** An unsafe fix. */
  suggestions?: { desc: string; fix: TextFix }[];
  fatal?: true;
}

export interface Counts {
  errorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
}

/** ESLint's result for one file. */
export interface FileResult extends Counts {
  filePath: string;
  messages: Message[];
  fatalErrorCount: number;
}

export interface CheckedFile extends FileResult {
  role: Role;
  details: FileDetails;
  /** Absent if the build does not run javadoc on the file. */
  javadoc?: { fails: boolean; unknown?: string };
  /** The declarations that its messages point to, in their order, so that they can be found again after an edit. */
  relatedIds: string[];
}

/** A finding as its rule reported it, with that rule and the declaration that it was checking. */
export interface RuleFinding extends Finding {
  ruleId: string;
  severity: 1 | 2;
  declaration?: Declaration;
}

export function countsOf(messages: readonly Message[]): Counts {
  const total = (severity: number, fixableOnly: boolean) =>
    messages.filter((it) => it.severity === severity && (!fixableOnly || it.fix)).length;
  return {
    errorCount: total(2, false),
    warningCount: total(1, false),
    fixableErrorCount: total(2, true),
    fixableWarningCount: total(1, true),
  };
}

/** A file that goes unchecked may have findings of any effect. */
export const hasEffect = (
  effects: readonly Effect[] | undefined,
  { ruleId, effect }: Pick<Message, "ruleId" | "effect">,
): boolean => effects === undefined || ruleId === "parse-error" || effects.includes(effect ?? "upkeep");

export function resultOf(filePath: string, messages: Message[]): FileResult {
  return { filePath, messages, ...countsOf(messages), fatalErrorCount: messages.filter((it) => it.fatal).length };
}

export function regionOf(source: SourceText, range: Range): Region {
  const [{ line, column }, end] = [source.position(range.start), source.position(range.end)];
  return { line, column, endLine: end.line, endColumn: end.column };
}

function sortedEdits(edits: readonly Edit[]): Edit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** A range of the file as written, with edits applied. */
export function applyEdits(
  source: SourceText,
  edits: readonly Edit[],
  within: Range = { start: 0, end: source.text.length },
): string {
  let text = "";
  let at = within.start;
  for (const edit of sortedEdits(edits)) {
    text += source.slice({ start: at, end: edit.start }) + edit.text;
    at = Math.max(at, edit.end);
  }
  return text + source.slice({ start: at, end: within.end });
}

export function extentOf({ edits }: Fix): Range {
  // One range that held `Infinity` would make V8 box the offsets of all ranges, and of the nodes made from them.
  const start = edits.reduce((least, it) => Math.min(least, it.start), edits[0]?.start ?? 0);
  return { start, end: edits.reduce((most, it) => Math.max(most, it.end), 0) };
}

function textFix(source: SourceText, fix: Fix): TextFix {
  const extent = extentOf(fix);
  const range: TextFix["range"] = [source.writtenOffset(extent.start), source.writtenOffset(extent.end)];
  return { range, text: applyEdits(source, fix.edits, extent), region: regionOf(source, extent) };
}

export const relatedTo = ({ related }: RuleFinding): Declaration[] =>
  [...new Set(related)].filter((it): it is Declaration => it?.unit.hasSource === true);

export function messageOf(finding: RuleFinding, source: SourceText): Message {
  const { ruleId, severity, fix } = finding;
  const message: Message = {
    ruleId,
    severity,
    effect: finding.effect ?? "upkeep",
    message: finding.message,
    ...regionOf(source, finding.at),
    declaration: finding.declaration?.id ?? "",
  };
  const related = relatedTo(finding).map(({ unit, nameRange, label }) => ({
    filePath: unit.path,
    ...(unit.archive === undefined ? {} : { archive: unit.archive }),
    ...regionOf(unit.source as SourceText, nameRange),
    message: label,
  }));
  if (typeof finding.help === "string") message.help = finding.help;
  if (related.length > 0) message.related = related;
  if (ruleId === "parse-error") message.fatal = true;
  if (fix?.edits.length && fix.unsafe)
    message.suggestions = [{ desc: fix.title ?? "Apply the unsafe fix.", fix: textFix(source, fix) }];
  else if (fix?.edits.length) message.fix = textFix(source, fix);
  // Strings cut from a file would keep its whole text in memory.
  return structuredClone(message);
}
