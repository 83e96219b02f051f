// A source file with the members of a type, and the comments of some of its methods.
import { isMethod, isType, type Member, type Method, type Type } from "../model/types/declarations.js";
import { findMember } from "../model/types/member-lookup.js";
import { findQualifiedName } from "../model/types/names.js";
import { type ImportedName, simpleNameOf, type Unit } from "../model/types/unit.js";
import { counterpartOf, isInJdk, sameMemberIn } from "./availability.js";
import { erasedSignature, fieldSignature, methodSignature, typeSignature } from "./signatures.js";

/** A private constant may be a part of a public one, and a private class the supertype of a public one. */
function belongsInStub(member: Member): boolean {
  if (member.kind === "initializer") return false;
  if (member.kind === "field" && member.constant && member.access !== "public" && member.access !== "protected")
    return true;
  if (isInJdk(member)) return counterpartOf(member) !== undefined;
  return member.access !== "private" || isType(member);
}

const isEnumConstant = (member: Member) =>
  member.kind === "field" && member.owner.kind === "enum" && isWithoutType(member);

/** Nothing but annotations stands before the name of an enum constant. */
function isWithoutType({ unit, place, annotations, nameRange }: Member): boolean {
  const start = annotations.filter((it) => it.range.end <= nameRange.start).at(-1)?.range.end ?? place?.range.start;
  return (
    unit.text
      .slice(start, nameRange.start)
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, "")
      .trim() === ""
  );
}

/** The members that the project's release has, and that a later JDK has removed from its source. */
function removedMembersOf(type: Type): string[] {
  const inRelease = isInJdk(type) && type.kind !== "enum" ? counterpartOf(type) : undefined;
  const removed = inRelease && isType(inRelease) ? inRelease.members.filter((it) => !sameMemberIn(type, it)) : [];
  return removed.flatMap((it) => {
    if (!isMethod(it)) return isType(it) ? [] : `    ${fieldSignature(it)}\n`;
    const signature = erasedSignature(it);
    return signature === undefined ? [] : `    ${signature}\n`;
  });
}

function declarationOf(type: Type, commentOf: (method: Method) => string): string | undefined {
  // Its defaults and its own annotations decide how the project may use it.
  if (type.kind === "annotation") return type.unit.text.slice(type.place?.range.start, type.place?.range.end);
  const signature = typeSignature(type);
  if (signature === undefined) return undefined;
  const members = type.members.filter(belongsInStub);
  const constants = members.filter(isEnumConstant).map((it) => it.name);
  const lines = members.flatMap((member) => {
    if (isEnumConstant(member)) return [];
    const text = isType(member)
      ? declarationOf(member, commentOf)
      : isMethod(member)
        ? methodSignature(member)
        : fieldSignature(member);
    return text === undefined ? [] : `${isMethod(member) ? commentOf(member) : ""}    ${text}\n`;
  });
  return `${signature} {\n${type.kind === "enum" ? `    ${constants.join(", ")};\n` : ""}${[...lines, ...removedMembersOf(type)].join("")}}`;
}

function isImportAvailable({ kind, isStatic, name }: ImportedName, { scope }: Unit): boolean {
  if (kind === "module") return false;
  const type = findQualifiedName(name, scope);
  if (type) return counterpartOf(type) !== undefined;
  if (!isStatic) return kind === "on-demand" ? scope.hasPackage(name) : !scope.knowsAllTypes;
  const owner = findQualifiedName(name.slice(0, name.lastIndexOf(".")), scope);
  const lookup = owner && findMember(owner, simpleNameOf(name));
  return lookup?.kind === "member" && lookup.member?.kind === "field" && lookup.member.access !== "private";
}

function importsFor(declaration: string, type: Type): string[] {
  const used = new Set(declaration.match(/[\p{L}\p{N}_$]+/gu));
  const { imports, scope } = type.unit;
  // An unknown type of the JDK is an internal one.
  const mayExist = (it: ImportedName) =>
    it.kind !== "single" || it.isStatic || !isInJdk(type) || !!findQualifiedName(it.name, scope);
  return imports
    .filter((it) => it.kind !== "single" || used.has(simpleNameOf(it.name)))
    .filter((it) => mayExist(it) && isImportAvailable(it, type.unit))
    .map((it) => `import ${it.isStatic ? "static " : ""}${it.name}${it.kind === "on-demand" ? ".*" : ""};\n`);
}

/** So that it means the same in every `-encoding`. A backslash must not seem to start an escape. */
function asAscii(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[^ -~\t\n\r]|\\(?=\\*(?:u|[^ -~\t\n\r]))/g, escape);
}

/** The comments before the package, which hold the copyright and the licence. */
function fileHeaderOf({ text, syntax }: Unit): string {
  const header = text.slice(0, syntax.packagePlace?.range.start ?? 0).trim();
  return header.startsWith("/")
    ? `${header.replace(/^(\s*\/\*)\*/gm, "$1 *").replace(/^(\s*\/\/)\//gm, "$1 /")}\n`
    : "";
}

/** Undefined if a top-level type cannot be declared with the types that javadoc has. */
export function stubOf(type: Type, commentOf: (method: Method) => string): string | undefined {
  const declaration = declarationOf(type, commentOf);
  if (declaration === undefined) return undefined;
  const { packageName } = type.unit;
  const packageLine = packageName === "" ? "" : `package ${packageName};\n`;
  const parts = [fileHeaderOf(type.unit) + packageLine, importsFor(declaration, type).join(""), `${declaration}\n`];
  return asAscii(parts.filter(Boolean).join("\n"));
}
