// Stock phrases that cannot be true of a primitive value, or are true only of a boolean.
import { type Method, resolveType } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { codeOf, leadOf, parametersOf, PRIMITIVES, valueKindOf } from "../reading/code.js";
import { MARKUP, textOf, type Token } from "../reading/tokens.js";
import { type Contradiction, type Signal, WITH_PARAMETERS } from "../signal.js";

/** What leads up to a "null" that is said of the value itself, and not of something that it depends on. */
const LEADS_TO_NULL = /(?:(?<!\b(?:is|are|be) \S+(?: ,)?) or|[,(;] (?:which )?(?:may|can) be)$/;
const TESTED = new RegExp(String.raw`^[Ii]f (?:the )?${MARKUP}(\w+)${MARKUP} is${MARKUP}null\b`);

function endsCondition(before: string[]): boolean {
  const lastClause = before.slice(Math.max(before.lastIndexOf(","), before.lastIndexOf("("), 0));
  return lastClause.some((it) => /^(?:if|when|unless|whether|for|while|case)$/.test(it));
}

/** In "the number of calls that returned a ticket, or null", null is one of the things that were counted. */
const endsWhatIsCounted = (before: string) =>
  /\b(?:number|count) of\b.* (?:times|that|which|has|have|had|is|are|was|were) /.test(before);

function isSaidOfValue(tokens: Token[], at: number): boolean {
  const [before, next = "."] = [tokens.slice(0, at), tokens[at + 1]?.lower];
  const hasCondition = /^(?:if|when|for|to|otherwise)$/.test(next);
  if (!LEADS_TO_NULL.test(textOf(before)) || endsCondition(before.map((it) => it.lower))) return false;
  return hasCondition || (/^[.)]$/.test(next) && !endsWhatIsCounted(textOf(before)));
}

/** "if crew is null" */
function nullTest(passage: Passage): Contradiction | undefined {
  const name = TESTED.exec(passage.sentence)?.[1]?.toLowerCase();
  const numbers = parametersOf(passage.declaration).filter((it) => valueKindOf(it.type) === "number");
  const tested = numbers.find((it) => it.name.toLowerCase() === name);
  const token = tested && passage.tokens.find((it) => it.lower === "null");
  return token && { at: token, claim: `speaks of null, but \`${tested.name}\` is \`${tested.type}\`` };
}

/** "Never null" is needless, but true. Booleans are left alone too: their text often says what the answer is for null. */
export const nullPrimitive: Signal = {
  name: "nullPrimitive",
  description: "A tag says that a primitive number may be null.",
  example: "/** @return the berth, or null if it is at sea */\nabstract int berth();",
  on: WITH_PARAMETERS,
  reads: ["param", "return", "throws"],
  find(passage) {
    const { kind, sentence } = passage;
    if (!sentence.includes("null")) return undefined;
    if (kind === "throws") return nullTest(passage);
    if (valueKindOf(passage.valueType) !== "number") return undefined;
    const token = passage.tokens.find((it, at, all) => it.lower === "null" && isSaidOfValue(all, at));
    const what = kind === "return" ? "result" : "parameter";
    return token && { at: token, claim: `speaks of null, but the ${what} is \`${passage.valueType}\`` };
  },
};

const MAY_HOLD_ONE =
  /bool|Object\b|Predicate|Condition|Matcher|Expression|Eval|Value|Result|State|Option|\b[A-Z]\b|\?/i;

function mayGiveBoolean(method: Method): boolean {
  if (method.result === "void")
    return method.parameters.some((it) => /Callback|Listener|Handler|Event|Consumer/.test(it.type));
  const mayBeSpelled =
    method.result === "String" && (method.owner.kind === "annotation" || /bool|"true"/i.test(codeOf(method)));
  return (
    mayBeSpelled ||
    MAY_HOLD_ONE.test(leadOf(method).replace(/@\w+/g, "")) ||
    resolveType(method.result, method).kind === "variable"
  );
}

function claimAt({ tokens, valueType }: Passage, at: number): Contradiction | undefined {
  const token = tokens[at];
  return token && { at: token, claim: `says "${token.text}", but the result is \`${valueType}\`` };
}

/** `invalid-return` reports the tags of a void method, and `accessor` the summary of a setter. */
const isReportedElsewhere = ({ kind, written, valueType, declaration }: Passage) =>
  valueType === "void" && (kind !== "summary" || written.startsWith("{@return") || /^set[A-Z]/.test(declaration.name));

export const booleanResult: Signal = {
  name: "booleanResult",
  description: 'The summary or `@return` says "true if" of a result that is no boolean.',
  example: "/** @return true if it floats */\nabstract long draught();",
  on: ["method"],
  reads: ["summary", "return"],
  find(passage) {
    const { declaration: method, kind, lower } = passage;
    if (method.kind !== "method" || method.result === "boolean" || !/true|false/.test(lower)) return undefined;
    const at = kind === "summary" ? passage.indexAfter(/^returns? /) : 0;
    const isFlag =
      at !== undefined && /^(?:true|false) (?:, )?(?:iff?|when|on|to)\b/.test(textOf(passage.tokens.slice(at)));
    return isFlag && !isReportedElsewhere(passage) && !mayGiveBoolean(method) ? claimAt(passage, at) : undefined;
  },
};

const ITSELF = /^this(?: builder| instance| object)?(?: \.|$|(?: ,)? for (?:\w+ )?chaining)/;

export const plainResult: Signal = {
  name: "plainResult",
  description: '`@return` says "this" of a primitive or a string, or "the number of" of a boolean.',
  example: "/** @return this builder */\nabstract int size();",
  on: ["method"],
  reads: ["return"],
  find(passage) {
    const { declaration: method, sentence, written, valueType, owner } = passage;
    const isPlain = PRIMITIVES.has(valueType) || valueType === "String";
    if (!isPlain || !/^(?:\{@code )?this\b|^(?:the )?number of /i.test(sentence)) return undefined;
    const mayBeItself = owner.type.name === "String" || method.name === "toString";
    if (ITSELF.test(passage.opening)) return mayBeItself ? undefined : claimAt(passage, 0);
    const after = valueType === "boolean" ? passage.indexAfter(/^(?:the )?number of /) : undefined;
    return after === undefined || /\b(?:true|false|if|whether|is)\b/i.test(written)
      ? undefined
      : claimAt(passage, after - 2);
  },
};
