import path from "node:path";
import { groupBy } from "../../base/collections.js";
import { SimilarNames } from "../../base/similar-names.js";
import { parseDocComment } from "../../doc/parse.js";
import type { DocComment } from "../../doc/tree.js";
import { isInside } from "../../io/disk.js";
import { isJavadocHtml } from "../../io/folders.js";
import { type CommentSpan, type Import, isCompactFile, type UnitSyntax } from "../../java/declarations.js";
import { namesInCode } from "../../java/lexer.js";
import type { Library, LoadedUnit } from "../../sourcepath/container.js";
import { askFolder } from "../../sourcepath/folder-facts.js";
import type { FileFacts, FileMemory } from "../../sourcepath/traces.js";
import type { SourceText } from "../../text/source-text.js";
import { type Declaration, Namespace, Type } from "./declarations.js";
import type { Project } from "./doc-layer.js";
import type { Resolved } from "./names.js";
import type { Scope } from "./scope.js";

const RARE_TAG = /@(?:hidden|inheritDoc|snippet|value)/g;

export const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** An import without its place in the file. */
export type ImportedName = Omit<Import, "range" | "comments">;

/**
 * A source file, or a class known only by its signatures. The rest of the model sees a file only through this class
 * and its declarations, whose getters tell the cache what was read.
 */
export class Unit {
  readonly path: string;
  readonly packageName: string;
  /** The jar or zip that holds its source, if one does. */
  readonly archive?: string;
  /** Where the signatures come from, if there is no source. */
  readonly library?: Library;
  readonly types: Type[];
  readonly project: Project;
  /** @internal */
  readonly facts: FileFacts;
  /** @internal */
  readonly memory: FileMemory;
  /** @internal Simple names already resolved through the imports and the package. */
  readonly resolvedNames = new Map<string, Resolved>();
  private importsByName?: Map<string, Import[]>;
  private typesByName?: Map<string, Type[]>;
  private all?: Declaration[];
  private rareTags?: Set<string>;
  private mentionsLombok?: boolean;
  private words?: Set<string>;

  /** @internal */
  constructor(
    private readonly loaded: LoadedUnit,
    /** @internal */ readonly scope: Scope,
    outer?: Type,
  ) {
    const { traces } = scope.project.codebase.loader;
    this.path = loaded.path;
    this.packageName = loaded.syntax.packageName;
    this.archive = loaded.archive;
    this.library = loaded.library;
    this.project = scope.project;
    this.facts = traces.factsOf(this.path, this.isOnDisk);
    this.memory = traces.memoryOf(this.path);
    this.types = loaded.syntax.types.map((syntax) => new Type(syntax, this, outer));
  }

  /** @internal Whether it is `package.html`, the overview or a page in `doc-files`. */
  get isHtml(): boolean {
    return isJavadocHtml(this.path);
  }

  /** Whether javadoc has its source, and so its comments. */
  get hasSource(): boolean {
    return !this.isCompiled && !this.library;
  }

  get source(): SourceText | undefined {
    this.facts.text.use();
    return this.hasSource ? this.loaded.source : undefined;
  }

  /** The file's text with Unicode escapes translated. Every range indexes this. */
  get text(): string {
    this.facts.text.use();
    return this.code;
  }

  /** Also present where javadoc has only the classes of this source. */
  private get code(): string {
    return this.loaded.source?.text ?? "";
  }

  /** @internal */
  get syntax(): UnitSyntax {
    this.facts.text.use();
    return this.loaded.syntax;
  }

  /** @internal */
  get imports(): readonly ImportedName[] {
    this.facts.imports.use();
    return this.loaded.syntax.imports;
  }

  /** @internal */
  get isCompact(): boolean {
    return isCompactFile(this.loaded.syntax);
  }

  /** @internal */
  commentAt(span: CommentSpan): DocComment {
    this.facts.comments.use();
    return parseDocComment(this.code, span, this.project.settings.release.nestedInlineTags);
  }

  /** @internal Whether it names types as a class file does, with no imports. */
  get isCompiled(): boolean {
    return this.loaded.source === undefined;
  }

  /** @internal Whether it is a source file of its own, and no part of a library. */
  get isOnDisk(): boolean {
    return !this.isCompiled && this.archive === undefined && this.loaded.standsIn === undefined;
  }

  /** @internal Whether `--write-sourcepath` wrote it, with only the comments that were needed then. */
  get isStub(): boolean {
    return this.loaded.standsIn === "stub";
  }

  /** @internal The names of the Java files in its folder, without their extension. */
  get namesInFolder(): SimilarNames {
    const { loader, namesByFolder } = this.project.codebase;
    const folder = path.dirname(this.path);
    const names = () => askFolder(loader, "files", folder).map((it) => path.basename(it, ".java"));
    return loader.traces.of("siblings", folder).memo(namesByFolder, folder, () => new SimilarNames(names()));
  }

  /** @internal It is no Java file, so the whole run depends on the answer. */
  hasFileBeside(name: string): boolean {
    return this.isOnDisk && this.project.codebase.disk.exists(path.join(path.dirname(this.path), name));
  }

  /** Whether the build gives this file to javadoc. Tests, excluded files and unexported packages have no pages. */
  get hasPages(): boolean {
    return !this.isOnDisk || this.project.codebase.roles.hasPages(this.path);
  }

  /** Every declaration, outer ones first, with those of local and anonymous classes. */
  get declarations(): Declaration[] {
    const { packageName, packagePlace, module } = this.syntax;
    if (this.all) return this.all;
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
    (text === "lombok." || text === "@hidden" ? this.facts.outline : this.facts.comments).use();
    if (text === "lombok.") return (this.mentionsLombok ??= this.code.includes(text));
    return (this.rareTags ??= new Set(this.code.match(RARE_TAG))).has(text);
  }

  /** @internal */
  hasStringLiteral(value: string): boolean {
    this.facts.text.use();
    return this.code.includes(`"${value}"`);
  }

  /** The top-level type of this package that has a file of this name. */
  typeInPackage(name: string): Type | undefined {
    return this.scope.findType(this.packageName, name);
  }

  /** Whether it is in a package that its module keeps to itself. */
  get isUnexported(): boolean {
    const { root } = this.scope;
    const module = isInside(root.path, this.path) && this.isOnDisk ? root.module : undefined;
    return module !== undefined && !module.exports.includes(this.packageName);
  }

  /** @internal A top-level type. */
  typeNamed(name: string): Type | undefined {
    if (this.types.length === 1) return this.types[0]?.name === name ? this.types[0] : undefined;
    return (this.typesByName ??= groupBy(this.types, (type) => type.name)).get(name)?.[0];
  }

  /** @internal */
  singleImportsOf(name: string): ImportedName[] {
    this.facts.imports.use();
    this.importsByName ??= groupBy(
      this.loaded.syntax.imports.filter((it) => it.kind === "single"),
      (it) => simpleNameOf(it.name),
    );
    return this.importsByName.get(name) ?? [];
  }

  /** Whether the code has a simple name, or a type's full name. One that it has must exist, whether or not we find it. */
  usesInCode(name: string): boolean {
    if (this.isHtml) return false;
    if (this.isOnDisk) this.project.codebase.loader.traces.of(`uses:${name}`, this.path).use();
    return (this.words ??= namesInCode(this.code)).has(name);
  }
}
