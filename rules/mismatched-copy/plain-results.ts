// Stock phrases for a result, on a method that returns something else.
import { type Method, resolveType } from "../../src/rule/api.js";
import { codeOf, leadOf } from "./evidence.js";
import type { Passage } from "./passage.js";
import type { Signal } from "./signal.js";
import { ANY_VALUE, BOOLEAN, CARRIER, NUMBER } from "./values.js";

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

function claimAt(passage: Passage, at: number, { result }: Method) {
  const token = passage.tokens[at];
  return token && { at: token, claim: `says "${token.text}", but the result is \`${result}\`` };
}

export const booleanResult: Signal = {
  name: "booleanResult",
  description: 'The summary or `@return` says "true if" of a result that is no boolean.',
  reads: { summary: /^Returns? (?:\{@\w+ |<\w+>|`)*(?:true|false)/i, return: /^(?:\{@\w+ |<\w+>|`)*(?:true|false)/i },
  on: ["method"],
  about: ANY_VALUE & ~BOOLEAN,
  find(passage, { declaration: method }) {
    if (method.kind !== "method") return undefined;
    const isSummary = passage.kind === "summary";
    // `invalid-return` has the tags of a void method, and `accessor` the summary of a setter.
    const isOthers = !isSummary || passage.written.startsWith("{@return") || /^set[A-Z]/.test(method.name);
    if (method.result === "void" && isOthers) return undefined;
    const isFlag = /^(?:returns? )?(?:true|false) (?:, )?(?:iff?|when|on|to)\b/.test(passage.opening);
    return isFlag && !mayGiveBoolean(method) ? claimAt(passage, isSummary ? 1 : 0, method) : undefined;
  },
};

const ITSELF = /^this(?: builder| instance| object)?(?: \.|$|(?: ,)? for (?:\w+ )?chaining)/;

export const plainResult: Signal = {
  name: "plainResult",
  description: '`@return` says "this" of a primitive or a string, or "the number of" of a boolean.',
  reads: { return: /^(?:\{@code )?this\b|^(?:the )?number of /i },
  on: ["method"],
  about: NUMBER | BOOLEAN | CARRIER,
  suits: ({ result }, { sort, lower }) =>
    sort === BOOLEAN || ((sort === NUMBER || result === "String") && !lower.includes("number of ")),
  find(passage, { declaration: method }) {
    if (method.kind !== "method") return undefined;
    if (ITSELF.test(passage.opening))
      return method.owner.name === "String" || method.name === "toString" ? undefined : claimAt(passage, 0, method);
    const [counts, article] = /^(the )?number of /.exec(passage.opening) ?? [];
    const isFalse = counts && method.result === "boolean" && !/\b(?:true|false|if|whether|is)\b/i.test(passage.written);
    return isFalse ? claimAt(passage, article ? 1 : 0, method) : undefined;
  },
};
