import os from "node:os";
import path from "node:path";
import { firstOf, memo } from "../../base/collections.js";
import { unlessRefused } from "../../base/errors.js";
import { type Disk, realPath } from "../../io/disk.js";
import { Bounds } from "../bounds.js";
import type { BuildOptions } from "../builds.js";
import { type MavenFlags, parseMavenConfig } from "./maven-config.js";
import { Pom } from "./pom.js";
import { profileStates } from "./profiles.js";
import { elementsAt, hasElement, parsePom, parseXml, textsAt, type XmlElement } from "./xml.js";

export interface Artifact {
  /** `group:artifact` */
  key: string;
  version: string;
  classifier?: string;
}

const settingsFile = () => path.join(os.homedir(), ".m2", "settings.xml");

/** Reads poms from the project and from the local repository. It never goes online. */
export class MavenRepository {
  private readonly poms = new Map<string, Pom | undefined>();
  private readonly documents = new Map<string, XmlElement | undefined>();
  readonly bounds: Bounds;
  private readonly flags = new Map<string, MavenFlags>();
  private location?: string;

  constructor(
    private readonly disk: Disk,
    private readonly options: BuildOptions,
    private readonly notify: (notice: string) => void,
  ) {
    this.bounds = new Bounds(disk, options.anchors, options.isUntrusted);
  }

  private get folder(): string {
    return (this.location ??= this.locate());
  }

  /** Those of the nearest `.mvn` folder. */
  private flagsIn(folder: string): MavenFlags {
    return memo(this.flags, folder, () => {
      const isHome = this.disk.exists(path.join(folder, ".mvn"));
      if (!isHome && !this.disk.isTop(folder)) return this.flagsIn(path.dirname(folder));
      const file = path.join(folder, ".mvn", "maven.config");
      const text = isHome && this.disk.stat(file) ? this.attempt(file, (bytes) => bytes.toString()) : undefined;
      return parseMavenConfig(file, text ?? "");
    });
  }

  private locate(): string {
    const inConfig = this.flagsIn(this.options.projectRoot).properties["maven.repo.local"];
    const flags = [process.env.MAVEN_ARGS, inConfig && `-Dmaven.repo.local="${inConfig}"`, process.env.MAVEN_OPTS].join(
      " ",
    );
    const [, quoted, bare] = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(flags) ?? [];
    const settings =
      this.disk.stat(settingsFile()) && this.attempt(settingsFile(), (bytes) => parseXml(bytes, "settings"));
    const configured =
      quoted ?? bare ?? textsAt(settings, "localRepository").find(Boolean) ?? "${user.home}/.m2/repository";
    return path.resolve(
      this.options.projectRoot,
      configured.replace(/\$\{(?:user\.home|env\.HOME)\}/, () => os.homedir()),
    );
  }

  private attempt<T>(file: string, parse: (bytes: Buffer) => T): T | undefined {
    // The user's own Maven folder lies outside every project.
    const isMavens = file === settingsFile() || (file.endsWith(".pom") && realPath(file).endsWith(".pom"));
    return unlessRefused(
      () => parse((isMavens ? this.disk : this.bounds).read(file)),
      (reason) => this.notify(`Cannot use ${file}: ${reason}.`),
    );
  }

  /** The artifact's file, if the local repository has it. */
  fileOf({ key, version, classifier }: Artifact, extension: string): string | undefined {
    const [group = "", name = ""] = key.split(":");
    const fileName = `${name}-${version}${classifier ? `-${classifier}` : ""}.${extension}`;
    if (/[\\/]|\.\./.test(key + fileName)) return undefined;
    const file = path.join(this.folder, ...group.split("."), name, version, fileName);
    return this.disk.stat(file)?.isFile() ? file : undefined;
  }

  pomOf({ key, version }: Artifact): Pom | undefined {
    const file = this.fileOf({ key, version }, "pom");
    return file === undefined ? undefined : this.pomAt(file);
  }

  private xmlAt(file: string): XmlElement | undefined {
    const read = () => this.attempt(file, this.options.parsePom ?? parsePom);
    return memo(this.documents, file, () => (this.disk.stat(file)?.isFile() ? read() : undefined));
  }

  pomAt(file: string): Pom | undefined {
    return memo(this.poms, file, () => {
      // A pom that is its own ancestor finds this entry and stops.
      this.poms.set(file, undefined);
      const xml = this.xmlAt(file);
      if (!xml) return undefined;
      const folder = path.dirname(file);
      const flags = this.flagsIn(file.endsWith(".pom") ? this.options.projectRoot : folder);
      const states = profileStates(xml, { folder, flags, jdk: this.options.javadocVersion, disk: this.disk });
      return new Pom(
        file,
        xml,
        hasElement(xml, "parent") ? (this.parentOf(file, xml) ?? null) : undefined,
        states,
        flags,
      );
    });
  }

  /** The poms of the modules that a pom lists, in any profile. Maven 4 finds them itself if it lists none. */
  childFiles({ file, xml }: Pick<Pom, "file" | "xml">): string[] {
    const folder = path.dirname(file);
    const listed = ["modules/module", "subprojects/subproject"].flatMap((names) => [
      ...textsAt(xml, names),
      ...textsAt(xml, `profiles/profile/${names}`),
    ]);
    const findsThem =
      textsAt(xml, "packaging")[0] === "pom" &&
      textsAt(xml, "modelVersion")[0] !== "4.0.0" &&
      !["modules", "subprojects"].some((it) => hasElement(xml, it));
    const names = findsThem ? this.disk.list(folder).folders : listed;
    return names.map((name) => path.resolve(folder, name, name.endsWith(".xml") ? "" : "pom.xml"));
  }

  private parentOf(file: string, xml: XmlElement): Pom | undefined {
    const [parent] = elementsAt(xml, "parent");
    const [group, name, version = "", relativePath = ".."] = ["groupId", "artifactId", "version", "relativePath"].map(
      (field) => textsAt(parent, field)[0],
    );
    const key = `${group ?? ""}:${name ?? ""}`;
    if (file.endsWith(".pom")) return this.pomOf({ key, version });
    const near = path.resolve(path.dirname(file), relativePath);
    const local =
      relativePath === "" ? undefined : this.pomAt(near.endsWith(".xml") ? near : path.join(near, "pom.xml"));
    // Maven 4 needs no coordinates for a parent that the path leads to.
    if (name === undefined || local?.key === key) return local;
    return this.pomOf({ key, version }) ?? this.moduleNamed(name, key, file);
  }

  /** Maven also finds a parent among the modules that are built with a pom. */
  private moduleNamed(name: string, key: string, file: string): Pom | undefined {
    const above = this.disk.foldersToTop(path.dirname(file)).slice(1);
    const candidates = above.flatMap((folder) => {
      const aggregator = path.join(folder, "pom.xml");
      const xml = this.xmlAt(aggregator);
      return xml ? [aggregator, ...this.childFiles({ file: aggregator, xml })] : [];
    });
    return firstOf(candidates, (it) => {
      const pom = textsAt(this.xmlAt(it), "artifactId")[0] === name ? this.pomAt(it) : undefined;
      return pom?.key === key ? pom : undefined;
    });
  }
}
