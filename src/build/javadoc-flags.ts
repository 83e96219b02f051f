import path from "node:path";
import { micromatch } from "../io/micromatch.js";
import {
  type FilePattern,
  type JavadocOptions,
  type Origin,
  type Sourced,
  sourced,
  VISIBILITIES,
} from "./description.js";

// The notations that javadoc and several build tools share.

/** `17`, `1.8`, `VERSION_1_8` or `11.0.2`. */
export function javaRelease(written: string | undefined): number | undefined {
  const digits = /^(?:VERSION_)?(?:1[._](?=\d))?(\d{1,2})(?:$|[._+-])/.exec(written?.trim() ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The name in the argument of `-tag`, as in `todo:a:To do:`. A colon in the name has a backslash before it. */
export function tagName(argument: string): string {
  return (/^(?:\\:|[^:])*/.exec(argument.trim())?.[0] ?? "").replaceAll("\\:", ":").replace(/^@/, "");
}

/** An Ant pattern. One that ends in a slash covers all below that folder. */
export function antPattern(written: string): FilePattern {
  const glob = written.trim().replaceAll("\\", "/").replace(/\/$/, "/**").replace(/^\//, "") || "**";
  let matcher: ((file: string) => boolean) | undefined;
  const options = { dot: true, nobrace: true, nobracket: true, noextglob: true, nonegate: true };
  return { written, matches: (file) => (matcher ??= micromatch().matcher(glob, options))(file) };
}

export function packageTree(name: string): FilePattern {
  const folder = `${name.replaceAll(".", "/")}/`;
  return { written: name, matches: (file) => file.startsWith(folder) };
}

export function splitArguments(line: string): string[] {
  return (line.match(/(?:"[^"]*"|'[^']*'|[^\s"']|["'])+/g) ?? []).map((it) => it.replace(/["']/g, ""));
}

const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f" };

/** Splits the text of a file that javadoc is given as `@file`. A backslash escapes only between quotes. */
export function splitArgumentFile(text: string): string[] {
  const quoted = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/g;
  const unquoted = (it: string) =>
    it.slice(1, -1).replace(/\\(?:\r?\n\s*|(.))/g, (_, next: string | undefined = "") => ESCAPES[next] ?? next);
  const words = text.match(new RegExp(`#.*|(?:${quoted.source}|\\S)+`, "g")) ?? [];
  return words.filter((it) => !it.startsWith("#")).map((it) => it.replace(quoted, unquoted));
}

/** `--release=17` is the same as `--release 17`. */
const wordsOf = (args: readonly string[]) => args.flatMap((it) => /^(--[\w-]+)=(.*)$/s.exec(it)?.slice(1) ?? it);

/** The value after each use of a flag, under any of its names. */
export function valuesOfFlag(args: readonly string[], ...names: string[]): string[] {
  const words = wordsOf(args);
  return words.filter((_, index) => names.includes(words[index - 1] ?? ""));
}

/** Several `-Xdoclint` flags add up. If two of them turn groups on, their order would matter. */
function addDoclint(options: JavadocOptions, groups: Sourced<string>): void {
  const { doclint = groups } = options;
  if (doclint.value === groups.value) options.doclint = doclint;
  else if (groups.value.startsWith("-")) options.doclint = sourced(`${doclint.value},${groups.value}`, doclint);
  else if (doclint.value.startsWith("-")) options.doclint = sourced(`${groups.value},${doclint.value}`, doclint);
  else options.uncertainSettings ??= groups;
}

const ADDS_TYPES = /^--?(?:cp|(?:boot)?class-?path|module-source-path|module-path|add-\w+)$/;
const ADDS_SOURCES = /^--?(?:source-?path|patch-module)$/;

function addSources(options: JavadocOptions, value: string, origin: Origin): void {
  const isPatch = origin.key === "--patch-module";
  const isOfJdk = isPatch && /^(?:java|jdk)\./.test(value);
  const entries = (isPatch ? value.replace(/^[^=]*=?/, "") : value).split(path.delimiter).filter(Boolean);
  const isKnown = entries.length > 0 && !value.includes("${");
  if (isKnown) options[isPatch ? "patches" : "sourcepath"].push(...entries.map((it) => sourced(it, origin)));
  else options.computedSources.push("libraries", ...(isPatch ? ["jdk" as const] : []));
  // A patch may hold class files too.
  if (!isKnown || (isPatch && !isOfJdk)) options.hasOtherClasspath = true;
}

/** What a build's javadoc run has if its plugin for this checker is told to write the stubs. */
export function addOwnStubs(options: JavadocOptions, folder: Sourced<string>): void {
  options.argumentFiles.push(sourced(path.join(folder.value, "options"), folder));
  options.computedSources.push("jdk", "libraries");
}

/** Adds what javadoc's own flags say. A setting that is already there stays. */
export function addJavadocFlags(options: JavadocOptions, args: readonly string[], { file }: Origin): void {
  const words = wordsOf(args);
  for (const [index, flag] of words.entries()) {
    const [next = "", origin] = [words[index + 1], { file, key: flag }];
    const visibility = VISIBILITIES.find((it) => (flag === "--show-members" ? next === it : flag === `-${it}`));
    const release = javaRelease(next);
    if (visibility) options.visibility ??= sourced(visibility, origin);
    else if (flag === "-tag") options.tags.push(sourced(tagName(next), origin));
    else if (flag === "-taglet" || flag === "-doclet") options.unknownTags ??= sourced("taglet", origin);
    else if (flag === "--snippet-path") options.hasSnippetPath = true;
    else if (flag === "-author" || flag === "-version") options.creditTags.push(flag.slice(1));
    else if (flag === "--ignore-source-errors") options.ignoresSourceErrors = true;
    else if (ADDS_SOURCES.test(flag)) addSources(options, next, origin);
    else if (ADDS_TYPES.test(flag)) options.hasOtherClasspath = true;
    else if (flag === "-breakiterator") options.breakIterator ??= sourced(true, origin);
    else if (flag.startsWith("-Xdoclint:")) addDoclint(options, sourced(flag.slice("-Xdoclint:".length), origin));
    else if (flag.startsWith("-Xdoclint/") || flag.includes("${")) options.uncertainSettings ??= origin;
    else if (flag === "-Werror" || flag === "-Xwerror") options.failOnWarnings = sourced(true, origin);
    else if (flag === "--show-packages") options.showsAllPackages ??= sourced(next === "all", origin);
    else if (flag === "--release" && release) options.release ??= sourced(release, origin);
    else if (/^--?source$/.test(flag) && release) options.source ??= sourced(release, origin);
    else if (flag.startsWith("@") && words[index - 1] !== "-tag") {
      options.argumentFiles.push(sourced(flag.slice(1), origin));
      options.unknownTags ??= sourced("unread", origin);
    }
  }
}
