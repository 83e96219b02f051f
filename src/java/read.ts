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
  type TypeParameter,
  type TypeSyntax,
  type UnitSyntax,
} from "./declarations.js";
import type { Header } from "./header.js";
import { type OutlineStore, type Parsed, parseHeader, parseParameter } from "./header-parser.js";
import type { TypeOutline, VariableOutline } from "./outline.js";
import { scan } from "./scanner.js";
import type { Piece } from "./shapes.js";

const CONSTANT_TYPE = /(?:^|\.)(?:boolean|byte|char|double|float|int|long|short|String)$/;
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
  const reader = new Reader(text, outlines);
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

type Tokens = Pick<Piece, "tokens" | "starts">;

function dotted(header: Tokens, indexes: number[]): string {
  return indexes.length === 1 ? tokenAt(header, indexes[0]) : indexes.map((index) => header.tokens[index]).join(".");
}

function tokenAt(header: Tokens, index = 0): string {
  return header.tokens[index] ?? "";
}

function typeName(header: Tokens, type: TypeOutline): string {
  return type.dims === 0 ? dotted(header, type.name) : dotted(header, type.name) + "[]".repeat(type.dims);
}

/** Converts the items of a list, whether they stand in a piece or were taken out of it. */
function mapItems<T extends TypeOutline | VariableOutline, R>(
  piece: Parsed,
  outlines: readonly T[] | undefined,
  convert: (piece: Parsed, outline: T) => R,
): readonly R[] {
  const [first] = outlines ?? NONE;
  if (!outlines || !first) return NONE;
  const items = piece.lists?.get(typeof first.name === "number" ? first.name : (first.name[0] ?? 0));
  return items ? items.map((it) => convert(it, it.outline as T)) : outlines.map((it) => convert(piece, it));
}

function supertype(piece: Parsed, type: TypeOutline): Supertype {
  const names = (args?: TypeOutline[]) => args && [...mapItems(piece, args, typeName)];
  return { name: typeName(piece, type), args: names(type.args), outerArgs: names(type.outerArgs) };
}

function superclassOf({ anonymous }: Header, piece: Parsed, type: TypeOutline): Supertype {
  if (anonymous === "qualified") return { name: UNKNOWABLE_TYPE };
  return anonymous === "diamond" ? { ...supertype(piece, type), args: [] } : supertype(piece, type);
}

function typeParameter(piece: Parsed, { name, bound }: VariableOutline): TypeParameter {
  return { name: tokenAt(piece, name), bound: bound && typeName(piece, bound) };
}

/** Only the type is certain where several fields are declared together. */
function mayBeConstant({ context, hasPlainValue, tokens: all }: Header, { tokens }: Tokens, names: number[]): boolean {
  const isFinal = all.includes("final") || context === "interface" || context === "annotation";
  const type = tokens[(names[0] ?? 0) - 1] ?? "";
  return isFinal && CONSTANT_TYPE.test(type) && (names.length > 1 || (hasPlainValue && !tokens.includes("[")));
}

function mapOrNone<T, R>(items: readonly T[] | undefined, convert: (item: T) => R): readonly R[] {
  return items?.length ? items.map(convert) : NONE;
}

/** Fills outlines in with the tokens of their headers. */
class Reader {
  constructor(
    private readonly text: string,
    private readonly outlines: OutlineStore,
  ) {}

  dottedName(header: Header): string {
    return dotted(header, parseHeader(header, this.outlines).parsed.outline.names);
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
      requires: named((tokens) => tokens[0] === "requires"),
      requiresTransitive: named((tokens) => tokens[0] === "requires" && tokens.slice(1, 3).includes("transitive")),
      place: this.place(header, header.tokens.indexOf("module") + 1),
    };
  }

  place(header: Header, nameIndex: number, tokens: Tokens = header, ownsBody = true): Placement {
    const nameStart = tokens.starts[nameIndex] ?? header.start;
    const localTypes: MemberSyntax[] = [];
    if (ownsBody) for (const local of header.locals) this.addMembers(local, localTypes);
    return {
      range: { start: header.start, end: header.end },
      nameRange: { start: nameStart, end: nameStart + tokenAt(tokens, nameIndex).length },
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
      const parsed = parseParameter(tokens, this.outlines);
      return {
        name: tokenAt(parsed, parsed.outline.name),
        type: typeName(parsed, parsed.outline.type),
        isParameterized: tokens.tokens.includes("<"),
      };
    });
  }

  addMembers(header: Header, members: MemberSyntax[], components: readonly Parameter[] = NONE): void {
    const { parsed, modifiers: written } = parseHeader(header, this.outlines);
    const { outline } = parsed;
    const { kind, names } = outline;
    const modifiers = header.context === "constants" ? ["public", "static", "final"] : written;
    if (kind === "directive") return;
    if (kind === "initializer") {
      if (header.locals.length > 0) members.push({ kind, name: "", modifiers, place: this.place(header, 0) });
      return;
    }
    if (kind === "field") {
      const isNeverConstant = !mayBeConstant(header, parsed, names);
      const type = tokenAt(parsed, (names[0] ?? 0) - 1);
      for (const [order, index] of names.entries()) {
        const place = this.place(header, index, parsed, order === 0);
        // The comma before the next name, or the closing semicolon.
        const end = parsed.starts[(names[order + 1] ?? 0) - 1] ?? header.end - 1;
        const initializer = () => this.text.slice(place.nameRange.end, end).replace(/^[^=]*=/, "");
        members.push({
          kind,
          name: tokenAt(parsed, index),
          modifiers,
          place,
          literal: header.literal,
          constant: isNeverConstant ? undefined : { type, initializer: initializer() },
          isNeverConstant,
          hasCompanions: names.length > 1,
        });
      }
      return;
    }
    const name = header.anonymous ? "" : tokenAt(parsed, names[0]);
    const place = this.place(header, names[0] ?? 0, parsed);
    const typeParameters = mapItems(parsed, outline.typeParameters, typeParameter);
    // Only a compact constructor has neither parentheses nor a body of declarations.
    const parameters = kind === "constructor" && !header.parameters ? components : this.parametersOf(header);
    if (kind === "method" || kind === "constructor") {
      const result = outline.result ? typeName(parsed, outline.result) : "void";
      const throws = mapItems(parsed, outline.throws, typeName);
      const varargs = header.parameters?.at(-1)?.tokens.includes("...") ?? false;
      members.push({ kind, name, modifiers, place, typeParameters, parameters, varargs, result, throws });
      return;
    }
    const body: MemberSyntax[] = [];
    for (const member of header.members) this.addMembers(member, body, parameters);
    const superclass = outline.superclass && superclassOf(header, parsed, outline.superclass);
    const interfaces = mapItems(parsed, outline.interfaces, supertype);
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
