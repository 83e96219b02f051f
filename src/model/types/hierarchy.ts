import { firstOf } from "../../base/collections.js";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { Memory } from "../../base/trace.js";
import type { Supertype, TypeKind, TypeParameter } from "../../java/declarations.js";
import { UNKNOWABLE_TYPE } from "../../java/read.js";
import { enclosingType, type Type } from "./declarations.js";
import { type Bindings, erase, type Erasure, INFERRED, OBJECT } from "./erasure.js";
import { isKnownType, mayBeUnreadable, resolveType } from "./names.js";

const IMPLICIT_SUPERTYPES: Partial<Record<TypeKind, string>> = { enum: "Enum", record: "Record" };
const NO_BINDINGS: Bindings = new Map();

interface Link {
  type: Type;
  /** Absent for an implicit supertype. */
  written?: Supertype;
}

/** A supertype as one particular subtype sees it. */
export class Ancestor {
  private bound?: Bindings;

  constructor(
    readonly type: Type,
    /** The ancestor through which the search reached this one. Absent for a direct supertype. */
    readonly via: Ancestor | undefined,
    private readonly subtype: Type,
    private readonly written?: Supertype,
  ) {}

  /** The supertypes of a raw type are raw too. */
  private get isRaw(): boolean {
    return (this.written && !this.written.args && this.type.typeParameters.length > 0) || (this.via?.isRaw ?? false);
  }

  get bindings(): Bindings {
    return this.subtype.unit.memory.erasures.record(() => (this.bound ??= this.isRaw ? NO_BINDINGS : this.bind()));
  }

  private bind(): Bindings {
    const { type, subtype, written } = this;
    const known = this.via?.bindings;
    const bindings = new Map<TypeParameter, Erasure>();
    const bindAll = (owner: Type, args: string[]) => {
      for (const [index, parameter] of owner.typeParameters.entries()) {
        const arg = args[index];
        bindings.set(parameter, arg === undefined ? INFERRED : erase(arg, subtype, known, true));
      }
    };
    // An inner class also uses the variables of its outer class, as the code around the subtype binds them.
    const outer = type.isStatic || type.isInterface ? undefined : enclosingType(type.parent);
    if (outer) {
      const around = (it: Type | undefined): Bindings | undefined =>
        it && (it === outer ? known : (it.hierarchy.find(outer)?.bindings ?? around(enclosingType(it.parent))));
      for (const [parameter, erasure] of around(enclosingType(subtype.parent)) ?? []) bindings.set(parameter, erasure);
      if (written?.outerArgs) bindAll(outer, written.outerArgs);
    }
    if (written?.args) bindAll(type, written.args);
    else if (subtype.kind === "enum" && type.typeParameters[0])
      bindings.set(type.typeParameters[0], subtype.qualifiedName);
    return bindings;
  }
}

interface Walk {
  ancestors: Ancestor[];
  byName: Map<string, Ancestor>;
  isCyclic: boolean;
}

let resolvingDepth = 0;

function tooDeep(): InputError {
  return new InputError(`a type hierarchy is more than ${LIMITS.hierarchyDepth} levels deep`);
}

/** The supertypes of one type. */
export class Hierarchy {
  private links?: Link[];
  private isResolving = false;
  private hasUnreadableParent = false;
  private readonly ownUnknown: string[] = [];
  private walked?: Walk;
  private readonly memberTypes = new Map<string, Type | undefined>();
  private readonly memory: Memory;

  constructor(private readonly type: Type) {
    this.memory = type.unit.memory.hierarchy;
  }

  /** The superclass first, then the interfaces as declared. `Object` is left out. */
  private get direct(): Link[] {
    return this.memory.record(() => this.links ?? this.resolveOnce());
  }

  private resolveOnce(): Link[] {
    if (this.isResolving) return [];
    if (resolvingDepth > LIMITS.hierarchyDepth) throw tooDeep();
    this.isResolving = true;
    resolvingDepth++;
    try {
      return (this.links = this.resolveLinks().filter((link) => link.type.qualifiedName !== OBJECT));
    } finally {
      this.isResolving = false;
      resolvingDepth--;
    }
  }

  private resolveLinks(): Link[] {
    const { type } = this;
    const { superclass, interfaces } = type.header;
    const { scope } = type.unit;
    const implicitName = superclass ? undefined : IMPLICIT_SUPERTYPES[type.kind];
    const implicit =
      type.kind === "annotation"
        ? scope.findType("java.lang.annotation", "Annotation")
        : type.name === "" && !superclass
          ? enclosingType(type.parent)
          : implicitName && scope.findType("java.lang", implicitName);
    const links: Link[] = implicit ? [{ type: implicit }] : [];
    for (const written of superclass ? [superclass, ...interfaces] : interfaces) {
      const resolved = resolveType(written.name, type, true);
      if (isKnownType(resolved)) links.push({ type: resolved, written });
      else this.ownUnknown.push(resolved.kind === "unknown" ? resolved.name : written.name);
    }
    this.hasUnreadableParent = this.ownUnknown.some((it) => it === UNKNOWABLE_TYPE || mayBeUnreadable(it, type.unit));
    return links;
  }

  get superclass(): Type | undefined {
    const first = this.direct[0]?.type;
    if (first && !first.isInterface) return first;
    return this.type.isInterface || this.type.qualifiedName === OBJECT ? undefined : this.object;
  }

  get interfaces(): Type[] {
    return this.direct.map((link) => link.type).filter((type) => type.isInterface);
  }

  private get object(): Type | undefined {
    return this.type.unit.scope.findType("java.lang", "Object");
  }

  /**
   * All known supertypes, in the order that javadoc 22 and later search them: depth first, with `Object` last.
   * A type's direct supertypes count as visited as soon as that type is reached.
   */
  get ancestors(): Ancestor[] {
    return this.walk().ancestors;
  }

  private walk(): Walk {
    return this.memory.record(() => this.walked ?? this.walkAfresh());
  }

  private walkAfresh(): Walk {
    // A library type may be loaded once for each source root, so types are told apart by name.
    const walk: Walk = { ancestors: [], byName: new Map(), isCyclic: false };
    let isSettled = true;
    const visit = (subtype: Type, via: Ancestor | undefined, depth: number) => {
      if (depth > LIMITS.hierarchyDepth) throw tooDeep();
      const reached: Ancestor[] = [];
      for (const { type, written } of subtype.hierarchy.direct) {
        walk.isCyclic ||= type === this.type;
        if (type === this.type || walk.byName.has(type.qualifiedName)) continue;
        const ancestor = new Ancestor(type, via, subtype, written);
        walk.byName.set(type.qualifiedName, ancestor);
        reached.push(ancestor);
      }
      isSettled &&= !subtype.hierarchy.isResolving;
      for (const ancestor of reached) {
        walk.ancestors.push(ancestor);
        visit(ancestor.type, ancestor, depth + 1);
      }
    };
    visit(this.type, undefined, 0);
    const object = this.type.qualifiedName === OBJECT ? undefined : this.object;
    if (object) {
      const ancestor = new Ancestor(object, undefined, this.type);
      walk.ancestors.push(ancestor);
      walk.byName.set(OBJECT, ancestor);
    }
    // The list is not cached if it met a type whose supertypes are still being resolved, since it then has gaps.
    if (isSettled as boolean) this.walked = walk;
    return walk;
  }

  find(ancestor: Type): Ancestor | undefined {
    return this.walk().byName.get(ancestor.qualifiedName);
  }

  isSubtypeOf(qualifiedName: string): boolean {
    return this.type.qualifiedName === qualifiedName || this.walk().byName.has(qualifiedName);
  }

  /** The names of supertypes, at any distance, that were not found. */
  get unknownNames(): string[] {
    return [this.type, ...this.ancestors.map((it) => it.type)].flatMap((type) => type.hierarchy.ownUnknown);
  }

  get isCyclic(): boolean {
    return this.walk().isCyclic;
  }

  /** Whether the file of some supertype is there, but cannot be used. */
  get hasUnreadableAncestor(): boolean {
    return [...this.ancestors.map((it) => it.type), this.type].some((it) => it.hierarchy.hasUnreadableParent);
  }

  /** Whether something on the way is cyclic, cannot be read, or gains members that we do not see. */
  get isDoubtful(): boolean {
    const isInDoubt = ({ type }: Ancestor) => type.mayGainMembers || type.hierarchy.isCyclic;
    return this.isCyclic || this.hasUnreadableAncestor || this.ancestors.some(isInDoubt);
  }

  /** Whether every inherited member is known. */
  get isComplete(): boolean {
    return this.unknownNames.length === 0 && !this.isDoubtful;
  }

  /** Whether every supertype is known, though Lombok may add members to some. */
  get knowsAllSupertypes(): boolean {
    const isCyclic = this.isCyclic || this.ancestors.some((it) => it.type.hierarchy.isCyclic);
    return this.unknownNames.length === 0 && !isCyclic && !this.hasUnreadableAncestor;
  }

  /** A member type, declared or inherited. */
  memberType(name: string): Type | undefined {
    const { type } = this;
    const inherit = () =>
      firstOf(this.ancestors, (ancestor) => {
        const member = ancestor.type.memberType(name);
        if (!member || member.access === "private") return undefined;
        return member.access !== "package" || member.unit.packageName === type.unit.packageName ? member : undefined;
      });
    const own = type.memberType(name);
    if (own) return own;
    return this.walked ? this.memory.memo(this.memberTypes, name, inherit) : inherit();
  }
}
