import path from "node:path";
import { compareText } from "../base/collections.js";
import { reasonOf, unlessRefused, UsageError } from "../base/errors.js";
import { listed } from "../base/phrases.js";
import { installedRelease } from "../build/installed-jdk.js";
import type { CommonOptions } from "../config/settings.js";
import { statOf } from "../io/disk.js";
import { replaceFolder } from "../io/replace-folder.js";
import { betweenSignals, type InterruptListener } from "../io/signals.js";
import { ZipFile } from "../io/zip.js";
import { Codebase } from "../model/docs/codebase.js";
import { filesOf, requireOwnFolder } from "../stubs/folder.js";
import { planStubs } from "../stubs/plan.js";
import { Session } from "./session.js";

export interface WrittenSourcepath {
  /** The argument file for javadoc. */
  optionsFile: string;
  stubCount: number;
  /** The files that could not be read, each with the reason. */
  errors: string[];
  notices: string[];
}

function isJdkSources(file: string): boolean {
  const stats = statOf(file);
  const zip = stats?.isFile() ? unlessRefused(() => new ZipFile(file, stats.size)) : undefined;
  return ["java.base/", ""].some((it) => zip?.has(`${it}java/lang/Object.java`));
}

function describeMissing(reason: string, types: ReadonlySet<string>): string {
  const names = [...types].sort(compareText);
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} other types`] : names;
  return `Nothing can be inherited from ${listed(shown)}. ${reason}`;
}

/**
 * Writes stubs of the supertypes whose sources javadoc lacks, and the options with which it finds them.
 *
 * @throws UsageError
 */
export async function writeSourcepath(
  target: string,
  paths: readonly string[],
  options: CommonOptions & { onInterrupt?: InterruptListener },
): Promise<WrittenSourcepath> {
  const session = new Session(options);
  const folder = path.resolve(session.settings.cwd, target);
  const { files } = session.findFiles(paths);
  const given = session.codebaseOptions(files);
  // The stubs follow the JDK's API for the project's release, which the sources of one JDK do not tell.
  const jdkSources = given.sourcepath.filter(isJdkSources);
  const sourcepath = given.sourcepath.filter((it) => !jdkSources.includes(it));
  const choices = { ...given.choices, installedJavadoc: installedRelease() };
  const codebase = new Codebase({ ...given, choices, sourcepath, ignoresStubs: true }, session.environment());
  const plan = planStubs(codebase, files, jdkSources[0]);
  const write = () => {
    try {
      requireOwnFolder(folder);
      replaceFolder(folder, filesOf(plan, folder, codebase));
    } catch (error) {
      throw error instanceof UsageError ? error : new UsageError(`Cannot write ${folder}: ${reasonOf(error)}.`);
    }
  };
  await betweenSignals([write], () => `Wrote ${folder}.`, options.onInterrupt);
  session.saveParsed();
  return {
    optionsFile: path.join(target, "options"),
    stubCount: plan.stubs.length,
    errors: plan.errors,
    notices: [...session.notices, ...[...plan.missing].map(([reason, types]) => describeMissing(reason, types))],
  };
}
