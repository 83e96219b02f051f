// Text that names a parameter, a value or a class which belongs to its twin.
import { type Declaration, isMethod, isType, type Type } from "../../src/rule/api.js";
import { codeOf, hasName, isShortFor, mayBeRelated, twinsOf } from "./evidence.js";
import { passagesOf, tokensOf } from "./passage.js";
import type { Signal } from "./signal.js";

const MOST_TOKENS = 400;
const SHORTEST_VALUE = 3;

function isProperty(name: string, owner: Type): boolean {
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const types = [owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  return types.some((type) => [name, `get${capital}`].some((it) => type.membersNamed(it).length > 0));
}

export const foreignParameter: Signal = {
  name: "foreignParameter",
  description: "`@throws` equals a sibling's, and names a parameter that only the sibling has.",
  find(passage, subject) {
    const { declaration: method } = subject;
    if (passage.kind !== "throws" || !isMethod(method) || method.parameters.length === 0) return undefined;
    const names = method.parameters.map((it) => it.name.toLowerCase());
    for (const token of passage.tokens) {
      const { text, lower, isCode } = token;
      if (!/^[a-z]\w*$/.test(text) || !(isCode || /[A-Z]/.test(text)) || /^(?:null|true|false)$/.test(text)) continue;
      if (names.some((it) => it.includes(lower) || (it.length > 2 && lower.includes(it)))) continue;
      const hasIt = (it: Declaration) => isMethod(it) && it.parameters.some(({ name }) => name === text);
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
          (it.isCode || /\W/.test(value) || /^["']$/.test(all[index - 1]?.text ?? "")),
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
  description: "A member has the text of its namesake in another class of the package, and still names that class.",
  find(passage, { declaration: member }) {
    if (isType(member) || !/\b(?:[Tt]h(?:is|e)|current|new|an?)\s+(?:\{@\w+\s+|<\w+>)?[A-Z][a-z]/.test(passage.written))
      return undefined;
    const { owner, unit } = member;
    const tokens = tokensOf(passage.nodes, unit.text, MOST_TOKENS);
    for (const [index, token] of tokens.entries()) {
      if (!/^[A-Z][a-z]\w+$/.test(token.text) || !/^(?:this|the|current|new|an?)$/.test(tokens[index - 1]?.lower ?? ""))
        continue;
      const other = isShortFor(token.text, owner.label) ? undefined : unit.typeInPackage(token.text);
      const hasSameText = ({ doc, unit: its }: Declaration) =>
        doc && passagesOf(doc, its.text).some((it) => it.kind === passage.kind && it.text === passage.text);
      const twin = other?.membersNamed(member.kind === "constructor" ? other.name : member.name).find(hasSameText);
      if (
        !other ||
        !twin ||
        mayBeRelated(other, owner) ||
        hasName(passage.text, owner.name) ||
        hasName(codeOf(member), other.name)
      )
        continue;
      if (!hasName(codeOf(owner).replace(/\/\*[^]*?\*\//g, ""), other.name) || tokens[index - 1]?.lower === "this")
        return { at: token, claim: `names \`${other.name}\`, but this is \`${owner.name}\``, twin };
    }
    return undefined;
  },
};
