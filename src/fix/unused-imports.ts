import { type Edit, removeWithLine } from "../doc/edits.js";
import { parseDocComment } from "../doc/parse.js";
import type { CommentSpan } from "../java/declarations.js";
import { END, Lexer, WORD } from "../java/lexer.js";
import { referencesIn } from "../model/docs/links/references.js";
import { simpleNameOf, type Unit } from "../model/types/unit.js";

/** The words that the code outside imports uses, and the names in the references of every doc comment. */
function namesUsed({ text, syntax }: Unit): Set<string> {
  const names = new Set<string>();
  const addReferences = (span: CommentSpan) => {
    for (const { text: reference } of referencesIn(parseDocComment(text, span))) {
      for (const [name] of reference.matchAll(/(?<![.#\w$])[\w$\x80-\uffff]+/g)) names.add(name);
    }
    for (const [, name = ""] of text.slice(span.start, span.end).matchAll(/\btarget\s*=\s*["']?([\w$]+)/g))
      names.add(name);
  };
  const importsStart = syntax.imports[0]?.range.start ?? 0;
  const importsEnd = syntax.imports.at(-1)?.range.end ?? 0;
  for (const lexer = new Lexer(text); ; lexer.advance()) {
    lexer.comments.forEach(addReferences);
    if (lexer.at(END)) return names;
    if (lexer.at(WORD) && (lexer.start < importsStart || lexer.start >= importsEnd)) names.add(lexer.value);
  }
}

/** Deletes the imports that were in use before a fix, and are not after it. */
export function removeOrphanedImports(before: Unit, after: Unit): Edit[] {
  const { text, syntax } = after;
  const candidates = syntax.imports.filter((it) => it.kind === "single");
  if (candidates.length === 0) return [];
  const [usedBefore, usedAfter] = [namesUsed(before), namesUsed(after)];
  const edits: Edit[] = [];
  for (const { name, range } of candidates) {
    if (!usedBefore.has(simpleNameOf(name)) || usedAfter.has(simpleNameOf(name))) continue;
    const edit = removeWithLine(text, range);
    const previous = edits.at(-1);
    if (previous?.end === edit.start) previous.end = edit.end;
    else edits.push(edit);
  }
  // A group of imports that goes whole takes one of the blank lines around it along.
  for (const edit of edits) {
    const followsBlank =
      edit.start === 0 || /(?:\n\r?\n|\r\r)$/.test(text.slice(Math.max(0, edit.start - 3), edit.start));
    if (followsBlank) edit.end += /^(?:\r\n?|\n)?/.exec(text.slice(edit.end, edit.end + 2))?.[0].length ?? 0;
  }
  return edits;
}
