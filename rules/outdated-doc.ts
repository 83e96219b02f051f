import {
  codeBlocksIn,
  type Declaration,
  defineRule,
  type DocComment,
  findMember,
  type Finding,
  isKnownType,
  isMethod,
  type Method,
  type Range,
  type RemovedName,
  replace,
  resolveWord,
  sectionsOf,
  type Type,
} from "../src/rule/api.js";

interface Word extends Range {
  text: string;
  /** Whether it is certain to be a name: by its capitals, or by markup around it. */
  isName: boolean;
  /** Whether it is a bare word in longer code, such as the syntax of a command. */
  isAmongCode: boolean;
}

const COMMENT_OR_STRING = /\/\/.*|"(?:\\.|[^"\\\r\n])*"/g;
const VARIABLE = /(?<![\w$.])([A-Z][\w$.]*)(?:(?:<|&lt;)[^=()\r\n]*?(?:>|&gt;))?\s+([a-z][\w$]*)\s*[=:;,)]/g;
const CALL = /(?<![\w$.])([\w$]+)\.([a-z][\w$]*)\(/g;
const ON_HISTORY =
  /\b(?:former|previous|renamed|used to|replac|legacy|deprecat|remov|no longer|instead of|prior to|older|was (?:named|called))|\bat \w+\.\w+\./i;

/** None in a comment on history. Links are left out, as `unresolved-reference` checks them. */
function wordsIn(doc: DocComment, source: string): Word[] {
  if (ON_HISTORY.test(source.slice(doc.start, doc.end))) return [];
  const nodes = sectionsOf(doc).flatMap((it) =>
    it.nodes.flatMap((node) => (node.kind === "tag" && node.name === "return" ? node.children : node)),
  );
  return nodes.flatMap((node, index) => {
    const isCodeTag = node.kind === "tag" && /^(?:code|snippet)$/.test(node.name);
    if (node.kind !== "text" && !isCodeTag) return [];
    const before = nodes[index - 1];
    const isCode = isCodeTag || (before?.kind === "html" && !before.closing && /^(?:code|tt)$/.test(before.name));
    const written = source.slice(node.start, node.end);
    const content = isCodeTag ? node.argument : written;
    return Array.from(written.matchAll(/(?<![\w$@])[A-Za-z_$][\w$]*/g), ({ 0: text, index: offset }) => ({
      text,
      start: node.start + offset,
      end: node.start + offset + text.length,
      isAmongCode:
        isCode &&
        /\s/.test(content.trim()) &&
        /^[a-z]/.test(text) &&
        !/^[.#]|\($/.test(written.slice(Math.max(0, offset - 1), offset + text.length + 1)),
      isName: /[a-z\d][A-Z]|[A-Z\d]_[A-Z]/.test(text) || (isCode && content.trim().replace(/\(.*\)$/, "") === text),
    }));
  });
}

function renamedParameters(method: Method, earlier: Method, doc: DocComment): Finding[] {
  const names = method.parameters.map((it) => it.name);
  const isGone = (name: string) => !names.includes(name) && method.owner.membersNamed(name).length === 0;
  const renamed = new Map(
    earlier.parameters.flatMap(({ name }, index) => (isGone(name) ? [[name, names[index] ?? ""]] : [])),
  );
  return (renamed.size > 0 ? wordsIn(doc, method.unit.text) : []).flatMap(({ text, isName, start, end }) => {
    const at = { start, end };
    const name = isName ? renamed.get(text) : undefined;
    if (name === undefined) return [];
    const fix = { title: `Change to \`${name}\``, edits: [replace(at, name)], unsafe: true, rewraps: true };
    return { at, message: `The parameter \`${text}\` is now named \`${name}\`; write that.`, fix };
  });
}

function removedNames({ unit }: Declaration, doc: DocComment, removed: ReadonlyMap<string, RemovedName>): Finding[] {
  if (removed.size === 0) return [];
  return wordsIn(doc, unit.text).flatMap(({ text, isName, isAmongCode, ...at }) => {
    const label = isName && !isAmongCode ? removed.get(text)?.label : undefined;
    const message = `\`${label ?? ""}\` has been removed or renamed; bring the text up to date.`;
    return label === undefined ? [] : { at, message, isCausedByChange: true };
  });
}

/** The name of a receiver's type. There is none if the sample declares that type itself, or the variable twice. */
function typeNameIn(code: string, receiver: string): string | undefined {
  const declared = new Set([...code.matchAll(VARIABLE)].filter((it) => it[2] === receiver).map((it) => it[1]));
  const [name, other] = /^[A-Z]/.test(receiver) ? [receiver] : declared;
  if (name === undefined || other !== undefined) return undefined;
  const declaration = new RegExp(`\\b(?:class|interface|enum|record)\\s+${name.replaceAll("$", "\\$")}\\b`);
  return declaration.test(code) ? undefined : name;
}

/** The project's type of this name, if it is certain to lack the member. */
function typeLacking(member: string, name: string, context: Declaration): Type | undefined {
  const type = resolveWord(name, context);
  if (!isKnownType(type) || !type.hasSource || findMember(type, member).kind !== "no-member") return undefined;
  // A sample has no imports, so `Files` may well be the JDK's and not the project's.
  const { scope } = context.unit;
  const isAlsoInJdk = scope.packagesOfModule("java.base").packages.some((it) => scope.findType(it, name)?.unit.library);
  return isAlsoInJdk ? undefined : type;
}

function callsInSamples(declaration: Declaration, doc: DocComment): Finding[] {
  const { text } = declaration.unit;
  const blocks = codeBlocksIn(text, doc).map(({ start, end }) => ({
    start,
    code: text
      .slice(start, end)
      .replace(/^[ \t]*\/\/\//gm, (it) => " ".repeat(it.length))
      .replace(COMMENT_OR_STRING, (it) => " ".repeat(it.length)),
  }));
  const allCode = blocks.map((it) => it.code).join("\n");
  const typeNames = new Map<string, string | undefined>();
  return blocks.flatMap(({ start, code }) =>
    [...code.matchAll(CALL)].flatMap(({ 1: receiver = "", 2: name = "", index }) => {
      if (!typeNames.has(receiver)) typeNames.set(receiver, typeNameIn(allCode, receiver));
      const typeName = typeNames.get(receiver);
      const type = typeName === undefined ? undefined : typeLacking(name, typeName, declaration);
      if (!type) return [];
      const from = start + index + receiver.length + 1;
      const message = `This sample calls \`${name}\`, but \`${type.label}\` has no such method; correct it.`;
      return { at: { start: from, end: from + name.length }, message, related: [type] };
    }),
  );
}

export default defineRule({
  name: "outdated-doc",
  severity: "warn",
  effect: "meaning",
  on: "comment",
  docs: {
    summary: "A comment has a name that the code no longer has, or a sample calls a method that does not exist.",
    why: "A rename in an IDE follows links, but not plain text, `{@code}` or samples, and no compiler looks there.",
    details:
      "With `--since`, it reports the old name of a parameter in its method's comment, and the name of a removed type or member in any " +
      "comment, if it was not private and no code of the project has that name any more. A name counts if it has an inner capital, or stands alone in `{@code}`. " +
      "A comment that speaks of history is left alone.\n\n" +
      "Every run checks the calls in samples, where the receiver's type is one of the project's and all of its supertypes are known.",
    fix: "Unsafe: writes a parameter's new name.",
    whenNotToUse: "Turn it off if your samples are pseudocode.",
    bad: `/**
 * Carries cars.
 * <pre>{@code
 * Ferry ferry = new Ferry();
 * ferry.board(3);
 * }</pre>
 */
public class Ferry {
  public void embark(int cars) {}
}`,
    good: `/**
 * Carries cars.
 * <pre>{@code
 * Ferry ferry = new Ferry();
 * ferry.embark(3);
 * }</pre>
 */
public class Ferry {
  public void embark(int cars) {}
}`,
  },
  check({ declaration, doc, earlier, revision, report }) {
    const removed = revision ? removedNames(declaration, doc, revision.removedNamesIn(declaration.unit.path)) : [];
    const calls = callsInSamples(declaration, doc).filter(
      (call) => !removed.some((it) => it.at.start === call.at.start),
    );
    const before = isMethod(declaration) ? earlier?.(declaration) : undefined;
    const renamed = before && isMethod(declaration) ? renamedParameters(declaration, before, doc) : [];
    [...removed, ...calls, ...renamed].forEach(report);
  },
});
