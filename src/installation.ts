import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** This file and the bundles both stand one folder below the package's root. */
export const PACKAGE_ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }).version;
}
