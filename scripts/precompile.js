// Does at build time what each run would otherwise do first.
import fs from "node:fs";
import v8 from "node:v8";
import vm from "node:vm";

/** Writes the bytecode of all of a bundle's functions. The wrapper is that of src/cli/launch.ts. */
export function writeBytecode(file) {
  const source = `(function(exports,require,module,__filename,__dirname){${fs.readFileSync(file, "utf8")}\n})`;
  v8.setFlagsFromString("--no-lazy");
  const script = new vm.Script(source, { filename: file });
  // V8 takes bytecode only under the flags with which it was written.
  v8.setFlagsFromString("--lazy");
  fs.writeFileSync(`${file}.bytecode`, script.createCachedData());
}

/** Parses the common shapes of headers, for src/engine/outline-cache.ts. */
export function writeOutlines(outlineOfShape) {
  const shapes = fs.readFileSync("data/shapes.txt", "utf8").trim().split(/\r?\n/);
  const lines = shapes.map((shape) => {
    const outline = outlineOfShape(shape);
    if (!outline) throw new Error(`java-parser refuses "${shape}" of data/shapes.txt.`);
    return `${shape}\t${JSON.stringify(outline)}`;
  });
  fs.writeFileSync("dist/outlines.tsv", lines.sort().join("\n"));
}
