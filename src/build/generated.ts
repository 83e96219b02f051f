import path from "node:path";
import { unlessRefused } from "../base/errors.js";
import type { UnitSyntax } from "../java/declarations.js";
import { END, Lexer } from "../java/lexer.js";

const HOW = String.raw`(?:auto-?|machine[- ]|(?:automatically|mechanically) )?generated`;
/** It must open a sentence, so that a licence or a description that speaks of generated things does not count. */
const SAYS_SO = new RegExp(
  String.raw`@generated\b|(?:^|[.!:]\s)[\s/*=#!-]*(?:` +
    String.raw`(?:(?:this|the following) (?:\w+ ){0,2}?(?:is|was|has been) (?:an? )?|(?:code|file|source) )${HOW}\b|` +
    String.raw`${HOW}(?: (?:automatically|by|from|with|using|code|file|source|class)\b|[\s.:,*/-]*$))`,
  "im",
);
/** Scaffolding is written once, and edited by hand from then on. */
const IS_SCAFFOLD = /\bTODO\b|'init' task|\b(?:originally|initially) /i;
const FORBIDS_EDITS = /\b(?:do not|don't|never) (?:edit|modify|change)\b/i;

/** The comments before the first type, apart from the doc comment of that type or of a package. */
function headerOf(file: string, text: string): { comments: string[]; ownDoc: string } {
  const comments: string[] = [];
  const documentsPackage = path.basename(file) === "package-info.java";
  let ownDoc = "";
  unlessRefused(() => {
    for (const lexer = new Lexer(text); ; lexer.advance()) {
      const isPreamble = lexer.isWord("import") || (lexer.isWord("package") && !documentsPackage);
      const doc = isPreamble ? undefined : lexer.comments.at(-1);
      comments.push(text.slice(lexer.previousEnd, doc?.start ?? lexer.start));
      ownDoc = doc ? text.slice(doc.start, doc.end) : "";
      if (!isPreamble) return;
      while (!lexer.at(";") && !lexer.at(END)) lexer.advance();
    }
  });
  return { comments, ownDoc };
}

/** Why a file counts as generated, judged by its own text. */
export function generatedMark(file: string, text: string, syntax: UnitSyntax | undefined): string | undefined {
  const place = syntax?.types[0]?.place ?? syntax?.packagePlace;
  const isAboveName = place !== undefined && place.nameRange.start > 0 && syntax?.types.length !== 0;
  if (!/generated/i.test(isAboveName ? text.slice(0, place.nameRange.start) : text)) return undefined;
  const annotations = place?.annotations ?? [];
  const annotation = annotations.find((it) => it.name.endsWith("Generated"));
  if (annotation) return `it has @${annotation.name}`;
  const { comments, ownDoc } = headerOf(file, text);
  const isMarked = (comment: string) =>
    /\bgenerated/i.test(comment.replace(/auto/gi, " ")) &&
    (FORBIDS_EDITS.test(comment) || (SAYS_SO.test(comment) && !IS_SCAFFOLD.test(comment)));
  const isInDoc = SAYS_SO.test(ownDoc) && FORBIDS_EDITS.test(ownDoc);
  return isInDoc || comments.some(isMarked) ? "its header says so" : undefined;
}
