/** `module/Type#member(parameters)`, with every piece optional. */
export interface Reference {
  module?: string;
  /** A type or package, or "" for the enclosing type. */
  qualifier: string;
  member?: string;
  /** Types without arguments or parameter names; varargs count as an array. */
  parameters?: string[];
  /** The names among the type arguments of the qualifier. */
  typeArguments?: string[];
  /** Whether any parameter is written with type arguments. */
  hasGenericParameter?: true;
  /** Whether it ends in `##name`. */
  hasAnchor?: true;
}

const NAME = String.raw`[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*`;
const DOTTED = String.raw`${NAME}(?:\.${NAME})*`;
const REFERENCE = new RegExp(
  String.raw`^(?:(?=[^/]*/)(${DOTTED})/)?(?:(${DOTTED})(?:\[\])*)?(?:##.*|#(${NAME}))?(?:\(([^()]*)\))?$`,
);
const PARAMETER = new RegExp(String.raw`^(${DOTTED})((?: ?\[ ?\]| ?\.\.\.)*)(?: ?${NAME})?$`);
const KEYWORD = /^(?:null|true|false|this|super|class|new|final|static|enum|interface|default|synchronized)$/;
/** Most references are no more than this. */
const CLASS_NAME = /^[A-Z]\w{0,200}$/;
const LONGEST_REFERENCE = 2000;

export function withoutTypeArguments(text: string): string {
  let depth = 0;
  let kept = "";
  for (const character of text) {
    if (character === "<") depth++;
    else if (character === ">" && depth > 0) depth--;
    else if (depth === 0) kept += character;
  }
  return depth === 0 ? kept : text;
}

/** Undefined if the text is no reference. */
export function parseReference(text: string): Reference | undefined {
  if (CLASS_NAME.test(text)) return { module: undefined, qualifier: text, member: undefined };
  const reference = text === "" || text.length > LONGEST_REFERENCE ? undefined : withoutGenerics(text);
  if (!reference) return undefined;
  if (/^[^(]*>[\w$]/.test(text)) return undefined;
  if (text.includes("##")) reference.hasAnchor = true;
  if (!text.includes("<")) return reference;
  if (/\(.*</.test(text)) reference.hasGenericParameter = true;
  const names = /^[^#(<]*<([^#(]*)/.exec(text)?.[1]?.match(new RegExp(DOTTED, "g"));
  return names ? { ...reference, typeArguments: names.filter((it) => it !== "extends" && it !== "super") } : reference;
}

function withoutGenerics(text: string): Reference | undefined {
  const match = REFERENCE.exec(text.includes("<") ? withoutTypeArguments(text) : text);
  if (!match?.[0]) return undefined;
  const [, module, qualifier = "", member, list] = match;
  if (KEYWORD.test(qualifier) || KEYWORD.test(member ?? "")) return undefined;
  if (list === undefined) return { module, qualifier, member };
  const parameters: string[] = [];
  for (const written of list.trim() === "" ? [] : list.split(",")) {
    const [, type, suffix = ""] =
      PARAMETER.exec(written.includes(".") ? written.trim().replace(/ ?\. ?/g, ".") : written.trim()) ?? [];
    if (type === undefined) return undefined;
    parameters.push(suffix === "" ? type : type + suffix.replaceAll(" ", "").replace("...", "[]"));
  }
  if (member !== undefined) return { module, qualifier, member, parameters };
  // `size()` is accepted for `#size()`.
  return qualifier === "" || qualifier.includes(".")
    ? undefined
    : { module, qualifier: "", member: qualifier, parameters };
}
