import { memo } from "../../base/collections.js";
import { unlessRefused } from "../../base/errors.js";
import { entryPath, type ZipFile } from "../../io/zip.js";
import type { ModuleSyntax } from "../../java/declarations.js";
import { decode } from "../../text/encoding.js";
import { type Container, type LoadedUnit, packagePath } from "../container.js";
import type { Loader } from "../loader.js";
import { declaring, SecondaryTypes } from "../source-folder.js";

const folderOf = (entry: string) => entry.slice(0, entry.lastIndexOf("/") + 1);

/** A `-sources.jar` or zip. Packages may start at any depth, as under the module folders of the JDK's `src.zip`. */
export class SourceArchive implements Container {
  private readonly entriesByFolder = new Map<string, string[]>();
  /** Every folder under each of its trailing paths: `java.base/java/util/` under `java/util/` and `util/` too. */
  private readonly foldersBySuffix = new Map<string, string[]>();
  private readonly secondaryTypes = new Map<string, SecondaryTypes>();

  constructor(
    private readonly zip: ZipFile,
    private readonly loader: Loader,
  ) {
    for (const entry of zip.names()) {
      if (entry.endsWith(".java")) memo(this.entriesByFolder, folderOf(entry), () => []).push(entry);
    }
    for (const folder of [...this.entriesByFolder.keys()].sort((a, b) => a.length - b.length)) {
      const segments = folder.split("/").slice(-30);
      for (let skip = 0; skip < Math.max(1, segments.length - 1); skip++) {
        memo(this.foldersBySuffix, segments.slice(skip).join("/"), () => []).push(folder);
      }
    }
  }

  private foldersOf(packageName: string): string[] {
    return this.foldersBySuffix.get(packagePath(packageName)) ?? [];
  }

  private text(entry: string): string {
    return decode(this.zip.read(entry)).text;
  }

  private load(entry: string): LoadedUnit | undefined {
    const { path: archive } = this.zip;
    return this.zip.has(entry)
      ? this.loader.loadSupporting(entryPath(archive, entry), { archive, readText: () => this.text(entry) })
      : undefined;
  }

  find(packageName: string, name: string): LoadedUnit | undefined {
    for (const folder of this.foldersOf(packageName)) {
      const unit = declaring(this.load(`${folder}${name}.java`), packageName, name);
      if (unit) return unit;
    }
    return undefined;
  }

  findElsewhere(packageName: string, name: string): LoadedUnit | undefined {
    const textOrNothing = (entry: string) => unlessRefused(() => this.text(entry)) ?? "";
    const entries = () => this.foldersOf(packageName).flatMap((folder) => this.entriesByFolder.get(folder) ?? []);
    const index = () => new SecondaryTypes(entries(), textOrNothing, (entry) => this.load(entry));
    return memo(this.secondaryTypes, packageName, index).find(packageName, name);
  }

  hasPackage(packageName: string): boolean {
    return this.foldersOf(packageName).some((folder) => {
      const entry = this.entriesByFolder.get(folder)?.[0] ?? "";
      return folder === packagePath(packageName) || this.load(entry)?.syntax.packageName === packageName;
    });
  }

  findModule(name: string): ModuleSyntax | undefined {
    const module = (this.load(`${name}/module-info.java`) ?? this.load("module-info.java"))?.syntax.module;
    return module?.name === name ? module : undefined;
  }
}
