import path from "node:path";
import { firstOf, memo } from "../../base/collections.js";
import { type Sourced, sourced } from "../description.js";
import type { MavenFlags } from "./maven-config.js";
import { elementsAt, hasElement, listAt, textsAt, type XmlElement } from "./xml.js";

const LONGEST_VALUE = 10_000;
const MOST_SUBSTITUTIONS = 200;

/** An element, with the pom that it stands in. */
export interface Section {
  xml: XmlElement;
  file: string;
}

export function sectionsAt(sections: readonly Section[], names: string): Section[] {
  return sections.flatMap(({ xml, file }) => elementsAt(xml, names).map((child) => ({ xml: child, file })));
}

/** `optional` needs a flag, as a profile for releases does. `off` does not fit the JDK or the files at hand. */
export type ProfileState = "active" | "optional" | "off";

/** A pom together with what it inherits. */
export class Pom {
  /** The properties of `.mvn/maven.config` first, then this pom's elements, then its parents'. Active profiles count as part of their pom. */
  readonly layers: Section[];
  /** The profiles of this pom and its parents that a flag can turn on. */
  readonly optionalProfiles: Section[];
  /** The pom on the way up whose parent cannot be read. */
  readonly orphan?: Pom;
  readonly folder: string;
  private readonly properties = new Map<string, string | undefined>();

  /** @param parent is null if there is one that cannot be read */
  constructor(
    readonly file: string,
    readonly xml: XmlElement,
    readonly parent: Pom | null | undefined,
    states: ReadonlyMap<XmlElement, ProfileState>,
    flags: MavenFlags,
  ) {
    this.folder = path.dirname(file);
    const profiles = sectionsAt([{ xml, file }], "profiles/profile").reverse();
    const inState = (state: ProfileState) => profiles.filter((it) => states.get(it.xml) === state);
    this.layers = [
      { xml: { properties: flags.properties }, file: flags.file },
      ...inState("active"),
      { xml, file },
      ...(parent?.layers ?? []),
    ];
    this.optionalProfiles = [...inState("optional"), ...(parent?.optionalProfiles ?? [])];
    this.orphan = parent === null ? this : parent?.orphan;
  }

  /** As written, without properties filled in. */
  coordinate(name: "groupId" | "artifactId" | "version"): string | undefined {
    const inherited = () => textsAt(this.xml, `parent/${name}`)[0] ?? this.parent?.coordinate(name);
    return textsAt(this.xml, name)[0] ?? (name === "artifactId" ? undefined : inherited());
  }

  get key(): string {
    return `${this.expand(this.coordinate("groupId")) ?? ""}:${this.expand(this.coordinate("artifactId")) ?? ""}`;
  }

  get packaging(): string {
    return this.text(this.xml, "packaging") ?? "jar";
  }

  elements(names: string): XmlElement[] {
    return this.layers.flatMap(({ xml }) => elementsAt(xml, names));
  }

  /** The text at a path in one element, with properties filled in. */
  text(xml: XmlElement, names: string): string | undefined {
    return this.expand(textsAt(xml, names)[0]);
  }

  /** The nearest value at a path, with properties filled in. */
  setting(names: string, from: readonly Section[] = this.layers): Sourced<string> | undefined {
    const section = from.find(({ xml }) => textsAt(xml, names).length > 0);
    const value = section && this.text(section.xml, names);
    return section && value ? sourced(value, { file: section.file, key: path.posix.basename(names) }) : undefined;
  }

  /** The items of the nearest list of this name. One with an unknown property is left as it is written. */
  list(name: string, from: readonly Section[]): Sourced<string>[] {
    const section = from.find(({ xml }) => listAt(xml, name).length > 0);
    return listAt(section?.xml, name).map((it) => sourced(this.expand(it) ?? it, { file: section?.file, key: name }));
  }

  /** The `<plugin>` elements of one plugin in some parts of the pom, nearest first. */
  plugins(artifactId: string, parts = ["build", "build/pluginManagement"], from = this.layers): Section[] {
    return parts
      .flatMap((part) => sectionsAt(from, `${part}/plugins/plugin`))
      .filter((it) => textsAt(it.xml, "artifactId")[0] === artifactId && this.inherits(it));
  }

  executions(plugins: readonly Section[]): Section[] {
    return sectionsAt(plugins, "executions/execution").filter((it) => this.inherits(it));
  }

  private inherits({ xml, file }: Section): boolean {
    return file === this.file || textsAt(xml, "inherited")[0] !== "false";
  }

  /** Undefined if a property is unknown or refers to itself. */
  expand(text: string | undefined): string | undefined {
    let result = text;
    for (let step = 0; result !== undefined && result.length < LONGEST_VALUE && step < MOST_SUBSTITUTIONS; step++) {
      const match = /\$\{([^}]*)\}/.exec(result);
      if (!match) return result;
      const value = memo(this.properties, match[1] ?? "", () => this.property(match[1] ?? ""));
      result = value === undefined ? undefined : result.replace(match[0], () => value);
    }
    return undefined;
  }

  /** Whether a text is just a property that no pom or profile sets, as a parent leaves one for its children. Maven drops such a value. */
  isUnsetProperty(text: string): boolean {
    const name = /^\$\{(?!env\.|settings\.)([^}]*)\}$/.exec(text)?.[1];
    if (name === undefined || this.orphan || this.property(name) !== undefined) return false;
    return !this.elements("profiles/profile").some((it) => hasElement(it, `properties/${name}`));
  }

  private property(name: string): string | undefined {
    const written = (names: string) => firstOf(this.layers, ({ xml }) => textsAt(xml, names)[0]);
    const own = written(`properties/${name}`);
    if (own !== undefined) return own;
    const field = name.replace(/^(?:project|pom)\./, "");
    if (field === "basedir") return this.folder;
    if (field === "groupId" || field === "artifactId" || field === "version") return this.coordinate(field);
    if (field === "parent.basedir") return this.parent?.folder;
    if (/^(?:(?:session\.)?rootDirectory|maven\.multiModuleProjectDirectory)$/.test(field)) return this.topFolder;
    const value = written(field.replaceAll(".", "/"));
    if (field === "build.directory") return value ?? path.join(this.folder, "target");
    return field === "build.sourceDirectory" ? (value ?? path.join(this.folder, "src/main/java")) : value;
  }

  private get topFolder(): string {
    return this.parent?.file.endsWith(".xml") ? this.parent.topFolder : this.folder;
  }
}
