import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "vscode-languageserver/node.js";
import { PACKAGE_ROOT } from "../base/installation.js";
import { withQuotesForCode } from "../base/phrases.js";
import type { LiveProject } from "./live-project.js";
import type { Message } from "../lint/results.js";
import { lsp, rangeOf } from "./protocol.js";

export function diagnosticOf(message: Message, project: LiveProject): Diagnostic {
  const { ruleId, severity, help, related } = message;
  const { DiagnosticSeverity } = lsp();
  const hasPage = project.rules.known.get(ruleId)?.plugin === undefined;
  return {
    range: rangeOf(message),
    severity: severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "javadoc-check",
    code: ruleId,
    codeDescription: hasPage
      ? { href: pathToFileURL(path.join(PACKAGE_ROOT, "docs/rules", `${ruleId}.md`)).href }
      : undefined,
    message: withQuotesForCode(help === undefined ? message.message : `${message.message}\n${help}`),
    relatedInformation: related
      ?.filter((it) => it.archive === undefined)
      .map((it) => ({ location: { uri: pathToFileURL(it.filePath).href, range: rangeOf(it) }, message: it.message })),
  };
}
