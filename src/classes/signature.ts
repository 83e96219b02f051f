import { LIMITS } from "../base/limits.js";
import type { MethodSyntax, Supertype, TypeParameter, TypeSyntax } from "../java/declarations.js";

// Descriptors and generic signatures of class files. A malformed one throws RangeError.

const PRIMITIVES: Record<string, string | undefined> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

export function readClassSignature(text: string): Pick<TypeSyntax, "typeParameters" | "superclass" | "interfaces"> {
  const reader = new SignatureReader(text);
  const typeParameters = reader.typeParameters();
  const superclass = reader.type();
  const interfaces: Supertype[] = [];
  while (!reader.atEnd()) interfaces.push(reader.type());
  return { typeParameters, superclass, interfaces };
}

export function readMethodSignature(
  text: string,
): Pick<MethodSyntax, "typeParameters" | "parameters" | "result" | "throws"> {
  const reader = new SignatureReader(text);
  const typeParameters = reader.typeParameters();
  if (!reader.take("(")) throw new RangeError();
  const parameters = [];
  while (!reader.take(")")) parameters.push({ name: "", type: reader.type().name });
  const result = reader.type().name;
  const throws = [];
  while (reader.take("^")) throws.push(reader.type().name);
  return { typeParameters, parameters, result, throws };
}

class SignatureReader {
  private at = 0;

  constructor(private readonly text: string) {}

  atEnd(): boolean {
    return this.at >= this.text.length;
  }

  take(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private name(): string {
    const start = this.at;
    while (!this.atEnd() && !":;<.".includes(this.text.charAt(this.at))) this.at++;
    if (this.at === start) throw new RangeError();
    return this.text.slice(start, this.at).replaceAll("/", ".");
  }

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.take("<")) return parameters;
    while (!this.take(">")) {
      const name = this.name();
      const bounds: string[] = [];
      while (this.take(":")) if (this.text[this.at] !== ":") bounds.push(this.type().name);
      parameters.push(bounds[0] === "java.lang.Object" ? { name } : { name, bound: bounds[0] });
    }
    return parameters;
  }

  type(depth = 0): Supertype {
    if (depth > LIMITS.nesting * 2) throw new RangeError();
    if (this.take("[")) return { name: `${this.type(depth + 1).name}[]` };
    if (this.take("*")) return { name: "java.lang.Object" };
    if (this.take("+") || this.take("-")) return this.type(depth + 1);
    const letter = this.text.charAt(this.at++);
    const primitive = PRIMITIVES[letter];
    if (primitive) return { name: primitive };
    if (letter !== "L" && letter !== "T") throw new RangeError();
    let type: Supertype = { name: this.name(), args: this.typeArguments(depth) };
    while (this.take("."))
      type = { name: `${type.name}$${this.name()}`, outerArgs: type.args, args: this.typeArguments(depth) };
    if (!this.take(";")) throw new RangeError();
    return type;
  }

  private typeArguments(depth: number): string[] | undefined {
    if (!this.take("<")) return undefined;
    const args = [];
    while (!this.take(">")) args.push(this.type(depth + 1).name);
    return args;
  }
}
