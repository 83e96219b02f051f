// What git does between its store and the working tree is no change to a page.
import fs from "node:fs";
import { expect, test } from "vitest";
import { pageDiff } from "../../src/index.js";
import { workspace } from "../support/workspace.js";

const diffOf = ({ cwd }, more) => pageDiff({ cwd, cache: false, revision: "HEAD~", ...more });
const descriptionsOf = ({ changes }) =>
  changes.filter((it) => it.part === "description").map((it) => `${it.declaration}: ${it.before} -> ${it.after}`);
const STORE = "package q; public interface Store { /** Counts the items. */ int count(); }";
const cache = (comment) => `package p; public interface Cache extends q.Store { ${comment} int count(); }`;

function sparse(before, after) {
  const project = workspace(before).commit().write(after).commit();
  project.git("sparse-checkout", "set", "p");
  expect(fs.existsSync(project.at("q"))).toBe(false);
  return project;
}

test("an edit outside a sparse checkout is an edit, there and on the pages that inherit it", async () => {
  const project = sparse(
    { "q/Store.java": STORE, "p/Cache.java": cache("") },
    { "q/Store.java": STORE.replace("items", "goods") },
  );
  expect(descriptionsOf(await diffOf(project))).toEqual([
    "p.Cache#count(): Counts the items. -> Counts the goods.",
    "q.Store#count(): Counts the items. -> Counts the goods.",
  ]);
});

test("text is still inherited from outside a sparse checkout", async () => {
  const project = sparse(
    { "q/Store.java": STORE, "p/Cache.java": cache("/** Counts the items. */") },
    { "p/Cache.java": cache("") },
  );
  expect((await diffOf(project)).changes).toEqual([]);
  expect(await project.findings({ since: "HEAD~" })).toEqual([]);
});

test("a partial clone says how many files it lacks", async () => {
  const origin = workspace({ "q/Store.java": STORE, "p/Cache.java": cache("") }).commit();
  origin.write({ "p/Cache.java": cache("/** Is fast. */") }).commit();
  origin.git("config", "uploadpack.allowFilter", "true");
  const clone = workspace();
  clone.git("clone", "--filter=blob:none", "--sparse", `file://${origin.cwd}`, ".");
  clone.git("sparse-checkout", "set", "p");
  expect((await diffOf(clone)).notices).toEqual([expect.stringContaining("This partial clone lacks 1 file outside")]);
});

const source = (body) => `/** Serves the café. $Id$ */ public class A { ${body} }`;

test("a file that git stores in another encoding is read as it was checked out", async () => {
  const latin = (body) => ({ "A.java": Buffer.from(source(body), "latin1") });
  const project = workspace({ ".gitattributes": "*.java working-tree-encoding=ISO-8859-1", ...latin("") }).commit();
  project.write(latin("/** Opens. */ public int hour;")).commit();
  expect(descriptionsOf(await diffOf(project, { encoding: "ISO-8859-1" }))).toEqual(["A#hour: null -> Opens."]);
});

test("an expanded $Id$ is compared with the expanded one", async () => {
  const project = workspace({ ".gitattributes": "*.java ident", "A.java": source("") })
    .commit()
    .commit();
  fs.rmSync(project.at("A.java"));
  project.git("checkout", "A.java");
  expect(project.read("A.java")).toContain("$Id: ");
  fs.appendFileSync(project.at("A.java"), "\n");
  expect((await diffOf(project)).changes).toEqual([]);
});

test("a file that needs a filter of the checkout's own is named, and not compared", async () => {
  const project = workspace({ ".gitattributes": "*.java filter=keywords", "A.java": source("") })
    .commit()
    .commit();
  project.git("config", "filter.keywords.smudge", "sed s/Id/Version/");
  project.write({ "A.java": source("").replace("Id", "Version") });
  expect(await diffOf(project)).toMatchObject({
    changes: [],
    skipped: [{ file: project.at("A.java"), reason: expect.stringContaining("filter") }],
  });
});
