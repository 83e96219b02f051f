import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { builtInRules } from "../../rules/index.js";
import { reasonOf, UsageError } from "../base/errors.js";
import { statOf } from "../io/disk.js";
import { LEVELS, type Rule } from "../rule/rule.js";
import { withTimeLimit } from "./plugin-guard.js";
import { isObject } from "./validate.js";

export interface KnownRule {
  rule: Rule;
  /** As named in the configuration. */
  plugin?: string;
}

function locate(plugin: string, folder: string): string {
  const file = path.resolve(folder, plugin);
  if (statOf(file)?.isFile()) return file;
  try {
    return createRequire(path.join(folder, "config.js")).resolve(plugin);
  } catch {
    throw new Error(`it is neither a file nor a package installed in ${folder}`);
  }
}

function flawOf(rule: unknown): string | undefined {
  if (!isObject(rule) || typeof rule.name !== "string")
    return "its default export must be a rule, or an array of rules, made with defineRule";
  const flaw = (text: string) => `the rule "${rule.name as string}" ${text}`;
  if (!/^[@\w][\w./-]*$/.test(rule.name))
    return flaw("may have only letters, digits, dots, dashes and slashes in its name");
  if (![...LEVELS, "warning"].includes(rule.severity as string))
    return flaw(`needs a severity of ${LEVELS.join(", ")}`);
  if (typeof rule.check !== "function") return flaw("has no check function");
  if (![undefined, "method", "comment", "declaration", "type"].includes(rule.on as string))
    return flaw('has an "on" other than method, comment, declaration or type');
  return isObject(rule.docs) && typeof rule.docs.summary === "string" ? undefined : flaw("has no docs.summary");
}

async function loadPlugin(plugin: string, folder: string): Promise<Rule[]> {
  try {
    const loading = import(pathToFileURL(locate(plugin, folder)).href) as Promise<{
      default?: unknown;
      rules?: unknown;
    }>;
    const module = await withTimeLimit(loading, (reason) => new Error(`it ${reason}`));
    const exported = module.default ?? module.rules;
    const rules = [isObject(exported) && "rules" in exported ? exported.rules : exported].flat();
    const flaw = rules.map(flawOf).find(Boolean);
    if (flaw !== undefined) throw new Error(flaw);
    return (rules as Rule[]).map((rule) => ({
      ...rule,
      docs: { why: "", bad: "", good: "", ...(rule.docs as { summary: string }) },
    }));
  } catch (error) {
    throw new UsageError(`Cannot load the plugin "${plugin}": ${reasonOf(error).split("\n")[0] ?? ""}.`);
  }
}

/** The built-in rules and those of the plugins, by name. */
export async function loadRules(plugins: readonly string[], folder: string): Promise<Map<string, KnownRule>> {
  const rules = new Map<string, KnownRule>(builtInRules.map((rule) => [rule.name, { rule }]));
  for (const plugin of plugins) {
    for (const rule of await loadPlugin(plugin, folder)) {
      if (rules.has(rule.name))
        throw new UsageError(`The plugin "${plugin}" defines the rule "${rule.name}", which already exists.`);
      rules.set(rule.name, { rule, plugin });
    }
  }
  return rules;
}
