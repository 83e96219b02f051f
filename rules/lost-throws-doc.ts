import {
  addSections,
  type BlockTag,
  declaredExceptionKeys,
  defineRule,
  exceptionKind,
  isKnownType,
  listed,
  nameIn,
  nearestOverridden,
  ownParts,
  resolveType,
  type Method,
} from "../src/rule/api.js";

export default defineRule({
  name: "lost-throws-doc",
  severity: "off",
  effect: "page",
  needsPage: true,
  docs: {
    summary: "The parent documents an unchecked exception that is missing from the override's page.",
    why: "Javadoc inherits `@throws` implicitly only for exceptions in the override's own `throws` clause. The others vanish without a warning.",
    details:
      "It is off by default, since an override may well never throw what its parent allows. Methods with neither a page nor a comment are left alone.",
    fix: "Adds `@throws X {@inheritDoc}`.",
    whenNotToUse: "Leave it off if your overrides often throw less than their parents do.",
    bad: `public interface Source {
  /**
   * Rewinds to the start.
   * @throws IllegalStateException if the source is closed
   */
  void rewind();

  interface Buffered extends Source {
    void rewind();
  }
}`,
    good: `public interface Source {
  /**
   * Rewinds to the start.
   * @throws IllegalStateException if the source is closed
   */
  void rewind();

  interface Buffered extends Source {
    /** @throws IllegalStateException {@inheritDoc} */
    void rewind();
  }
}`,
  },
  check({ method, project: { inheritance }, report }) {
    if (method.overridden.length === 0 || !(method.doc || method.isPublished) || inheritance.showsGeneratedDoc(method))
      return;
    const kept = new Set([...ownParts(method).keys(), ...declaredExceptionKeys(method)]);
    const lost = new Map<string, Method>();
    for (const parent of nearestOverridden(inheritance.searched(method))) {
      for (const { key, part } of inheritance.throwsEntries(parent)) {
        const written = (part.section as BlockTag).argument;
        const exception = resolveType(written, part.owner);
        if (kept.has(key) || !isKnownType(exception) || exceptionKind(written, part.owner) !== "unchecked") continue;
        if (inheritance.render.text(part) !== "") lost.set(nameIn(method, exception), parent);
        kept.add(key);
      }
    }
    const [parent] = lost.values();
    if (!parent) return;
    const tags = [...lost.keys()].map((name) => `@throws ${name} {@inheritDoc}`);
    report({
      at: method.nameRange,
      message: `The page omits ${listed([...lost.keys()].map((name) => `\`${name}\``))}, which \`${parent.label}\` documents; add \`${tags[0] ?? ""}\`.`,
      related: [...lost.values()],
      fix: {
        title: "Add the `@throws` tags",
        edits: addSections(method.unit.text, method.doc, method.place?.range.start ?? 0, { tags }),
        rewraps: true,
      },
    });
  },
});
