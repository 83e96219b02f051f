import { typeDescribedBy } from "./evidence.js";
import { NUMBERS } from "./other-type.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { type Contradiction, type Signal, WITH_PARAMETERS } from "./signal.js";

/** What leads up to a "null" that is said of the value itself, and not of something that it depends on. */
const LEAD =
  /(?:(?<!\b(?:is|are|be) \S+(?: ,)?) or|[,(;] (?:never|not|(?:which )?(?:may|can|must) (?:not |never )?be))$/;
const OPTION = "if|when|for|to|otherwise";
const ENDS_OPTION = new RegExp(`^(?:${OPTION}|[.)]|)$`);
const OR_NULL = new RegExp(
  String.raw`null(?<=\b(?:[Oo]r|[Nn]ever|[Nn]ot|NOT|be)${MARKUP}null)(?!(?:\}|</\w+>)? (?!${OPTION})[a-z])`,
);
const TESTED = new RegExp(String.raw`^[Ii]f (?:the )?${MARKUP}(\w+)${MARKUP} is${MARKUP}null\b`);
const CONDITION = /^(?:if|when|unless|whether|for|while)$/;

function isSaidOfValue(tokens: Token[], at: number): boolean {
  const before = tokens.slice(0, at).map((it) => it.lower);
  const isOption = ENDS_OPTION.test(tokens[at + 1]?.lower ?? "");
  const lastClause = before.slice(Math.max(before.lastIndexOf(","), before.lastIndexOf("("), 0));
  return isOption && LEAD.test(before.join(" ")) && !lastClause.some((it) => CONDITION.test(it));
}

/** In "if crew is null", where `crew` is a number. */
function testOfNumber(passage: Passage): Contradiction | undefined {
  const name = TESTED.exec(passage.sentence)?.[1]?.toLowerCase();
  const tested = passage.subject.parameters.find((it) => NUMBERS.has(it.type) && it.name.toLowerCase() === name);
  const token = tested && passage.tokens.find((it) => it.lower === "null");
  return token && { at: token, claim: `speaks of null, but \`${tested.name}\` is \`${tested.type}\`` };
}

/** Booleans are left alone: their text often says what the answer is for null. */
export const nullPrimitive: Signal = {
  name: "nullPrimitive",
  description: "A tag says whether a primitive number may be null.",
  reads: { param: OR_NULL, return: OR_NULL, throws: TESTED },
  on: WITH_PARAMETERS,
  find(passage) {
    if (passage.kind === "throws") return testOfNumber(passage);
    const type = typeDescribedBy(passage);
    if (!NUMBERS.has(type)) return undefined;
    const token = passage.tokens.find((it, at, all) => it.lower === "null" && isSaidOfValue(all, at));
    const what = passage.kind === "return" ? "result" : "parameter";
    return token && { at: token, claim: `speaks of null, but the ${what} is \`${type}\`` };
  },
};
