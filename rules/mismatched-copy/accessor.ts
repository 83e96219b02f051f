import type { Declaration } from "../../src/rule/api.js";
import { inCaseOf } from "./evidence.js";
import type { Signal } from "./signal.js";

const isGetter = (it: Declaration) =>
  it.kind === "method" && it.parameters.length === 0 && it.result !== "void" && /^(?:get|is)[A-Z]/.test(it.name);
const isSetter = (it: Declaration) =>
  it.kind === "method" && it.parameters.length > 0 && it.result === "void" && /^set[A-Z]/.test(it.name);

export const accessor: Signal = {
  name: "accessor",
  description: 'A getter says "Sets", or a setter "Returns".',
  reads: { summary: /^\W*(?:[gs]et|return)/i },
  on: ["method"],
  suits: ({ declaration }) => isGetter(declaration) || isSetter(declaration),
  find(passage, { declaration: method }) {
    const gets = isGetter(method);
    if (!(gets ? /^\W*set/i : /^\W*(?:get|return)/i).test(passage.written)) return undefined;
    const [verb] = passage.tokens;
    // "Set of keys" and "Set to true if" describe the property, and "Gets or sets" fits both.
    const saysSet =
      /^(?:sets (?!of\b)|set (?:the|an?|whether) )/.test(passage.opening) && !/\b(?:get|return)/i.test(passage.written);
    const saysGet =
      /^(?:get|return)s? (?:the|an?|whether|true) /.test(passage.opening) && !/\bsets?\b|, and /.test(passage.opening);
    if (!verb || !(gets ? saysSet : saysGet)) return undefined;
    const rightWord = inCaseOf(verb, (gets ? "get" : "set") + (verb.lower.endsWith("s") ? "s" : ""));
    return { at: verb, claim: `says "${verb.text}", but this is a ${gets ? "getter" : "setter"}`, rightWord };
  },
};
