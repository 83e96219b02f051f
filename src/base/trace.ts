import { memo, type Store } from "./collections.js";

/** What the computation in progress has used so far. */
let used: Set<Trace> | undefined;

/** Remembers values so that every later user depends on all that was read to compute them, just as the first did. */
export interface Memory {
  memo<K, V>(store: Store<K, V>, key: K, compute: () => V): V;
  /** For a value that `compute` keeps itself, as in a field. */
  record<T>(compute: () => T): T;
}

/** One aspect of a file, folder or name that a result can depend on. It lists the traces that it was computed from. */
export class Trace implements Memory {
  inputs?: Set<Trace>;
  isUsed = false;

  constructor(
    readonly kind: string,
    readonly subject: string,
  ) {}

  /** Makes the computation in progress depend on this. */
  use(): void {
    if (used === undefined || this === UNTRACED) return;
    used.add(this);
    this.isUsed = true;
  }

  /** Calls `use`, and records everything that `compute` reads as an input of this trace. */
  record<T>(compute: () => T): T {
    if (this === UNTRACED) return compute();
    this.use();
    const outer = used;
    used = this.inputs ??= new Set();
    try {
      return compute();
    } finally {
      used = outer;
    }
  }

  memo<K, V>(store: Store<K, V>, key: K, compute: () => V): V {
    const known = store.get(key);
    if (known === undefined && !store.has(key)) return memo(store, key, () => this.record(compute));
    this.use();
    return known as V;
  }
}

/** Records nothing. It is for values that cannot change, and for runs without a cache. */
export const UNTRACED = new Trace("", "");
