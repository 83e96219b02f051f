import { groupBy, memo } from "../base/collections.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Declaration, isMethod, isType, type Type } from "../model/types/declarations.js";
import { simpleErasure } from "../model/types/erasure.js";
import { erasedParameters } from "../model/types/overriding.js";

/** Names a member within its type, however its parameters' types are spelled. */
export function memberKey(member: Declaration): string {
  if (!isMethod(member)) return `${isType(member) ? "type" : "field"} ${member.name}`;
  return `${member.name}(${erasedParameters(member).map(simpleErasure).join()})`;
}

/** Finds the declaration in one revision that matches a declaration of the other. */
export class Counterparts {
  private readonly byFile = new Map<string, Map<string, Declaration[]>>();
  private readonly byType = new Map<Type, Map<string, Declaration[]>>();
  private movedTypes?: Map<string, Type[]>;

  /** @param arrivals the changed files of this revision, to which a type may have moved */
  constructor(
    private readonly codebase: Codebase,
    private readonly arrivals: readonly string[],
    private readonly other: Codebase,
  ) {}

  private inFile(file: string, id: string): Declaration | undefined {
    return memo(this.byFile, file, () => groupBy(this.codebase.declarationsIn(file), (it) => it.id)).get(id)?.[0];
  }

  /** Modules may each have a type of one name, so one that was in its file all along has not moved there. */
  private moved(id: string): Type | undefined {
    const isNewHere = (type: Type) => !this.other.declarationsIn(type.unit.path).some((it) => it.id === type.id);
    this.movedTypes ??= groupBy(
      this.arrivals.flatMap((it) => this.codebase.declarationsIn(it).filter(isType)),
      (it) => it.id,
    );
    return this.movedTypes.get(id)?.find(isNewHere);
  }

  of<T extends Declaration>(declaration: T): T | undefined {
    const { parent, unit, id, isLocal } = declaration;
    if (!unit.isOnDisk) return undefined;
    if (isLocal || !parent || !isType(parent)) {
      const found = this.inFile(unit.path, id) ?? (isLocal ? undefined : this.moved(id));
      return (
        found?.kind === declaration.kind || (found && isType(found) && isType(declaration)) ? found : undefined
      ) as T | undefined;
    }
    const owner = this.of(parent);
    const members = owner && memo(this.byType, owner, () => groupBy(owner.members, memberKey));
    return members?.get(memberKey(declaration))?.[0] as T | undefined;
  }
}

/** From each revision to the other. */
export interface Pairing {
  earlier: Counterparts;
  later: Counterparts;
}

export function pairingOf(then: Codebase, now: Codebase, changed: ReadonlySet<string>): Pairing {
  return { earlier: new Counterparts(then, [...changed], now), later: new Counterparts(now, [...changed], then) };
}
