import {
  canOverride,
  type Declaration,
  defineRule,
  type Finding,
  groupBy,
  type InheritDocUse,
  isMethod,
  likelyMeant,
  type Method,
  removeInlineTags,
  signatureToOverride,
} from "../src/rule/api.js";

/** The inherited method that this one was most likely meant to override. */
function nearMiss(method: Method): Method | undefined {
  const { owner, name, parameters } = method;
  const types = owner.hierarchy.ancestors.map((it) => it.type);
  const sameArity = (it: Method) => it.parameters.length === parameters.length;
  const namesakes = types.flatMap((type) => type.membersNamed(name).slice(0, 50).filter(isMethod)).filter(canOverride);
  if (namesakes.length > 0) return namesakes.find(sameArity) ?? namesakes[0];
  const alike = types
    .flatMap((type) => (type.members.length > 1000 ? [] : type.methods))
    .filter((it) => canOverride(it) && sameArity(it));
  const nearestName = likelyMeant(
    name,
    alike.map((it) => it.name),
  );
  return alike.find((it) => it.name === nearestName);
}

function explain(declaration: Declaration, { outcome, tag }: InheritDocUse, meant?: Method): string {
  const blank = "`{@inheritDoc}` renders blank";
  const directed = `\`{@inheritDoc ${tag.argument}}\``;
  switch (outcome.kind === "misplaced" ? outcome.reason : undefined) {
    case "not-a-method":
      return `${blank} on this ${declaration.kind}: only overriding methods inherit. Write the text out.`;
    case "static":
    case "private":
      return `${blank}: a ${declaration.isStatic ? "static" : "private"} method overrides nothing. Write the text out.`;
    case "tag-cannot-inherit":
      return `${blank} inside \`@${(outcome.kind === "misplaced" && outcome.tagName) || ""}\`, which cannot inherit. Write the text out.`;
    case "type-needs-newer-javadoc":
      return `${directed} is printed as it stands before javadoc 22. Leave the type out.`;
    case "not-a-supertype":
      return `${directed} fails: \`${tag.argument}\` is not a supertype of \`${declaration.parent?.label ?? ""}\`. Name one that is.`;
    case "not-in-supertype":
      return `${directed} fails: \`${tag.argument}\` has no method that this one overrides. Name a supertype that has.`;
    case "not-alone-in-throws":
      return "Javadoc drops the whole Throws section, since this `{@inheritDoc}` is not alone in its tag.";
    default:
      if (!meant) return `${blank}: \`${declaration.label}\` overrides nothing. Write the text out.`;
      return meant.signature === (declaration as Method).signature && meant.access === "package"
        ? `${blank}: \`${meant.label}\` is package-private, so it is not overridden from here. Write the text out.`
        : `${blank}: \`${declaration.label}\` overrides nothing; did you mean to override \`${signatureToOverride(meant, declaration as Method)}\`?`;
  }
}

function javadocMessageOf({ outcome }: InheritDocUse): Finding["javadocMessage"] {
  switch (outcome.kind === "misplaced" ? outcome.reason : undefined) {
    case "tag-cannot-inherit":
      return "nothingToInherit";
    case "type-needs-newer-javadoc":
    case "not-a-supertype":
    case "not-in-supertype":
      return "badInheritDoc";
    case "not-alone-in-throws":
      return "inheritDocNotAlone";
    default:
      return "tagInWrongPlace";
  }
}

export default defineRule({
  name: "misplaced-inheritdoc",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "`{@inheritDoc}` stands where nothing can be inherited.",
    why: "Javadoc leaves a blank. On a method, the tag often reveals an overload that was meant to be an override.",
    details:
      "It reports the tag on a field, constructor, package or module; on a type, from javadoc 20; on a static, private or " +
      "non-overriding method; and inside `@see`, `@deprecated`, `{@link}`, `{@index}` or `{@summary}`. It also reports " +
      "`{@inheritDoc Type}` when the type is no supertype or has no such method, and before javadoc 22; and, from 20, a tag in `@throws` that is given twice, or stands beside text for several tags of the parent.\n\n" +
      "A method is never said to override nothing if a supertype is unknown or may gain members from Lombok, or if it has `@Override`.",
    fix: "Unsafe: removes the tag.",
    whenNotToUse: "Turn it off only if a doclet or taglet of your own gives `{@inheritDoc}` another meaning.",
    bad: `public class Shape {
  /** Scales this figure. */
  public void scale(double factor) {}

  public static class Ring extends Shape {
    /** {@inheritDoc} */
    public void scale(float factor) {}
  }
}`,
    good: `public class Shape {
  /** Scales this figure. */
  public void scale(double factor) {}

  public static class Ring extends Shape {
    /** {@inheritDoc} */
    public void scale(double factor) {}
  }
}`,
  },
  check({ declaration, doc, report }) {
    const misplaced = declaration.inheritDocUses.filter((use) => use.outcome.kind === "misplaced");
    if (misplaced.length === 0) return;
    for (const uses of groupBy(misplaced, (use) => explain(declaration, use)).values()) {
      const [use] = uses as [InheritDocUse];
      const overridesNothing = use.outcome.kind === "misplaced" && use.outcome.reason === "overrides-nothing";
      const hasText = use.outcome.kind === "misplaced" && use.outcome.reason === "not-alone-in-throws";
      const meant = overridesNothing && isMethod(declaration) ? nearMiss(declaration) : undefined;
      report({
        at: use.range,
        message: explain(declaration, use, meant),
        help: hasText
          ? "`{@inheritDoc}` may stand once in a `@throws`, and alone if it stands for several. Give the other text its own `@throws`."
          : undefined,
        javadocMessage: javadocMessageOf(use),
        related: [meant],
        fix: hasText
          ? undefined
          : {
              title: "Delete `{@inheritDoc}`",
              edits: removeInlineTags(declaration.unit.text, doc, uses),
              unsafe: true,
            },
      });
    }
  },
});
