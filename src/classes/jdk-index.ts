import fs from "node:fs";
import path from "node:path";
import { memo } from "../base/collections.js";
import { PACKAGE_ROOT } from "../base/installation.js";
import { ZipFile } from "../io/zip.js";
import type { MemberSyntax, ModuleSyntax, TypeSyntax } from "../java/declarations.js";

const JDK_INDEX_FILE = path.join(PACKAGE_ROOT, "data", "jdk-index.zip");
/** The newest release that the index describes. */
export const JDK_INDEX_RELEASE = 25;
export const MODULES_ENTRY = "modules.json";

/** The first and the last release that have a type or member, where those are not the index's own. */
export interface Lifetime {
  since?: number;
  until?: number;
}

export type IndexedType = Omit<TypeSyntax, "members"> & Lifetime & { members: (MemberSyntax & Lifetime)[] };

/**
 * The signatures of the JDK's exported API. The index has one entry for each package, and in it one line for each
 * type: its name, a tab, and its declaration as JSON.
 */
export class JdkIndex {
  private readonly zip = new ZipFile(JDK_INDEX_FILE, fs.statSync(JDK_INDEX_FILE).size);
  private readonly packages = new Map<string, Map<string, string>>();
  private moduleList?: ModuleSyntax[];

  /** A type as some release in a range has it. One that came later is kept, since older types have it as a supertype. */
  read(packageName: string, name: string, [oldest, newest]: readonly [number, number]): IndexedType | undefined {
    if (!this.hasPackage(packageName)) return undefined;
    const lines = () => this.zip.read(packageName).toString().split("\n");
    const types = memo(
      this.packages,
      packageName,
      () => new Map(lines().map((line) => line.split("\t") as [string, string])),
    );
    const json = types.get(name);
    const type = json === undefined ? undefined : (JSON.parse(json) as IndexedType);
    if (!type || (type.until ?? oldest) < oldest) return undefined;
    const exists = ({ since = newest, until = oldest }: Lifetime) => since <= newest && until >= oldest;
    return { ...type, members: type.members.filter(exists) };
  }

  hasPackage(packageName: string): boolean {
    return packageName !== MODULES_ENTRY && this.zip.has(packageName);
  }

  get modules(): ModuleSyntax[] {
    return (this.moduleList ??= JSON.parse(this.zip.read(MODULES_ENTRY).toString()) as ModuleSyntax[]);
  }
}
