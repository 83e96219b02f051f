// The other tools that check doc comments, each set to do little else.
import path from "node:path";
import { argumentFile, classpathOf, javaFiles, jdkTool } from "../scripts/corpora.js";
import { type Command, SCRATCH } from "./measure.js";

const CHECKSTYLE = "com.puppycrawl.tools:checkstyle:14.4.0";
const ERROR_PRONE = "com.google.errorprone:error_prone_core:2.53.0";
const ERROR_PRONE_CHECKS =
  "EmptyBlockTag InheritDoc InvalidBlockTag InvalidInlineTag InvalidLink InvalidParam InvalidThrows MissingSummary";
const JAVAC_INTERNALS = "api code comp file main model parser processing tree util";

export function peersOn(folder: string, javacOptions: string[]): Record<string, Command> {
  const common = [...javacOptions, "-d", path.join(SCRATCH, "output"), argumentFile(javaFiles(folder))];
  const javac = (...options: string[]) => ({
    argv: [jdkTool("javac"), "-proc:none", "-implicit:none", ...options, ...common],
  });
  const checks = ERROR_PRONE_CHECKS.split(" ").map((it) => `-Xep:${it}:WARN`);
  const checkstyle = ["-cp", classpathOf(CHECKSTYLE).join(path.delimiter), "com.puppycrawl.tools.checkstyle.Main"];
  return {
    Checkstyle: {
      argv: [jdkTool("java"), ...checkstyle, "-c", path.join(import.meta.dirname, "checkstyle.xml"), folder],
    },
    "javac with doclint": javac("-Xdoclint:all"),
    javadoc: { argv: [jdkTool("javadoc"), "-quiet", "-Xdoclint:all", ...common] },
    "Error Prone": javac(
      ...JAVAC_INTERNALS.split(" ").map((it) => `-J--add-opens=jdk.compiler/com.sun.tools.javac.${it}=ALL-UNNAMED`),
      "-XDcompilePolicy=simple",
      "--should-stop=ifError=FLOW",
      "-processorpath",
      classpathOf(ERROR_PRONE).join(path.delimiter),
      ["-Xplugin:ErrorProne", "-XepDisableAllChecks", ...checks].join(" "),
    ),
  };
}
