import path from "node:path";
import { memo, once, onceEach } from "../../base/collections.js";
import { type Disk, relativePosix } from "../../io/disk.js";
import type { Bounds } from "../bounds.js";
import type { BuildTool } from "../builds.js";
import { SIDE_FOLDER } from "../conventions.js";
import {
  type Build,
  type BuildModule,
  EVERY_FILE,
  type JavadocOptions,
  type ModuleDependency,
  type Sourced,
  sourced,
} from "../description.js";
import { ConventionPlugins } from "./convention-plugins.js";
import { formatterWidthIn } from "../formatters.js";
import { encodingOf, javadocOptionsOf } from "./javadoc-task.js";
import { ProjectReader } from "./project-reader.js";
import type { Fact } from "./reader.js";
import { Scripts } from "./scripts.js";
import { SettingsScript } from "./settings.js";
import { FOR_TESTS, SourceSets } from "./source-sets.js";
import { textOf, type Token } from "./tokens.js";
import { type GradleProject, isProject } from "./values.js";

const GENERATOR =
  /protobuf|\.wire$|avro|antlr|javacc|jflex|thrift|openapi|jooq|xjc|jaxb|jsonschema2pojo|buildconfig|sqldelight/i;
const SETS_TAGS = /\b(?:[sg]etT|t)ag(?:let)?s\b|"tag(?:let)?"/;
const DECIDES_FAILURE = /doclint|werror|failOnError/i;
const FILTERS_FILES =
  /[jJ]avadoc\w*(?:\(\))?\.(?:(?:ex|in)clude|set(?:Enabled|Source|Excludes)|onlyIf|enabled|isEnabled)\b/;

const mentionsProject = (tokens: Token[]): boolean =>
  tokens.some((it, index) =>
    it.kind === "group"
      ? mentionsProject(it.items)
      : textOf(it) === "projects" || (textOf(it) === "project" && tokens[index + 1]?.kind === "group"),
  );

function formatterWidthOf(facts: Fact[], plugins: Sourced<string>[]): number | undefined {
  const calls = facts
    .filter((it) => it.path.includes("spotless"))
    .flatMap((it) => [...it.path, it.name, ...it.values.filter((value) => typeof value === "boolean")]);
  return formatterWidthIn([...plugins.map((it) => it.value), ...calls].join(" "));
}

function checkstyleOf(facts: Fact[]): Sourced<string> | undefined {
  const last = (name: RegExp) => facts.findLast((it) => it.path.join() === "checkstyle" && name.test(it.name));
  const fact = last(/^configFile$/) ?? last(/^configDir(?:ectory)?$/);
  const [value] = fact?.values ?? [];
  if (!fact || typeof value !== "string") return undefined;
  return sourced(fact.name === "configFile" ? value : path.join(value, "checkstyle.xml"), {
    file: fact.file,
    key: fact.name,
  });
}

/** One build: a settings script and its projects. */
class GradleBuild implements Build {
  readonly tool = "gradle";
  private readonly settings: SettingsScript;
  private readonly conventions: ConventionPlugins;
  private readonly readers = new Map<GradleProject, ProjectReader>();
  private readonly described = new Map<GradleProject, BuildModule>();
  private readonly classWithTags = once(() => this.conventions.classThatSets(SETS_TAGS));
  private readonly classWithDoclint = once(() => this.conventions.classThatSets(DECIDES_FAILURE));
  private readonly classWithFilters = once(() => this.conventions.classThatSets(FILTERS_FILES));
  private readonly projectsByFolder = once(() => new Map(this.settings.projects.map((it) => [it.folder, it])));

  constructor(
    readonly folder: string,
    private readonly scripts: Scripts,
  ) {
    this.settings = new SettingsScript(folder, scripts);
    this.conventions = new ConventionPlugins(scripts.disk, this.settings.includedBuilds);
  }

  modules(): BuildModule[] {
    return this.settings.projects.map((project) => this.moduleOf(project));
  }

  aggregate(): Sourced<boolean> {
    return sourced(false, { key: "Gradle's default" });
  }

  moduleAt(folder: string): BuildModule | undefined {
    const { settings, scripts } = this;
    const listed = this.projectsByFolder().get(folder);
    const hasScript = () =>
      (scripts.find(folder, "build") ?? scripts.find(folder, path.basename(folder))) !== undefined;
    const isModule = () => hasScript() || scripts.disk.exists(path.join(folder, "src", "main", "java"));
    const isAside = () => relativePosix(this.folder, folder).search(SIDE_FOLDER) >= 0;
    const project = listed ?? (isModule() && !isAside() ? settings.adopt(folder) : undefined);
    return project && this.moduleOf(project);
  }

  private readerOf(project: GradleProject): ProjectReader {
    const { settings, scripts, conventions } = this;
    return memo(this.readers, project, () => ProjectReader.of(project, { settings, scripts, conventions }));
  }

  private moduleOf(project: GradleProject): BuildModule {
    return memo(this.described, project, () => {
      const { facts, plugins, unread } = this.readerOf(project);
      const sourceSets = new SourceSets(project, facts, this.scripts.disk);
      return {
        name: project.path,
        folder: project.folder,
        file: this.settings.scriptOf(project) ?? this.scripts.find(this.folder, "settings"),
        build: () => this,
        roots: sourceSets.roots(),
        mayHaveOtherRoots: unread !== undefined || sourceSets.mayHaveOtherRoots,
        computedRoots: sourceSets.computedRoots,
        encoding: encodingOf(facts),
        checkstyle: checkstyleOf(facts),
        formatterWidth: once(() => formatterWidthOf(facts, plugins)),
        generator: plugins.find((it) => GENERATOR.test(it.value) && this.conventions.scriptOf(it.value) === undefined),
        javadoc: once(() => this.javadocOf(project, sourceSets)),
        dependencies: onceEach((withTests) => this.dependenciesOf(project, withTests)),
        jars: () => [],
      };
    });
  }

  private javadocOf(project: GradleProject, { uncertainty }: SourceSets): JavadocOptions {
    const { facts, plugins, unread } = this.readerOf(project);
    const options = javadocOptionsOf(facts);
    const app = plugins.find((it) => it.value === "com.android.application");
    if (app) options.skip ??= sourced(true, app);
    const pluginClass = this.classWithTags();
    const hidden = unread ?? (pluginClass === undefined ? undefined : { file: pluginClass, key: "the plugin" });
    if (hidden) options.unknownTags ??= sourced("unread", hidden);
    const decidingClass = this.classWithDoclint();
    options.uncertainSettings ??=
      hidden ?? (decidingClass === undefined ? undefined : { file: decidingClass, key: "the plugin" });
    // Android's plugins have no `javadoc` task.
    options.uncertainSettings ??= plugins.find((it) => it.value.startsWith("com.android."));
    options.runsDelombok ||= hidden !== undefined || plugins.some((it) => it.value.includes("lombok"));
    const filteringClass = this.classWithFilters();
    for (const origin of [uncertainty, filteringClass && { file: filteringClass, key: "the plugin" }])
      if (origin) options.uncertainFiles.push(sourced(EVERY_FILE, origin));
    return options;
  }

  private directDependencies(project: GradleProject): { project: GradleProject; isTestOnly: boolean }[] | undefined {
    const { facts, unread } = this.readerOf(project);
    const found = [];
    for (const { name, path: within, args, values } of facts.filter((it) => it.path.at(-1) === "dependencies")) {
      const isTestOnly = FOR_TESTS.test(
        [...within, name, name === "add" ? (typeof values[0] === "string" ? values[0] : "") : ""].join(),
      );
      const projects = values.filter(isProject);
      const isComputed = projects.length === 0 && args.some((it) => mentionsProject(it.value));
      if (isComputed && !isTestOnly) return undefined;
      found.push(...projects.map((it) => ({ project: it, isTestOnly })));
    }
    // If no script mentions the project, it is configured by a script that we have not found.
    const isStranger = !this.settings.isListed(project) && this.settings.scriptOf(project) === undefined;
    return unread || isStranger ? undefined : found;
  }

  /** `implementation` is treated like `api`. At worst, a type counts as known that the compiler does not see. */
  private dependenciesOf(project: GradleProject, withTests: boolean): ModuleDependency[] | undefined {
    const reached = new Set([project]);
    for (const isTestOnly of withTests ? [false, true] : [false]) {
      for (const from of reached) {
        const direct = this.directDependencies(from);
        if (!direct && !isTestOnly) return undefined;
        for (const next of direct ?? [])
          if (!next.isTestOnly || (isTestOnly && from === project)) reached.add(next.project);
      }
    }
    return [...reached].slice(1).map((it) => ({ module: this.moduleOf(it), givesComments: false }));
  }
}

/** Describes Gradle projects from the text of their scripts. */
export class Gradle implements BuildTool {
  private readonly scripts: Scripts;
  private readonly builds = new Map<string, GradleBuild | undefined>();

  constructor(
    private readonly disk: Disk,
    bounds: Bounds,
    notify: (notice: string) => void,
  ) {
    this.scripts = new Scripts(disk, bounds, notify);
  }

  /** That of the nearest settings script. Without one, a build script is a build of its own. */
  private buildAround(folder: string): GradleBuild | undefined {
    return memo(this.builds, folder, () => {
      const { scripts } = this;
      const isOwn = scripts.find(folder, "settings") !== undefined || path.basename(folder) === "buildSrc";
      const outer = isOwn || this.disk.isTop(folder) ? undefined : this.buildAround(path.dirname(folder));
      return (
        outer ?? (isOwn || scripts.find(folder, "build") !== undefined ? new GradleBuild(folder, scripts) : undefined)
      );
    });
  }

  moduleAt(folder: string): BuildModule | undefined {
    return this.buildAround(folder)?.moduleAt(folder);
  }
}
