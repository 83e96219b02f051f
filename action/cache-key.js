// Prints the start of the Action's cache key, which changes with all that the built checker depends on.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const root = path.join(import.meta.dirname, "..");
const filesIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile())
    .map((it) => path.relative(root, path.join(it.parentPath, it.name)));
const hash = createHash("sha256").update(process.version + process.platform + process.arch);
for (const file of ["package-lock.json", ...["src", "rules", "data", "scripts"].flatMap(filesIn).sort()])
  hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));
console.log(`prefix=javadoc-check-${hash.digest("hex").slice(0, 16)}`);
