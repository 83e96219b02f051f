// Javadoc reads the body of `package.html`, of the overview and of pages in `doc-files` as if it were a doc comment.
import type { UnitSyntax } from "../java/declarations.js";

const BODY_START = /<!--[^]*?(?:-->|$)|<body\b[^<>]*>/gi;

/** It reads as a `package-info.java` would. Without a `<body>`, there is no comment. */
export function readHtml(text: string, packageName: string): UnitSyntax {
  const opening = [...text.matchAll(BODY_START)].find(([tag]) => !tag.startsWith("<!"));
  const start = opening ? opening.index + opening[0].length : 0;
  const length = text.slice(start).search(/<\/body\b/i);
  const range = { start, end: length < 0 ? text.length : start + length };
  const comments = opening ? [{ ...range, style: "classic", isHtmlFile: true } as const] : [];
  const packagePlace = {
    range,
    nameRange: { start, end: start },
    comments,
    lateComments: [],
    annotations: [],
    localTypes: [],
  };
  return { packageName, packagePlace, imports: [], types: [], directives: [] };
}
