import { type Declaration, nameWords, words } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { headerOf, leadOf, typeNamed, valueKindOf } from "../reading/code.js";
import type { Token } from "../reading/tokens.js";
import { type Signal, WITH_PARAMETERS } from "../signal.js";

/** What the plain word rules out. Any several things may be called a list or a set, so those tell little. */
const RULES_OUT = new Map([
  ["array", words("list set collection iterable map iterator enumeration primitive")],
  ["iterator", words("list set collection iterable map array primitive")],
  ["map", words("list set collection iterable iterator")],
  ["list", words("set map primitive")],
  ["enumeration", words("iterator")],
  ["set", words("")],
]);
const CONTAINER = /(?:List|(?<!Bit)Set|Map|Collection|Iterable|Iterator|Enumeration)$/;
const PAIRS = /\b(?:pairs?|mappings?|entries|keyed|keys?|values?|by|per|each|their)\b|Entry|Pair|Tuple/;

const OPENING = /^(?:(?:returns?|gets?) )?(?:(?:an?|the|new|unmodifiable|immutable|sorted|read - only) )*/;
const HAS_CONTAINER = new RegExp([...RULES_OUT.keys()].join("|"));

function containerKindOf({ valueType }: Passage): string | undefined {
  const kind = valueKindOf(valueType);
  if (kind === "number" || kind === "boolean") return "primitive";
  return kind === "array" ? kind : CONTAINER.exec(valueType)?.[0].toLowerCase();
}

const wordOf = ({ lower }: Token) => lower.replace(/^java\.util\.|(?:<|&lt;).*/g, "");

/** The token after the articles, if it names a container and is no adjective, as in "the array length". */
function containerIn(passage: Passage): Token | undefined {
  if (/^(?:return|get)s? /.test(passage.lower) !== (passage.kind === "summary")) return undefined;
  const [token, next] = passage.tokens.slice(passage.indexAfter(OPENING));
  const isNoun = !next || /^(?:\.|of|over|with|containing)$/.test(next.lower);
  return token && isNoun && RULES_OUT.has(wordOf(token)) ? token : undefined;
}

function rulesOut(token: Token, kind: string, passage: Passage): boolean {
  const word = wordOf(token);
  const namesType =
    word !== "array" && /^(?:java\.|[A-Z])/.test(token.text) && (token.isCode || token !== passage.tokens[0]);
  if (namesType) return kind !== word && !(/^(?:list|set)$/.test(word) && /^(?:collection|iterable)$/.test(kind));
  // Only `@return` is precise enough for "list".
  return RULES_OUT.get(word)?.has(kind) === true && (word !== "list" || passage.kind === "return");
}

/** A project's own `Map` or `JsonList` may be anything. */
const isStandard = (type: string, context: Declaration) =>
  !CONTAINER.test(type) || /^java\.(?:lang|util)\./.test(typeNamed(type, context)?.qualifiedName ?? "");

/** A value may hold such a container, as a `List<int[]>` does, stand for one by its name, or be a map as pairs. */
function mayHoldOne(word: string, kind: string, passage: Passage): boolean {
  const { declaration, written } = passage;
  const header = passage.kind === "param" ? headerOf(declaration) : leadOf(declaration) + declaration.name;
  const isPairs = word === "map" ? PAIRS.test(header) : kind === "map" && PAIRS.test(written);
  return isPairs || nameWords(header).includes(word) || (word === "array" && /\]\s*[>,]/.test(header));
}

export const containerType: Signal = {
  name: "containerType",
  description: 'A result or parameter is called "an array", "a map" or the like, and is another kind of container.',
  example: "/** @return an array of ports */\nabstract java.util.List<String> ports();",
  on: WITH_PARAMETERS,
  reads: ["summary", "return", "param"],
  find(passage) {
    const kind = HAS_CONTAINER.test(passage.lower) ? containerKindOf(passage) : undefined;
    // A number that native code takes may point to one.
    const mayBePointer = kind === "primitive" && passage.kind === "param";
    if (!kind || mayBePointer || passage.written.toLowerCase().includes(kind)) return undefined;
    const [token, type] = [containerIn(passage), passage.valueType];
    if (!token || !rulesOut(token, kind, passage)) return undefined;
    if (!isStandard(type, passage.declaration) || mayHoldOne(wordOf(token), kind, passage)) return undefined;
    const twin = passage.twins.find((it) => containerKindOf(it) === wordOf(token))?.declaration;
    const what = passage.kind === "param" ? "parameter" : "result";
    return { at: token, claim: `says "${token.text}", but the ${what} is \`${type}\``, twin };
  },
};
