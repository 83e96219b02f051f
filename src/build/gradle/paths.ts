// A path names what a statement configures, as `["javadoc", "options"]`, however the script gets there.
import type { Argument, Link } from "./syntax.js";
import { mentions, textOf } from "./tokens.js";

/** Stands in a path for tasks among which `javadoc` may be. */
export const MAYBE_JAVADOC = "maybeJavadoc";
export const JAVADOC = /(?:^|:)javadoc$/i;
export const ITERATES = /^(?:each|forEach)$/;

/** Calls such as these only select the object to configure, so they are left out of a path. */
const PASSES_THROUGH =
  /^(?:tasks|configureEach|configure|all|apply|run|with|let|also|get|it|this|afterEvaluate|doFirst|extensions|gradle|projectsEvaluated|the)$/;
const FINDS_BY_NAME = /^(?:named|getByName|findByName|getByPath|findByPath|getAt)$/;
const SELECTS = /^(?:withType|register|create|maybeCreate|task|configure|with|the)$/;
const VISITS_TASKS = /^(?:configureEach|all|each|forEach|whenTaskAdded|matching|findAll|filter|named)$/;
const BY_TYPE: Partial<Record<string, string>> = {
  Javadoc: "javadoc",
  JavaCompile: "compileJava",
  JavaPluginExtension: "java",
  SourceSetContainer: "sourceSets",
};
/** The objects whose settings we read. A script can reach them from inside any block. */
const OF_INTEREST = new Set(["javadoc", MAYBE_JAVADOC, "sourceSets"]);

/** `setEncoding` and `isEnabled` mean `encoding` and `enabled`. */
export const plainName = (name: string): string =>
  name.replace(/^(?:set|is|get)([A-Z])/, (_, first: string) => first.toLowerCase());

const wordsOf = (args: Argument[]) => args.flatMap((it) => it.value).flatMap((it) => textOf(it) ?? []);

/** @param given the text of the first argument, if it is known */
function namesOf({ name, args }: Link, given: string | undefined): string[] {
  if (!args?.length || !(FINDS_BY_NAME.test(name) || SELECTS.test(name)))
    return PASSES_THROUGH.test(name) || ITERATES.test(name) ? [] : [plainName(name)];
  const named = wordsOf(args);
  const type = named.find((it) => BY_TYPE[it]);
  if (given?.endsWith(":javadoc")) return [MAYBE_JAVADOC];
  if (given !== undefined) return [type === "Javadoc" && given !== "javadoc" ? "otherJavadoc" : given];
  // Groovy's `task docs(type: Javadoc) { }`.
  const inner = name === "task" ? args[0]?.value : undefined;
  if (inner) return [mentions(inner.slice(1, 2), /^Javadoc$/) ? "otherJavadoc" : "otherTask"];
  if (type === "Javadoc" && name !== "withType") return [FINDS_BY_NAME.test(name) ? MAYBE_JAVADOC : "otherJavadoc"];
  return [BY_TYPE[type ?? ""] ?? named[0] ?? "unknown"];
}

export function pathOfLinks(links: readonly Link[], textOfArgument: (it: Argument) => string | undefined): string[] {
  return links.flatMap((link, index) => {
    const given = link.args?.[0] && textOfArgument(link.args[0]);
    if (links[index - 1]?.name !== "tasks") return namesOf(link, given);
    const picksByCode = VISITS_TASKS.test(link.name) && !link.args && mentions(link.block ?? [], JAVADOC);
    const hasComputedName = FINDS_BY_NAME.test(link.name) && link.args !== undefined && given === undefined;
    return picksByCode || hasComputedName ? [MAYBE_JAVADOC] : namesOf(link, given);
  });
}

/** The path from the last object of interest in it. Whatever comes before that may not run at all. */
export function fromObjectOfInterest(path: string[]): { path: string[]; isCertain: boolean } {
  const start = path.findLastIndex((it) => OF_INTEREST.has(it));
  const [name, ...rest] = path.slice(start);
  if (start < 0 || name === undefined) return { path, isCertain: true };
  const isDirect = path.slice(0, start).every((it) => it === name || /^(?:android|java)$/.test(it));
  return { path: [name === MAYBE_JAVADOC ? "javadoc" : name, ...rest], isCertain: isDirect && name !== MAYBE_JAVADOC };
}
