import {
  defineRule,
  type Field,
  groupBy,
  isMethod,
  type Method,
  nameWords,
  plainText,
  containsTag,
  isType,
} from "../src/rule-api.js";

type Sibling = Method | Field;

/** Verbs that say how a member is called rather than what it is about. */
const FILLER = new Set("get is has do to as of on by in for with from the a an and or".split(" "));
const LARGEST_GROUP = 12;

const subjectWords = (member: Sibling) => nameWords(member.name).filter((word) => !FILLER.has(word));
const stem = (word: string) => word.slice(0, Math.max(3, Math.min(5, word.length - 1)));
const bodyOf = ({ unit, place, nameRange }: Sibling) =>
  unit.text.slice(nameRange.end, place?.range.end).replace(/\s+/g, "");

/** One calls the other, or both do the same. */
function areAliases(a: Sibling, b: Sibling): boolean {
  const mentions = (one: Sibling, other: Sibling) =>
    one.unit.text
      .slice(one.nameRange.end, one.place?.range.end)
      .split(/[^\w$]+/)
      .includes(other.name);
  return mentions(a, b) || mentions(b, a) || (bodyOf(a) === bodyOf(b) && /\{.+\}|=/.test(bodyOf(a)));
}

/** The word of the sibling's name that the comment uses where this member's name has another. */
function telltale(member: Sibling, sibling: Sibling, text: string[]): string | undefined {
  const [own, other] = [subjectWords(member), subjectWords(sibling)];
  const mentions = (word: string) =>
    text.some((it) => it.startsWith(stem(word)) || (it.length > 2 && word.startsWith(it)));
  const onlyOwn = own.filter((word) => !other.includes(word));
  const onlyOther = other.filter((word) => !own.includes(word));
  if (onlyOwn.length === 0 || onlyOwn.length === own.length || onlyOwn.some(mentions) || !onlyOther.every(mentions))
    return undefined;
  return onlyOther[0];
}

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  on: "declaration",
  docs: {
    summary: "A member has a sibling's description, which still describes that sibling.",
    why: "The page tells readers something false about the member.",
    details:
      "It compares methods with methods and fields with fields of one type. The two names must share a word, and the " +
      "description must use the sibling's other words and none of the member's. Overloads, aliases and deprecated twins are left alone.",
    bad: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the minimum value. */
  int getMaximumValue();
}`,
    good: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the maximum value. */
  int getMaximumValue();
}`,
  },
  check({ declaration, report }) {
    if (!isType(declaration)) return;
    const documented = declaration.members.filter(
      (it): it is Sibling =>
        (it.kind === "method" || it.kind === "field") && (it.doc?.description.nodes.length ?? 0) > 0,
    );
    const textOf = (member: Sibling) => plainText(member.doc?.description.nodes ?? []);
    const opening = ({ doc, kind }: Sibling) => kind + plainText(doc?.description.nodes.slice(0, 1) ?? []).slice(0, 60);
    const alike = [...groupBy(documented, opening).values()].filter((group) => group.length > 1);
    for (const [text, group] of alike.flatMap((it) => [...groupBy(it, textOf)])) {
      const twins = group.filter(
        (it) => !it.isDeprecated && !containsTag(it.doc?.description.nodes ?? [], "inheritDoc"),
      );
      const words = twins.length > 1 && twins.length <= LARGEST_GROUP ? nameWords(text) : [];
      for (const member of words.length > 0 ? twins : []) {
        for (const sibling of twins) {
          const isOther = sibling.name !== member.name && sibling.doc?.start !== member.doc?.start;
          const word = isOther ? telltale(member, sibling, words) : undefined;
          if (word === undefined || areAliases(member, sibling) || !member.doc) continue;
          const name = (it: Sibling) => (isMethod(it) ? it.signature : it.name);
          const message = `\`${name(member)}\` has the description of \`${name(sibling)}\`, and readers see "${word}"; rewrite it.`;
          report({ at: member.doc.description, message, related: [sibling] });
          break;
        }
      }
    }
  },
});
