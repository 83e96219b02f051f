import { LIMITS } from "../../base/limits.js";
import { words } from "../../base/words.js";
import { type Argument, blockOf, type Link, type Statement } from "./syntax.js";
import { textOf, type Token } from "./tokens.js";
import {
  evaluate,
  flatten,
  type GradleProject,
  isProject,
  type Names,
  type Value,
  valueOfChain,
  valuesOf,
} from "./values.js";

/** Where in a script a statement stands. */
export interface ScriptPosition {
  file: string;
  /** The project that it configures. */
  project: GradleProject;
  /** What the blocks around it name, as `["javadoc", "options"]`. */
  path: string[];
  /** False under a condition that is computed. */
  isCertain: boolean;
  variables: Map<string, Value>;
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

/** Calls such as these only select the object to configure, so they are left out of a path. */
const PASSES_THROUGH =
  /^(?:tasks|configureEach|configure|all|apply|run|with|let|also|get|it|this|afterEvaluate|doFirst|extensions|gradle|projectsEvaluated|the)$/;
const SELECTS_BY_NAME =
  /^(?:named|getByName|findByName|getAt|withType|register|create|maybeCreate|task|configure|with|the)$/;
const ITERATES = /^(?:each|forEach)$/;
const ONCE_APPLIED = /^(?:withId|withPlugin|withType)$/;
const BY_TYPE: Partial<Record<string, string>> = {
  Javadoc: "javadoc",
  JavaCompile: "compileJava",
  JavaPluginExtension: "java",
};
/** These blocks say nothing of sources or javadoc, and make up much of a script that is read again for each project. */
const BESIDE_THE_POINT = words(
  "errorprone spotless japicmp JapicmpTask jacoco jacocoTestReport jmh Test testLogging publishing mavenPublishing pom " +
    "signing repositories resolutionStrategy manifest shadowJar license dependencyCheck",
);
/** Bounds the work that nested loops and scripts that apply each other can cause. */
const MOST_STATEMENTS = 200_000;

/** `setEncoding` and `isEnabled` mean `encoding` and `enabled`. */
const plainName = (name: string) => name.replace(/^(?:set|is|get)([A-Z])/, (_, first: string) => first.toLowerCase());
const wordsOf = (args: Argument[] = []) => args.flatMap((it) => it.value).flatMap((it) => textOf(it) ?? []);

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

  protected namesIn({ project, variables }: ScriptPosition): Names {
    const { root, all, projectAt } = this.world;
    return { root, all, projectAt, project, variable: (name) => variables.get(name) };
  }

  protected read(tokens: Token[], context: ScriptPosition): void {
    if (this.depth >= LIMITS.nesting) return;
    this.depth++;
    for (const statement of blockOf(tokens).statements) if (this.budget-- > 0) this.readStatement(statement, context);
    this.depth--;
  }

  private readStatement(statement: Statement, context: ScriptPosition): void {
    if (statement.kind === "call") return this.readCall(statement, context);
    const value = evaluate(statement.kind === "if" ? statement.condition : statement.value, this.namesIn(context));
    if (statement.kind === "variable") return void context.variables.set(statement.name, value);
    const branch = { ...context, isCertain: context.isCertain && typeof value === "boolean" };
    if (value !== false) this.read(statement.then, branch);
    if (value !== true) this.read(statement.otherwise, branch);
  }

  private readWith(block: Token[], item: Value, context: ScriptPosition): void {
    context.variables.set(blockOf(block).parameter, item);
    this.read(block, context);
  }

  /** Reads a block that configures projects, if the one of interest is, or may be, among them. */
  private readForProjects(projects: Value, block: Token[], context: ScriptPosition): void {
    const list = flatten(projects);
    const isListed = this.target !== undefined && list.includes(this.target);
    const project = this.target;
    if (project && (isListed || list.includes(undefined)))
      this.readWith(block, project, { ...context, project, path: [], isCertain: context.isCertain && isListed });
  }

  private readLoop(items: Value, block: Token[], context: ScriptPosition): void {
    const list = flatten(items);
    for (const item of this.target && list.every(isProject) ? list.filter((it) => it === this.target) : list)
      this.readWith(block, item, { ...context, isCertain: context.isCertain && item !== undefined });
  }

  /** Returns whether the statement was a loop, or a block such as `subprojects`. */
  private readSpecial({ subject, links }: Statement & { kind: "call" }, context: ScriptPosition): boolean {
    const last = links.at(-1);
    if (!last?.block) return false;
    const names = this.namesIn(context);
    const before = links.slice(0, -1);
    const isOfTasks = before.some((it) => it.name === "tasks");
    if (ITERATES.test(last.name) && !isOfTasks)
      this.readLoop(valueOfChain(subject, before, names), last.block, context);
    else if (/^(?:allprojects|subprojects)$/.test(last.name) || (last.name === "project" && last.args))
      this.readForProjects(valueOfChain(subject, links, names), last.block, context);
    else if (
      last.name === "configure" &&
      last.args?.length &&
      !last.args[0]?.name &&
      context.path.length + before.length === 0
    )
      this.readForProjects(valuesOf(last.args, names), last.block, context);
    else return false;
    return true;
  }

  /** The names that one call of a chain adds to the path. */
  private pathOf({ name, args }: Link, context: ScriptPosition): string[] {
    if (!args?.length || !SELECTS_BY_NAME.test(name))
      return PASSES_THROUGH.test(name) || ITERATES.test(name) ? [] : [plainName(name)];
    const named = wordsOf(args);
    const given = valuesOf(args.slice(0, 1), this.namesIn(context))[0];
    const type = named.find((it) => BY_TYPE[it]);
    if (typeof given === "string") return [type === "Javadoc" && given !== "javadoc" ? "otherJavadoc" : given];
    // Groovy's `task docs(type: Javadoc) { }`.
    const inner = name === "task" ? args[0]?.value : undefined;
    if (inner) return [JSON.stringify(inner[1] ?? "").includes('"Javadoc"') ? "otherJavadoc" : "otherTask"];
    return [BY_TYPE[type ?? ""] ?? named[0] ?? "unknown"];
  }

  private readCall(statement: Statement & { kind: "call" }, outer: ScriptPosition): void {
    if (this.readSpecial(statement, outer)) return;
    const { subject, operator } = statement;
    let { links } = statement;
    let context = outer;
    // A chain may start at a project, as `project(":a").sourceSets` does, or at `(options as Type)`.
    const start =
      links[0] && !subject && links.length > 1 ? valueOfChain(undefined, [links[0]], this.namesIn(outer)) : undefined;
    if (isProject(start))
      [context, links] = [
        { ...outer, project: start, path: start === outer.project ? outer.path : [] },
        links.slice(1),
      ];
    else if (links[0]?.name === "project" && links[0].args && links.length > 1) return;
    else if (subject?.kind === "group")
      context = { ...outer, path: [...outer.path, textOf(subject.items[0]) ?? "unknown"] };
    const last = links.at(-1);
    if (!last) return;
    const isAccessor =
      !operator && links.length > 1 && /^(?:set|add|addAll|convention)$/.test(last.name) && !last.block;
    const named = isAccessor ? links.slice(0, -1) : links;
    const path = [...context.path, ...named.slice(0, -1).flatMap((it) => this.pathOf(it, context))];
    const link = named.at(-1) as Link;
    const args = last.args ?? [];
    const given = valuesOf(args, this.namesIn(outer));
    const values = flatten(given);
    const replaces = operator === "=" || last.name.startsWith("set");
    if (operator === "=" && (path.at(-1) === "ext" || (path.length === 0 && context.variables.has(link.name))))
      context.variables.set(link.name, context.isCertain ? given[0] : undefined);
    const { file, project, isCertain, variables } = context;
    this.take({ file, project, isCertain, variables, path, name: plainName(link.name), args, values, replaces });
    // The block may stand in the argument, as in `task docs { }` and `javadocTool = toolchains.javadocToolFor { }`.
    const inner = link.name === "task" || link.name === "javadocTool" ? args[0]?.value.at(-1) : undefined;
    const block = last.block ?? (inner?.kind === "group" && inner.text === "{" ? inner.items : undefined);
    if (!block) return;
    const isHook = ONCE_APPLIED.test(link.name) && /^(?:plugins|pluginManager)$/.test(path.at(-1) ?? "");
    const item = link.name === "afterEvaluate" ? context.project : undefined;
    const within = isHook ? path.slice(0, -1) : [...path, ...this.pathOf(link, context)];
    if (!BESIDE_THE_POINT.has(within.at(-1) ?? "")) this.readWith(block, item, { ...context, path: within });
  }
}
