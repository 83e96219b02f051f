// A shape is a header without what the grammar does not care about. Whole headers vary without end, but once
// their modifiers and lists are taken out, all code repeats a few hundred shapes.
import type { Tokens } from "./header.js";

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

/** Of the tokens that a header can have, all others start with a digit or a quote, or are one symbol. */
function startsName(token = ""): boolean {
  const code = token.charCodeAt(0);
  return code > 127 || (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;
}

/** Hides which name or primitive type a token is. Any other token is out of place. */
export function shapeOf(token: string, index: number, tokens: readonly string[]): string {
  const shape = SHAPES.get(token);
  if (shape === undefined) return startsName(token) ? "x" : "0";
  return CONTEXTUAL.has(shape) && !startsName(tokens[index + 1]) ? "x" : shape;
}

/** Tokens to be parsed by one rule of the grammar. */
export interface Piece extends Pick<Tokens, "tokens" | "starts"> {
  rule: string;
  /** The items of each list that was taken out, by the index of the name that stands in its place. */
  lists?: Map<number, Piece[]>;
}

/** The rule for each item of a clause. A class extends only one type, which stays where it is. */
const CLAUSES = new Map(
  Object.entries({ implements: "classType", throws: "classType", extends: "classType", permits: "typeName" }),
);
const OPENS_TYPE = new Set(words("class interface record"));

const isName = (tokens: readonly string[], at: number) => shapeOf(tokens[at] ?? "", at, tokens) === "x";

/** Cuts a list at its commas, up to the first token that ends it. Returns the index of that token too. */
function itemsOf(whole: Piece, from: number, rule: string, ends: (at: number) => boolean): [Piece[], number] {
  const { tokens, starts } = whole;
  const items: Piece[] = [];
  for (let at = from, start = from, depth = 0; ; at++) {
    const isLast = at >= tokens.length || (depth === 0 && ends(at));
    if (isLast || (depth === 0 && tokens[at] === ",")) {
      items.push(withoutLists({ rule, tokens: tokens.slice(start, at), starts: starts.slice(start, at) }));
      start = at + 1;
    }
    if (isLast) return [items, at];
    depth += tokens[at] === "<" ? 1 : tokens[at] === ">" ? -1 : 0;
  }
}

function listAfter(whole: Piece, at: number): [Piece[], number] | undefined {
  const { tokens } = whole;
  if (tokens[at] === "<") {
    const areArguments = at > 0 && isName(tokens, at - 1) && !OPENS_TYPE.has(tokens[at - 2] ?? "");
    return itemsOf(whole, at + 1, areArguments ? "typeArgument" : "typeParameter", (it) => tokens[it] === ">");
  }
  const clauseAt = (it: number) => CLAUSES.get(shapeOf(tokens[it] ?? "", it, tokens));
  const rule = clauseAt(at);
  if (rule === undefined || (tokens[at] === "extends" && !tokens.includes("interface"))) return undefined;
  return itemsOf(whole, at + 1, rule, (it) => tokens[it] === "{" || tokens[it] === ";" || clauseAt(it) !== undefined);
}

const isReducible = (token: string) => token === "<" || token === "." || CLAUSES.has(token);

/** Puts one name in place of each list of types, and makes one token of each qualified name. */
export function withoutLists(whole: Piece): Piece {
  const { rule, tokens, starts } = whole;
  if (!tokens.some(isReducible)) return whole;
  const rest = { rule, tokens: [] as string[], starts: [] as number[], lists: new Map<number, Piece[]>() };
  for (let at = 0; at < tokens.length; at++) {
    let token = tokens[at] as string;
    rest.starts.push(starts[at] as number);
    while (tokens[at + 1] === "." && isName(tokens, at) && isName(tokens, at + 2))
      token += `.${tokens[(at += 2)] ?? ""}`;
    rest.tokens.push(token);
    const list = isReducible(token) ? listAfter(whole, at) : undefined;
    if (!list) continue;
    rest.lists.set(rest.tokens.length, list[0]);
    rest.tokens.push("x");
    rest.starts.push(starts[at] as number);
    at = list[1] - 1;
  }
  return rest;
}

/** Its rule, and the shape of each token. */
export function keyOf({ rule, tokens }: Piece): string {
  let key = rule;
  for (let at = 0; at < tokens.length; at++) key += ` ${shapeOf(tokens[at] as string, at, tokens)}`;
  return key;
}
