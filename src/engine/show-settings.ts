import { compareText } from "../base/collections.js";
import type { CommonOptions } from "../config/settings.js";
import { type FileSettings, type ModuleSettings, SettingsDescriber } from "../explain/settings.js";
import { Session } from "./session.js";

export type ShownSettings = { modules: ModuleSettings[] } | { files: FileSettings[] };

/**
 * What a check would assume: for each module, or for each file if paths are given.
 *
 * @throws UsageError
 */
export function showSettings(
  paths: readonly string[],
  options: CommonOptions,
): { shown: ShownSettings; notices: string[] } {
  const session = new Session(options);
  const { files } = session.findFiles(paths);
  const describer = new SettingsDescriber(session.codebase(files), session.settings.cwd);
  const shown =
    paths.length > 0 ? { files: files.map((it) => describer.file(it)) } : { modules: describer.modules(files) };
  return { shown, notices: [...session.notices].sort(compareText) };
}
