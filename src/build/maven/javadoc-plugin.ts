import path from "node:path";
import { micromatch } from "../../io/micromatch.js";
import {
  EVERY_FILE,
  type FilePattern,
  type JavadocOptions,
  mapSourced,
  noJavadocOptions,
  onlyForTags,
  type Sourced,
  sourced,
  VISIBILITIES,
} from "../description.js";
import {
  addJavadocFlags,
  addOwnStubs,
  antPattern,
  javaRelease,
  packageTree,
  splitArguments,
  tagName,
} from "../javadoc-flags.js";
import { Configuration } from "./configuration.js";
import type { Dependency } from "./dependencies.js";
import { type Pom, type Section, sectionsAt } from "./pom.js";
import { API_TAGS, usesTycho } from "./tycho.js";
import { hasElement, listAt, textsAt } from "./xml.js";

const PLUGIN = "maven-javadoc-plugin";
const ALL_PARTS = ["build", "build/pluginManagement", "reporting"];
const FLAG_LISTS = ["additionalOptions", "additionalparam", "additionalJOption", "additionalJOptions"];

const goalsOf = ({ xml }: Section) => [...textsAt(xml, "goals/goal"), ...textsAt(xml, "reports/report")];
const isPerModule = (goal: string) => /^(?:jar|javadoc|javadoc-no-fork)$/.test(goal);
const isAggregate = (goal: string) => goal.startsWith("aggregate");
const isTrue = (value: string) => value === "true";

/** `*` stands for any characters, dots too, and a package does not cover those below it. */
function packagePattern(written: string): FilePattern {
  const parts = written.split("*").map((it) => it.replace(/[^\w.]/g, "\\$&").replaceAll(".", "/"));
  const pattern = new RegExp(`^${parts.join(".+")}/[^/]+$`);
  return { written, matches: (file) => pattern.test(file) };
}

const isKnown = (it: Sourced<string | undefined>): it is Sourced<string> => it.value !== undefined;

type FileFilters = Pick<JavadocOptions, "includes" | "excludes" | "uncertainFiles">;

function leavesOut({ includes, excludes }: FileFilters, file: string): boolean {
  return (
    excludes.some((it) => it.value.matches(file)) || includes.some((list) => !list.value.some((it) => it.matches(file)))
  );
}

/** What maven-javadoc-plugin is told in one pom, its parents and their profiles. */
export class JavadocPlugin {
  /** A profile for releases counts if it sets the plugin up. */
  private readonly layers: Section[];
  /** The executions and report sets. */
  private readonly runs: Section[];
  /** The configurations for the module's own javadoc run, highest priority first. */
  private readonly configurations: readonly Section[];
  private readonly configuration: Configuration;

  constructor(
    private readonly pom: Pom,
    withProfiles = true,
  ) {
    const profiles = pom.optionalProfiles.filter(
      (it) => withProfiles && pom.plugins(PLUGIN, ALL_PARTS, [it]).length > 0,
    );
    this.layers = [...pom.layers, ...profiles];
    const [built, reported] = [
      pom.plugins(PLUGIN, undefined, this.layers),
      pom.plugins(PLUGIN, ["reporting"], this.layers),
    ];
    this.runs = [...pom.executions(built), ...sectionsAt(reported, "reportSets/reportSet")];
    // `reporting` is for the site, and does not reach a javadoc jar.
    const makesJar = pom.executions(built).some((it) => goalsOf(it).some(isPerModule));
    const isWanted = this.goals.some(isPerModule) ? isPerModule : isAggregate;
    const runs = (makesJar ? pom.executions(built) : this.runs).filter(
      (it) => (goalsOf(it).length === 0 || goalsOf(it).some(isWanted)) && !hasElement(it.xml, "configuration/doclet"),
    );
    this.configuration = new Configuration(
      pom,
      sectionsAt([...runs, ...built, ...(makesJar ? [] : reported)], "configuration"),
    );
    this.configurations = this.configuration.sections;
  }

  private get goals(): string[] {
    return this.runs.flatMap(goalsOf);
  }

  /** Where an aggregate goal is named. */
  get aggregateRun(): Section | undefined {
    return this.runs.find((it) => goalsOf(it).some(isAggregate));
  }

  get hasRunPerModule(): boolean {
    const reportsAll = this.pom
      .plugins(PLUGIN, ["reporting"], this.layers)
      .some((it) => !hasElement(it.xml, "reportSets"));
    return this.goals.some(isPerModule) || (reportsAll && !this.runs.some((it) => hasElement(it.xml, "reports")));
  }

  /** A parameter, else the property behind it. Its value is undefined if it has an unknown property. */
  private written(name: string, property = name): Sourced<string | undefined> | undefined {
    return (
      this.configuration.value(name) ??
      new Configuration(this.pom, sectionsAt(this.layers, "properties")).value(property)
    );
  }

  private value(name: string, property = name): Sourced<string> | undefined {
    return mapSourced(this.written(name, property), (it) => it || undefined);
  }

  private values(name: string, separator: RegExp): Sourced<string | undefined>[] {
    const list = this.written(name);
    if (list?.value === undefined) return list ? [list] : [];
    return list.value.split(separator).flatMap((it) => (it.trim() ? sourced(it.trim(), list) : []));
  }

  /** `skip` counts only outside optional profiles, and any profile that sets it to false overrules it. */
  private get skip(): Sourced<boolean> | undefined {
    const { pom } = this;
    if (pom.packaging === "pom" && !usesTycho(pom)) return sourced(true, { file: pom.file, key: "packaging" });
    const skipIn = (layers: Section[]) => {
      const plugins = pom.plugins(PLUGIN, undefined, layers);
      const runs = pom.executions(plugins).filter((it) => goalsOf(it).every(isPerModule));
      const configurations = sectionsAt([...runs, ...plugins], "configuration");
      return (
        mapSourced(new Configuration(pom, configurations).value("skip"), (it) => it ?? "unknown") ??
        pom.setting("properties/maven.javadoc.skip", layers)
      );
    };
    const plain = mapSourced(skipIn(pom.layers), isTrue);
    // A value in the module's own pom wins over one in a profile of its parent.
    const rivals = pom.optionalProfiles.filter((it) => plain?.file !== pom.file || it.file === pom.file);
    return rivals.some((it) => skipIn([it])?.value === "false") ? undefined : plain;
  }

  private addVersions(options: JavadocOptions): void {
    const { pom } = this;
    const compilers = pom.plugins("maven-compiler-plugin");
    const compiler = sectionsAt(compilers, "configuration");
    const toolchains = pom.plugins("maven-toolchains-plugin");
    const toolchain =
      pom.setting("jdkToolchain/version", this.configurations) ??
      pom.setting(
        "toolchains/jdk/version",
        sectionsAt([...toolchains, ...pom.executions(toolchains)], "configuration"),
      );
    options.version = mapSourced(toolchain && { ...toolchain, key: "the toolchain" }, javaRelease);
    options.release = mapSourced(this.value("release", "maven.compiler.release"), javaRelease);
    options.source = mapSourced(this.value("source", "maven.compiler.source"), javaRelease);
    const lowerEnds = [
      mapSourced(toolchain, (range) => /^\[([^,\]]+)/.exec(range)?.[1]),
      ...["release", "source"].map((it) => pom.setting(it, compiler) ?? pom.setting(`properties/maven.compiler.${it}`)),
      pom.setting("build/sources/source/targetVersion"),
      this.value("source", "maven.compiler.source"),
    ].flatMap((it) => mapSourced(it, javaRelease) ?? []);
    options.oldestVersion = lowerEnds.sort((a, b) => b.value - a.value)[0];
  }

  private addTags(options: JavadocOptions): void {
    const { pom } = this;
    const everywhere = sectionsAt([...this.runs, ...pom.plugins(PLUGIN, ALL_PARTS, this.layers)], "configuration");
    for (const section of everywhere) {
      const origin = { file: section.file, key: "tags" };
      for (const name of textsAt(section.xml, "tags/tag/name"))
        options.tags.push(sourced(tagName(name.replaceAll(":", "\\:")), origin));
      if (/snippet-?path/i.test(JSON.stringify(section.xml))) options.hasSnippetPath = true;
      const taglet = Object.keys(section.xml).find((it) => /^(?:taglet|doclet$)/.test(it));
      if (taglet !== undefined) options.unknownTags ??= sourced("taglet", { ...origin, key: taglet });
    }
    const properties = sectionsAt([...this.layers, ...pom.optionalProfiles], "properties");
    for (const section of [...this.configurations, ...everywhere, ...properties]) {
      const lines = FLAG_LISTS.filter((it) => it !== "additionalparam" || !this.isVersion3OrLater).flatMap((name) =>
        listAt(section.xml, name),
      );
      const flags = lines
        .filter((line) => !pom.isUnsetProperty(line))
        .flatMap((line) => splitArguments(pom.expand(line) ?? line));
      const applies =
        this.configurations.some((it) => it.xml === section.xml) ||
        this.layers.some((it) => it.xml.properties === section.xml);
      // A tag that any run registers is no mistake. The other flags count only for the run that we follow.
      addJavadocFlags(applies ? options : onlyForTags(options), flags, { file: section.file, key: "" });
    }
    options.tags = options.tags.filter((tag, index, all) => all.findIndex((it) => it.value === tag.value) === index);
    if (usesTycho(pom)) options.tags.push(...API_TAGS.map((it) => sourced(it, { file: pom.file, key: "Tycho" })));
    if (pom.orphan) options.unknownTags ??= sourced("unread", { file: pom.orphan.file, key: "the parent" });
  }

  /** Version 3 dropped `additionalparam`, and passes over it without a word. */
  private get isVersion3OrLater(): boolean {
    return /^[3-9]\./.test(this.pom.setting("version", this.pom.plugins(PLUGIN, ALL_PARTS, this.layers))?.value ?? "");
  }

  private addFailureSettings(options: JavadocOptions): void {
    const { pom } = this;
    options.asksForDocs = pom.plugins(PLUGIN, ALL_PARTS, this.layers).length > 0;
    const namesDelombok = ({ xml }: Section) => /delombok|lombok-maven/i.test(JSON.stringify(xml.build ?? ""));
    options.runsDelombok = pom.orphan !== undefined || [...pom.layers, ...pom.optionalProfiles].some(namesDelombok);
    options.hasOtherClasspath ||= this.configurations.some((it) => hasElement(it.xml, "additionalDependencies"));
    options.creditTags = ["author", "version"].filter(
      (it) => (this.configuration.value(it)?.value ?? "true") === "true",
    );
    const overview = this.written("overview") ?? this.written("javadocDirectory");
    options.readsOverview =
      overview === undefined || /src\/main\/javadoc(?:\/|\/overview\.html)?$/.test(overview.value ?? "");
    const computed = ["doclint", "failOnWarnings", "failOnError"]
      .map((it) => this.written(it))
      .find((it) => it && !isKnown(it));
    const parent = pom.orphan && !options.doclint ? { file: pom.orphan.file, key: "the parent" } : undefined;
    options.uncertainSettings ??= computed ?? this.configuration.value("doclet") ?? parent;
  }

  private addOwnStubs(options: JavadocOptions): void {
    const { pom } = this;
    const plugins = pom.plugins("javadoc-check-maven-plugin", ["build"], this.layers);
    const setting =
      pom.setting("inheritDocs", sectionsAt(plugins, "configuration")) ??
      pom.setting("properties/javadoc-check.inheritDocs", this.layers);
    if (setting?.value === "true" && plugins.length > 0)
      addOwnStubs(options, sourced("target/javadoc-check/sourcepath", setting));
  }

  private fileFilters(): FileFilters {
    const listed = (name: string) => this.configuration.list(name);
    const compiled = (list: Sourced<string | undefined>[], compile: (written: string) => FilePattern) =>
      list.filter(isKnown).map((it) => sourced(compile(it.value), it));
    const [packages, files] = [this.values("excludePackageNames", /[,:;]/), listed("sourceFileExcludes")];
    const included = [
      [this.values("subpackages", /[:;]/), packageTree],
      [listed("sourceFileIncludes"), antPattern],
    ] as const;
    const switches = [
      this.written("skip", "maven.javadoc.skip"),
      this.written("show"),
      this.written("breakiterator"),
    ].flatMap((it) => it ?? []);
    const unknown = [...packages, ...files, ...included.flatMap(([list]) => list), ...switches].filter(
      (it) => !isKnown(it),
    );
    return {
      excludes: [...compiled(packages, packagePattern), ...compiled(files, antPattern)],
      includes: included
        .filter(([list]) => list.every(isKnown))
        .flatMap(([list, compile]) => mapSourced(list[0], () => compiled(list, compile).map((it) => it.value)) ?? []),
      uncertainFiles: unknown.map((it) => sourced(EVERY_FILE, it)),
    };
  }

  /** Where a plain build runs javadoc too, a filter that only a profile adds may or may not apply. */
  private certainFileFilters(): FileFilters {
    const all = this.fileFilters();
    const plainPlugin = new JavadocPlugin(this.pom, false);
    const [origin] = [...all.excludes, ...all.includes];
    if (!origin || plainPlugin.goals.length === 0) return all;
    const plain = plainPlugin.fileFilters();
    if (JSON.stringify(plain) === JSON.stringify(all)) return all;
    const byProfile = sourced(
      { written: "what a profile leaves out", matches: (file: string) => leavesOut(all, file) },
      origin,
    );
    return { ...plain, uncertainFiles: [...all.uncertainFiles, byProfile] };
  }

  options(): JavadocOptions {
    const { pom } = this;
    const options: JavadocOptions = {
      ...noJavadocOptions(),
      ...this.certainFileFilters(),
      skip: this.skip,
      visibility: mapSourced(this.value("show"), (value) => VISIBILITIES.find((it) => it === value)),
      breakIterator: mapSourced(this.value("breakiterator"), isTrue),
      doclint: this.value("doclint"),
      failOnWarnings: mapSourced(this.value("failOnWarnings", "maven.javadoc.failOnWarnings"), isTrue),
      failOnError: mapSourced(this.value("failOnError", "maven.javadoc.failOnError"), isTrue),
      showsAllPackages: mapSourced(this.value("legacyMode"), (value) => isTrue(value) || undefined),
    };
    // A colon after a lone letter belongs to a Windows drive.
    options.sourcepath = this.values("sourcepath", /;|(?<!(?:^|[;\s])[A-Za-z]):/)
      .filter(isKnown)
      .map((it) => sourced(path.resolve(pom.folder, it.value.replaceAll("\\", "/")), it));
    this.addVersions(options);
    this.addTags(options);
    this.addFailureSettings(options);
    this.addOwnStubs(options);
    return options;
  }

  /** Which dependencies it adds to its sourcepath. */
  sourceFilter(): (dependency: Dependency) => boolean {
    const { pom, configurations } = this;
    const isOn = (name: string) => pom.setting(name, configurations)?.value === "true";
    if (!isOn("includeDependencySources") || this.value("sourcepath")) return () => false;
    const matches = (key: string, { value }: Sourced<string>) => {
      const [group = "", name = "*"] = value.split(":");
      return micromatch().isMatch(key, `${group}:${name}`);
    };
    const includes = pom.list("dependencySourceIncludes", configurations);
    const excludes = pom.list("dependencySourceExcludes", configurations);
    const isTransitive = isOn("includeTransitiveDependencySources");
    return ({ key, isDirect, isTestOnly }) =>
      !isTestOnly &&
      (isDirect || isTransitive) &&
      (includes.length === 0 || includes.some((pattern) => matches(key, pattern))) &&
      !excludes.some((pattern) => matches(key, pattern));
  }
}
