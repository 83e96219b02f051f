import type { Method, Type } from "../types/declarations.js";
import { isVisible, type JavadocSettings } from "../types/settings.js";

/** Javadoc 17's way of searching, which held until 21, or javadoc 25's, which came with 22. */
export type SearchOrder = 17 | 25;

/** Whether javadoc passes over a method that `override` overrides, because it or its interface is not published. */
function isPassedOver(method: Method, override: Method, settings: JavadocSettings, order: SearchOrder): boolean {
  const { owner, unit } = method;
  // A method that is not published itself appears only on pages made at a wider visibility.
  const visibility = isVisible(override.access, settings.visibility) ? settings.visibility : override.access;
  if (!isVisible(method.access, visibility)) return true;
  if (owner.isInterface && owner.access !== "public" && !owner.isVisible) return true;
  if (order === 17) return false;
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

/**
 * The methods that javadoc 17 asks next: that of the nearest class, then those of the interfaces. `Object` counts as
 * the superclass of an interface.
 */
function nextIn17(overridden: Method[], type: Type): Method[] {
  const inClass = overridden.find((it) => !it.owner.isInterface);
  const byOwner = new Map(overridden.map((it) => [it.owner.qualifiedName, it]));
  const implemented = allInterfaces(type).flatMap((it) => byOwner.get(it.qualifiedName) ?? []);
  return inClass ? [inClass, ...implemented] : implemented;
}

/** The overridden methods whose comments javadoc consults, in order. */
export function searchedMethods(method: Method, settings: JavadocSettings, order: SearchOrder): Method[] {
  const consulted = (override: Method) =>
    override.overridden.filter((it) => !isPassedOver(it, override, settings, order));
  if (order === 25 || method.overridden.length === 0) return consulted(method);
  const found = new Set<Method>();
  const visit = (override: Method) => {
    for (const next of nextIn17(consulted(override), override.owner)) {
      if (found.has(next) || next === method) continue;
      found.add(next);
      visit(next);
    }
  };
  visit(method);
  return [...found];
}
