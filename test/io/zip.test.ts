import fc from "fast-check";
import { zipSync } from "fflate";
import { test } from "vitest";
import { ZipFile } from "../../src/io/zip.js";
import { mutatedBytes, readsOrRefuses, seeded } from "../support/arbitraries.js";
import { TASK_CLASSES } from "../support/class-files.js";
import { workspace } from "../support/workspace.js";

test("a mutated archive is read or refused", () => {
  const project = workspace();
  const readAll = (bytes) => {
    const zip = new ZipFile(project.write({ "a.zip": bytes }).at("a.zip"), bytes.length);
    return [...zip.names()].map((name) => zip.read(name));
  };
  fc.assert(
    fc.property(mutatedBytes([zipSync(TASK_CLASSES, { mtime: "2020-01-01" })]), (bytes) =>
      readsOrRefuses(() => readAll(bytes)),
    ),
    seeded(500),
  );
});
