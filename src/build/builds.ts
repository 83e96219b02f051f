import path from "node:path";
import { memo } from "../base/collections.js";
import { type Disk, isInside, relativePosix } from "../io/disk.js";
import { Bounds } from "./bounds.js";
import { conventionalModule, DATA_FOLDER } from "./conventions.js";
import { type Build, type BuildModule, type Origin, sourced } from "./description.js";
import { ReportedBuild } from "./facts/reported-build.js";
import type { BuildFacts } from "./facts/schema.js";
import { Gradle } from "./gradle/gradle.js";
import type { Choices } from "./javadoc-run.js";
import { Maven } from "./maven/maven.js";
import type { XmlElement } from "./maven/xml.js";
import { unreadBuildAround, unreadBuildNotice } from "./unread-tools.js";

export interface BuildOptions {
  projectRoot: string;
  /** The working folder, and the folders that the user named. A `test` in their paths does not make a file a test. */
  anchors: readonly string[];
  /** Whether nothing but Java may be quoted from outside the project. */
  isUntrusted: boolean;
  /** The JDK to assume where a build depends on it. */
  javadocVersion: number;
  choices: Choices;
  /** They take the place of the build files. */
  buildFacts?: BuildFacts;
  /** A parser for poms, which may be backed by a cache. */
  parsePom?: (bytes: Buffer) => XmlElement;
}

/** What a build tool's reader must answer. */
export interface BuildTool {
  /** The module whose folder this is. */
  moduleAt(folder: string): BuildModule | undefined;
}

/** Finds the module around a folder, whatever tool builds it. */
export class Builds {
  readonly bounds: Bounds;
  private readonly tools: BuildTool[];
  private readonly declared = new Map<string, BuildModule | undefined>();
  private readonly conventional = new Map<string, BuildModule>();
  private readonly noBuild: Build;

  constructor(
    readonly disk: Disk,
    readonly options: BuildOptions,
    private readonly notify: (notice: string) => void,
  ) {
    this.bounds = new Bounds(disk, options.anchors, options.isUntrusted);
    this.tools = options.buildFacts
      ? [new ReportedBuild(options.buildFacts, disk, options.projectRoot)]
      : [new Maven(disk, options, notify), new Gradle(disk, this.bounds, notify)];
    this.noBuild = {
      tool: "none",
      folder: options.projectRoot,
      modules: () => [...this.conventional.values()],
      aggregate: () => sourced(true, { key: "there is no build file" }),
    };
  }

  /** The deepest folder at or above this one that the user has chosen. */
  anchorOf(folder: string): string {
    const { projectRoot, anchors } = this.options;
    const around = [projectRoot, ...anchors].filter((it) => isInside(it, folder));
    return around.reduce((deepest, it) => (it.length > deepest.length ? it : deepest), path.parse(folder).root);
  }

  /**
   * The outermost folder with a name such as `test` on the way to `folder`, below the anchor.
   *
   * @param anchor is that of the file in question, and may lie below `folder`
   */
  markerOn(folder: string, marker: RegExp, anchor = this.anchorOf(folder)): string | undefined {
    const top = isInside(this.options.projectRoot, folder) ? this.options.projectRoot : anchor;
    if (!isInside(top, folder)) return undefined;
    const relative = relativePosix(top, folder);
    return Array.from(relative.matchAll(marker), (it) =>
      path.join(top, relative.slice(0, it.index + it[0].length)),
    ).find((marked) => !isInside(marked, anchor));
  }

  private declaredModuleOf(folder: string): BuildModule | undefined {
    return memo(this.declared, folder, () => {
      // A build file among resources is a fixture or a template.
      const mayBeModule = this.markerOn(folder, DATA_FOLDER) === undefined;
      for (const tool of mayBeModule ? this.tools : []) {
        const module = tool.moduleAt(folder);
        if (module) return module;
      }
      return this.disk.isTop(folder) ? undefined : this.declaredModuleOf(path.dirname(folder));
    });
  }

  /** The module of the nearest build file. Without one, the folder above `src/main` or the project counts as one. */
  moduleOf(folder: string): BuildModule {
    return this.declaredModuleOf(folder) ?? this.conventionalModuleOf(folder);
  }

  private conventionalModuleOf(folder: string): BuildModule {
    const home = /^.*(?=[\\/]src[\\/][^\\/]+[\\/]java(?:[\\/]|$))/s.exec(folder)?.[0] ?? this.options.projectRoot;
    return memo(this.conventional, home, () => conventionalModule(home, () => this.noBuild));
  }

  unreadBuildOf({ file, folder }: BuildModule): Origin | undefined {
    const unread = file === undefined ? unreadBuildAround(folder, this.disk) : undefined;
    return unread && { file: unread.file, key: "the file" };
  }

  /** Says once that the build of some main sources is not read, unless the user has said what it does. */
  noteUnreadBuild(packageRoot: string): void {
    const { javadocVersion, doclint, failOnWarnings, breakIterator } = this.options.choices;
    const unread =
      (javadocVersion ?? doclint ?? failOnWarnings ?? breakIterator)
        ? undefined
        : unreadBuildAround(packageRoot, this.disk);
    if (unread) this.notify(unreadBuildNotice(unread));
  }
}
