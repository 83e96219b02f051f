// Packs the VS Code extension, with the checker inside it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { PACKAGE_ROOT, packageVersion } from "../../src/base/installation.js";
import { licenceNotices } from "../licences.js";
import { checkerEntries } from "./checker-files.js";
import { namedPaths, node, npm } from "./run.js";

const SOURCE = path.join(PACKAGE_ROOT, "integrations/vscode");
const [folder] = namedPaths("npm run vscode -- FOLDER");

// Its tools are large, so the package's own `npm ci` leaves them out.
npm(SOURCE, "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error");
node(SOURCE, path.join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc"));

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-vscode-"));
process.on("exit", () => fs.rmSync(stage, { recursive: true }));
const bundle = await build({
  entryPoints: [path.join(SOURCE, "extension.ts")],
  outfile: path.join(stage, "extension.cjs"),
  bundle: true,
  platform: "node",
  external: ["vscode"],
  metafile: true,
});
const manifest = JSON.parse(fs.readFileSync(path.join(SOURCE, "package.json"), "utf8"));
const files = {
  "package.json": JSON.stringify({ ...manifest, version: packageVersion(), devDependencies: undefined }, null, 2),
  "README.md": fs.readFileSync(path.join(SOURCE, "README.md")),
  LICENSE: fs.readFileSync(path.join(PACKAGE_ROOT, "LICENSE")),
  "THIRD-PARTY-LICENSES.txt": licenceNotices([bundle]),
  ".vscodeignore": "**/*.map\n",
  ...Object.fromEntries(Object.entries(checkerEntries()).map(([name, content]) => [`checker/${name}`, content])),
};
for (const [name, content] of Object.entries(files)) {
  fs.mkdirSync(path.dirname(path.join(stage, name)), { recursive: true });
  fs.writeFileSync(path.join(stage, name), content);
}
fs.mkdirSync(folder, { recursive: true });
const vsce = path.join(SOURCE, "node_modules/@vscode/vsce/vsce");
node(stage, vsce, "package", "--no-dependencies", "--allow-missing-repository", "--out", folder);
