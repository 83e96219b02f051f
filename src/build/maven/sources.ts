import path from "node:path";
import { type Origin, type Sourced, sourced, type SourceRoot } from "../description.js";
import { formatterWidthIn } from "../formatters.js";
import { type Pom, sectionsAt } from "./pom.js";
import { hasElement, listAt, textsAt } from "./xml.js";

const GENERATOR =
  /jaxb|xjc|codegen|wsimport|jaxws|openapi|jsonschema2pojo|modello|fmpp|jooq|protobuf|protoc|wire-|thrift|avro|antlr|javacc|jflex/;

/** The source roots that a pom names, or leaves at their defaults. */
export function rootsOf(pom: Pom): Sourced<SourceRoot>[] {
  const root = (written: string, kind: SourceRoot["kind"], origin: Origin) =>
    sourced({ folder: path.resolve(pom.folder, written.trim().replaceAll("\\", "/")), kind }, origin);
  const listed = sectionsAt(pom.layers, "build/sources/source").flatMap(({ xml, file }) => {
    const [scope = "main", language = "java", module = ""] = ["scope", "lang", "module"].map((it) => pom.text(xml, it));
    const folder = pom.text(xml, "directory") ?? path.join("src", module, scope, language);
    return language === "java" ? root(folder, scope === "main" ? "main" : "test", { file, key: "sources" }) : [];
  });
  const standard = (["main", "test"] as const).flatMap((kind) => {
    const named = pom.setting(kind === "main" ? "build/sourceDirectory" : "build/testSourceDirectory");
    if (named) return root(named.value, kind, named);
    return listed.some((it) => it.value.kind === kind)
      ? []
      : root(`src/${kind}/java`, kind, { key: "Maven's default" });
  });
  const helpers = pom.plugins("build-helper-maven-plugin", undefined, [...pom.layers, ...pom.optionalProfiles]);
  const added = helpers.flatMap((plugin) =>
    pom.executions([plugin]).flatMap(({ xml, file }) => {
      const goals = textsAt(xml, "goals/goal").filter((it) => it === "add-source" || it === "add-test-source");
      const own = listAt(xml, "configuration/sources");
      const folders = (own.length > 0 ? own : listAt(plugin.xml, "configuration/sources")).flatMap(
        (it) => pom.expand(it) ?? [],
      );
      return goals.flatMap((key) =>
        folders.map((it) => root(it, key === "add-source" ? "main" : "test", { file, key })),
      );
    }),
  );
  return [...standard, ...listed, ...added];
}

export function encodingOf(pom: Pom): Sourced<string> | undefined {
  const compiler = pom.plugins("maven-compiler-plugin");
  const configurations = sectionsAt([...compiler, ...pom.executions(compiler)], "configuration");
  return pom.setting("encoding", configurations) ?? pom.setting("properties/project.build.sourceEncoding");
}

export function generatorOf(pom: Pom): Sourced<string> | undefined {
  return sectionsAt(pom.layers, "build/plugins/plugin")
    .flatMap((plugin) => pom.setting("artifactId", [plugin]) ?? [])
    .find((it) => GENERATOR.test(it.value));
}

export function checkstyleOf(pom: Pom): Sourced<string> | undefined {
  const plugins = pom.plugins(
    "maven-checkstyle-plugin",
    ["build", "build/pluginManagement", "reporting"],
    [...pom.layers, ...pom.optionalProfiles],
  );
  const configurations = sectionsAt([...pom.executions(plugins), ...plugins], "configuration");
  // Rules that stand in the pom have the same elements as those in a file of their own.
  const inline = configurations.find((it) => hasElement(it.xml, "checkstyleRules"));
  if (inline) return sourced(inline.file, { file: inline.file, key: "checkstyleRules" });
  return pom.setting("configLocation", configurations) ?? pom.setting("properties/checkstyle.config.location");
}

const FORMATTERS = [
  "spotless-maven-plugin",
  "fmt-maven-plugin",
  "googleformatter-maven-plugin",
  "git-code-format-maven-plugin",
];

export function formatterWidthOf(pom: Pom): number | undefined {
  const plugins = FORMATTERS.flatMap((name) =>
    pom.plugins(name, ["build", "build/pluginManagement"], [...pom.layers, ...pom.optionalProfiles]),
  );
  return formatterWidthIn(JSON.stringify(plugins.map((it) => it.xml)));
}
