// References that look right in an editor, but that the module's own javadoc run cannot resolve.
import { firstOf } from "../../../base/collections.js";
import { parseReference } from "../../../doc/reference.js";
import { isOverview } from "../../../io/folders.js";
import type { Declaration, Type } from "../../types/declarations.js";
import { isKnownType, mayBeUnreadable, resolveType, rivalTypes } from "../../types/names.js";
import type { Unit } from "../../types/unit.js";
import { mayBeGenerated, seesOnlyKnownTypes } from "./references.js";

const FULL_NAME = /^((?:[a-z]\w*\.)+)([A-Z]\w*)/;
/** Some JDKs have these packages, though they are no part of the API that we know. */
const JDK_EXTRAS = /^(?:java|javafx|jdk|sun|com\.sun|com\.oracle|netscape)\./;

/** `org.example` of `org.example.io`, and `shop` of `shop.io`. */
const vendorOf = (packageName: string) => /^(?:[a-z]{2,3}\.)?[^.]*/.exec(packageName)?.[0];

function whyNotInHtmlFile(name: string, type: Type, unit: Unit): string | undefined {
  if (!unit.isHtml || /^[a-z]/.test(name) || !unit.project.settings.release.htmlFilesNeedFullNames) return undefined;
  const isInPackage = type.unit.packageName === unit.packageName && !isOverview(unit.path);
  return isInPackage ? undefined : `needs its package in an HTML file, as in \`${type.qualifiedName}\``;
}

function whyModuleIsUnread({ unit: { library } }: Type, { scope, project }: Unit): string | undefined {
  const requires = scope.root.module?.requires;
  if (library?.kind !== "jdk" || !requires || project.settings.jdkApi[1] < 9) return undefined;
  const isRead = scope
    .withTransitiveModules(["java.base", ...requires])
    .some((it) => !it || it.name === library.module);
  return isRead ? undefined : `is in \`${library.module}\`, which module-info.java does not require`;
}

/** Where the build has a type that this module does not see. A stub for a library's type does not count. */
function placeInBuild(packageName: string, name: string, unit: Unit): string | undefined {
  const { layout } = unit.project.codebase;
  const own = layout.placeOf(unit.path).module;
  if (vendorOf(packageName) !== vendorOf(unit.packageName) || !own.dependencies(false)) return undefined;
  return firstOf(own.file === undefined ? [] : own.build().modules(), (module) => {
    const root = module.roots.find((it) => layout.rootAt(it.value.folder).find(packageName, name))?.value;
    if (root?.kind === "test") return "a test, which javadoc does not see";
    return root && module !== own ? `\`${module.name}\`, on which this module does not depend` : undefined;
  });
}

function whyAbsent(written: string, context: Declaration): string | undefined {
  const { unit } = context;
  const [fullName = "", prefix = "", name = ""] = FULL_NAME.exec(written) ?? [];
  const packageName = prefix.slice(0, -1);
  const mayExist = () =>
    isKnownType(resolveType(fullName, context)) ||
    mayBeUnreadable(fullName, unit) ||
    unit.imports.some((it) => it.name.startsWith(fullName)) ||
    unit.usesInCode(fullName) ||
    unit.scope.hasForeignSources(packageName) ||
    mayBeGenerated(name, context, [packageName]);
  if (fullName === "" || JDK_EXTRAS.test(fullName) || mayExist()) return undefined;
  const place = placeInBuild(packageName, name, unit);
  if (place !== undefined) return `is in ${place}`;
  return unit.scope.knowsAllTypes ? "is neither in this module nor on its classpath" : undefined;
}

/** Why javadoc does not find the type that a reference names, as the end of a sentence. */
export function whyUnreachable(text: string, context: Declaration): string | undefined {
  const { unit } = context;
  const { layout, roles } = unit.project.codebase;
  const name = parseReference(text)?.qualifier;
  if (!name || !roles.isGivenToJavadoc(unit.path)) return undefined;
  const { module } = layout.placeOf(unit.path);
  const { hasOtherClasspath, showsAllPackages, sourcepath } = module.javadoc();
  const seesMore = hasOtherClasspath === true || (sourcepath.length > 0 && !module.isReported);
  const type = resolveType(name, context);
  if (type.kind === "variable") return undefined;
  if (type.kind === "unknown") return seesMore ? undefined : whyAbsent(name, context);
  const rivals = rivalTypes(name.replace(/\..*/, ""), context);
  if (rivals && seesOnlyKnownTypes(context))
    return `could mean \`${rivals[0].qualifiedName}\` or \`${rivals[1].qualifiedName}\``;
  const isModular = !seesMore && !showsAllPackages?.value && !(module.file && layout.runOf(module).aggregate.value);
  return whyNotInHtmlFile(name, type, unit) ?? (isModular ? whyModuleIsUnread(type, unit) : undefined);
}
