import type { ShownSettings } from "../engine/show-settings.js";
import type { ModuleSettings, Setting } from "../explain/settings.js";
import { printable } from "./escape.js";

function rows(settings: ModuleSettings["settings"]): string[] {
  const text = ({ value }: Setting) => (Array.isArray(value) ? value.join(", ") || "none" : String(value));
  return Object.entries(settings).flatMap(([name, list]) =>
    [list].flat().map((it, index) => `  ${(index === 0 ? name : "").padEnd(15)} ${text(it).padEnd(24)}  (${it.from})`),
  );
}

/** The output of `--show-settings` for a person. */
export function settingsText(shown: ShownSettings): string {
  const blocks =
    "modules" in shown
      ? shown.modules.map(({ name, folder, tool, settings }) => [
          `${name} (${tool === "none" ? "no build file" : tool}) in ${folder}`,
          ...rows(settings),
        ])
      : shown.files.map(({ file, role, module, settings }) => [`${file} in ${module}`, ...rows({ role, ...settings })]);
  return blocks.map((lines) => `${lines.map(printable).join("\n")}\n`).join("\n");
}
