import { declaredExceptionKeys, defineRule, describePart, isMethod, isThrowsKey, ownParts } from "../src/rule/api.js";

export default defineRule({
  name: "throws-inheritance-gap",
  severity: "warn",
  needsPage: true,
  docs: {
    summary: "`@throws X {@inheritDoc}` gets its text through an override that does not mention X.",
    why:
      "The page of the method in between says nothing of the exception, so the chain of contracts has a gap. Javadoc " +
      "searches past such a method today, but a JDK bug report asks that it stop there.",
    details: "A method mentions an exception if it names it in its `throws` clause or in a `@throws` tag.",
    whenNotToUse: "Turn it off if your overrides often take `@throws` from a distant supertype on purpose.",
    bad: `public interface Source {
  /**
   * Rewinds to the start.
   * @throws IllegalStateException if the source is closed
   */
  void rewind();

  interface Buffered extends Source {
    void rewind();
  }

  interface Mapped extends Buffered {
    /** @throws IllegalStateException {@inheritDoc} */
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

  interface Mapped extends Buffered {
    /** @throws IllegalStateException {@inheritDoc} */
    void rewind();
  }
}`,
  },
  check({ method, project, report }) {
    for (const { key, outcome, range, tag } of method.inheritDocUses) {
      const origin = outcome.kind === "found" ? outcome.parts[0]?.owner : undefined;
      if (!key || !isThrowsKey(key) || !origin || !isMethod(origin)) continue;
      const named = tag.argument === "" ? undefined : project.inheritance.namedSupertype(method, tag.argument);
      const path = new Set([named]);
      for (let step = (named ?? method.owner).hierarchy.find(origin.owner)?.via; step; step = step.via)
        path.add(step.type);
      const gap = project.inheritance
        .searched(method)
        .find(
          (it) =>
            path.has(it.owner) &&
            it.owner.hasSource &&
            !ownParts(it).has(key) &&
            !declaredExceptionKeys(it).includes(key),
        );
      if (!gap) continue;
      report({
        at: range,
        message: `${describePart(key, method)} is inherited from \`${origin.label}\` past \`${gap.label}\`, which does not mention it. Add the tag there, or write the text out.`,
        related: [gap, origin],
      });
    }
  },
});
