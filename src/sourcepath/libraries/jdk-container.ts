import { memo } from "../../base/collections.js";
import { JdkIndex } from "../../classes/jdk-index.js";
import type { ModuleSyntax } from "../../java/declarations.js";
import { signatureUnit } from "./class-container.js";
import type { Container, LoadedUnit } from "../container.js";

/** The JDK's types, by their signatures. */
export class JdkContainer implements Container {
  readonly holdsClassFiles = true;
  private static index?: JdkIndex;
  private static readonly byReleases = new Map<string, JdkContainer>();
  private readonly index = (JdkContainer.index ??= new JdkIndex());
  private readonly units = new Map<string, LoadedUnit | undefined>();

  private constructor(private readonly releases: readonly [number, number]) {}

  /** With all that some release in the range has. */
  static of(releases: readonly [oldest: number, newest: number]): JdkContainer {
    return memo(JdkContainer.byReleases, releases.join(), () => new JdkContainer(releases));
  }

  find(packageName: string, name: string): LoadedUnit | undefined {
    if (!this.hasPackage(packageName)) return undefined;
    const key = `${packageName}.${name}`;
    return memo(this.units, key, () => {
      const type = this.index.read(packageName, name, this.releases);
      if (!type) return undefined;
      const module = this.index.modules.find((it) => it.exports.includes(packageName))?.name ?? "java.base";
      return signatureUnit(key, packageName, type, { kind: "jdk", module, since: type.since });
    });
  }

  hasPackage(packageName: string): boolean {
    return this.index.hasPackage(packageName);
  }

  findModule(name: string): ModuleSyntax | undefined {
    return this.index.modules.find((module) => module.name === name);
  }
}
