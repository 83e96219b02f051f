import {
  type Declaration,
  defineRule,
  type DocComment,
  firstSentence,
  type Fix,
  hasJudgeableSummary,
  isBlank,
  isTag,
  type Method,
  nameInMessage,
  onlyPointsToParent,
  replace,
  insert,
} from "../src/rule/api.js";

const COMMON_OPENING = /^(?:An?|The|This|True|False|Whether|All|If|Number|One)$/;
/** The tag writes "Returns" itself. */
const OPENS_WITH_VERB = /^(?:will |it )?(?:return|get|give|yield|retrieve|provide|create|check|tell|indicate)s?\b/i;

/** An ancestor's comment either gives the description, or is itself the one to mend. */
function mayInheritDescription(method: Method): boolean {
  const searched = method.unit.project.inheritance.searched(method);
  // The author expects the link to bring in the text, but no source here has that text.
  if (onlyPointsToParent(method) && !method.hasGeneratedDoc) return searched.some((it) => it.doc !== undefined);
  const mayOverrideUnknown = !method.isStatic && !method.owner.hierarchy.isComplete;
  return (
    method.hasGeneratedDoc || mayOverrideUnknown || searched.some((it) => !it.owner.hasSource || it.doc !== undefined)
  );
}

function inlineReturn(declaration: Declaration, { tags }: DocComment): Fix | undefined {
  const [tag] = tags;
  const [first, last] = [tag?.nodes[0], tag?.nodes.at(-1)];
  if (tags.length !== 1 || tag?.name !== "return" || !first || !last || declaration.kind !== "method") return undefined;
  if (!declaration.unit.project.settings.oldestRelease.inlineReturnTag) return undefined;
  if (tag.nodes.some((node) => node.kind === "text" && (node.value.includes("{") || node.value.includes("}"))))
    return undefined;
  // It becomes "Returns ...", so it must be one sentence, and open in lower case.
  const opening = first.kind === "text" ? (/^\p{Lu}\p{Ll}*\b/u.exec(first.value)?.[0] ?? "") : "";
  if (!firstSentence(tag.nodes).rest.every(isBlank) || (opening !== "" && !COMMON_OPENING.test(opening)))
    return undefined;
  if (first.kind === "text" && OPENS_WITH_VERB.test(first.value)) return undefined;
  const lowered = replace({ start: first.start, end: first.start + opening.length }, opening.toLowerCase());
  const period = last.kind === "text" && last.value.endsWith(".") ? 1 : 0;
  return {
    title: "Write `{@return ...}`",
    edits: [insert(tag.start, "{"), lowered, replace({ start: tag.end - period, end: tag.end }, "}")],
    unsafe: true,
    rewraps: true,
  };
}

export default defineRule({
  name: "first-sentence-missing",
  severity: "warn",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "A comment has no description, own or inherited.",
    why: "The declaration's row in the summary table is blank, however much its tags say.",
    details:
      "Comments with `@deprecated` or `@hidden` are left alone, and so are methods that may inherit from a supertype whose source is missing, unless their comment is only `@see` of that method.",
    fix: "Unsafe: a lone `@return x` becomes `{@return x}`, if that is one sentence and no javadoc before 16 can build the docs.",
    whenNotToUse: "Turn it off if a lone `@return` or `@param` is a whole comment in your style.",
    bad: `public interface Cursor {
  /** @return the current column */
  int column();
}`,
    good: `public interface Cursor {
  /** {@return the current column} */
  int column();
}`,
  },
  check({ declaration, doc, report }) {
    const opening = doc.description.nodes.find((node) => !isBlank(node));
    const opensWithCode =
      doc.style === "markdown" && isTag(opening, "snippet") && declaration.unit.text[opening.start] !== "{";
    if ((opening && !opensWithCode) || declaration.hasTag("deprecated") || !hasJudgeableSummary(declaration, doc))
      return;
    if (opening) {
      const message = `Summary of ${nameInMessage(declaration)} is blank, since the comment opens with a code block; put a sentence first.`;
      return report({ at: opening, message });
    }
    if (declaration.kind === "method" && mayInheritDescription(declaration)) return;
    const fix = inlineReturn(declaration, doc);
    report({
      at: doc.tags[0] ?? doc,
      message: `Summary of ${nameInMessage(declaration)} is blank; write a first sentence${fix ? ", or use `{@return ...}`" : ""}.`,
      fix,
      doclintWarning: "missing",
      javadocMessage: declaration.kind === "method" && declaration.overridden.length > 0 ? undefined : "missingSince21",
    });
  },
});
