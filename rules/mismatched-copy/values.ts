// What sort of value a passage is about, which rules most signals out at once.

export const NUMBER = 1;
export const BOOLEAN = 2;
export const ARRAY = 4;
/** A type that says what its values are. */
export const CLASS = 8;
/** One that any value may be written as, or a type variable. */
export const CARRIER = 16;
/** No value is described, or none is returned. */
export const NOTHING = 32;

export const ANY_VALUE = NUMBER | BOOLEAN | ARRAY | CLASS | CARRIER | NOTHING;

const sorted = (sort: number, types: string) => types.split(" ").map((type) => [type, sort] as const);

const SORTS = new Map([
  ...sorted(NUMBER, "byte char double float int long short"),
  ...sorted(BOOLEAN, "boolean"),
  ...sorted(CARRIER, "Object String CharSequence Class Type Void Serializable"),
  ...sorted(NOTHING, "void"),
]);

export function sortOf(type: string): number {
  if (type.length <= 1) return type === "" ? NOTHING : CARRIER;
  return type[type.length - 1] === "]" ? ARRAY : (SORTS.get(type) ?? CLASS);
}
