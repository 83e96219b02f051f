import type { Release } from "../../doc/releases.js";
import type { Method, Type } from "../types/declarations.js";
import { isVisible, type JavadocSettings } from "../types/settings.js";

/** Javadoc 17's way of searching, which held until 21, or javadoc 25's, which came with 22. */
export type SearchOrder = 17 | 25;

/** Whether javadoc passes over a method that `override` overrides, because it or its interface is not published. */
function isPassedOver(method: Method, override: Method, settings: JavadocSettings, release: Release): boolean {
  const { owner, unit } = method;
  if (!release.skipsUnpublished) return false;
  // A method that is not published itself appears only on pages made at a wider visibility.
  const visibility = isVisible(override.access, settings.visibility) ? settings.visibility : override.access;
  if (!isVisible(method.access, visibility)) return true;
  if (owner.isInterface && owner.access !== "public" && !owner.isVisible) return true;
  if (!release.searchesDepthFirst) return false;
  const isOutOfReach = () =>
    unit.packageName !== override.unit.packageName && unit.isUnexported && !override.unit.isUnexported;
  return method.isHidden || (owner.isInterface && (owner.isHidden || isOutOfReach()));
}

const interfaceLists = new WeakMap<Type, Type[]>();

/** Each interface before its own superinterfaces, and a type's interfaces before its superclass's. */
function allInterfaces(type: Type): Type[] {
  return type.unit.memory.hierarchy.memo(interfaceLists, type, () => {
    const seen = new Map<string, Type>();
    const visit = (current: Type) => {
      const { interfaces, superclass } = current.hierarchy;
      for (const next of superclass ? [...interfaces, superclass] : interfaces) {
        if (seen.has(next.qualifiedName)) continue;
        seen.set(next.qualifiedName, next);
        visit(next);
      }
    };
    visit(type);
    return [...seen.values()].filter((it) => it.isInterface);
  });
}

const partlySortedLists = new WeakMap<Type, Type[]>();

/** A type's own interfaces as declared. Then each public interface of a superclass, with its superinterfaces by name. */
function partlySortedInterfaces(type: Type): Type[] {
  return type.unit.memory.hierarchy.memo(partlySortedLists, type, () => {
    const superclasses = type.hierarchy.ancestors.map((it) => it.type).filter((it) => !it.isInterface);
    const inherited = superclasses.flatMap((it) => it.hierarchy.interfaces).filter((it) => it.access === "public");
    const byName = (a: Type, b: Type) => a.label.localeCompare(b.label, "en");
    return [
      ...type.hierarchy.interfaces.flatMap((it) => [it, ...allInterfaces(it)]),
      ...inherited.flatMap((it) => [it, ...allInterfaces(it).toSorted(byName)]),
    ];
  });
}

/**
 * The methods that javadoc up to 21 asks next: that of the nearest class, then those of the interfaces. `Object` counts as
 * the superclass of an interface.
 */
function nextInOldOrder(overridden: Method[], interfaces: Type[]): Method[] {
  const inClass = overridden.find((it) => !it.owner.isInterface);
  const byOwner = new Map(overridden.map((it) => [it.owner.qualifiedName, it]));
  const implemented = interfaces.flatMap((it) => byOwner.get(it.qualifiedName) ?? []);
  return inClass ? [inClass, ...implemented] : implemented;
}

/** The overridden methods whose comments javadoc consults, in order. */
export function searchedMethods(method: Method, settings: JavadocSettings, release: Release): Method[] {
  const consulted = (override: Method) =>
    override.overridden.filter((it) => !isPassedOver(it, override, settings, release));
  if (release.searchesDepthFirst || method.overridden.length === 0) return consulted(method);
  const found = new Set<Method>();
  const visit = (override: Method) => {
    const interfaces = (release.sortsInterfacesByName ? partlySortedInterfaces : allInterfaces)(override.owner);
    for (const next of nextInOldOrder(consulted(override), interfaces)) {
      if (found.has(next) || next === method) continue;
      found.add(next);
      visit(next);
    }
  };
  visit(method);
  return [...found];
}
