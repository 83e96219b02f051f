/** `module/Type#member(parameters)`, with every piece optional. */
export interface Reference {
  module?: string;
  /** A type or package, or "" for the enclosing type. */
  qualifier: string;
  member?: string;
  /** Types without arguments or parameter names; varargs count as an array. */
  parameters?: string[];
}

const NAME = String.raw`[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*`;
const DOTTED = String.raw`${NAME}(?:\.${NAME})*`;
const REFERENCE = new RegExp(
  String.raw`^(?:(${DOTTED})/)?(?:(${DOTTED})(?:\[\])*)?(?:##.*|#(${NAME}))?(?:\(([^()]*)\))?$`,
);
const PARAMETER = new RegExp(String.raw`^(${DOTTED})((?: ?\[ ?\]| ?\.\.\.)*)(?: ?${NAME})?$`);
const LONGEST_REFERENCE = 2000;

function withoutTypeArguments(text: string): string {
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
  if (text === "" || text.length > LONGEST_REFERENCE) return undefined;
  const match = REFERENCE.exec(text.includes("<") ? withoutTypeArguments(text) : text);
  if (!match?.[0]) return undefined;
  const [, module, qualifier = "", member, list] = match;
  if (list === undefined) return { module, qualifier, member };
  const parameters: string[] = [];
  for (const written of list.trim() === "" ? [] : list.split(",")) {
    const [, type, suffix = ""] = PARAMETER.exec(written.trim().replace(/ ?\. ?/g, ".")) ?? [];
    if (type === undefined) return undefined;
    parameters.push(type + suffix.replaceAll(" ", "").replace("...", "[]"));
  }
  if (member !== undefined) return { module, qualifier, member, parameters };
  // `size()` is accepted for `#size()`.
  return qualifier === "" || qualifier.includes(".") ? undefined : { qualifier: "", member: qualifier, parameters };
}
