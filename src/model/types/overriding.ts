import { groupBy } from "../../base/collections.js";
import { isMethod, type Method } from "./declarations.js";
import { type Bindings, erase, type Erasure, INFERRED, sameErasure, simpleErasure } from "./erasure.js";
import type { Ancestor } from "./hierarchy.js";

/** Past this many overloads, comparing each with each would cost more than an index. */
const FEW_OVERLOADS = 16;
const erasures = new WeakMap<Method, Erasure[]>();
const overloadIndexes = new WeakMap<Ancestor, Map<string, Map<string, Method[]>>>();

export function canOverride(method: Method): boolean {
  return method.kind === "method" && !method.isStatic && method.access !== "private";
}

export function erasedParameters(method: Method, bindings?: Bindings): Erasure[] {
  const compute = () => method.parameters.map(({ type }) => erase(type, method, bindings));
  return bindings?.size ? compute() : method.unit.memory.erasures.memo(erasures, method, compute);
}

export function sameParameters(a: Erasure[], b: Erasure[]): boolean {
  return a.length === b.length && a.every((erasure, index) => sameErasure(erasure, b[index] ?? ""));
}

function isOverridableBy(candidate: Method, method: Method): boolean {
  if (!canOverride(candidate) || candidate.parameters.length !== method.parameters.length) return false;
  // An interface has only the public methods of Object.
  if (method.owner.isInterface) return candidate.access === "public";
  return candidate.access !== "package" || candidate.unit.packageName === method.unit.packageName;
}

function candidatesIn(ancestor: Ancestor, method: Method): readonly Method[] {
  const named = ancestor.type.membersNamed(method.name);
  if (named.length <= FEW_OVERLOADS || [...ancestor.bindings.values()].includes(INFERRED))
    return named.filter(isMethod);
  const keyOf = (it: Method, bindings?: Bindings) => erasedParameters(it, bindings).map(simpleErasure).join();
  const { overriding } = method.unit.memory;
  const indexes = overriding.memo(overloadIndexes, ancestor, () => new Map<string, Map<string, Method[]>>());
  const lookUp = (name: string, bindings?: Bindings) =>
    overriding
      .memo(indexes, name, () => groupBy(named.filter(isMethod), (it) => keyOf(it, bindings)))
      .get(keyOf(method)) ?? [];
  return [...lookUp(method.name, ancestor.bindings), ...lookUp(`raw ${method.name}`)];
}

/**
 * The method of a supertype that this one overrides. In code that compiles, equal erasures mean overriding:
 * anything else with them would be a name clash.
 */
function overriddenIn(ancestor: Ancestor, method: Method): Method | undefined {
  const candidates = candidatesIn(ancestor, method).filter((candidate) => isOverridableBy(candidate, method));
  if (candidates.length === 0 || method.parameters.length === 0) return candidates[0];
  const own = erasedParameters(method);
  return (
    candidates.find((candidate) => sameParameters(own, erasedParameters(candidate, ancestor.bindings))) ??
    candidates.find((candidate) => sameParameters(own, erasedParameters(candidate)))
  );
}

export function overriddenBy(method: Method): Method[] {
  const found: Method[] = [];
  const { hierarchy } = method.owner;
  if (!canOverride(method) || hierarchy.isCyclic) return found;
  for (const ancestor of hierarchy.ancestors) {
    const overridden = ancestor.type.membersNamed(method.name).length > 0 && overriddenIn(ancestor, method);
    if (overridden) found.push(overridden);
  }
  return found;
}

/** Of these methods, those that none of the others overrides. */
export function nearestOverridden(methods: readonly Method[]): Method[] {
  const farther = new Set(methods.flatMap((method) => method.overridden.map((it) => it.owner.qualifiedName)));
  return methods.filter((method) => !farther.has(method.owner.qualifiedName));
}

/** The signature that `method` would need in order to override `inherited`. */
export function signatureToOverride(inherited: Method, method: Method): string {
  const bound = erasedParameters(inherited, method.owner.hierarchy.find(inherited.owner)?.bindings);
  if (sameParameters(bound, erasedParameters(inherited))) return inherited.signature;
  return `${inherited.name}(${bound.map(simpleErasure).join(", ")})`;
}
