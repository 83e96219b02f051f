// Runs the manual's commands with real javadoc. This needs JDK 17 or later with its src.zip, and Maven Central.
import path from "node:path";
import { expect, test } from "vitest";
import {
  build,
  CLEAN_SOURCES,
  endsWith,
  expectInheritedDocs,
  SUBTYPE,
  INHERITING_SOURCES,
  LIBRARY,
  recipe,
  STORE,
} from "../support/plugin-builds.js";
import { CLI, workspace } from "../support/workspace.js";

test("javadoc inherits from another module, a library and the JDK, and has nothing new to say", async () => {
  const it = workspace({ [STORE]: CLEAN_SOURCES[STORE], [SUBTYPE]: INHERITING_SOURCES[SUBTYPE] });
  for (const artifact of [LIBRARY, `${LIBRARY}:jar:sources`])
    await endsWith(
      0,
      build(it, "mvn", ["-B", "-q", "dependency:copy", `-Dartifact=${artifact}`, "-DoutputDirectory=lib"]),
    );
  const env = {
    PATH: [...(process.env.JAVA_HOME ? [path.join(process.env.JAVA_HOME, "bin")] : []), process.env.PATH].join(":"),
    CLASSPATH: ["lib/opentest4j-1.3.0.jar", "classes"].map(it.at).join(":"),
  };
  const shell = (script) => endsWith(0, build(it, "bash", ["-ec", script], env));
  const commands = recipe("sh", "missing-sources");
  const prelude = `javadoc-check() { node '${CLI}' --javadoc-version 17 --classpath "$CLASSPATH" --sourcepath ../core/src/main/java "$@"; }
    javac --release 17 -d classes ${STORE}; cd app`;
  const output = await shell(`${prelude}\n${commands}`);
  expect(output).toContain("Wrote 3 stubs.");
  expect(output).not.toMatch(/warning|error/);
  expectInheritedDocs(it.at("app/docs"));
});
