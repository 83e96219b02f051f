import { UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import { loadRules } from "../config/plugins.js";
import { requireRule } from "../config/rule-set.js";
import { type CommonOptions, findConfig } from "../config/settings.js";
import { explain, withHash } from "../engine/explain.js";
import { showSettings } from "../engine/show-settings.js";
import { writeSourcepath } from "../engine/write-sourcepath.js";
import { safeJson } from "../report/escape.js";
import { explanationText, overviewText } from "../report/text/explanation.js";
import { ruleText } from "../report/rule-docs.js";
import { settingsText } from "../report/settings.js";
import { hanging } from "../report/text/layout.js";
import { defaultLevel } from "../rule/rule.js";
import { note, print, terminalColumns } from "./terminal.js";

// Each returns the exit code.

export async function runExplain(
  targets: string[],
  options: CommonOptions,
  flags: { format?: string; full?: boolean },
): Promise<number> {
  const asJson = flags.format === "json";
  const { methods, errors, notices } = await explain({ ...options, targets });
  [...notices, ...errors].forEach(note);
  const isFull = flags.full === true || targets.some((it) => /#[^/\\.]*(?:\(.*)?$|\)$/.test(withHash(it)));
  await print(
    asJson ? safeJson({ methods }) : (isFull ? explanationText : overviewText)(methods, { columns: terminalColumns() }),
  );
  if (methods.length === 0 && !asJson) note("There is no method to explain.");
  return errors.length > 0 ? 1 : 0;
}

export async function runRules(name: string | undefined, options: CommonOptions): Promise<number> {
  const { config, configFolder } = findConfig(options);
  const known = await loadRules(options.plugins === false ? [] : (config.plugins ?? []), configFolder);
  const width = Math.max(...[...known.keys()].map((it) => it.length));
  const rows = () =>
    [...known.values()].map(
      ({ rule }) =>
        `${hanging(`${rule.name.padEnd(width)}  ${defaultLevel(rule).padEnd(5)}  `, rule.docs.summary, terminalColumns())}\n`,
    );
  await print(name === undefined ? rows().join("") : ruleText(requireRule(known, name, "rules").rule));
  return 0;
}

export async function runShowSettings(paths: string[], options: CommonOptions, format = "pretty"): Promise<number> {
  if (format !== "pretty" && format !== "json")
    throw new UsageError(`--show-settings has no format "${format}", only pretty and json.`);
  const { shown, notices } = showSettings(paths, options);
  notices.forEach(note);
  await print(format === "json" ? safeJson(shown) : settingsText(shown, terminalColumns()));
  return 0;
}

export async function runWriteSourcepath(folder: string, paths: string[], options: CommonOptions): Promise<number> {
  if (folder === "") throw new UsageError("--write-sourcepath needs a folder.");
  const written = await writeSourcepath(folder, paths, { ...options, onInterrupt: note });
  [...written.notices, ...written.errors].forEach(note);
  await print(`Wrote ${count(written.stubCount, "stub")}. Javadoc finds them with @${written.optionsFile}\n`);
  return written.errors.length > 0 ? 1 : 0;
}
