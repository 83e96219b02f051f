// Adds the shapes of the headers in some folders to data/shapes.txt.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { unlessRefused } from "../src/base/errors.js";
import { readJava } from "../src/java/read.js";

const FILE = path.resolve(import.meta.dirname, "../data/shapes.txt");
/** A longer one is a declaration of many fields, which hardly comes again. */
const MOST_TOKENS = 60;

// The source loads java-parser with `require`, which here can take it only from the build.
globalThis.require = (name: string) => createRequire(import.meta.url)(`../dist/vendor/${name}.cjs`);

const outlines = new Map();
for (const folder of process.argv.slice(2)) {
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((it) => it.endsWith(".java")))
    unlessRefused(() => readJava(fs.readFileSync(path.join(folder, name), "utf8"), "A", outlines));
}
const known = fs.existsSync(FILE) ? fs.readFileSync(FILE, "utf8").trim().split("\n") : [];
const found = [...outlines.keys()].filter(
  (it) => it.split(" ").length <= MOST_TOKENS || it.startsWith("import") || it.startsWith("package"),
);
const all = [...new Set([...known, ...found])].sort();
fs.writeFileSync(FILE, `${all.join("\n")}\n`);
console.log(`Added ${all.length - known.length} shapes, which makes ${all.length}.`);
