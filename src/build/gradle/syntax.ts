import { groupBy, memo } from "../../base/collections.js";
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

/** An assignment counts as a call of its last name with the value. */
export interface Call {
  kind: "call";
  subject?: Token;
  links: Link[];
  operator?: string;
}

export type Statement =
  | Call
  | { kind: "if"; condition: Token[]; then: Token[]; otherwise: Token[] }
  /** The blocks of `switch`, `when`, `try` or `while`, of which any may run. */
  | { kind: "branches"; blocks: Token[][] }
  | { kind: "variable"; name: string; value: Token[] }
  | { kind: "function"; parameters: string[]; body: Token[] }
  /** Also `break` and `continue`. */
  | { kind: "return" };

const ENDS_OPEN = /^(?:[,.=+?:]|[+-]=|<<|&&|\|\||\?[.:]|else)$/;
const CONTINUES = /^(?:[.?:{]|\?[.:]|&&|\|\||else|catch|finally)$/;
const DECLARES = /^(?:def|val|var|final|const|private|String|int|boolean|List|File|Set|Closure|Task|Javadoc)$/;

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

const plainString = (token: Token | undefined) =>
  token?.kind === "string" && token.parts.length === 1 && typeof token.parts[0] === "string"
    ? token.parts[0]
    : undefined;

/** A closure may also stand inside the brackets, as the last argument. */
function addArguments(link: Link, tokens: Token[]): void {
  const args = argumentsOf(tokens);
  const [closure, ...more] = args.at(-1)?.value ?? [];
  if (isGroup(closure, "{") && more.length === 0) link.block = args.pop() && closure.items;
  link.args = [...args, ...(link.args ?? [])];
}

/** Groovy's `exclude ['a']` is a call with a list, where `tasks['a']` picks one. */
const isIndexed = ({ name }: Link, next: Token | undefined) =>
  next !== undefined || /^(?:tasks|sourceSets|ext|extra)$/.test(name);

/** `ext["name"]` means `ext.name`. */
function indexLink(items: Token[]): Link {
  const name = plainString(items[0]);
  return name?.match(/^\w+$/) ? { name } : { name: "getAt", args: argumentsOf(items) };
}

export function chainOf(tokens: Token[]): Chain {
  const subject = tokens[0]?.kind === "word" ? undefined : tokens[0];
  const links: Link[] = [];
  let at = subject ? 1 : 0;
  for (; at < tokens.length; at++) {
    const [token, link] = [tokens[at] as Token, links.at(-1)];
    const followsDot = at === 0 || /^[?*]?\.$/.test(textOf(tokens[at - 1]) ?? "");
    const typeEnd = textOf(token) === "<" ? tokens.findIndex((it, index) => index > at && textOf(it) === ">") : -1;
    if (token.kind === "word" && followsDot) links.push({ name: token.text });
    else if (token.kind === "symbol" && /^(?:[?*]?\.|!!)$/.test(token.text)) continue;
    else if (link && isGroup(token, "(")) addArguments(link, token.items);
    else if (link && isGroup(token, "{")) link.block = token.items;
    else if (link && isGroup(token, "[") && token.items.length === 1 && isIndexed(link, tokens[at + 1]))
      links.push(indexLink(token.items));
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

const wordsIn = (tokens: Token[]) => tokens.flatMap((it) => (it.kind === "word" ? it.text : []));
const symbol = (text: string): Token => ({ kind: "symbol", text });

/** `for (x in list) body` reads as `(list).each { x -> body }`. */
function loopOf(head: Token[], body: Token[]): Statement {
  const split = head.findIndex((it) => textOf(it) === "in" || textOf(it) === ":");
  const subject: Token = { kind: "group", text: "(", items: split > 0 ? head.slice(split + 1) : [] };
  const parameter = head[Math.max(0, split - 1)] ?? symbol("it");
  return { kind: "call", subject, links: [{ name: "each", block: [parameter, symbol("->"), ...bodyOf(body)] }] };
}

/** The lines of a `switch` or `when`, each without its label. */
function casesOf(body: Token[]): Token[][] {
  return linesOf(body).map((line) => {
    const isLabel = /^(?:case|default)$/.test(textOf(line[0]) ?? "");
    return bodyOf(line.slice(line.findIndex((it) => textOf(it) === "->" || (isLabel && textOf(it) === ":")) + 1));
  });
}

function controlStatementOf(line: Token[]): Statement | undefined {
  const [first, second] = line;
  const keyword = textOf(first) ?? "";
  const blocks = line.filter((it) => isGroup(it, "{")).map((it) => it.items);
  if (/^(?:return|break|continue)$/.test(keyword)) return { kind: "return" };
  if (keyword === "for" && isGroup(second, "(")) return loopOf(second.items, line.slice(2));
  if (keyword === "switch" || keyword === "when")
    return { kind: "branches", blocks: blocks.flatMap(casesOf).filter((it) => textOf(it[0]) !== "break") };
  if (keyword === "try" || keyword === "while") return { kind: "branches", blocks };
  const opening = line.findIndex((it) => isGroup(it, "("));
  const head = line.slice(0, Math.max(0, opening));
  const declares = /^(?:def|fun|void|static|private|[A-Z]\w*|boolean)$/.test(keyword) && second?.kind === "word";
  if (declares && blocks[0] && opening > 0 && !head.some((it) => /^(?:=|by)$/.test(textOf(it) ?? "")))
    return {
      kind: "function",
      parameters: wordsIn((line[opening] as Token & { kind: "group" }).items),
      body: blocks[0],
    };
  return undefined;
}

function statementOf(line: Token[]): Statement {
  const [first, second] = line;
  const control = controlStatementOf(line);
  if (control) return control;
  // Kotlin's `"javadoc" { }` and `"api"(library)`.
  const quoted = second?.kind === "group" ? plainString(first) : undefined;
  if (quoted !== undefined) return statementOf([{ kind: "word", text: quoted }, ...line.slice(1)]);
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
    if (equals < 0)
      return { kind: "variable", name: wordsIn(typed > 0 ? line.slice(0, typed) : line).at(-1) ?? "", value: [] };
    // `val javadoc by tasks.getting { }` configures what it names.
    const { links } = chainOf(line.slice(equals + 1));
    return { kind: "call", links: [{ name, block: links.at(-1)?.block }] };
  }
  const { subject, links, rest } = chainOf(line);
  const last = links.at(-1);
  if (!last || rest.length === 0) return { kind: "call", subject, links };
  const operator = /^(?:[+-]?=|<<)$/.exec(textOf(rest[0]) ?? "")?.[0];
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

/** The project that a statement such as `project(":a") { }` is about, if it names one in full. */
function projectNamedBy(statement: Statement): string | undefined {
  const [link] = statement.kind === "call" && !statement.subject ? statement.links : [];
  const written =
    link?.name === "project" && link.args?.[0]?.value.length === 1 ? plainString(link.args[0].value[0]) : undefined;
  return written?.startsWith(":") && statement.kind === "call" && statement.links.length === 1 ? written : undefined;
}

const indexed = new WeakMap<Token[], Map<string | undefined, [number, Statement][]>>();

/** The statements of a block without those for other projects, of which a root script may have hundreds. */
export function statementsFor(tokens: Token[], projectPath: string | undefined): Statement[] {
  const { statements } = blockOf(tokens);
  const byProject = memo(indexed, tokens, () => groupBy(statements.entries(), ([, it]) => projectNamedBy(it)));
  if (projectPath === undefined || (byProject.size === 1 && byProject.has(undefined))) return statements;
  const kept = [undefined, projectPath].flatMap((it) => byProject.get(it) ?? []);
  return kept.sort(([a], [b]) => a - b).map(([, statement]) => statement);
}
