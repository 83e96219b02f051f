import { workspace } from "./workspace.js";

/** What `--show-settings` says of each module, as `{ name: { setting: value } }`. */
export async function settingsOf(files, ...args) {
  const { stdout, stderr } = await workspace(files).command(["--show-settings", "--format", "json", ...args]);
  const valueOf = (setting) => (Array.isArray(setting) ? setting.map((it) => it.value) : setting.value);
  const plain = (settings) => Object.fromEntries(Object.entries(settings).map(([name, it]) => [name, valueOf(it)]));
  return { ...Object.fromEntries(JSON.parse(stdout).modules.map((it) => [it.name, plain(it.settings)])), stderr };
}

/** The role of each Java file, by its path. */
export async function rolesOf(project, options) {
  const { roles } = await project.check(options);
  const named = ([role, files]) => files.map((file) => [file.slice(project.cwd.length + 1), role]);
  return Object.fromEntries(Object.entries(roles).flatMap(named));
}

/** An empty class for each path, in the package that the folders after `java/` give. */
export function classes(...paths) {
  const packageOf = (path) => /java\d*\/(.*)\/[^/]*$/.exec(path)?.[1].replaceAll("/", ".");
  return Object.fromEntries(
    paths.map((path) => [path, `${packageOf(path) ? `package ${packageOf(path)};` : ""} class A {}`]),
  );
}

export const pom = (name, content = "") =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>${name}</artifactId><version>1</version>${content}</project>`;
export const plugin = (name, content) =>
  `<plugins><plugin><artifactId>${name}</artifactId>${content}</plugin></plugins>`;
export const javadocPlugin = (configuration, more = "") =>
  plugin("maven-javadoc-plugin", `<configuration>${configuration}</configuration>${more}`);
export const execution = (goal, configuration = "") =>
  `<executions><execution><goals><goal>${goal}</goal></goals><configuration>${configuration}</configuration></execution></executions>`;
export const dependsOn = (name, more = "") =>
  `<dependencies><dependency><groupId>g</groupId><artifactId>${name}</artifactId><version>1</version>${more}</dependency></dependencies>`;
export const PARENT = "<parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>";
