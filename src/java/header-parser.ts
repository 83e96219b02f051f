import type * as JavaParser from "java-parser";
import { InputError } from "../base/errors.js";
import { shorten } from "../base/phrases.js";
import type { Header, HeaderContext, Tokens } from "./header.js";
import { type Outline, outlineOf, type ParameterOutline, parameterOutlineOf } from "./outline.js";

export type AnyOutline = Outline | ParameterOutline;

/** Outlines by shape. They depend on nothing else, so a store may outlive the run. */
export interface OutlineStore {
  get(shape: string): AnyOutline | undefined;
  set(shape: string, outline: AnyOutline): unknown;
}

const words = (list: string) => list.split(" ");
const KEYWORDS = words(
  "abstract assert break case catch class const continue default do else enum extends false final finally for goto if " +
    "implements import instanceof interface native new null package private protected public return static strictfp " +
    "super switch synchronized this throw throws transient true try void volatile while non-sealed",
);
const CONTEXTUAL = new Set(
  words("record sealed permits module open requires transitive exports opens to uses provides with"),
);
const SHAPES = new Map([
  ...[...KEYWORDS, ...CONTEXTUAL, ...words("( ) { } [ ] < > , ; . ... ? & @ *")].map(
    (token) => [token, token] as const,
  ),
  ...words("boolean byte char double float int long short").map((token) => [token, "int"] as const),
]);
const STARTS_NAME = /^[A-Za-z_$\x80-\uffff]/;

const ENTRY_RULES: Record<HeaderContext, string> = {
  file: "typeDeclaration",
  class: "classBodyDeclaration",
  enum: "classBodyDeclaration",
  record: "recordBodyDeclaration",
  interface: "interfaceMemberDeclaration",
  annotation: "annotationInterfaceMemberDeclaration",
  constants: "enumConstant",
  module: "moduleDirective",
};
const NARROW_RULES = words(
  "classDeclaration interfaceDeclaration methodDeclaration fieldDeclaration constructorDeclaration",
);

function entryRule({ context, opens, tokens }: Header): string {
  if (opens === "module") return "moduleDeclaration";
  // Left to choose, java-parser reads `record Point(int x) {}` as a method.
  if (opens === "record") return "classDeclaration";
  const isDirective = context === "file" && (tokens[0] === "package" || tokens[0] === "import");
  return isDirective ? `${tokens[0] ?? ""}Declaration` : ENTRY_RULES[context];
}

/** Hides what the grammar does not care about: which name or primitive type it is. Any other token is out of place. */
function shapeOf(token: string, index: number, tokens: string[]): string {
  const shape = SHAPES.get(token);
  if (shape === undefined) return STARTS_NAME.test(token) ? "x" : "0";
  return CONTEXTUAL.has(shape) && !STARTS_NAME.test(tokens[index + 1] ?? "") ? "x" : shape;
}

function parse(shapes: string[], rule: string): JavaParser.CstNode {
  return (require("java-parser") as typeof JavaParser).parse(shapes.join("\n"), rule);
}

/** How many tokens a rule accepts before it fails. */
function tokensAccepted(shapes: string[], rule: string): number {
  try {
    parse(shapes, rule);
    return 0;
  } catch (error) {
    const line = /line: (\d+)/.exec(String(error))?.[1];
    return line === undefined ? shapes.length : Number(line) - 1;
  }
}

/**
 * Parses tokens with java-parser. Those that differ only in names have one shape, which is parsed once: a code base
 * repeats a few hundred shapes.
 *
 * @param narrowRules get as far as the fault, where `rule` fails as soon as it cannot choose between them
 */
function parseShape<T extends AnyOutline>(
  { tokens, starts }: Tokens,
  rule: string,
  reduce: (tree: JavaParser.CstNode) => T,
  store: OutlineStore,
  narrowRules: string[],
): T {
  const shapes = tokens.map(shapeOf);
  const key = `${rule} ${shapes.join(" ")}`;
  const known = store.get(key);
  if (known) return known as T;
  let tree: JavaParser.CstNode;
  try {
    tree = parse(shapes, rule);
  } catch {
    const index = Math.max(...[rule, ...narrowRules].map((candidate) => tokensAccepted(shapes, candidate)));
    const token = shorten(tokens[index] ?? tokens.at(-1) ?? "", 40);
    const reason =
      index < tokens.length ? `\`${token}\` is not expected here` : `something is missing after \`${token}\``;
    throw new InputError(reason, starts[index] ?? starts.at(-1));
  }
  const outline = reduce(tree);
  store.set(key, outline);
  return outline;
}

export function parseHeader(header: Header, store: OutlineStore): Outline {
  return parseShape(header, entryRule(header), outlineOf, store, NARROW_RULES);
}

/** Parameters are parsed apart from their header, which leaves far fewer shapes. */
export function parseParameter(parameter: Tokens, store: OutlineStore): ParameterOutline {
  return parseShape(parameter, "formalParameter", parameterOutlineOf, store, [
    "variableParaRegularParameter",
    "variableArityParameter",
  ]);
}
