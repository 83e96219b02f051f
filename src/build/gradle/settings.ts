import path from "node:path";
import { memo } from "../../base/collections.js";
import { type Fact, ScriptReader } from "./reader.js";
import type { Scripts } from "./scripts.js";
import type { GradleProject } from "./values.js";
import { Variables } from "./variables.js";

/** The projects of a build, as its settings script lists them. */
export class SettingsScript extends ScriptReader {
  readonly projects: GradleProject[];
  readonly root: GradleProject;
  /** The folders of builds that may hold convention plugins. */
  readonly includedBuilds: string[];
  private readonly byPath: Map<string, GradleProject>;
  private readonly adopted = new Map<string, GradleProject>();

  constructor(
    folder: string,
    private readonly scripts: Scripts,
  ) {
    const root = { path: ":", name: path.basename(folder), folder };
    const projects = [root];
    const byPath = new Map([[root.path, root]]);
    const projectAt = (written: string) => byPath.get(written.replace(/^:?/, ":"));
    super({ root, all: projects, projectAt });
    this.root = root;
    this.byPath = byPath;
    this.projects = projects;
    this.includedBuilds = [path.join(folder, "buildSrc")];
    const file = scripts.find(folder, "settings");
    const tokens = file && scripts.read(file);
    const variables = new Variables();
    for (const [key, value] of scripts.properties(folder)) variables.declare(key, value);
    if (tokens) this.read(tokens, { file, project: root, path: [], isCertain: true, variables });
  }

  projectAt(written: string): GradleProject | undefined {
    const folder = path.join(this.root.folder, ...written.split(":"));
    return this.world.projectAt(written) ?? (this.scripts.find(folder, "build") ? this.adopt(folder) : undefined);
  }

  isListed(project: GradleProject): boolean {
    return this.byPath.get(project.path) === project;
  }

  /** The root project first. */
  ancestorsOf(project: GradleProject): GradleProject[] {
    const names = project.path.split(":");
    const above = names.slice(2).flatMap((_, index) => this.byPath.get(names.slice(0, index + 2).join(":")) ?? []);
    return project === this.root ? [] : [this.root, ...above];
  }

  private include(written: string): GradleProject {
    return written
      .split(":")
      .filter(Boolean)
      .reduce((parent, name) => {
        const projectPath = `${parent === this.root ? "" : parent.path}:${name}`;
        return memo(this.byPath, projectPath, () => {
          const project = { path: projectPath, name, folder: path.join(this.root.folder, ...projectPath.split(":")) };
          this.projects.push(project);
          return project;
        });
      }, this.root);
  }

  /** A script in a folder that no literal `include` names most likely belongs to a computed one. */
  adopt(folder: string): GradleProject {
    const projectPath = `:${path.relative(this.root.folder, folder).replaceAll(path.sep, ":")}`;
    const listed = this.projects.findLast((it) => it.folder === folder);
    return listed ?? memo(this.adopted, folder, () => ({ path: projectPath, name: path.basename(folder), folder }));
  }

  /** Renaming a project changes its path, and those of its children. */
  private rename(project: GradleProject, name: string): void {
    const old = project.path;
    project.name = name;
    if (project === this.root) return;
    const renamed = old.slice(0, old.lastIndexOf(":") + 1) + name;
    for (const it of this.projects.filter(({ path }) => `${path}:`.startsWith(`${old}:`))) {
      this.byPath.delete(it.path);
      it.path = renamed + it.path.slice(old.length);
      this.byPath.set(it.path, it);
    }
  }

  protected postpone(): void {
    // By then the projects are settled.
  }

  protected take({ name, values, project, path: within, replaces }: Fact): void {
    const texts = values.filter((it) => typeof it === "string");
    const resolve = (folder: string) => path.resolve(this.root.folder, folder);
    const [first] = texts;
    if (name === "includeBuild") this.includedBuilds.push(...texts.map(resolve));
    if (within.length > 0 || first === undefined) return;
    if (name === "include") for (const text of texts) this.include(text);
    else if (name === "includeFlat") for (const text of texts) this.include(text).folder = resolve(`../${text}`);
    else if (name === "projectDir" && replaces) project.folder = resolve(first);
    else if (name === "buildFileName") project.buildFileName = first;
    else if (name === "name" && replaces) this.rename(project, first);
  }

  /** Many builds name each script after its project. */
  scriptOf({ folder, name, buildFileName }: GradleProject): string | undefined {
    const named = buildFileName === undefined ? undefined : path.join(folder, buildFileName);
    if (named !== undefined && this.scripts.disk.exists(named)) return named;
    return (
      this.scripts.find(folder, "build") ?? (folder === this.root.folder ? undefined : this.scripts.find(folder, name))
    );
  }
}
