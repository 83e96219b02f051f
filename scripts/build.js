// Bundles the command, the library and the worker into dist/.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./licences.js";

/** The source loads these with `require` when it first needs them. Each gets a file of its own, so start-up does not pay for it. */
const LAZY = [
  "@cfworker/json-schema",
  "diff",
  "eslint-formatter-pretty",
  "fast-xml-parser",
  "iconv-lite",
  "ignore",
  "java-parser",
  "jsonc-parser",
  "mdast-util-from-markdown",
  "micromatch",
  "string-width",
  "vscode-languageserver/node",
  "vscode-languageserver-textdocument",
  "wrap-ansi",
  "yargs",
];
/** By package, what it imports at once, though it hardly ever calls it. */
const LAZY_INSIDE = { yargs: ["cliui", "string-width"], "eslint-formatter-pretty": ["eslint-rule-docs"] };
const WIDTH = path.resolve("src/report/text/width.ts");
const vendorName = (name) => name.replace(/^@/, "").replace("/", "-");

const vendorPath = (name) => `./vendor/${vendorName(name)}.cjs`;

const lazyPackages = {
  name: "lazy-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path: name, importer }) =>
      LAZY.includes(name) && !importer.includes(`${path.resolve("node_modules")}${path.sep}`)
        ? { path: vendorPath(name), external: true }
        : undefined,
    );
  },
};

const packageOf = (file) => /.*node_modules[\\/]([^\\/]+)/.exec(file)?.[1];

const lazyInside = {
  name: "lazy-inside",
  setup(bundler) {
    bundler.onResolve({ filter: /\.cjs$/, namespace: "lazy" }, ({ path: file }) => ({ path: file, external: true }));
    bundler.onResolve({ filter: /^[^.]/ }, ({ path: name, importer }) =>
      LAZY_INSIDE[packageOf(importer)]?.includes(name) ? { path: name, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path: name }) => ({
      contents: `export default (...args) => require("./${vendorName(name)}.cjs").default(...args);`,
    }));
  },
};

/** The formatter measures text as the rest of the report does, which seldom needs Unicode's tables. */
const ownWidths = {
  name: "own-widths",
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path: name, importer }) => {
      if (importer === WIDTH) return { path: `./${name}.cjs`, external: true };
      return packageOf(importer) === "eslint-formatter-pretty" ? { path: name, namespace: "width" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "width" }, () => ({
      contents: `export { widthOf as default } from ${JSON.stringify(WIDTH)};`,
      resolveDir: ".",
    }));
  },
};

/** java-parser sees only shapes, which are ASCII. Its tables of all Unicode letters would cost a third of its load time. */
const asciiIdentifiers = {
  name: "ascii-identifiers",
  setup(bundler) {
    bundler.onLoad({ filter: /java-parser[\\/]src[\\/]unicodesets\.js$/ }, () => ({
      contents:
        'export const firstIdentChar = new Set(Buffer.from("abcdefghijklmnopqrstuvwxyz")), restIdentChar = firstIdentChar;',
    }));
  },
};

function buildId() {
  const hash = createHash("sha256");
  const sources = ["src", "rules", "data"].flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
  );
  for (const file of ["package.json", ...sources.sort()])
    if (fs.statSync(file).isFile()) hash.update(fs.readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

/** Parses the common shapes of headers now, so that most runs need not load the parser. */
function writeOutlines(outlineOfShape) {
  const shapes = fs.readFileSync("data/shapes.txt", "utf8").trim().split(/\r?\n/);
  const lines = shapes.map((shape) => {
    const outline = outlineOfShape(shape);
    if (!outline) throw new Error(`java-parser refuses "${shape}" of data/shapes.txt.`);
    return `${shape}\t${JSON.stringify(outline)}`;
  });
  fs.writeFileSync("dist/outlines.tsv", lines.sort().join("\n"));
}

const common = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  metafile: true,
  minifyWhitespace: !process.argv.includes("--readable"),
  logLevel: "error",
};
const own = { ...common, plugins: [lazyPackages], sourcemap: true, sourcesContent: false };
const define = { BUILD_ID: JSON.stringify(buildId()) };
const ownUrl = 'const ownUrl = require("node:url").pathToFileURL(__filename).href;';
const asCommonJs = {
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { ...define, "import.meta.url": "ownUrl" },
};

const withTypes = !process.argv.includes("--no-types");
for (const name of fs.existsSync("dist") ? fs.readdirSync("dist") : [])
  if (withTypes || name !== "types") fs.rmSync(path.join("dist", name), { recursive: true });
const results = await Promise.all([
  // CommonJS starts faster than a module does.
  build({
    ...own,
    ...asCommonJs,
    entryPoints: { main: "src/cli/main.ts", shapes: "src/java/header-parser.ts" },
    outdir: "dist",
    banner: { js: `"use strict";${ownUrl}` },
  }),
  build({
    ...common,
    ...asCommonJs,
    bundle: false,
    target: "es2015",
    entryPoints: { cli: "src/cli/launch.ts" },
    outdir: "dist",
    banner: { js: "#!/usr/bin/env node" },
  }),
  build({
    ...own,
    entryPoints: { index: "src/index.ts", worker: "src/engine/worker.ts" },
    outdir: "dist",
    format: "esm",
    define,
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }),
  build({
    ...common,
    platform: "browser",
    target: "es2022",
    minify: true,
    entryPoints: ["src/report/html/page/page.ts", "src/report/html/page/page.css"],
    outdir: "dist",
  }),
  build({
    ...common,
    ...asCommonJs,
    entryPoints: Object.fromEntries(
      [...LAZY, ...Object.values(LAZY_INSIDE).flat()].map((name) => [vendorName(name), name]),
    ),
    outdir: "dist/vendor",
    plugins: [asciiIdentifiers, lazyInside, ownWidths],
    banner: { js: `"use strict";${ownUrl}` },
  }),
]);
writeOutlines(createRequire(import.meta.url)("../dist/shapes.cjs").outlineOfShape);
for (const file of ["shapes.cjs", "shapes.cjs.map"]) fs.rmSync(path.join("dist", file));
fs.chmodSync("dist/cli.cjs", 0o755);
fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(results));
if (withTypes) {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "--noCheck"], {
    stdio: "inherit",
  });
}
