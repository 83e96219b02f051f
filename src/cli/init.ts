import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../base/errors.js";
import { PACKAGE_ROOT } from "../base/installation.js";
import { count } from "../base/phrases.js";
import { CONFIG_NAME } from "../config/load.js";
import { showSettings } from "../engine/show-settings.js";
import type { ModuleSettings, Setting } from "../explain/settings.js";
import { save } from "../io/save.js";
import { printable } from "../report/escape.js";
import { note } from "./terminal.js";

/** The keys that a build can settle for the whole project. */
const KEYS = ["aggregate", "javadocVersion", "visibility", "encoding"];

function modulesHere(): ModuleSettings[] {
  try {
    const { shown } = showSettings([], { config: false, cache: false });
    return "modules" in shown ? shown.modules.filter((it) => it.tool !== "none") : [];
  } catch (error) {
    // A project may have no Java file yet.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** Sets each key that the build gives one value in all modules. A default stays open, since a key would make it certain. */
function withFindings(example: string, modules: ModuleSettings[]): string {
  let text = example;
  for (const key of KEYS) {
    const [first, ...others] = modules.map((it) => it.settings[key] as Setting);
    const isFromBuild = (it: Setting) => it.from.includes(": ") && it.value === first?.value;
    if (!first || ![first, ...others].every(isFromBuild)) continue;
    const line = `"${key}": ${JSON.stringify(first.value)}, // From ${printable(first.from)}. Delete it to follow the build.`;
    text = text.replace(new RegExp(`// "${key}": .*`), () => line);
  }
  const tools = [...new Set(modules.map((it) => (it.tool === "maven" ? "Maven" : "Gradle")))].join(" and ");
  const found =
    modules.length > 0
      ? `Found a ${tools} build with Java in ${count(modules.length, "module")}`
      : "Found no build file";
  return text.replace("\n{", `\n// ${found}. \`javadoc-check --show-settings\` lists all that is assumed.\n{`);
}

export async function runInit(): Promise<number> {
  if (fs.lstatSync(CONFIG_NAME, { throwIfNoEntry: false }))
    throw new UsageError(`${CONFIG_NAME} already exists, and is left as it is.`);
  const example = fs.readFileSync(path.join(PACKAGE_ROOT, ".checkrc.example"), "utf8");
  await save("the configuration", CONFIG_NAME, withFindings(example, modulesHere()), { onInterrupt: note });
  note(`Wrote ${CONFIG_NAME}.`);
  return 0;
}
