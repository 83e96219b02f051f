import { type Declaration, isType, resolveReference } from "../../src/rule/api.js";
import type { Token } from "./passage.js";
import { MEMBERS, type Signal } from "./signal.js";

/** After these words, a link sends the reader elsewhere. */
const SENDS_AWAY =
  /(?:^|\b)(?:see|use|same as|like|version of|equivalent to|similar to|alias for|replaced by|in favou?r of)$/;

function meansItself({ text }: Token, member: Declaration): boolean {
  const [, name, parameters] = /#([\w$]+)\s*(\()?/.exec(text) ?? [];
  const owner = member.parent;
  if (name !== member.name || !owner || !isType(owner)) return false;
  // Without parameters, it may stand for the overloads.
  const types = [owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  if (!parameters && types.flatMap((it) => it.membersNamed(name)).length > 1) return false;
  const target = resolveReference(text, member);
  if (target.kind !== "member" || target.member !== member) return false;
  // Javadoc lets a type that it does not know match any other, so the names must be the same too.
  const written = text.slice(text.indexOf("(") + 1);
  return (
    !parameters ||
    !("parameters" in member) ||
    member.parameters.every(({ type }) => written.includes(type.replace(/^.*\.|\[.*/g, "")))
  );
}

export const selfLink: Signal = {
  name: "selfLink",
  description: '`@see`, or a link after words such as "use" or "same as", leads to the member itself.',
  reads: ["summary", "see", "deprecated"],
  on: MEMBERS,
  cue: /#/,
  find(passage, { declaration: member }) {
    if (!passage.key.includes(`#${member.name}`)) return undefined;
    const isReferral = (at: number) =>
      passage.kind === "see" ||
      SENDS_AWAY.test(
        passage.tokens
          .slice(0, at)
          .map((it) => it.lower)
          .join(" "),
      );
    const token = passage.tokens.find((it, at) => it.isCode && isReferral(at) && meansItself(it, member));
    return token && { at: token, claim: `sends the reader to \`${member.name}\` itself` };
  },
};
