import path from "node:path";
import { javaRelease } from "../javadoc-flags.js";
import { pathOfLinks } from "./paths.js";
import { type Argument, argumentsOf, chainOf, type Link, splitAt } from "./syntax.js";
import { textOf, type Token } from "./tokens.js";
import type { Variables } from "./variables.js";

/** A Gradle project, as a script can refer to it. */
export interface GradleProject {
  /** As `:sdk:trace`. */
  path: string;
  name: string;
  folder: string;
  /** The name of its script, where that is not the usual one. */
  buildFileName?: string;
}

/** A task, a source set or a part of one. */
export interface Selection {
  project: GradleProject;
  path: string[];
}

/** Undefined stands for whatever is computed. A number or a file is text. */
export type Value = string | boolean | GradleProject | Selection | Value[] | undefined;

/** What the names in an expression mean. */
export interface Names {
  project: GradleProject;
  root: GradleProject;
  all: readonly GradleProject[];
  variables: Variables;
  /** False inside the block of a task or the like, where `name` and `path` are not the project's. */
  isInProjectBlock: boolean;
  projectAt: (projectPath: string) => GradleProject | undefined;
}

const LONGEST_TEXT = 10_000;
const LONGEST_LIST = 2_000;
/** Calls that give back what they are given, for our purposes. */
const WRAPPERS = /^(?:of|toVersion|valueOf|parseInt|property|provider|testFixtures|platform|enforcedPlatform)$/;
const CONVERSIONS =
  /^(?:get|toString|toInt|toInteger|asInt|majorVersion|toList|toSet|asFile|absolutePath|trim|layout|ext|extra)$/;
const OPERATORS = new Set(["?", "||", "&&", "==", "!=", "+"]);
const LISTS = /^(?:files|asList|(?:mutableL|l)istOf|(?:mutableS|s)etOf|arrayOf)$/;

export const isProject = (value: Value | null): value is GradleProject =>
  typeof value === "object" && value !== null && "folder" in value;
export const isSelection = (value: Value | null): value is Selection =>
  typeof value === "object" && value !== null && "project" in value;
export const flatten = (value: Value): Value[] =>
  !Array.isArray(value) ? [value] : value.some(Array.isArray) ? value.flatMap(flatten) : value;
const bounded = (text: string) => (text.length <= LONGEST_TEXT ? text : undefined);
const boundedList = (items: Value[]) => (flatten(items).length <= LONGEST_LIST ? flatten(items) : undefined);

function joined(values: Value[]): Value {
  if (Array.isArray(values[0])) return boundedList(values);
  return values.every((it) => typeof it === "string") ? bounded(values.join("")) : undefined;
}

/** `projects.sdk.traceApi` names `:sdk:trace-api`. */
function byAccessor(links: Link[], { all }: Names): Value {
  const plain = (name: string) => name.replace(/[-_.]/g, "").toLowerCase();
  const wanted = `:${links.map((it) => plain(it.name)).join(":")}`;
  return all.find((it) => plain(it.path) === wanted);
}

function ofProject(project: GradleProject, name: string, [first]: Value[], names: Names): Value {
  if (name === "name" || name === "path") return project[name];
  if (name === "project") return typeof first === "string" ? names.projectAt(first) : undefined;
  if (/^(?:projectDir|projectDirectory|settingsDir)$/.test(name)) return project.folder;
  if (name === "buildDir" || name === "buildDirectory") return path.join(project.folder, "build");
  if (name === "rootDir") return names.root.folder;
  if (name === "rootProject") return names.root;
  if (name === "file") return typeof first === "string" ? path.resolve(project.folder, first) : undefined;
  if (/^(?:tasks|javadoc|sourceSets)$/.test(name)) return { project, path: name === "tasks" ? [] : [name] };
  if (/^(?:findProperty|property)$/.test(name)) return propertyNamed(first, names);
  const prefix = project.path === ":" ? ":" : `${project.path}:`;
  const below = () => names.all.filter((it) => it !== project && it.path.startsWith(prefix));
  if (name === "subprojects") return below();
  if (name === "allprojects") return [project, ...below()];
  if (name === "children") return below().filter((it) => !it.path.includes(":", prefix.length));
  // Only the properties of the projects on the way to this one are read.
  return project === names.project || project === names.root ? names.variables.properties.get(name) : undefined;
}

function ofText(text: string, name: string, [first]: Value[]): Value {
  if (typeof first !== "string") return undefined;
  if (name === "contains") return text.includes(first);
  if (name === "startsWith" || name === "endsWith") return text[name](first);
  return /^(?:resolve|dir|file)$/.test(name) ? path.resolve(text, first) : undefined;
}

function ofList(list: Value[], { name, block }: Link, [first]: Value[], names: Names): Value {
  const isUnknown = (it: Value) => it === undefined || isSelection(it);
  if (name === "contains") return [first, ...list].some(isUnknown) ? undefined : list.includes(first);
  if (!block || !/^(?:findAll|filter|matching)$/.test(name)) return undefined;
  const [head = [], body] = splitAt(block, "->");
  const parameter = body ? textOf(head.at(-1)) : "it";
  const verdicts = list.map((item) => {
    const variables = names.variables.inner();
    variables.declare(parameter ?? "it", item);
    return evaluate(body ?? head, { ...names, variables });
  });
  return verdicts.every((it) => typeof it === "boolean") ? list.filter((_, index) => verdicts[index]) : undefined;
}

function member(owner: Value, link: Link, names: Names): Value {
  const { name } = link;
  const args = valuesOf(
    link.args?.filter((it) => it.name === undefined || it.name === "path"),
    names,
  );
  if (isSelection(owner)) {
    const links = owner.path.length === 0 ? [{ name: "tasks" }, link] : [link];
    return { ...owner, path: [...owner.path, ...pathOf(links, names)] };
  }
  if (CONVERSIONS.test(name)) return name === "toString" && typeof owner !== "string" ? undefined : owner;
  if (isProject(owner)) return name === "project" && !link.args ? owner : ofProject(owner, name, args, names);
  if (typeof owner === "string") return ofText(owner, name, args);
  return Array.isArray(owner) ? ofList(owner, link, args, names) : undefined;
}

/** The value of the first links of a chain, and how many those are. */
function startOf(links: Link[], names: Names): [Value, number] {
  const [{ name, args } = { name: "" }, second] = links;
  const values = () => valuesOf(args, names);
  if (/^\d/.test(name)) return [name, 1];
  if (name === "true" || name === "false") return [name === "true", 1];
  if (name === "projects") return [byAccessor(links.slice(1), names), links.length];
  if (name === "File" && args) {
    const parts = values();
    return [parts.every((it) => typeof it === "string") ? path.resolve(names.project.folder, ...parts) : undefined, 1];
  }
  if (name === "fileTree") return [args?.length === 1 && !links[0]?.block ? values()[0] : undefined, 1];
  if (LISTS.test(name)) return [boundedList(values()), 1];
  if (WRAPPERS.test(name)) return [name === "property" ? propertyNamed(values()[0], names) : values()[0], 1];
  // A constant or a factory of a class, which may have its package before it.
  const typeAt = links.findIndex((it) =>
    /^(?:Java(?:Language)?Version|JavadocMemberLevel|Arrays|Integer)$/.test(it.name),
  );
  const constant = typeAt < 0 ? undefined : links[typeAt + 1];
  if (constant?.name === "current")
    return [links[typeAt + 2]?.name.match(/^(?:isJ|j)ava[678]Compatible$/) ? true : undefined, links.length];
  if (constant) {
    const value = constant.args ? startOf([constant], names)[0] : constant.name;
    const isVersion = links[typeAt]?.name.endsWith("Version") && typeof value === "string";
    return [isVersion ? javaRelease(value)?.toString() : value, typeAt + 2];
  }
  if (name === "providers" && second?.name === "gradleProperty")
    return [propertyNamed(valuesOf(second.args, names)[0], names), 2];
  if (!args && names.variables.has(name)) return [names.variables.get(name), 1];
  return (name === "name" || name === "path") && !names.isInProjectBlock ? [undefined, 1] : [names.project, 0];
}

const propertyNamed = (name: Value, names: Names) =>
  typeof name === "string" ? names.variables.properties.get(name) : undefined;

export function valueOfChain(subject: Token | undefined, links: Link[], names: Names): Value {
  if (!subject && links.length === 0) return undefined;
  const [start, used] = subject ? [literal(subject, names), 0] : startOf(links, names);
  return links.slice(used).reduce((owner, link) => member(owner, link, names), start);
}

function literal(token: Token, names: Names): Value {
  if (token.kind === "string")
    return joined(token.parts.map((it) => (typeof it === "string" ? it : evaluate(it, names))));
  if (token.kind !== "group" || token.text === "{") return undefined;
  return token.text === "[" ? boundedList(valuesOf(argumentsOf(token.items), names)) : evaluate(token.items, names);
}

function logical(values: Value[], decisive: boolean): Value {
  if (values.includes(decisive)) return decisive;
  return values.every((it) => it === !decisive) ? !decisive : undefined;
}

/** The value of an expression that is made of literals, known names and a few plain operators. */
export function evaluate(expression: Token[], names: Names): Value {
  const [first] = expression;
  // Most arguments are one string.
  if (expression.length === 1 && first?.kind === "string") return literal(first, names);
  const tokens = expression.filter((it) => it.kind !== "newline" && textOf(it) !== "new");
  return tokens.some((it) => OPERATORS.has(textOf(it) ?? "")) ? operation(tokens, names) : operand(tokens, names);
}

function operation(tokens: Token[], names: Names): Value {
  const sides = (symbol: string) => {
    const parts = splitAt(tokens, symbol);
    return parts.length > 1 ? parts.map((it) => evaluate(it, names)) : undefined;
  };
  const [condition = [], branches, ...more] = splitAt(tokens, "?");
  if (branches) {
    const verdict = more.length > 0 ? undefined : evaluate(condition, names);
    return typeof verdict === "boolean" ? evaluate(splitAt(branches, ":")[verdict ? 0 : 1] ?? [], names) : undefined;
  }
  for (const symbol of ["||", "&&", "==", "!=", "+"]) {
    const values = sides(symbol);
    if (!values) continue;
    const isNumber = (it: Value) => typeof it === "string" && /^\d+$/.test(it);
    if (symbol === "+")
      return values.every(isNumber) ? undefined : isSelection(values[0]) ? boundedList(values) : joined(values);
    if (symbol === "||" || symbol === "&&") return logical(values, symbol === "||");
    const [left, right, ...others] = values;
    const areAlike = isProject(left) ? isProject(right) : typeof left === typeof right && typeof left !== "object";
    return left !== undefined && areAlike && others.length === 0 ? (left === right) === (symbol === "==") : undefined;
  }
  return undefined;
}

function operand(tokens: Token[], names: Names): Value {
  if (textOf(tokens[0]) === "!") {
    const value = evaluate(tokens.slice(1), names);
    return typeof value === "boolean" ? !value : undefined;
  }
  const { subject, links, rest } = chainOf(tokens);
  const value = valueOfChain(subject, links, names);
  if (textOf(rest[0]) !== "in") return rest.length === 0 || textOf(rest[0]) === "as" ? value : undefined;
  const list = evaluate(rest.slice(1), names);
  return Array.isArray(list) ? ofList(list, { name: "contains" }, [value], names) : undefined;
}

export function valuesOf(args: Argument[] | undefined, names: Names): Value[] {
  return (args ?? []).map((it) => evaluate(it.value, names));
}

/** What a chain of calls selects, as `["javadoc", "options"]`. */
export function pathOf(links: readonly Link[], names: Names): string[] {
  return pathOfLinks(links, (argument) => {
    const value = evaluate(argument.value, names);
    return typeof value === "string" ? value : undefined;
  });
}
