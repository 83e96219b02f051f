import type { Style } from "../../build/house-style.js";
import { hasDoclintGroup, type JavadocRun } from "../../build/javadoc-run.js";
import { DOCLINT_GROUPS } from "../../doc/javadoc-messages.js";
import { releaseOf, waysToInherit } from "../../doc/releases.js";
import type { Declaration, Type } from "../types/declarations.js";
import type { JavadocSettings } from "../types/settings.js";
import type { Unit } from "../types/unit.js";
import type { Codebase } from "./codebase.js";
import { type InheritDocUse, inheritDocUsesOf } from "./inherit-doc-uses.js";
import { Inheritance } from "./inheritance.js";

export interface CustomTags {
  names: string[];
  /** A taglet, or a part of the build that cannot be read, may add tags that cannot be known. */
  hasTaglets: boolean;
}

const NO_USES: readonly InheritDocUse[] = [];

/** The code base as one module's javadoc run sees it. */
export class Project {
  readonly settings: JavadocSettings;
  /** What the configured javadoc shows. */
  readonly inheritance: Inheritance;
  /** The same under the search order of the other javadoc versions. */
  readonly otherInheritance: Inheritance;
  /** The same for each release that may build the docs, the configured one first. */
  readonly possibleInheritances: readonly Inheritance[];

  /** @internal */
  constructor(
    /** @internal */ readonly codebase: Codebase,
    run: JavadocRun,
  ) {
    const { scope, tags } = codebase.options.choices;
    this.settings = {
      javadocVersion: run.javadocVersion.value,
      oldestJavadoc: run.oldestJavadoc.value,
      release: releaseOf(run.javadocVersion.value),
      oldestRelease: releaseOf(run.oldestJavadoc.value),
      jdkApi: run.jdkApi.value,
      visibility: run.visibility.value,
      breakIterator: run.breakIterator.value,
      checksHtml: hasDoclintGroup(run.doclint.value, "html"),
      checksAccessibility: hasDoclintGroup(run.doclint.value, "accessibility"),
      doclintGroups: DOCLINT_GROUPS.filter((group) => hasDoclintGroup(run.doclint.value, group)),
      failOnWarnings: run.failOnWarnings.value,
      mayFail: run.failOnError.value && run.uncertainSettings === undefined,
      isRunning: run.isRunning,
      asksForDocs: run.asksForDocs,
      hasBuildFile: run.hasBuildFile,
      lacksDelombok: run.lacksDelombok,
      tags: tags.map((it) => it.value),
      scope,
    };
    const { release, oldestRelease } = this.settings;
    this.inheritance = new Inheritance(this.settings, release);
    this.otherInheritance = new Inheritance(this.settings, releaseOf(release.searchesDepthFirst ? 17 : 25));
    const [, ...older] = waysToInherit(oldestRelease, release);
    this.possibleInheritances = [this.inheritance, ...older.map((it) => new Inheritance(this.settings, it))];
  }

  /** The custom tags that are configured, or that the build around a file tells javadoc of. */
  customTagsFor(file: string): CustomTags {
    const { layout } = this.codebase;
    const { tags, unknownTags } = layout.runOf(layout.placeOf(file).module);
    return { names: tags.map((it) => it.value), hasTaglets: unknownTags !== undefined };
  }

  /** @internal Whether the build around a file may tell javadoc of more places for snippet files. */
  mayHaveSnippetPath(file: string): boolean {
    const { layout } = this.codebase;
    const { hasSnippetPath, unknownTags } = layout.placeOf(file).module.javadoc();
    return hasSnippetPath === true || unknownTags?.value === "unread";
  }

  /** Whether the build around a file may give javadoc the source of a type, from a place that it computes. */
  mayHaveSourceOf(type: Type | undefined, file: string): boolean {
    const { computedSources } = this.codebase.layout.placeOf(file).module.javadoc();
    return computedSources.includes(type?.unit.library?.kind === "jdk" ? "jdk" : "libraries");
  }

  /** @internal Whether the build has javadoc show `@author` or `@version`. */
  showsCredit(file: string, tagName: string): boolean {
    return this.codebase.layout.placeOf(file).module.javadoc().creditTags.includes(tagName);
  }

  /** What the project asks of the text that a fix writes in a file. */
  styleOf({ path }: Unit): Style {
    return this.codebase.style.of(path, this.codebase.layout.placeOf(path).module);
  }

  /** Says once why an unknown tag in a file is not reported, if part of the build cannot be read. */
  noteUnjudgedTag(file: string): void {
    const { layout, loader } = this.codebase;
    const { unknownTags } = layout.runOf(layout.placeOf(file).module);
    if (unknownTags?.value !== "unread") return;
    const where = `${unknownTags.key} ${unknownTags.key === "the file" ? "" : "in "}${unknownTags.file ?? ""}`;
    loader.noteForFile(`Only misspelled tags are reported, since ${where} cannot be read and may register others.`);
  }

  /** @internal */
  inheritDocUsesOf(declaration: Declaration): readonly InheritDocUse[] {
    return declaration.doc && declaration.unit.mentions("@inheritDoc") ? inheritDocUsesOf(declaration) : NO_USES;
  }
}
