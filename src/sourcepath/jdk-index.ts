import fs from "node:fs";
import path from "node:path";
import { memo } from "../collections.js";
import { PACKAGE_ROOT } from "../installation.js";
import type { ModuleSyntax, TypeSyntax } from "../java/declarations.js";
import { signatureUnit } from "./class-container.js";
import type { Container, LoadedUnit } from "./container.js";
import { ZipFile } from "./zip.js";

const JDK_INDEX_FILE = path.join(PACKAGE_ROOT, "data", "jdk-index.zip");
/** The release that the index describes. */
export const JDK_INDEX_RELEASE = 25;
export const MODULES_ENTRY = "modules.json";

/**
 * The signatures of the JDK's exported API. The index has one entry for each package, and in it one line for each
 * type: its name, a tab, and its declaration as JSON.
 */
export class JdkIndex implements Container {
  readonly holdsClassFiles = true;
  private readonly zip = new ZipFile(JDK_INDEX_FILE, fs.statSync(JDK_INDEX_FILE).size);
  private readonly packages = new Map<string, Map<string, string>>();
  private readonly units = new Map<string, LoadedUnit>();
  private moduleList?: ModuleSyntax[];

  find(packageName: string, name: string): LoadedUnit | undefined {
    if (!this.hasPackage(packageName)) return undefined;
    const lines = () => this.zip.read(packageName).toString().split("\n");
    const types = memo(
      this.packages,
      packageName,
      () => new Map(lines().map((line) => line.split("\t") as [string, string])),
    );
    const json = types.get(name);
    if (json === undefined) return undefined;
    const key = `${packageName}.${name}`;
    return memo(this.units, key, () => {
      const module = this.modules.find((it) => it.exports.includes(packageName))?.name ?? "java.base";
      return signatureUnit(key, packageName, JSON.parse(json) as TypeSyntax, { kind: "jdk", module });
    });
  }

  hasPackage(packageName: string): boolean {
    return packageName !== MODULES_ENTRY && this.zip.has(packageName);
  }

  private get modules(): ModuleSyntax[] {
    return (this.moduleList ??= JSON.parse(this.zip.read(MODULES_ENTRY).toString()) as ModuleSyntax[]);
  }

  findModule(name: string): ModuleSyntax | undefined {
    return this.modules.find((module) => module.name === name);
  }
}
