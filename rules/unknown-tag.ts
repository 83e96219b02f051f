import {
  type BlockTag,
  closest,
  defineRule,
  type DocNode,
  endsAtAtSign,
  type Finding,
  type InlineTag,
  isSlipOf,
  isTag,
  blockFault,
  type Declaration,
  type DocComment,
  inlineFault,
  isBlank,
  newerSyntax,
  type Range,
  type Release,
  tagsInWrongBrackets,
  words,
  replace,
  sectionsOf,
  STANDARD_BLOCK_TAGS,
  walk,
} from "../src/rule/api.js";

const INLINE_TAGS = words(
  "code docRoot index inheritDoc link linkplain literal return snippet summary systemProperty value",
);
/** Registered by the JDK's own build, and common in code that comes from there. */
const JDK_TAGS = words("jls jvms extLink incubating moduleGraph sealedGraph toolGuide revised beaninfo");

/** Javadoc knows these only if the build registers them. */
const NOTE_TAGS = words("apiNote implSpec implNote");

const headOf = ({ start, end }: Range): Range => ({ start, end: Math.min(end, start + 20) });

function unknownName(tag: BlockTag | InlineTag, customTags: string[], hasTaglets: boolean): Finding | undefined {
  const { name } = tag;
  const isBlock = "nodes" in tag;
  const [own, other] = isBlock ? [STANDARD_BLOCK_TAGS, INLINE_TAGS] : [INLINE_TAGS, STANDARD_BLOCK_TAGS];
  const at = { start: tag.start + (isBlock ? 1 : 2), end: tag.start + (isBlock ? 1 : 2) + name.length };
  const form = (it: string, asBlock = isBlock) => (asBlock ? `\`@${it}\`` : `\`{@${it}}\``);
  if (JDK_TAGS.has(name) || customTags.includes(name)) return undefined;
  if (name === "")
    return {
      at: tag,
      message: "`@` opens a line, so javadoc drops the text after it as a broken tag; write `{@literal @}`.",
      javadocMessage: "malformedTag",
    };
  if (other.has(name))
    return {
      at,
      message: `${form(name)} is not shown; it exists only as ${form(name, !isBlock)}.`,
      javadocMessage: isBlock ? "malformedTag" : "blockTagAsInline",
    };
  const nearest = closest(name, [...own, ...customTags]);
  // `@note` is no misspelling of `@code`.
  const meant = nearest !== undefined && isSlipOf(name, nearest) ? nearest : undefined;
  if (meant !== undefined) {
    const isCertain = [meant, `${meant}s`, `${meant}:`, meant.slice(0, -1)].some(
      (it) => it.toLowerCase() === name.toLowerCase(),
    );
    const fix = {
      title: `Change to ${form(meant)}`,
      edits: [replace(at, meant)],
      unsafe: !isCertain || /^[A-Z]/.test(name),
    };
    return {
      at,
      message: `Unknown tag ${form(name)}, whose text is not shown. Did you mean ${form(meant)}?`,
      fix,
      javadocMessage: "unknownTag",
    };
  }
  const remedy =
    isBlock && /^[A-Z][a-z]/.test(name)
      ? "if it is an annotation, write `&#64;` for its `@`"
      : "correct it, or list it under `tags` in .checkrc";
  return hasTaglets
    ? undefined
    : { at, message: `Unknown tag ${form(name)}, whose text is not shown; ${remedy}.`, javadocMessage: "unknownTag" };
}

function unregistered({ name, start }: BlockTag | InlineTag, { unit }: Declaration): Finding | undefined {
  if (!(NOTE_TAGS.has(name) || JDK_TAGS.has(name)) || !unit.project.settings.hasBuildFile) return undefined;
  const { names, hasTaglets } = unit.project.customTagsFor(unit.path);
  if (hasTaglets || names.includes(name)) return undefined;
  const nameStart = unit.text.indexOf("@", start) + 1;
  return {
    at: { start: nameStart, end: nameStart + name.length },
    message: `Javadoc does not know \`@${name}\`, since the build does not register it; add it to the build's javadoc tags.`,
    javadocMessage: "unknownTag",
    isOnlyForBuild: true,
  };
}

function malformed(node: DocNode, text: string, release: Release): string | undefined {
  if (endsAtAtSign(node, text, release))
    return `Javadoc ${release.version} ends this tag at the line that starts with \`@\`; use a plain \`<pre>\`, and write \`&#64;\`.`;
  if (node.kind === "broken" && node.problem === "unclosed-tag")
    return `\`{@${node.name ?? ""}\` is never closed, and swallows the rest of the comment; add \`}\`.`;
  if (node.kind === "broken" && node.problem === "nameless-tag")
    return "`{@` has no tag name after it; add one, or write `{@literal @}`.";
  const fault = node.kind === "tag" ? inlineFault(node) : undefined;
  return fault && `\`{@${(node as InlineTag).name}}\` renders as invalid input; ${fault}.`;
}

function malformedBlock(tag: BlockTag, declaration: Declaration): string | undefined {
  if ((tag.name === "uses" || tag.name === "provides") && declaration.kind !== "module")
    return `\`@${tag.name}\` is shown only on a module; move its text to the description.`;
  const fault = blockFault(tag);
  return fault && `\`@${tag.name}\` renders as invalid input; ${fault}.`;
}

function creditsOnMember(declaration: Declaration, { tags }: DocComment): Finding[] {
  if (!("owner" in declaration)) return [];
  const { project, path } = declaration.unit;
  return tags
    .filter(({ name }) => project.showsCredit(path, name) && declaration.isPublished)
    .map((at) => ({
      at,
      message: `\`@${at.name}\` is not shown on a ${declaration.kind}, and javadoc warns of it; move it to the type, or delete it.`,
      javadocMessage: "tagInWrongPlace",
      effect: "upkeep",
      isMinor: true,
    }));
}

function lateSummaries({ description: { nodes }, style }: DocComment, text: string): Finding[] {
  // In Markdown, javadoc objects only after another tag or a reference.
  const opening = nodes.find((node) =>
    style === "markdown" ? node.kind === "tag" && /[{[\]]/.test(text[node.start] ?? "") : !isBlank(node),
  );
  return nodes
    .filter((node) => isTag(node, "summary") && node !== opening)
    .map((at) => ({
      at,
      message: "`{@summary}` must open the description; move it there.",
      doclintWarning: "syntax",
      javadocMessage: "tagNotFirst",
    }));
}

export default defineRule({
  name: "unknown-tag",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "A tag is unknown or malformed.",
    why: "Javadoc drops the tag's text or shows it as invalid input, and doclint fails the build.",
    details:
      "Besides the standard tags, it knows `@apiNote`, `@implSpec`, `@implNote`, those of the JDK's own build such as " +
      "`@jls`, the `tags` in .checkrc, and the tags that a pom or Gradle script registers. If the build uses taglets, " +
      "or a part of it such as a parent pom cannot be read, only misspellings of known tags are reported. " +
      "`@apiNote` and the others that javadoc does not know by itself are reported if a Maven or Gradle build fails on them.\n\n" +
      "It also reports a standard tag whose content javadoc refuses, faults in a snippet's markup, an inline tag in the " +
      "wrong brackets, such as `(@code null)`, and syntax that is newer than the configured javadoc. " +
      "`@author` or `@version` on a member is a warning, if the build shows these tags, as Maven does by default.",
    fix: "Corrects a name that differs only in case or its last letter. Any other rename is unsafe.",
    whenNotToUse: "Do not turn it off for a tag of your own; list that under `tags` in .checkrc.",
    bad: `public interface Store {
  /**
   * Counts the items.
   * @returns the number of items
   */
  int count();
}`,
    good: `public interface Store {
  /**
   * Counts the items.
   * @return the number of items
   */
  int count();
}`,
  },
  check({ declaration, doc, project, report }) {
    const { text } = declaration.unit;
    const { release } = project.settings;
    const misspelled = new Set(doc.misspelledInheritDocs.flatMap((it) => [it.start, it.start + 1]));
    const checkName = (tag: BlockTag | InlineTag) => {
      const notRegistered = unregistered(tag, declaration);
      if (notRegistered) return report(notRegistered);
      if (("nodes" in tag ? STANDARD_BLOCK_TAGS : INLINE_TAGS).has(tag.name) || misspelled.has(tag.start)) return;
      const { names, hasTaglets } = project.customTagsFor(declaration.unit.path);
      const finding = unknownName(tag, names, hasTaglets);
      if (finding) report(finding);
      else if (!JDK_TAGS.has(tag.name) && !names.includes(tag.name)) project.noteUnjudgedTag(declaration.unit.path);
    };
    /** Reports syntax that is too new, unless the build may bring a tag of that name. */
    const isTooNew = (it: DocNode | BlockTag) => {
      const newer = newerSyntax(it, text, release);
      if (!newer) return false;
      const { names, hasTaglets } = project.customTagsFor(declaration.unit.path);
      const message = `${newer.syntax} needs javadoc ${newer.since}, but these docs are built with ${release.version}; write it another way.`;
      const mayBeCustom = "name" in it && it.name !== "value" && (hasTaglets || names.includes(it.name ?? ""));
      if (!mayBeCustom) report({ at: headOf(it), message, javadocMessage: "malformedTag" });
      return true;
    };
    for (const tag of doc.tags) {
      checkName(tag);
      const message = isTooNew(tag) ? undefined : malformedBlock(tag, declaration);
      if (message !== undefined) report({ at: tag, message, javadocMessage: "malformedTag" });
    }
    for (const { nodes } of sectionsOf(doc)) {
      walk(nodes, (node) => {
        // A Markdown code block reads as a snippet, but has no syntax to get wrong.
        if (node.kind === "text" || node.kind === "html" || (node.kind === "tag" && text[node.start] !== "{")) return;
        if (node.kind === "tag") checkName(node);
        const message = misspelled.has(node.start) || isTooNew(node) ? undefined : malformed(node, text, release);
        const isUnclosed = node.kind === "broken" && node.problem === "unclosed-tag";
        if (message !== undefined)
          report({ at: headOf(node), message, javadocMessage: isUnclosed ? "unclosedTag" : "malformedTag" });
      });
      for (const { name, written, ...at } of tagsInWrongBrackets(nodes))
        report({ at, message: `\`${written}\` is printed as it stands; write \`{@${name} ...}\`.` });
    }
    lateSummaries(doc, text).forEach(report);
    creditsOnMember(declaration, doc).forEach(report);
  },
});
