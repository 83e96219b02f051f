import {
  type Copy,
  defineRule,
  describePart,
  findCopies,
  firstReleaseWith,
  inheritInstead,
  isBlank,
  isTag,
  listedParts,
  type Method,
  rangeOfCopy,
  rendersAlike,
} from "../src/rule/api.js";

/** Why the page could change if the method inherited this part. */
function caveatOf(method: Method, copy: Copy): string | undefined {
  const { inheritance, possibleInheritances, settings } = method.unit.project;
  const differing = possibleInheritances.find(
    (it) => !rendersAlike(copy, it.inherited(method, copy.key), it.render.exact),
  );
  if (differing === inheritance) return "Its links or layout would change.";
  if (differing) return `Javadoc ${differing.release.version} would inherit other text.`;
  const needsMarkdown = copy.original.owner.doc?.style === "markdown" && method.doc?.style === "classic";
  return needsMarkdown && !settings.oldestRelease.markdown
    ? `Javadoc before ${firstReleaseWith("markdown")} would not read the original.`
    : undefined;
}

function partsIn(copies: Copy[], method: Method): string {
  return listedParts(
    copies.map((copy) => (copy.opening ? "the start of the description" : describePart(copy.key, method))),
  );
}

export default defineRule({
  name: "redundant-doc",
  severity: "error",
  docs: {
    summary: "An override repeats text that javadoc would inherit for it anyway.",
    why: "A copy adds nothing to the page, and it stays behind when the original is corrected.",
    details:
      "It reports a description that equals the inherited one or starts with all of it, and copied tags in a comment that " +
      "has no description of its own. Wrapping, white space, renamed parameters and markup do not matter, unless the copy adds a link.\n\n" +
      "It leaves alone text that javadoc could not inherit (the source is missing, or the interface is not published), " +
      "text whose links mean something else in the two files, and a copy of one supertype where the search would find another.",
    fix:
      "Deletes the comment if all of it is a copy and the method has `@Override`, unless the project's Checkstyle asks for a " +
      "comment there. Otherwise the description becomes `{@inheritDoc}`. Copied `@param` tags then all go or all become " +
      "`{@inheritDoc}`, and so do copied `@throws` tags. The fix is unsafe where a link would then lead to the overridden " +
      "method, or where another javadoc version that may build the docs would inherit different text.",
    whenNotToUse:
      "Turn it off if your team wants each override to carry its own full comment, as for readers of the source.",
    bad: `public interface Store {
  /** Counts the items. */
  int count();

  interface Cache extends Store {
    /** Counts the items. */
    @Override
    int count();
  }
}`,
    good: `public interface Store {
  /** Counts the items. */
  int count();

  interface Cache extends Store {
    @Override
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
    const { inheritance } = project;
    const copies = findCopies(method, (key) => inheritance.inherited(method, key));
    const [first] = copies;
    if (!first || inheritance.showsGeneratedDoc(method)) return;
    const hasOwnDescription = doc.description.nodes.some((node) => !isBlank(node) && !isTag(node, "inheritDoc"));
    if (hasOwnDescription && first.key !== "description" && !options.tags) return;

    const safe = copies.filter((copy) => caveatOf(method, copy) === undefined);
    const shown = safe[0] ? safe : copies;
    const { edits, deletesComment } = inheritInstead(method, doc, shown, options.style === "inheritDoc");
    const remedy = deletesComment ? "delete the copy" : "write `{@inheritDoc}` instead";
    const title = deletesComment ? "Delete the copied comment" : "Replace the copy with `{@inheritDoc}`";
    const caveat = safe[0] ? "" : ` ${caveatOf(method, first) ?? ""}`;
    const { owner: original } = (safe[0] ?? first).original;
    report({
      at: rangeOfCopy(first),
      message: `Copies ${partsIn(shown, method)} that javadoc inherits from \`${original.parent?.label ?? ""}\`; ${remedy}.${caveat}`,
      related: copies.map((copy) => copy.original.owner),
      fix: { title, edits, rewraps: true, ...(safe[0] ? { keepsText: true } : { unsafe: true }) },
    });
  },
});
