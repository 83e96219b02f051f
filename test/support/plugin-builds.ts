// A project of two modules, for running the plugins with real Maven and Gradle.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect } from "vitest";
import { ROOT, workspace } from "./workspace.js";

/** It outlives a run, so that the build tools need not download their own parts again. */
export const DOWNLOADS = path.join(os.tmpdir(), "javadoc-check-test-downloads");

/** The first block of code in this language in the manual. */
export const recipe = (language, page = "plugins") =>
  new RegExp("```" + language + "\n([^`]*)```").exec(fs.readFileSync(path.join(ROOT, `docs/${page}.md`), "utf8"))[1];

export const LIBRARY = "org.opentest4j:opentest4j:1.3.0";
export const STORE = "core/src/main/java/core/Store.java";
export const CACHE = "core/src/main/java/core/Cache.java";
export const FAILURE = "app/src/main/java/app/Failure.java";
export const TEMPLATE = "app/templates/app/Version.java";

export const failureWith = (member) => `package app;
/** Fails a {@link core.Store} of this {@link Version}. */
public class Failure extends org.opentest4j.AssertionFailedError {
  ${member}
}
`;
export const cacheWith = (comment) => `package core;
/** Keeps items at hand. */
public interface Cache extends Store {
  ${comment}
  @Override int count();
}
`;
export const COPY = "/** Counts the items. */";
export const CLEAN_SOURCES = {
  [STORE]: `package core;\n/** Keeps items. */\npublic interface Store {\n  ${COPY}\n  int count();\n}\n`,
  [CACHE]: cacheWith(""),
  [FAILURE]: failureWith(""),
  // The build copies it into a source root of its own.
  [TEMPLATE]: "package app;\n/** Names a release. */\npublic interface Version {}\n",
  // The build computes that javadoc leaves it out. On a page, its summary would be cut.
  "app/src/main/java/app/hidden/Secret.java":
    "package app.hidden;\n/** Hides, e.g. keys. */\npublic interface Secret {}\n",
};

/** A class that inherits from another module, a library and the JDK. */
export const SUBTYPE = "app/src/main/java/app/Limit.java";
export const INHERITING_SOURCES = {
  [SUBTYPE]: `package app;
/** Limits a store. */
public abstract class Limit extends org.opentest4j.MultipleFailuresError implements core.Store, Comparable<Limit> {
  private static final long serialVersionUID = 1;
  /** Makes one. */
  public Limit() { super("", java.util.List.of()); }
  /** {@inheritDoc} */
  @Override public int count() { return 0; }
  @Override public java.util.List<Throwable> getFailures() { return null; }
  /** {@inheritDoc} */
  @Override public int compareTo(Limit other) { return 0; }
}
`,
};
export const DESCRIPTORS = {
  "core/src/main/java/module-info.java": "/** Keeps. */ module core { exports core; }",
  "app/src/main/java/module-info.java":
    "/** Limits. */ module app { requires transitive core; requires transitive org.opentest4j; exports app; }",
};

/** Expects the text from all three supertypes, and no page for any of them. */
export function expectInheritedDocs(folder) {
  const pages = fs.readdirSync(folder, { recursive: true }).filter((it) => /(?:^|\/)[A-Z]\w*\.html$/.test(it));
  expect(pages.filter((it) => !it.startsWith("app/"))).toEqual([]);
  const page = fs.readFileSync(
    path.join(
      folder,
      pages.find((it) => /app\/Limit/.test(it)),
    ),
    "utf8",
  );
  for (const text of ["Counts the items", "Returns the list of failures", "Compares this object with"])
    expect(page.includes(text), text).toBe(true);
}

/** Runs a build tool with a `node` on the PATH that fails. The output has paths from the project's folder. */
export function build(project, program, args, env = {}) {
  const decoy = workspace({ node: "#!/bin/sh\nexit 99\n" });
  fs.chmodSync(decoy.at("node"), 0o755);
  const child = spawn(program, args, {
    cwd: project.cwd,
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, MAVEN_ARGS: "", PATH: decoy.cwd + path.delimiter + process.env.PATH, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (it) => (output += it));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status) => resolve({ status, output: output.replaceAll(`${project.cwd}/`, "") }));
  });
}

/** Returns the output of a build that must end with this exit code. */
export async function endsWith(expected, running) {
  const { status, output } = await running;
  expect(status, output).toBe(expected);
  return output;
}

/** Findings as "File.java:line rule", in the form of either tool. Maven repeats none of them in its summary. */
export const findingsIn = (output) =>
  Array.from(
    output.matchAll(/(\w+\.java):\[?(\d+).* \[([a-z-]+)\]$/gm),
    ([, file, line, rule]) => `${file}:${line} ${rule}`,
  );

export function packPlugins() {
  const repository = workspace();
  const args = ["run", "--silent", "plugins", "--", repository.cwd];
  const running = build({ cwd: ROOT }, "npm", args, { PATH: process.env.PATH });
  return { repository, running };
}
