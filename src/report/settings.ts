import { isDeepStrictEqual } from "node:util";
import type { ShownSettings } from "../engine/show-settings.js";
import type { ModuleSettings, Setting } from "../explain/settings.js";
import { printable } from "./escape.js";
import { hanging } from "./text/layout.js";

type Settings = ModuleSettings["settings"];
type Block = [heading: string, settings: Settings];

function rows(settings: Settings, columns: number | undefined): string[] {
  const text = ({ value }: Setting) => (Array.isArray(value) ? value.join(", ") || "none" : String(value));
  return Object.entries(settings).flatMap(([name, list]) =>
    [list].flat().map((it, index) => {
      const lead = `  ${(index === 0 ? name : "").padEnd(15)} `;
      return hanging(lead, printable(`${text(it).padEnd(12)}  (${it.from})`), columns);
    }),
  );
}

const only = (settings: Settings, test: (name: string) => boolean): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => test(name)));

/** What all blocks have in common comes first, and only there. */
function withSharedFirst(blocks: Block[], heading: string): Block[] {
  const [first, second] = blocks;
  if (!first || !second) return blocks;
  const shared = only(first[1], (name) => blocks.every(([, it]) => isDeepStrictEqual(it[name], first[1][name])));
  return [[heading, shared], ...blocks.map(([title, it]): Block => [title, only(it, (name) => !(name in shared))])];
}

/** The output of `--show-settings` for a person. */
export function settingsText(shown: ShownSettings, columns?: number): string {
  const blocks =
    "modules" in shown
      ? shown.modules.map(({ name, folder, tool, settings }): Block => [
          `${name} (${tool === "none" ? "no build file" : tool}) in ${folder}`,
          settings,
        ])
      : shown.files.map(({ file, role, module, settings }): Block => [`${file} in ${module}`, { role, ...settings }]);
  return withSharedFirst(blocks, `All ${blocks.length} ${"modules" in shown ? "modules" : "files"}`)
    .map(([heading, settings]) => [hanging("", printable(heading), columns), ...rows(settings, columns), ""].join("\n"))
    .join("\n");
}
