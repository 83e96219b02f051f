// What the page of a type shows, in the terms in which two revisions are compared.
import type { BlockTag } from "../doc/tree.js";
import { isThrowsKey, type Part, type PartKey, signatureKeys, subjectOf } from "../model/docs/parts.js";
import { type Declaration, isMethod, isType, type Member, type Type } from "../model/types/declarations.js";
import { isVisible } from "../model/types/settings.js";
import { simpleNameOf } from "../model/types/unit.js";

export interface ShownPart {
  /** `summary`, `description`, `param NAME`, `return` or `throws NAME`. */
  name: string;
  /** Where in a comment its text stands. */
  key: PartKey;
  text: string;
  parts: Part[];
}

const partOf = (tag: BlockTag, owner: Declaration): Part => ({
  key: `tag ${tag.name}`,
  owner,
  nodes: tag.nodes,
  section: tag,
});

/** In a table of summaries, the notice of deprecation takes the place of the first sentence. */
function deprecatedSummary(declaration: Declaration): ShownPart {
  const tag = declaration.doc?.tags.find((it) => it.name === "deprecated");
  const parts = tag ? [partOf(tag, declaration)] : [];
  const reasons = parts.map((it) => declaration.unit.project.inheritance.render.summary(it, declaration));
  return { name: "summary", key: "tag deprecated", text: ["Deprecated.", ...reasons].join(" ").trim(), parts };
}

/** The parts of a declaration that have text. Parameters go by their position, so that renaming one changes nothing. */
export function shownParts(declaration: Declaration, page: Declaration): Map<string, ShownPart> {
  const { inheritance } = declaration.unit.project;
  const shown = new Map<string, ShownPart>();
  const add = (
    slot: string,
    name: string,
    key: PartKey,
    part: Part | undefined,
    text = part && inheritance.render.text(part, page),
  ) => {
    const known = shown.get(slot);
    if (part && text)
      shown.set(slot, {
        name,
        key,
        text: known ? `${known.text} ${text}` : text,
        parts: [...(known?.parts ?? []), part],
      });
  };
  const description = inheritance.shown(declaration, "description");
  if (declaration.isDeprecated) shown.set("summary", deprecatedSummary(declaration));
  else
    add(
      "summary",
      "summary",
      "description",
      description,
      description && inheritance.render.summary(description, declaration),
    );
  add("description", "description", "description", description);
  if (isMethod(declaration)) {
    for (const key of signatureKeys(declaration).slice(1))
      add(
        key,
        key === "return" ? key : `param ${subjectOf(key, declaration)}`,
        key,
        inheritance.shown(declaration, key),
      );
    for (const { key, part } of inheritance.throwsEntries(declaration)) {
      const name = `throws ${simpleNameOf(isThrowsKey(key) ? subjectOf(key, declaration) : "")}`;
      add(name, name, key, part);
    }
  } else if (isType(declaration)) {
    const names = parameterNamesOf(declaration);
    for (const tag of declaration.doc?.tags ?? [])
      if (tag.name === "param" && names.includes(tag.argument))
        add(`param ${names.indexOf(tag.argument)}`, `param ${tag.argument}`, "tag param", partOf(tag, declaration));
  }
  return shown;
}

/** If a supertype is not visible enough to get a page, javadoc copies its members onto the pages of its subtypes. */
function copiedMembers(type: Type): Member[] {
  const { visibility } = type.unit.project.settings;
  const ancestors = type.hierarchy.ancestors.map((it) => it.type);
  const hidden = ancestors.filter((it) => it.hasSource && !isVisible(it.access, visibility));
  if (hidden.length === 0) return [];
  const replaced = new Set([type, ...ancestors].flatMap((it) => it.methods.flatMap((method) => method.overridden)));
  const isInherited = (it: Member) =>
    isMethod(it)
      ? it.kind === "method" && !replaced.has(it) && !(it.isStatic && it.owner.isInterface)
      : it.kind === "field" && type.membersNamed(it.name).length === 0;
  return hidden
    .flatMap((it) => it.members)
    .filter((it) => isInherited(it) && isVisible(it.access, visibility) && !it.isHidden);
}

/** The members that have an entry on a published type's page. */
export function membersOn(type: Type): Member[] {
  return [
    ...type.members.filter((it) => !isType(it) && it.kind !== "initializer" && it.isPublished),
    ...copiedMembers(type),
  ];
}

/** As `@param` names them. */
export const parameterNamesOf = ({ typeParameters, components }: Type): string[] => [
  ...typeParameters.map((it) => `<${it.name}>`),
  ...components.map((it) => it.name),
];
