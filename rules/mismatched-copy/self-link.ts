import {
  type Declaration,
  isKnownType,
  isMethod,
  isType,
  parseReference,
  resolveReference,
  resolveType,
} from "../../src/rule/api.js";
import { elementOf } from "./evidence.js";
import type { Family } from "./family.js";
import { ANY, MEMBERS, type Signal } from "./signal.js";

/** After these words, a link sends the reader elsewhere. */
const REFERRAL = "see|use|same as|like|version of|equivalent to|similar to|alias for|replaced by|in favou?r of";
const SENDS_AWAY = new RegExp(String.raw`\b(?:${REFERRAL})$`);
const MAY_SEND_AWAY = new RegExp(String.raw`#(?<=\b(?:${REFERRAL}) ?[{<[\`][^#]*#)`, "i");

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

/** A quick test of what stands before the `#`. */
const isOfOtherType = (lead: string, { type }: Family) => /\w$/.test(lead) && !lead.endsWith(type.name);

function meansItself(text: string, member: Declaration): boolean {
  const [, name, parameters] = /#([\w$]+)\s*(\()?/.exec(text) ?? [];
  const owner = member.parent;
  if (name !== member.name || !owner || !isType(owner)) return false;
  if (parameters && !listsParametersOf(text, member)) return false;
  // Without parameters, it may stand for the overloads.
  const types = [owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  if (!parameters && types.flatMap((it) => it.membersNamed(name)).length > 1) return false;
  const target = resolveReference(text, member);
  return target.kind === "member" && target.member === member;
}

export const selfLink: Signal = {
  name: "selfLink",
  description: '`@see`, or a link after words such as "use" or "same as", leads to the member itself.',
  reads: { summary: MAY_SEND_AWAY, see: ANY, deprecated: MAY_SEND_AWAY },
  on: MEMBERS,
  find(passage, { declaration: member, family }) {
    const { sentence } = passage;
    const at = sentence.indexOf(`#${member.name}`);
    if (at < 0 || (at === sentence.lastIndexOf("#") && isOfOtherType(sentence.slice(0, at), family))) return undefined;
    if (passage.kind === "see" && !meansItself(passage.written, member)) return undefined;
    const isReferral = (end: number) =>
      passage.kind === "see" ||
      SENDS_AWAY.test(
        passage.tokens
          .slice(0, end)
          .map((it) => it.lower)
          .join(" "),
      );
    const token = passage.tokens.find((it, index) => it.isCode && isReferral(index) && meansItself(it.text, member));
    return token && { at: token, claim: `sends the reader to \`${member.name}\` itself` };
  },
};
