import { sectionsOf } from "../../doc/tree.js";
import { type Declaration, isMethod, isType, type Member, type Method, type Type } from "../types/declarations.js";
import { isVisible } from "../types/settings.js";
import { subtypesOf } from "../types/subtypes.js";
import type { Codebase } from "./codebase.js";
import { isThrowsKey, ownParts, type Part, signatureKeys } from "./parts.js";

/** Whether a subtype's page could show a member's comment, though the member has no page of its own. */
export function mayBeInherited(declaration: Declaration): declaration is Member & { parent: Type } {
  const { kind, access, unit, isLocal, isHidden } = declaration;
  return (
    (kind === "method" || kind === "field") &&
    isVisible(access, unit.project.settings.visibility) &&
    !isLocal &&
    !isHidden
  );
}

/** The parts whose text is on a method's page, its own and all that they lead to. */
function partsShownBy(method: Method): Set<Part> {
  const { inheritance } = method.unit.project;
  const parts = new Set([
    ...signatureKeys(method).flatMap((key) => inheritance.shown(method, key) ?? []),
    ...[...ownParts(method)].flatMap(([key, own]) => (isThrowsKey(key) ? own : [])),
    ...inheritance.throwsEntries(method).map((it) => it.part),
  ]);
  for (const { owner, section } of parts) {
    for (const { outcome } of owner.inheritDocUses.filter((it) => it.section === section))
      for (const part of outcome.kind === "found" ? outcome.parts : []) parts.add(part);
  }
  return parts;
}

const isOpenToOtherPackages = (it: Declaration | undefined): boolean =>
  !it || (isType(it) && isVisible(it.access, "protected") && isOpenToOtherPackages(it.parent));

/** Tells which comments readers of the published pages get to see. */
export class Audience {
  private readonly subtypes = new Map<Type, Type[]>();

  constructor(private readonly codebase: Codebase) {}

  /** Whether a page shows a declaration, or the part of its comment at an offset. */
  sees(declaration: Declaration, offset: number): boolean {
    if (declaration.isPublished) return true;
    if (!mayBeInherited(declaration) || !declaration.doc) return false;
    const section = sectionsOf(declaration.doc).find((it) => it.start <= offset && offset < it.end);
    const isThisText = (part: Part) => part.owner === declaration && (!section || part.section.start === section.start);
    const owner = declaration.parent;
    return this.publishedSubtypesOf(owner).some((subtype) => {
      const override = [subtype, ...subtype.hierarchy.ancestors.map((it) => it.type)]
        .flatMap((type) => type.membersNamed(declaration.name).filter(isMethod))
        .find((it) => it.overridden.includes(declaration as Method));
      // If a class is not visible enough to get a page, javadoc copies its members onto the pages of its subclasses.
      if (!override) return !isVisible(owner.access, owner.unit.project.settings.visibility);
      return override.isPublished && [...partsShownBy(override)].some(isThisText);
    });
  }

  private publishedSubtypesOf(owner: Type): Type[] {
    return owner.unit.memory.audience.memo(this.subtypes, owner, () => {
      const index = this.codebase.subtypeIndexAround(owner.unit.path, isOpenToOtherPackages(owner));
      const subtypes = subtypesOf([owner], index, this.codebase);
      return subtypes.filter((it) => it.isPublished && it.hierarchy.find(owner)?.type === owner);
    });
  }
}
