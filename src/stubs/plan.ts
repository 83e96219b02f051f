// Which stubs a project needs, and where javadoc must find each.
import path from "node:path";
import { memo } from "../base/collections.js";
import { unlessRefused } from "../base/errors.js";
import type { BuildModule } from "../build/description.js";
import { mayBeInherited } from "../model/docs/audience.js";
import type { Codebase } from "../model/docs/codebase.js";
import { ownParts, type PartKey } from "../model/docs/parts.js";
import { enclosingType, isMethod, type Method, type Type } from "../model/types/declarations.js";
import type { Unit } from "../model/types/unit.js";
import { packagePath } from "../sourcepath/container.js";
import { sameMemberIn } from "./availability.js";
import { commentOf } from "./comments.js";
import { Origins } from "./origins.js";
import { stubOf } from "./stub.js";

/** The folder for `-sourcepath`. No Java module can have this name. */
export const SOURCE_PATH = "source-path";

export interface Stub {
  /** `SOURCE_PATH`, or the Java module that it patches. */
  folder: string;
  packageName: string;
  /** From the folder. */
  file: string;
  text: string;
}

export interface Plan {
  stubs: Stub[];
  /** The modules that inherit from them. */
  users: Set<BuildModule>;
  /** Packages that doclint can pass over, as only stubs are in them. */
  unlintedPackages: string[];
  /** By a sentence that says why, the types that have no stub. */
  missing: Map<string, Set<string>>;
  /** The files that could not be read, each with the reason. */
  errors: string[];
}

/** A top-level type whose source javadoc lacks. */
interface Supertype {
  type: Type;
  /** The first file that overrides one of its methods. */
  user: Unit;
  overridden: Set<Method>;
}

const topLevelOf = (type: Type): Type => {
  const outer = enclosingType(type.parent);
  return outer ? topLevelOf(outer) : type;
};

/** The same member type in another declaration of its top-level type. */
function sameTypeIn(top: Type, type: Type): Type | undefined {
  const outer = enclosingType(type.parent);
  return outer ? sameTypeIn(top, outer)?.memberType(type.name) : top;
}

class Planner {
  readonly plan: Plan = { stubs: [], users: new Set(), unlintedPackages: [], missing: new Map(), errors: [] };
  private readonly supertypes = new Map<string, Supertype>();
  private readonly sources = new Map<string, { type: Type; folder: string }>();
  private readonly packages = new Map<BuildModule, Set<string>>();
  private hasJavadoc8 = false;

  constructor(
    private readonly codebase: Codebase,
    private readonly jdkSources: string | undefined,
  ) {}

  private moduleOf(unit: Unit): BuildModule {
    return this.codebase.layout.placeOf(unit.path).module;
  }

  private originsFor(unit: Unit): Origins {
    return new Origins(this.codebase, this.moduleOf(unit), this.jdkSources);
  }

  private noteMissing(reason: string, typeName: string): void {
    memo(this.plan.missing, reason, () => new Set()).add(typeName);
  }

  /** It also takes overrides that have a comment, so that the stubs still do once a copied comment is deleted. */
  addOverridesIn(unit: Unit): void {
    const origins = this.originsFor(unit);
    memo(this.packages, this.moduleOf(unit), () => new Set()).add(unit.packageName);
    this.hasJavadoc8 ||= !unit.project.settings.release.modules;
    for (const method of unit.declarations.filter(isMethod).filter(mayBeInherited)) {
      for (const parent of method.overridden.filter((it) => origins.lacksSource(it.owner))) {
        const type = topLevelOf(parent.owner);
        memo(this.supertypes, type.qualifiedName, () => ({
          type,
          user: unit,
          overridden: new Set<Method>(),
        })).overridden.add(parent);
        this.plan.users.add(this.moduleOf(unit));
      }
      const overridesUnknown =
        method.overridden.length === 0 && (method.hasAnnotation("Override") || method.inheritDocUses.length > 0);
      for (const name of overridesUnknown ? method.owner.hierarchy.unknownNames : [])
        this.noteMissing(
          "Their jars were not found. Name the source jars on the sourcepath, or use the Maven or Gradle plugin.",
          name,
        );
    }
  }

  /** Javadoc reads a type of a named module only from a patch, unless it runs at the level of Java 8. */
  private folderFor({ type, user }: Supertype, javaModule: () => string | undefined): string | undefined {
    const { release, source } = this.moduleOf(user).javadoc();
    const level = release ?? source;
    if (!user.project.settings.release.modules || (level && level.value <= 8)) return SOURCE_PATH;
    if (type.unit.library?.kind === "jdk") return javaModule();
    const { layout, roles } = this.codebase;
    const root = layout.rootsOf(this.moduleOf(user)).find((it) => it.module);
    if (!root?.module || !roles.isGivenToJavadoc(path.join(root.path, "module-info.java"))) return SOURCE_PATH;
    const name = javaModule();
    // Javadoc takes one patch for each module, and Maven has one for the project's own.
    return name === root.module.name ? undefined : name;
  }

  private findSource(supertype: Supertype): void {
    const { qualifiedName, name } = supertype.type;
    const origin = this.originsFor(supertype.user).of(supertype.type);
    if ("remedy" in origin) return this.noteMissing(origin.remedy, qualifiedName);
    // In the scope of its user, a name resolves only if the user's javadoc can resolve it.
    const type = supertype.user.scope.unitOf(origin.loaded).typeNamed(name);
    const folder = this.folderFor(supertype, origin.javaModule);
    if (!type || type.mayGainMembers)
      this.noteMissing("Lombok adds members that their sources lack, so links to those would break.", qualifiedName);
    else if (folder === undefined)
      this.noteMissing(
        "Beside a module-info.java, only a type of another named module can have a stub.",
        qualifiedName,
      );
    else if (stubOf(type, () => "") === undefined)
      this.noteMissing("Their sources name a superclass that the project does not have.", qualifiedName);
    else this.sources.set(qualifiedName, { type, folder });
  }

  /** The declaration of a method that javadoc will read. */
  private inSource(method: Method): Method | undefined {
    const top = this.sources.get(topLevelOf(method.owner).qualifiedName)?.type;
    const owner = top && sameTypeIn(top, method.owner);
    const found = owner ? sameMemberIn(owner, method) : method.unit.hasSource ? method : undefined;
    return found && isMethod(found) ? found : undefined;
  }

  private readonly inherits = (method: Method, key: PartKey): boolean =>
    method.overridden.some((it) => ownParts(this.inSource(it) ?? it).has(key));

  private addStub({ user, overridden }: Supertype, type: Type, folder: string): void {
    const { packageName } = type.unit;
    const needed = new Set([...overridden].map((it) => this.inSource(it)));
    const context = {
      inherits: this.inherits,
      tagNames: ["since", ...user.project.customTagsFor(user.path).names],
      isLinted: this.hasJavadoc8 || [...this.plan.users].some((it) => this.packages.get(it)?.has(packageName)),
    };
    const text = stubOf(type, (method) => (needed.has(method) ? commentOf(method, context) : "")) ?? "";
    this.plan.stubs.push({ folder, packageName, file: packagePath(packageName, `${type.name}.java`), text });
    if (!context.isLinted && packageName !== "") this.plan.unlintedPackages.push(packageName);
  }

  addStubs(): void {
    for (const supertype of this.supertypes.values()) this.findSource(supertype);
    for (const [name, supertype] of this.supertypes) {
      const source = this.sources.get(name);
      if (source) this.addStub(supertype, source.type, source.folder);
    }
  }
}

/** @param jdkSources a `src.zip` that the user has named */
export function planStubs(codebase: Codebase, files: readonly string[], jdkSources: string | undefined): Plan {
  const planner = new Planner(codebase, jdkSources);
  const { errors } = planner.plan;
  for (const file of files.filter((it) => it.endsWith(".java") && codebase.roles.isGivenToJavadoc(it))) {
    const unit = codebase.open(file);
    if ("error" in unit) errors.push(`${file}: ${unit.error.message}.`);
    else
      unlessRefused(
        () => planner.addOverridesIn(unit),
        (reason) => errors.push(`${file}: ${reason}.`),
      );
  }
  planner.addStubs();
  return planner.plan;
}
