import path from "node:path";
import { isInside, relativePosix } from "../../io/disk.js";
import { OVERVIEW } from "../../io/folders.js";
import { type FilePattern, type JavadocOptions, noJavadocOptions, type Origin, sourced } from "../description.js";
import { addJavadocFlags, valuesOfFlag } from "../javadoc-flags.js";
import { mainRootsOf, type ModuleFacts } from "./schema.js";

/** The folders and archives in which javadoc finds comments, whether a key names them or a flag. */
export function sourcepathOf({ sourcepath = [], options = [], folder }: ModuleFacts): string[] {
  const flagged = valuesOfFlag(options, "-sourcepath", "--source-path").flatMap((it) => it.split(path.delimiter));
  return [...sourcepath, ...flagged.filter(Boolean).map((it) => path.resolve(folder, it))];
}

/** A page of HTML goes with the Java files of its package. */
function givenFiles(files: readonly string[], roots: readonly string[]): FilePattern {
  const given = new Set(
    files.flatMap((file) => roots.filter((it) => isInside(it, file)).map((it) => relativePosix(it, file))),
  );
  const packages = new Set([...given].map((it) => path.posix.dirname(it)));
  return {
    written: "the listed files",
    matches: (file) =>
      file.endsWith(".java")
        ? given.has(file)
        : packages.has(path.posix.dirname(file.replace(/(?<=doc-files).*/s, ""))),
  };
}

export function javadocOptionsOf(module: ModuleFacts, file: string): JavadocOptions {
  const { files, folder, options: args = [] } = module;
  const from = (key: keyof ModuleFacts): Origin => ({ file, key });
  const given = <Key extends "skip" | "jdk" | "oldestJdk" | "failOnError">(key: Key) => {
    const value = module[key];
    return value === undefined ? undefined : sourced(value, from(key));
  };
  const roots = mainRootsOf(module);
  const overview = valuesOfFlag(args, "-overview").at(-1);
  const options: JavadocOptions = {
    ...noJavadocOptions(),
    skip: given("skip"),
    version: given("jdk"),
    oldestVersion: given("oldestJdk"),
    failOnError: given("failOnError"),
    jdkHome: module.jdkHome,
    asksForDocs: true,
    runsDelombok: module.delombok,
    readsOverview: overview !== undefined && path.resolve(folder, overview) === path.join(folder, OVERVIEW),
    readsExcluded: sourcepathOf(module).some((it) => roots.includes(it)),
    includes: files ? [sourced([givenFiles(files, roots)], from("files"))] : [],
  };
  addJavadocFlags(options, args, from("options"));
  if (files?.every((it) => path.basename(it) !== "module-info.java"))
    options.showsAllPackages ??= sourced(true, from("files"));
  const doclet = valuesOfFlag(args, "-doclet").length > 0 ? { file, key: "-doclet" } : undefined;
  options.uncertainSettings ??= doclet;
  return options;
}
