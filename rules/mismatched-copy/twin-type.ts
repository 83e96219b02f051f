import { isMethod, type Method, nameWords } from "../../src/rule/api.js";
import { codeOf, endsPhrase, hasName, hasTwins, hintsAt, lastName, twinsOf } from "./evidence.js";
import { A_TYPE_ANYWHERE, isOtherType, PRIMITIVES } from "./other-type.js";
import type { Group, Passage, Token } from "./passage.js";
import type { Signal } from "./signal.js";
import type { Subject } from "./subject.js";

/** The types in which two signatures differ, as pairs of the own and the other. */
function differingTypes(own: Method, other: Method, passage: Passage): [string, string][] {
  const parameters = own.parameters.length === other.parameters.length ? own.parameters : [];
  const ofParameters = parameters.flatMap(({ name, type }, index): [string, string][] =>
    passage.kind === "summary" || name === passage.argument ? [[type, other.parameters[index]?.type ?? type]] : [],
  );
  const ofResult: [string, string][] =
    passage.kind === "summary" || passage.kind === "return" ? [[own.result, other.result]] : [];
  return [...ofParameters, ...ofResult].filter(([a, b]) => a !== b && a !== "void");
}

function isNamedInPlaceOf(type: string, own: string | undefined, sentence: string): boolean {
  if (type === own) return false;
  const bracket = type.indexOf("[");
  const element = bracket < 0 ? type : type.slice(0, bracket);
  return own?.startsWith(`${element}[`) !== true && hasName(sentence, element.slice(element.lastIndexOf(".") + 1));
}

/** A quick test: the text has a type that the twin has in another place than the method. */
const namesTypeOf = (twin: Method, method: Method, { sentence }: Passage) =>
  isNamedInPlaceOf(twin.result, method.result, sentence) ||
  twin.parameters.some((it, at) => isNamedInPlaceOf(it.type, method.parameters[at]?.type, sentence));

/** If two holders differ in a type, one of them differs in it from any third. */
function namesUnsharedType(group: Group, passage: Passage): boolean {
  const method = passage.subject.declaration;
  const differs = ({ declaration: it }: Subject) =>
    isMethod(it) &&
    isMethod(method) &&
    it !== method &&
    (namesTypeOf(it, method, passage) || namesTypeOf(method, it, passage));
  return hasTwins(group) && group.holders.some(differs);
}

const namesAValue = (tokens: Token[], at: number) =>
  at > 0 &&
  tokens[at - 1]?.lower !== "underlying" &&
  (endsPhrase(tokens[at + 1]) || /^(?:-|arrays?|values?|implementation)$/.test(tokens[at + 1]?.lower ?? ""));

export const twinType: Signal = {
  name: "twinType",
  description: "A text equals a sibling's, and names the type that the sibling takes or returns in place of its own.",
  reads: { summary: A_TYPE_ANYWHERE, param: A_TYPE_ANYWHERE, return: A_TYPE_ANYWHERE },
  on: ["method"],
  needs: namesUnsharedType,
  find(passage, { declaration: method }) {
    if (method.kind !== "method") return undefined;
    for (const { declaration: twin } of twinsOf(passage)) {
      for (const [own, other] of isMethod(twin) && namesTypeOf(twin, method, passage)
        ? differingTypes(method, twin, passage)
        : []) {
        const name = lastName(other).replaceAll("[]", "");
        // A parameter that is named after the type holds one in another form.
        if (
          !passage.sentence.includes(name) ||
          (!PRIMITIVES.has(name) && passage.argument.toLowerCase() === name.toLowerCase())
        )
          continue;
        const element = other.endsWith("[]") ? own.replaceAll("[]", "") : own;
        const token = passage.tokens.find((it, at, all) => it.text === name && namesAValue(all, at));
        if (!token || !isOtherType(token, element, passage, method, () => true)) continue;
        const isHinted = PRIMITIVES.has(name) && hintsAt(passage, nameWords(lastName(own)).at(-1) ?? "");
        // An overload that calls its twin may well make the other type from its own.
        const callsTwin = !PRIMITIVES.has(name) && hasName(codeOf(method).replace(/^[^{]*/, ""), twin.name);
        if (!isHinted && !callsTwin && !hasName(codeOf(method), name) && !hasName(method.owner.label, name))
          return { at: token, claim: `names \`${name}\`, but this one has \`${own}\``, twin };
      }
    }
    return undefined;
  },
};
