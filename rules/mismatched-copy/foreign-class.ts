import { type Declaration, isMethod } from "../../src/rule/api.js";
import { codeOf, endsPhrase, hasName, isShortFor, leadOf, mayBeRelated, sharesWord } from "./evidence.js";
import { tokensOf } from "./passage.js";
import { ANY, MEMBERS, type Signal } from "./signal.js";
import { counterpartIn } from "./subject.js";

const NAMES_CLASS = /\b([Tt]h(?:is|e)|current|new|[Aa]n?)\s[\s*]*(?:\{@\w+\s+|<\w+>)?([A-Z][a-z]\w+)/g;
/** Quick tests that rule most passages out. */
const A_CLASS = /[ >](?!String\b|Object\b)[A-Z][a-z](?<=\b(?:[Tt]h(?:e|is)|current|new|[Aa]n?) (?:\{@\w+ |<\w+>)?..)/;
const THIS_CLASS = /his\s[\s*]*(?:\{@\w+\s+|<\w+>)?[A-Z]/;
const MOST_TOKENS = 400;

const isTypeOf = (member: Declaration, name: string) =>
  (isMethod(member) ? member.parameters.map((it) => it.type) : (leadOf(member).match(/\w+/g) ?? [])).some((it) =>
    it.endsWith(name),
  );

export const foreignClass: Signal = {
  name: "foreignClass",
  description:
    'A member says "this" of another class, or has the text of its counterpart there and still names that class.',
  isOptIn: true,
  reads: { summary: ANY, param: ANY, return: ANY, throws: ANY },
  on: MEMBERS,
  suits: (_, { kind, sentence, written }) =>
    (kind !== "throws" && A_CLASS.test(sentence)) ||
    ((kind === "throws" || written.length > sentence.length + 1) && THIS_CLASS.test(written)),
  find(passage, { declaration: member, family }) {
    const owner = family.type;
    const { written } = passage;
    if (hasName(written, owner.name)) return undefined;
    NAMES_CLASS.lastIndex = 0;
    for (let match; (match = NAMES_CLASS.exec(written));) {
      const { 0: phrase, 1: article = "", 2: name = "", index } = match;
      const isThis = article.toLowerCase() === "this";
      // A class that works with another has every reason to name it.
      if ((!isThis && (passage.kind === "throws" || !passage.sentence.includes(name))) || hasName(codeOf(member), name))
        continue;
      const other = !isThis && family.hasInCode(name) ? undefined : owner.unit.typeInPackage(name);
      if (!other || isShortFor(name, owner.label) || mayBeRelated(other, owner)) continue;
      // A wrapper that is named after its supertype, and `IFerry`, may be called by that name.
      if (owner.hierarchy.ancestors.some((it) => it.type.name === name) || isTypeOf(member, name)) continue;
      // In `isFormat`, "this Format" is what the method asks about.
      if (member.kind === "method" && member.name.endsWith(name)) continue;
      // "The copyright text for this Album" has both in their places.
      if (hasName(passage.lower, owner.name.toLowerCase())) return undefined;
      const twin = counterpartIn(other, passage);
      if (!twin && !isThis) continue;
      const end = (passage.nodes[0]?.start ?? 0) + index + phrase.length;
      const tokens = tokensOf(passage.nodes, owner.unit.text, MOST_TOKENS);
      const at = tokens.findIndex((it) => it.end === end && it.text === name);
      // "this Harbour Office" is no `Harbour`.
      if (/^[A-Z][a-z]/.test(tokens[at + 1]?.text ?? "")) continue;
      const isAkin = twin !== undefined || passage.kind === "return" || sharesWord(name, owner.name);
      const isSelf = isThis && isAkin && !member.isStatic && !owner.parent && endsPhrase(tokens[at + 1]);
      const token = tokens[at];
      if (token && ((twin && isSelf) || ((twin ?? isSelf) && !family.hasInCode(name))))
        return { at: token, claim: `names \`${name}\`, but this is \`${owner.name}\``, twin };
    }
    return undefined;
  },
};
