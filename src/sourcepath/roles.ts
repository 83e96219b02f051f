import path from "node:path";
import { firstOf, memo } from "../base/collections.js";
import { SIDE_FOLDER } from "../build/conventions.js";
import { type Build, type BuildModule, type Origin, type Sourced, sourced } from "../build/description.js";
import { generatedMark } from "../build/generated.js";
import type { Place } from "../build/places.js";
import { releaseOf } from "../doc/releases.js";
import { relativePosix } from "../io/disk.js";
import { isDocFile, isJavadocHtml, isOverview } from "../io/folders.js";
import { globMatcher } from "../io/globs.js";
import type { ModuleSyntax } from "../java/declarations.js";
import type { Layout, LayoutOptions } from "./layout.js";
import type { Loader } from "./loader.js";

export const ROLES = ["published", "internal", "test", "generated", "data"] as const;
export type Role = (typeof ROLES)[number];

/** Gives each file its role: which rules look at it, and whether javadoc makes pages of it. */
export class Roles {
  private readonly byPath = new Map<string, Sourced<Role>>();
  private readonly publishing = new Map<Build, boolean>();
  private readonly isIncluded: (file: string) => boolean;

  constructor(
    private readonly options: LayoutOptions,
    private readonly layout: Layout,
    private readonly loader: Loader,
  ) {
    this.isIncluded = options.include ? globMatcher(options.include.globs, options.include.folder) : () => false;
  }

  of(file: string): Sourced<Role> {
    const role = this.ofPath(file);
    if (isJavadocHtml(file))
      return this.isReadAsComment(file) ? role : sourced("data", { key: "javadoc does not read it" });
    if (this.options.choices.scope === "all" || role.value === "data" || this.isIncluded(file)) return role;
    const { kind, isGenerated } = this.layout.placeOf(file);
    if (isGenerated) return sourced("generated", { key: "its folder is for generated sources" });
    const loaded = this.loader.load(file);
    const mark = generatedMark(file, loaded.source?.text ?? "", "error" in loaded ? undefined : loaded.syntax);
    if (mark !== undefined) return sourced("generated", { key: mark });
    const isFixture = kind === "stray" && "error" in loaded && loaded.source !== undefined;
    return isFixture ? sourced("data", { key: "it is outside the source roots, and does not parse" }) : role;
  }

  /** Whether javadoc makes pages of a file, be it generated or not. */
  hasPages(file: string): boolean {
    return this.ofPath(file).value === "published";
  }

  /** Whether the build runs javadoc on a file, whatever the scope of this check. */
  isGivenToJavadoc(file: string): boolean {
    return this.hasPages(file) && this.layout.placeOf(file).kind === "main";
  }

  private isReadAsComment(file: string): boolean {
    if (!this.isGivenToJavadoc(file)) return false;
    const { module } = this.layout.placeOf(file);
    const { readsOverview = false, readsExcluded } = module.javadoc();
    if (isOverview(file)) return readsOverview;
    // Gradle gives javadoc the Java files and no sourcepath, so it finds no others.
    if (!readsExcluded) return false;
    if (isDocFile(file)) return releaseOf(this.layout.runOf(module).javadocVersion.value).readsDocFiles;
    return !this.loader.disk.list(path.dirname(file)).files.has("package-info.java");
  }

  /** The setting that we cannot follow, and that decides whether a file has pages. */
  uncertaintyOf(file: string): Origin | undefined {
    if (this.options.choices.scope === "all") return undefined;
    const [role, { module }, root] = [
      this.ofPath(file).value,
      this.layout.placeOf(file),
      this.layout.rootOf(file).path,
    ];
    if (role === "test")
      return relativePosix(module.folder, root).search(SIDE_FOLDER) < 0 ? module.computedRoots : undefined;
    const { uncertainFiles } = module.javadoc();
    return role === "published" ? uncertainFiles.find((it) => it.value.matches(relativePosix(root, file))) : undefined;
  }

  /** Whether its module's javadoc run has only the classes of a main file, and not its comments. */
  isUnread(file: string): boolean {
    if (this.ofPath(file).value !== "internal") return false;
    const { module, kind } = this.layout.placeOf(file);
    return kind === "undocumented" || (!module.javadoc().readsExcluded && this.filterOf(file, module) !== undefined);
  }

  private ofPath(file: string): Sourced<Role> {
    return memo(this.byPath, file, (): Sourced<Role> => {
      if (this.options.choices.scope === "all") return sourced("published", { key: "the scope is all" });
      const place = this.layout.placeOf(file);
      if (place.kind === "data")
        return this.isIncluded(file) ? sourced("published", { key: "include" }) : sourced("data", place);
      if (place.kind === "test" || place.kind === "stray") return sourced("test", place);
      if (place.kind === "undocumented") return sourced("internal", place);
      const reason = this.whyUnpublished(file, place);
      if (!reason) return sourced("published", place);
      return this.publishesAnything(file, place.module)
        ? sourced("internal", reason)
        : sourced("published", { key: "no module would publish anything otherwise" });
    });
  }

  private whyUnpublished(file: string, { module }: Place): Origin | undefined {
    const { skip } = module.javadoc();
    if (skip?.value) return skip;
    if (path.basename(file) === "module-info.java" || isOverview(file)) return undefined;
    const descriptor = this.descriptorOf(module, this.layout.rootOf(file).path);
    if (descriptor && !descriptor.syntax.exports.includes(this.loader.packageOf(file)))
      return { file: descriptor.file, key: "its package is not exported" };
    return this.filterOf(file, module);
  }

  /** The setting that leaves a file out of the javadoc run. */
  private filterOf(file: string, module: BuildModule): Origin | undefined {
    const { includes, excludes } = module.javadoc();
    if (includes.length + excludes.length === 0) return undefined;
    const relative = relativePosix(this.layout.rootOf(file).path, file);
    return (
      excludes.find((it) => it.value.matches(relative)) ??
      includes.find((list) => !list.value.some((it) => it.matches(relative)))
    );
  }

  /** The `module-info.java` whose exports decide which of a module's packages have pages. */
  private descriptorOf(module: BuildModule, ...roots: string[]): { file: string; syntax: ModuleSyntax } | undefined {
    if (module.javadoc().showsAllPackages?.value) return undefined;
    const declared = module.file === undefined ? [] : module.roots.filter((it) => it.value.kind === "main");
    return firstOf([...roots, ...declared.map((it) => it.value.folder)], (folder) => {
      const syntax = this.layout.rootAt(folder).module;
      return syntax && { file: path.join(folder, "module-info.java"), syntax };
    });
  }

  /** Many builds turn javadoc on only for a release. */
  private publishesAnything(file: string, own: BuildModule): boolean {
    const publishes = (module: BuildModule, ...roots: string[]) =>
      !module.javadoc().skip?.value && this.descriptorOf(module, ...roots)?.syntax.exports.length !== 0;
    if (own.isReported || publishes(own, this.layout.rootOf(file).path)) return true;
    const hasSources = ({ roots }: BuildModule) =>
      roots.some(({ value }) => value.kind === "main" && this.loader.disk.exists(value.folder));
    const build = own.build();
    const anyPublishes = () => build.modules().some((it) => hasSources(it) && publishes(it));
    return build.tool !== "none" && memo(this.publishing, build, anyPublishes);
  }
}
