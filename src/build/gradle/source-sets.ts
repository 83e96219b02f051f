import path from "node:path";
import type { Disk } from "../../io/disk.js";
import { type Origin, type Sourced, sourced, type SourceRoot } from "../description.js";
import { originOf, sinceAssignment } from "./file-filters.js";
import type { Fact } from "./reader.js";
import { mentions } from "./tokens.js";
import { type GradleProject, isSelection } from "./values.js";

/** Any other configuration or source set may be part of the product. */
export const FOR_TESTS = /test|jmh|jcstress|integration|benchmark/i;
const DEFAULT = { key: "Gradle's default" };

const isRootFact = ({ name, path: within }: Fact) =>
  /^srcDirs?$/.test(name) && within[0] === "sourceSets" && /^(?:java|groovy|scala)$/.test(within.at(-1) ?? "");

/** Delombok writes the same files with the same comments. */
export const takesDelombok = ({ args }: Fact): boolean => args.some((it) => mentions(it.value, /delombok/i));

/** A project's source roots, and which of them its `javadoc` task is given. */
export class SourceSets {
  /** Why the task may not get all main roots. */
  readonly uncertainty?: Origin;
  /** Why the task may get files from outside the main roots. */
  readonly computedRoots?: Origin;
  readonly mayHaveOtherRoots: boolean;
  /** What the task's `source` is set to, or has added. */
  private readonly sources: Fact[];
  private readonly replacesMain: boolean;

  constructor(
    private readonly project: GradleProject,
    private readonly facts: Fact[],
    private readonly disk: Disk,
  ) {
    // The task's options have a `source` too, which is a Java version.
    this.sources = sinceAssignment(
      facts.filter((it) => it.path.join() === "javadoc" && it.name === "source" && !takesDelombok(it)),
    );
    const isPlain = ({ isCertain, values }: Fact) =>
      isCertain && values.every((it) => typeof it === "string" || this.setNamedBy(it) !== undefined);
    // A folder that is not there yet may become a copy of the main sources.
    const exists = (fact: Fact) => this.foldersIn(fact).every((it) => disk.exists(it.value));
    this.replacesMain = this.sources[0]?.replaces === true && this.sources.every((it) => isPlain(it) && exists(it));
    const mainRoots = facts.filter((it) => isRootFact(it) && it.path[1] === "main");
    const mayDropMain = (it: Fact) => it.replaces && !it.values.some((value) => this.setNamedBy(value) === "main");
    const doubtful =
      (this.replacesMain ? undefined : this.sources.find(mayDropMain)) ??
      mainRoots.find((it) => it.replaces && it.path.at(-1) === "java" && !isPlain(it));
    this.uncertainty = doubtful && originOf(doubtful);
    const isForOutput = ({ args }: Fact) => args.some((it) => mentions(it.value, /generat|build|task/i));
    const computed = [...this.sources, ...mainRoots].find((it) => !isPlain(it) && !isForOutput(it));
    this.computedRoots = computed && originOf(computed);
    this.mayHaveOtherRoots = facts.some((it) => isRootFact(it) && it.values.some((value) => typeof value !== "string"));
  }

  private setNamedBy(value: Fact["values"][number]): string | undefined {
    const isWholeSet =
      isSelection(value) && /^sourceSets\.\w+(?:\.(?:all\w+|java|srcDirs|output))*$/.test(value.path.join("."));
    return isWholeSet && value.project === this.project ? value.path[1] : undefined;
  }

  private foldersIn({ values, file, name }: Fact): Sourced<string>[] {
    const texts = values.filter((it) => typeof it === "string");
    return texts.map((it) => sourced(path.resolve(this.project.folder, it), { file, key: name }));
  }

  private foldersOf(set: string): Sourced<string>[] {
    const named = this.facts.filter((it) => isRootFact(it) && it.path[1] === set);
    const dropsEarlier = (it: Fact) =>
      it.replaces && it.isCertain && it.path.at(-1) === "java" && it.values.every((value) => typeof value === "string");
    const start = named.findLastIndex(dropsEarlier);
    const folders = named
      .filter((it, index) => index >= start || it.path.at(-1) !== "java")
      .flatMap((it) => this.foldersIn(it));
    return start < 0 ? [...folders, sourced(path.join(this.project.folder, "src", set, "java"), DEFAULT)] : folders;
  }

  /** Whether the jar holds its classes, or main code compiles against them. */
  private ships(set: string): boolean {
    const takesIt = ({ name, path: within, values }: Fact) =>
      /^(?:jar|dependencies|sourceSets\.main|java\.registerFeature)\b/.test(within.join(".")) &&
      !FOR_TESTS.test(name) &&
      values.some((it) => isSelection(it) && it.path[0] === "sourceSets" && it.path[1] === set);
    return !FOR_TESTS.test(set) && this.facts.some(takesIt);
  }

  private kindOf(set: string): SourceRoot["kind"] {
    const isGiven = this.sources.some(
      (it) => it.isCertain && it.values.some((value) => this.setNamedBy(value) === set),
    );
    if (isGiven || (set === "main" && !this.replacesMain)) return "main";
    return set === "main" || this.ships(set) ? "undocumented" : "test";
  }

  /** Each folder in `src` is a source set by default. A folder that main code and tests share is main. */
  roots(): Sourced<SourceRoot>[] {
    const src = path.join(this.project.folder, "src");
    const sets = new Set([
      "main",
      "test",
      ...this.disk.list(src).folders.filter((it) => this.disk.exists(path.join(src, it, "java"))),
      ...this.facts.filter(isRootFact).map((it) => it.path[1] ?? ""),
    ]);
    const root = (kind: SourceRoot["kind"]) => (it: Sourced<string>) => sourced({ folder: it.value, kind }, it);
    const roots = [
      ...this.sources.filter((it) => it.isCertain).flatMap((it) => this.foldersIn(it).map(root("main"))),
      ...[...sets].flatMap((set) => this.foldersOf(set).map(root(this.kindOf(set)))),
    ];
    return (["main", "undocumented", "test"] as const).flatMap((kind) => roots.filter((it) => it.value.kind === kind));
  }
}
