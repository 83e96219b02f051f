import type { Value } from "./values.js";

/** The variables of one block. The outermost ones are the project's properties. */
export class Variables {
  private readonly values = new Map<string, Value>();
  private readonly wasRead = new Set<string>();

  /** @param changing gathers the names that get another value after they were read. Their value counts as unknown. */
  constructor(
    private readonly changing = new Set<string>(),
    private readonly outer?: Variables,
  ) {}

  inner(): Variables {
    return new Variables(this.changing, this);
  }

  get properties(): Variables {
    return this.outer?.properties ?? this;
  }

  private holderOf(name: string): Variables | undefined {
    return this.values.has(name) ? this : this.outer?.holderOf(name);
  }

  has(name: string): boolean {
    return this.holderOf(name) !== undefined;
  }

  isLocal(name: string): boolean {
    return this.holderOf(name)?.outer !== undefined;
  }

  get(name: string): Value {
    const holder = this.holderOf(name);
    holder?.wasRead.add(name);
    return this.changing.has(name) ? undefined : holder?.values.get(name);
  }

  declare(name: string, value: Value): void {
    this.values.set(name, value);
  }

  assign(name: string, value: Value): void {
    const holder = this.holderOf(name) ?? this.properties;
    const isChanged = value === undefined || holder.values.get(name) !== value;
    if (isChanged && holder.wasRead.has(name)) this.changing.add(name);
    holder.values.set(name, value);
  }
}
