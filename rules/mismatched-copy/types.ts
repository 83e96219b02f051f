// Text that gives a result or a parameter another type than it has.
import { type Declaration, isMethod, type Method, nameWords, words } from "../../src/rule/api.js";
import {
  codeOf,
  endsPhrase,
  hasName,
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
  const isHead = endsPhrase(next) || (next?.lower === "value" && endsPhrase(tokens[index + 2]));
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
  return returns ? headAt(tokens, passage.kind === "return" ? 0 : 1) : undefined;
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
    nameWords(passage.text).includes(own.toLowerCase()) ||
    hasName(passage.text, own)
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

export const parameterType: Signal = {
  name: "parameterType",
  description: "`@param` names a type that the parameter is not.",
  find(passage, subject) {
    const { declaration: method } = subject;
    if (passage.kind !== "param" || !isMethod(method)) return undefined;
    const type = method.parameters.find((it) => it.name === passage.argument)?.type;
    const token = headAt(passage.tokens, 0);
    if (type === undefined || !token) return undefined;
    const name = lastName(token.text);
    const takesIt = (it: Declaration) => isMethod(it) && it.parameters.some((other) => lastName(other.type) === name);
    const twin = () => twinsOf(passage, subject).find((it) => takesIt(it.declaration))?.declaration;
    if (!isOtherType(token, type, passage, method, () => twin() !== undefined)) return undefined;
    if (hasName(codeOf(method), name) || passage.argument.toLowerCase().includes(name.toLowerCase())) return undefined;
    return { at: token, claim: `names \`${name}\`, but the parameter is \`${type}\``, rightWord: type, twin: twin() };
  },
};
