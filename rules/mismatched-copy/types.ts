// Text that gives a result or a parameter another type than it has.
import { type Declaration, isMethod, type Method, words } from "../../src/rule/api.js";
import { codeOf, endsPhrase, hasName, headerOf, lastName, leadOf, twinsOf, typeNamed } from "./evidence.js";
import { A_TYPE_NEXT, isOtherType, isNamedAfter, mayNameOtherType } from "./other-type.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { SETTER } from "./roles.js";
import { type Signal, WITH_PARAMETERS } from "./signal.js";
import { ANY_VALUE, BOOLEAN, CLASS, NUMBER, sortOf } from "./values.js";

/** The sorts of value whose type a text can contradict. */
const TELLING = NUMBER | BOOLEAN | CLASS;
const FILLER = words("a an the new");
const INSTANCE_OF = "(?:(?:[Aa]n?|[Tt]he) )?(?:(?:new|singleton|shared|single|default) )?[Ii]nstance of";
const AN_INSTANCE_OF = new RegExp(`^(?:(?:return|get|create)s? )?${INSTANCE_OF}(?= )`);
const AS_A_TYPE = `(?:.*? as(?= an? )| ?${INSTANCE_OF})?${A_TYPE_NEXT}`;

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
  const instanceOf = AN_INSTANCE_OF.exec(passage.opening)?.[0].split(" ").length;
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
  reads: {
    summary: new RegExp(`^${MARKUP}(?:[Rr]eturn|[Gg]et|[Cc]reate)s?${AS_A_TYPE}`),
    return: new RegExp(`^${AS_A_TYPE}`),
  },
  on: ["method"],
  about: TELLING,
  find(passage, { declaration: method }) {
    if (method.kind !== "method") return undefined;
    const token = resultNamedBy(passage, method);
    if (!token) return undefined;
    const name = lastName(token.text);
    const returnsIt = (it: Declaration) => isMethod(it) && lastName(it.result).toLowerCase() === name.toLowerCase();
    const twin = () => twinsOf(passage).find((it) => returnsIt(it.declaration))?.declaration;
    if (isNamedAfter(method.name, name) || hasName(leadOf(method), name)) return undefined;
    if (hasName(codeOf(method), name) && !hasName(headerOf(method), name)) return undefined;
    if (!isOtherType(token, method.result, passage, method, () => twin() !== undefined)) return undefined;
    if (mayBeInside(token, method)) return undefined;
    const claim = `names \`${name}\`, but the result is \`${method.result}\``;
    return { at: token, claim, rightWord: method.result, twin: twin() };
  },
};

function otherParameterType(passage: Passage, token: Token | undefined, parameter: { name: string; type: string }) {
  if (!token) return undefined;
  const member = passage.subject.declaration;
  const { type } = parameter;
  const name = lastName(token.text);
  if (hasName(codeOf(member), name) || isNamedAfter(parameter.name, name)) return undefined;
  const twin = () =>
    twinsOf(passage).find((it) => it.parameters.some((its) => lastName(its.type) === name))?.declaration;
  if (!isOtherType(token, type, passage, member, () => twin() !== undefined)) return undefined;
  return { at: token, claim: `names \`${name}\`, but the parameter is \`${type}\``, rightWord: type, twin: twin() };
}

function flagForNumber(passage: Passage) {
  const token =
    passage.sort === NUMBER && /^true (?:if|to|when) /.test(passage.opening) ? passage.tokens[0] : undefined;
  return token && { at: token, claim: `says "${token.text}", but the parameter is \`${passage.type}\`` };
}

export const parameterType: Signal = {
  name: "parameterType",
  description: "`@param`, or the summary of a setter, names a type that the parameter is not.",
  reads: { param: new RegExp(String.raw`^(?:${MARKUP}true\b|${A_TYPE_NEXT})`) },
  on: WITH_PARAMETERS,
  about: TELLING,
  find(passage) {
    const { sentence, argument: name, type } = passage;
    if (/^(?:\{@code |<\w+>)?[Tt]rue\b/.test(sentence)) return flagForNumber(passage);
    return mayNameOtherType(passage, type)
      ? otherParameterType(passage, headAt(passage.tokens, 0), { name, type })
      : undefined;
  },
};

export const setterType: Signal = {
  ...parameterType,
  reads: { summary: new RegExp(`^${MARKUP}[Ss]ets?(?=.*?(?:\\{@|<|[\`[]))${A_TYPE_NEXT}`) },
  on: ["method"],
  about: ANY_VALUE,
  roles: SETTER,
  find(passage, { declaration: { name }, parameters }) {
    const parameter = parameters.length === 1 && /^set[A-Z]/.test(name) ? parameters[0] : undefined;
    if (!parameter || (sortOf(parameter.type) & TELLING) === 0 || !mayNameOtherType(passage, parameter.type))
      return undefined;
    // In "Sets the Hull of {@code ship}", the parameter is only where it comes from.
    if (passage.tokens.some((it) => it.isCode && it.text === parameter.name)) return undefined;
    const token = /^sets?$/.test(passage.tokens[0]?.lower ?? "") ? headAt(passage.tokens, 1) : undefined;
    // A setter may make what it sets from its parameter, and then has that in its name.
    return token?.isCode && !name.includes(lastName(token.text))
      ? otherParameterType(passage, token, parameter)
      : undefined;
  },
};
