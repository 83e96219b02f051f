// Text that calls a value by another kind of container than it is.
import { type Declaration, nameWords, words } from "../../src/rule/api.js";
import { headerOf, leadOf, twinsOf, typeNamed } from "./evidence.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { type Signal, WITH_PARAMETERS } from "./signal.js";
import { ARRAY, BOOLEAN, CLASS, NUMBER } from "./values.js";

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

const FOLLOWS = "of|over|with|containing";
const LEAD = String.raw`(?:(?:an?|the|new|unmodifiable|immutable|sorted|read-only)\b${MARKUP})*`;
const A_CONTAINER = String.raw`${MARKUP}${LEAD}(?:java\.util\.)?(?:${[...RULES_OUT.keys()].join("|")})\b(?! (?!${FOLLOWS})\w)`;
const OPENING = /^(?:(?:returns?|gets?) )?(?:(?:an?|the|new|unmodifiable|immutable|sorted|read - only) )*/;

function kindOf({ type, sort }: Passage): string | undefined {
  if (sort === NUMBER || sort === BOOLEAN) return "primitive";
  return sort === ARRAY ? "array" : CONTAINER.exec(type)?.[0].toLowerCase();
}

/** A project's own `Map` or `JsonList` may be anything. */
const isStandard = (type: string, context: Declaration) =>
  !CONTAINER.test(type) || /^java\.(?:lang|util)\./.test(typeNamed(type, context)?.qualifiedName ?? "");

const wordOf = ({ lower }: Token) => lower.replace(/^java\.util\.|(?:<|&lt;).*/g, "");

/** The token after the articles, if it names a container and is no adjective, as in "the array length". */
function containerIn(passage: Passage): Token | undefined {
  const at = (OPENING.exec(passage.opening)?.[0] ?? "").split(" ").length - 1;
  const [token, next] = passage.tokens.slice(at);
  const isNoun = !next || next.text === "." || FOLLOWS.split("|").includes(next.lower);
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

export const containerType: Signal = {
  name: "containerType",
  description: 'A result or parameter is called "an array", "a map" or the like, and is another kind of container.',
  reads: {
    summary: new RegExp(`^(?:return|get)s? ${A_CONTAINER}`, "i"),
    return: new RegExp(`^${A_CONTAINER}`, "i"),
    param: new RegExp(`^${A_CONTAINER}`, "i"),
  },
  on: WITH_PARAMETERS,
  about: NUMBER | BOOLEAN | ARRAY | CLASS,
  find(passage, { declaration }) {
    const { type } = passage;
    const kind = kindOf(passage);
    if (!kind || passage.written.toLowerCase().includes(kind)) return undefined;
    // A number that native code takes may point to one.
    const token = kind === "primitive" && passage.kind === "param" ? undefined : containerIn(passage);
    if (!token || !rulesOut(token, kind, passage) || !isStandard(type, declaration)) return undefined;
    // It may hold one, as a `List<int[]>` does, or stand for one by its name.
    const word = wordOf(token);
    const header = passage.kind === "param" ? headerOf(declaration) : leadOf(declaration) + declaration.name;
    if (nameWords(header).includes(word) || (word === "array" && /\]\s*[>,]/.test(header))) return undefined;
    if ((word === "map" || kind === "map") && PAIRS.test(word === "map" ? header : passage.written)) return undefined;
    const twin = twinsOf(passage).find(({ passages }) =>
      passages.some((it) => it.equals(passage) && kindOf(it) === word),
    )?.declaration;
    const what = passage.kind === "param" ? "parameter" : "result";
    return { at: token, claim: `says "${token.text}", but the ${what} is \`${type}\``, twin };
  },
};
