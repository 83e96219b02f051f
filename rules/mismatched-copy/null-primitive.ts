import { MARKUP, type Token } from "./passage.js";
import { type Signal, WITH_PARAMETERS } from "./signal.js";
import { ANY_VALUE, NUMBER, sortOf } from "./values.js";

/** What leads up to a "null" that is said of the value itself, and not of something that it depends on. */
const LEAD = /(?:(?<!\b(?:is|are|be) \S+(?: ,)?) or|[,(;] (?:which )?(?:may|can) be)$/;
const OPTION = "if|when|for|to|otherwise";
const ENDS_OPTION = new RegExp(`^(?:${OPTION}|[.)]|)$`);
const OR_NULL = new RegExp(
  String.raw`null(?<=\b(?:[Oo]r|(?:[Mm]ay|[Cc]an) be)${MARKUP}null)(?!(?:\}|</\w+>)? (?!${OPTION})[a-z])`,
);
const TESTED = new RegExp(String.raw`^[Ii]f (?:the )?${MARKUP}(\w+)${MARKUP} is${MARKUP}null\b`);
const CONDITION = /^(?:if|when|unless|whether|for|while|case)$/;

function isSaidOfValue(tokens: Token[], at: number): boolean {
  const before = tokens.slice(0, at).map((it) => it.lower);
  const isOption = ENDS_OPTION.test(tokens[at + 1]?.lower ?? "");
  const lastClause = before.slice(Math.max(before.lastIndexOf(","), before.lastIndexOf("("), 0));
  return isOption && LEAD.test(before.join(" ")) && !lastClause.some((it) => CONDITION.test(it));
}

/** "Never null" is idle, but true. Booleans are left alone too: their text often says what the answer is for null. */
export const nullPrimitive: Signal = {
  name: "nullPrimitive",
  description: "A tag says that a primitive number may be null.",
  reads: { param: OR_NULL, return: OR_NULL },
  on: WITH_PARAMETERS,
  about: NUMBER,
  find({ tokens, kind, type }) {
    const token = tokens.find((it, at) => it.lower === "null" && isSaidOfValue(tokens, at));
    const what = kind === "return" ? "result" : "parameter";
    return token && { at: token, claim: `speaks of null, but the ${what} is \`${type}\`` };
  },
};

/** The same in "if crew is null". */
export const nullTest: Signal = {
  ...nullPrimitive,
  reads: { throws: TESTED },
  about: ANY_VALUE,
  find(passage, { parameters }) {
    const numbers = parameters.filter((it) => sortOf(it.type) === NUMBER);
    const name = numbers.length > 0 ? TESTED.exec(passage.sentence)?.[1]?.toLowerCase() : undefined;
    const tested = numbers.find((it) => it.name.toLowerCase() === name);
    const token = tested && passage.tokens.find((it) => it.lower === "null");
    return token && { at: token, claim: `speaks of null, but \`${tested.name}\` is \`${tested.type}\`` };
  },
};
