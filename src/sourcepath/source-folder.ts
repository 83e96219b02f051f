import path from "node:path";
import { firstOf, memo } from "../base/collections.js";
import { isToolFolder, javaFilesIn } from "../io/folders.js";
import type { ModuleSyntax } from "../java/declarations.js";
import type { Container, LoadedUnit } from "./container.js";
import { askFolder } from "./folder-facts.js";
import { GeneratorInputs, isProcessorOutput } from "./generated-types.js";
import type { Loader } from "./loader.js";

const TYPE_HEADER = /\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/g;

/** The types that a text seems to declare, found without parsing it. */
export const typeNamesIn = (text: string): string[] => Array.from(text.matchAll(TYPE_HEADER), ([, name = ""]) => name);

/** Finds top-level types that do not have a file of their own, by searching the text of a package's files. */
export class SecondaryTypes {
  private readonly filesByName = new Map<string, Set<string>>();

  constructor(
    files: Iterable<string>,
    textOf: (file: string) => string,
    private readonly load: (file: string) => LoadedUnit | undefined,
  ) {
    for (const file of files) {
      for (const name of typeNamesIn(textOf(file))) {
        // A slice would keep the whole file's text alive.
        memo(this.filesByName, Buffer.from(name).toString(), () => new Set<string>()).add(file);
      }
    }
  }

  find(packageName: string, name: string): LoadedUnit | undefined {
    return firstOf(this.filesByName.get(name) ?? [], (file) => declaring(this.load(file), packageName, name));
  }
}

export function declaring(unit: LoadedUnit | undefined, packageName: string, name: string): LoadedUnit | undefined {
  const declares = unit?.syntax.packageName === packageName && unit.syntax.types.some((type) => type.name === name);
  return declares ? unit : undefined;
}

/** A source root. */
export class SourceFolder implements Container {
  /** By package, the folders that hold its files against the convention. */
  private readonly strayFolders = new Map<string, Set<string>>();
  private readonly conventionalFolders = new Map<string, string | undefined>();
  private readonly secondaryTypes = new Map<string, SecondaryTypes>();
  /** The roots beside this one. */
  private otherLanguages?: string[];
  private inputs?: GeneratorInputs;

  constructor(
    readonly path: string,
    private readonly loader: Loader,
  ) {}

  addStrayFolder(packageName: string, folder: string): void {
    memo(this.strayFolders, packageName, () => new Set<string>()).add(folder);
  }

  /** Goes by listings, so that names match in case on every file system. */
  private conventionalFolder(packageName: string): string | undefined {
    if (packageName === "") return this.path;
    return memo(this.conventionalFolders, packageName, () => {
      const dot = packageName.lastIndexOf(".");
      const parent = this.conventionalFolder(packageName.slice(0, Math.max(0, dot)));
      const name = packageName.slice(dot + 1);
      return parent !== undefined && this.loader.disk.list(parent).folders.includes(name)
        ? path.join(parent, name)
        : undefined;
    });
  }

  private foldersOf(packageName: string): string[] {
    const conventional = this.conventionalFolder(packageName);
    const stray = this.strayFolders.get(packageName) ?? [];
    return conventional === undefined ? [...stray] : [conventional, ...stray];
  }

  private filesOf(packageName: string): string[] {
    return this.foldersOf(packageName).flatMap((folder) => javaFilesIn(this.loader.disk, folder));
  }

  find(packageName: string, name: string): LoadedUnit | undefined {
    const fileName = `${name}.java`;
    return firstOf(this.foldersOf(packageName), (folder) =>
      this.loader.disk.list(folder).files.has(fileName)
        ? declaring(this.loader.loadSupporting(path.join(folder, fileName)), packageName, name)
        : undefined,
    );
  }

  findElsewhere(packageName: string, name: string): LoadedUnit | undefined {
    if (this.foldersOf(packageName).length === 0) return undefined;
    const { loader } = this;
    const index = () =>
      new SecondaryTypes(
        this.filesOf(packageName),
        (file) => loader.textToIndex(file),
        (file) => loader.loadSupporting(file),
      );
    return memo(this.secondaryTypes, packageName, index).find(packageName, name);
  }

  /** In a fixed order. A folder is read only when its turn comes. */
  *javaFiles(folder = this.path): Generator<string> {
    yield* askFolder(this.loader, "files", folder);
    const { folders, links } = this.loader.disk.list(folder);
    for (const name of folders)
      if (!isToolFolder(name) && !links.has(name)) yield* this.javaFiles(path.join(folder, name));
  }

  isSmallPackage(packageName: string): boolean {
    return this.foldersOf(packageName).every((folder) => askFolder(this.loader, "size", folder));
  }

  hasPackage(packageName: string): boolean {
    return this.foldersOf(packageName).some((folder) => {
      for (const name of this.loader.disk.list(folder).files) if (name.endsWith(".java")) return true;
      return false;
    });
  }

  private filesInOtherLanguages(packageName: string, extension: RegExp): string[] {
    const { disk } = this.loader;
    this.otherLanguages ??= ["kotlin", "groovy", "scala"]
      .map((it) => path.join(this.path, "..", it))
      .filter((it) => disk.exists(it));
    const siblings = this.otherLanguages.map((root) => path.join(root, ...packageName.split(".")));
    return [...this.foldersOf(packageName), ...siblings].flatMap((folder) =>
      [...disk.list(folder).files].filter((name) => extension.test(name)).map((name) => path.join(folder, name)),
    );
  }

  /** Kotlin, Groovy and Scala sources, and grammars or schemas, declare types that we cannot read. */
  hasForeignSources(packageName: string): boolean {
    return this.filesInOtherLanguages(packageName, /\.(?:kt|groovy|scala|aj|g4|jj|template)$/).length > 0;
  }

  declaresInOtherLanguage(packageName: string, name: string): boolean {
    const declares = (file: string) =>
      Array.from(this.loader.disk.textOrNothing(file).matchAll(/\b(?:class|interface|trait)\s+(\w+)/g)).some(
        (it) => it[1] === name,
      );
    return this.filesInOtherLanguages(packageName, /\.(?:kt|groovy|scala)$/).some(declares);
  }

  get generatorInputs(): GeneratorInputs {
    return (this.inputs ??= new GeneratorInputs(this.loader.disk, path.dirname(this.path)));
  }

  /** Whether a generator could add a type of this name when the project is built. */
  mayGain(packageName: string, name: string): boolean {
    const processed = this.foldersOf(packageName).flatMap((folder) => askFolder(this.loader, "processed", folder));
    return isProcessorOutput(name, processed) || this.generatorInputs.mayProduce(name);
  }

  get module(): ModuleSyntax | undefined {
    if (!this.loader.disk.list(this.path).files.has("module-info.java")) return undefined;
    return this.loader.loadSupporting(path.join(this.path, "module-info.java"))?.syntax.module;
  }

  findModule(name: string): ModuleSyntax | undefined {
    const { module } = this;
    return module?.name === name ? module : undefined;
  }
}
