import { memo } from "../../base/collections.js";
import type { Pom } from "./pom.js";
import type { Artifact, MavenRepository } from "./repository.js";
import { usesTycho } from "./tycho.js";
import { elementsAt, type XmlElement } from "./xml.js";

interface Declared {
  key: string;
  version?: string;
  classifier?: string;
  scope?: string;
  type?: string;
  optional: boolean;
  exclusions: string[];
}

export interface Dependency extends Artifact {
  isDirect: boolean;
  isTestOnly: boolean;
}

function declared(pom: Pom, element: XmlElement): Declared {
  const value = (name: string) => pom.text(element, name);
  const keyOf = (it: XmlElement) => `${pom.text(it, "groupId") ?? ""}:${pom.text(it, "artifactId") ?? ""}`;
  const type = value("type");
  return {
    key: keyOf(element),
    // Of version ranges, only a pinned one is certain.
    version: value("version")?.replace(/^\[([^,]+)\]$/, "$1"),
    classifier: value("classifier") ?? (type === "test-jar" ? "tests" : undefined),
    scope: value("scope"),
    type,
    optional: value("optional") === "true",
    exclusions: elementsAt(element, "exclusions/exclusion").map(keyOf),
  };
}

const identity = ({ key, classifier }: Declared) => `${key}:${classifier ?? ""}`;

function isExcluded(key: string, exclusions: string[]): boolean {
  const [group = "", name = ""] = key.split(":");
  return [key, `${group}:*`, `*:${name}`, "*:*"].some((pattern) => exclusions.includes(pattern));
}

/** Whether a pom's dependencies are all in view, and are the same in every profile. */
export function hasPlainClasspath(pom: Pom): boolean {
  const isForMain = (dependency: XmlElement) => pom.text(dependency, "scope") !== "test";
  const dependsOnProfile = pom.elements("profiles/profile/dependencies/dependency").some(isForMain);
  return !pom.orphan && !dependsOnProfile && !usesTycho(pom);
}

export const repacksJar = (pom: Pom): boolean =>
  ["maven-shade-plugin", "maven-assembly-plugin", "maven-dependency-plugin"].some(
    (it) => pom.plugins(it, ["build"]).length > 0,
  );

/** Works out compile classpaths as Maven does: the nearest declaration wins, and managed versions apply throughout. */
export class DependencyResolver {
  private readonly managed = new Map<Pom, Map<string, Declared>>();
  private readonly direct = new Map<Pom, Declared[]>();

  /** @param reactorPom finds a module of the project itself, which need not be installed */
  constructor(
    private readonly repository: MavenRepository,
    private readonly reactorPom: (key: string) => Pom | undefined,
  ) {}

  private pomOf(key: string, version = ""): Pom | undefined {
    return this.reactorPom(key) ?? this.repository.pomOf({ key, version });
  }

  private managedBy(pom: Pom): Map<string, Declared> {
    return memo(this.managed, pom, () => {
      const managed = new Map<string, Declared>();
      // Boms that import each other find this entry and stop.
      this.managed.set(pom, managed);
      const entries = pom.elements("dependencyManagement/dependencies/dependency").map((it) => declared(pom, it));
      const imported = entries.flatMap(({ scope, key, version }) => {
        const bom = scope === "import" ? this.pomOf(key, version) : undefined;
        return bom ? [...this.managedBy(bom).values()] : [];
      });
      for (const entry of [...entries, ...imported]) memo(managed, identity(entry), () => entry);
      return managed;
    });
  }

  private dependenciesOf(pom: Pom): Declared[] {
    const complete = (own: Declared) => {
      const managed = own.version && own.scope ? undefined : this.managedBy(pom).get(identity(own));
      const exclusions = [...own.exclusions, ...(managed?.exclusions ?? [])];
      return { ...own, version: own.version ?? managed?.version, scope: own.scope ?? managed?.scope, exclusions };
    };
    return memo(this.direct, pom, () =>
      pom.elements("dependencies/dependency").map((it) => complete(declared(pom, it))),
    );
  }

  /** An artifact that has moved leaves a pom that says where to. */
  private relocated(key: string, version: string): { key: string; version: string } {
    const pom = this.reactorPom(key) ? undefined : this.repository.pomOf({ key, version });
    const [relocation] = elementsAt(pom?.xml, "distributionManagement/relocation");
    if (!pom || !relocation) return { key, version };
    const [group, name] = key.split(":");
    const moved = `${pom.text(relocation, "groupId") ?? group ?? ""}:${pom.text(relocation, "artifactId") ?? name ?? ""}`;
    return { key: moved, version: pom.text(relocation, "version") ?? version };
  }

  resolve(module: Pom, withTests: boolean): Dependency[] {
    const direct = this.dependenciesOf(module);
    const main = this.closure(
      module,
      direct.filter(({ scope }) => scope !== "test" && scope !== "runtime"),
      false,
    );
    const all = withTests ? this.closure(module, direct, true) : main;
    return [...main.values(), ...[...all].filter(([id]) => !main.has(id)).map(([, dependency]) => dependency)];
  }

  private closure(module: Pom, direct: Declared[], isTestOnly: boolean): Map<string, Dependency> {
    const found = new Map<string, Dependency>();
    const queue = direct.map((entry) => ({ entry, isDirect: true }));
    for (const { entry, isDirect } of queue) {
      if (found.has(identity(entry))) continue;
      const managed = isDirect ? undefined : this.managedBy(module).get(identity(entry))?.version;
      const { key, version } = this.relocated(entry.key, managed ?? entry.version ?? "");
      found.set(identity(entry), { key, version, classifier: entry.classifier, isDirect, isTestOnly });
      const pom = this.pomOf(key, version);
      for (const next of pom ? this.dependenciesOf(pom) : []) {
        if (next.optional || (next.scope ?? "compile") !== "compile" || isExcluded(next.key, entry.exclusions))
          continue;
        queue.push({ entry: { ...next, exclusions: [...next.exclusions, ...entry.exclusions] }, isDirect: false });
      }
    }
    return found;
  }
}
