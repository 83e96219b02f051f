import path from "node:path";
import { hasRegion, markupIn, markupOf, parseSnippet, type Snippet, snippetFile } from "../../../doc/tags/snippet.js";
import { type DocComment, isTag, sectionsOf, walk } from "../../../doc/tree.js";
import { isInside } from "../../../io/disk.js";
import type { Range } from "../../../text/source-text.js";
import type { Unit } from "../../types/unit.js";
import type { WrittenReference } from "./references.js";

// What the snippets of a comment lead to.

function snippetsIn(doc: DocComment, { text, project }: Unit): { snippet: Snippet; range: Range }[] {
  const found: { snippet: Snippet; range: Range }[] = [];
  if (!project.settings.release.snippetTag) return found;
  for (const { nodes } of sectionsOf(doc))
    walk(nodes, (node) => {
      const snippet = isTag(node, "snippet") && text[node.start] === "{" ? parseSnippet(node.argument) : undefined;
      if (snippet) found.push({ snippet, range: node });
    });
  return found;
}

/** The targets of `@link` in markup comments. */
export function snippetLinksIn(doc: DocComment, unit: Unit): WrittenReference[] {
  return snippetsIn(doc, unit).flatMap(({ snippet, range }) =>
    markupOf(snippet).flatMap(({ name, attributes }) => {
      const text = name === "link" ? attributes.get("target") : undefined;
      if (!text) return [];
      const start = range.start + Math.max(0, unit.text.slice(range.start, range.end).lastIndexOf(text));
      return { text, tagName: "snippet", range: { start, end: start + text.length }, hasLabel: true };
    }),
  );
}

/** The snippets whose file is not in the package's `snippet-files`, or lacks the named region. */
export function missingSnippetSources(doc: DocComment, unit: Unit): { range: Range; file: string; region?: string }[] {
  const { project } = unit;
  return snippetsIn(doc, unit).flatMap(({ snippet, range }) => {
    const [file, region] = [snippetFile(snippet), snippet.attributes.get("region")];
    const folder = path.join(path.dirname(unit.path), "snippet-files");
    if (file === undefined || !isInside(folder, path.join(folder, file))) return [];
    const { disk } = project.codebase;
    if (!disk.exists(path.join(folder, file))) return project.mayHaveSnippetPath(unit.path) ? [] : { range, file };
    if (!region) return [];
    const isProperties = (snippet.attributes.get("lang") ?? path.extname(file).slice(1)) === "properties";
    const markup = markupIn(disk.textOrNothing(path.join(folder, file)), isProperties);
    return hasRegion(markup, region) ? [] : { range, file, region };
  });
}
