import { type Declaration, isMethod } from "../../src/rule/api.js";
import { parametersOf, parameterTypeOf } from "./evidence.js";
import { NUMBERS } from "./other-type.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { type Signal, WITH_PARAMETERS } from "./signal.js";

/** What leads up to a "null" that is said of the value itself, and not of something that it depends on. */
const LEAD =
  /(?:(?<!\b(?:is|are|be) \S+(?: ,)?) or|[,(;] (?:never|not|(?:which )?(?:may|can|must) (?:not |never )?be))$/;
const OR_NULL = new RegExp(String.raw`null(?<=\b(?:[Oo]r|[Nn]ever|[Nn]ot|NOT|be)${MARKUP}null)`);
const CONDITION = /^(?:if|when|unless|whether|for|while)$/;

function isSaidOfValue(tokens: Token[], at: number): boolean {
  const before = tokens.slice(0, at).map((it) => it.lower);
  const isOption = /^(?:if|when|for|to|otherwise|[.)]|)$/.test(tokens[at + 1]?.lower ?? "");
  const lastClause = before.slice(Math.max(before.lastIndexOf(","), before.lastIndexOf("("), 0));
  return isOption && LEAD.test(before.join(" ")) && !lastClause.some((it) => CONDITION.test(it));
}

/** The number that a passage is about, and the word "null" that it says of it. */
function nullIn(passage: Passage, member: Declaration): { what: string; type: string; token?: Token } | undefined {
  const isNull = (it: Token) => it.lower === "null";
  if (passage.kind === "throws") {
    if (!parametersOf(member).some((it) => NUMBERS.has(it.type) && passage.lower.includes(it.name.toLowerCase())))
      return undefined;
    const [, name] = /^(?:if )(?:the )?(\w+) is null\b/.exec(passage.opening) ?? [];
    const tested = parametersOf(member).find((it) => it.name.toLowerCase() === name);
    return tested && { what: `\`${tested.name}\``, type: tested.type, token: passage.tokens.find(isNull) };
  }
  const isResult = passage.kind === "return";
  const type = (isResult && isMethod(member) ? member.result : parameterTypeOf(passage)) ?? "";
  if (!NUMBERS.has(type)) return undefined;
  const token = passage.tokens.find((it, at, all) => isNull(it) && isSaidOfValue(all, at));
  return { what: isResult ? "the result" : "the parameter", type, token };
}

/** Booleans are left alone: their text often says what the answer is for null. */
export const nullPrimitive: Signal = {
  name: "nullPrimitive",
  description: "A tag says whether a primitive number may be null.",
  reads: { param: OR_NULL, return: OR_NULL, throws: new RegExp(` is${MARKUP}null`) },
  on: WITH_PARAMETERS,
  find(passage, { declaration }) {
    const { what = "", type = "", token } = nullIn(passage, declaration) ?? {};
    return token && NUMBERS.has(type) ? { at: token, claim: `speaks of null, but ${what} is \`${type}\`` } : undefined;
  },
};
