import { firstOf, memo } from "../collections.js";
import type { Method, Type } from "./declarations.js";
import { isVisible, type JavadocSettings, type Visibility } from "./settings.js";

/** Javadoc 17's way of searching, which held until 21, or javadoc 25's, which came with 22. */
export type SearchOrder = 17 | 25;

/** Whether javadoc passes over an overridden method because it, or its interface, is not published. */
function isHiddenFromSearch(method: Method, visibility: Visibility, order: SearchOrder): boolean {
  const { owner } = method;
  if (owner.isInterface && owner.access !== "public" && !owner.isPublished) return true;
  if (order === 17) return false;
  return !isVisible(method.access, visibility) || method.isHidden || (owner.isInterface && owner.isHidden);
}

const interfaceLists = new WeakMap<Type, Type[]>();

/** Each interface before its own superinterfaces, and a type's interfaces before its superclass's. */
function allInterfaces(type: Type): Type[] {
  return memo(interfaceLists, type, () => {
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

/** The methods that javadoc 17 asks next: the nearest class method, then the most specific interface methods. */
function nextIn17(method: Method, settings: JavadocSettings): Method[] {
  const inClass = firstOf(method.overridden, (it) =>
    it.owner.isInterface || method.owner.isInterface ? undefined : it,
  );
  const byOwner = new Map(method.overridden.map((it) => [it.owner.qualifiedName, it]));
  const implemented = allInterfaces(method.owner)
    .flatMap((type) => byOwner.get(type.qualifiedName) ?? [])
    .filter((it) => !isHiddenFromSearch(it, settings.visibility, 17));
  return inClass ? [inClass, ...implemented] : implemented;
}

/** The overridden methods whose comments javadoc consults, in order. */
export function searchedMethods(method: Method, settings: JavadocSettings, order: SearchOrder): Method[] {
  // A method that is not published itself appears only on pages made at a wider visibility.
  const visibility = isVisible(method.access, settings.visibility) ? settings.visibility : method.access;
  const isOutOfReach = ({ owner, unit }: Method) =>
    owner.isInterface && unit.packageName !== method.unit.packageName && unit.isUnexported && !method.unit.isUnexported;
  if (order === 25)
    return method.overridden.filter((it) => !isHiddenFromSearch(it, visibility, order) && !isOutOfReach(it));
  const found = new Set<Method>();
  const visit = (current: Method) => {
    for (const next of nextIn17(current, settings)) {
      if (found.has(next) || next === method) continue;
      found.add(next);
      visit(next);
    }
  };
  if (method.overridden.length > 0) visit(method);
  return [...found];
}
