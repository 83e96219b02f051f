// Text that names a parameter, a value or a class which belongs to its twin.
import { type Declaration, isMethod, isType, nameWords, type Type } from "../../src/rule/api.js";
import { codeOf, endsPhrase, hasName, isShortFor, leadOf, mayBeRelated, twinsOf } from "./evidence.js";
import { type Token, tokensOf } from "./passage.js";
import { ANY, MEMBERS, CALLABLES, type Signal } from "./signal.js";
import { hasPassage } from "./subject.js";

const NAMES_CLASS = /\b([Tt]h(?:is|e)|current|new|[Aa]n?)\s[\s*]*(?:\{@\w+\s+|<\w+>)?([A-Z][a-z]\w+)/g;
/** Quick tests that rule most passages out. */
const A_CLASS = /[ >][A-Z][a-z](?<=\b(?:[Tt]he|current|new|[Aa]n?) (?:\{@\w+ |<\w+>)?..)/;
const THIS_CLASS = /his\s[\s*]*(?:\{@\w+\s+|<\w+>)?[A-Z]/;
const MOST_TOKENS = 400;
const SHORTEST_VALUE = 3;

const NAME_IN_CODE = /(?<=\{@code |<code>|<tt>)[a-z]\w*(?=[}<])/g;
const A_NAME_IN_CODE = /(?:\{@\w+ |<(?:code|tt)> ?|[`[])(?!null\b|true\b|false\b)[a-z]/;
const KEYWORD = /^(?:null|true|false|this)$/;

/** Whether one name is part of the other, as `data` is of `columnData`. */
function isAlike(written: string, declared: string): boolean {
  const [a, b] = [written.toLowerCase(), declared.toLowerCase()];
  return b.includes(a) || (b.length > 2 && a.includes(b));
}

function isProperty(name: string, owner: Type): boolean {
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const types = [owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  return types.some((type) => [name, `get${capital}`].some((it) => type.membersNamed(it).length > 0));
}

/** In "if {@code crew} is null". */
function isTested(tokens: Token[], at: number): boolean {
  const before = tokens[tokens[at - 1]?.lower === "the" ? at - 2 : at - 1]?.lower ?? "";
  return /^(?:if|or|when)$/.test(before) && /^(?:is|or)$/.test(tokens[at + 1]?.lower ?? "");
}

export const missingParameter: Signal = {
  name: "missingParameter",
  description: "`@throws` states a condition on a parameter that the method does not have.",
  reads: { throws: /\b(?:[Ii]f|or|[Ww]hen) (?:the )?(?:\{@code |<code>|<tt>)[a-z]/ },
  on: CALLABLES,
  find(passage, { declaration: method }) {
    if (!isMethod(method) || method.parameters.length === 0) return undefined;
    const names = passage.sentence.match(NAME_IN_CODE) ?? [];
    const isOwn = (name: string) =>
      KEYWORD.test(name) || method.parameters.some((it) => it.name === name || isAlike(name, it.name));
    for (const name of names.filter((it) => !isOwn(it))) {
      const token = passage.tokens.find((it, at, all) => it.text === name && isTested(all, at));
      if (!token || isAlike(name, method.name) || hasName(codeOf(method), name)) continue;
      const { doc, unit, owner } = method;
      const isIntroduced = hasName(unit.text.slice(doc?.start, doc?.tags[0]?.start), name);
      const mayBeState = !method.isStatic && (!owner.hierarchy.isComplete || isProperty(name, owner));
      if (!isIntroduced && !mayBeState && !owner.membersNamed(name).some((it) => it.isStatic))
        return { at: token, claim: `names \`${name}\`, which is no parameter here` };
    }
    return undefined;
  },
};

export const foreignParameter: Signal = {
  name: "foreignParameter",
  description: "A tag equals a sibling's, and names a parameter that only the sibling has.",
  reads: {
    param: A_NAME_IN_CODE,
    return: A_NAME_IN_CODE,
    throws: new RegExp(String.raw`${A_NAME_IN_CODE.source}|\b[a-z]\w*[A-Z]`),
  },
  on: CALLABLES,
  needs: "twin",
  find(passage, { declaration: method }) {
    if (!isMethod(method)) return undefined;
    const isForeign = ({ name }: { name: string }) =>
      hasName(passage.sentence, name) && !method.parameters.some((it) => it.name === name);
    if (!twinsOf(passage).some(({ declaration: it }) => isMethod(it) && it.parameters.some(isForeign)))
      return undefined;
    for (const token of passage.tokens) {
      const { text, lower, isCode } = token;
      if (
        !/^[a-z]\w*$/.test(text) ||
        !(isCode || (passage.kind === "throws" && /[A-Z]/.test(text))) ||
        KEYWORD.test(text)
      )
        continue;
      if (method.parameters.some((it) => isAlike(text, it.name))) continue;
      const hasIt = (it: Declaration) => isMethod(it) && it.parameters.some(({ name }) => name === text);
      if (method.name.toLowerCase().includes(lower)) continue;
      const twin = twinsOf(passage).find((it) => hasIt(it.declaration))?.declaration;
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
  reads: { summary: ANY },
  on: ["field"],
  needs: "otherName",
  find(passage, subject) {
    const own = stringOf(subject.declaration);
    if (!own || passage.written.toLowerCase().includes(own.toLowerCase()) || passage.written.includes("{@value"))
      return undefined;
    // A condition on another setting.
    if (/^(?:if|when|unless) /.test(passage.lower)) return undefined;
    for (const { declaration: twin } of twinsOf(passage)) {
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

const isTypeOf = (member: Declaration, name: string) =>
  (isMethod(member) ? member.parameters.map((it) => it.type) : (leadOf(member).match(/\w+/g) ?? [])).some((it) =>
    it.endsWith(name),
  );

export const foreignClass: Signal = {
  name: "foreignClass",
  description:
    'A member says "this" of another class, or has the text of its counterpart there and still names that class.',
  reads: { summary: ANY, param: ANY, return: ANY, throws: ANY },
  on: MEMBERS,
  find(passage, { declaration: member, family }) {
    const owner = family.type;
    if (isType(member)) return undefined;
    const { written } = passage;
    const mayName = (passage.kind !== "throws" && A_CLASS.test(passage.sentence)) || THIS_CLASS.test(written);
    if (!mayName || hasName(written, owner.name)) return undefined;
    NAMES_CLASS.lastIndex = 0;
    for (let match; (match = NAMES_CLASS.exec(written));) {
      const { 0: phrase, 1: article = "", 2: name = "", index } = match;
      const isThis = article.toLowerCase() === "this";
      // A class that works with another has every reason to name it.
      const other =
        !isThis && (passage.kind === "throws" || !passage.sentence.includes(name) || family.hasInCode(name))
          ? undefined
          : owner.unit.typeInPackage(name);
      if (!other || isShortFor(name, owner.label) || mayBeRelated(other, owner) || hasName(codeOf(member), name))
        continue;
      // A wrapper that is named after its supertype, and `IFerry`, may be called by that name.
      if (owner.hierarchy.ancestors.some((it) => it.type.name === name) || isTypeOf(member, name)) continue;
      const twin = other
        .membersNamed(member.kind === "constructor" ? name : member.name)
        .find((it) => hasPassage(it, passage) && hasName(it.unit.text.slice(it.doc?.start, it.doc?.end), name));
      if (!twin && !isThis) continue;
      const end = (passage.nodes[0]?.start ?? 0) + index + phrase.length;
      const tokens = tokensOf(passage.nodes, owner.unit.text, MOST_TOKENS);
      const at = tokens.findIndex((it) => it.end === end && it.text === name);
      const isAkin =
        twin !== undefined ||
        passage.kind === "return" ||
        nameWords(name).some((it) => nameWords(owner.name).includes(it));
      const isSelf = isThis && isAkin && !member.isStatic && !owner.parent && endsPhrase(tokens[at + 1]);
      const token = tokens[at];
      if (token && ((twin && isSelf) || ((twin ?? isSelf) && !family.hasInCode(name))))
        return { at: token, claim: `names \`${name}\`, but this is \`${owner.name}\``, twin };
    }
    return undefined;
  },
};
