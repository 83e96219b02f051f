import type * as JavaParser from "java-parser";
import { InputError } from "../errors.js";
import { shorten } from "../text/phrases.js";
import type { Header, HeaderContext } from "./header.js";
import { type Outline, outlineOf } from "./outline.js";

/** Outlines by shape. They depend on nothing else, so a store may outlive the run. */
export interface OutlineStore {
  get(shape: string): Outline | undefined;
  set(shape: string, outline: Outline): unknown;
}

const words = (list: string) => new Set(list.split(" "));
const KEYWORDS = words(
  "abstract assert boolean break byte case catch char class const continue default do double else enum extends " +
    "false final finally float for goto if implements import instanceof int interface long native new null package " +
    "private protected public return short static strictfp super switch synchronized this throw throws transient " +
    "true try void volatile while non-sealed",
);
const PRIMITIVES = words("boolean byte char double float long short");
const CONTEXTUAL = words("record sealed permits module open requires transitive exports opens to uses provides with");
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
const NARROW_RULES = ["classDeclaration", "interfaceDeclaration", "methodDeclaration", "fieldDeclaration"];

function entryRule({ context, tokens, members }: Header): string {
  if (context !== "file") return ENTRY_RULES[context];
  if (tokens[0] === "package" || tokens[0] === "import") return `${tokens[0]}Declaration`;
  const isModule = tokens[tokens[0] === "open" ? 1 : 0] === "module" && (members.length > 0 || !tokens.includes("("));
  return isModule ? "moduleDeclaration" : ENTRY_RULES.file;
}

/** Hides what the grammar does not care about: which name or primitive type it is. */
function shapeOf(token: string, next: string | undefined): string {
  if (KEYWORDS.has(token)) return PRIMITIVES.has(token) ? "int" : token;
  if (CONTEXTUAL.has(token)) return STARTS_NAME.test(next ?? "") ? token : "x";
  if (STARTS_NAME.test(token)) return "x";
  return /^[!#-&(-/:-~]/.test(token) ? token : "0";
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
    return line === undefined ? shapes.length - 1 : Number(line) - 1;
  }
}

function syntaxError(header: Header, shapes: string[], rule: string): InputError {
  // The general rule fails where it cannot choose; the narrow ones get as far as the fault.
  const index = Math.max(...[rule, ...NARROW_RULES].map((candidate) => tokensAccepted(shapes, candidate)));
  const token = shorten(header.tokens[index] ?? "", 40);
  return new InputError(`\`${token}\` is not expected here`, header.starts[index] ?? header.start);
}

/**
 * Parses a header with java-parser. Headers that differ only in names have one shape, which is parsed once:
 * most of a code base repeats a few thousand shapes.
 */
export function parseHeader(header: Header, store: OutlineStore): Outline {
  const { tokens } = header;
  const rule = entryRule(header);
  const shapes = tokens.map((token, index) => shapeOf(token, tokens[index + 1]));
  const key = `${rule} ${shapes.join(" ")}`;
  let outline = store.get(key);
  if (outline) return outline;
  try {
    outline = outlineOf(parse(shapes, rule));
  } catch {
    throw syntaxError(header, shapes, rule);
  }
  store.set(key, outline);
  return outline;
}
