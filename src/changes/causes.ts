import { firstOf } from "../base/collections.js";
import { sharedDepth } from "../io/disk.js";
import type { Codebase } from "../model/docs/codebase.js";
import { ownParts, type PartKey } from "../model/docs/parts.js";
import { referencesIn, resolveReference } from "../model/docs/links/references.js";
import { type Declaration, enclosingType, isMethod, isType, type Type } from "../model/types/declarations.js";
import type { Pairing } from "./counterparts.js";
import type { Models, Revisions } from "./revisions.js";
import type { ShownPart } from "./shown-parts.js";

/** The edit that changed a page. */
export interface Cause {
  file: string;
  /** In the file as it is now, unless it is gone. */
  line: number;
  /** The id of the edited declaration, if that still exists. */
  declaration?: string;
}

/** One side of a changed part. */
export interface Side {
  page: Declaration;
  declaration: Declaration;
  shown?: ShownPart;
}

const linesOf = (text: string) => text.split(/\r\n?|\n/);
const squeezed = (text: string) =>
  text
    .replace(/^[ \t]*(?:\*+|\/\/\/)/gm, "")
    .replace(/\s+/g, " ")
    .trim();
const lineAt = ({ unit }: Declaration, offset: number) => unit.source?.position(offset).line ?? 1;

/** How many lines two texts open with that are the same. */
function commonLines(before: string, after: string): number {
  const [was, is] = [linesOf(before), linesOf(after)];
  const index = is.findIndex((line, at) => line.trim() !== was[at]?.trim());
  return index < 0 ? is.length - 1 : index;
}

function writtenFor(declaration: Declaration, key: PartKey): { start?: number; text: string } {
  const sections = key.startsWith("tag ")
    ? declaration.doc?.tags.filter((it) => key === `tag ${it.name}`)
    : ownParts(declaration)
        .get(key)
        ?.map((it) => it.section);
  return {
    start: sections?.[0]?.start,
    text: (sections ?? []).map((it) => declaration.unit.text.slice(it.start, it.end)).join("\n"),
  };
}

/** All in a declaration's header that decides whether it is published, and what it inherits or passes on. */
function standingOf(it: Declaration): string {
  const supertypes = isType(it) ? [it.header.superclass, it.header.interfaces, it.typeParameters] : [];
  const signature = isMethod(it) ? [it.throws, it.result === "void"] : it.kind === "field" ? it.constant : [];
  return JSON.stringify([it.access, it.isStatic, it.isHidden, it.isDeprecated, supertypes, signature]);
}

const aboveOf = (it: Declaration): Declaration[] => (it.parent ? [it.parent, ...aboveOf(it.parent)] : []);
const ancestorsOf = (it: Declaration): Type[] => enclosingType(it)?.hierarchy.ancestors.map(({ type }) => type) ?? [];

/** Finds the edit behind a change, trying the nearest explanation first. */
export class Causes {
  constructor(
    private readonly revisions: Revisions,
    private readonly models: Models,
    private readonly pairing: Pairing,
  ) {}

  of(key: PartKey, before: Side | undefined, after: Side | undefined): Cause {
    const sides = [after, before].filter((it) => it !== undefined);
    const collect = (pick: (side: Side) => Declaration[]) =>
      sides.flatMap(pick).filter((it) => this.revisions.changed.has(it.unit.path));
    const origins = ({ declaration, shown }: Side) =>
      (shown?.parts ?? [])
        .flatMap((part) => [part, ...declaration.unit.project.inheritance.render.origins(part)])
        .map((it) => it.owner);
    const own = collect(({ declaration }) => [declaration]);
    const authors = collect(origins);
    const chain = collect(({ declaration: it }) => (isMethod(it) ? [...it.overridden] : []));
    const types = collect(({ page, declaration }) => [page, ...aboveOf(declaration), ...ancestorsOf(page)]);
    const cited = () => collect((side) => origins(side).flatMap((it) => this.citedBy(it)));
    const isOnBothPages = before !== undefined && after !== undefined;
    return (
      (isOnBothPages ? firstOf([...own, ...authors, ...chain], (it) => this.commentEdit(it, key)) : undefined) ??
      firstOf(isOnBothPages ? [...authors, ...own, ...types, ...chain] : [...own, ...types], (it) =>
        this.headerEdit(it),
      ) ??
      (isOnBothPages ? firstOf(cited(), (it) => this.headerEdit(it)) : undefined) ??
      this.fileEdit(sides[0] as Side, [...own, ...authors, ...types])
    );
  }

  private citedBy(author: Declaration): Declaration[] {
    const targets = (author.doc ? referencesIn(author.doc) : []).map((it) => resolveReference(it.text, author));
    return targets.flatMap((it) => (it.kind === "member" ? (it.member ?? []) : []));
  }

  /** A declaration of either revision, as it was and as it is. */
  private versionsOf(declaration: Declaration): [Declaration | undefined, Declaration | undefined] {
    const { earlier, later } = this.pairing;
    const isOld = declaration.unit.project.codebase === this.models.then;
    // In another module it has no comments, so it is looked up in its own module.
    const whole = declaration.unit.source ? declaration : ((isOld ? earlier : later).of(declaration) ?? declaration);
    return isOld ? [whole, later.of(whole)] : [earlier.of(whole), whole];
  }

  private at(declaration: Declaration, line = lineAt(declaration, declaration.nameRange.start)): Cause {
    return { file: declaration.unit.path, line, declaration: declaration.id };
  }

  private commentEdit(declaration: Declaration, key: PartKey): Cause | undefined {
    const [then, now] = this.versionsOf(declaration);
    if (!then || !now) return undefined;
    const [was, is] = [writtenFor(then, key), writtenFor(now, key)];
    if (squeezed(was.text) === squeezed(is.text)) return undefined;
    const start = is.start ?? now.doc?.start;
    return start === undefined ? this.at(now) : this.at(now, lineAt(now, start) + commonLines(was.text, is.text));
  }

  /** An edit by which a declaration came, went, moved, or has another header. */
  private headerEdit(declaration: Declaration): Cause | undefined {
    const [then, now] = this.versionsOf(declaration);
    // If the whole type was added or removed, the edit is reported on the type.
    const { parent } = declaration;
    if (!(then && now) && parent && this.versionsOf(parent).includes(undefined)) return this.headerEdit(parent);
    if (now && then?.unit.path !== now.unit.path) return this.at(then && parent ? (aboveOf(now).at(-1) ?? now) : now);
    if (now) return then && standingOf(then) !== standingOf(now) ? this.at(now) : undefined;
    const owner = parent && this.versionsOf(parent)[1];
    if (!owner || !isType(owner))
      return { file: declaration.unit.path, line: lineAt(declaration, declaration.nameRange.start) };
    // Most likely it has only got another signature or name.
    const arrivals = owner.members.filter((it) => it.kind === declaration.kind && !this.pairing.earlier.of(it));
    const successor =
      arrivals.find((it) => it.name === declaration.name) ?? (arrivals.length === 1 ? arrivals[0] : undefined);
    return this.at(successor ?? owner);
  }

  /** Where no declaration explains it: the nearest build file, or an import or the like in a file that is involved. */
  private fileEdit({ declaration }: Side, involved: Declaration[]): Cause {
    const { then, now } = this.models;
    const { path } = declaration.unit;
    const nearness = (file: string) => sharedDepth(file, path);
    const [buildFile] = this.revisions.buildFiles.toSorted((a, b) => nearness(b) - nearness(a) || a.length - b.length);
    const file =
      buildFile ??
      involved[0]?.unit.path ??
      [...this.revisions.changed].toSorted((a, b) => nearness(b) - nearness(a))[0] ??
      path;
    const textIn = ({ disk }: Codebase) => disk.textOrNothing(file);
    return { file, line: commonLines(textIn(then), textIn(now)) + 1 };
  }
}
