// With --no-plugins, nothing but Java is quoted from outside the project.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { zip } from "../support/library.js";
import { workspace } from "../support/workspace.js";

const SECRET = "sesame";
const CHILD = {
  "src/main/java/p/A.java": "package p; public class A extends N { /** {@inheritDoc} */ public void m() {} }",
};
const COMMANDS = [
  "",
  "--format full",
  "--format html",
  "--format sarif",
  "--show-settings",
  "explain",
  "--page-diff HEAD",
];
const ENCODING = `<properties><project.build.sourceEncoding>${SECRET}</project.build.sourceEncoding></properties>`;

async function outputOf(project, ...flags) {
  let output = "";
  for (const command of COMMANDS) {
    const { stdout, stderr } = await project.command([...command.split(" ").filter(Boolean), "--no-cache", ...flags]);
    output += stdout + stderr;
  }
  return output;
}

function linked(name, content, files = {}) {
  const project = workspace({ ...CHILD, ...files }).commit();
  fs.symlinkSync(workspace({ notes: content }).at("notes"), project.at(name));
  return project;
}

function naming(name, content, filesAround) {
  const project = workspace(CHILD).commit();
  return project.write(filesAround(path.relative(project.cwd, workspace({ [name]: content }).at(name))));
}

describe.skipIf(process.platform === "win32")("nothing is quoted from", () => {
  test.each([
    ["a link with a Java file's name", () => linked("src/main/java/p/N.java", `package ${SECRET}; a b ${SECRET} c;`)],
    ["a linked pom", () => linked("pom.xml", `<project><artifactId>${SECRET}</artifactId></project>`)],
    ["a linked .checkrc", () => linked(".checkrc", `{ "${SECRET}": 1 }`)],
    [
      "linked Gradle properties",
      () => linked("gradle.properties", `token=${SECRET}`, { "build.gradle": "compileJava.options.encoding = token" }),
    ],
    [
      "a parent pom",
      () =>
        naming("pom.xml", `<project>${ENCODING}</project>`, (file) => ({
          "pom.xml": `<project><parent><relativePath>${file}</relativePath></parent></project>`,
        })),
    ],
    [
      "an applied script",
      () =>
        naming("other.gradle", `compileJava.options.encoding = "${SECRET}"`, (file) => ({
          "build.gradle": `apply from: "${file}"`,
        })),
    ],
    [
      "an archive on the sourcepath",
      () =>
        naming("a.zip", zip({ "p/N.java": `a b ${SECRET} c;` }), (file) => ({
          ".checkrc": JSON.stringify({ sourcepath: file }),
        })),
    ],
    [
      "git's own folder",
      () => {
        const project = workspace(CHILD)
          .commit()
          .write({ ".git/token": `a b ${SECRET} c;` });
        fs.symlinkSync(project.at(".git/token"), project.at("N.java"));
        return project;
      },
    ],
  ])("%s", async (_, setUp) => {
    const project = setUp();
    expect(await outputOf(project)).toContain(SECRET);
    expect(await outputOf(project, "--no-plugins")).not.toContain(SECRET);
  });
});

test.skipIf(process.platform === "win32")("a file outside that does not parse is still an error", async () => {
  const [message] = await linked("N.java", "a b c;").messages({ plugins: false, paths: ["N.java"] });
  expect(message.message).toBe("Cannot read this file: it lies outside the project, and does not parse as Java.");
});

test("the build around the working folder is part of the project", async () => {
  const project = workspace({
    "pom.xml": `<project>${ENCODING}</project>`,
    "app/pom.xml": "<project><parent><relativePath>..</relativePath></parent></project>",
    "app/src/main/java/A.java": "class A {}",
  });
  const { notices } = await project.check({ cwd: project.at("app"), plugins: false });
  expect(notices).toEqual([expect.stringContaining(`names the unknown encoding "${SECRET}"`)]);
});
