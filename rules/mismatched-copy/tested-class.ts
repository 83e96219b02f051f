import {
  codeOf,
  endsPhrase,
  hasName,
  isHumped,
  isProduct,
  isShortFor,
  lastName,
  mayBeRelated,
  typeNamed,
} from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import type { Signal } from "./signal.js";

const TEST_NAME = /^(?:Test([A-Z]\w+)|(\w+?)(?:Tests?|TestCase|IT))$/;
const TESTS =
  /^(?:an? |this )?(?:(?:j?unit|integration) )?tests?(?: (?:class|cases?|suite))?(?: (?:for|of))?(?: the)?(?: class)? /;

/** The class in "Tests for Barge" or "Barge test class". */
function testedIn(passage: Passage): Token | undefined {
  const { tokens, opening } = passage;
  const at = (TESTS.exec(opening)?.[0] ?? "").split(" ").length - 1;
  const next = tokens[at + 1];
  const isWhole =
    at > 0
      ? endsPhrase(next) || next?.lower === "class"
      : /^\S+ (?:unit )?tests?(?: class| cases?)?(?: \.|$)/.test(opening);
  return isWhole ? tokens[at] : undefined;
}

export const testedClass: Signal = {
  name: "testedClass",
  description: "A test is named after one class, and says that it tests another, which it does not use.",
  reads: { summary: /[Tt]est/ },
  on: ["class"],
  find(passage, { declaration: test, family }) {
    const [, prefixed, suffixed] = TEST_NAME.exec(test.name) ?? [];
    const own = prefixed ?? suffixed;
    const token = own === undefined || hasName(passage.written, own) ? undefined : testedIn(passage);
    const name = lastName(token?.text.replace(/#.*/, "") ?? "");
    if (!token || own === undefined || isProduct(name) || !(isHumped(name) || (token.isCode && /^[A-Z]/.test(name))))
      return undefined;
    if (isShortFor(name, test.name) || isShortFor(own, name) || family.hasInCode(name) || !family.hasInCode(own))
      return undefined;
    const [named, tested] = [typeNamed(token.text.replace(/#.*/, ""), test), typeNamed(own, test)];
    if (!tested || (named && mayBeRelated(named, tested)) || hasName(codeOf(tested), name)) return undefined;
    return {
      at: token,
      claim: `names \`${name}\`, but this tests \`${own}\``,
      rightWord: token.text === name ? own : undefined,
    };
  },
};
