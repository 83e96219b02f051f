import path from "node:path";
import { memo } from "../../base/collections.js";
import { type Container, type LoadedUnit, packagePath } from "../container.js";
import type { Loader } from "../loader.js";
import { declaring } from "../source-folder.js";

/** Sources that stand in for a library's classes. As in a source jar, their names mean what they mean to their user. */
export class LibraryFolder implements Container {
  private readonly units = new Map<string, LoadedUnit | undefined>();

  constructor(
    private readonly folder: string,
    private readonly kind: LoadedUnit["standsIn"],
    private readonly loader: Loader,
  ) {}

  private filesOf(packageName: string): ReadonlySet<string> {
    return this.loader.disk.listWhole(path.join(this.folder, packagePath(packageName))).files;
  }

  find(packageName: string, name: string): LoadedUnit | undefined {
    if (!this.hasPackage(packageName) || !this.filesOf(packageName).has(`${name}.java`)) return undefined;
    const file = path.join(this.folder, packagePath(packageName, `${name}.java`));
    return memo(this.units, file, () => {
      // The whole run depends on it, as on a source jar.
      this.loader.disk.stat(file);
      const loaded = declaring(this.loader.loadSupporting(file), packageName, name);
      return loaded && { ...loaded, standsIn: this.kind };
    });
  }

  hasPackage(packageName: string): boolean {
    let folder = this.folder;
    for (const name of packageName === "" ? [] : packageName.split(".")) {
      if (!this.loader.disk.listWhole(folder).folders.includes(name)) return false;
      folder = path.join(folder, name);
    }
    return [...this.filesOf(packageName)].some((it) => it.endsWith(".java"));
  }
}
