// Text that gives a result or a parameter another type than it has.
import { type Method, words } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { isNamedAfter, isUsedInCode } from "../exceptions.js";
import { headerOf, leadOf, parametersOf, PRIMITIVES, resultOf, typeNamed, valueKindOf } from "../reading/code.js";
import { endsPhrase, type Token } from "../reading/tokens.js";
import { hasName, lastName } from "../reading/words.js";
import { type Contradiction, type Signal, WITH_PARAMETERS } from "../signal.js";
import { isOtherType } from "./other-type.js";

const FILLER = words("a an the new");
const AN_INSTANCE_OF =
  /^(?:(?:return|get|create)s? )?(?:(?:an?|the) )?(?:(?:new|singleton|shared|single|default) )?instance of(?= )/;
const PRIMITIVE_WORD = new RegExp(`\\b(?:${[...PRIMITIVES.keys()].join("|")})\\b`, "i");
const TYPE_WORD = /(?:[a-z] |@\w+ |>|^(?=[A-Z]+[a-z]+[A-Z]|[A-Z]{2}))[A-Z]\w/;

/** Whether a passage lacks the declared type, and has a word that could be another one. */
function mayNameOtherType({ sentence, lower }: Passage, declared: string): boolean {
  const own = declared.toLowerCase();
  const isTelling = ["number", "boolean", "class"].includes(valueKindOf(declared));
  return isTelling && !hasName(lower, own) && (PRIMITIVES.has(own) ? PRIMITIVE_WORD : TYPE_WORD).test(sentence);
}

/** The noun that a passage opens with, where nothing makes it an adjective. */
function headAt(tokens: Token[], from: number): Token | undefined {
  const isFiller = (it: Token, at: number) => FILLER.has(it.lower) || (at > from && /^[a-z]{4,}ed$/.test(it.text));
  const index = tokens.findIndex((it, at) => at >= from && !isFiller(it, at));
  const next = tokens[index + 1];
  const isParticiple =
    /^[a-z]{4,}(?:ing|ed)$/.test(next?.text ?? "") && /^(?:an?|the|this|\w+ly)$/.test(tokens[index + 2]?.lower ?? "");
  const isHead = endsPhrase(next) || isParticiple || (next?.lower === "value" && endsPhrase(tokens[index + 2]));
  return index >= 0 && isHead && next?.lower !== "or" && next?.lower !== "and" && next?.text !== "("
    ? tokens[index]
    : undefined;
}

function resultNamedBy(passage: Passage, method: Method): Token | undefined {
  if (!mayNameOtherType(passage, method.result)) return undefined;
  const { tokens } = passage;
  const verb = tokens[0]?.lower ?? "";
  const returns = passage.kind === "return" || /^returns?$/.test(verb);
  const converts = /^(?:as|to|get)[A-Z]|Value$/.test(method.name) && (returns || /^gets?$/.test(verb));
  const as = converts
    ? tokens.findIndex((it, at) => it.lower === "as" && /^an?$/.test(tokens[at + 1]?.lower ?? ""))
    : -1;
  if (as > 0 && as < 8) return headAt(tokens, as + 1);
  const gives = /^gets?$/.test(verb)
    ? /^get[A-Z]/.test(method.name)
    : /^creates?$/.test(verb) && /^(?:new|create)[A-Z]/.test(method.name);
  const instanceOf = passage.indexAfter(AN_INSTANCE_OF);
  return returns || gives ? headAt(tokens, instanceOf ?? (passage.kind === "return" ? 0 : 1)) : undefined;
}

/** `Optional<Ship>` may well hold a `Ferry`. */
function mayBeInside(token: Token, method: Method): boolean {
  const named = typeNamed(token.text, method);
  const inner = /<(.*)>[^<>]*$/.exec(leadOf(method).split(lastName(method.result)).at(-1) ?? "")?.[1] ?? "";
  return (inner.match(/[\w.]+/g) ?? []).some((it) => {
    const argument = typeNamed(it, method);
    return named && argument && named.hierarchy.isSubtypeOf(argument.qualifiedName) && argument.name !== "Object";
  });
}

export const resultType: Signal = {
  name: "resultType",
  description: "The summary or `@return` names a type that the result is not.",
  example: "/** @return a {@link StringBuilder} */\nabstract Thread worker();",
  on: ["method"],
  reads: ["summary", "return"],
  find(passage) {
    const { declaration: method } = passage;
    const token = method.kind === "method" ? resultNamedBy(passage, method) : undefined;
    if (!token || method.kind !== "method") return undefined;
    const name = lastName(token.text);
    const isUsedInBody = isUsedInCode(name, method) && !hasName(headerOf(method), name);
    if (isNamedAfter(method.name, name) || hasName(leadOf(method), name) || isUsedInBody) return undefined;
    const twin = passage.twinWhere((it) => lastName(resultOf(it)).toLowerCase() === name.toLowerCase());
    if (!isOtherType(token, method.result, passage, twin !== undefined) || mayBeInside(token, method)) return undefined;
    return {
      at: token,
      claim: `names \`${name}\`, but the result is \`${method.result}\``,
      rightWord: method.result,
      twin,
    };
  },
};

function otherParameterType(
  passage: Passage,
  token: Token,
  parameter: string,
  type: string,
): Contradiction | undefined {
  const name = lastName(token.text);
  if (isUsedInCode(name, passage.declaration) || isNamedAfter(parameter, name)) return undefined;
  const twin = passage.twinWhere((it) => parametersOf(it).some((its) => lastName(its.type) === name));
  if (!isOtherType(token, type, passage, twin !== undefined)) return undefined;
  return { at: token, claim: `names \`${name}\`, but the parameter is \`${type}\``, rightWord: type, twin };
}

function inParamTag(passage: Passage): Contradiction | undefined {
  const { sentence, argument, valueType: type } = passage;
  if (/^(?:\{@code |<\w+>)?[Tt]rue\b/.test(sentence)) {
    const [token] =
      valueKindOf(type) === "number" && /^true (?:if|to|when) /.test(passage.opening) ? passage.tokens : [];
    return token && { at: token, claim: `says "${token.text}", but the parameter is \`${type}\`` };
  }
  const token = mayNameOtherType(passage, type) ? headAt(passage.tokens, 0) : undefined;
  return token && otherParameterType(passage, token, argument, type);
}

function inSetterSummary(passage: Passage): Contradiction | undefined {
  const { declaration: setter } = passage;
  const [parameter, another] = /^set[A-Z]/.test(setter.name) ? parametersOf(setter) : [];
  if (!parameter || another || !mayNameOtherType(passage, parameter.type)) return undefined;
  const { tokens } = passage;
  const token = /^sets?$/.test(tokens[0]?.lower ?? "") ? headAt(tokens, 1) : undefined;
  // In "Sets the Hull of {@code ship}", or in `setHull`, the parameter is only what the value is made from.
  const isSource = tokens.some((it) => it.isCode && it.text === parameter.name);
  if (!token?.isCode || isSource || setter.name.includes(lastName(token.text))) return undefined;
  return otherParameterType(passage, token, parameter.name, parameter.type);
}

export const parameterType: Signal = {
  name: "parameterType",
  description: "`@param`, or the summary of a setter, names a type that the parameter is not.",
  example: "/** @param depth the long value */\nabstract void dive(float depth);",
  on: WITH_PARAMETERS,
  reads: ["param", "summary"],
  find: (passage) => (passage.kind === "param" ? inParamTag : inSetterSummary)(passage),
};
