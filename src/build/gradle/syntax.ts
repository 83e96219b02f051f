import { memo } from "../../base/collections.js";
import { textOf, type Token } from "./tokens.js";

// The few forms of statement in which builds are configured. Any other form is parsed as a call that the readers ignore.

export interface Argument {
  name?: string;
  value: Token[];
}

/** One name in a chain such as `tasks.withType<Javadoc>().configureEach { }`. */
export interface Link {
  name: string;
  /** Type arguments count among these. Absent if there are no brackets. */
  args?: Argument[];
  block?: Token[];
}

export interface Chain {
  /** The literal that it starts with, as in `['a', 'b'].each { }`. */
  subject?: Token;
  links: Link[];
  /** What follows the last link. */
  rest: Token[];
}

export type Statement =
  | { kind: "if"; condition: Token[]; then: Token[]; otherwise: Token[] }
  | { kind: "variable"; name: string; value: Token[] }
  /** An assignment counts as a call of its last name with the value. */
  | { kind: "call"; subject?: Token; links: Link[]; operator?: string };

const ENDS_OPEN = /^(?:[,.=+?:]|\+=|<<|&&|\|\||\?[.:]|else)$/;
const CONTINUES = /^(?:[.?:{]|\?[.:]|&&|\|\||else)$/;
const DECLARES = /^(?:def|val|var|final|const|private|String|int|boolean|List|File)$/;

export const isGroup = (token: Token | undefined, bracket: string): token is Token & { kind: "group" } =>
  token?.kind === "group" && token.text === bracket;

export function splitAt(tokens: Token[], symbol: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "symbol" && token.text === symbol) parts.push([]);
    else if (token.kind !== "newline") parts.at(-1)?.push(token);
  }
  return parts;
}

export function argumentsOf(tokens: Token[]): Argument[] {
  return splitAt(tokens, ",")
    .filter((value) => value.length > 0)
    .map((value) => {
      const isNamed = value[0]?.kind === "word" && (textOf(value[1]) === ":" || textOf(value[1]) === "=");
      return isNamed ? { name: textOf(value[0]), value: value.slice(2) } : { value };
    });
}

export function chainOf(tokens: Token[]): Chain {
  const subject = tokens[0]?.kind === "word" ? undefined : tokens[0];
  const links: Link[] = [];
  let at = subject ? 1 : 0;
  for (; at < tokens.length; at++) {
    const [token, link] = [tokens[at] as Token, links.at(-1)];
    const followsDot = at === 0 || /^\??\.$/.test(textOf(tokens[at - 1]) ?? "");
    const typeEnd = textOf(token) === "<" ? tokens.findIndex((it, index) => index > at && textOf(it) === ">") : -1;
    if (token.kind === "word" && followsDot) links.push({ name: token.text });
    else if (token.kind === "symbol" && /^(?:\??\.|!!)$/.test(token.text)) continue;
    else if (link && isGroup(token, "(")) link.args = [...argumentsOf(token.items), ...(link.args ?? [])];
    else if (link && isGroup(token, "{")) link.block = token.items;
    else if (link && isGroup(token, "[") && token.items.length === 1 && at < tokens.length - 1)
      links.push({ name: "getAt", args: argumentsOf(token.items) });
    else if (link && typeEnd > 0) [link.args, at] = [[{ name: "type", value: tokens.slice(at + 1, typeEnd) }], typeEnd];
    else break;
  }
  return { subject, links, rest: tokens.slice(at) };
}

function linesOf(tokens: Token[]): Token[][] {
  const lines: Token[][] = [[]];
  let isBroken = false;
  for (const token of tokens) {
    const line = lines.at(-1) as Token[];
    if (token.kind === "newline") {
      const awaitsBody = textOf(line.at(-2)) === "if" && isGroup(line.at(-1), "(");
      isBroken ||= token.text === ";" || !(awaitsBody || ENDS_OPEN.test(textOf(line.at(-1)) ?? ""));
      continue;
    }
    if (isBroken && !CONTINUES.test(textOf(token) ?? "")) lines.push([token]);
    else line.push(token);
    isBroken = false;
  }
  return lines.filter((line) => line.length > 0);
}

const bodyOf = (tokens: Token[]) => (isGroup(tokens[0], "{") ? tokens[0].items : tokens);

function statementOf(line: Token[]): Statement {
  const [first, second] = line;
  if (textOf(first) === "if" && isGroup(second, "(")) {
    const split = line.findIndex((it) => textOf(it) === "else");
    const [then, otherwise] = split < 0 ? [line.slice(2), []] : [line.slice(2, split), line.slice(split + 1)];
    return { kind: "if", condition: second.items, then: bodyOf(then), otherwise: bodyOf(otherwise) };
  }
  if (DECLARES.test(textOf(first) ?? "")) {
    const equals = line.findIndex((it) => textOf(it) === "=" || textOf(it) === "by");
    const typed = line.findIndex((it) => textOf(it) === ":");
    const name = textOf(line[(typed > 0 && typed < equals ? typed : equals) - 1]) ?? "";
    if (equals > 0 && textOf(line[equals]) === "=") return { kind: "variable", name, value: line.slice(equals + 1) };
    // `val javadoc by tasks.getting { }` configures what it names.
    const { links } = chainOf(line.slice(equals + 1));
    return { kind: "call", links: equals > 0 ? [{ name, block: links.at(-1)?.block }] : [] };
  }
  const { subject, links, rest } = chainOf(line);
  const last = links.at(-1);
  if (!last || rest.length === 0) return { kind: "call", subject, links };
  const operator = /^(?:\+?=|<<)$/.exec(textOf(rest[0]) ?? "")?.[0];
  if (operator !== undefined) last.args = [{ value: rest.slice(1) }];
  // Groovy leaves out the brackets of a call.
  else if (!last.args) last.args = argumentsOf(rest);
  else last.args.push({ name: "trailing", value: rest });
  return { kind: "call", subject, links, operator };
}

const parsed = new WeakMap<Token[], { parameter: string; statements: Statement[] }>();

/** The statements of a script or closure, and the name of the closure's parameter. */
export function blockOf(tokens: Token[]): { parameter: string; statements: Statement[] } {
  return memo(parsed, tokens, () => {
    const start = tokens.findIndex((it) => it.kind !== "newline");
    const arrow = tokens.slice(start, start + 5).findIndex((it) => textOf(it) === "->") + start;
    const hasParameter =
      arrow > start && tokens.slice(start, arrow).every((it) => it.kind === "word" || it.kind === "symbol");
    return {
      parameter: hasParameter ? (textOf(tokens[arrow - 1]) ?? "it") : "it",
      statements: linesOf(hasParameter ? tokens.slice(arrow + 1) : tokens).map(statementOf),
    };
  });
}
