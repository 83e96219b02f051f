import {
  defineRule,
  type DocNode,
  firstSentence,
  type Field,
  groupBy,
  isMethod,
  type Method,
  nameWords,
  plainText,
  containsTag,
  isType,
} from "../src/rule/api.js";

type Sibling = Method | Field;

const LARGEST_GROUP = 12;
/** A summary names its subject early. Later words are often asides. */
const SUBJECT_WORDS = 12;
/** A getter and its setter often share the description of their property. */
const ACCESSOR_VERBS = new Set(["get", "set", "has", "with"]);
const OPPOSITES = (
  "min/max minimum/maximum first/last start/end start/stop left/right top/bottom width/height lower/upper major/minor " +
  "next/previous open/close read/write add/remove push/pop encode/decode enable/disable key/value row/column"
)
  .split(" ")
  .map((pair) => pair.split("/"));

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

/** "serializing" and "serialization", "items" and "item", "minimum" and "min". */
function isFormOf(word: string, name: string): boolean {
  const stem = name.replace(/(?<=\w{4})(?:ation|ion|ing|er|ed|e|s)$/, "");
  return word === name || (word.startsWith(stem) && /^(?:e?s|e|ed|ing|ion|ation|imum)$/.test(word.slice(stem.length)));
}

/** The one word in which the two names differ, if the summary uses the sibling's and nothing uses the member's. */
function telltale(member: Sibling, sibling: Sibling, nodes: DocNode[]): string | undefined {
  const [own, other] = [nameWords(member.name), nameWords(sibling.name)];
  const [index, ...more] = [...own.keys()].filter((it) => own[it] !== other[it]);
  const [ownWord = "", otherWord = ""] = [own[index ?? -1], other[index ?? -1]];
  if (own.length !== other.length || more.length > 0 || ownWord.length < 3 || otherWord.length < 3) return undefined;
  // Names of one word are often synonyms, as `peek` and `element` are.
  if (own.length === 1 && !OPPOSITES.some((pair) => pair.includes(ownWord) && pair.includes(otherWord)))
    return undefined;
  if (own.some((word) => word.startsWith(otherWord))) return undefined;
  const hintsAtOwn = (word: string) =>
    word.startsWith(ownWord.slice(0, 4)) || (word.length > 2 && ownWord.startsWith(word));
  if (ACCESSOR_VERBS.has(ownWord) || ACCESSOR_VERBS.has(otherWord) || nameWords(plainText(nodes)).some(hintsAtOwn))
    return undefined;
  const summary = plainText(firstSentence(nodes).nodes)
    .toLowerCase()
    .split(/[\s,.:;]+/);
  return summary.slice(0, SUBJECT_WORDS).find((word) => isFormOf(word, otherWord));
}

function sameDescriptions(members: Sibling[]): Sibling[][] {
  const nodesOf = (member: Sibling) => member.doc?.description.nodes ?? [];
  const shared = (list: Sibling[], keyOf: (member: Sibling) => string) =>
    [...groupBy(list, keyOf).values()].filter((it) => it.length > 1);
  // Counting nodes rules out most pairs before any text is rendered.
  return shared(members, (it) => `${it.kind} ${nodesOf(it).length}`).flatMap((alike) =>
    shared(alike, (it) => plainText(nodesOf(it))),
  );
}

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  on: "declaration",
  docs: {
    summary: "A member has a sibling's description, which still describes that sibling.",
    why: "The page tells readers something false about the member.",
    details:
      "It compares methods with methods and fields with fields of one type. The two names must differ in one word, and the " +
      "summary must use the sibling's word while the description does not use the member's. Overloads, aliases and deprecated twins are left alone.",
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
    for (const group of sameDescriptions(documented)) {
      const twins = group.filter(
        (it) => !it.isDeprecated && !containsTag(it.doc?.description.nodes ?? [], "inheritDoc"),
      );
      for (const member of twins.length <= LARGEST_GROUP ? twins : []) {
        for (const sibling of twins) {
          const isOther = sibling.name !== member.name && sibling.doc?.start !== member.doc?.start;
          const word = isOther ? telltale(member, sibling, member.doc?.description.nodes ?? []) : undefined;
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
