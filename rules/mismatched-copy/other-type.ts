import { type Declaration, nameWords, words } from "../../src/rule/api.js";
import {
  codeOf,
  hasName,
  isHumped,
  isShortFor,
  lastName,
  LINKING,
  mayBeRelated,
  namesOfSupertypes,
  sharesWord,
  typeNamed,
} from "./evidence.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { CARRIER, sortOf } from "./values.js";

export const PRIMITIVES = new Map(
  Object.entries({
    boolean: "boolean",
    byte: "byte",
    char: "char",
    character: "char",
    short: "short",
    int: "int",
    integer: "int",
    long: "long",
    float: "float",
    double: "double",
  }),
);
const WHOLE_NUMBERS = words("byte short int long");

function speaksOf({ written }: Passage, word: string): boolean {
  const lower = written.toLowerCase();
  return lower.includes(word) && (hasName(lower, word) || nameWords(written).includes(word));
}

/** An `Info` is called by the name of what it describes, though not by that of another `Info`. */
function standsForAnother(declared: string, named: string): boolean {
  const ending = /(?:Info|Desc|Descriptor|Wrapper|Holder|Handle|Ref|Reference|Proxy)$/.exec(declared)?.[0];
  return ending !== undefined && !named.endsWith(ending);
}

/** Whether a word names a type that the declared one cannot be. */
export function isOtherType(
  token: Token,
  declared: string,
  passage: Passage,
  context: Declaration,
  hasTwin: () => boolean,
): boolean {
  const [name, own] = [lastName(token.text), lastName(declared).replaceAll("[]", "")];
  if (sortOf(own) === CARRIER || declared.endsWith("[]") || speaksOf(passage, own.toLowerCase())) return false;
  const [said, actual] = [PRIMITIVES.get(token.lower), PRIMITIVES.get(own.toLowerCase())];
  // An int often carries a narrower value, and "integer" and "character" are plain words.
  if (said && actual) {
    const isCarried =
      (actual === "int" || actual === "long") && said !== "double" && said !== "float" && said !== "boolean";
    return (
      said !== actual &&
      !isCarried &&
      !(said === "int" && WHOLE_NUMBERS.has(actual) && !(token.text === "int" && actual === "short" && hasTwin())) &&
      !(actual === "byte" || token.lower === "character")
    );
  }
  if (actual || !/^[A-Z]/.test(name) || sortOf(name) === CARRIER || isShortFor(name, own)) return false;
  if (standsForAnother(own, name) && !hasTwin()) return false;
  if (!token.isCode && !isHumped(name) && !said && (token === passage.tokens[0] || !context.unit.typeInPackage(name)))
    return false;
  const [named, type] = [typeNamed(token.text, context), typeNamed(declared, context)];
  // Two types of a library that we cannot see may be related, but a twin shows where the name came from.
  if (!named && !type) return isHumped(name) && nameWords(name)[0] === nameWords(own)[0] && hasTwin();
  // What a class hands out as itself is pasted with that class, and keeps a name that is unknown here.
  if (!named && type === passage.subject.family.type && context.isStatic && passage.kind !== "param")
    return (
      isHumped(name) &&
      nameWords(name).at(-1) === nameWords(own).at(-1) &&
      !isShortFor(own, name) &&
      !namesOfSupertypes(type).includes(name)
    );
  if (
    !named ||
    !type ||
    mayBeRelated(named, type) ||
    (type.typeParameters.length > 0 && named.typeParameters.length === 0 && !isParameterized(context, own))
  )
    return false;
  // One object may be both of two interfaces, so their names must be alike too.
  return sharesWord(name, own) || (!named.isInterface && !type.isInterface) || hasTwin();
}

const isParameterized = (context: Declaration, name: string) => codeOf(context).includes(`${name}<`);

const PRIMITIVE_WORD = new RegExp(`\\b(?:${[...PRIMITIVES.keys()].join("|")})\\b`, "i");
const TYPE_WORD = /(?:[a-z] |@\w+ |>|^(?=[A-Z]+[a-z]+[A-Z]|[A-Z]{2}))[A-Z]\w/;

/** What is named after a type holds one in another form. */
export const isNamedAfter = (name: string, type: string): boolean => name.toLowerCase().includes(type.toLowerCase());

/** A quick test that rules most passages out before they are split. */
export function mayNameOtherType({ sentence, lower }: Passage, declared: string): boolean {
  const own = declared.toLowerCase();
  return !hasName(lower, own) && (PRIMITIVES.has(own) ? PRIMITIVE_WORD : TYPE_WORD).test(sentence);
}

const EITHER_CASE = [...PRIMITIVES.keys()].map((it) => `[${it.charAt(0)}${it.charAt(0).toUpperCase()}]${it.slice(1)}`);
const A_PRIMITIVE = String.raw`(?:${EITHER_CASE.join("|")})\b`;
const FILLER = String.raw`(?:[Aa]n?|[Tt]he|[Nn]ew|[a-z]{4,}ed)\b`;
/** "The PDF document" */
const AN_ADJECTIVE = String.raw`\w+\}? (?!(?:${[...LINKING].join("|")}|value|[a-z]{4,}(?:ing|ed))\b)[a-z]`;

/** Patterns for cues. */
export const A_TYPE_ANYWHERE = new RegExp(
  String.raw`(?:[a-z] |@\w+ |>)[A-Z]\w|^[A-Z](?:[a-z]+)?[A-Z]|\b${A_PRIMITIVE}`,
);
export const A_TYPE_NEXT = String.raw`${MARKUP}(?:${FILLER}${MARKUP}){0,8}(?=[A-Z]|[a-z]+\.\w|${A_PRIMITIVE})(?!${FILLER}|${AN_ADJECTIVE})`;
