// The command's entry. It is built for any Node, since an old one would fail on the syntax of the rest.

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

if (major > 20 || (major === 20 && minor >= 19)) {
  require("./main.cjs");
} else {
  process.stderr.write(`javadoc-check: This is Node ${process.versions.node}, and Node 20.19 or later is needed.\n`);
  process.exitCode = 2;
}
