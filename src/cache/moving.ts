// What was stored for a project holds for a copy of it in another folder too, as in a CI job with a new workspace.
import os from "node:os";
import path from "node:path";
import { isInside, statOf } from "../io/disk.js";
import type { Observed } from "../io/observations.js";

const inJson = (folder: string) => JSON.stringify(folder).slice(1, -1);

/** Rewrites the paths in a text of JSON that lie in one folder, so that they lie in another. */
export function withPathsMoved(json: string, from: string, to: string): string {
  const folder = inJson(from).replace(/[^\w/-]/g, "\\$&");
  return json.replace(new RegExp(String.raw`(?<![\w./-])${folder}(?=[/\\"])`, "g"), () => inJson(to));
}

/**
 * Whether the paths outside the project mean the same from its new folder. Any that exists may have been reached
 * through `..`, unless it lies in Maven's repository or the settings name it.
 *
 * @param settings as JSON
 */
export function hasSameSurroundings(seen: Observed, from: string, to: string, settings: string): boolean {
  const isFixed = (file: string) => isInside(path.join(os.homedir(), ".m2"), file) || settings.includes(inJson(file));
  const states = [
    ...seen.sources,
    ...seen.others,
    ...seen.kinds,
    ...Array.from(seen.folders, ([it, { stamp }]) => [it, stamp]),
  ];
  return states.every(
    ([file = "", state]) =>
      isInside(to, file) || isFixed(file) || (state === "" && !statOf(path.resolve(to, path.relative(from, file)))),
  );
}
