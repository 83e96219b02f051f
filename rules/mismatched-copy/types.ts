// Text that gives a result or a parameter another type than it has.
import { type Declaration, isMethod, type Method, nameWords, words } from "../../src/rule/api.js";
import {
  codeOf,
  endsPhrase,
  hasName,
  hintsAt,
  isHumped,
  isShortFor,
  lastName,
  mayBeRelated,
  twinsOf,
  typeNamed,
} from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import type { Signal } from "./signal.js";

const FILLER = words("a an the new");
const PRIMITIVES = new Map(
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
/** Any value may be written as one of these. */
const CARRIERS = words("Object String CharSequence Class Type Void Serializable");

/** With its modifiers and type arguments. */
const resultOf = ({ unit, place, nameRange }: Method) => unit.text.slice(place?.range.start, nameRange.start);
const headerOf = (method: Method) => codeOf(method).replace(/\{[^]*/, "");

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
  if (passage.kind !== "return" && passage.kind !== "summary") return undefined;
  const { tokens } = passage;
  const returns = passage.kind === "return" || /^returns?$/.test(tokens[0]?.lower ?? "");
  const converts =
    /^(?:as|to|get)[A-Z]|Value$/.test(method.name) && (returns || /^gets?$/.test(tokens[0]?.lower ?? ""));
  const as = converts
    ? tokens.findIndex((it, at) => it.lower === "as" && /^an?$/.test(tokens[at + 1]?.lower ?? ""))
    : -1;
  if (as > 0 && as < 8) return headAt(tokens, as + 1);
  const verb = tokens[0]?.lower ?? "";
  const gives = /^gets?$/.test(verb)
    ? /^get[A-Z]/.test(method.name)
    : /^creates?$/.test(verb) && /^(?:new|create)[A-Z]/.test(method.name);
  return returns || gives ? headAt(tokens, passage.kind === "return" ? 0 : 1) : undefined;
}

/** Whether a word names a type that the declared one cannot be. */
function isOtherType(
  token: Token,
  declared: string,
  passage: Passage,
  context: Declaration,
  hasTwin: () => boolean,
): boolean {
  const [name, own] = [lastName(token.text), lastName(declared).replaceAll("[]", "")];
  if (
    CARRIERS.has(own) ||
    declared.endsWith("[]") ||
    nameWords(passage.written).includes(own.toLowerCase()) ||
    hasName(passage.written, own)
  )
    return false;
  const [said, actual] = [PRIMITIVES.get(token.lower), PRIMITIVES.get(own.toLowerCase())];
  // An int often carries a narrower value, and "integer" and "character" are plain words.
  if (said && actual) {
    const isCarried =
      (actual === "int" || actual === "long") && said !== "double" && said !== "float" && said !== "boolean";
    return (
      said !== actual &&
      !isCarried &&
      !(said === "int" && WHOLE_NUMBERS.has(actual)) &&
      !(actual === "byte" || token.lower === "character")
    );
  }
  if (actual || !/^[A-Z]/.test(name) || CARRIERS.has(name) || isShortFor(name, own)) return false;
  if (!token.isCode && !isHumped(name) && !said && (token === passage.tokens[0] || !context.unit.typeInPackage(name)))
    return false;
  const [named, type] = [typeNamed(token.text, context), typeNamed(declared, context)];
  // Two types of a library that we cannot see may be related, but a twin shows where the name came from.
  if (!named && !type) return isHumped(name) && nameWords(name)[0] === nameWords(own)[0] && hasTwin();
  if (
    !named ||
    !type ||
    mayBeRelated(named, type) ||
    (type.typeParameters.length > 0 && named.typeParameters.length === 0 && !isParameterized(context, own))
  )
    return false;
  // One object may be both of two interfaces, so their names must be alike too.
  const isAlike = nameWords(name).some((it) => nameWords(own).includes(it));
  return isAlike || (!named.isInterface && !type.isInterface) || hasTwin();
}

const isParameterized = (context: Declaration, name: string) => codeOf(context).includes(`${name}<`);

export const resultType: Signal = {
  name: "resultType",
  description: "The summary or `@return` names a type that the result is not.",
  find(passage, subject) {
    const { declaration: method } = subject;
    if (method.kind !== "method" || method.result === "void") return undefined;
    const token = resultNamedBy(passage, method);
    if (!token) return undefined;
    const name = lastName(token.text);
    const returnsIt = (it: Declaration) => isMethod(it) && lastName(it.result).toLowerCase() === name.toLowerCase();
    const twin = () => twinsOf(passage, subject).find((it) => returnsIt(it.declaration))?.declaration;
    if (!isOtherType(token, method.result, passage, method, () => twin() !== undefined)) return undefined;
    const isInBody = hasName(codeOf(method), name) && !hasName(headerOf(method), name);
    if (isInBody || hasName(resultOf(method), name) || method.name.toLowerCase().includes(name.toLowerCase()))
      return undefined;
    const claim = `names \`${name}\`, but the result is \`${method.result}\``;
    return { at: token, claim, rightWord: method.result, twin: twin() };
  },
};

export const booleanResult: Signal = {
  name: "booleanResult",
  description: '`@return` says "true if" of a result that is no boolean.',
  find(passage, { declaration: method }) {
    if (
      passage.kind !== "return" ||
      method.kind !== "method" ||
      method.result === "boolean" ||
      method.result === "void"
    )
      return undefined;
    const [token] = passage.tokens;
    if (!token || !/^(?:true|false) (?:, )?(?:if|iff|when)\b/.test(passage.opening)) return undefined;
    const mayHoldOne =
      /bool|Object\b|Predicate|Condition|Matcher|Expression|Eval|Value|Result|State|Option|\b[A-Z]\b|\?/i.test(
        resultOf(method).replace(/@\w+/g, ""),
      );
    return mayHoldOne
      ? undefined
      : { at: token, claim: `says "${token.text}", but the result is \`${method.result}\`` };
  },
};

/** The parameter that a passage describes, and the word that it calls it by. */
function parameterNamedBy(
  passage: Passage,
  { name, parameters }: Method,
): { type: string; name: string; token?: Token } | undefined {
  const isSetter = passage.kind === "summary" && parameters.length === 1 && /^set[A-Z]/.test(name);
  const parameter = isSetter
    ? parameters[0]
    : passage.kind === "param"
      ? parameters.find((it) => it.name === passage.argument)
      : undefined;
  if (!parameter || (isSetter && !/^sets?$/.test(passage.tokens[0]?.lower ?? ""))) return undefined;
  const token = headAt(passage.tokens, isSetter ? 1 : 0);
  // A setter may make what it sets from its parameter, and then has that in its name.
  return isSetter && (!token?.isCode || name.includes(lastName(token.text))) ? undefined : { ...parameter, token };
}

export const parameterType: Signal = {
  name: "parameterType",
  description: "`@param`, or the summary of a setter, names a type that the parameter is not.",
  find(passage, subject) {
    const { declaration: method } = subject;
    const parameter = isMethod(method) ? parameterNamedBy(passage, method) : undefined;
    if (!parameter?.token) return undefined;
    const { type, token } = parameter;
    const name = lastName(token.text);
    const takesIt = (it: Declaration) => isMethod(it) && it.parameters.some((other) => lastName(other.type) === name);
    const twin = () => twinsOf(passage, subject).find((it) => takesIt(it.declaration))?.declaration;
    if (!isOtherType(token, type, passage, method, () => twin() !== undefined)) return undefined;
    if (hasName(codeOf(method), name) || parameter.name.toLowerCase().includes(name.toLowerCase())) return undefined;
    return { at: token, claim: `names \`${name}\`, but the parameter is \`${type}\``, rightWord: type, twin: twin() };
  },
};

/** The types in which two signatures differ, as pairs of the own and the other. */
function differingTypes(own: Method, other: Method, passage: Passage): [string, string][] {
  const parameters = own.parameters.length === other.parameters.length ? own.parameters : [];
  const ofParameters = parameters.flatMap(({ name, type }, index): [string, string][] =>
    passage.kind === "summary" || name === passage.argument ? [[type, other.parameters[index]?.type ?? type]] : [],
  );
  const ofResult: [string, string][] =
    passage.kind === "summary" || passage.kind === "return" ? [[own.result, other.result]] : [];
  return [...ofParameters, ...ofResult].filter(([a, b]) => a !== b && a !== "void");
}

export const twinType: Signal = {
  name: "twinType",
  description: "A text equals a sibling's, and names the type that the sibling takes or returns in place of its own.",
  find(passage, subject) {
    const { declaration: method } = subject;
    if (!isMethod(method)) return undefined;
    for (const { declaration: twin } of twinsOf(passage, subject)) {
      for (const [own, other] of isMethod(twin) ? differingTypes(method, twin, passage) : []) {
        const name = lastName(other).replaceAll("[]", "");
        const isArrayOfEach = own.endsWith("[]") && other.endsWith("[]");
        const token = passage.tokens.find((it, at, all) => it.text === name && all[at - 1]?.lower !== "underlying");
        if (!token || !isOtherType(token, isArrayOfEach ? own.replaceAll("[]", "") : own, passage, method, () => true))
          continue;
        if (
          hasName(codeOf(method), name) ||
          hasName(method.owner.label, name) ||
          (hintsAt(passage, nameWords(lastName(own)).at(-1) ?? "") && PRIMITIVES.has(name))
        )
          continue;
        return { at: token, claim: `names \`${name}\`, but this one has \`${own}\``, twin };
      }
    }
    return undefined;
  },
};
