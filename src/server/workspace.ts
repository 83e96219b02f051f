import path from "node:path";
import { fileURLToPath } from "node:url";
import { isCheckable } from "../io/folders.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { groupBy } from "../base/collections.js";
import { reasonOf } from "../base/errors.js";
import { type LiveOptions, LiveProject } from "./live-project.js";
import { findUpwards, isInside } from "../io/disk.js";
import { type OpenFile, textOf } from "./protocol.js";

/** Undefined for what is no file on this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

interface Root {
  /** Absent if it could not be opened. */
  project?: LiveProject;
  /** The open files that it was made for. Absent once the disk has changed. */
  key?: string;
  failure?: string;
}

/** Keeps a project for each folder with open Java files, in step with the editor. */
export class Workspace {
  private roots = new Map<string, Root>();

  constructor(
    private readonly options: LiveOptions,
    /** Those of the editor. Only their plugins may be trusted. */
    private readonly folders: readonly string[],
    private readonly isTrusted: boolean,
    private readonly onFailure: (reason: string) => void,
  ) {}

  /** Where the command would be run to check a file. */
  private rootOf(file: string): string {
    const [nearest] = this.folders.filter((it) => isInside(it, file)).sort((a, b) => b.length - a.length);
    return nearest ?? findUpwards(path.dirname(file), ".git") ?? path.dirname(file);
  }

  /** Returns whether `sync` has anything new to read. A project that could not be opened is tried again. */
  lookAtDisk(): boolean {
    const stale = [...this.roots.values()].filter((it) => it.project?.isStale() ?? true);
    for (const root of stale) root.key = undefined;
    return stale.length > 0;
  }

  private async rootFor(cwd: string, files: string[]): Promise<Root> {
    const [known, key] = [this.roots.get(cwd), files.toSorted().join("\0")];
    if (known?.key === key) return known;
    const loadsPlugins = this.isTrusted && this.folders.includes(cwd);
    try {
      return { key, project: await LiveProject.open({ ...this.options, cwd, loadsPlugins }, files, known?.project) };
    } catch (error) {
      const failure = reasonOf(error);
      if (failure !== known?.failure) this.onFailure(failure);
      return { key, failure };
    }
  }

  /** Gives each project the present text, and returns the documents that are checked. */
  async sync(documents: readonly TextDocument[]): Promise<OpenFile[]> {
    const sources = documents.flatMap((document) => {
      const given = pathOf(document.uri);
      return given !== undefined && isCheckable(given) ? { document, given } : [];
    });
    const groups = groupBy(sources, (it) => this.rootOf(it.given));
    const roots = new Map<string, Root>();
    for (const [cwd, group] of groups)
      roots.set(
        cwd,
        await this.rootFor(
          cwd,
          group.map((it) => it.given),
        ),
      );
    this.roots = roots;
    return [...groups].flatMap(([cwd, group]) =>
      group.flatMap(({ document, given }) => {
        const { project } = roots.get(cwd) ?? {};
        const file = project?.files.get(given);
        if (!project || file === undefined) return [];
        project.edit(file, textOf(document));
        return { document, project, file };
      }),
    );
  }
}
