import path from "node:path";
import { groupBy, memo } from "../base/collections.js";
import { isInside, relativePosix, upwardsFrom } from "../io/disk.js";
import type { Builds } from "./builds.js";
import {
  DATA_FOLDER,
  GENERATED_FOLDER,
  isTestRoot,
  MAIN_ROOT,
  MANUAL_FOLDER,
  SIDE_FOLDER,
  UNDOCUMENTED_ROOT,
} from "./conventions.js";
import type { Build, BuildModule, Origin, Sourced, SourceRoot } from "./description.js";
import { unreadBuildAround } from "./unread-tools.js";

/** What a folder of sources is to its build. */
export interface Place extends Origin {
  module: BuildModule;
  /** `undocumented` is main code that javadoc is not given. `stray` lies outside every source root. */
  kind: "main" | "undocumented" | "test" | "stray" | "data";
  /** Whether the build, or the folder's name, says that a generator fills it. */
  isGenerated: boolean;
}

interface OwnedRoot {
  module: BuildModule;
  root: Sourced<SourceRoot>;
}

/** Tells a folder's module and kind from its path alone, so that they do not depend on which other files are checked. */
export class Places {
  private readonly known = new Map<string, Place>();
  private readonly rootsByBuild = new Map<Build, Map<string, OwnedRoot[]>>();
  private readonly standardBuilds = new Map<Build, boolean>();

  constructor(private readonly builds: Builds) {}

  /** @param packageRoot the folder at which the package of a file in `folder` starts */
  of(folder: string, packageRoot: string): Place {
    return memo(this.known, `${packageRoot}\0${folder}`, () => {
      const anchor = this.builds.anchorOf(folder);
      const marked = (marker: RegExp, upTo = packageRoot) => this.builds.markerOn(upTo, marker, anchor);
      const nearest = this.builds.moduleOf(folder);
      const data = marked(DATA_FOLDER);
      if (data !== undefined)
        return { module: nearest, kind: "data", isGenerated: false, key: `it is under ${path.basename(data)}` };
      const place = this.byBuild(nearest, folder, anchor) ?? this.byConvention(nearest, packageRoot, anchor);
      const generated = marked(GENERATED_FOLDER);
      const isGenerated =
        (generated !== undefined && !isInside(generated, place.module.folder)) ||
        place.module.roots.some(({ value }) => value.isGenerated && isInside(value.folder, folder));
      // A build inside the tests or examples of a project is no part of that project's docs.
      const side =
        nearest.file === undefined || nearest.isReported ? undefined : marked(SIDE_FOLDER, nearest.build().folder);
      if (side !== undefined && this.isInsideAnotherBuild(side))
        return {
          ...place,
          kind: "stray",
          isGenerated,
          file: undefined,
          key: `its build is under ${path.basename(side)}`,
        };
      return { ...place, isGenerated };
    });
  }

  private isInsideAnotherBuild(folder: string): boolean {
    const above = path.dirname(folder);
    return this.builds.moduleOf(above).file !== undefined || unreadBuildAround(above, this.builds.disk) !== undefined;
  }

  private declaredRootOf(nearest: BuildModule, folder: string): OwnedRoot | undefined {
    const own = nearest.roots.filter((it) => isInside(it.value.folder, folder));
    const [deepest] = own.sort((a, b) => b.value.folder.length - a.value.folder.length);
    if (deepest) return { module: nearest, root: deepest };
    // A root may lie outside its module's folder.
    const build = nearest.build();
    const all = () => build.modules().flatMap((module) => module.roots.map((root) => ({ module, root })));
    const byFolder = memo(this.rootsByBuild, build, () => groupBy(all(), (it) => it.root.value.folder));
    return [...upwardsFrom(folder)].flatMap((it) => byFolder.get(it) ?? [])[0];
  }

  private hasMainRoot({ roots }: BuildModule): boolean {
    return roots.some(({ value }) => value.kind !== "test" && this.builds.disk.exists(value.folder));
  }

  /** Whether the roots that were read can be trusted to be all. If they hold nothing, the sources are elsewhere. */
  private knowsRoots(module: BuildModule): boolean {
    if (this.hasMainRoot(module)) return true;
    const build = module.build();
    const isStandard = () => build.modules().some((it) => this.hasMainRoot(it));
    return !module.mayHaveOtherRoots && memo(this.standardBuilds, build, isStandard);
  }

  private byBuild(nearest: BuildModule, folder: string, anchor: string): Omit<Place, "isGenerated"> | undefined {
    if (nearest.file === undefined) return undefined;
    const declared = this.declaredRootOf(nearest, folder);
    if (declared)
      return {
        module: declared.module,
        kind: declared.root.value.kind,
        file: declared.root.file,
        key: declared.root.key,
      };
    const outside = { module: nearest, key: "it is outside the module's source roots" };
    if (nearest.isReported) return { ...outside, kind: "stray" };
    const relative = relativePosix(nearest.folder, folder);
    if (UNDOCUMENTED_ROOT.test(relative))
      return { module: nearest, kind: "undocumented", key: "javadoc is not given this folder" };
    const isChosen =
      !isInside(anchor, nearest.folder) && !nearest.roots.some((it) => isInside(anchor, it.value.folder));
    if (isChosen || !this.knowsRoots(nearest)) return undefined;
    const isMainOutput = relative.search(GENERATED_FOLDER) >= 0 && !isTestRoot(relative);
    return { ...outside, kind: isMainOutput ? "main" : "stray" };
  }

  private byConvention(module: BuildModule, packageRoot: string, anchor: string): Omit<Place, "isGenerated"> {
    const isMain = MAIN_ROOT.test(packageRoot.replaceAll(path.sep, "/"));
    const side = isMain ? undefined : this.builds.markerOn(packageRoot, SIDE_FOLDER, anchor);
    if (side !== undefined) return { module, kind: "test", key: `it is under ${path.basename(side)}` };
    const manual = isMain ? undefined : this.builds.markerOn(packageRoot, MANUAL_FOLDER, anchor);
    if (manual !== undefined) return { module, kind: "stray", key: `it is under ${path.basename(manual)}` };
    if (module.file === undefined) this.builds.noteUnreadBuild(packageRoot);
    return { module, kind: "main", key: "the conventional layout" };
  }
}
