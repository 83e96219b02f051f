import { inCaseOf } from "./evidence.js";
import type { Signal } from "./signal.js";

export const accessor: Signal = {
  name: "accessor",
  description: 'A getter says "Sets", or a setter "Returns".',
  reads: ["summary"],
  on: ["method"],
  cue: /^s \W*(?:[gs]et|return)/i,
  find(passage, { declaration: method }) {
    if (method.kind !== "method") return undefined;
    const isGetter = /^(?:get|is)[A-Z]/.test(method.name) && method.parameters.length === 0 && method.result !== "void";
    const isSetter = /^set[A-Z]/.test(method.name) && method.parameters.length > 0 && method.result === "void";
    if (!(isGetter ? /^\W*set/i.test(passage.written) : isSetter && /^\W*(?:get|return)/i.test(passage.written)))
      return undefined;
    const [verb] = passage.tokens;
    // "Set of keys" and "Set to true if" describe the property, and "Gets or sets" fits both.
    const saysSet =
      /^(?:sets (?!of\b)|set (?:the|an?|whether) )/.test(passage.opening) && !/\b(?:get|return)/i.test(passage.written);
    const saysGet =
      /^(?:get|return)s? (?:the|an?|whether|true) /.test(passage.opening) && !/\bsets?\b|, and /.test(passage.opening);
    if (!verb || !(isGetter ? saysSet : isSetter && saysGet)) return undefined;
    const rightWord = inCaseOf(verb, (isGetter ? "get" : "set") + (verb.lower.endsWith("s") ? "s" : ""));
    return { at: verb, claim: `says "${verb.text}", but this is a ${isGetter ? "getter" : "setter"}`, rightWord };
  },
};
