import {
  count,
  type Declaration,
  defineRule,
  type DocComment,
  excerpt,
  type Finding,
  hasBalancedBraces,
  type InlineTag,
  proseIn,
  type Range,
  replace,
  sectionsOf,
  walk,
} from "../src/rule/api.js";

const FENCE = /(?<=^|\n)[ \t]*(```)\w*[ \t]*(?=\r?\n|$)/g;
/** A backtick that an apostrophe closes is an old way to quote. */
const CODE_SPAN = /(?<![^\s(])`([^`'\s](?:[^`\r\n]*[^`\s])?)`(?![\w`])/g;
const LINK = /\[([^[\]\r\n]+)\]\((https?:\/\/[^\s()"<>&]+)\)/g;
const ENTITY = /&(?:lt|gt|amp|quot|#0*(?:42|47|64|123|125));/g;
const CHARACTERS: Partial<Record<string, string>> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"' };
/** Text on this subject shows entities on purpose. */
const ABOUT_MARKUP = /escap|entit(?:y|ies)|encod|html|xml/i;

interface CodeSpan {
  at: Range;
  code: string;
}

/** They are one habit, so a comment gets one finding for all of them. */
function backticks(spans: CodeSpan[]): Finding[] {
  const [first] = spans;
  if (!first) return [];
  const others = spans.length > 1 ? ` and ${count(spans.length - 1, "other place")}` : "";
  const edits = spans.map(({ at, code }) => replace(at, `{@code ${code}}`));
  const canFix = spans.every((it) => hasBalancedBraces(it.code));
  return [
    {
      at: first.at,
      message: `The page shows backticks as typed, at "${excerpt(first.code)}"${others}; use \`{@code}\`.`,
      fix: canFix ? { title: "Change to `{@code}`", edits, rewraps: true, spansSections: true } : undefined,
    },
  ];
}

function markdownIn(doc: DocComment): Finding[] {
  const found: Finding[] = [];
  const spans: CodeSpan[] = [];
  let fences = 0;
  for (const { value, start } of proseIn(doc)) {
    const rangeOf = ({ 0: text, index }: RegExpExecArray) => ({
      start: start + index,
      end: start + index + text.length,
    });
    for (const fence of value.matchAll(FENCE)) {
      const at = { ...rangeOf(fence), start: start + value.indexOf("`", fence.index) };
      fences += 1;
      if (fences % 2 === 1)
        found.push({
          at,
          message: "The page shows this fence as typed, and the code as one line; use `<pre>{@code ...}</pre>`.",
        });
    }
    for (const span of value.matchAll(CODE_SPAN)) spans.push({ at: rangeOf(span), code: span[1] ?? "" });
    for (const link of value.matchAll(LINK)) {
      const [at, label = "", address = ""] = [rangeOf(link), link[1], link[2]];
      const fix = {
        title: "Change to `<a href>`",
        edits: [replace(at, `<a href="${address}">${label}</a>`)],
        rewraps: true,
      };
      found.push({ at, message: "The page shows this Markdown link as typed; use `<a href>`.", fix });
    }
  }
  return [...found, ...backticks(spans)];
}

const characterOf = (entity: string) => CHARACTERS[entity] ?? String.fromCharCode(Number(entity.slice(2, -1)));

function entitiesIn(tag: InlineTag, { unit }: Declaration): Finding | undefined {
  const written = unit.text.slice(tag.start, tag.end);
  const [first] = written.matchAll(ENTITY);
  // An entity by itself is the subject of its sentence.
  if (!first || !/\w/.test(tag.argument.replace(ENTITY, ""))) return undefined;
  const decoded = written.replace(ENTITY, characterOf);
  const opensTag = /[\r\n][\s*]*@/.test(decoded) && !unit.project.settings.oldestRelease.atSignInInlineTags;
  const canDecode =
    !opensTag && !decoded.includes("*/") && !/&#0*42;/.test(written) && hasBalancedBraces(decoded.slice(1, -1));
  const remedy = canDecode ? `write \`${characterOf(first[0])}\`` : "use a plain `<pre>` or `<code>` instead";
  return {
    at: { start: tag.start + first.index, end: tag.start + first.index + first[0].length },
    message: `Inside \`{@${tag.name}}\`, the page shows \`${first[0]}\` as typed; ${remedy}.`,
    fix: canDecode ? { title: "Write the characters themselves", edits: [replace(tag, decoded)] } : undefined,
  };
}

export default defineRule({
  name: "literal-markup",
  severity: "warn",
  effect: "page",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "The page shows markup as it was typed: Markdown in a `/**` comment, or an entity in `{@code}`.",
    why: "A `/**` comment is HTML, and `{@code}` and `{@literal}` decode nothing. Javadoc warns of neither.",
    details:
      "Of Markdown it reports backticks, links and fences. It leaves an entity alone that is all of its tag, or whose comment is about escaping, HTML or XML.",
    fix: "Writes `{@code}` for backticks, `<a>` for a link, and the character for an entity.",
    whenNotToUse: "Turn it off if a doclet or taglet renders Markdown in your `/**` comments.",
    bad: `/** Grinds a {@code List&lt;Grain&gt;}. */
public class Mill {}`,
    good: `/** Grinds a {@code List<Grain>}. */
public class Mill {}`,
  },
  check({ declaration, doc, report }) {
    const { text } = declaration.unit;
    const written = text.slice(doc.start, doc.end);
    if (doc.style === "classic" && /`|\]\(/.test(written)) markdownIn(doc).forEach(report);
    if (!written.includes("&") || ABOUT_MARKUP.test(declaration.label + written.replace(/<a\s[^>]*>/g, ""))) return;
    for (const { nodes } of sectionsOf(doc))
      walk(nodes, (node) => {
        const isVerbatim = node.kind === "tag" && /^(?:code|literal)$/.test(node.name) && text[node.start] === "{";
        const finding = isVerbatim ? entitiesIn(node, declaration) : undefined;
        if (finding) report(finding);
      });
  },
});
