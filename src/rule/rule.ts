import type { Edit } from "../doc/edits.js";
import type { DoclintGroup, JavadocMessage } from "../doc/javadoc-messages.js";
import type { Release } from "../doc/releases.js";
import type { DocComment } from "../doc/tree.js";
import type { Project } from "../model/docs/project.js";
import type { Declaration, Method, Type } from "../model/types/declarations.js";
import type { Range } from "../text/source-text.js";

export const LEVELS = ["off", "warn", "error"] as const;
export type Level = (typeof LEVELS)[number];

/** What a finding does, the worst first: javadoc fails, a page is garbled, the text is false, or no reader is misled. */
export const EFFECTS = ["build", "page", "meaning", "upkeep"] as const;
export type Effect = (typeof EFFECTS)[number];

export interface Fix {
  /** What it does, as an editor offers it: "Add the period". */
  title?: string;
  /** They must not overlap, and may change only comments. */
  edits: Edit[];
  /** Applied only with `--fix-unsafe`. */
  unsafe?: boolean;
  /** Promises that no page changes. This is verified before writing, and the fix is dropped if it is not so. */
  keepsText?: boolean;
  /** Lets it rewrite sections of the comment other than the one that its finding stands in. */
  spansSections?: boolean;
  /** Has the lines rewrapped that it pushes past the project's limit. */
  rewraps?: boolean;
}

export interface Finding {
  at: Range;
  /** Says what the reader of the docs will see, and what to do. */
  message: string;
  /** A remedy that is too long for the message. Findings should share its words, so that a report can give it once. */
  help?: string;
  /** The member that it is about, if the rule checks whole types. A suppression there covers it too. */
  about?: Declaration;
  /** The other declarations involved. */
  related?: (Declaration | undefined)[];
  fix?: Fix;
  /** The group under which doclint gives the same as a warning, so that `@SuppressWarnings("doclint")` silences it. */
  doclintWarning?: DoclintGroup;
  /** Its effect, if that is not its rule's. */
  effect?: Effect;
  /** @internal What the real javadoc says of it. If that fails the run, the effect is `build`. */
  javadocMessage?: JavadocMessage;
  /** @internal Whether an older release has no such message. */
  isAcceptedBy?: (release: Release) => boolean;
  /** @internal It is dropped unless its effect is `build`, and is an error only if the build fails for certain. */
  isOnlyForBuild?: boolean;
  /** @internal It is an error only if the build fails for certain. */
  isMinor?: boolean;
  /** @internal With `--since`, it is reported even if its declaration has not changed. */
  isCausedByChange?: boolean;
  /** @internal It is never shown, since unknown code may make the comment right. The verdict quotes its message. */
  isDoubt?: boolean;
}

/** The text from which a rule's page is generated. */
export interface RuleDocs {
  /** What it reports, in one sentence. */
  summary: string;
  why: string;
  /** Java source with a finding. */
  bad: string;
  /** The same without it. */
  good: string;
  /** What it leaves alone, and other particulars. */
  details?: string;
  fix?: string;
  whenNotToUse?: string;
  /** By option, members of a class in which that option finds something. */
  optionExamples?: Record<string, string>;
}

export type OptionValue = boolean | number | string | readonly string[];

/** A JSON Schema with a default. */
export interface OptionSchema {
  description: string;
  default: OptionValue;
  type?: "boolean" | "number" | "integer" | "string" | "array";
  enum?: readonly string[];
  minimum?: number;
  maximum?: number;
  items?: { type: "string" };
}

export type OptionSchemas = Record<string, OptionSchema>;

type Widened<T> = T extends boolean
  ? boolean
  : T extends number
    ? number
    : T extends string
      ? string
      : readonly string[];

/** The text that one edit has left blank. */
export interface Loss {
  /** Each with the id of its declaration, and its name as `--page-diff` gives it. */
  parts: { declaration: string; part: string }[];
  /** The edited file, if the edit is not to the declaration at hand: a build file, or a file that is gone. */
  elsewhere?: string;
}

/** A type or member that no code of the project names any more. */
export interface RemovedName {
  /** As `Store.count()`. */
  label: string;
}

/** What has become of the pages since an earlier revision. */
export interface Revision {
  isNewlyPublished: (declaration: Declaration) => boolean;
  /** The losses to report at a declaration. Known only while `lost-doc` is on. */
  lossesAt: (declaration: Declaration) => Loss[];
  /** By name, those that a file's comments may speak of. Known only while `outdated-doc` is on. */
  removedNamesIn: (file: string) => ReadonlyMap<string, RemovedName>;
}

export interface Context<Schemas extends OptionSchemas> {
  project: Project;
  options: { [Name in keyof Schemas]: Widened<Schemas[Name]["default"]> };
  report: (finding: Finding) => void;
  /** With `--since`: the same method as it was at that revision. */
  earlier?: (method: Method) => Method | undefined;
  /** With `--since`. */
  revision?: Revision;
}

export interface RuleTargets {
  /** Every method, with or without a comment. Not constructors. */
  method: { method: Method };
  /** Every doc comment that javadoc reads. */
  comment: { declaration: Declaration; doc: DocComment };
  /** Every declaration, with or without a comment. */
  declaration: { declaration: Declaration };
  /** Every class, interface, enum, record and annotation. */
  type: { declaration: Type };
}

export type RuleTarget = keyof RuleTargets;

export interface Rule<On extends RuleTarget = RuleTarget, Schemas extends OptionSchemas = OptionSchemas> {
  name: string;
  /** The level it has unless configured. */
  severity: Level | "warning";
  docs: RuleDocs;
  /** What `check` is called for. The default is `method`. */
  on?: On;
  /** Whether it says what a page shows, so that its findings count only where a published page shows the text. */
  needsPage?: boolean;
  /** Whether it finds anything only with `--since`. Other runs leave its suppressions and baseline entries alone. */
  needsRevision?: boolean;
  /** The effect of its findings. The default is `upkeep`. */
  effect?: Effect;
  /** @internal Whether it has findings on which javadoc may fail. */
  failsJavadoc?: boolean;
  options?: Schemas;
  check?(context: Context<Schemas> & RuleTargets[On]): void;
}

/** Gives a rule its types. Plugins use it just as the built-in rules do. */
export function defineRule<On extends RuleTarget = "method", Schemas extends OptionSchemas = OptionSchemas>(
  rule: Rule<On, Schemas>,
): Rule {
  return rule;
}

export function defaultLevel({ severity }: Rule): Level {
  return severity === "warning" ? "warn" : severity;
}
