// Builds the package when it is installed from git or from a checkout.
import { execSync } from "node:child_process";
import fs from "node:fs";

// A global install from git runs this script without the dev dependencies.
if (!["esbuild", "typescript", "java-parser"].every((name) => fs.existsSync(`node_modules/${name}`))) {
  const command =
    "npm install --global=false --location=project --prefix=. --include=dev --ignore-scripts --no-save --no-audit --no-fund --dry-run=false";
  execSync(command, { stdio: ["ignore", "ignore", "inherit"] });
}
await import("./build.js");
