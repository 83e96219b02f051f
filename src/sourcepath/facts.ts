// The present state of what traces stand for, as short texts that differ when it does.
import path from "node:path";
import { crc32 } from "node:zlib";
import {
  isCompactFile,
  isMethodSyntax,
  isTypeSyntax,
  type MemberSyntax,
  type Placement,
  type TypeSyntax,
} from "../java/declarations.js";
import { namesInCode } from "../java/lexer.js";
import type { LoadedUnit } from "./container.js";
import { FOLDER_FACTS, isFolderFact } from "./folder-facts.js";
import type { Loader, LoadFailure } from "./loader.js";
import { typeNamesIn } from "./source-folder.js";

const digest = (text: string) => `${text.length.toString(36)} ${crc32(text).toString(36)}`;
const annotationsOf = (place: Placement | undefined) => place?.annotations.map((it) => it.name).join() ?? "";

/** Without local classes, which no other file can name. */
function typesIn(members: readonly MemberSyntax[]): TypeSyntax[] {
  return members.filter(isTypeSyntax).flatMap((type) => [type, ...typesIn(type.members)]);
}

/** An initializer block is there only while it has such classes. */
const membersIn = ({ syntax }: LoadedUnit) =>
  typesIn(syntax.types).flatMap((type) => [
    type,
    ...type.members.filter((it) => !isTypeSyntax(it) && it.kind !== "initializer"),
  ]);

function signatureOf(member: MemberSyntax): string {
  const common = `${member.kind} ${member.modifiers.join()} ${annotationsOf(member.place)} ${member.name}`;
  if (isTypeSyntax(member)) {
    const { typeParameters, superclass, interfaces, components, members } = member;
    const nested = members.filter(isTypeSyntax).length;
    return common + JSON.stringify([typeParameters, superclass, interfaces, components, nested]);
  }
  if (!isMethodSyntax(member)) return common + JSON.stringify([member.literal, member.constant, member.hasCompanions]);
  const { typeParameters, parameters, varargs, result, throws } = member;
  const variables = typeParameters.map((it) => `${it.name} ${it.bound ?? ""}`);
  const taken = parameters.map((it) => `${it.type}${it.isParameterized ? "<>" : ""} ${it.name}`);
  return `${common}<${variables.join()}>(${taken.join()}${varargs ? "..." : ""})${result} ${throws.join()}`;
}

const imports = ({ syntax }: LoadedUnit) =>
  digest(syntax.imports.map((it) => `${it.kind} ${String(it.isStatic)} ${it.name}`).join());
const members = (unit: LoadedUnit) => digest(membersIn(unit).map(signatureOf).join("\n"));

function comments(unit: LoadedUnit): string {
  const code = unit.source?.text ?? "";
  const commentsOf = ({ place }: MemberSyntax, index: number) =>
    place?.comments.map(({ start, end }) => `${index} ${code.slice(start, end)}`).join() ?? "";
  return digest(membersIn(unit).map(commentsOf).join(""));
}

function outline(unit: LoadedUnit): string {
  const { syntax, source } = unit;
  // If a file has one of these, its comments and annotations also decide whether a type is published or complete.
  const hidden = source?.text.includes("@hidden") ? comments(unit) : "";
  const lombok = source?.text.includes("lombok.") ? imports(unit) + members(unit) : "";
  return digest(
    [syntax.packageName, isCompactFile(syntax), ...typesIn(syntax.types).map(signatureOf), hidden, lombok].join("\n"),
  );
}

function failure({ error, source }: LoadFailure): string {
  return JSON.stringify([error.message, source?.position(error.offset).line, typeNamesIn(source?.text ?? "")]);
}

const text = ({ source }: LoadedUnit) => digest(source?.written ?? "");

const OF_FILE: Partial<Record<string, (unit: LoadedUnit) => string>> = { outline, imports, members, comments, text };

/** Undefined for a trace that is no fact about a file or folder. */
export function stateOf(kind: string, subject: string, loader: Loader): string | undefined {
  if (isFolderFact(kind)) return digest(JSON.stringify(FOLDER_FACTS[kind](loader, subject)));
  const word = kind.startsWith("uses:") ? kind.slice("uses:".length) : undefined;
  const ofFile =
    word === undefined ? OF_FILE[kind] : (it: LoadedUnit) => String(namesInCode(it.source?.text ?? "").has(word));
  if (!ofFile) return undefined;
  const loaded = loader.load(subject);
  return "error" in loaded ? digest(kind === "text" ? loader.textOrNothing(subject) : failure(loaded)) : ofFile(loaded);
}

/** The names under which a search could now come upon a file, as a type and as a subtype. */
export function namesOffered(file: string, loader: Loader): { name: string[]; subtypes: string[] } {
  const loaded = loader.load(file);
  const own = path.basename(file, ".java");
  if ("error" in loaded) return { name: [own, ...typeNamesIn(loaded.source?.text ?? "")], subtypes: [] };
  const supertypes = typesIn(loaded.syntax.types).flatMap((it) => [it.superclass ?? [], it.interfaces].flat());
  return {
    name: [own, ...loaded.syntax.types.map((it) => it.name)],
    subtypes: supertypes.flatMap((it) => it.name.split(".")),
  };
}
