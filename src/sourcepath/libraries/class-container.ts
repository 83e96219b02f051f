import { memo } from "../../base/collections.js";
import { unlessRefused } from "../../base/errors.js";
import { readClassFile } from "../../classes/class-file.js";
import type { ClassStore } from "../../classes/class-store.js";
import type { TypeSyntax } from "../../java/declarations.js";
import { type Container, type Library, type LoadedUnit, packagePath } from "../container.js";
import type { Loader } from "../loader.js";

export function signatureUnit(file: string, packageName: string, type: TypeSyntax, library: Library): LoadedUnit {
  return { path: file, library, syntax: { packageName, imports: [], types: [type], directives: [] } };
}

/** A jar or folder on the classpath. */
export class ClassContainer implements Container {
  readonly holdsClassFiles = true;
  private readonly units = new Map<string, LoadedUnit>();

  constructor(
    private readonly store: ClassStore,
    private readonly library: Library,
    private readonly loader: Loader,
  ) {}

  find(packageName: string, name: string): LoadedUnit | undefined {
    const entry = packagePath(packageName, `${name}.class`);
    if (!this.store.has(entry)) return undefined;
    const read = () =>
      signatureUnit(this.store.pathOf(entry), packageName, readClassFile(this.store.read(entry)), this.library);
    return unlessRefused(
      () => memo(this.units, entry, read),
      (reason) => this.loader.skip(this.store.pathOf(entry), reason, name),
    );
  }

  hasPackage(packageName: string): boolean {
    return this.store.hasFolder(packagePath(packageName));
  }
}
