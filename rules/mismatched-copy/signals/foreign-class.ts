import { type Declaration, firstOf, isMethod, type Type } from "../../../src/rule/api.js";
import { counterpartIn } from "../copies/comments.js";
import type { Passage } from "../copies/passage.js";
import { isUsedByOwner, isUsedInCode, namesOwner } from "../exceptions.js";
import { leadOf, mayBeRelated, withSupertypes } from "../reading/code.js";
import { endsPhrase, tokensOf } from "../reading/tokens.js";
import { hasName, isShortFor, sharesWord } from "../reading/words.js";
import { MEMBERS, type Signal } from "../signal.js";

const NAMES_CLASS = /\b([Tt]h(?:is|e)|current|new|[Aa]n?)\s[\s*]*(?:\{@\w+\s+|<\w+>)?([A-Z][a-z]\w+)/g;
const MOST_TOKENS = 400;

/** A member speaks of the type that it takes or has. And in `isFormat`, "this Format" is what it asks about. */
function isAboutType(member: Declaration, name: string): boolean {
  const types = isMethod(member) ? member.parameters.map((it) => it.type) : (leadOf(member).match(/\w+/g) ?? []);
  return [...types, member.kind === "method" ? member.name : ""].some((it) => it.endsWith(name));
}

/** A wrapper that is named after its supertype, and `IFerry`, may be called by that name. */
const mayGoByName = (owner: Type, other: Type) =>
  isShortFor(other.name, owner.label) ||
  mayBeRelated(other, owner) ||
  withSupertypes(owner).some((it) => it.name === other.name);

function classAt(passage: Passage, { 0: phrase, 1: article = "", 2: name = "", index }: RegExpExecArray) {
  const { declaration: member, kind, nodes } = passage;
  const owner = passage.owner.type;
  const isThis = article.toLowerCase() === "this";
  const isAside = !isThis && (kind === "throws" || !passage.sentence.includes(name));
  if (isAside || isUsedInCode(name, member) || isAboutType(member, name)) return undefined;
  const other = owner.unit.typeInPackage(name);
  if (!other || mayGoByName(owner, other)) return undefined;
  const tokens = tokensOf(nodes, owner.unit.text, MOST_TOKENS);
  const at = tokens.findIndex((it) => it.end === (nodes[0]?.start ?? 0) + index + phrase.length && it.text === name);
  const [token, next] = [tokens[at], tokens[at + 1]];
  // "this Harbour Office" is no `Harbour`.
  if (!token || /^[A-Z][a-z]/.test(next?.text ?? "")) return undefined;
  const twin = counterpartIn(other, passage);
  const isAkin = twin !== undefined || kind === "return" || sharesWord(name, owner.name);
  const meansItself = isThis && isAkin && !member.isStatic && !owner.parent && endsPhrase(next);
  const isWrong = isUsedByOwner(name, passage) ? twin && meansItself : (twin ?? meansItself);
  return isWrong ? { at: token, claim: `names \`${name}\`, but this is \`${owner.name}\``, twin } : undefined;
}

export const foreignClass: Signal = {
  name: "foreignClass",
  description:
    'A member says "this" of another class, or has the text of its counterpart there and still names that class.',
  example:
    "// In another class of the same package:\n/** @return the length of this OakBarge */\nabstract int length();",
  isOptIn: true,
  on: MEMBERS,
  reads: ["summary", "param", "return", "throws"],
  find(passage) {
    // "The copyright text for this Album" has both in their places.
    if (namesOwner(passage) || hasName(passage.lower, passage.owner.type.name.toLowerCase())) return undefined;
    return firstOf(passage.written.matchAll(NAMES_CLASS), (match) => classAt(passage, match));
  },
};
