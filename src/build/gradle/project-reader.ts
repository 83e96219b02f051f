import path from "node:path";
import { addIfNew } from "../../base/collections.js";
import { type Origin, type Sourced, sourced } from "../description.js";
import type { ConventionPlugins } from "./convention-plugins.js";
import { type ScriptPosition, type Fact, ScriptReader } from "./reader.js";
import type { Scripts } from "./scripts.js";
import type { SettingsScript } from "./settings.js";
import { textOf } from "./tokens.js";
import type { GradleProject, Value } from "./values.js";

/** Gathers what the scripts of a build say of one project: its own, those above it, and all that they apply. */
export class ProjectReader extends ScriptReader {
  readonly facts: Fact[] = [];
  readonly plugins: Sourced<string>[] = [];
  /** A script that applies to it, and cannot be found or understood. */
  unread?: Origin;
  private readonly applied = new Set<string>();

  constructor(
    private readonly project: GradleProject,
    settings: SettingsScript,
    private readonly scripts: Scripts,
    private readonly conventions: ConventionPlugins,
  ) {
    const all = [...new Set([...settings.projects, project])];
    super({ root: settings.root, all, projectAt: (it) => settings.projectAt(it) }, project);
    const variables = new Map<string, Value>();
    const isAbove = (it: GradleProject) => it === settings.root || `${project.path}:`.startsWith(`${it.path}:`);
    for (const owner of all.filter(isAbove).sort((a, b) => a.path.length - b.path.length)) {
      for (const [key, value] of scripts.properties(owner.folder)) variables.set(key, value);
      const file = settings.scriptOf(owner);
      if (file !== undefined) this.apply(file, { file, project: owner, path: [], isCertain: true, variables });
    }
  }

  private apply(file: string, context: ScriptPosition): void {
    if (!addIfNew(this.applied, `${context.project.path} ${file}`)) return;
    const tokens = this.scripts.read(file);
    if (tokens) this.read(tokens, { ...context, file, path: [] });
    else this.unread ??= { file, key: "the file" };
  }

  private pluginsIn({ name, path: within, args, values }: Fact): Value[] {
    const isHeldBack = args.some((it) => it.value.some((token) => textOf(token) === "false"));
    if (within.join() === "plugins" && name !== "apply") {
      // `id 'x' version '1'` has more after the id.
      const [first] = args[0]?.value ?? [];
      const id = first?.kind === "string" && first.parts.length === 1 ? (first.parts[0] as string) : undefined;
      return isHeldBack ? [] : [name === "id" ? id : name];
    }
    const isApplied = name === "apply" && (args[0]?.name === "plugin" || /^plugin(?:s|Manager)$/.test(within.join()));
    return isApplied ? values : [];
  }

  protected take(fact: Fact): void {
    const { name, args, values, project, file } = fact;
    if (name === "apply" && args[0]?.name === "from") {
      const [written] = values;
      const script = typeof written === "string" ? path.resolve(project.folder, written) : undefined;
      if (script !== undefined && this.scripts.disk.exists(script)) this.apply(script, fact);
      else if (project === this.project) this.unread ??= { file, key: "a script that it applies" };
    }
    for (const id of this.pluginsIn(fact).filter((it) => typeof it === "string")) {
      if (project === this.project) this.plugins.push(sourced(id, { file, key: "plugins" }));
      const script = this.conventions.scriptOf(id);
      if (script !== undefined) this.apply(script, fact);
    }
    if (project === this.project) this.facts.push(fact);
  }
}
