// Where the address in an `<a>` or `<img>` leads, if that is inside the project's own docs.
import path from "node:path";
import { type Declaration, enclosingType, type Type } from "../../types/declarations.js";
import { findQualifiedName } from "../../types/names.js";
import type { Unit } from "../../types/unit.js";

export type AddressTarget =
  | { kind: "page"; type: Type; anchor: string }
  /** A file in `doc-files`, or the page of a type. */
  | { kind: "missing"; name: string };

/** Builds copy `doc-files` from these folders of a module, besides its source roots. */
const DOC_FOLDERS = ["src/main/javadoc", "src/main/resources", "src/javadoc"];

function hasDocFile(file: string, { project, path: own }: Unit): boolean {
  const { layout, disk } = project.codebase;
  const { module } = layout.placeOf(own);
  const modules = layout.runOf(module).aggregate.value ? module.build().modules() : [module];
  const folders = modules.flatMap((it) => [
    ...layout.rootsOf(it).map((root) => root.path),
    ...DOC_FOLDERS.map((name) => path.join(it.folder, name)),
  ]);
  return [layout.rootOf(own).path, ...folders].some((it) => disk.exists(path.join(it, file)));
}

/** Undefined if it leads elsewhere, or to a file that exists. */
export function targetOfAddress(address: string, context: Declaration): AddressTarget | undefined {
  const { unit } = context;
  const [, docRoot, file = "", anchor = ""] = /^(\{@docRoot\}\/)?([\w$./-]*)(?:#(.*))?$/.exec(address.trim()) ?? [];
  const ownType = enclosingType(context);
  if (file === "") return ownType && !docRoot && anchor !== "" ? { kind: "page", type: ownType, anchor } : undefined;
  const fromRoot = path.posix.join(docRoot ? "" : unit.packageName.replaceAll(".", "/"), file);
  const [, folder = "", name = ""] = /^(?:(.*?)\/)?(doc-files\/.+|[A-Z][\w$.]*\.html)$/.exec(fromRoot) ?? [];
  const packageName = folder.replaceAll("/", ".");
  // The folder of a Java module has dots, and a site may put other pages around the docs.
  if (name === "" || file.startsWith("/") || folder.includes(".") || !unit.scope.root.hasPackage(packageName))
    return undefined;
  if (name.startsWith("doc-files/")) return hasDocFile(fromRoot, unit) ? undefined : { kind: "missing", name: file };
  const type = findQualifiedName(`${packageName}.${name.slice(0, -".html".length)}`, unit.scope);
  if (type) return type.hasSource && anchor !== "" ? { kind: "page", type, anchor } : undefined;
  return packageName !== "" && unit.scope.knowsAllOf(packageName) ? { kind: "missing", name: file } : undefined;
}
