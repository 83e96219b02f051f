// Declarations without their annotations and bodies.
import { END, Lexer, WORD } from "../java/lexer.js";
import { words } from "../base/words.js";
import type { Field, Method, Type } from "../model/types/declarations.js";
import { erase } from "../model/types/erasure.js";
import { erasedParameters } from "../model/types/overriding.js";
import { isKnownType, resolveType } from "../model/types/names.js";
import { counterpartOf, isAvailable } from "./availability.js";

const KEYWORDS = words(
  "abstract class default enum extends final implements interface native private protected public record static " +
    "strictfp super synchronized this throws",
);

function skipAnnotation(lexer: Lexer): void {
  do {
    lexer.advance();
    lexer.advance();
  } while (lexer.at("."));
  for (
    let depth = Number(lexer.at("("));
    depth > 0 && !lexer.at(END);
    depth += Number(lexer.at("(")) - Number(lexer.at(")"))
  ) {
    lexer.advance();
  }
  if (lexer.at(")")) lexer.advance();
}

/** The tokens before the body, with each dotted name as one. */
function headerOf({ unit, place }: Type | Method): string[] {
  const lexer = new Lexer(unit.text.slice(place?.range.start, place?.range.end));
  const tokens: string[] = [];
  while (![END, "{", ";"].includes(lexer.kind)) {
    if (lexer.at("@")) {
      skipAnnotation(lexer);
      continue;
    }
    const last = tokens.at(-1) ?? "";
    const continues = lexer.at(".") ? !/^[>\]]$/.test(last) : lexer.at(WORD) && /(?<!\.)\.$/.test(last);
    tokens.push(continues ? `${tokens.pop() ?? ""}${lexer.value}` : lexer.value);
    lexer.advance();
  }
  return tokens;
}

const joined = (tokens: readonly string[]) =>
  tokens.join(" ").replace(/(?<=[<([]) | (?=[>()[\],.])|(?<=\b[A-Z]\w*) (?=<)/g, "");

function namesOnlyAvailableTypes(
  tokens: readonly string[],
  owner: Type | Method,
  ownNames: readonly string[],
): boolean {
  const names = tokens.map((it) => it.replace(/\.+$/, "")).filter((it) => /^[\p{L}_$]/u.test(it));
  return names.every((it) => KEYWORDS.has(it) || ownNames.includes(it) || isAvailable(it, owner));
}

/** Undefined if even its erasure names a type that javadoc will not find. */
export function methodSignature(method: Method): string | undefined {
  const tokens = headerOf(method);
  const ownNames = [method.name, ...method.parameters.map((it) => it.name)];
  if (!namesOnlyAvailableTypes(tokens, method, ownNames)) return erasedSignature(method);
  const has = (modifier: string) => method.modifiers.includes(modifier);
  const hasBody = method.owner.isInterface ? has("default") || has("static") : !has("abstract") && !has("native");
  return joined(tokens) + (hasBody ? " { throw null; }" : ";");
}

/** For a method of a class file, or one whose type arguments name a library that the project lacks. */
export function erasedSignature(method: Method): string | undefined {
  const isUsable = (written: string) => isAvailable(written, method) && !erase(written, method).startsWith("?");
  if (![method.result, ...method.parameters.map((it) => it.type)].every(isUsable)) return undefined;
  const modifiers = method.modifiers.filter((it) => /^(?:public|protected|static)$/.test(it));
  const parameters = erasedParameters(method).map(
    (it, index) => `${it} ${method.parameters[index]?.name || `arg${index}`}`,
  );
  const result = method.kind === "constructor" ? [] : [erase(method.result, method)];
  const isDefault = method.owner.isInterface && !method.isStatic;
  return `${[...modifiers, ...(isDefault ? ["default"] : []), ...result, method.name].join(" ")}(${parameters.join(", ")}) { throw null; }`;
}

/** No page shows the type of an inherited field, but one may show the value of a constant. */
export function fieldSignature({ modifiers, name, constant }: Field): string {
  const value = constant?.initializer.trim();
  return `${[...modifiers, value ? constant?.type : "Object", name].join(" ")} = ${value || "null"};`;
}

/** Splits at the separators that stand outside all brackets. Each part but the first starts with its separator. */
function splitAt(tokens: readonly string[], separators: RegExp): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(/^[<(]$/.test(token)) - Number(/^[>)]$/.test(token));
    if (depth === 0 && separators.test(token)) parts.push([]);
    parts.at(-1)?.push(token);
  }
  return parts;
}

/** An interface that a later JDK has put in between, as `SequencedCollection`, gives way to those above it. */
function availableInterfaces(type: Type, typeArguments: readonly string[]): string[][] {
  if (counterpartOf(type)) return [[type.qualifiedName, ...typeArguments]];
  const passesOn = (parent: Type) => parent.typeParameters.length === type.typeParameters.length;
  return type.hierarchy.interfaces.flatMap((it) => availableInterfaces(it, passesOn(it) ? typeArguments : []));
}

function interfacesAmong(written: string[][], type: Type): string[][] {
  const interfaces = written.flatMap(([name = "", ...typeArguments]) => {
    const resolved = resolveType(name, type, true);
    return isKnownType(resolved) ? availableInterfaces(resolved, typeArguments) : [[name, ...typeArguments]];
  });
  return [...new Map(interfaces.map((it) => [it[0], it])).values()].filter((it) =>
    namesOnlyAvailableTypes(it, type, []),
  );
}

/** Undefined if its superclass, or the bound of a type variable, is one that javadoc will not find. */
export function typeSignature(type: Type): string | undefined {
  const tokens = headerOf(type);
  const [head = [], ...clauses] = splitAt(tokens.slice(tokens.indexOf(type.kind)), /^(?:extends|implements|permits)$/);
  const clause = (keyword: string) => clauses.find((it) => it[0] === keyword) ?? [];
  const keyword = type.isInterface ? "extends" : "implements";
  const required = [...head, ...(type.isInterface ? [] : clause("extends"))];
  if (!namesOnlyAvailableTypes(required, type, [type.name, ...type.components.map((it) => it.name)])) return undefined;
  const written = splitAt(clause(keyword), /^,$/).map((it) => it.slice(1));
  const interfaces = interfacesAmong(
    written.filter((it) => it.length > 0),
    type,
  ).map(joined);
  // A later JDK may have closed a class that the project extends.
  const modifiers = type.modifiers.filter((it) => !/^final$|sealed$/.test(it));
  return joined([...modifiers, ...required]) + (interfaces.length > 0 ? ` ${keyword} ${interfaces.join(", ")}` : "");
}
