import path from "node:path";
import { memo } from "../../base/collections.js";
import { sectionsOf } from "../../doc/tree.js";
import { type Declaration, isMethod, isType, type Member, type Method, type Type } from "../types/declarations.js";
import { isVisible } from "../types/settings.js";
import { SubtypeIndex } from "../types/subtypes.js";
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

/** Tells which comments readers of the published pages get to see. */
export class Audience {
  private readonly indexes = new Map<string, SubtypeIndex>();
  private readonly heirs = new Map<Type, Type[]>();

  constructor(private readonly codebase: Codebase) {}

  /** Whether a page shows a declaration, or the part of its comment at an offset. */
  sees(declaration: Declaration, offset: number): boolean {
    if (declaration.isPublished) return true;
    if (!mayBeInherited(declaration) || !declaration.doc) return false;
    const section = sectionsOf(declaration.doc).find((it) => it.start <= offset && offset < it.end);
    const isThisText = (part: Part) => part.owner === declaration && (!section || part.section.start === section.start);
    const owner = declaration.parent;
    return this.publishedHeirsOf(owner).some((heir) => {
      const override = [heir, ...heir.hierarchy.ancestors.map((it) => it.type)]
        .flatMap((type) => type.membersNamed(declaration.name).filter(isMethod))
        .find((it) => it.overridden.includes(declaration as Method));
      // Javadoc copies the members of a class that has no page for want of access onto the pages of its subclasses.
      if (!override) return !isVisible(owner.access, owner.unit.project.settings.visibility);
      return override.isPublished && [...partsShownBy(override)].some(isThisText);
    });
  }

  private publishedHeirsOf(owner: Type): Type[] {
    return memo(this.heirs, owner, () => {
      const descendants = this.indexAround(owner).descendantsOf(this.codebase, [owner]);
      return descendants.filter((it) => it.isPublished && it.hierarchy.find(owner)?.type === owner);
    });
  }

  /** A type that is not public can be extended only in its package, which saves reading the rest. */
  private indexAround(type: Type): SubtypeIndex {
    const { layout, loader } = this.codebase;
    const folder = path.dirname(type.unit.path);
    const isPublic = (it: Declaration | undefined): boolean =>
      !it || (isType(it) && isVisible(it.access, "protected") && isPublic(it.parent));
    if (!isPublic(type))
      return memo(this.indexes, `package ${folder}`, () => new SubtypeIndex(loader, [folder], false));
    const { module } = layout.placeOf(type.unit.path);
    const isOneRun = layout.runOf(module).aggregate.value;
    const roots = () => (isOneRun ? layout.ownRoots : layout.rootsOf(module)).filter((it) => !layout.isTest(it));
    return memo(
      this.indexes,
      isOneRun ? "all" : `module ${module.folder}`,
      () =>
        new SubtypeIndex(
          loader,
          roots().map((it) => it.path),
        ),
    );
  }
}
