import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The bundles stand in `dist`, and this file, when tests run it, one folder deeper. */
export const PACKAGE_ROOT = fileURLToPath(new URL(import.meta.url.endsWith(".ts") ? "../.." : "..", import.meta.url));

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }).version;
}
