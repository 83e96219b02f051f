import {
  addSections,
  declaredExceptionKeys,
  defineRule,
  describePart,
  type Edit,
  type Fix,
  isThrowsKey,
  listed,
  type Method,
  nameIn,
  nearestOverridden,
  ownParts,
  type PartKey,
  replace,
  signatureKeys,
  subjectOf,
} from "../src/rule/api.js";

interface Ambiguity {
  key: PartKey;
  chosen: Method;
  rival: Method;
  /** Whether another javadoc version would take the text of `rival`. */
  byVersion: boolean;
}

function ambiguityOf(method: Method, key: PartKey, withUnrelated: boolean): Ambiguity | undefined {
  const { inheritance, otherInheritance } = method.unit.project;
  const holders = inheritance.searched(method).filter((it) => ownParts(it).has(key));
  const [chosen] = holders;
  if (!chosen || holders.length < 2) return undefined;
  const wording = (holder: Method) =>
    (ownParts(holder).get(key) ?? []).map((it) => inheritance.render.wording.of(it)).join("\n");
  const differs = (holder: Method) =>
    wording(holder) !== "" && wording(chosen) !== "" && wording(holder) !== wording(chosen);
  const otherChoice = otherInheritance.inherited(method, key)[0]?.owner as Method | undefined;
  if (otherChoice && differs(otherChoice)) return { key, chosen, rival: otherChoice, byVersion: true };
  if (!withUnrelated) return undefined;
  const rival = nearestOverridden(holders).find((it) => !it.overridden.includes(chosen) && differs(it));
  return rival && { key, chosen, rival, byVersion: false };
}

/** If an overridden method has the same two sources, it has either chosen one or gets the finding itself. */
function arisesEarlier(method: Method, { chosen, rival }: Ambiguity): boolean {
  return method.overridden.some((it) => it.overridden.includes(chosen) && it.overridden.includes(rival));
}

/** Names the supertype that the configured javadoc takes each part from, so that the page stays as it is. */
function directTags(method: Method, ambiguities: Ambiguity[]): Fix {
  const edits: Edit[] = [];
  const added: { description?: string; tags: string[] } = { tags: [] };
  for (const { key, chosen } of ambiguities) {
    const tag = `{@inheritDoc ${nameIn(method, chosen.owner)}}`;
    const uses = method.inheritDocUses.filter((use) => use.key === key && use.tag.argument === "");
    const subject = isThrowsKey(key)
      ? method.throws[declaredExceptionKeys(method).indexOf(key)]
      : subjectOf(key, method);
    if (uses.length > 0) edits.push(...uses.map((use) => replace(use.range, tag)));
    else if (key === "description") added.description = tag;
    else
      added.tags.push(
        key === "return" ? `@return ${tag}` : `@${isThrowsKey(key) ? "throws" : "param"} ${subject ?? ""} ${tag}`,
      );
  }
  const addsAny = added.description !== undefined || added.tags.length > 0;
  return {
    title: "Name the supertype in `{@inheritDoc}`",
    edits: addsAny
      ? [...edits, ...addSections(method.unit.text, method.doc, method.place?.range.start ?? 0, added)]
      : edits,
    keepsText: true,
    rewraps: true,
  };
}

export default defineRule({
  name: "ambiguous-inheritance",
  severity: "warn",
  needsPage: true,
  docs: {
    summary: "Javadoc 17 and 25 inherit different text for a part.",
    why: "Which text readers see then depends on the JDK that builds the docs, and changes silently with it.",
    details:
      "A method gets one finding, at the level where the supertypes first meet. Methods with neither a page nor a comment are left alone.",
    fix: "Where no javadoc before 22 can build the docs: writes `{@inheritDoc Type}` for the supertype whose text is shown now.",
    whenNotToUse: "Turn it off if one fixed javadoc release builds your docs, and you are content with its choice.",
    bad: `public interface Shop {
  interface Named {
    /** Gives the name to show. */
    String text();
  }

  interface Keyed extends Named {
    /** Gives the key to store. */
    String text();
  }

  interface Labelled extends Named {}

  interface Item extends Labelled, Keyed, Named {
    String text();
  }
}`,
    good: `public interface Shop {
  interface Named {
    /** Gives the name to show. */
    String text();
  }

  interface Keyed extends Named {
    /** Gives the key to store. */
    String text();
  }

  interface Labelled extends Named {}

  interface Item extends Labelled, Keyed, Named {
    /** Gives the key of this item. */
    String text();
  }
}`,
  },
  options: {
    unrelated: {
      type: "boolean",
      default: false,
      description: "Also report where unrelated supertypes offer different text, though every javadoc picks the same.",
    },
  },
  check({ method, project, options, report }) {
    if (
      method.overridden.length < 2 ||
      !(method.doc || method.isPublished) ||
      project.inheritance.showsGeneratedDoc(method)
    )
      return;
    const explicit = method.inheritDocUses.filter((use) => use.tag.argument === "" && use.outcome.kind === "found");
    const implicit = [...signatureKeys(method), ...declaredExceptionKeys(method)].filter(
      (key) => !ownParts(method).has(key),
    );
    const ambiguities = [...new Set([...explicit.flatMap((use) => use.key ?? []), ...implicit])]
      .flatMap((key) => ambiguityOf(method, key, options.unrelated) ?? [])
      .filter((it) => !arisesEarlier(method, it));
    const [first] = ambiguities;
    if (!first) return;
    const { chosen, rival, byVersion } = first;
    const parts = listed(
      ambiguities.filter((it) => it.chosen === chosen && it.rival === rival).map((it) => describePart(it.key, method)),
    );
    const canDirect = project.settings.oldestRelease.inheritsFromNamedType;
    const conflict = byVersion
      ? `javadoc ${project.otherInheritance.release.version} takes other text from \`${rival.label}\``
      : `\`${rival.label}\` offers other text`;
    report({
      at: explicit.find((use) => use.key === first.key)?.range ?? method.nameRange,
      message: `Shows ${parts} of \`${chosen.label}\`, but ${conflict}; ${canDirect ? "choose with `{@inheritDoc Type}`" : "write the text out"}.`,
      related: [chosen, rival],
      fix: canDirect ? directTags(method, ambiguities) : undefined,
    });
  },
});
