import { groupBy } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import { codeTokens } from "../java/lexer.js";
import { withinLineLimit } from "../lint/line-limit.js";
import { applyEdits, extentOf, type RuleFinding } from "../lint/results.js";
import type { Fix } from "../rule/rule.js";
import { SourceText } from "../text/source-text.js";
import { withCommentsFormatted } from "./formatter.js";

/** A fix that could be applied. */
export interface Candidate {
  file: string;
  source: SourceText;
  finding: RuleFinding;
  fix: Fix;
}

/** Names the findings of one rule on one declaration, in a way that edits do not change. */
export const findingKey = (file: string, ruleId: string, declaration = ""): string =>
  [file, ruleId, declaration].join("\n");
export const keyOf = (file: string, { ruleId, declaration }: RuleFinding): string =>
  findingKey(file, ruleId, declaration?.id);

/** The text of one file with these fixes applied. */
export function editedText(candidates: Candidate[]): string {
  const { source, finding, file } = candidates[0] as Candidate;
  const columns = finding.declaration?.unit.project.codebase.formatterWidthOf(file);
  if (columns !== undefined) {
    const edited = applyEdits(
      source,
      candidates.flatMap((it) => it.fix.edits),
    );
    return withCommentsFormatted(edited, source.written, columns);
  }
  const edits = [...groupBy(candidates, (it) => it.finding.declaration)].flatMap(([declaration, inComment]) => {
    const all = inComment.flatMap((it) => it.fix.edits);
    return inComment.every((it) => it.fix.rewraps) ? withinLineLimit(all, declaration) : all;
  });
  return applyEdits(source, edits);
}

function withoutOverlaps(candidates: Candidate[]): Candidate[] {
  let last: Candidate | undefined;
  const commentOf = ({ finding }: Candidate) => finding.declaration?.place?.range.start;
  return candidates.filter((candidate) => {
    // Two fixes in one comment can each be right and together wrong, unless they are small repairs by one rule.
    const isOtherFix =
      last?.finding.ruleId !== candidate.finding.ruleId || last.finding.declaration !== candidate.finding.declaration;
    if (
      last &&
      ((commentOf(last) === commentOf(candidate) && isOtherFix) ||
        extentOf(candidate.fix).start <= extentOf(last.fix).end)
    )
      return false;
    last = candidate;
    return true;
  });
}

/** Whether every edit lies between the delimiters of its comment, and can neither end that nor hide an escape. */
function staysInComment({ finding, fix, source }: Candidate): boolean {
  const comment = finding.declaration?.place?.comments.at(-1);
  const isHarmless = ({ start, end, text }: Fix["edits"][number]) =>
    comment?.style === "classic" &&
    start >= comment.start + 3 &&
    end <= comment.end - 2 &&
    !/[/\\]/.test(source.text.charAt(start - 1) + text + source.text.charAt(end));
  return fix.edits.every(isHarmless);
}

function keepsCode(candidates: Candidate[]): boolean {
  if (candidates.every(staysInComment)) return true;
  const tokensOf = (text: string) => unlessRefused(() => codeTokens(text).join("\0"));
  const after = tokensOf(new SourceText(editedText(candidates)).text);
  return after !== undefined && after === tokensOf((candidates[0] as Candidate).source.text);
}

/** Of one file's fixes, those that can be applied together and leave its code alone. */
export function compatible(candidates: Candidate[]): Candidate[] {
  const together = withoutOverlaps(candidates.toSorted((a, b) => extentOf(a.fix).start - extentOf(b.fix).start));
  if (together.length === 0 || keepsCode(together)) return together;
  const harmless = candidates.find((candidate) => keepsCode([candidate]));
  return harmless ? [harmless] : [];
}
