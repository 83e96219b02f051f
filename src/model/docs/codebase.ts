import path from "node:path";
import { memo } from "../../base/collections.js";
import type { SimilarNames } from "../../base/similar-names.js";
import { type BuildOptions, Builds } from "../../build/builds.js";
import { type BuildModule, type Sourced, sourced } from "../../build/description.js";
import { EditorConfig } from "../../build/editorconfig.js";
import { HouseStyle } from "../../build/house-style.js";
import { DEFAULT_JAVADOC } from "../../build/javadoc-run.js";
import type { Disk } from "../../io/disk.js";
import type { OutlineStore } from "../../java/header-parser.js";
import { Layout, type LayoutOptions } from "../../sourcepath/layout.js";
import { Loader, type LoadFailure } from "../../sourcepath/loader.js";
import { Roles } from "../../sourcepath/roles.js";
import type { SourceFolder } from "../../sourcepath/source-folder.js";
import { SubtypeIndex } from "../../sourcepath/subtype-index.js";
import { Traces } from "../../sourcepath/traces.js";
import { isKnownEncoding } from "../../text/encoding.js";
import type { Declaration } from "../types/declarations.js";
import { Scope, type CommentAccess } from "../types/scope.js";
import type { Unit } from "../types/unit.js";
import { Audience } from "./audience.js";
import { Project } from "./project.js";

export type CodebaseOptions = LayoutOptions;

/** What the code bases of one run have in common. */
export interface Environment {
  disk: Disk;
  outlines: OutlineStore;
  parsePom?: BuildOptions["parsePom"];
  /** Whether to note what each finding depends on. */
  isTraced: boolean;
  /** The package that each file declares. */
  packages: Map<string, string>;
  notify: (notice: string) => void;
  /** Set by the first code base, so that build files are read once. */
  builds?: Builds;
  /** The same as the build files tell it, where build facts take their place. */
  buildsInFiles?: Builds;
}

/** The resolved model of all sources. Files are read when they are first needed. */
export class Codebase {
  readonly disk: Disk;
  readonly builds: Builds;
  readonly style: HouseStyle;
  readonly loader: Loader;
  readonly layout: Layout;
  readonly roles: Roles;
  readonly audience = new Audience(this);
  /** @internal */
  readonly namesByFolder = new Map<string, SimilarNames>();
  readonly notify: Environment["notify"];
  private readonly editorConfig: EditorConfig;
  private readonly projects = new Map<BuildModule, Project>();
  private readonly scopes = new Map<SourceFolder, Map<CommentAccess, Scope>>();
  private readonly subtypeIndexes = new Map<string, SubtypeIndex>();
  private readonly encodings = new Map<BuildModule, Sourced<string> | undefined>();

  constructor(
    readonly options: CodebaseOptions,
    private readonly environment: Environment,
    private readonly overlay?: ReadonlyMap<string, string>,
    /** Lends the files that it has parsed, as far as their text is the same here. */
    earlier?: Codebase,
    edited?: readonly string[],
  ) {
    const { disk, notify, parsePom } = environment;
    const javadocVersion = options.choices.javadocVersion?.value ?? DEFAULT_JAVADOC;
    this.disk = disk;
    this.notify = notify;
    this.builds = environment.builds ??= new Builds(disk, { ...options, javadocVersion, parsePom }, notify);
    this.editorConfig = new EditorConfig(disk);
    this.style = new HouseStyle(disk, this.editorConfig);
    this.loader = new Loader(
      {
        ...environment,
        overlay,
        files: options.files,
        traces: new Traces(environment.isTraced),
        encodingOf: (file) => this.encodingOf(file)?.value,
        mayQuote: (file) => this.builds.bounds.admits(file),
      },
      earlier?.loader,
      edited,
    );
    this.layout = new Layout(options, this.loader, this.builds);
    this.roles = new Roles(options, this.layout, this.loader);
  }

  encodingOf(file: string): Sourced<string> | undefined {
    const named = this.options.choices.encoding ?? this.encodingOfModule(this.builds.moduleOf(path.dirname(file)));
    const charset = named ? undefined : this.editorConfig.valueOf(file, "charset");
    // The Unicode encodings show in the bytes, which know better than a wish for new files.
    return (
      named ?? (charset && !charset.value.startsWith("utf") && isKnownEncoding(charset.value) ? charset : undefined)
    );
  }

  private encodingOfModule(module: BuildModule): Sourced<string> | undefined {
    return memo(this.encodings, module, () => {
      const { encoding } = module;
      if (!encoding || isKnownEncoding(encoding.value)) return encoding;
      this.notify(`${encoding.file ?? ""} names the unknown encoding "${encoding.value}", which is ignored.`);
      return undefined;
    });
  }

  /** The width to which the build's formatter fills a file's doc comments. Build facts do not tell it, so the build files do. */
  formatterWidthOf(file: string): number | undefined {
    const { options, environment } = this;
    const fromFiles = () =>
      new Builds(this.disk, { ...options, buildFacts: undefined, javadocVersion: DEFAULT_JAVADOC }, () => undefined);
    const builds = options.buildFacts ? (environment.buildsInFiles ??= fromFiles()) : this.builds;
    return builds.moduleOf(path.dirname(file)).formatterWidth?.();
  }

  /** The same sources with other text in some files. */
  withOverlay(texts: ReadonlyMap<string, string>, isTraced = false): Codebase {
    const overlay = new Map([...(this.overlay ?? []), ...texts]);
    return new Codebase(this.options, { ...this.environment, isTraced }, overlay, this);
  }

  /** The same sources, after these files have been rewritten. */
  afterEdits(files: readonly string[]): Codebase {
    return new Codebase(this.options, this.environment, this.overlay, this, files);
  }

  /** Whether the project may also document a file's module in one run with others, though it is checked as one alone. */
  mayBeAggregated(file: string): boolean {
    const { module } = this.layout.placeOf(file);
    const isAlone = !this.options.choices.aggregate && !this.layout.runOf(module).aggregate.value;
    return isAlone && module.build().tool !== "none" && module.dependencies(true)?.length !== 0;
  }

  /** The same sources in one javadoc run. */
  aggregated(): Codebase {
    const choices = { ...this.options.choices, aggregate: sourced(true, { key: "a run that the project may make" }) };
    return new Codebase({ ...this.options, choices }, this.environment, this.overlay, this);
  }

  scopeOf(root: SourceFolder, access: CommentAccess = "javadoc"): Scope {
    const byAccess = memo(this.scopes, root, () => new Map<CommentAccess, Scope>());
    return memo(byAccess, access, () => {
      const { module } = this.layout.placeOfRoot(root);
      const project = memo(this.projects, module, () => new Project(this, this.layout.runOf(module)));
      return new Scope(project, root, access, this.layout.searchPath(root));
    });
  }

  open(file: string): Unit | LoadFailure {
    const loaded = this.loader.loadOutline(file);
    if ("error" in loaded) return loaded;
    const root = this.layout.rootOf(file);
    return this.scopeOf(root, this.accessOf(root, file)).unitOf(loaded);
  }

  /** None if the file cannot be used. */
  declarationsIn(file: string): Declaration[] {
    const unit = this.open(file);
    return "error" in unit ? [] : unit.declarations;
  }

  /**
   * Covers the files of one javadoc run.
   *
   * @param isPublic false for a type that only its own package can extend, which saves reading the rest
   */
  subtypeIndexAround(file: string, isPublic: boolean): SubtypeIndex {
    const { layout, loader, subtypeIndexes } = this;
    const folder = path.dirname(file);
    if (!isPublic) return memo(subtypeIndexes, `package ${folder}`, () => new SubtypeIndex(loader, [folder], false));
    const { module } = layout.placeOf(file);
    const isOneRun = layout.runOf(module).aggregate.value;
    return memo(subtypeIndexes, isOneRun ? "all" : `module ${module.folder}`, () => {
      const roots = (isOneRun ? layout.ownRoots : layout.rootsOf(module)).filter((it) => !layout.isTest(it));
      return new SubtypeIndex(
        loader,
        roots.map((it) => it.path),
      );
    });
  }

  /** Whose comments a file can see when it is checked. */
  accessOf(root: SourceFolder, file: string): CommentAccess {
    return this.layout.isTest(root) || this.roles.isUnread(file) ? "editor" : "javadoc";
  }
}
