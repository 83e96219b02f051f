import path from "node:path";
import { memo, once } from "../base/collections.js";
import { UsageError } from "../base/errors.js";
import { count } from "../base/phrases.js";
import { isCheckable, javaFilesIn } from "../io/folders.js";
import { changesSince, type GitChanges, type STAGED } from "../io/git-changes.js";
import { type FileContents, OverlayDisk } from "../io/overlay-disk.js";
import type { Mentions } from "../java/mentions.js";
import { Codebase, type CodebaseOptions, type Environment } from "../model/docs/codebase.js";
import { withSubtypeFiles } from "../model/types/subtypes.js";
import { stateOf } from "../sourcepath/facts.js";
import { SourceFolder } from "../sourcepath/source-folder.js";
import { SubtypeIndex } from "../sourcepath/subtype-index.js";
import { API_FACTS } from "../sourcepath/traces.js";
import { withComparableParents } from "./parent-poms.js";

const BUILD_FILE =
  /(?:^|[\\/])(?:pom[^\\/]*\.xml|[^\\/]*\.gradle(?:\.kts)?|(?:gradle|build)\.properties|[^\\/]*\.versions\.toml|maven\.config|\.editorconfig|module-info\.java)$/;

export interface FileSummary extends Mentions {
  packageName: string;
}

/** What is known of the files as they are, without reading them. */
export interface FileSummaries {
  of(file: string): FileSummary | undefined;
}

export interface Models {
  then: Codebase;
  now: Codebase;
}

/** All build settings that affect the pages of a source root. */
function settingsOf(root: SourceFolder, { layout }: Codebase): string {
  const { module } = layout.placeOfRoot(root);
  const { javadocVersion, visibility, breakIterator, jdkApi } = layout.runOf(module);
  const { near, commentless } = layout.searchPath(root);
  const roots = near.filter((it) => it instanceof SourceFolder).map((it) => [it.path, commentless.has(it)]);
  const sourceJars = module.jars(false).flatMap((it) => it.sources ?? []);
  return JSON.stringify([
    [javadocVersion, visibility, breakIterator, jdkApi].map((it) => it.value),
    module.encoding?.value,
    roots,
    sourceJars,
  ]);
}

/**
 * @param flag is named in errors
 * @throws UsageError
 */
export function readChanges(flag: string, revision: string | typeof STAGED, gitRoot: string | undefined): GitChanges {
  if (gitRoot === undefined)
    throw new UsageError(`${flag} needs a git repository, and the working folder is not in one.`);
  return changesSince(revision, gitRoot, flag, (name) => isCheckable(name) || BUILD_FILE.test(name));
}

/** The project as it was at a git revision and as it is, and the files in which the two can differ. */
export class Revisions {
  /** The Java files that have changed, come or gone. */
  readonly changed: Set<string>;
  readonly buildFiles: string[];
  /** Kept for the whole run. Work on many files should take fresh models in turn. */
  readonly models: Models;
  /** The changed files whose earlier text lacks what a git filter would have made of it. */
  readonly filtered: string[];
  private readonly summaryOf: FileSummaries["of"];
  private readonly contents: FileContents;
  private readonly options: CodebaseOptions;
  private readonly environment: Environment;
  private readonly earlierEnvironment: Environment;

  constructor(
    { earlier, notCheckedOut, notFetched, filtered }: GitChanges,
    options: CodebaseOptions,
    environment: Environment,
    summaries?: FileSummaries,
  ) {
    this.summaryOf = (file) => (notCheckedOut.has(file) ? undefined : summaries?.of(file));
    this.filtered = filtered;
    this.changed = new Set([...earlier.keys()].filter(isCheckable));
    this.buildFiles = [...earlier.keys()].filter((it) => BUILD_FILE.test(it));
    const absentSources = [...notCheckedOut].flatMap(([file, bytes]) => (bytes && file.endsWith(".java") ? file : []));
    this.options = { ...options, files: [...new Set([...options.files, ...absentSources])] };
    this.environment =
      notCheckedOut.size === 0
        ? environment
        : { ...environment, disk: new OverlayDisk(notCheckedOut), packages: new Map() };
    if (notFetched > 0)
      environment.notify(
        `This partial clone lacks ${count(notFetched, "file")} outside its sparse checkout, so text that pages inherit from there is not compared.`,
      );
    for (const file of options.files.filter((it) => it.endsWith(".java"))) {
      const packageName = this.summaryOf(file)?.packageName;
      if (packageName !== undefined) this.environment.packages.set(file, packageName);
    }
    const now = new Codebase(this.options, this.environment);
    this.contents = withComparableParents(earlier, now.disk, now.builds.options, environment.notify);
    const packages = new Map([...environment.packages].filter(([file]) => !this.changed.has(file)));
    const disk = new OverlayDisk(new Map([...notCheckedOut, ...this.contents]));
    this.earlierEnvironment = {
      disk,
      outlines: environment.outlines,
      packages,
      isTraced: false,
      // Reading a large build takes as long as all else.
      builds: this.hasSameBuild ? now.builds : undefined,
      notify: () => undefined,
    };
    this.models = { now, then: this.earlierModel() };
  }

  /** A root that has come or gone may change what a build describes. */
  private get hasSameBuild(): boolean {
    const keepsItsFolder = (file: string) => {
      const folder = path.dirname(file);
      return javaFilesIn(this.environment.disk, folder).some((it) => this.existedThen(it));
    };
    return this.buildFiles.length === 0 && [...this.changed].every(keepsItsFolder);
  }

  existedThen(file: string): boolean {
    return !this.contents.has(file) || this.contents.get(file) !== undefined;
  }

  private earlierModel(): Codebase {
    const files = [...new Set([...this.options.files, ...this.changed])].filter((it) => this.existedThen(it));
    return new Codebase({ ...this.options, files }, this.earlierEnvironment);
  }

  freshModels(): Models {
    return { then: this.earlierModel(), now: new Codebase(this.options, this.environment) };
  }

  private differs(file: string, kinds: readonly string[]): boolean {
    const { then, now } = this.models;
    return kinds.some((kind) => stateOf(kind, file, then.loader) !== stateOf(kind, file, now.loader));
  }

  private readonly subtypes = once(() => SubtypeIndex.ofAll(this.models.now, this.summaryOf));

  /** Every Java file of the project, be it checked or not. */
  get allFiles(): readonly string[] {
    return this.subtypes().files;
  }

  private withSubtypes(files: readonly string[]): string[] {
    const { then, now } = this.models;
    return files.length === 0 ? [] : [now, then].flatMap((it) => withSubtypeFiles(files, this.subtypes(), it));
  }

  /** The changed files, and those whose types descend from theirs now or did then. Method bodies reach no other file. */
  readonly changedAndSubtypes = once(() => {
    const farReaching = [...this.changed].filter((it) => this.differs(it, API_FACTS));
    return new Set([...this.changed, ...this.withSubtypes(farReaching)]);
  });

  /** The unchanged files whose build settings have changed, and their subtypes. */
  private reachedByBuild(): string[] {
    if (this.buildFiles.length === 0) return [];
    const { then, now } = this.models;
    const verdicts = new Map<SourceFolder, boolean>();
    const hasOtherSettings = (file: string) =>
      memo(
        verdicts,
        now.layout.rootOf(file),
        () => settingsOf(then.layout.rootOf(file), then) !== settingsOf(now.layout.rootOf(file), now),
      );
    const files = this.options.files.filter((it) => !this.changed.has(it));
    const withOtherRole = files.filter(
      (it) => then.roles.hasPages(it) !== now.roles.hasPages(it) || then.roles.isUnread(it) !== now.roles.isUnread(it),
    );
    return [
      ...this.withSubtypes(withOtherRole),
      ...files.filter((it) => now.roles.hasPages(it) && hasOtherSettings(it)),
    ];
  }

  /** Every file whose pages may differ. A page also shows the values and signatures of members that it refers to. */
  readonly reached = once(() => {
    const withOtherMembers = [...this.changed].filter((it) => this.differs(it, ["members"]));
    const linking = withOtherMembers.flatMap((it) => this.subtypes().filesLinkingTo(path.basename(it, ".java")));
    // A constant may be computed from one in any other file.
    if (withOtherMembers.length > 0) linking.push(...this.subtypes().filesWithValues);
    return new Set([...this.changedAndSubtypes(), ...this.withSubtypes(linking), ...this.reachedByBuild()]);
  });
}
