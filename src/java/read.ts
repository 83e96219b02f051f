import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { conflictMarkerIn } from "./conflict-markers.js";
import {
  type Import,
  isTypeSyntax,
  type MemberSyntax,
  type ModuleSyntax,
  type Parameter,
  type Placement,
  type Supertype,
  type TypeSyntax,
  type UnitSyntax,
} from "./declarations.js";
import type { Header, Tokens } from "./header.js";
import { type OutlineStore, parseHeader, parseParameter } from "./header-parser.js";
import type { TypeOutline } from "./outline.js";
import { scan } from "./scanner.js";

const CONSTANT_TYPE = /^(?:boolean|byte|char|double|float|int|long|short|String)$/;
const NONE: readonly never[] = [];

/** The supertype of `outer.new Inner() {}`, which only the type of `outer` could tell. */
export const UNKNOWABLE_TYPE = "?";

/**
 * Reads the declarations of a Java file.
 *
 * @param implicitName names the class of a compact source file
 * @throws InputError if the declarations do not parse
 */
export function readJava(text: string, implicitName: string, outlines: OutlineStore = new Map()): UnitSyntax {
  const conflict = conflictMarkerIn(text);
  if (conflict !== undefined) throw new InputError("it has merge conflict markers", conflict);
  const { headers, directives } = scan(text);
  const unit: UnitSyntax = { packageName: "", imports: [], types: [], directives };
  const reader = new Reader(outlines);
  const members: MemberSyntax[] = [];
  for (const header of headers) {
    const [keyword, second, third] = header.tokens;
    if (unit.imports.length > LIMITS.imports)
      throw new InputError(`it has more than ${LIMITS.imports} imports`, header.start);
    if (keyword === "import" && second === "module" && third !== "." && third !== ";") {
      // java-parser does not know module imports; without the word, they read like any other.
      header.tokens.splice(1, 1);
      header.starts.splice(1, 1);
      unit.imports.push({ ...reader.import(header), kind: "module" });
    } else if (keyword === "import") {
      unit.imports.push(reader.import(header));
    } else if (keyword === "package") {
      if (header !== headers[0]) throw new InputError("`package` must come first in the file", header.start);
      unit.packageName = reader.dottedName(header);
      unit.packagePlace = reader.place(header, 1);
    } else if (header.opens === "module") {
      unit.module = reader.module(header);
    } else {
      reader.addMembers(header, members);
    }
  }
  unit.types = members.every(isTypeSyntax) ? members : [implicitClass(implicitName, members, text)];
  return unit;
}

function implicitClass(name: string, members: MemberSyntax[], text: string): TypeSyntax {
  const nameRange = { start: 0, end: 0 };
  const range = { start: 0, end: text.length };
  const place = { range, nameRange, comments: NONE, lateComments: NONE, annotations: NONE, localTypes: NONE };
  return {
    kind: "class",
    name,
    modifiers: NONE,
    typeParameters: NONE,
    interfaces: NONE,
    components: NONE,
    members,
    place,
  };
}

function dotted(header: Tokens, indexes: number[]): string {
  return indexes.length === 1 ? tokenAt(header, indexes[0]) : indexes.map((index) => header.tokens[index]).join(".");
}

function tokenAt(header: Tokens, index = 0): string {
  return header.tokens[index] ?? "";
}

function typeName(header: Tokens, type: TypeOutline): string {
  return type.dims === 0 ? dotted(header, type.name) : dotted(header, type.name) + "[]".repeat(type.dims);
}

function supertype(header: Header, type: TypeOutline): Supertype {
  if (header.anonymous === "qualified") return { name: UNKNOWABLE_TYPE };
  const names = (args?: TypeOutline[]) => args?.map((arg) => typeName(header, arg));
  const args = header.anonymous === "diamond" ? [] : names(type.args);
  return { name: typeName(header, type), args, outerArgs: names(type.outerArgs) };
}

/** Only the type is certain where several fields are declared together. */
function mayBeConstant({ tokens, context, hasPlainValue }: Header, names: number[]): boolean {
  const isFinal = tokens.includes("final") || context === "interface" || context === "annotation";
  const type = tokens[(names[0] ?? 0) - 1] ?? "";
  return isFinal && CONSTANT_TYPE.test(type) && (names.length > 1 || (hasPlainValue && !tokens.includes("[")));
}

function mapOrNone<T, R>(items: readonly T[] | undefined, convert: (item: T) => R): readonly R[] {
  return items?.length ? items.map(convert) : NONE;
}

/** Fills outlines in with the tokens of their headers. */
class Reader {
  constructor(private readonly outlines: OutlineStore) {}

  dottedName(header: Header): string {
    return dotted(header, parseHeader(header, this.outlines).names);
  }

  import(header: Header): Import {
    const { tokens, start, end, comments } = header;
    const kind = tokens.at(-2) === "*" ? "on-demand" : "single";
    return { kind, isStatic: tokens[1] === "static", name: this.dottedName(header), range: { start, end }, comments };
  }

  module(header: Header): ModuleSyntax {
    const directives = header.members.map((member) => ({ tokens: member.tokens, name: this.dottedName(member) }));
    const named = (test: (tokens: string[]) => boolean) =>
      directives.filter((it) => test(it.tokens)).map((it) => it.name);
    return {
      name: this.dottedName(header),
      exports: named((tokens) => tokens[0] === "exports" && !tokens.includes("to")),
      requiresTransitive: named((tokens) => tokens[0] === "requires" && tokens.slice(1, 3).includes("transitive")),
      place: this.place(header, header.tokens.indexOf("module") + 1),
    };
  }

  place(header: Header, nameIndex: number, ownsBody = true): Placement {
    const nameStart = header.starts[nameIndex] ?? header.start;
    const localTypes: MemberSyntax[] = [];
    if (ownsBody) for (const local of header.locals) this.addMembers(local, localTypes);
    return {
      range: { start: header.start, end: header.end },
      nameRange: { start: nameStart, end: nameStart + tokenAt(header, nameIndex).length },
      comments: header.comments,
      lateComments: header.innerComments.length ? header.innerComments.filter((it) => it.start < nameStart) : NONE,
      strayComments: header.innerComments.length ? header.innerComments.filter((it) => it.start > nameStart) : NONE,
      annotations: header.annotations.length ? header.annotations : NONE,
      localTypes: localTypes.length ? localTypes.filter(isTypeSyntax) : NONE,
    };
  }

  private parametersOf(header: Header): readonly Parameter[] {
    // A receiver is no parameter, and java-parser rejects one with a qualified name.
    const hasReceiver = header.parameters?.[0]?.tokens.at(-1) === "this";
    return mapOrNone(hasReceiver ? header.parameters?.slice(1) : header.parameters, (tokens) => {
      const { name, type } = parseParameter(tokens, this.outlines);
      return {
        name: tokenAt(tokens, name),
        type: typeName(tokens, type),
        isParameterized: tokens.tokens.includes("<"),
      };
    });
  }

  addMembers(header: Header, members: MemberSyntax[], components: readonly Parameter[] = NONE): void {
    const outline = parseHeader(header, this.outlines);
    const { kind, names } = outline;
    const modifiers = header.context === "constants" ? ["public", "static", "final"] : (outline.modifiers ?? NONE);
    if (kind === "directive") return;
    if (kind === "initializer") {
      if (header.locals.length > 0) members.push({ kind, name: "", modifiers, place: this.place(header, 0) });
      return;
    }
    if (kind === "field") {
      for (const index of names) {
        const place = this.place(header, index, index === names[0]);
        members.push({
          kind,
          name: tokenAt(header, index),
          modifiers,
          place,
          literal: header.literal,
          isNeverConstant: !mayBeConstant(header, names),
          hasCompanions: names.length > 1,
        });
      }
      return;
    }
    const name = header.anonymous ? "" : tokenAt(header, names[0]);
    const place = this.place(header, names[0] ?? 0);
    const typeParameters = mapOrNone(outline.typeParameters, (it) => ({
      name: tokenAt(header, it.name),
      bound: it.bound && typeName(header, it.bound),
    }));
    // Only a compact constructor has neither parentheses nor a body of declarations.
    const parameters = kind === "constructor" && !header.parameters ? components : this.parametersOf(header);
    if (kind === "method" || kind === "constructor") {
      const result = outline.result ? typeName(header, outline.result) : "void";
      const throws = mapOrNone(outline.throws, (it) => typeName(header, it));
      const varargs = header.parameters?.at(-1)?.tokens.includes("...") ?? false;
      members.push({ kind, name, modifiers, place, typeParameters, parameters, varargs, result, throws });
      return;
    }
    const body: MemberSyntax[] = [];
    for (const member of header.members) this.addMembers(member, body, parameters);
    const superclass = outline.superclass && supertype(header, outline.superclass);
    const interfaces = mapOrNone(outline.interfaces, (it) => supertype(header, it));
    members.push({
      kind,
      name,
      modifiers,
      place,
      typeParameters,
      superclass,
      interfaces,
      components: parameters,
      members: body,
    });
  }
}
