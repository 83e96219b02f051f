// Links that were right on the member where they were written.
import {
  type Declaration,
  isKnownType,
  isMethod,
  type Method,
  parseReference,
  resolveReference,
  resolveType,
  type Type,
} from "../../../src/rule/api.js";
import { bodyOf, elementOf, namesOfSupertypes, withSupertypes } from "../reading/code.js";
import { textOf } from "../reading/tokens.js";
import { hasName, lastName } from "../reading/words.js";
import { MEMBERS, type Signal } from "../signal.js";

/** After these words, a link sends the reader elsewhere. */
const REFERRAL = /\b(?:see|use|same as|like|version of|equivalent to|similar to|alias for|replaced by|in favou?r of)$/;

/** Unknown types go by the name that an import gives them. */
function isSameType(written: string, declared: string, member: Declaration): boolean {
  if (elementOf(written) !== elementOf(declared)) return false;
  const [a, b] = [written, declared].map((it) => it.replace(/\[.*/, ""));
  const fullNameOf = (name = "") => {
    const type = resolveType(name, member);
    return isKnownType(type) ? type.qualifiedName : type.kind === "unknown" ? type.name : name;
  };
  return a === b || fullNameOf(a) === fullNameOf(b);
}

/** Javadoc lets a type that it does not know match any other, so the names must be the same too. */
function listsParametersOf(reference: string, member: Declaration): boolean {
  if (!isMethod(member)) return true;
  const types = parseReference(reference)?.parameters ?? [];
  const { parameters } = member;
  return (
    types.length === parameters.length && parameters.every(({ type }, at) => isSameType(types[at] ?? "", type, member))
  );
}

function meansItself(text: string, member: Declaration, owner: Type): boolean {
  const [, name, parameters] = /#([\w$]+)\s*(\()?/.exec(text) ?? [];
  if (name !== member.name || (parameters && !listsParametersOf(text, member))) return false;
  const mayMeanOverloads = !parameters && withSupertypes(owner).flatMap((it) => it.membersNamed(name)).length > 1;
  const target = mayMeanOverloads ? undefined : resolveReference(text, member);
  return target?.kind === "member" && target.member === member;
}

export const selfLink: Signal = {
  name: "selfLink",
  description: '`@see`, or a link after words such as "use" or "same as", leads to the member itself.',
  example: "/** @see #getSpeed() */\nabstract int getSpeed();",
  on: MEMBERS,
  reads: ["summary", "see", "deprecated"],
  find(passage) {
    const { declaration: member, kind, sentence, owner } = passage;
    if (!sentence.includes(`#${member.name}`)) return undefined;
    const isReferral = (at: number) => kind === "see" || REFERRAL.test(textOf(passage.tokens.slice(0, at)));
    const token = passage.tokens.find(
      (it, at) => it.isCode && isReferral(at) && meansItself(it.text, member, owner.type),
    );
    return token && { at: token, claim: `sends the reader to \`${member.name}\` itself` };
  },
};

/** The annotation tells where the supertype is unknown. */
const isOverride = (method: Method) => method.hasAnnotation("Override") || method.overridden.length > 0;

/** `unresolved-reference` reports a link that leads nowhere. */
const mayExist = (reference: string, method: Method) =>
  ["member", "unknown"].includes(resolveReference(reference, method).kind);

function leadsToParent(reference: string, method: Method): boolean {
  const target = resolveReference(reference, method);
  return target.kind === "member" && method.overridden.some((it) => it.id === target.member?.id);
}

/** An override may point to a method that it calls, or that it is a step of, as `doConnect` is of `connect`. */
const worksWith = (name: string, method: Method) =>
  hasName(bodyOf(method), name) || method.name.toLowerCase().indexOf(name.toLowerCase()) > 0;

export const parentLink: Signal = {
  name: "parentLink",
  description: "An override's only `@see` leads to another method of its supertype than the one that it overrides.",
  example: "/** @see Object#toString() */\npublic int hashCode() { return 1; }",
  on: ["method"],
  reads: ["see"],
  find(passage) {
    const { declaration: method, written } = passage;
    const { doc } = method;
    const [tag, another] = doc?.tags.filter((it) => it.name === "see") ?? [];
    if (method.kind !== "method" || !tag || another || tag.nodes.length > 0 || method.isDeprecated) return undefined;
    const { qualifier = "", member: name, parameters } = parseReference(tag.argument) ?? {};
    if (!name || !parameters || name === method.name || worksWith(name, method)) return undefined;
    const twin = passage.twinWhere((it) => it.name === name);
    // Beside words of its own, it may be meant as a "see also".
    const isAlone = doc?.description.nodes.length === 0 && doc.tags.length === 1;
    if (!(isAlone || twin) || !namesOfSupertypes(method.owner).includes(lastName(qualifier))) return undefined;
    if (!isOverride(method) || !mayExist(tag.argument, method)) return undefined;
    const start = tag.argumentRange.start + written.indexOf(name, written.indexOf("#"));
    const corrected = tag.argument.replace(`#${name}`, () => `#${method.name}`);
    return {
      at: { start, end: start + name.length },
      claim: `leads to \`${name}\`, but this overrides \`${method.name}\``,
      rightWord: leadsToParent(corrected, method) ? method.name : undefined,
      twin,
    };
  },
};
