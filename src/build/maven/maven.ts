import path from "node:path";
import { firstOf, memo } from "../../base/collections.js";
import { type Disk, isInside, upwardsFrom } from "../../io/disk.js";
import { micromatch } from "../../io/micromatch.js";
import { isKnownEncoding } from "../../text/encoding.js";
import { type Dependency, DependencyResolver } from "./dependencies.js";
import { type Pom, textsAt } from "./pom.js";
import { MavenRepository } from "./repository.js";

export interface DependencyJar {
  /** `group:artifact:version` */
  coordinates: string;
  isTestOnly: boolean;
  classes?: string;
  /** Present if the javadoc build takes this dependency's sources, and the local repository has them. */
  sources?: string;
}

/** What a module's pom says of its sources. */
export interface MavenModule {
  pom: Pom;
  encoding?: string;
  mainFolders: string[];
  testFolders: string[];
  /** The `sourcepath` of maven-javadoc-plugin. */
  javadocFolders: string[];
}

export const JAVADOC_PLUGIN = "maven-javadoc-plugin";

/** The Maven modules around a project's files, read from poms alone. */
export class Maven {
  private readonly repository: MavenRepository;
  private readonly modules = new Map<string, MavenModule | undefined>();
  private readonly reactors = new Map<Pom, Map<string, Pom>>();
  private readonly jars = new Map<MavenModule, DependencyJar[]>();

  constructor(
    private readonly disk: Disk,
    projectRoot: string,
    private readonly notify: (notice: string) => void,
  ) {
    this.repository = new MavenRepository(disk, projectRoot, notify);
  }

  /** The module of the nearest pom at or above a folder. */
  moduleOf(folder: string): MavenModule | undefined {
    return memo(this.modules, folder, () => {
      const file = path.join(folder, "pom.xml");
      if (this.disk.stat(file)) {
        const pom = this.repository.pomAt(file);
        return pom && this.describe(pom);
      }
      const isTop = folder === path.dirname(folder) || this.disk.exists(path.join(folder, ".git"));
      return isTop ? undefined : this.moduleOf(path.dirname(folder));
    });
  }

  /** Every module that is built together with this one. */
  siblingsOf(module: MavenModule): MavenModule[] {
    return [...this.reactorOf(module.pom).values()].flatMap((pom) => this.moduleOf(pom.folder) ?? []);
  }

  private describe(pom: Pom): MavenModule {
    const folders = (values: (string | undefined)[]) =>
      values.flatMap((value) => (value ? [path.resolve(pom.folder, value.trim().replaceAll("\\", "/"))] : []));
    const helper = pom.pluginConfigurations("build-helper-maven-plugin");
    const added = folders(helper.flatMap((it) => textsAt(it, "sources/source")).map((it) => pom.expand(it)));
    const isTest = (folder: string) => /test|(?:^|[\\/])it(?:$|[\\/])/i.test(path.relative(pom.folder, folder));
    const sourcepath =
      pom.value("sourcepath", pom.pluginConfigurations(JAVADOC_PLUGIN)) ?? pom.value("properties/sourcepath");
    return {
      pom,
      encoding: this.encodingOf(pom),
      mainFolders: [
        ...folders([pom.value("build/sourceDirectory") ?? "src/main/java"]),
        ...added.filter((it) => !isTest(it)),
      ],
      testFolders: [...folders([pom.value("build/testSourceDirectory") ?? "src/test/java"]), ...added.filter(isTest)],
      // A colon after a lone letter belongs to a Windows drive.
      javadocFolders: folders(sourcepath?.split(/;|(?<!(?:^|[;\s])[A-Za-z]):/) ?? []),
    };
  }

  private encodingOf(pom: Pom): string | undefined {
    const encoding =
      pom.value("encoding", pom.pluginConfigurations("maven-compiler-plugin")) ??
      pom.value("properties/project.build.sourceEncoding");
    if (!encoding || isKnownEncoding(encoding)) return encoding || undefined;
    this.notify(`${pom.file} names the unknown encoding "${encoding}", which is ignored.`);
    return undefined;
  }

  private reactorOf(pom: Pom): Map<string, Pom> {
    const above = [...upwardsFrom(pom.folder)].slice(1, 4);
    const aggregator = firstOf(above, (folder) => {
      const candidate = this.repository.pomAt(path.join(folder, "pom.xml"));
      return candidate && this.childFiles(candidate).some((file) => isInside(path.dirname(file), pom.folder))
        ? candidate
        : undefined;
    });
    if (aggregator) return this.reactorOf(aggregator);
    return memo(this.reactors, pom, () => {
      const poms = new Set([pom]);
      for (const member of poms) {
        for (const file of this.childFiles(member)) poms.add(this.repository.pomAt(file) ?? pom);
      }
      return new Map([...poms].map((member) => [member.key, member]));
    });
  }

  private childFiles(pom: Pom): string[] {
    return ["modules/module", "profiles/profile/modules/module", "subprojects/subproject"]
      .flatMap((names) => textsAt(pom.xml, names))
      .map((name) => path.resolve(pom.folder, name, name.endsWith(".xml") ? "" : "pom.xml"));
  }

  dependencyJars(module: MavenModule): DependencyJar[] {
    return memo(this.jars, module, () => {
      const reactor = this.reactorOf(module.pom);
      const resolver = new DependencyResolver(this.repository, (key) => reactor.get(key));
      // The aggregate goals take the sources of the top pom's dependencies, and of no module's.
      const [top = module.pom] = reactor.values();
      const documented = aggregatesJavadoc(top) ? top : module.pom;
      const withSources = new Set(
        resolver
          .resolve(documented)
          .filter(sourceFilter(documented))
          .map(({ key }) => key),
      );
      return resolver
        .resolve(module.pom)
        .filter(({ key }) => !reactor.has(key))
        .map((dependency) => {
          const coordinates = `${dependency.key}:${dependency.version}`;
          const isWanted = !dependency.isTestOnly && withSources.has(dependency.key);
          const sources = isWanted
            ? this.repository.fileOf({ ...dependency, classifier: "sources" }, "jar")
            : undefined;
          return {
            coordinates,
            isTestOnly: dependency.isTestOnly,
            classes: this.repository.fileOf(dependency, "jar"),
            sources,
          };
        });
    });
  }
}

function aggregatesJavadoc(pom: Pom): boolean {
  return pom
    .plugins(JAVADOC_PLUGIN)
    .flatMap((plugin) => [
      ...textsAt(plugin, "executions/execution/goals/goal"),
      ...textsAt(plugin, "reportSets/reportSet/reports/report"),
    ])
    .some((goal) => goal.startsWith("aggregate"));
}

/** Which dependencies maven-javadoc-plugin adds to its sourcepath. */
function sourceFilter(pom: Pom): (dependency: Dependency) => boolean {
  const configurations = pom.pluginConfigurations(JAVADOC_PLUGIN);
  const isOn = (name: string) => pom.value(name, configurations) === "true";
  const patterns = (list: string) =>
    configurations.flatMap((it) => [
      ...textsAt(it, `${list}s/${list}`),
      ...textsAt(it, `${list}s/include`),
      ...textsAt(it, `${list}s/exclude`),
    ]);
  const matches = (key: string, pattern: string) => {
    const [group = "", name = "*"] = (pom.expand(pattern) ?? "").split(":");
    return micromatch().isMatch(key, `${group}:${name}`);
  };
  const [includes, excludes] = [patterns("dependencySourceInclude"), patterns("dependencySourceExclude")];
  return ({ key, isDirect }) =>
    isOn("includeDependencySources") &&
    (isDirect || isOn("includeTransitiveDependencySources")) &&
    (includes.length === 0 || includes.some((pattern) => matches(key, pattern))) &&
    !excludes.some((pattern) => matches(key, pattern));
}
