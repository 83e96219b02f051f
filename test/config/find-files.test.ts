import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { COPIED, workspace } from "../support/workspace.js";

describe("which files are checked", () => {
  const BROKEN = "class {";
  const checked = async (files, options) => {
    const project = workspace(Object.fromEntries(files.map((it) => (Array.isArray(it) ? it : [it, BROKEN]))));
    return (await project.check(options)).results.map((it) => it.filePath.slice(project.cwd.length + 1));
  };

  test("not what git ignores, nor build output, though packages of those names", async () => {
    const files = [
      "pom.xml",
      "target/A.java",
      "src/a/build/B.java",
      "src/a/target/C.java",
      "gen/D.java",
      "src/E.java",
      "src/Keep.java",
      ".idea/F.java",
      "node_modules/G.java",
    ];
    const ignores = [
      [".gitignore", "gen/\n/src/*.java"],
      ["src/.gitignore", "!Keep.java"],
    ];
    expect(await checked([...files, ...ignores])).toEqual([
      "src/Keep.java",
      "src/a/build/B.java",
      "src/a/target/C.java",
    ]);
    expect(await checked([...files, ...ignores], { paths: ["gen", "src/E.java"] })).toEqual([
      "gen/D.java",
      "src/E.java",
    ]);
  });

  test("globs, negated globs, include and exclude", async () => {
    const files = ["a/A.java", "a/ATest.java", "b/c/B.java"];
    expect(await checked(files, { paths: ["**/*.java", "!**/*Test.java"] })).toEqual(["a/A.java", "b/c/B.java"]);
    expect(await checked([...files, [".checkrc", '{ "include": ["a"], "exclude": ["**/*Test.java"] }']])).toEqual([
      "a/A.java",
    ]);
  });

  test("paths with spaces, brackets, other letters and Windows separators", async () => {
    const files = ["my dir/[x]/Größe (1).java", "x/A.java", "-dash/B.java"];
    expect(await checked(files, { paths: ["my dir/[x]", "x\\A.java", "-dash\\*.java"] })).toEqual([
      "-dash/B.java",
      files[0],
      "x/A.java",
    ]);
  });

  test("links: a loop ends, a file counts once, and a dead link is one finding", async () => {
    const project = workspace(COPIED);
    fs.symlinkSync("..", project.at("p/loop"));
    fs.symlinkSync("p", project.at("alias"));
    fs.symlinkSync("gone", project.at("p/Vanished.java"));
    const messages = await project.messages();
    expect(messages.map((it) => `${it.file} ${it.ruleId}`)).toEqual([
      "Cache.java redundant-doc",
      "Vanished.java parse-error",
    ]);
    expect(messages[1].message).toBe("Cannot read this file: it does not exist.");
  });
});
