import { InputError } from "../base/errors.js";
import type { MemberSyntax, MethodSyntax, TypeKind, TypeSyntax } from "../java/declarations.js";
import { readClassSignature, readMethodSignature } from "./signature.js";

// The layout is that of the Java Virtual Machine Specification, chapter 4.

const MODIFIERS: [number, string][] = [
  [0x1, "public"],
  [0x2, "private"],
  [0x4, "protected"],
  [0x8, "static"],
];
const [STATIC, VARARGS, INTERFACE, SYNTHETIC, ANNOTATION, ENUM] = [0x8, 0x80, 0x200, 0x1000, 0x2000, 0x4000];
/** The byte length of each kind of constant other than text, by its tag. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

const modifiersOf = (flags: number) => MODIFIERS.filter(([bit]) => flags & bit).map(([, word]) => word);

/**
 * Reads the signatures in a class file. Types are given by binary name, as `java.util.Map$Entry`.
 *
 * @throws InputError
 */
export const readClassFile = (bytes: Buffer): TypeSyntax => reading(bytes, (reader) => reader.read());

/** @throws InputError */
export const readModuleName = (bytes: Buffer): string | undefined =>
  reading(bytes, (reader) => reader.readModuleName());

function reading<T>(bytes: Buffer, read: (reader: ClassReader) => T): T {
  if (bytes.length < 4 || bytes.readUInt32BE(0) !== 0xcafebabe) throw new InputError("it is not a class file");
  try {
    return read(new ClassReader(bytes));
  } catch (error) {
    throw error instanceof RangeError ? new InputError("the class file is cut short or corrupt") : error;
  }
}

class ClassReader {
  private at = 8;
  private readonly constants: number[] = [];

  constructor(private readonly bytes: Buffer) {}

  read(): TypeSyntax {
    this.readConstants();
    let flags = this.u2();
    const binaryName = this.className(this.u2());
    const superclass = this.className(this.u2());
    const interfaces = this.list(() => ({ name: this.className(this.u2()) }));
    const fields = this.list(() => this.readField()).flat();
    const methods = this.list(() => this.readMethod()).flat();
    let hasOuterInstance = false;
    const attributes = this.readAttributes();
    let name = binaryName.slice(binaryName.lastIndexOf(".") + 1);
    const memberTypeNames: string[] = [];
    for (const nested of this.attribute(attributes, "InnerClasses", () => this.list(() => this.readNesting())) ?? []) {
      if (nested.outer === binaryName) memberTypeNames.push(nested.name);
      if (nested.inner !== binaryName) continue;
      ({ name, flags } = nested);
      hasOuterInstance = nested.outer !== "" && !(flags & STATIC);
    }
    // The descriptor of an inner class's constructor starts with the outer instance, and its signature does not.
    const members = [
      ...fields,
      ...methods.map(({ method, isFromDescriptor }) =>
        hasOuterInstance && isFromDescriptor && method.kind === "constructor"
          ? { ...method, parameters: method.parameters.slice(1) }
          : method,
      ),
    ];
    const signature = this.attribute(attributes, "Signature", () => readClassSignature(this.text(this.u2())));
    const kind = kindOf(flags, superclass);
    const header = signature ?? { typeParameters: [], superclass: { name: superclass }, interfaces };
    const hasSuperclass = superclass !== "" && !(flags & INTERFACE);
    const supertypes = { ...header, superclass: hasSuperclass ? header.superclass : undefined };
    return { kind, name, modifiers: modifiersOf(flags), ...supertypes, components: [], members, memberTypeNames };
  }

  readModuleName(): string | undefined {
    this.readConstants();
    // A module has flags and a name, and no superclass, interface, field or method.
    this.at += 12;
    const nameAt = (index: number) => this.text(this.bytes.readUInt16BE(this.constant(index, 19)));
    return this.attribute(this.readAttributes(), "Module", () => nameAt(this.u2()));
  }

  private readNesting() {
    const [inner, outer] = [this.className(this.u2()), this.className(this.u2())];
    return { inner, outer, name: this.text(this.u2()), flags: this.u2() };
  }

  private readField(): MemberSyntax[] {
    const [flags, name] = [this.u2(), this.text(this.u2()), this.u2()];
    const isNeverConstant = !this.readAttributes().has("ConstantValue");
    return flags & SYNTHETIC ? [] : [{ kind: "field", name, modifiers: modifiersOf(flags), isNeverConstant }];
  }

  private readMethod(): { method: MethodSyntax; isFromDescriptor: boolean }[] {
    const [flags, name, descriptor] = [this.u2(), this.text(this.u2()), this.text(this.u2())];
    const attributes = this.readAttributes();
    if (flags & SYNTHETIC || name === "<clinit>") return [];
    const generic = this.attribute(attributes, "Signature", () => this.text(this.u2()));
    const signature = readMethodSignature(generic ?? descriptor);
    const declared = this.attribute(attributes, "Exceptions", () => this.list(() => this.className(this.u2()))) ?? [];
    const kind = name === "<init>" ? "constructor" : "method";
    const throws = signature.throws.length > 0 ? signature.throws : declared;
    const varargs = (flags & VARARGS) !== 0;
    const method = { kind, name, modifiers: modifiersOf(flags), ...signature, throws, varargs } as const;
    return [{ method, isFromDescriptor: generic === undefined }];
  }

  private readConstants(): void {
    for (let index = 1, count = this.u2(); index < count; index++) {
      this.constants[index] = this.at;
      const tag = this.bytes.readUInt8(this.at++);
      const size = tag === 1 ? this.u2() : CONSTANT_SIZES[tag];
      if (tag !== 1 && !size) throw new RangeError();
      this.at += size ?? 0;
      // Long and double constants take two slots.
      if (tag === 5 || tag === 6) index++;
    }
  }

  /** Attribute name to the offset of its content. */
  private readAttributes(): Map<string, number> {
    return new Map(
      this.list(() => {
        const name = this.text(this.u2());
        const start = this.at + 4;
        this.at = start + this.bytes.readUInt32BE(this.at);
        return [name, start] as const;
      }),
    );
  }

  private attribute<T>(attributes: Map<string, number>, name: string, read: () => T): T | undefined {
    const [resume, start] = [this.at, attributes.get(name)];
    if (start === undefined) return undefined;
    this.at = start;
    const value = read();
    this.at = resume;
    return value;
  }

  private constant(index: number, tag: number): number {
    const start = this.constants[index];
    if (start === undefined || this.bytes[start] !== tag) throw new RangeError();
    return start + 1;
  }

  private text(index: number): string {
    if (index === 0) return "";
    const start = this.constant(index, 1);
    return fromModifiedUtf8(this.bytes.toString("latin1", start + 2, start + 2 + this.bytes.readUInt16BE(start)));
  }

  private className(index: number): string {
    return index === 0 ? "" : this.text(this.bytes.readUInt16BE(this.constant(index, 7))).replaceAll("/", ".");
  }

  private list<T>(read: () => T): T[] {
    return Array.from({ length: this.u2() }, read);
  }

  private u2(): number {
    this.at += 2;
    return this.bytes.readUInt16BE(this.at - 2);
  }
}

/** Each UTF-16 unit is encoded by itself, so a character outside the basic plane takes six bytes. */
function fromModifiedUtf8(bytes: string): string {
  return bytes.replace(/[\xc0-\xef][\x80-\xbf]{1,2}/g, (unit) => {
    const bits = (index: number) => unit.charCodeAt(index) & 0x3f;
    const code =
      unit.length === 2 ? ((bits(0) & 0x1f) << 6) | bits(1) : ((bits(0) & 0xf) << 12) | (bits(1) << 6) | bits(2);
    return String.fromCharCode(code);
  });
}

function kindOf(flags: number, superclass: string): TypeKind {
  if (flags & ANNOTATION) return "annotation";
  if (flags & INTERFACE) return "interface";
  if (flags & ENUM) return "enum";
  return superclass === "java.lang.Record" ? "record" : "class";
}
