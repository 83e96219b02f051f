// Which files a project's `javadoc` task is given.
import { EVERY_FILE, type FilePattern, type JavadocOptions, type Origin, sourced } from "../description.js";
import { antPattern } from "../javadoc-flags.js";
import type { Fact } from "./reader.js";

export const originOf = ({ file, path, name }: Fact): Origin => ({ file, key: [...path, name].join(".") });

/** The task's options have no such settings of their own, so a call among them goes to the task. */
const isOfTask = ({ path }: Fact): boolean => /^javadoc(?:\.options)?$/.test(path.join("."));

/** The facts of a list setting, from the last assignment that is certain. */
export function sinceAssignment(facts: Fact[]): Fact[] {
  return facts.slice(
    Math.max(
      0,
      facts.findLastIndex((it) => it.replaces && it.isCertain),
    ),
  );
}

/** Each pattern of `include` or `exclude`, and whether it is certain to apply. A closure counts as a computed pattern. */
function patternsOf(facts: Fact[], name: string): { written?: string; isCertain: boolean; origin: Origin }[] {
  const named = sinceAssignment(facts.filter((it) => it.name === name || it.name === `${name}s`));
  return named.flatMap((fact, index) => {
    const isCertain = fact.isCertain && !named.slice(index + 1).some((it) => it.replaces);
    const values = fact.values.length > 0 || fact.replaces ? fact.values : [undefined];
    return values.map((it) => ({
      written: typeof it === "string" ? it : undefined,
      isCertain,
      origin: originOf(fact),
    }));
  });
}

/** Gradle does not enter a folder that an exclude matches. */
function excluding(written: string): FilePattern {
  const patterns = [written, `${written.replace(/\/$/, "")}/**`].map(antPattern);
  return { written, matches: (file) => patterns.some((it) => it.matches(file)) };
}

function addPatterns(options: JavadocOptions, facts: Fact[]): void {
  for (const { written, isCertain, origin } of patternsOf(facts, "exclude")) {
    if (written === undefined) options.uncertainFiles.push(sourced(EVERY_FILE, origin));
    else (isCertain ? options.excludes : options.uncertainFiles).push(sourced(excluding(written), origin));
  }
  const includes = patternsOf(facts, "include");
  const certain = includes.flatMap(({ written, isCertain }) => (isCertain && written ? antPattern(written) : []));
  const [first] = includes;
  if (first && certain.length === includes.length) options.includes.push(sourced(certain, first.origin));
  else if (first) {
    const matches = (file: string) => !certain.some((it) => it.matches(file));
    options.uncertainFiles.push(sourced({ written: "what no literal include covers", matches }, first.origin));
  }
}

function addSwitches(options: JavadocOptions, facts: Fact[]): void {
  const enabled = sinceAssignment(facts.filter((it) => it.name === "enabled"));
  const conditions = sinceAssignment(facts.filter((it) => it.name === "onlyIf"));
  for (const fact of [...enabled, ...conditions].filter((it) => it.values[0] !== true)) {
    const isLast = fact.name === "onlyIf" || fact === enabled.at(-1);
    if (fact.isCertain && isLast && fact.values[0] === false) options.skip = sourced(true, originOf(fact));
    else options.uncertainFiles.push(sourced(EVERY_FILE, originOf(fact)));
  }
}

export function addFileFilters(options: JavadocOptions, facts: Fact[]): void {
  // Below the task stands a call that we do not know, such as `matching { }`.
  const isNearTask = ({ path }: Fact) =>
    path[0] === "javadoc" && /^(?:matching|findAll|filter|unknown)$/.test(path[1] ?? "");
  const ofTask = facts.flatMap((it) => (isOfTask(it) ? it : isNearTask(it) ? { ...it, isCertain: false } : []));
  addSwitches(options, ofTask);
  addPatterns(options, ofTask);
  addPatterns(
    options,
    facts.filter((it) => /^sourceSets\.main\.java(?:\.filter)?$/.test(it.path.join("."))),
  );
}
