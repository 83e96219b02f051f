import {
  type JavadocOptions,
  mapSourced,
  noJavadocOptions,
  type Origin,
  type Sourced,
  sourced,
  VISIBILITIES,
} from "../description.js";
import { addJavadocFlags, antPattern, javaRelease, tagName } from "../javadoc-flags.js";
import type { Fact } from "./reader.js";

const originOf = ({ file, path, name }: Fact): Origin => ({ file, key: [...path, name].join(".") });
const textsOf = ({ values }: Fact) => values.filter((it) => typeof it === "string");

/** The last value that is given, unless it is computed or may not apply. */
function lastOf(facts: Fact[]): Sourced<string> | undefined {
  const fact = facts.at(-1);
  const [value] = fact?.isCertain ? textsOf(fact) : [];
  return fact && value !== undefined ? sourced(value, originOf(fact)) : undefined;
}

/** Calls such as `addStringOption("tag", "todo")`, as javadoc's own flags. */
function flagsOf(fact: Fact): string[] {
  const [flag, ...rest] = textsOf(fact);
  if (flag === undefined || fact.values[1] === false) return [];
  return rest.length === 0 ? [`-${flag}`] : rest.flatMap((it) => [`-${flag}`, it]);
}

function addTags(options: JavadocOptions, fact: Fact): void {
  const { name, values } = fact;
  const isTagFlag = /^add\w*Option$/.test(name) && values[0] === "tag";
  if (textsOf(fact).some((it) => it.includes("snippet-path"))) options.hasSnippetPath = true;
  if (name === "tags") options.tags.push(...textsOf(fact).map((it) => sourced(tagName(it), originOf(fact))));
  if (/^(?:taglets|tagletPath|doclet)$/.test(name)) options.unknownTags ??= sourced("taglet", originOf(fact));
  if (/^(?:optionFiles|tagsFile)$/.test(name) || ((name === "tags" || isTagFlag) && values.includes(undefined)))
    options.unknownTags ??= sourced("unread", originOf(fact));
}

function addOption(options: JavadocOptions, fact: Fact): void {
  const { name, values, isCertain } = fact;
  const origin = originOf(fact);
  const level = name === "memberLevel" ? textsOf(fact)[0] : /^showFrom(\w+)/.exec(name)?.[1];
  const visibility = name === "showAll" ? "private" : VISIBILITIES.find((it) => it === level?.toLowerCase());
  if (visibility && isCertain) options.visibility ??= sourced(visibility, origin);
  if (name === "breakIterator") options.breakIterator ??= sourced(values[0] !== false, origin);
  if (/^add\w*Option$/.test(name)) addJavadocFlags(options, flagsOf(fact), origin);
}

/** The patterns that `include` or `exclude` gather. An assignment drops those before it. */
function patternFacts(facts: Fact[], name: string): Fact[] {
  const named = facts.filter((it) => it.path.length === 1 && (it.name === name || it.name === `${name}s`));
  return named.slice(
    Math.max(
      0,
      named.findLastIndex((it) => it.replaces && it.isCertain),
    ),
  );
}

function addPatterns(options: JavadocOptions, facts: Fact[]): void {
  for (const fact of patternFacts(facts, "exclude").filter((it) => it.isCertain))
    options.excludes.push(...textsOf(fact).map((it) => sourced(antPattern(it), originOf(fact))));
  const includes = patternFacts(facts, "include");
  const isLiteral = (it: Fact) => it.isCertain && it.values.length > 0 && !it.values.includes(undefined);
  if (includes[0] && includes.every(isLiteral))
    options.includes.push(sourced(includes.flatMap(textsOf).map(antPattern), originOf(includes[0])));
}

function addVersions(options: JavadocOptions, facts: Fact[]): void {
  const named = (name: string, within: RegExp) =>
    facts.filter((it) => it.name === name && within.test(it.path.join(".")));
  const ownTool = named("languageVersion", /^javadoc\b/);
  const toolchains = [
    ...named("languageVersion", /^(?:java\.toolchain|kotlin\.jvmToolchain)$/),
    ...named("jvmToolchain", /^kotlin$/),
  ];
  options.version = mapSourced(
    lastOf(ownTool.length > 0 ? ownTool : toolchains.filter((it) => it.values.length > 0)),
    javaRelease,
  );
  const lowerEnds = [
    lastOf(named("release", /^compileJava\.options$/)),
    lastOf(named("sourceCompatibility", /^(?:|java|compileJava|android\.compileOptions)$/)),
  ];
  options.oldestVersion = lowerEnds.flatMap((it) => mapSourced(it, javaRelease) ?? [])[0];
}

/** What the facts of a project say of its `javadoc` task. */
export function javadocOptionsOf(facts: Fact[]): JavadocOptions {
  // The task hands javadoc a list of files and no sourcepath, so it has only the classes of an excluded file.
  const options: JavadocOptions = { ...noJavadocOptions(), readsExcluded: false };
  const own = facts.filter((it) => it.path[0] === "javadoc");
  for (const fact of facts.filter((it) => it.path[0] === "otherJavadoc")) {
    addTags(options, fact);
    addOption({ ...options }, fact);
  }
  for (const fact of own.toReversed()) {
    addTags(options, fact);
    addOption(options, fact);
  }
  const enabled = own.findLast((it) => it.name === "enabled" && it.path.length === 1);
  if (enabled?.isCertain && enabled.values[0] === false) options.skip = sourced(true, originOf(enabled));
  addPatterns(options, own);
  addVersions(options, facts);
  return options;
}

export function encodingOf(facts: Fact[]): Sourced<string> | undefined {
  const of = (task: string) =>
    lastOf(
      facts.filter((it) => it.name === "encoding" && it.path[0] === task).map((it) => ({ ...it, isCertain: true })),
    );
  return of("compileJava") ?? of("android") ?? of("javadoc");
}
