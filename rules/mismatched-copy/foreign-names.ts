// Text that names a parameter or a value which belongs to its twin.
import { type Declaration, isMethod, type Type } from "../../src/rule/api.js";
import { codeOf, hasName, hasOtherTwins, hasTwins, twinsOf } from "./evidence.js";
import type { Group, Passage, Token } from "./passage.js";
import { ANY, CALLABLES, type Signal } from "./signal.js";
import type { Subject } from "./subject.js";

const SHORTEST_VALUE = 3;

const NAME_IN_CODE = /(?<=\{@code |<code>|<tt>)[a-z]\w*(?=(?: == null)?[}<])/g;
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
  reads: { throws: /\b(?:[Ii]f|or|[Ww]hen) (?:the )?(?:\{@code |<code>|<tt>)[a-z]/ },
  on: CALLABLES,
  find(passage, { declaration: method }) {
    if (!isMethod(method) || method.parameters.length === 0) return undefined;
    const names = passage.sentence.match(NAME_IN_CODE) ?? [];
    const isOwn = (name: string) =>
      KEYWORD.test(name) || method.parameters.some((it) => it.name === name || isAlike(name, it.name));
    for (const name of names.filter((it) => !isOwn(it))) {
      const token = passage.tokens.find((_, at, all) => isTested(name, all, at));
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

/** Whether the text names a parameter that some of its holders have and others lack. */
function namesUnsharedParameter(group: Group, { sentence }: Passage): boolean {
  const { holders } = group;
  const named = (it: Subject) =>
    it.parameters.reduce((all, { name }) => (hasName(sentence, name) ? `${all} ${name}` : all), "");
  const first = holders[0] && hasTwins(group) ? named(holders[0]) : undefined;
  return first !== undefined && holders.some((it, at) => at > 0 && named(it) !== first);
}

export const foreignParameter: Signal = {
  name: "foreignParameter",
  description: "A tag equals a sibling's, and names a parameter that only the sibling has.",
  reads: {
    param: A_NAME_IN_CODE,
    return: A_NAME_IN_CODE,
    throws: new RegExp(String.raw`${A_NAME_IN_CODE.source}|\b[a-z]\w*[A-Z]`),
  },
  on: CALLABLES,
  needs: namesUnsharedParameter,
  find(passage, { declaration: method }) {
    const isForeign = ({ name }: { name: string }) => hasName(passage.sentence, name) && !hasName(codeOf(method), name);
    if (!isMethod(method) || !twinsOf(passage).some((it) => it.parameters.some(isForeign))) return undefined;
    for (const token of passage.tokens) {
      const { text, lower, isCode } = token;
      if (
        !/^[a-z]\w*$/.test(text) ||
        !(isCode || (passage.kind === "throws" && /[A-Z]/.test(text))) ||
        KEYWORD.test(text)
      )
        continue;
      if (method.parameters.some((it) => isAlike(text, it.name))) continue;
      // In "the pair name/parentPath", they are parts of some other parameter.
      if (!isCode && [-1, 1].some((it) => passage.wordFrom(token, it) === "/")) continue;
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
  needs: hasOtherTwins,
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
      const isOwnWord = `${own} ${subject.declaration.name}`.toLowerCase().includes(value.toLowerCase());
      if (token && value.length >= SHORTEST_VALUE && !isOwnWord)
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
