import { groupBy } from "../../base/collections.js";
import { isInside } from "../../io/disk.js";
import { isEntryPath } from "../../io/zip.js";
import type { Import, UnitSyntax } from "../../java/declarations.js";
import { namesInCode } from "../../java/lexer.js";
import type { Library, LoadedUnit } from "../../sourcepath/container.js";
import type { FileTraces } from "../../sourcepath/traces.js";
import type { SourceText } from "../../text/source-text.js";
import { type Declaration, Namespace, Type } from "./declarations.js";
import type { Project } from "./doc-layer.js";
import type { Resolved } from "./names.js";
import type { Scope } from "./scope.js";

const RARE_TAG = /@(?:hidden|inheritDoc|snippet|value)/g;

export const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** A source file, or a class known only by its signatures. */
export class Unit {
  readonly path: string;
  readonly packageName: string;
  readonly source?: SourceText;
  /** Where the signatures come from, if there is no source. */
  readonly library?: Library;
  readonly types: Type[];
  readonly project: Project;
  /** @internal */
  readonly syntax: UnitSyntax;
  /** @internal */
  readonly traces: FileTraces;
  /** @internal Simple names already resolved through the imports and the package. */
  readonly resolvedNames = new Map<string, Resolved>();
  /** Also present where javadoc has only the classes of this source. */
  private readonly code?: SourceText;
  private importsByName?: Map<string, Import[]>;
  private typesByName?: Map<string, Type[]>;
  private all?: Declaration[];
  private rareTags?: Set<string>;
  private mentionsLombok?: boolean;
  private words?: Set<string>;

  /** @internal */
  constructor(
    loaded: LoadedUnit,
    /** @internal */ readonly scope: Scope,
    outer?: Type,
  ) {
    this.path = loaded.path;
    this.syntax = loaded.syntax;
    this.packageName = loaded.syntax.packageName;
    this.code = loaded.source;
    this.source = loaded.library ? undefined : loaded.source;
    this.library = loaded.library;
    this.project = scope.project;
    this.traces = scope.project.codebase.loader.traces.ofFile(this.path, this.isOnDisk);
    this.types = loaded.syntax.types.map((syntax) => new Type(syntax, this, outer));
  }

  /** The file's text with Unicode escapes translated. Every range indexes this. */
  get text(): string {
    return this.code?.text ?? "";
  }

  /** @internal Whether it names types as a class file does, with no imports. */
  get isCompiled(): boolean {
    return this.code === undefined;
  }

  /** @internal Whether it is a source file of its own, and no part of a library. */
  get isOnDisk(): boolean {
    return !this.isCompiled && !isEntryPath(this.path);
  }

  /** Whether the build gives this file to javadoc. Tests, excluded files and unexported packages have no pages. */
  get hasPages(): boolean {
    return !this.isOnDisk || this.project.codebase.roles.hasPages(this.path);
  }

  /** Every declaration, outer ones first, with those of local and anonymous classes. */
  get declarations(): Declaration[] {
    this.traces.members.use();
    if (this.all) return this.all;
    const { packageName, packagePlace, module } = this.syntax;
    const all: Declaration[] = [];
    if (packagePlace) all.push(new Namespace("package", packageName, this, packagePlace));
    if (module?.place) all.push(new Namespace("module", module.name, this, module.place));
    const add = (declaration: Declaration) => {
      all.push(declaration);
      if (declaration instanceof Type) declaration.members.forEach(add);
      declaration.localTypes.forEach(add);
    };
    this.types.forEach(add);
    return (this.all = all);
  }

  /** @internal Searches the text once, which saves looking at every declaration of most files. */
  mentions(text: "@hidden" | "lombok." | "@inheritDoc" | "@snippet" | "@value"): boolean {
    if (text === "lombok.") return (this.mentionsLombok ??= this.text.includes(text));
    return (this.rareTags ??= new Set(this.text.match(RARE_TAG))).has(text);
  }

  /** The top-level type of this package that has a file of this name. */
  typeInPackage(name: string): Type | undefined {
    return this.scope.findType(this.packageName, name);
  }

  /** Whether it is in a package that its module keeps to itself. */
  get isUnexported(): boolean {
    const { root } = this.scope;
    const module = isInside(root.path, this.path) && !isEntryPath(this.path) ? root.module : undefined;
    return module !== undefined && !module.exports.includes(this.packageName);
  }

  /** @internal A top-level type. */
  typeNamed(name: string): Type | undefined {
    if (this.types.length === 1) return this.types[0]?.name === name ? this.types[0] : undefined;
    return (this.typesByName ??= groupBy(this.types, (type) => type.name)).get(name)?.[0];
  }

  /** @internal */
  singleImportsOf(name: string): Import[] {
    this.traces.imports.use();
    this.importsByName ??= groupBy(
      this.syntax.imports.filter((it) => it.kind === "single"),
      (it) => simpleNameOf(it.name),
    );
    return this.importsByName.get(name) ?? [];
  }

  /** Whether the code has a simple name, or a type's full name. One that it has must exist, whether or not we find it. */
  usesInCode(name: string): boolean {
    if (this.isOnDisk) this.project.codebase.loader.traces.of(`uses:${name}`, this.path).use();
    return (this.words ??= namesInCode(this.text)).has(name);
  }
}
