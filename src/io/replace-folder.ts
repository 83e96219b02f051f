import fs from "node:fs";
import path from "node:path";
import { realPath, relativePosix } from "./disk.js";

/** Every file below a folder, by its path from there with forward slashes. A link counts as a file. */
export function filesBelow(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((it) => !it.isDirectory())
    .map((it) => relativePosix(folder, path.join(it.parentPath, it.name)));
}

function holdsExactly(folder: string, files: ReadonlyMap<string, string>): boolean {
  const present = fs.existsSync(folder) ? filesBelow(folder) : [];
  const isSame = (name: string) => fs.readFileSync(path.join(folder, name), "utf8") === files.get(name);
  return present.length === files.size && present.every(isSame);
}

/**
 * Makes a folder hold these files and no others, or leaves it as it was. If it holds them already it is not touched, so
 * that caches which go by file times stay valid.
 *
 * @throws the system's error
 */
export function replaceFolder(folder: string, files: ReadonlyMap<string, string>): void {
  if (holdsExactly(folder, files)) return;
  const target = realPath(folder);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(path.dirname(target), ".javadoc-check-"));
  const [fresh, old] = [path.join(scratch, "new"), path.join(scratch, "old")];
  try {
    for (const [name, content] of files) {
      fs.mkdirSync(path.dirname(path.join(fresh, name)), { recursive: true });
      fs.writeFileSync(path.join(fresh, name), content);
    }
    if (fs.existsSync(target)) fs.renameSync(target, old);
    fs.renameSync(fresh, target);
  } finally {
    if (!fs.existsSync(target) && fs.existsSync(old)) fs.renameSync(old, target);
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
