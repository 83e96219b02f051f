import path from "node:path";
import { firstOf } from "../collections.js";
import type { CommonOptions } from "../config/settings.js";
import { parseReference, type Reference } from "../doc/reference.js";
import { unlessRefused, UsageError } from "../errors.js";
import { Session } from "../lint/session.js";
import { isType, type Method, type Type } from "../model/declarations.js";
import { findQualifiedName } from "../model/names.js";
import { Project } from "../model/project.js";
import { simpleNameOf } from "../model/unit.js";
import { statOf } from "../sourcepath/disk.js";
import { didYouMean } from "../text/closest.js";
import { Describer, type ExplainedMethod } from "./describe.js";

export interface ExplainOptions extends CommonOptions {
  /** Paths, globs, `Type`, `Type#method` or `Type#method(Parameter)`. The default is the working folder. */
  targets?: readonly string[];
}

export interface ExplainResult {
  methods: ExplainedMethod[];
  /** The files that could not be explained, each with the reason. */
  errors: string[];
  notices: string[];
}

class Explainer {
  readonly errors: string[] = [];

  constructor(private readonly session: Session) {}

  private project(files: string[]): Project {
    return new Project(this.session.projectOptions(files), this.session.environment());
  }

  private typesIn(project: Project, file: string): Type[] {
    const unit = project.open(file);
    if (!("error" in unit)) return unit.declarations.filter(isType).filter((type) => !type.isLocal);
    const { line = 1, column = 1 } = unit.source?.position(unit.error.offset) ?? {};
    this.errors.push(`${file}:${line}:${column}: ${unit.error.message}.`);
    return [];
  }

  inPaths(paths: string[]): Method[] {
    const { files, unreadableFolders } = this.session.findFiles(paths);
    for (const [folder, reason] of unreadableFolders) this.errors.push(`${folder}: ${reason}.`);
    const project = this.project(files);
    const byPosition = (a: Method, b: Method) => a.nameRange.start - b.nameRange.start;
    return files.flatMap((file) =>
      this.typesIn(project, file)
        .flatMap((type) => type.methods)
        .sort(byPosition),
    );
  }

  private typesNamed(name: string): Type[] {
    const { settings } = this.session;
    const project = this.project([]);
    const roots = [...project.layout.ownRoots, project.layout.rootOf(path.join(settings.cwd, "module-info.java"))];
    const qualified = firstOf(roots, (root) => findQualifiedName(name, project.scopeOf(root)));
    if (qualified?.hasSource) return [qualified];
    if (qualified)
      throw new UsageError(
        `The source of ${name} is not on the sourcepath. Add it with --sourcepath${qualified.unit.library?.kind === "jdk" ? " jdk" : ""}.`,
      );
    const declares = new RegExp(
      `\\b(?:class|interface|enum|record)\\s+${simpleNameOf(name).replaceAll("$", "\\$")}(?![\\w$])`,
    );
    const { files } = this.session.findFiles([settings.project.projectRoot]);
    const types = files
      .filter((file) => declares.test(project.loader.textOrNothing(file)))
      .flatMap((file) => this.typesIn(project, file))
      .filter((type) => `.${type.qualifiedName}`.endsWith(`.${name}`));
    if (types.length > 0) return types;
    throw new UsageError(
      `"${name}" is neither a path nor a type of this project.${didYouMean(
        name,
        files.map((it) => path.basename(it, ".java")),
      )}`,
    );
  }

  named({ qualifier, member, parameters }: Reference): Method[] {
    const all = this.typesNamed(qualifier).flatMap((type) => type.methods);
    const list = (types: readonly string[]) => types.map(simpleNameOf).join();
    const fits = (method: Method) => !parameters || list(parameters) === list(method.parameters.map((it) => it.type));
    const found = member === undefined ? all : all.filter((method) => method.name === member && fits(method));
    if (member === undefined || found.length > 0) return found;
    const namesakes = all.filter((method) => method.name === member).map((method) => method.signature);
    const hint =
      namesakes.length > 0
        ? ` It has ${namesakes.join(", ")}.`
        : didYouMean(
            member,
            all.map((it) => it.name),
          );
    throw new UsageError(
      `${qualifier} declares no method ${member}${parameters ? `(${parameters.join(", ")})` : ""}.${hint}`,
    );
  }
}

/**
 * Works out what javadoc would show for methods, and where each part comes from.
 *
 * @throws UsageError if an option, the configuration or a target is wrong
 */
// eslint-disable-next-line @typescript-eslint/require-await -- asynchronous like `check`, so that callers treat both alike
export async function explain(options: ExplainOptions = {}): Promise<ExplainResult> {
  const session = new Session(options);
  const { cwd } = session.settings;
  const explainer = new Explainer(session);
  const targets = (options.targets ?? []).map((text) => {
    const isPath = statOf(path.resolve(cwd, text)) !== undefined || /[/\\]|\.java$/.test(text);
    const reference = isPath ? undefined : parseReference(text);
    return { text, reference: reference?.qualifier ? reference : undefined };
  });
  const paths = targets.filter((it) => !it.reference).map((it) => it.text);
  const found = [
    ...(paths.length > 0 || targets.length === 0 ? explainer.inPaths(paths) : []),
    ...targets.flatMap(({ reference }) => (reference ? explainer.named(reference) : [])),
  ];
  const describer = new Describer(cwd);
  const methods = found.flatMap(
    (method) =>
      unlessRefused(
        () => describer.describe(method),
        (reason) => explainer.errors.push(`${method.unit.path}: ${reason}.`),
      ) ?? [],
  );
  session.outlines.save();
  return { methods, errors: [...new Set(explainer.errors)], notices: [...session.notices] };
}
