// The stock text of an accessor, which still has the name of another field.
import type { Declaration } from "../../src/rule/api.js";
import { bodyOf, claimOf, COMMON, hasName, isShortFor, sharesWord, twinsOf } from "./evidence.js";
import { MARKUP } from "./passage.js";
import { GETTER, SETTER } from "./roles.js";
import type { Signal } from "./signal.js";

const A_NAME = String.raw`(?:[Tt]he )?${MARKUP}([a-z]\w+)${MARKUP}(?:value|property|field|to set)?$`;
const CUES = {
  summary: new RegExp(String.raw`^(?:[GS]ets?|Returns?|[GS]etter (?:method )?for) (?:the value of )?${A_NAME}`),
  return: new RegExp(`^(?:Returns )?${A_NAME}`),
  param: new RegExp(String.raw`^(?=.* to set$|[Tt]he new |new )(?:(?:[Tt]he )?new )?${A_NAME}`),
};
const READS_OR_WRITES = /^\([^()]*\)\s*\{\s*(?:return\s+(?:this\.)?(\w+)|(?:this\.)?(\w+)\s*=\s*\w+);\s*\}$/;

/** The field that a method does nothing but return or assign. */
function fieldOf(method: Declaration): string | undefined {
  const [, read, written] = READS_OR_WRITES.exec(bodyOf(method)) ?? [];
  return read ?? written;
}

export const foreignField: Signal = {
  name: "foreignField",
  description: "An accessor's text is little more than the name of a field, and it reads or writes another.",
  reads: CUES,
  on: ["method"],
  roles: GETTER | SETTER,
  find(passage, { declaration: method, family: { type } }) {
    const name = CUES[passage.kind as keyof typeof CUES].exec(passage.sentence)?.[1] ?? "";
    if (method.name.includes(name.slice(1)) || passage.argument === name || COMMON.has(name)) return undefined;
    if (!type.membersNamed(name).some((it) => it.kind === "field")) return undefined;
    const field = fieldOf(method);
    if (!field || hasName(bodyOf(method), name) || [field, method.name].some((it) => isShortFor(name, it)))
      return undefined;
    if (isShortFor(field, name) || !sharesWord(method.name, field)) return undefined;
    const token = passage.tokens.find((it) => it.text === name);
    const twin = twinsOf(passage).find((it) => fieldOf(it.declaration) === name)?.declaration;
    // A plain word may be meant as one.
    if (!twin && !/[A-Z]/.test(name)) return undefined;
    return token && { at: token, claim: claimOf(token, method.name), rightWord: field, twin };
  },
};
