import path from "node:path";
import { memo } from "../../base/collections.js";
import { type CustomTags, customTagsOfBuild } from "../../build/custom-tags.js";
import { Maven } from "../../build/maven/maven.js";
import type { Disk } from "../../io/disk.js";
import type { OutlineStore } from "../../java/header-parser.js";
import { Layout, type LayoutOptions } from "../../sourcepath/layout.js";
import { type LoadFailure, Loader } from "../../sourcepath/loader.js";
import type { SourceFolder } from "../../sourcepath/source-folder.js";
import type { Declaration } from "../types/declarations.js";
import { Scope } from "../types/scope.js";
import { FIRST_VERSION_WITH_NEW_SEARCH, type JavadocSettings } from "../types/settings.js";
import type { Unit } from "../types/unit.js";
import { type InheritDocUse, inheritDocUsesOf } from "./inherit-doc-uses.js";
import { Inheritance } from "./inheritance.js";

export interface ProjectOptions extends LayoutOptions, JavadocSettings {
  encoding?: string;
}

/** What the projects of one run have in common. */
export interface Environment {
  disk: Disk;
  outlines: OutlineStore;
  /** The package that each file declares. */
  packages: Map<string, string>;
  notify: (notice: string) => void;
}

const NO_USES: readonly InheritDocUse[] = [];

/** The resolved model of a code base. Files are read when they are first needed. */
export class Project {
  readonly settings: JavadocSettings;
  /** What the configured javadoc shows. */
  readonly inheritance: Inheritance;
  /** The same under the search order of the other javadoc versions. */
  readonly otherInheritance: Inheritance;
  /** @internal */
  readonly loader: Loader;
  /** @internal */
  readonly layout: Layout;
  /** @internal */
  readonly encodingOf: (file: string) => string | undefined;
  private readonly maven: Maven;
  private readonly customTags = new Map<string, CustomTags>();
  private readonly scopes = new Map<SourceFolder, Scope>();

  /** @internal */
  constructor(
    private readonly options: ProjectOptions,
    private readonly environment: Environment,
    overlay?: ReadonlyMap<string, string | null>,
  ) {
    const maven = (this.maven = new Maven(environment.disk, options.projectRoot, environment.notify));
    const isNew = options.javadocVersion >= FIRST_VERSION_WITH_NEW_SEARCH;
    this.settings = options;
    this.encodingOf = (file) => options.encoding ?? maven.moduleOf(path.dirname(file))?.encoding;
    this.loader = new Loader({ ...environment, overlay, encodingOf: this.encodingOf });
    this.layout = new Layout(options, this.loader, maven);
    this.inheritance = new Inheritance(options, isNew ? 25 : 17);
    this.otherInheritance = new Inheritance(options, isNew ? 17 : 25);
  }

  /** The custom tags that are configured, or that the build around a file tells javadoc of. */
  customTagsFor(file: string): CustomTags {
    const folder = this.layout.rootOf(file).path;
    return memo(this.customTags, folder, () => {
      const { names, hasTaglets } = customTagsOfBuild(
        folder,
        this.options.projectRoot,
        this.maven,
        this.environment.disk,
      );
      return { names: [...this.settings.tags, ...names], hasTaglets };
    });
  }

  /** @internal */
  inheritDocUsesOf(declaration: Declaration): readonly InheritDocUse[] {
    return declaration.doc && declaration.unit.mentions("{@inheritDoc") ? inheritDocUsesOf(declaration) : NO_USES;
  }

  /** @internal The same project with other text in some files. */
  withOverlay(overlay: ReadonlyMap<string, string | null>, isSilent = false): Project {
    return new Project(
      this.options,
      isSilent ? { ...this.environment, notify: () => undefined } : this.environment,
      overlay,
    );
  }

  /** @internal */
  scopeOf(root: SourceFolder): Scope {
    return memo(this.scopes, root, () => new Scope(this, root, this.layout.searchPath(root)));
  }

  /** @internal */
  open(file: string): Unit | LoadFailure {
    const loaded = this.loader.load(file);
    return "error" in loaded ? loaded : this.scopeOf(this.layout.rootOf(file)).unitOf(loaded);
  }
}
