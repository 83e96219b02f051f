// Hover and go to definition.
import { pathToFileURL } from "node:url";
import type { Hover, Location, Position } from "vscode-languageserver/node.js";
import { firstOf } from "../base/collections.js";
import { listed } from "../base/phrases.js";
import { Describer, type ExplainedMethod, type ExplainedPart } from "../explain/describe.js";
import { regionOf } from "../lint/results.js";
import type { InheritDocUse } from "../model/docs/inherit-doc-uses.js";
import { type Declaration, isMethod } from "../model/types/declarations.js";
import type { Range } from "../text/source-text.js";
import { type OpenFile, rangeOf } from "./protocol.js";

interface UnderCursor {
  declaration: Declaration;
  /** Absent on a method's name. */
  use?: InheritDocUse;
}

function underCursor({ project, file, document }: OpenFile, position: Position): UnderCursor | undefined {
  const { source, declarations = [] } = project.unitOf(file) ?? {};
  const offset = document.offsetAt(position);
  const holds = ({ start, end }: Range) =>
    source !== undefined && source.writtenOffset(start) <= offset && offset <= source.writtenOffset(end);
  return firstOf(declarations, (declaration) => {
    if (isMethod(declaration) && holds(declaration.nameRange)) return { declaration };
    const use = declaration.place?.comments.some(holds)
      ? declaration.inheritDocUses.find((it) => holds(it.range))
      : undefined;
    return use && { declaration, use };
  });
}

function paragraphsOf({ type, summary, description, params, throws, blanks, ...rest }: ExplainedMethod): string[] {
  const parts: [string, ExplainedPart | null][] = [
    ["description", description],
    ...Object.entries(params).map(([name, part]): [string, ExplainedPart | null] => [`@param ${name}`, part]),
    ["@return", rest.return],
    ...throws.map((it): [string, ExplainedPart] => [`@throws ${it.exception}`, it]),
  ];
  const origin = ({ from }: ExplainedPart) => (from.every((it) => it === type) ? "" : ` (from ${listed(from)})`);
  return [
    ...(summary === "" ? [] : [`summary: ${summary}`]),
    ...parts.flatMap(([name, part]) => (part ? `${name}${origin(part)}: ${part.text}` : [])),
    ...Object.entries(blanks).map(([name, reason]) => `${name} is blank: ${reason}.`),
  ];
}

function inheritedBy({ declaration, use }: UnderCursor): string {
  if (use?.outcome.kind !== "found") return "{@inheritDoc} renders blank here.";
  const { render } = declaration.unit.project.inheritance;
  return use.outcome.parts.map((it) => `description (from ${it.owner.id}): ${render.text(it)}`).join("\n");
}

/** In plain text, so that the editor renders no link or HTML from a comment. */
export function hoverAt(open: OpenFile, position: Position): Hover | undefined {
  const found = underCursor(open, position);
  if (!found) return undefined;
  const { declaration } = found;
  const paragraphs = isMethod(declaration)
    ? paragraphsOf(new Describer(open.file).describe(declaration))
    : [inheritedBy(found)];
  const title = `Javadoc of ${declaration.label}${declaration.isPublished ? "" : " (not published)"}`;
  return { contents: { kind: "plaintext", value: [title, ...paragraphs].join("\n\n") } };
}

/** Where the words stand that an `{@inheritDoc}` brings. An editor cannot open those in an archive. */
export function definitionAt(open: OpenFile, position: Position): Location[] {
  const outcome = underCursor(open, position)?.use?.outcome;
  const parts = outcome?.kind === "found" ? outcome.parts : [];
  return parts
    .flatMap((it) => it.owner.unit.project.inheritance.render.origins(it))
    .flatMap(({ owner: { unit }, section }) =>
      unit.isOnDisk && unit.source
        ? { uri: pathToFileURL(unit.path).href, range: rangeOf(regionOf(unit.source, section)) }
        : [],
    );
}
