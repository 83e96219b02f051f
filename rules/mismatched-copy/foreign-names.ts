// Text that names a parameter, a value or a class which belongs to its twin.
import { type Declaration, isMethod, isType, nameWords, type Type } from "../../src/rule/api.js";
import { bareCodeOf, codeOf, endsPhrase, hasName, isShortFor, mayBeRelated, twinsOf } from "./evidence.js";
import { hasPassage, tokensOf } from "./passage.js";
import type { Signal } from "./signal.js";

const MAY_NAME_CLASS = /\b(?:[Tt]h(?:is|e)|current|new|an?)\s+(?:\{@\w+\s+|<\w+>)?[A-Z][a-z]/;
const MOST_TOKENS = 400;
const SHORTEST_VALUE = 3;

function isProperty(name: string, owner: Type): boolean {
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const types = [owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  return types.some((type) => [name, `get${capital}`].some((it) => type.membersNamed(it).length > 0));
}

export const foreignParameter: Signal = {
  name: "foreignParameter",
  description: "A text equals a sibling's, and names a parameter that only the sibling has.",
  find(passage, subject) {
    const { declaration: method } = subject;
    if (!isMethod(method) || twinsOf(passage, subject).length === 0) return undefined;
    const names = method.parameters.map((it) => it.name.toLowerCase());
    for (const token of passage.tokens) {
      const { text, lower, isCode } = token;
      if (!/^[a-z]\w*$/.test(text) || !(isCode || /[A-Z]/.test(text)) || /^(?:null|true|false)$/.test(text)) continue;
      if (names.some((it) => it.includes(lower) || (it.length > 2 && lower.includes(it)))) continue;
      const hasIt = (it: Declaration) => isMethod(it) && it.parameters.some(({ name }) => name === text);
      if (method.name.toLowerCase().includes(lower)) continue;
      const twin = twinsOf(passage, subject).find((it) => hasIt(it.declaration))?.declaration;
      if (twin && !hasName(codeOf(method), text) && !isProperty(text, method.owner))
        return { at: token, claim: `names \`${text}\`, which is no parameter here`, twin };
    }
    return undefined;
  },
};

const stringOf = (it: Declaration) => (it.kind === "field" ? /^"([^"\\]*)"$/.exec(it.literal ?? "")?.[1] : undefined);

export const constantValue: Signal = {
  name: "constantValue",
  description: "A constant's description quotes the value of another constant, and not its own.",
  find(passage, subject) {
    const own = stringOf(subject.declaration);
    if (!own || passage.written.toLowerCase().includes(own.toLowerCase()) || passage.written.includes("{@value"))
      return undefined;
    for (const { declaration: twin } of twinsOf(passage, subject)) {
      const value = stringOf(twin) ?? "";
      const token = passage.tokens.find(
        (it, index, all) =>
          it.text.replaceAll('"', "") === value &&
          (it.isCode || /\W/.test(value) || /^["']$/.test(all[index - 1]?.text ?? "")) &&
          !all.slice(index - 3, index + 3).some((near) => near.lower === "or"),
      );
      if (token && value.length >= SHORTEST_VALUE && !own.toLowerCase().includes(value.toLowerCase()))
        return {
          at: token,
          claim: `quotes \`${value}\`, but the value is \`${own}\``,
          rightWord: token.text.replace(value, () => own),
          twin,
        };
    }
    return undefined;
  },
};

export const foreignClass: Signal = {
  name: "foreignClass",
  description:
    'A member says "this" of another class, or has the text of its counterpart there and still names that class.',
  find(passage, { declaration: member, family: { type: owner } }) {
    if (isType(member) || !MAY_NAME_CLASS.test(passage.written)) return undefined;
    const tokens = tokensOf(passage.nodes, owner.unit.text, MOST_TOKENS);
    for (const [index, token] of tokens.entries()) {
      const article = tokens[index - 1]?.lower ?? "";
      if (
        !/^[A-Z][a-z]\w+$/.test(token.text) ||
        !/^(?:this|the|current|new|an?)$/.test(article) ||
        token.text === owner.name
      )
        continue;
      const other = isShortFor(token.text, owner.label) ? undefined : owner.unit.typeInPackage(token.text);
      if (
        !other ||
        mayBeRelated(other, owner) ||
        hasName(passage.written, owner.name) ||
        hasName(codeOf(member), other.name)
      )
        continue;
      const twin = other
        .membersNamed(member.kind === "constructor" ? other.name : member.name)
        .find((it) => hasPassage(it, passage) && hasName(it.unit.text.slice(it.doc?.start, it.doc?.end), other.name));
      const isAlike =
        passage.kind === "return" || nameWords(other.name).some((it) => nameWords(owner.name).includes(it));
      const isSelf =
        article === "this" &&
        (twin !== undefined || isAlike) &&
        !member.isStatic &&
        !owner.parent &&
        endsPhrase(tokens[index + 1]);
      if ((twin && isSelf) || ((twin ?? isSelf) && !hasName(bareCodeOf(owner), other.name)))
        return { at: token, claim: `names \`${other.name}\`, but this is \`${owner.name}\``, twin };
    }
    return undefined;
  },
};
