import path from "node:path";
import { InputError, UsageError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import {
  type BuildFacts,
  CLASSPATH_SCHEMA,
  FACTS_SCHEMA,
  FACTS_VERSION,
  mainRootsOf,
  MODULE_SCHEMA,
  type ModuleFacts,
} from "../build/facts/schema.js";
import { splitArgumentFile } from "../build/javadoc-flags.js";
import { Disk, isInside, realPath } from "../io/disk.js";
import { holdsStubs } from "../io/folders.js";
import { decode } from "../text/encoding.js";
import { readJsonFile } from "./load.js";
import { isObject, refuseUnknownKeys, validateProperties } from "./validate.js";

/** The validator's own words for a wrong key would name neither the key that was meant nor the missing one's place. */
function checkKeys(value: unknown, schema: { properties: object; required: string[] }, file: string, field = ""): void {
  if (!isObject(value)) return;
  refuseUnknownKeys(value, Object.keys(schema.properties), file, field ? `key of \`${field}\`` : "key");
  const missing = schema.required.find((key) => !(key in value));
  if (missing !== undefined) throw new UsageError(`${file}: \`${field ? `${field}.` : ""}${missing}\` is missing.`);
}

const itemsOf = (value: unknown, key: string): unknown[] =>
  isObject(value) && Array.isArray(value[key]) ? value[key] : [];

function validate(value: unknown, file: string): asserts value is Omit<BuildFacts, "file"> {
  if (!isObject(value))
    throw new UsageError(`${file}: the build facts must be an object with \`version\` and \`modules\`.`);
  if (typeof value.version === "number" && value.version > FACTS_VERSION)
    throw new UsageError(`${file}: \`version\` is ${value.version}, which needs a newer javadoc-check.`);
  checkKeys(value, FACTS_SCHEMA, file);
  for (const [index, module] of itemsOf(value, "modules").entries()) {
    checkKeys(module, MODULE_SCHEMA, file, `modules.${index}`);
    for (const [position, entry] of itemsOf(module, "classpath").entries())
      checkKeys(entry, CLASSPATH_SCHEMA, file, `modules.${index}.classpath.${position}`);
  }
  validateProperties(value, FACTS_SCHEMA.properties, file, "key");
}

function argumentsIn(argumentFile: string, where: string): string[] {
  try {
    return splitArgumentFile(decode(new Disk().read(argumentFile)).text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`${where} names the argument file ${argumentFile}, which cannot be read: ${error.message}.`);
  }
}

/** Folders get the spelling that the checker finds their files by, which has no links in it. */
function withAbsolutePaths(module: ModuleFacts, base: string, where: (key: string) => string): ModuleFacts {
  const absolute = (it: string) => realPath(path.resolve(base, it));
  const folder = absolute(module.folder);
  const writtenRoots = mainRootsOf(module).map((it) => path.resolve(base, it));
  const realRoots = writtenRoots.map(realPath);
  const inRoot = (written: string, index: number) => {
    const file = path.resolve(base, written);
    const position = writtenRoots.findIndex((it) => isInside(it, file));
    if (position < 0)
      throw new UsageError(`${where(`files.${index}`)} is ${written}, which lies in none of the main roots.`);
    return path.join(realRoots[position] ?? "", path.relative(writtenRoots[position] ?? "", file));
  };
  const sourcepath = module.sourcepath?.map(absolute) ?? [];
  const options = module.options?.flatMap((it) => {
    if (!/^@[^@]/.test(it)) return it;
    const file = path.resolve(folder, it.slice(1));
    if (!holdsStubs(new Disk(), path.dirname(file))) return argumentsIn(file, where("options"));
    // The other options in a folder of stubs are about those stubs alone.
    sourcepath.push(path.dirname(file));
    return [];
  });
  return {
    ...module,
    folder,
    roots: module.roots.map(absolute),
    generatedRoots: module.generatedRoots?.map(absolute),
    testRoots: module.testRoots?.map(absolute),
    files: module.files?.map(inRoot),
    classpath: module.classpath?.map((it) => ({
      ...it,
      path: path.resolve(base, it.path),
      sources: it.sources && path.resolve(base, it.sources),
    })),
    jdkHome: module.jdkHome && path.resolve(base, module.jdkHome),
    sourcepath,
    options,
  };
}

/** @throws UsageError that names the faulty field */
export function loadBuildFacts(file: string): BuildFacts {
  const value = readJsonFile(file, "file of build facts", LIMITS.baselineBytes);
  validate(value, file);
  const names = value.modules.map((it) => it.name);
  const modules = value.modules.map((module, index) => {
    const where = (key: string) => `${file}: \`modules.${index}.${key}\``;
    if (names.indexOf(module.name) < index)
      throw new UsageError(`${where("name")} is "${module.name}", which an earlier module has too.`);
    const unknown = module.dependencies?.find((it) => !names.includes(it));
    if (unknown !== undefined) throw new UsageError(`${where("dependencies")} names "${unknown}", which is no module.`);
    return withAbsolutePaths(module, path.dirname(file), where);
  });
  return { file, tool: value.tool, aggregate: value.aggregate, modules };
}
