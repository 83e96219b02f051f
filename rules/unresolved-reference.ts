import {
  closest,
  type Declaration,
  defineRule,
  type Fix,
  likelyMeant,
  parseReference,
  type Range,
  referencesIn,
  replace,
  resolveReference,
  type DocComment,
  type Finding,
  isTag,
  missingSnippetSources,
  sectionsOf,
  signatureInLink,
  snippetLinksIn,
  valueReference,
  walk,
  whyUnreachable,
  withoutTypeArguments,
  type WrittenReference,
} from "../src/rule/api.js";

interface Fault {
  problem: string;
  /** The whole reference as it was probably meant. */
  meant?: string;
  isOnlyForBuild?: boolean;
  javadocMessage?: Finding["javadocMessage"];
}

const LARGEST_TYPE = 2000;

/** With brackets a reference means a method, and a constructor only if it starts like one. */
function isAlike({ kind }: Declaration, reference: string): boolean {
  if (kind === "constructor") return /#\p{Lu}\w*\(/u.test(reference);
  return kind === "method" || (kind === "field" && !reference.includes("("));
}

const isNoConstant = (it: Declaration) => it.kind !== "field" || it.isNeverConstant;

function faultOf({ text, tagName, hasLabel }: WrittenReference, declaration: Declaration): Fault | undefined {
  const target = resolveReference(text, declaration);
  const { javadocVersion, release, lacksDelombok } = declaration.unit.project.settings;
  const isLink = tagName === "link" || tagName === "linkplain" || tagName === "see";
  if (target.kind === "out-of-reach") return { problem: "names a type variable, which a static member cannot use" };
  if (target.kind === "too-new")
    return { problem: `needs javadoc ${target.since}, but these docs are built with ${javadocVersion}` };
  if (!isLink && tagName !== "value" && tagName !== "snippet" && /[#(]/.test(text))
    return { problem: "is not the name of a type" };
  if (target.kind === "primitive" && (!isLink || !release.linksToPrimitives || text.includes("#")))
    return { problem: "is a primitive type, which has no page" };
  if (isLink && !hasLabel && text.includes("##")) return { problem: "leads to an anchor, and needs a label after it" };
  if (target.kind === "other-module")
    return {
      problem: "names the wrong module",
      meant: text.replace(/^[^/]*/, target.module),
      javadocMessage: "wrongModule",
    };
  if (target.kind === "malformed") return { problem: "is malformed" };
  if (text.includes("<") && !release.typeArgumentsInLinks)
    return {
      problem: `has type arguments, which javadoc ${javadocVersion} rejects`,
      meant: withoutTypeArguments(text),
    };
  if (target.kind === "unknown" && target.needsLombok && lacksDelombok)
    return { problem: "is not in the source, and the build runs no delombok", isOnlyForBuild: true };
  if (target.kind === "no-type") {
    const name = likelyMeant(target.name, target.candidates);
    const subject =
      text === target.name
        ? ""
        : text.startsWith(`${target.name}#`)
          ? "is in a type that "
          : `needs \`${target.name}\`, which `;
    return { problem: `${subject}is not declared or imported`, meant: name && text.replace(target.name, name) };
  }
  if (target.kind === "no-member") {
    const { type, name, overloads } = target;
    const qualifier = text.slice(0, text.indexOf("#") + 1);
    if (overloads.length > 0) {
      const sameCount = overloads.filter((it) => it.parameters.length === parseReference(text)?.parameters?.length);
      const signatures = [
        ...new Set((sameCount.length > 0 ? sameCount : overloads).map((it) => signatureInLink(it, declaration))),
      ];
      const nearest = signatures.length === 1 ? signatures[0] : closest(text.slice(qualifier.length), signatures);
      return { problem: "has the wrong parameters", meant: nearest && qualifier + nearest };
    }
    const types = [type, ...type.hierarchy.ancestors.map((it) => it.type)].filter(
      (it) => it.members.length <= LARGEST_TYPE,
    );
    const nearest = likelyMeant(
      name,
      types.flatMap((it) => it.members.filter((member) => isAlike(member, text)).map((member) => member.name)),
    );
    return {
      problem: qualifier.length > 1 ? "does not exist" : `is not a member of \`${type.label}\``,
      meant: nearest && nearest !== name ? qualifier + text.slice(qualifier.length).replace(name, nearest) : undefined,
    };
  }
  const unreachable = whyUnreachable(text, declaration);
  if (unreachable !== undefined) return { problem: unreachable, isOnlyForBuild: !declaration.unit.scope.isFullyBuilt };
  if (tagName !== "value") return undefined;
  const isNoValue =
    target.kind === "type" || (target.kind === "member" && (!target.member || isNoConstant(target.member)));
  return isNoValue ? { problem: "is not a constant" } : undefined;
}

/** A type that is imported must exist, or the file would not compile. */
function leadsToUnknownCode(text: string, declaration: Declaration): boolean {
  const { unit } = declaration;
  return (
    resolveReference(text, declaration).kind === "unknown" &&
    unit.singleImportsOf(text).length === 0 &&
    !unit.usesInCode(text)
  );
}

/** `{@value}` without a reference stands for the field that it is on. */
function valuesWithoutConstant(declaration: Declaration, doc: DocComment): Finding[] {
  const found: Finding[] = [];
  const message = `\`{@value}\` has nothing to show: \`${declaration.label}\` is not a constant; name one, or write the value out.`;
  for (const { nodes } of isNoConstant(declaration) ? sectionsOf(doc) : [])
    walk(
      nodes,
      (at) =>
        isTag(at, "value") &&
        valueReference(at.argument) === "" &&
        found.push({ at, message, javadocMessage: "notFound" }),
    );
  return found;
}

function rewrite({ unit }: Declaration, range: Range, text: string, meant: string): Fix | undefined {
  const offset = unit.text.slice(range.start, range.end).lastIndexOf(text);
  const start = range.start + offset;
  return offset < 0
    ? undefined
    : {
        title: `Change to \`${meant}\``,
        edits: [replace({ start, end: start + text.length }, meant)],
        unsafe: true,
        rewraps: true,
      };
}

export default defineRule({
  name: "unresolved-reference",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "The target of `{@link}`, `@see`, `@throws`, `{@value}` or a Markdown reference does not exist.",
    why: 'Javadoc shows "invalid reference" in place of the link, and doclint fails the build.',
    details:
      "A target that may lie in unknown code is never reported: a type imported from a library that is not on the " +
      "classpath, a member of a type with an unknown supertype, or one that Lombok or a generator may add." +
      "\n\nSome links are reported only if they fail the build: to a member of Lombok's without a delombok step; to a type " +
      "in a test, in a module that this one does not depend on, or in a JDK module that it does not require; to a name that " +
      "two imports offer; and to a full name that is nowhere, if Maven's local repository has all of the module's jars.\n\n" +
      "Parameters match as in javac: by their erasure, or as subtypes of the declared types. It also reports `{@value}` " +
      "of something that is not a constant, a `##` link without a label, and a snippet's missing file, region or " +
      "`@link` target. A missing file is left alone where the build may set `--snippet-path`.",
    fix: "Unsafe: writes the closest name or signature.",
    whenNotToUse:
      "Turn it off if javadoc has types that the checker cannot see. Passing them with `--classpath` is better.",
    bad: `/** Empties a list, as {@link java.util.List#claer()} does. */
public class Cleaner {}`,
    good: `/** Empties a list, as {@link java.util.List#clear()} does. */
public class Cleaner {}`,
  },
  check({ declaration, doc, report }) {
    const { unit } = declaration;
    const hasSnippets = unit.mentions("@snippet");
    if (unit.mentions("@value")) valuesWithoutConstant(declaration, doc).forEach(report);
    for (const { range, file, region } of hasSnippets ? missingSnippetSources(doc, unit) : []) {
      const problem = region === undefined ? "is not in the package's `snippet-files`" : `has no region \`${region}\``;
      report({
        at: range,
        message: `The snippet renders as invalid input: \`${file}\` ${problem}; correct the name.`,
        javadocMessage: "badSnippet",
      });
    }
    for (const reference of [...referencesIn(doc), ...(hasSnippets ? snippetLinksIn(doc, unit) : [])]) {
      const { text, tagName, range } = reference;
      // A Markdown reference is its own label.
      const hasLabel = reference.hasLabel || unit.text[range.start] === "[";
      const fault = tagName === "inheritDoc" ? undefined : faultOf({ ...reference, hasLabel }, declaration);
      if (!fault && leadsToUnknownCode(text, declaration))
        report({
          at: range,
          message: `links to ${text}, whose code is not at hand`,
          javadocMessage: "notFound",
          isDoubt: true,
        });
      if (!fault) continue;
      const { problem, meant, isOnlyForBuild } = fault;
      const remedy = meant ? `. Did you mean \`${meant}\`?` : "; correct it, or use `{@code}`.";
      report({
        at: range,
        message: `Invalid reference: \`${text}\` ${problem}${remedy}`,
        javadocMessage:
          fault.javadocMessage ?? (/^(?:throws|exception)$/.test(tagName) ? "exceptionNotFound" : "notFound"),
        isOnlyForBuild,
        isAcceptedBy: (release) => unit.isHtml && isOnlyForBuild === true && !release.htmlFilesNeedFullNames,
        fix: meant ? rewrite(declaration, range, text, meant) : undefined,
      });
    }
  },
});
