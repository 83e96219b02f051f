import path from "node:path";
import { addIfNew } from "../../base/collections.js";
import { type Origin, type Sourced, sourced } from "../description.js";
import type { ConventionPlugins } from "./convention-plugins.js";
import { type ScriptPosition, type Fact, ScriptReader } from "./reader.js";
import type { Scripts } from "./scripts.js";
import type { SettingsScript } from "./settings.js";
import { textOf } from "./tokens.js";
import type { GradleProject, Value } from "./values.js";
import { Variables } from "./variables.js";

/** The plugins that another plugin applies. */
const IMPLIED: [plugin: RegExp, implied: string[]][] = [
  [
    /^(?:java|java-library|java-gradle-plugin|application|groovy|scala|war|org\.jetbrains\.kotlin\.jvm)$/,
    ["java", "java-base", "base"],
  ],
  [/^java-gradle-plugin$/, ["java-library"]],
];

/** `JavaLibraryPlugin` and `org.gradle.java-library` both mean `java-library`. */
function pluginId(written: string): string {
  const words = /^([A-Z]\w*)Plugin$/.exec(written)?.[1];
  return words?.replace(/\B[A-Z]/g, "-$&").toLowerCase() ?? written.replace(/^org\.gradle\./, "");
}

export interface BuildScripts {
  settings: SettingsScript;
  scripts: Scripts;
  conventions: ConventionPlugins;
}

/** Gathers what the scripts of a build say of one project: its own, those above it, and all that they apply. */
export class ProjectReader extends ScriptReader {
  readonly facts: Fact[] = [];
  readonly plugins: Sourced<string>[] = [];
  /** A script that applies to it, and cannot be found or understood. */
  unread?: Origin;
  private readonly applied = new Set<string>();
  private readonly certainPlugins = new Set<string>();
  private postponed: { read: (isCertain: boolean) => void; plugin?: string }[] = [];

  /** A block may run later than it stands. So if a variable changes after it was read, all is read again without it. */
  static of(project: GradleProject, build: BuildScripts): ProjectReader {
    const changing = new Set<string>();
    const reader = new ProjectReader(project, build, changing);
    return changing.size === 0 ? reader : new ProjectReader(project, build, changing);
  }

  private constructor(
    private readonly project: GradleProject,
    private readonly build: BuildScripts,
    changing: Set<string>,
  ) {
    const { settings, scripts } = build;
    const all = settings.isListed(project) ? settings.projects : [...settings.projects, project];
    super({ root: settings.root, all, projectAt: (it) => settings.projectAt(it) }, project);
    const variables = new Variables(changing);
    for (const owner of [...settings.ancestorsOf(project), project]) {
      for (const [key, value] of scripts.properties(owner.folder)) variables.declare(key, value);
      const file = settings.scriptOf(owner);
      if (file !== undefined) this.apply(file, { file, project: owner, path: [], isCertain: true, variables });
    }
    // Any plugin may apply others, so a block for one that no script applies may still run. Without `java`, though,
    // there is no javadoc task to speak of.
    const isAndroid = this.plugins.some((it) => it.value.startsWith("com.android."));
    const isApplied = (plugin: string) => plugin === "java" && !isAndroid;
    for (let next; (next = this.postponed.shift());) next.read(next.plugin === undefined || isApplied(next.plugin));
  }

  protected postpone(read: (isCertain: boolean) => void, written?: string): void {
    const plugin = written && pluginId(written);
    if (plugin !== undefined && this.certainPlugins.has(plugin)) read(true);
    else this.postponed.push({ read, plugin });
  }

  private apply(file: string, { project, isCertain, variables }: ScriptPosition): void {
    if (!addIfNew(this.applied, `${project.path} ${file}`)) return;
    const tokens = this.build.scripts.read(file);
    if (tokens) this.read(tokens, { file, project, path: [], isCertain, variables: variables.properties });
    else this.unread ??= { file, key: "the file" };
  }

  private pluginsIn({ name, path: within, args, values }: Fact): Value[] {
    const [first, ...rest] = args[0]?.value ?? [];
    if (within.join() === "plugins" && name !== "apply") {
      if (args.some((it) => it.value.some((token) => textOf(token) === "false"))) return [];
      // `id 'x' version '1'` has more after the id.
      const id = first?.kind === "string" && first.parts.length === 1 ? (first.parts[0] as string) : undefined;
      if (name === "alias") return [this.build.scripts.pluginInCatalog(this.world.root.folder, rest)];
      return [name === "id" ? id : name === "kotlin" ? `org.jetbrains.kotlin.${id ?? ""}` : name];
    }
    const isApplied = name === "apply" && (args[0]?.name === "plugin" || /^plugin(?:s|Manager)$/.test(within.join()));
    return isApplied ? [values[0] ?? textOf(first)] : [];
  }

  private notePlugin(id: string, { file, isCertain }: Fact): void {
    this.plugins.push(sourced(id, { file, key: "plugins" }));
    if (!isCertain) return;
    for (const it of [id, ...IMPLIED.flatMap(([plugin, implied]) => (plugin.test(id) ? implied : []))])
      this.certainPlugins.add(it);
    const isDue = ({ plugin }: { plugin?: string }) => plugin !== undefined && this.certainPlugins.has(plugin);
    const due = this.postponed.filter(isDue);
    this.postponed = this.postponed.filter((it) => !isDue(it));
    for (const { read } of due) read(true);
  }

  protected take(fact: Fact): void {
    const { name, args, values, project, file } = fact;
    if (name === "apply" && args[0]?.name === "from" && fact.path[0] !== "unknown") {
      const [written] = values;
      const script = typeof written === "string" ? path.resolve(project.folder, written) : undefined;
      if (script !== undefined && this.build.scripts.disk.exists(script)) this.apply(script, fact);
      else if (project === this.project) this.unread ??= { file, key: "a script that it applies" };
    }
    for (const id of this.pluginsIn(fact).filter((it) => typeof it === "string")) {
      const script = this.build.conventions.scriptOf(id);
      if (script !== undefined) this.apply(script, fact);
      if (project === this.project) this.notePlugin(pluginId(id), fact);
    }
    if (project === this.project) this.facts.push(fact);
  }
}
