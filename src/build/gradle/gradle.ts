import path from "node:path";
import { memo, once, onceEach } from "../../base/collections.js";
import { type Disk, relativePosix } from "../../io/disk.js";
import type { Bounds } from "../bounds.js";
import type { BuildTool } from "../builds.js";
import { SIDE_FOLDER } from "../conventions.js";
import {
  type Build,
  type BuildModule,
  type JavadocOptions,
  type ModuleDependency,
  type Sourced,
  sourced,
  type SourceRoot,
} from "../description.js";
import { ConventionPlugins } from "./convention-plugins.js";
import { encodingOf, javadocOptionsOf } from "./javadoc-task.js";
import { ProjectReader } from "./project-reader.js";
import type { Fact } from "./reader.js";
import { Scripts } from "./scripts.js";
import { SettingsScript } from "./settings.js";
import { textOf, type Token } from "./tokens.js";
import { type GradleProject, isProject } from "./values.js";

const GENERATOR =
  /protobuf|\.wire$|avro|antlr|javacc|jflex|thrift|openapi|jooq|xjc|jaxb|jsonschema2pojo|buildconfig|sqldelight/i;
/** Any other configuration may feed the compiler's classpath. */
const TEST_CONFIGURATION = /test|jmh|jcstress|integration|benchmark/i;

const mentionsProject = (tokens: Token[]): boolean =>
  tokens.some((it, index) =>
    it.kind === "group"
      ? mentionsProject(it.items)
      : textOf(it) === "projects" || (textOf(it) === "project" && tokens[index + 1]?.kind === "group"),
  );
const isRootFact = ({ name, path: within }: Fact) =>
  /^srcDirs?$/.test(name) && within.includes("sourceSets") && /^(?:java|groovy|scala)$/.test(within.at(-1) ?? "");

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
  private readonly classWithTags = once(() => this.conventions.classWithTags());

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
    const listed = settings.projects.findLast((it) => it.folder === folder);
    const hasScript = () =>
      (scripts.find(folder, "build") ?? scripts.find(folder, path.basename(folder))) !== undefined;
    const isModule = () => hasScript() || scripts.disk.exists(path.join(folder, "src", "main", "java"));
    const isAside = () => relativePosix(this.folder, folder).search(SIDE_FOLDER) >= 0;
    const project = listed ?? (isModule() && !isAside() ? settings.adopt(folder) : undefined);
    return project && this.moduleOf(project);
  }

  private readerOf(project: GradleProject): ProjectReader {
    return memo(this.readers, project, () => new ProjectReader(project, this.settings, this.scripts, this.conventions));
  }

  private moduleOf(project: GradleProject): BuildModule {
    return memo(this.described, project, () => {
      const { facts, plugins, unread } = this.readerOf(project);
      return {
        name: project.path,
        folder: project.folder,
        file: this.settings.scriptOf(project) ?? this.scripts.find(this.folder, "settings"),
        build: () => this,
        roots: this.rootsOf(project, facts),
        mayHaveOtherRoots: unread !== undefined || facts.some((it) => isRootFact(it) && it.values.includes(undefined)),
        encoding: encodingOf(facts),
        checkstyle: checkstyleOf(facts),
        generator: plugins.find((it) => GENERATOR.test(it.value) && this.conventions.scriptOf(it.value) === undefined),
        javadoc: once(() => this.javadocOf(project)),
        dependencies: onceEach((withTests) => this.dependenciesOf(project, withTests)),
        jars: () => [],
      };
    });
  }

  /** Each folder in `src` is a source set by default. */
  private rootsOf({ folder }: GradleProject, facts: Fact[]): Sourced<SourceRoot>[] {
    const kindOf = (sourceSet: string | undefined) => (sourceSet === "main" ? "main" : "test");
    const src = path.join(folder, "src");
    const named = facts
      .filter(isRootFact)
      .flatMap(({ values, path: within, file, name }) =>
        values
          .filter((it) => typeof it === "string")
          .map((it) =>
            sourced<SourceRoot>({ folder: path.resolve(folder, it), kind: kindOf(within.at(-2)) }, { file, key: name }),
          ),
      );
    const sets = new Set([
      "main",
      "test",
      ...this.scripts.disk.list(src).folders.filter((it) => this.scripts.disk.exists(path.join(src, it, "java"))),
    ]);
    const standard = [...sets].map((it) =>
      sourced<SourceRoot>({ folder: path.join(src, it, "java"), kind: kindOf(it) }, { key: "Gradle's default" }),
    );
    // A folder that main code and tests share is main.
    return [
      ...named.filter((it) => it.value.kind === "main"),
      ...standard,
      ...named.filter((it) => it.value.kind === "test"),
    ];
  }

  private javadocOf(project: GradleProject): JavadocOptions {
    const { facts, plugins, unread } = this.readerOf(project);
    const options = javadocOptionsOf(facts);
    const app = plugins.find((it) => it.value === "com.android.application");
    if (app) options.skip ??= sourced(true, app);
    const pluginClass = this.classWithTags();
    const hidden = unread ?? (pluginClass === undefined ? undefined : { file: pluginClass, key: "the plugin" });
    if (hidden) options.unknownTags ??= sourced("unread", hidden);
    return options;
  }

  private directDependencies(project: GradleProject): { project: GradleProject; isTestOnly: boolean }[] | undefined {
    const { facts, unread } = this.readerOf(project);
    const found = [];
    for (const { name, path: within, args, values } of facts.filter((it) => it.path.at(-1) === "dependencies")) {
      const isTestOnly = TEST_CONFIGURATION.test(
        [...within, name, name === "add" ? JSON.stringify(values[0]) : ""].join(),
      );
      const projects = values.filter(isProject);
      const isComputed = projects.length === 0 && args.some((it) => mentionsProject(it.value));
      if (isComputed && !isTestOnly) return undefined;
      found.push(...projects.map((it) => ({ project: it, isTestOnly })));
    }
    // If no script mentions the project, it is configured by a script that we have not found.
    const isStranger = !this.settings.projects.includes(project) && this.settings.scriptOf(project) === undefined;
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
