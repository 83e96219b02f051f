// The command's entry. It is built for any Node, since an old one would fail on the syntax of the rest.
import fs from "fs";
import path from "path";
import vm from "vm";

type Bundle = (
  exports: unknown,
  require: (id: string) => unknown,
  module: unknown,
  file: string,
  folder: string,
) => void;

const loaded = new Map<string, { exports: unknown }>();

/** Runs a bundle with the bytecode that the build made of it. V8 ignores that of another Node, and compiles as usual. */
function load(file: string): unknown {
  const known = loaded.get(file);
  if (known) return known.exports;
  if (!fs.existsSync(`${file}.bytecode`)) return require(file);
  const [module, folder] = [{ exports: {} }, path.dirname(file)];
  loaded.set(file, module);
  const source = `(function(exports,require,module,__filename,__dirname){${fs.readFileSync(file, "utf8")}\n})`;
  const script = new vm.Script(source, { filename: file, cachedData: fs.readFileSync(`${file}.bytecode`) });
  const requireHere = (id: string): unknown => (id.startsWith("./") ? load(path.join(folder, id)) : require(id));
  (script.runInThisContext() as Bundle)(module.exports, requireHere, module, file, folder);
  return module.exports;
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

if (major > 20 || (major === 20 && minor >= 19)) {
  load(path.join(__dirname, "main.cjs"));
} else {
  process.stderr.write(`javadoc-check: This is Node ${process.versions.node}, and Node 20.19 or later is needed.\n`);
  process.exitCode = 2;
}
