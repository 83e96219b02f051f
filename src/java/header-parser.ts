import type * as JavaParser from "java-parser";
import { InputError } from "../base/errors.js";
import { excerpt } from "../base/phrases.js";
import { words } from "../base/words.js";
import type { Header, HeaderContext, Tokens } from "./header.js";
import { type AnyOutline, type Outline, outlineFor, type ParameterOutline } from "./outline.js";
import { keyOf, type Piece, shapeOf, withoutLists } from "./shapes.js";

export type { AnyOutline };

/** Outlines by shape. They depend on nothing else, so a store may outlive the run. */
export interface OutlineStore {
  get(shape: string): AnyOutline | undefined;
  set(shape: string, outline: AnyOutline): unknown;
}

/** Tokens, and which of them plays which role. */
export interface Parsed<T = AnyOutline> extends Piece {
  outline: T;
  lists?: Map<number, Parsed[]>;
}

interface ParsedHeader {
  parsed: Parsed<Outline>;
  modifiers: readonly string[];
}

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
/** These get as far as the fault, where the entry rule fails as soon as it cannot choose between them. */
const NARROW_RULES = [
  "classDeclaration",
  "interfaceDeclaration",
  "methodDeclaration",
  "fieldDeclaration",
  "constructorDeclaration",
];
const NARROW_PARAMETER_RULES = ["variableParaRegularParameter", "variableArityParameter"];

const MODIFIERS = words(
  "public protected private abstract default static final transient volatile synchronized native strictfp",
);
const MODIFIER_RULES: Record<string, string | undefined> = {
  class: "classModifier",
  enum: "classModifier",
  record: "classModifier",
  interface: "interfaceModifier",
  annotation: "interfaceModifier",
  constructor: "constructorModifier",
  method: "methodModifier",
  field: "fieldModifier",
  "method in interface": "interfaceMethodModifier",
  "field in interface": "constantModifier",
  "method in annotation": "annotationInterfaceElementModifier",
  "field in annotation": "constantModifier",
};

function entryRule({ context, opens, tokens }: Header): string {
  if (opens === "module") return "moduleDeclaration";
  // Left to choose, java-parser reads `record Point(int x) {}` as a method.
  if (opens === "record") return "classDeclaration";
  const isDirective = context === "file" && (tokens[0] === "package" || tokens[0] === "import");
  return isDirective ? `${tokens[0] ?? ""}Declaration` : ENTRY_RULES[context];
}

/** The tree, or the reason why there is none. */
function parse(shapes: string[], rule: string): JavaParser.CstNode | string {
  const parser = require("java-parser") as typeof JavaParser;
  try {
    return parser.parse(shapes.join("\n"), rule);
  } catch (error) {
    return String(error);
  }
}

/** How many tokens a rule accepts before it fails. */
function tokensAccepted(shapes: string[], rule: string): number {
  const result = parse(shapes, rule);
  if (typeof result !== "string") return 0;
  const line = /line: (\d+)/.exec(result)?.[1];
  return line === undefined ? shapes.length : Number(line) - 1;
}

/** Parses a shape with java-parser. Undefined if the grammar refuses it. */
export function outlineOfShape(key: string): AnyOutline | undefined {
  const [rule = "", ...shapes] = key.split(" ");
  const tree = parse(shapes, rule);
  return typeof tree === "string" ? undefined : outlineFor(rule, tree);
}

function outlineIn(store: OutlineStore, key: string): AnyOutline | undefined {
  const known = store.get(key);
  const outline = known ?? outlineOfShape(key);
  if (outline && !known) store.set(key, outline);
  return outline;
}

/** Parses a piece and the items of its lists, each shape only once. */
function parsePiece(piece: Piece, store: OutlineStore): Parsed | undefined {
  const { rule, tokens, starts, lists } = piece;
  const outline = outlineIn(store, keyOf(piece));
  if (!outline) return undefined;
  const parsed: Parsed = { rule, tokens, starts, outline, lists: undefined };
  if (!lists) return parsed;
  // The shape takes a qualified name for a simple one, also where a name is declared.
  const declared = "names" in outline ? outline.names : typeof outline.name === "number" ? [outline.name] : [];
  if (declared.some((it) => tokens[it]?.includes("."))) return undefined;
  parsed.lists = new Map();
  for (const [index, items] of lists) {
    const parsedItems = items.map((it) => parsePiece(it, store));
    if (!parsedItems.every((it) => it !== undefined)) return undefined;
    parsed.lists.set(index, parsedItems);
  }
  return parsed;
}

/** @throws InputError at the first token that no rule accepts */
function parseWhole(whole: Piece, store: OutlineStore, narrowRules: string[]): Parsed {
  const parsed = parsePiece(whole, store);
  if (parsed) return parsed;
  const { rule, tokens, starts } = whole;
  const index = Math.max(...[rule, ...narrowRules].map((it) => tokensAccepted(tokens.map(shapeOf), it)));
  const token = excerpt(tokens[index] ?? tokens.at(-1) ?? "", 40);
  const reason =
    index < tokens.length ? `\`${token}\` is not expected here` : `something is missing after \`${token}\``;
  throw new InputError(reason, starts[index] ?? starts.at(-1));
}

/** Parses a header in its pieces: each leading modifier, each item of a list, and the rest. */
function parseInPieces(header: Header, rule: string, store: OutlineStore): ParsedHeader | undefined {
  const { tokens, starts, context } = header;
  let count = 0;
  while (MODIFIERS.has(tokens[count] ?? "")) count++;
  const rest = withoutLists({ rule, tokens: tokens.slice(count), starts: starts.slice(count) });
  const parsed = parsePiece(rest, store) as Parsed<Outline> | undefined;
  if (!parsed) return undefined;
  const { kind, modifiers: later } = parsed.outline;
  const modifiers = tokens.slice(0, count);
  const modifierRule = MODIFIER_RULES[`${kind} in ${context}`] ?? MODIFIER_RULES[kind];
  const fits = (it: string) => modifierRule !== undefined && outlineIn(store, `${modifierRule} ${it}`) !== undefined;
  return modifiers.every(fits) ? { parsed, modifiers: later ? [...modifiers, ...later] : modifiers } : undefined;
}

export function parseHeader(header: Header, store: OutlineStore): ParsedHeader {
  const { tokens, starts } = header;
  const rule = entryRule(header);
  const isDirective = /^(?:module|package|import)/.test(rule);
  const inPieces = isDirective ? undefined : parseInPieces(header, rule, store);
  if (inPieces) return inPieces;
  const parsed = parseWhole({ rule, tokens, starts }, store, NARROW_RULES) as Parsed<Outline>;
  return { parsed, modifiers: parsed.outline.modifiers ?? [] };
}

/** Parameters are parsed apart from their header, which leaves far fewer shapes. */
export function parseParameter({ tokens, starts }: Tokens, store: OutlineStore): Parsed<ParameterOutline> {
  const whole = { rule: "formalParameter", tokens, starts };
  return (parsePiece(withoutLists(whole), store) ??
    parseWhole(whole, store, NARROW_PARAMETER_RULES)) as Parsed<ParameterOutline>;
}
