// Builds every artifact of a release.
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../../src/base/installation.js";
import { namedPaths, npm } from "./run.js";

const [folder, ...nodeArchives] = namedPaths("npm run release -- FOLDER [Node's archives...]");

fs.mkdirSync(folder, { recursive: true });
// Packing builds `dist` first, which the other two take.
npm(PACKAGE_ROOT, "pack", "--loglevel=warn", "--pack-destination", folder);
npm(PACKAGE_ROOT, "run", "--silent", "plugins", "--", path.join(folder, "maven"), ...nodeArchives);
npm(PACKAGE_ROOT, "run", "--silent", "vscode", "--", folder);
