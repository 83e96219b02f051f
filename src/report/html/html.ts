import path from "node:path";
import type { CheckResult } from "../../engine/check.js";
import { isInside, relativePosix } from "../../io/disk.js";
import type { Message } from "../../lint/results.js";
import { printable, safeJson } from "../escape.js";
import { type ExcerptLine, Excerpts } from "../excerpts.js";
import { outcomeLines, verdictLines, whatWasChecked } from "../text/summary.js";
import type { PageData, PageFile, PageFinding, SourceLine } from "./data.js";
import { asset, documentOf } from "./document.js";

const MOST_RELATED = 2;

/** Control characters are spelled out, since those that turn the direction of text would act in a browser too. */
const shown = (source: string) => printable(source.replaceAll("\t", "    "));

function sourceLine({ number, text, mark }: ExcerptLine): SourceLine {
  return mark
    ? [number, shown(text), shown(text.slice(0, mark[0])).length, shown(text.slice(0, mark[1])).length]
    : [number, shown(text)];
}

function dataOf(result: CheckResult): PageData {
  const { root, results, details, rules, notices } = result;
  const excerpts = new Excerpts(details);
  const nameOf = (file: string) => printable(isInside(root, file) ? relativePosix(root, file) : file);
  const findingOf = (filePath: string, file: number, it: Message): PageFinding => {
    const fix = it.fix ?? it.suggestions?.[0]?.fix;
    const lines = fix && excerpts.ofFix(filePath, fix);
    return {
      file,
      rule: it.ruleId,
      isError: it.severity === 2,
      effect: it.effect ?? "upkeep",
      message: printable(it.message),
      help: it.help && printable(it.help),
      line: it.line,
      declaration: printable(it.declaration),
      excerpt: excerpts.ofFinding(filePath, it).map(sourceLine),
      related: it.related?.slice(0, MOST_RELATED).map((place) => ({
        label: printable(place.message),
        place: `${nameOf(place.filePath)}:${place.line}`,
        excerpt: excerpts.ofDeclaration(place, filePath, it).map(sourceLine),
      })),
      fix: lines && { isSafe: it.fix !== undefined, removed: lines.removed.map(shown), added: lines.added.map(shown) },
    };
  };
  const files = results.map(({ filePath }): PageFile => {
    const { module = "", packageName = "", coverage } = details?.[filePath] ?? {};
    const counts: PageFile["coverage"] = coverage && [coverage.own, coverage.inherited, coverage.none];
    return { path: nameOf(filePath), module: printable(module), packageName: printable(packageName), coverage: counts };
  });
  const findings = results.flatMap(({ filePath, messages }, index) =>
    messages.map((it) => findingOf(filePath, index, it)),
  );
  const used = new Set(findings.map((it) => it.rule));
  return {
    project: printable(path.basename(root)),
    facts: [...verdictLines(result), `Files ${whatWasChecked(result)}`, ...outcomeLines(result)],
    notices: notices.map(printable),
    rules: rules.filter((it) => used.has(it.name)).map((it) => [it.name, it.docs.summary]),
    files,
    findings: findings.sort((a, b) => Number(b.isError) - Number(a.isError)),
  };
}

/** One page that loads nothing. The findings are data, which its script shows only as text. */
export function html(result: CheckResult): string {
  const data = dataOf(result);
  const body = `<noscript>This report needs JavaScript. If your CI server blocks that, download the file and open it.</noscript>
<script id="data" type="application/json">${safeJson(data).replaceAll("<", "\\u003c")}</script>`;
  return documentOf(data.project, body, asset("page.js"));
}
