// The command's entry. It is built for any Node, since an old one would fail on the syntax of the rest.
import nodeModule from "module";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

if (major > 20 || (major === 20 && minor >= 19)) {
  // Node has a compile cache from 22.8 on, and keeps it apart for each of its releases.
  if (!process.argv.includes("--no-cache")) (nodeModule as { enableCompileCache?: () => void }).enableCompileCache?.();
  if (process.env.JAVADOC_CHECK_DEBUG) process.setSourceMapsEnabled(true);
  require("./main.cjs");
} else {
  process.stderr.write(`javadoc-check: This is Node ${process.versions.node}, and Node 20.19 or later is needed.\n`);
  process.exitCode = 2;
}
