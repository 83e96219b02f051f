import { isDecoration } from "../../doc/decoration.js";
import { type FirstSentence, firstSentence } from "../../doc/first-sentence.js";
import type { DocComment } from "../../doc/tree.js";
import type { Declaration } from "../types/declarations.js";
import { mayBeInherited } from "./audience.js";

/** The run drops a finding about a summary that no page turns out to show. */
function mayHavePage(declaration: Declaration): boolean {
  return declaration.isVisible || (declaration.unit.project.settings.scope === "build" && mayBeInherited(declaration));
}

/** Whether readers may see this comment's summary, and no fault that another rule reports is distorting it. */
export function hasJudgeableSummary(declaration: Declaration, doc: DocComment): boolean {
  return (
    doc.misspelledInheritDocs.length === 0 && mayHavePage(declaration) && !isDecoration(declaration.unit.text, doc)
  );
}

/** The first sentence of a published declaration's own description. */
export function publishedFirstSentence(declaration: Declaration, doc: DocComment): FirstSentence | undefined {
  const { nodes } = doc.description;
  return nodes.length > 0 && hasJudgeableSummary(declaration, doc)
    ? firstSentence(nodes, declaration.unit.project.settings)
    : undefined;
}
