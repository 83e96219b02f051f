import {
  type Copy,
  defineRule,
  describePart,
  findCopies,
  inheritInstead,
  isBlank,
  isTag,
  listed,
  rangeOfCopy,
  rendersAlike,
} from "../src/rule/api.js";

export default defineRule({
  name: "redundant-doc",
  severity: "error",
  docs: {
    summary: "An override repeats text that javadoc would inherit for it anyway.",
    why: "A copy adds nothing to the page, and it stays behind when the original is corrected.",
    details:
      "It reports a description that equals the inherited one or starts with all of it, and copied tags in a comment that " +
      "has no description of its own. Wrapping, white space and renamed parameters do not matter.\n\n" +
      "It leaves alone text that javadoc could not inherit (the source is missing, or the interface is not published), " +
      "text whose links mean something else in the two files, and a copy of one supertype where the search would find another.",
    fix:
      "Deletes the copied parts, or the comment if nothing is left. A copied opening, and a `@throws` for an exception " +
      "outside the `throws` clause, become `{@inheritDoc}`. Other tags stay. The fix is unsafe where a link would then " +
      "lead to the overridden method, or where javadoc 17 and 25 would inherit different text.",
    bad: `public interface Store {
  /** Counts the items. */
  int count();

  interface Cache extends Store {
    /** Counts the items. */
    int count();
  }
}`,
    good: `public interface Store {
  /** Counts the items. */
  int count();

  interface Cache extends Store {
    int count();
  }
}`,
  },
  options: {
    tags: {
      type: "boolean",
      default: false,
      description: "Also report copied tags beside a description of the method's own.",
    },
    style: {
      enum: ["delete", "inheritDoc"],
      default: "delete",
      description: "Whether the fix deletes a copy or leaves `{@inheritDoc}`.",
    },
  },
  check({ method, project, options, report }) {
    const { doc } = method;
    if (!doc || method.overridden.length === 0) return;
    const { inheritance, otherInheritance } = project;
    const copies = findCopies(method, (key) => inheritance.inherited(method, key));
    const [first] = copies;
    if (!first || inheritance.showsGeneratedDoc(method)) return;
    const hasOwnDescription = doc.description.nodes.some((node) => !isBlank(node) && !isTag(node, "inheritDoc"));
    if (hasOwnDescription && first.key !== "description" && !options.tags) return;

    const holdsUnder = (order: typeof inheritance) => (copy: Copy) =>
      rendersAlike(copy, order.inherited(method, copy.key), order.render.exact);
    const safe = copies.filter(holdsUnder(inheritance)).filter(holdsUnder(otherInheritance));
    const edits = inheritInstead(method, doc, safe.length > 0 ? safe : copies, options.style === "inheritDoc");

    const parts = listed(copies.map((copy) => (copy.opening ? "the opening" : describePart(copy.key, method))));
    const remedy =
      first.opening || options.style === "inheritDoc" ? "write `{@inheritDoc}` instead" : "delete the copy";
    const caveat =
      safe.length > 0
        ? ""
        : holdsUnder(inheritance)(first)
          ? ` Javadoc ${otherInheritance.order} would inherit other text.`
          : " Its links or layout would change.";
    report({
      at: rangeOfCopy(first),
      message: `Copies ${parts} from \`${first.original.owner.label}\`, which javadoc inherits anyway; ${remedy}.${caveat}`,
      related: copies.map((copy) => copy.original.owner),
      fix: safe.length > 0 ? { edits, keepsText: true } : { edits, unsafe: true },
    });
  },
});
