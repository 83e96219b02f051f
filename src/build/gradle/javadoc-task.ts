import {
  EVERY_FILE,
  type JavadocOptions,
  mapSourced,
  noJavadocOptions,
  onlyForTags,
  type Sourced,
  sourced,
  VISIBILITIES,
} from "../description.js";
import { addJavadocFlags, addOwnStubs, javaRelease, tagName } from "../javadoc-flags.js";
import { addFileFilters, originOf } from "./file-filters.js";
import type { Fact } from "./reader.js";
import { takesDelombok } from "./source-sets.js";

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
  if (
    /^(?:optionFiles|tagsFile)$/.test(name) ||
    ((name === "tags" || isTagFlag) && values.some((it) => typeof it !== "string"))
  )
    options.unknownTags ??= sourced("unread", originOf(fact));
}

function addOption(options: JavadocOptions, fact: Fact): void {
  const { name, values, isCertain } = fact;
  const origin = originOf(fact);
  const level = name === "memberLevel" ? textsOf(fact)[0] : /^showFrom(\w+)/.exec(name)?.[1];
  const visibility = name === "showAll" ? "private" : VISIBILITIES.find((it) => it === level?.toLowerCase());
  if (visibility && isCertain) options.visibility ??= sourced(visibility, origin);
  if (name === "breakIterator" && isCertain) options.breakIterator ??= sourced(values[0] !== false, origin);
  const mayNarrow =
    name === "breakIterator" || (/^(?:memberLevel|showFrom)/.test(name) && (visibility ?? "public") === "public");
  if (mayNarrow && (!isCertain || values.includes(undefined))) options.uncertainFiles.push(sourced(EVERY_FILE, origin));
  if (name === "failOnError" && typeof values[0] === "boolean") options.failOnError ??= sourced(values[0], origin);
  if ((name === "author" || name === "version") && isCertain && values.every((it) => it === true))
    options.creditTags.push(name);
  if (name === "source" && fact.path.includes("options")) options.source ??= mapSourced(lastOf([fact]), javaRelease);
  if (name === "optionFiles") options.argumentFiles.push(...textsOf(fact).map((it) => sourced(it, origin)));
  const isFlag = /^add\w*Option$/.test(name);
  const decidesFailure =
    name === "failOnError" ||
    (isFlag && /^X(?:doclint|werror)|^Werror|^$/.test(typeof values[0] === "string" ? values[0] : ""));
  const isInDoubt = decidesFailure && (!isCertain || values.includes(undefined));
  if (isInDoubt || /^(?:doclet|optionFiles)$/.test(name)) options.uncertainSettings ??= origin;
  else if (isFlag) addJavadocFlags(options, flagsOf(fact), origin);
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
    addOption(onlyForTags(options), fact);
  }
  for (const fact of own.toReversed()) {
    addTags(options, fact);
    addOption(options, fact);
  }
  options.asksForDocs =
    own.length > 0 || facts.some((it) => it.name === "withJavadocJar" || it.path[0] === "javadocJar");
  options.runsDelombok = facts.some((it) => takesDelombok(it) || /delombok/i.test(it.name));
  options.hasOtherClasspath ||= facts.some(
    (it) =>
      /^(?:javadoc|sourceSets)$/.test(it.path[0] ?? "") &&
      /(?:class|module|source)path/i.test([...it.path, it.name].join()),
  );
  const inheritDocs = facts.findLast((it) => it.path[0] === "javadocCheck" && it.name === "inheritDocs");
  if (inheritDocs && inheritDocs.values[0] !== false)
    addOwnStubs(options, sourced("build/javadoc-check/sourcepath", originOf(inheritDocs)));
  addFileFilters(options, facts);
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
