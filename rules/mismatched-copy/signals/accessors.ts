// The stock text of an accessor, on another one.
import type { Declaration } from "../../../src/rule/api.js";
import type { Passage, PassageKind } from "../copies/passage.js";
import { bodyOf, parametersOf } from "../reading/code.js";
import { inCaseOf, MARKUP } from "../reading/tokens.js";
import { COMMON, hasName, isShortFor, lastName, sharesWord } from "../reading/words.js";
import { claimOf, type Signal } from "../signal.js";

/** The option of a builder may be named like a getter, and `getAndReset` does more. */
function isGetter(it: Declaration): boolean {
  if (it.kind !== "method" || it.parameters.length > 0 || it.result === "void") return false;
  if (/^(?:is|has)[A-Z]/.test(it.name)) return it.result.toLowerCase() === "boolean";
  const mayChain = lastName(it.result) === it.owner.name && it.owner.membersNamed(`s${it.name.slice(1)}`).length === 0;
  return /^get(?!(?:And|Or)[A-Z])[A-Z]/.test(it.name) && !mayChain;
}

const isSetter = (it: Declaration) =>
  it.kind === "method" && it.parameters.length > 0 && it.result === "void" && /^set[A-Z]/.test(it.name);

/** What follows "Sets" where that is a noun. */
const AFTER_NOUN =
  /^sets (?:of|in|with|that|which|and|are|have|do|can|may|must|should|will|never|keep|hold|contain|allow)\b/;

/** "Set of keys" and "Set to true if" describe the property, and a getter may "set up" its result. */
const saysSet = ({ opening, written }: Passage) =>
  /^(?:sets (?!up\b)|set (?:the|an?|whether) |setter (?:method )?for )/.test(opening) &&
  !AFTER_NOUN.test(opening) &&
  !/\b(?:get(?:s|ter|ting)?\b|return)/i.test(written);

/** "Gets or sets" fits both, and "Get files recursively" is what an option does. */
function saysGet({ opening, declaration }: Passage): boolean {
  if (/\bset(?:s|ter)?\b|, and /.test(opening)) return false;
  const [, subject = ""] = /^(?:gets|returns|retrieves) (?:the )?(\w+)/.exec(opening) ?? [];
  const property = parametersOf(declaration).length === 1 ? declaration.name.slice("set".length).toLowerCase() : "";
  const isOfProperty = subject.length > 2 && property.startsWith(subject);
  return isOfProperty || /^(?:(?:get|return)s? (?:the|an?|whether|true)|getter (?:method )?for) /.test(opening);
}

export const accessor: Signal = {
  name: "accessor",
  description: 'A getter says "Sets", or a setter "Returns".',
  example: "/** Sets the speed. */\nabstract int getSpeed();",
  on: ["method"],
  reads: ["summary"],
  find(passage) {
    const { declaration: method, sentence, written } = passage;
    const gets = /^\W*set/i.test(sentence);
    const isWrong = gets
      ? isGetter(method) && saysSet(passage)
      : /^\W*(?:get|return|retrieves)/i.test(sentence) && isSetter(method) && saysGet(passage);
    // `invalid-return` reports a `{@return}` here.
    const [verb] = isWrong && !written.startsWith("{@return") ? passage.tokens : [];
    if (!verb) return undefined;
    const rightWord = inCaseOf(verb, (gets ? "get" : "set") + (/(?:s|ter)$/.exec(verb.lower)?.[0] ?? ""));
    return { at: verb, claim: `says "${verb.text}", but this is a ${gets ? "getter" : "setter"}`, rightWord };
  },
};

const A_NAME = String.raw`(?:[Tt]he )?${MARKUP}([a-z]\w+)${MARKUP}(?:value|property|field|to set)?$`;
const STOCK_TEXTS: Partial<Record<PassageKind, RegExp>> = {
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
  example: "int keelDepth, width;\n\n/** @return the keelDepth */\nint getWidth() { return width; }",
  on: ["method"],
  reads: ["summary", "return", "param"],
  find(passage) {
    const { declaration: method, kind, sentence, argument, owner } = passage;
    const isAccessor = parametersOf(method).length === 0 || method.name.startsWith("set");
    const name = isAccessor ? STOCK_TEXTS[kind]?.exec(sentence)?.[1] : undefined;
    if (!name || !owner.type.membersNamed(name).some((it) => it.kind === "field")) return undefined;
    const field = fieldOf(method);
    if (!field || !sharesWord(method.name, field)) return undefined;
    const isOwnName = method.name.includes(name.slice(1)) || argument === name || hasName(bodyOf(method), name);
    const isShortForm = isShortFor(field, name) || [field, method.name].some((it) => isShortFor(name, it));
    const twin = passage.twinWhere((it) => fieldOf(it) === name);
    const mayBePlainWord = COMMON.has(name) || (!twin && !/[A-Z]/.test(name));
    const token =
      isOwnName || isShortForm || mayBePlainWord ? undefined : passage.tokens.find((it) => it.text === name);
    return token && { at: token, claim: claimOf(token, method.name), rightWord: field, twin };
  },
};
