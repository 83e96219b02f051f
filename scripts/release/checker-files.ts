import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../../src/base/installation.js";
import { type Entries, entriesUnder } from "../plugins/repository.js";

const FOLDERS = ["dist", "data", "docs"];
const FILES = ["package.json", "LICENSE", ".checkrc.example", "checkrc.schema.json"];
const NOT_NEEDED = /^(?:types\/|index\.js|images\/)/;

/** What the command needs to run, for the plugins and the extension. */
export function checkerEntries(): Entries {
  const inFolders = FOLDERS.flatMap((folder) =>
    Object.entries(entriesUnder(path.join(PACKAGE_ROOT, folder), (it) => !NOT_NEEDED.test(it))).map(
      ([name, content]) => [`${folder}/${name}`, content] as const,
    ),
  );
  const files = FILES.map((name) => [name, fs.readFileSync(path.join(PACKAGE_ROOT, name))] as const);
  return Object.fromEntries([...inFolders, ...files]);
}
