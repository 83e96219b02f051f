import type { Declaration } from "../../src/rule/api.js";
import { inCaseOf, lastName } from "./evidence.js";
import type { Passage } from "./passage.js";
import { GETTER, SETTER } from "./roles.js";
import type { Signal } from "./signal.js";

const SETS = /^\W*[Ss][Ee][Tt]/;

/** The option of a builder may be named like a getter, and `getAndReset` does more. */
function isGetter(it: Declaration): boolean {
  if (it.kind !== "method" || it.parameters.length > 0 || it.result === "void") return false;
  if (/^(?:is|has)[A-Z]/.test(it.name)) return it.result.toLowerCase() === "boolean";
  const mayChain = lastName(it.result) === it.owner.name && it.owner.membersNamed(`s${it.name.slice(1)}`).length === 0;
  return /^get(?!(?:And|Or)[A-Z])[A-Z]/.test(it.name) && !mayChain;
}

const isSetter = (it: Declaration) =>
  it.kind === "method" && it.parameters.length > 0 && it.result === "void" && /^set[A-Z]/.test(it.name);

/** "Set of keys" and "Set to true if" describe the property, and a getter may "set up" its result. */
const saysSet = ({ opening, written }: Passage) =>
  /^(?:sets (?!of\b|up\b)|set (?:the|an?|whether) |setter (?:method )?for )/.test(opening) &&
  !/\b(?:get(?:s|ter|ting)?\b|return)/i.test(written);

/** "Gets or sets" fits both, and "Get files recursively" is what an option does. */
function saysGet({ opening, subject: { parameters } }: Passage, name: string): boolean {
  if (/\bset(?:s|ter)?\b|, and /.test(opening)) return false;
  const [, subject = ""] = /^(?:gets|returns|retrieves) (?:the )?(\w+)/.exec(opening) ?? [];
  const isOfProperty =
    parameters.length === 1 && subject.length > 2 && name.slice("set".length).toLowerCase().startsWith(subject);
  return isOfProperty || /^(?:(?:get|return)s? (?:the|an?|whether|true)|getter (?:method )?for) /.test(opening);
}

export const accessor: Signal = {
  name: "accessor",
  description: 'A getter says "Sets", or a setter "Returns".',
  reads: { summary: /^\W*(?:[gs]et|return|retrieves)/i },
  on: ["method"],
  roles: GETTER | SETTER,
  suits: ({ result }, { sentence }) => (result === "void") !== SETS.test(sentence),
  find(passage, { declaration: method }) {
    const gets = SETS.test(passage.sentence);
    if (!(gets ? isGetter(method) && saysSet(passage) : isSetter(method) && saysGet(passage, method.name)))
      return undefined;
    const [verb] = passage.tokens;
    // `invalid-return` has a `{@return}` here.
    if (!verb || passage.written.startsWith("{@return")) return undefined;
    const rightWord = inCaseOf(verb, (gets ? "get" : "set") + (/(?:s|ter)$/.exec(verb.lower)?.[0] ?? ""));
    return { at: verb, claim: `says "${verb.text}", but this is a ${gets ? "getter" : "setter"}`, rightWord };
  },
};
