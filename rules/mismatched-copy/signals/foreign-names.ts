// Text that names a parameter or a value which belongs to another member.
import { type Declaration, firstOf, isMethod, type Method, type Type } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { isUsedInCode } from "../exceptions.js";
import { parametersOf, withSupertypes } from "../reading/code.js";
import type { Token } from "../reading/tokens.js";
import { hasName } from "../reading/words.js";
import { CALLABLES, type Signal } from "../signal.js";

const NAME_IN_CODE = /(?<=\{@code |<code>|<tt>)[a-z]\w*(?=(?: == null)?[}<])/g;
const A_NAME_IN_CODE = /(?:\{@\w+ |<(?:code|tt)> ?|[`[])(?!null\b|true\b|false\b)[a-z]/;
const KEYWORD = /^(?:null|true|false|this)$/;
const SHORTEST_VALUE = 3;

/** Whether one name is part of the other, as `data` is of `columnData`. */
function isAlike(written: string, declared: string): boolean {
  const [a, b] = [written.toLowerCase(), declared.toLowerCase()];
  return b.includes(a) || (b.length > 2 && a.includes(b));
}

const isOwnName = (name: string, method: Declaration) =>
  KEYWORD.test(name) || parametersOf(method).some((it) => isAlike(name, it.name)) || isUsedInCode(name, method);

function isProperty(name: string, owner: Type): boolean {
  const getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return withSupertypes(owner).some((type) => [name, getter].some((it) => type.membersNamed(it).length > 0));
}

const mayBeState = (name: string, { isStatic, owner }: Method) =>
  owner.membersNamed(name).some((it) => it.isStatic) ||
  (!isStatic && (!owner.hierarchy.isComplete || isProperty(name, owner)));

const isIntroduced = (name: string, { doc, unit }: Method) =>
  hasName(unit.text.slice(doc?.start, doc?.tags[0]?.start), name);

/** In "if {@code crew} is null" or "if {@code crew == null}". */
function isTested(name: string, tokens: Token[], at: number): boolean {
  const before = tokens[tokens[at - 1]?.lower === "the" ? at - 2 : at - 1]?.lower ?? "";
  const { text } = tokens[at] ?? {};
  const isSubject = text === name && /^(?:is|or|=)$/.test(tokens[at + 1]?.lower ?? "");
  return /^(?:if|or|when)$/.test(before) && (isSubject || text === `${name} == null`);
}

export const missingParameter: Signal = {
  name: "missingParameter",
  description: "`@throws` states a condition on a parameter that the method does not have.",
  example: "/** @throws NullPointerException if {@code crew} is null */\nabstract void dock(String port);",
  on: CALLABLES,
  reads: ["throws"],
  find(passage) {
    const { declaration: method, sentence } = passage;
    if (!isMethod(method) || method.parameters.length === 0) return undefined;
    return firstOf(sentence.match(NAME_IN_CODE) ?? [], (name) => {
      if (isOwnName(name, method) || isAlike(name, method.name)) return undefined;
      const token = passage.tokens.find((_, at, all) => isTested(name, all, at));
      if (!token || isIntroduced(name, method) || mayBeState(name, method)) return undefined;
      return { at: token, claim: `names \`${name}\`, which is no parameter here` };
    });
  },
};

/** In "the pair name/parentPath", they are parts of some other parameter. */
const isPartOfPair = (token: Token, passage: Passage) =>
  !token.isCode && [-1, 1].some((it) => passage.wordFrom(token, it) === "/");

export const foreignParameter: Signal = {
  name: "foreignParameter",
  description: "A tag equals a sibling's, and names a parameter that only the sibling has.",
  example:
    "/** @return the size of {@code crew} */\nabstract int count(String crew);\n\n/** @return the size of {@code crew} */\nabstract int measure(String port);",
  on: CALLABLES,
  reads: ["param", "return", "throws"],
  find(passage) {
    const { declaration: method, kind, sentence, owner } = passage;
    if ((kind !== "throws" && !A_NAME_IN_CODE.test(sentence)) || passage.twins.length === 0) return undefined;
    return firstOf(passage.tokens, (token) => {
      const { text: name, lower, isCode } = token;
      const looksLikeName = /^[a-z]\w*$/.test(name) && (isCode || (kind === "throws" && /[A-Z]/.test(name)));
      if (!looksLikeName || isOwnName(name, method) || method.name.toLowerCase().includes(lower)) return undefined;
      const twin = passage.twinWhere((it) => isMethod(it) && it.parameters.some((its) => its.name === name));
      if (!twin || isPartOfPair(token, passage) || isProperty(name, owner.type)) return undefined;
      return { at: token, claim: `names \`${name}\`, which is no parameter here`, twin };
    });
  },
};

const stringOf = (it: Declaration) => (it.kind === "field" ? /^"([^"\\]*)"$/.exec(it.literal ?? "")?.[1] : undefined);

/** In code or quotes, and not as one of several choices. */
const quotes = (value: string, tokens: Token[]) =>
  tokens.find(
    (it, at) =>
      it.text.replaceAll('"', "") === value &&
      (it.isCode || /\W/.test(value) || /^["']$/.test(tokens[at - 1]?.text ?? "")) &&
      !tokens.slice(at - 3, at + 3).some((near) => near.lower === "or"),
  );

export const constantValue: Signal = {
  name: "constantValue",
  description: "A constant's description quotes the value of another constant, and not its own.",
  example:
    '/** The key {@code "fore"}. */\nString BOW = "fore";\n\n/** The key {@code "fore"}. */\nString STERN = "aft";',
  on: ["field"],
  reads: ["summary"],
  find(passage) {
    const { declaration: field, written, lower } = passage;
    const own = stringOf(field);
    const showsOwnValue = !own || written.toLowerCase().includes(own.toLowerCase()) || written.includes("{@value");
    const isAboutOtherSetting = /^(?:if|when|unless) /.test(lower);
    if (showsOwnValue || isAboutOtherSetting) return undefined;
    return firstOf(passage.twins, ({ declaration: twin }) => {
      const value = stringOf(twin) ?? "";
      const isOwnWord = `${own} ${field.name}`.toLowerCase().includes(value.toLowerCase());
      const token = value.length < SHORTEST_VALUE || isOwnWord ? undefined : quotes(value, passage.tokens);
      const claim = `quotes \`${value}\`, but the value is \`${own}\``;
      return token && { at: token, claim, rightWord: token.text.replace(value, () => own), twin };
    });
  },
};
