import { LIMITS } from "../../base/limits.js";
import { words } from "../../base/words.js";
import { fromObjectOfInterest, ITERATES, JAVADOC, MAYBE_JAVADOC, plainName } from "./paths.js";
import { type Argument, blockOf, type Call, isGroup, type Link, type Statement, statementsFor } from "./syntax.js";
import { mentions, textOf, type Token } from "./tokens.js";
import {
  evaluate,
  flatten,
  type GradleProject,
  isProject,
  isSelection,
  type Names,
  pathOf,
  type Value,
  valueOfChain,
  valuesOf,
} from "./values.js";
import type { Variables } from "./variables.js";

/** Where in a script a statement stands. */
export interface ScriptPosition {
  file: string;
  /** The project that it configures. */
  project: GradleProject;
  /** What the blocks around it name, as `["javadoc", "options"]`. */
  path: string[];
  /** False wherever the statement may not run, or may be about something else. */
  isCertain: boolean;
  variables: Variables;
}

/** One call or assignment, such as `javadoc.options.encoding = "UTF-8"`. */
export interface Fact extends ScriptPosition {
  name: string;
  args: Argument[];
  /** Of all arguments, with lists spread. */
  values: Value[];
  /** Whether it takes the place of earlier values, as `=` and a setter do. */
  replaces: boolean;
}

/** Whether the statements after this one run, as they may not after a `return`. */
type Flow = "goes on" | "may stop" | "stops";

const ONCE_APPLIED = /^(?:withId|withPlugin|withType)$/;
const RUNS_LATE = /^(?:afterEvaluate|projectsEvaluated)$/;
const CHANGES_LIST = /^(?:add|remove|retain|clear|append|insert|put|push|pop|set$|getAt$|plusAssign|leftShift)/;
/** These blocks say nothing of sources or javadoc, and make up much of a script that is read again for each project. */
const BESIDE_THE_POINT = words(
  "errorprone japicmp JapicmpTask jacoco jacocoTestReport jmh Test testLogging publishing mavenPublishing pom " +
    "signing repositories resolutionStrategy manifest shadowJar license dependencyCheck",
);
/** Bounds the work that nested loops and scripts that apply each other can cause. */
const MOST_STATEMENTS = 200_000;

const unsure = (at: ScriptPosition): ScriptPosition => ({ ...at, isCertain: false });

/** Goes through scripts without running them, and hands over the facts that they state of one project. */
export abstract class ScriptReader {
  private budget = MOST_STATEMENTS;
  private depth = 0;

  /** @param target is the project of interest. Blocks for other projects are passed over. */
  constructor(
    protected readonly world: Pick<Names, "root" | "all" | "projectAt">,
    private readonly target?: GradleProject,
  ) {}

  protected abstract take(fact: Fact): void;

  /** Gets a block that runs when all scripts have, or once `plugin` is applied. */
  protected abstract postpone(read: (isCertain: boolean) => void, plugin?: string): void;

  private namesIn({ project, variables, path }: ScriptPosition): Names {
    const { root, all, projectAt } = this.world;
    return { root, all, projectAt, project, variables, isInProjectBlock: path.every((it) => it === "ext") };
  }

  /** @param item the value of the block's parameter */
  protected read(tokens: Token[], outer: ScriptPosition, item?: { value: Value }): Flow {
    if (this.depth >= LIMITS.nesting) return "goes on";
    let at = { ...outer, variables: outer.variables.inner() };
    if (item) at.variables.declare(blockOf(tokens).parameter, item.value);
    let flow: Flow = "goes on";
    this.depth++;
    for (const statement of statementsFor(tokens, this.target?.path)) {
      const next = this.budget-- > 0 ? this.readStatement(statement, at) : "stops";
      if (next !== "goes on") [flow, at] = [next, unsure(at)];
      if (next === "stops") break;
    }
    this.depth--;
    return flow;
  }

  private readStatement(statement: Statement, at: ScriptPosition): Flow {
    switch (statement.kind) {
      case "return":
        return "stops";
      case "if": {
        const verdict = evaluate(statement.condition, this.namesIn(at));
        if (typeof verdict === "boolean") return this.read(verdict ? statement.then : statement.otherwise, at);
        return this.readBranches([statement.then, statement.otherwise], at);
      }
      case "branches":
        return this.readBranches(statement.blocks, at);
      case "function":
        this.readFunction(statement.body, statement.parameters, at);
        break;
      case "variable":
        for (const it of statement.value) if (isGroup(it, "{")) this.readFunction(it.items, [], at);
        at.variables.declare(statement.name, evaluate(statement.value, this.namesIn(at)));
        break;
      case "call":
        if (!this.readSpecial(statement, at)) this.readCall(statement, at);
    }
    return "goes on";
  }

  private readBranches(blocks: Token[][], at: ScriptPosition): Flow {
    return blocks.map((it) => this.read(it, unsure(at))).every((it) => it === "goes on") ? "goes on" : "may stop";
  }

  /** Where a statement stands if we cannot tell which project or object it configures. */
  private elsewhere(at: ScriptPosition): ScriptPosition {
    return { ...unsure(at), project: this.target ?? at.project, path: ["unknown"] };
  }

  /** A function or closure may be called for any project, with any arguments, or never. */
  private readFunction(body: Token[], parameters: string[], at: ScriptPosition): void {
    const variables = at.variables.inner();
    for (const name of parameters) variables.declare(name, undefined);
    this.read(body, { ...this.elsewhere(at), variables }, { value: undefined });
  }

  /** Reads a block that configures each of some projects or tasks. Of projects, only the one of interest matters. */
  private readForEach(items: Value, block: Token[], at: ScriptPosition): void {
    const list = flatten(items);
    const { target: project } = this;
    const isListed = project !== undefined && list.includes(project);
    if (project && (isListed || list.includes(undefined)))
      this.read(block, { ...at, project, path: [], isCertain: at.isCertain && isListed }, { value: project });
    for (const value of list.filter(isSelection)) this.read(block, { ...at, ...value }, { value });
  }

  private readLoop(items: Value, block: Token[], at: ScriptPosition): void {
    const list = flatten(items);
    for (const value of this.target && list.every(isProject) ? list.filter((it) => it === this.target) : list)
      this.read(block, value === undefined ? unsure(at) : at, { value });
  }

  /** Returns whether the statement was a loop, or a block such as `subprojects`. */
  private readSpecial({ subject, links }: Call, at: ScriptPosition): boolean {
    const last = links.at(-1);
    if (!last?.block) return false;
    const names = this.namesIn(at);
    const before = links.slice(0, -1);
    const isOfTasks = before.some((it) => it.name === "tasks");
    const hasOperand = last.args?.[0] !== undefined && !last.args[0].name;
    if (ITERATES.test(last.name) && !isOfTasks) this.readLoop(valueOfChain(subject, before, names), last.block, at);
    else if (/^(?:allprojects|subprojects)$/.test(last.name) || (last.name === "project" && last.args))
      this.readForEach(valueOfChain(subject, links, names), last.block, at);
    else if (last.name === "configure" && hasOperand && at.path.length + before.length === 0)
      this.readForEach(valuesOf(last.args, names), last.block, at);
    else return false;
    return true;
  }

  /** A chain may start at a project, at a variable for a task, or at `(options as Type)`. Returns the rest of it. */
  private enter({ subject, links }: Call, at: ScriptPosition): [ScriptPosition, Link[]] {
    const [first, ...rest] = links;
    if (links.some((it) => it.name.endsWith("ByPath"))) return [this.elsewhere(at), links];
    const isList = isGroup(subject, "[");
    const start = subject
      ? valueOfChain(subject, [], this.namesIn(at))
      : first && rest.length > 0 && (at.variables.has(first.name) || /^(?:project|rootProject)$/.test(first.name))
        ? valueOfChain(undefined, [first], this.namesIn(at))
        : null;
    const following = subject ? links : rest;
    if (isProject(start)) return [{ ...at, project: start, path: [] }, following];
    if (isSelection(start)) return [{ ...at, ...start }, following];
    if (subject?.kind === "group") {
      const name = isList && mentions(subject.items, JAVADOC) ? MAYBE_JAVADOC : textOf(subject.items[0]);
      return [{ ...at, path: [...at.path, name ?? "unknown"] }, links];
    }
    return start === undefined ? [this.elsewhere(at), following] : [at, links];
  }

  /** Follows what a statement does to a variable, or to a property in `ext`. */
  private noteAssignment({ links, operator }: Call, given: Value[], at: ScriptPosition): void {
    const start = links.findIndex((it) => !/^(?:project|rootProject|ext|extra)$/.test(it.name));
    const [first, next] = links.slice(start);
    if (start < 0 || !first) return;
    const isProperty = at.path.at(-1) === "ext" || links.slice(0, start).some((it) => it.name.startsWith("ext"));
    const isSetter = isProperty && first.name === "set" && typeof given[0] === "string";
    const name = isSetter ? (given[0] as string) : first.name;
    const isAssigned = isSetter || (operator === "=" && !next);
    const isKnown = at.variables.isLocal(name) || (at.variables.has(name) && (at.path.length === 0 || !isAssigned));
    const isChanged = next ? CHANGES_LIST.test(next.name) : operator !== undefined;
    if (!(isProperty || isKnown) || !(isAssigned || isChanged)) return;
    const isPlain = isAssigned && at.isCertain && at.path.every((it) => it === "ext");
    (isProperty ? at.variables.properties : at.variables).assign(name, isPlain ? given.at(-1) : undefined);
  }

  private readCall(call: Call, outer: ScriptPosition): void {
    const { operator } = call;
    const [at, links] = this.enter(call, outer);
    const last = links.at(-1);
    if (!last) return;
    const names = this.namesIn(outer);
    const args = last.args ?? [];
    const given = last.name === "onlyIf" && last.block ? [evaluate(last.block, names)] : valuesOf(args, names);
    this.noteAssignment(call, given, outer);
    const isAccessor =
      !operator && links.length > 1 && /^(?:set|add|addAll|convention|clear|remove)$/.test(last.name) && !last.block;
    const named = isAccessor ? links.slice(0, -1) : links;
    const link = named.at(-1) as Link;
    const path = [...at.path, ...pathOf(named.slice(0, -1), names)];
    const target = fromObjectOfInterest(path);
    // Taking something out of a list leaves a list that we do not know.
    const removes = operator === "-=" || (isAccessor && last.name === "remove");
    this.take({
      ...at,
      path: target.path,
      isCertain: at.isCertain && target.isCertain && !removes,
      name: plainName(link.name),
      args,
      values: removes ? [] : flatten(given),
      replaces: removes || operator === "=" || /^(?:set|clear$)/.test(last.name),
    });
    // The block may stand in the argument, as in `task docs { }` and `javadocTool = toolchains.javadocToolFor { }`.
    const inner = args[0]?.value.at(-1);
    const isOwn = link.name === "task" || link.name === "javadocTool";
    if (!isOwn && operator && isGroup(inner, "{")) this.readFunction(inner.items, [], at);
    const block = last.block ?? (isOwn && isGroup(inner, "{") ? inner.items : undefined);
    if (block) this.readBlock(block, link, { ...at, path }, [...at.path, ...pathOf(named, names)]);
  }

  /** @param path what the block configures, where `at.path` is what its call is made on */
  private readBlock(block: Token[], { name, args }: Link, at: ScriptPosition, path: string[]): void {
    const { project } = at;
    const later = (within: string[], value: Value, plugin?: string) =>
      this.postpone(
        (isCertain) => this.read(block, { ...at, path: within, isCertain: at.isCertain && isCertain }, { value }),
        plugin,
      );
    if (ONCE_APPLIED.test(name) && /^(?:plugins|pluginManager)$/.test(at.path.at(-1) ?? "")) {
      const [id] = valuesOf(args, this.namesIn(at));
      const type = args?.[0]?.value.map(textOf).findLast((it) => it?.endsWith("Plugin"));
      later(at.path.slice(0, -1), undefined, typeof id === "string" ? id : (type ?? "unknown"));
    } else if (RUNS_LATE.test(name)) {
      later(path, project);
    } else if (!BESIDE_THE_POINT.has(path.at(-1) ?? "")) {
      // By the time of `doFirst`, some settings of a task have had their effect.
      const isCertain = at.isCertain && name !== "doFirst";
      this.read(block, { ...at, path, isCertain }, { value: path.length > 0 ? { path, project } : undefined });
    }
  }
}
