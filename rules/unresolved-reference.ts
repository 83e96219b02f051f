import {
  closest,
  type Declaration,
  defineRule,
  type Fix,
  likelyMeant,
  type Range,
  referencesIn,
  replace,
  resolveReference,
  shorten,
  type Target,
} from "../src/rule/api.js";

interface Fault {
  problem: string;
  /** The whole reference as it was probably meant. */
  meant?: string;
}

const LARGEST_TYPE = 2000;

/** With brackets a reference means a method, and a constructor only if it starts like one. */
function isAlike({ kind }: Declaration, reference: string): boolean {
  if (kind === "constructor") return /#\p{Lu}\w*\(/u.test(reference);
  return kind === "method" || (kind === "field" && !reference.includes("("));
}

function faultOf(target: Target, text: string, tagName: string): Fault | undefined {
  if (target.kind === "malformed") return { problem: "is not a reference to a program element" };
  if (target.kind === "no-type") {
    const name = likelyMeant(target.name, target.candidates);
    return {
      problem: `names \`${target.name}\`, which is not declared or imported`,
      meant: name && text.replace(target.name, name),
    };
  }
  if (target.kind === "no-member") {
    const { type, name, overloads } = target;
    const qualifier = text.slice(0, text.indexOf("#") + 1);
    if (overloads.length > 0) {
      const signatures = [...new Set(overloads.map((it) => it.signature))];
      const nearest = signatures.length === 1 ? signatures[0] : closest(text.slice(qualifier.length), signatures);
      return { problem: `fits no \`${name}\` of \`${type.label}\``, meant: nearest && qualifier + nearest };
    }
    const types = [type, ...type.hierarchy.ancestors.map((it) => it.type)].filter(
      (it) => it.members.length <= LARGEST_TYPE,
    );
    const nearest = likelyMeant(
      name,
      types.flatMap((it) => it.members.filter((member) => isAlike(member, text)).map((member) => member.name)),
    );
    return {
      problem: `is not a member of \`${type.label}\``,
      meant: nearest && nearest !== name ? qualifier + text.slice(qualifier.length).replace(name, nearest) : undefined,
    };
  }
  const isNoField =
    target.kind === "type" ||
    (target.kind === "member" && target.member !== undefined && target.member.kind !== "field");
  return tagName === "value" && isNoField ? { problem: "is not a constant" } : undefined;
}

function rewrite({ unit }: Declaration, range: Range, text: string, meant: string): Fix | undefined {
  const offset = unit.text.slice(range.start, range.end).lastIndexOf(text);
  const start = range.start + offset;
  return offset < 0
    ? undefined
    : { edits: [replace({ start, end: start + text.length }, meant)], unsafe: true, rewraps: true };
}

export default defineRule({
  name: "unresolved-reference",
  severity: "error",
  on: "comment",
  docs: {
    summary: "The target of `{@link}`, `@see`, `@throws`, `{@value}` or a Markdown reference does not exist.",
    why: 'Javadoc shows "invalid reference" in place of the link, and doclint fails the build.',
    details:
      "A target that may lie in unknown code is never reported: a type imported from a library that is not on the " +
      "classpath, a member of a type with an unknown supertype, or one that Lombok or a generator may add.",
    fix: "Unsafe: writes the closest name or signature.",
    bad: `/** Empties a list, as {@link java.util.List#claer()} does. */
public class Cleaner {}`,
    good: `/** Empties a list, as {@link java.util.List#clear()} does. */
public class Cleaner {}`,
  },
  check({ declaration, doc, report }) {
    for (const { text, tagName, range } of referencesIn(doc)) {
      const fault = tagName === "inheritDoc" ? undefined : faultOf(resolveReference(text, declaration), text, tagName);
      if (!fault) continue;
      const { problem, meant } = fault;
      const remedy = meant ? `. Did you mean \`${meant}\`?` : "; correct it, or use `{@code}`.";
      report({
        at: range,
        message: `Invalid reference: \`${shorten(text)}\` ${problem}${remedy}`,
        fix: meant ? rewrite(declaration, range, text, meant) : undefined,
      });
    }
  },
});
