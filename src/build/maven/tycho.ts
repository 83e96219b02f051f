// Tycho builds Eclipse bundles, whose sources and dependencies stand outside their poms.
import path from "node:path";
import { unlessRefused } from "../../base/errors.js";
import type { Bounds } from "../bounds.js";
import { type Sourced, sourced, type SourceRoot } from "../description.js";
import { parseProperties } from "../properties.js";
import type { Pom } from "./pom.js";

/** Eclipse's API tools define these for every bundle. */
export const API_TAGS = ["noextend", "noimplement", "noinstantiate", "nooverride", "noreference"];

export const isBundle = (pom: Pom): boolean => /^eclipse-(?:test-)?plugin$/.test(pom.packaging);

export const usesTycho = (pom: Pom): boolean => isBundle(pom) || pom.plugins("tycho-maven-plugin").length > 0;

export function bundleRootsOf(pom: Pom, bounds: Bounds): Sourced<SourceRoot>[] {
  const file = path.join(pom.folder, "build.properties");
  const properties = parseProperties(unlessRefused(() => bounds.read(file).toString("latin1")) ?? "source.. = src");
  const kind = pom.packaging === "eclipse-test-plugin" || /\.tests?$/.test(pom.key) ? "test" : "main";
  return [...properties]
    .filter(([key]) => key.startsWith("source."))
    .flatMap(([key, folders]) =>
      folders
        .split(",")
        .filter((it) => it.trim() !== "")
        .map((it) => sourced({ folder: path.resolve(pom.folder, it.trim()), kind } as const, { file, key })),
    );
}
