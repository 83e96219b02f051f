import { firstOf } from "../../base/collections.js";
import { type BlockTag, type InlineTag, isTag, type Section, sectionsOf, walk } from "../../doc/tree.js";
import type { Range } from "../../text/source-text.js";
import { type Declaration, isMethod, isType, type Method, type Type } from "../types/declarations.js";
import { resolveType } from "../types/names.js";
import { canInherit, isThrowsKey, keyOf, ownParts, type Part, type PartKey } from "./parts.js";

export type Misplacement =
  | "not-a-method"
  | "static"
  | "private"
  | "overrides-nothing"
  | "tag-cannot-inherit"
  | "type-needs-newer-javadoc"
  | "not-a-supertype"
  | "not-in-supertype"
  | "not-alone-in-throws";

/** Why a search gave no text. */
export type Blank =
  /** `type` is absent when not even its signatures are known. */
  | { kind: "missing-source"; typeName: string; type?: Type; isInOtherLanguage?: boolean }
  /** `hiddenIn` has the text, but javadoc does not look there. `emptyIn` has the tag, with no text. */
  | { kind: "undocumented"; hiddenIn?: Method; emptyIn?: Method }
  /** Nothing can be said for certain. */
  | { kind: "unknown" };

export type Outcome =
  { kind: "found"; parts: readonly Part[] } | { kind: "misplaced"; reason: Misplacement; tagName?: string } | Blank;

export interface InheritDocUse {
  range: Range;
  tag: InlineTag;
  /** The description or block tag that it stands in. */
  section: Section | BlockTag;
  /** Absent where it stands in no part that could be inherited. */
  key?: PartKey;
  outcome: Outcome;
}

const UNKNOWN: Blank = { kind: "unknown" };
const misplaced = (reason: Misplacement, tagName?: string): Outcome => ({ kind: "misplaced", reason, tagName });

/** The content of `{@index}` is kept as text, so the tag in it has no node of its own. */
function useInIndex({ argument, end }: InlineTag, section: Section): InheritDocUse {
  const start = end - 1 - argument.length + argument.indexOf("{@inheritDoc}");
  const range = { start, end: start + "{@inheritDoc}".length };
  const tag: InlineTag = { kind: "tag", name: "inheritDoc", argument: "", children: [], ...range };
  return { range, tag, section, outcome: misplaced("tag-cannot-inherit", "index") };
}

export function inheritDocUsesOf(owner: Declaration): InheritDocUse[] {
  const uses: InheritDocUse[] = [];
  const { doc } = owner;
  for (const section of doc ? sectionsOf(doc) : []) {
    walk(section.nodes, (tag, parent) => {
      if (isTag(tag, "index") && tag.argument.includes("{@inheritDoc}")) uses.push(useInIndex(tag, section));
      if (!isTag(tag, "inheritDoc")) return;
      const block = "name" in section ? section : undefined;
      const key =
        parent?.name === "return"
          ? "return"
          : !block
            ? "description"
            : isMethod(owner)
              ? keyOf(block, owner)
              : undefined;
      const barredBy =
        parent && parent.name !== "return" ? parent.name : block && !canInherit(block) ? block.name : undefined;
      uses.push({ range: tag, tag, section, key, outcome: outcomeOf(owner, tag, key, barredBy) });
    });
  }
  return uses;
}

function outcomeOf(owner: Declaration, tag: InlineTag, key: PartKey | undefined, barredBy?: string): Outcome {
  const { inheritance } = owner.unit.project;
  const { release } = inheritance;
  if (!(owner.kind === "method" || (release.inheritsOnTypes && isType(owner)))) return misplaced("not-a-method");
  if (!release.inheritsFromNamedType && tag.argument !== "") return misplaced("type-needs-newer-javadoc");
  if (barredBy !== undefined) return misplaced("tag-cannot-inherit", barredBy);
  const parts = key ? inheritance.expand(owner, key, tag) : [];
  const holder =
    key && isThrowsKey(key)
      ? ownParts(owner)
          .get(key)
          ?.find((it) => it.nodes.includes(tag))
      : undefined;
  if (holder && parts.length > 0 && inheritance.refusesBesideText(holder, tag)) return misplaced("not-alone-in-throws");
  if (parts.some((part) => part.nodes.length > 0)) return { kind: "found", parts };
  if (!isMethod(owner)) return UNKNOWN;
  if (owner.isStatic) return misplaced("static");
  if (owner.access === "private") return misplaced("private");
  if (owner.overridden.length === 0 && owner.owner.hierarchy.isComplete) {
    // The compiler checks @Override, so the overridden method is one that we do not see.
    return owner.hasAnnotation("Override") && !owner.isRecordAccessor ? UNKNOWN : misplaced("overrides-nothing");
  }
  if (tag.argument !== "") return directedOutcome(owner, tag.argument, key);
  return key ? whyBlank(owner, key) : UNKNOWN;
}

function directedOutcome(method: Method, name: string, key: PartKey | undefined): Outcome {
  const { inheritance } = method.unit.project;
  const { hierarchy } = method.owner;
  const supertype = inheritance.namedSupertype(method, name);
  if (!supertype) {
    if (hierarchy.isComplete) return misplaced("not-a-supertype");
    const resolved = resolveType(name, method);
    const isMissing = resolved.kind === "unknown" && !hierarchy.isDoubtful;
    return isMissing ? { kind: "missing-source", typeName: resolved.name } : UNKNOWN;
  }
  const searched = inheritance.searchedFrom(method, supertype);
  if (searched.length === 0 && supertype.hierarchy.isComplete)
    return supertype.mayGainMembers ? UNKNOWN : misplaced("not-in-supertype");
  return key ? whyBlank(method, key, searched, supertype) : UNKNOWN;
}

/** Javadoc cannot read Kotlin, Groovy or Scala, whatever its sourcepath. */
function isInOtherLanguage(typeName: string, { unit }: Method): boolean {
  const [, packageName = unit.packageName, name = ""] = /^(?:([a-z][\w.]*?)\.)?([A-Z]\w*)/.exec(typeName) ?? [];
  return unit.scope.declaresInOtherLanguage(packageName, name);
}

/** Explains a search from `from` that found no text. */
export function whyBlank(
  method: Method,
  key: PartKey,
  searched = method.unit.project.inheritance.searched(method),
  from = method.owner,
): Blank {
  const holder = searched.find((it) => ownParts(it).has(key));
  const before = holder ? searched.slice(0, searched.indexOf(holder)) : searched;
  const type = before.find((it) => !it.owner.hasSource || (it.unit.isStub && !it.hasComment))?.owner;
  if (type) return { kind: "missing-source", typeName: type.qualifiedName, type };
  if (from.hierarchy.isDoubtful) return UNKNOWN;
  const [typeName] = from.hierarchy.unknownNames;
  if (typeName !== undefined)
    return { kind: "missing-source", typeName, isInOtherLanguage: isInOtherLanguage(typeName, method) };
  if (holder) return { kind: "undocumented", emptyIn: holder };
  const hiddenIn = from === method.owner ? method.overridden.find((it) => ownParts(it).has(key)) : undefined;
  return { kind: "undocumented", hiddenIn };
}

/** Why a tag renders as nothing, following parents that only pass it on. Undefined if it renders text. */
export function causeOfBlank({ outcome }: InheritDocUse): Exclude<Outcome, { kind: "found" }> | undefined {
  if (outcome.kind !== "found") return outcome;
  return firstOf(outcome.parts.slice(0, 1), causeOfBlankPart);
}

export function causeOfBlankPart(part: Part): Exclude<Outcome, { kind: "found" }> | undefined {
  if (part.owner.unit.project.inheritance.render.text(part) !== "") return undefined;
  const use = part.owner.inheritDocUses.find((it) => it.section === part.section);
  return use && causeOfBlank(use);
}
