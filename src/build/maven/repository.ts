import os from "node:os";
import path from "node:path";
import { memo } from "../../base/collections.js";
import { unlessRefused } from "../../base/errors.js";
import type { Disk } from "../../io/disk.js";
import { elementsAt, parseXml, Pom, textsAt, type XmlElement } from "./pom.js";

export interface Artifact {
  /** `group:artifact` */
  key: string;
  version: string;
  classifier?: string;
}

/** Reads poms from the project and from the local repository. It never goes online. */
export class MavenRepository {
  private readonly poms = new Map<string, Pom | undefined>();
  private location?: string;

  constructor(
    private readonly disk: Disk,
    private readonly projectRoot: string,
    private readonly notify: (notice: string) => void,
  ) {}

  private get folder(): string {
    return (this.location ??= this.locate());
  }

  private locate(): string {
    const configFile = path.join(this.projectRoot, ".mvn", "maven.config");
    const config = this.disk.stat(configFile) ? this.attempt(configFile, (bytes) => bytes.toString()) : undefined;
    const flags = [process.env.MAVEN_ARGS, config, process.env.MAVEN_OPTS].join(" ");
    const [, quoted, bare] = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(flags) ?? [];
    const settingsFile = path.join(os.homedir(), ".m2", "settings.xml");
    const settings = this.disk.stat(settingsFile) && this.attempt(settingsFile, (bytes) => parseXml(bytes, "settings"));
    const configured =
      quoted ?? bare ?? textsAt(settings, "localRepository").find(Boolean) ?? "${user.home}/.m2/repository";
    return path.resolve(
      this.projectRoot,
      configured.replace(/\$\{(?:user\.home|env\.HOME)\}/, () => os.homedir()),
    );
  }

  private attempt<T>(file: string, parse: (bytes: Buffer) => T): T | undefined {
    return unlessRefused(
      () => parse(this.disk.read(file)),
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

  pomAt(file: string): Pom | undefined {
    return memo(this.poms, file, () => {
      // A pom that is its own ancestor finds this entry and stops.
      this.poms.set(file, undefined);
      const xml = this.disk.stat(file)?.isFile()
        ? this.attempt(file, (bytes) => parseXml(bytes, "project"))
        : undefined;
      return xml && new Pom(file, xml, this.parentOf(file, xml));
    });
  }

  private parentOf(file: string, xml: XmlElement): Pom | undefined {
    const [parent] = elementsAt(xml, "parent");
    if (!parent) return undefined;
    const [group, name, version = "", relativePath = ".."] = ["groupId", "artifactId", "version", "relativePath"].map(
      (field) => textsAt(parent, field)[0],
    );
    const key = `${group ?? ""}:${name ?? ""}`;
    const near = path.resolve(path.dirname(file), relativePath);
    const isProjectPom = relativePath !== "" && !file.endsWith(".pom");
    const local = isProjectPom ? this.pomAt(near.endsWith(".xml") ? near : path.join(near, "pom.xml")) : undefined;
    return local?.key === key ? local : this.pomOf({ key, version });
  }
}
