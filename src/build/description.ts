// A build as plain data. All other folders ask this, and know no build tool.

export const VISIBILITIES = ["public", "protected", "package", "private"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** Where a value came from: a file and the setting's name there, or a flag or a reason alone. */
export interface Origin {
  file?: string;
  key: string;
}

export interface Sourced<T> extends Origin {
  value: T;
}

export const sourced = <T>(value: T, { file, key }: Origin): Sourced<T> => ({ value, file, key });

/** Converts a value, and drops it if the conversion gives nothing. */
export function mapSourced<T, R>(it: Sourced<T> | undefined, convert: (value: T) => R | undefined) {
  const value = it && convert(it.value);
  return it && value !== undefined ? sourced<R>(value, it) : undefined;
}

/** Selects source files by their path from the source root, with forward slashes. */
export interface FilePattern {
  written: string;
  matches: (file: string) => boolean;
}

export const EVERY_FILE: FilePattern = { written: "**", matches: () => true };

/** What a module's build says of its javadoc run. Whatever it does not say, or computes, is absent. */
export interface JavadocOptions {
  skip?: Sourced<boolean>;
  /** The JDK that runs javadoc. */
  version?: Sourced<number>;
  /** The oldest JDK that can build the module. */
  oldestVersion?: Sourced<number>;
  /** Javadoc's own `--release`, which limits the JDK's API to that of one release. */
  release?: Sourced<number>;
  /** Javadoc's own `-source`. */
  source?: Sourced<number>;
  /** The folder of the JDK that runs javadoc. */
  jdkHome?: string;
  visibility?: Sourced<Visibility>;
  breakIterator?: Sourced<boolean>;
  /** The groups as `-Xdoclint:` takes them, such as `all,-missing`. */
  doclint?: Sourced<string>;
  failOnWarnings?: Sourced<boolean>;
  failOnError?: Sourced<boolean>;
  /** Whether the build names the javadoc plugin, or sets up its task or jar. */
  asksForDocs?: boolean;
  /** A part of the build that we cannot follow, and that may change what fails the run. */
  uncertainSettings?: Origin;
  /** Whether javadoc is given `src/main/javadoc/overview.html`. */
  readsOverview?: boolean;
  /** Whether javadoc may be given Lombok's output in place of the sources. */
  runsDelombok?: boolean;
  /** Whether javadoc may see types that the module's dependencies and its `module-info.java` do not give it. */
  hasOtherClasspath?: boolean;
  /** Whether javadoc goes on after a signature that does not compile. */
  ignoresSourceErrors?: boolean;
  /** Those of `author` and `version` that get a place on the pages. */
  creditTags: string[];
  /** Whether packages that `module-info.java` does not export get pages too. */
  showsAllPackages?: Sourced<boolean>;
  hasSnippetPath?: boolean;
  tags: Sourced<string>[];
  /** Why there may be more tags than these. */
  unknownTags?: Sourced<"taglet" | "unread">;
  /** A file needs to match one pattern of each list. */
  includes: Sourced<FilePattern[]>[];
  excludes: Sourced<FilePattern>[];
  /** The files that a setting which we cannot follow may leave out, or show otherwise. */
  uncertainFiles: Sourced<FilePattern>[];
  /** Whether a file that is left out is still on the sourcepath, so that its comments can be inherited. */
  readsExcluded: boolean;
  /** Further folders and source jars on the sourcepath. A relative path starts at the module's folder. */
  sourcepath: Sourced<string>[];
  /** The folders that `--patch-module` names. */
  patches: Sourced<string>[];
  /** The files that javadoc is given as `@file`. */
  argumentFiles: Sourced<string>[];
  /** Whose sources javadoc may have from a place that the build computes. */
  computedSources: ("jdk" | "libraries")[];
}

export const noJavadocOptions = (): JavadocOptions => ({
  creditTags: [],
  tags: [],
  includes: [],
  excludes: [],
  uncertainFiles: [],
  readsExcluded: true,
  sourcepath: [],
  patches: [],
  argumentFiles: [],
  computedSources: [],
});

/** A place for the flags of another javadoc run, of which only the tags count for this one. */
export const onlyForTags = ({ tags }: JavadocOptions): JavadocOptions => ({ ...noJavadocOptions(), tags });

export interface SourceRoot {
  folder: string;
  /** `undocumented` is main code that javadoc is not given. */
  kind: "main" | "undocumented" | "test";
  /** Whether the build says that it fills the folder. */
  isGenerated?: boolean;
}

export interface ModuleDependency {
  module: BuildModule;
  /** Whether this module's javadoc run has the other's sources. */
  givesComments: boolean;
}

export interface DependencyJar {
  /** `group:artifact:version` */
  coordinates?: string;
  /** A jar, or a folder of class files. */
  classes?: string;
  /** Present if the javadoc build takes this dependency's sources, and the local repository has them. */
  sources?: string;
  /** The source jar that the build has downloaded, though javadoc is not given it. */
  unusedSources?: string;
}

/** The parts that take further reading are functions, so that a run on one file pays for little. */
export interface BuildModule {
  name: string;
  folder: string;
  /** Absent where only conventions describe it. */
  file?: string;
  /** Whether the running build has described it, so that nothing about it need be guessed. */
  isReported?: boolean;
  build(): Build;
  roots: Sourced<SourceRoot>[];
  /** Whether a part of the build that cannot be read may name other roots. */
  mayHaveOtherRoots: boolean;
  /** A setting that we cannot follow, and that may give javadoc files from outside the main roots. */
  computedRoots?: Origin;
  encoding?: Sourced<string>;
  /** A plugin that writes Java sources when the module is built. */
  generator?: Sourced<string>;
  /** Where its Checkstyle configuration is: a path that may be relative to it or to a folder above, or a built-in name. */
  checkstyle?: Sourced<string>;
  /** The width to which its formatter fills doc comments. */
  formatterWidth?(): number | undefined;
  javadoc(): JavadocOptions;
  /** The modules that it depends on, also indirectly. Undefined if they cannot be read. */
  dependencies(withTests: boolean): ModuleDependency[] | undefined;
  jars(withTests: boolean): DependencyJar[];
  /** Whether these modules and jars are all that its main code is compiled against, and each jar is at hand. */
  knowsClasspath?(): boolean;
}

/** Modules that are built together. */
export interface Build {
  tool: "maven" | "gradle" | "other" | "none";
  folder: string;
  modules(): BuildModule[];
  /** Whether one javadoc run documents them all. */
  aggregate(): Sourced<boolean>;
}
