import { addIfNew, firstOf } from "../../base/collections.js";
import type { Release } from "../../doc/releases.js";
import { type BlockTag, containsTag, type InlineTag, isBlank, isTag } from "../../doc/tree.js";
import { type Declaration, isMethod, isType, type Method, type Type } from "../types/declarations.js";
import { exceptionKind } from "../types/exceptions.js";
import { isKnownType, resolveType } from "../types/names.js";
import type { JavadocSettings } from "../types/settings.js";
import { declaredExceptionKeys, isThrowsKey, ownParts, type Part, type PartKey, subjectOf } from "./parts.js";
import { Renderer } from "./renderer.js";
import { searchedMethods, type SearchOrder } from "./search-order.js";

const NOTHING: readonly Part[] = [];

/** One row under "Throws". */
export interface ThrowsEntry {
  key: PartKey;
  part: Part;
}

/** Finds the text that javadoc shows for each part of a comment, in one release. */
export class Inheritance {
  readonly render = new Renderer(this);
  private readonly orders = new WeakMap<Method, Method[]>();

  /** @internal */
  constructor(
    readonly settings: JavadocSettings,
    readonly release: Release,
  ) {}

  get order(): SearchOrder {
    return this.release.searchesDepthFirst ? 25 : 17;
  }

  /** The overridden methods whose comments are consulted, in order. */
  searched(method: Method): Method[] {
    return method.unit.memory.docs.memo(this.orders, method, () =>
      searchedMethods(method, this.settings, this.release),
    );
  }

  /** The supertype that `{@inheritDoc Name}` names, if it is one. */
  namedSupertype(method: Method, name: string): Type | undefined {
    const resolved = resolveType(name, method);
    return isKnownType(resolved) ? method.owner.hierarchy.find(resolved)?.type : undefined;
  }

  /** Where `{@inheritDoc Type}` searches: from the method that the type declares or inherits. */
  searchedFrom(method: Method, supertype: Type): Method[] {
    const inherited = method.overridden.filter((it) => supertype.hierarchy.isSubtypeOf(it.owner.qualifiedName));
    const start =
      inherited.find((it) => it.owner === supertype) ??
      firstOf(supertype.hierarchy.ancestors, ({ type }) => inherited.find((it) => it.owner === type));
    return start ? [start, ...this.searched(start)] : [];
  }

  private firstIn(methods: Method[], key: PartKey): readonly Part[] {
    for (const method of methods) {
      const parts = method.unit.hasSource ? ownParts(method).get(key) : undefined;
      if (parts && !(this.release.skipsEmptyTags && parts.every((it) => it.nodes.length === 0))) return parts;
    }
    return NOTHING;
  }

  /** What a method would inherit for a part, whether or not it has that part itself. */
  inherited(method: Method, key: PartKey): readonly Part[] {
    return this.firstIn(this.searched(method), key);
  }

  /** The part that the page shows. For exceptions, see `throwsEntries`. */
  shown(declaration: Declaration, key: PartKey): Part | undefined {
    const own = ownParts(declaration).get(key)?.[0];
    if (own || !isMethod(declaration) || this.showsGeneratedDoc(declaration)) return own;
    const [part] = this.inherited(declaration, key);
    const isMoved = this.release.expandsFromOverride && key !== "description" && !isThrowsKey(key);
    return part && isMoved && containsTag(part.nodes, "inheritDoc") ? { ...part, expandedFrom: declaration } : part;
  }

  showsGeneratedDoc(method: Method): boolean {
    return method.hasGeneratedDoc && !ownParts(method).has("description");
  }

  /** What an `{@inheritDoc}` in a part stands for. */
  expand(owner: Declaration, key: PartKey, tag: InlineTag): readonly Part[] {
    if (!this.release.inheritsFromNamedType && tag.argument !== "") return NOTHING;
    if (isType(owner)) {
      const superclass =
        this.release.inheritsOnTypes && !owner.hierarchy.isCyclic ? owner.hierarchy.superclass : undefined;
      return (superclass && ownParts(superclass).get(key)) ?? NOTHING;
    }
    if (!isMethod(owner)) return NOTHING;
    if (tag.argument === "") return this.inherited(owner, key);
    const supertype = this.namedSupertype(owner, tag.argument);
    return supertype ? this.firstIn(this.searchedFrom(owner, supertype), key) : NOTHING;
  }

  /** The rows under "Throws": the method's own tags, then inherited ones for the rest of its `throws` clause. */
  throwsEntries(method: Method): ThrowsEntry[] {
    if (this.showsGeneratedDoc(method)) return [];
    const own = [...ownParts(method)].filter(([key]) => isThrowsKey(key));
    const documented = new Set(own.map(([key]) => key));
    const { inheritsAllThrows } = this.release;
    const isListed = ({ section }: Part) =>
      !inheritsAllThrows || exceptionKind((section as BlockTag).argument, method) !== "not-an-exception";
    const parts = own.flatMap(([, list]) => list.filter(isListed)).sort((a, b) => a.section.start - b.section.start);
    for (const key of declaredExceptionKeys(method)) {
      for (const part of inheritsAllThrows
        ? this.allTagsFor(method, key, documented)
        : this.firstTagsFor(method, key, documented)) {
        parts.push(part);
      }
    }
    if (!inheritsAllThrows) return parts.map((part) => ({ key: part.key, part }));
    const rows = parts.map((part) => this.rowsOf(part));
    // Javadoc gives up on the whole section when one {@inheritDoc} in it fails.
    return rows.includes(undefined)
      ? []
      : rows.flatMap((list) => (list ?? []).map((part) => ({ key: part.key, part })));
  }

  private allTagsFor(method: Method, key: PartKey, documented: Set<PartKey>): readonly Part[] {
    return documented.has(key) ? NOTHING : this.inherited(method, key);
  }

  /** Older releases take one row for each exception, and subclasses of the declared exception with it. */
  private firstTagsFor(method: Method, key: PartKey, documented: Set<PartKey>): Part[] {
    const [exact] = key.includes("<") ? NOTHING : this.inherited(method, key);
    if (!exact) return [];
    const isSubclass = ({ section, owner }: Part) => {
      const resolved = resolveType((section as BlockTag).argument, owner);
      return isKnownType(resolved) && resolved.hierarchy.isSubtypeOf(subjectOf(key, method));
    };
    return [...ownParts(exact.owner).values()]
      .flatMap((list) => list.slice(0, 1))
      .filter((part) => isThrowsKey(part.key) && (part === exact || isSubclass(part)))
      .filter((part) => addIfNew(documented, part.key));
  }

  private readonly rows = new WeakMap<Part, Part[] | undefined>();

  /** Whether javadoc refuses an `{@inheritDoc}` in this `@throws`, since there are two, or the parent has several. */
  refusesBesideText(part: Part, tag: InlineTag): boolean {
    const content = part.nodes.filter((node) => !isBlank(node));
    if (!this.release.inheritsAllThrows || content.length === 1) return false;
    if (content.find((node) => isTag(node, "inheritDoc")) !== tag) return true;
    return new Set(this.expand(part.owner, part.key, tag).flatMap((it) => this.rowsOf(it) ?? [])).size > 1;
  }

  /** A lone `{@inheritDoc}` becomes as many rows as the parent has. Undefined if an expansion fails. */
  private rowsOf(part: Part): Part[] | undefined {
    if (!containsTag(part.nodes, "inheritDoc")) return [part];
    return part.owner.unit.memory.docs.memo(this.rows, part, () => {
      const content = part.nodes.filter((node) => !isBlank(node));
      const expansions = content
        .filter((node) => isTag(node, "inheritDoc"))
        .map((tag) => this.expand(part.owner, part.key, tag).map((inherited) => this.rowsOf(inherited)));
      if (expansions.length > 1 || expansions.some((list) => list.length === 0 || list.includes(undefined)))
        return undefined;
      const rows = expansions.map((list) => [...new Set(list.flatMap((it) => it ?? []))]);
      if (rows.every((list) => list.length === 1)) return [part];
      return content.length === 1 ? rows[0] : undefined;
    });
  }
}
