// The content of the folder that `--write-sourcepath` writes.
import fs from "node:fs";
import path from "node:path";
import { compareText } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { statOf } from "../io/disk.js";
import { STUBS_MARK } from "../io/folders.js";
import { filesBelow } from "../io/replace-folder.js";
import type { Codebase } from "../model/docs/codebase.js";
import { type Plan, SOURCE_PATH } from "./plan.js";

const MARK_TEXT = `javadoc-check --write-sourcepath wrote this folder, and replaces it when it runs again.
The comments are copied from other people's sources, and their licences apply.
Its files are:

`;

const distinct = (names: readonly string[]) => [...new Set(names)].sort(compareText);

/** Javadoc takes a backslash between quotes for an escape. */
const quoted = (argument: string) => `"${argument.replace(/["\\]/g, "\\$&")}"`;

/** Our `-sourcepath` replaces the build's, in which javadoc finds `package.html`, `doc-files` and excluded files. */
function ownSourcepath({ users }: Plan, { layout }: Codebase): string[] {
  const [module, other] = users;
  // With the roots of several modules, each run would read the whole sources of the others.
  if (!module || other) return [];
  const { readsExcluded, sourcepath } = module.javadoc();
  const roots = readsExcluded ? layout.rootsOf(module).filter((it) => layout.placeOfRoot(it).kind === "main") : [];
  const named = sourcepath.map((it) => path.resolve(module.folder, it.value));
  const siblings = (module.dependencies(false) ?? [])
    .filter((it) => it.givesComments)
    .flatMap((it) => layout.rootsOf(it.module));
  return [
    ...[...roots, ...siblings.filter((it) => !layout.isTest(it))].map((it) => it.path),
    ...named.filter((it) => !layout.archives.stubsAt(it)),
    ...module.jars(false).flatMap((it) => it.sources ?? []),
  ];
}

function optionsOf(plan: Plan, folder: string, codebase: Codebase): string[] {
  const lines = distinct(plan.stubs.map((it) => it.folder)).map((name) => {
    const stubs = path.join(folder, name);
    if (name !== SOURCE_PATH) return `--patch-module ${quoted(`${name}=${stubs}`)}`;
    return `-sourcepath ${quoted([...new Set([...ownSourcepath(plan, codebase), stubs])].join(path.delimiter))}`;
  });
  // Doclint reads each comment that is inherited, and would blame the project for it.
  const unlinted = distinct(plan.unlintedPackages).map((it) => `-${it}`);
  return unlinted.length > 0 ? [...lines, `-Xdoclint/package:${unlinted.join(",")}`] : lines;
}

export function filesOf(plan: Plan, folder: string, codebase: Codebase): Map<string, string> {
  const asText = (lines: string[]) => lines.map((it) => `${it}\n`).join("");
  const files = new Map(plan.stubs.map((it) => [`${it.folder}/${it.file}`, it.text]));
  files.set("options", asText(optionsOf(plan, folder, codebase)));
  return files.set(STUBS_MARK, MARK_TEXT + asText(distinct([...files.keys()])));
}

/**
 * @throws UsageError if the folder has a file that we have not written
 * @throws the system's error
 */
export function requireOwnFolder(folder: string): void {
  const stats = statOf(folder);
  if (!stats) return;
  if (!stats.isDirectory()) throw new UsageError(`--write-sourcepath needs a folder, and ${folder} is a file.`);
  const mark = path.join(folder, STUBS_MARK);
  const own = statOf(mark) ? new Set([STUBS_MARK, ...fs.readFileSync(mark, "utf8").split(/\r?\n/)]) : undefined;
  const foreign = own ? filesBelow(folder).find((it) => !own.has(it)) : fs.readdirSync(folder)[0];
  if (foreign !== undefined)
    throw new UsageError(
      `${folder} holds ${foreign}, which javadoc-check has not written. Name an empty or new folder.`,
    );
}
