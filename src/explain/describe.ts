import path from "node:path";
import { addIfNew } from "../base/collections.js";
import type { BlockTag } from "../doc/tree.js";
import { relativePosix } from "../io/disk.js";
import { causeOfBlankPart, type Outcome, whyBlank } from "../model/docs/inherit-doc-uses.js";
import {
  declaredExceptionKeys,
  describePart,
  isThrowsKey,
  keyOf,
  ownParts,
  type Part,
  type PartKey,
  signatureKeys,
  subjectOf,
} from "../model/docs/parts.js";
import { type Declaration, enclosingType, type Method } from "../model/types/declarations.js";
import { exceptionKind } from "../model/types/exceptions.js";
import { nearestOverridden } from "../model/types/overriding.js";

export interface Origin {
  type: string;
  file: string;
  line: number;
}

export interface ExplainedPart {
  /** The plain text as rendered. */
  text: string;
  /** The types that the text came from. */
  from: string[];
  /** The same types, each with the place of its words. */
  origins: Origin[];
}

export interface ChainLink {
  method: string;
  /** Absent when there is no source. */
  file?: string;
  line?: number;
  /** Why it gives no text, if it gives none. */
  note?: string;
  overrides: ChainLink[];
}

export interface ExplainedMethod {
  type: string;
  name: string;
  signature: string;
  file: string;
  line: number;
  /** In the order of javadoc 25's search. */
  overrides: string[];
  chain: ChainLink[];
  summary: string;
  description: ExplainedPart | null;
  params: Record<string, ExplainedPart | null>;
  return: ExplainedPart | null;
  throws: (ExplainedPart & { exception: string })[];
  /** Why each blank part is blank, by `description`, `@param name`, `@return` or `@throws Name`. */
  blanks: Record<string, string>;
}

function reasonFor(cause: Outcome | undefined, method: Method): string {
  if (method.unit.project.inheritance.showsGeneratedDoc(method))
    return "javadoc writes its own text for this method of a record";
  if (cause === undefined || cause.kind === "found") return "the tag is there but empty, which also blocks inheritance";
  if (cause.kind === "missing-source") return `the source of ${cause.typeName} is not on the sourcepath`;
  if (cause.kind === "misplaced") return "{@inheritDoc} stands where it cannot inherit";
  if (cause.kind === "unknown") return "a supertype cannot be read, or may gain members from Lombok";
  if (cause.hiddenIn) return `only ${cause.hiddenIn.id} documents it, and javadoc passes over what is not published`;
  if (cause.emptyIn) return `it is empty in ${cause.emptyIn.id}`;
  return method.overridden.length > 0
    ? "neither this method nor any that it overrides documents it"
    : "it is not documented, and the method overrides nothing";
}

/** Describes what javadoc shows for methods, with paths relative to one folder. */
export class Describer {
  constructor(private readonly cwd: string) {}

  private placeOf({ unit }: Declaration, offset: number): { file: string; line: number } {
    const relative = relativePosix(this.cwd, unit.path);
    const isFar = relative.startsWith("../../") || path.isAbsolute(relative);
    return { file: isFar ? unit.path : relative, line: unit.source?.position(offset).line ?? 0 };
  }

  describe(method: Method): ExplainedMethod {
    const { inheritance } = method.unit.project;
    const blanks: Record<string, string> = {};
    const explained = (key: PartKey, part: Part | undefined, reason?: string): ExplainedPart | null => {
      const text = part ? inheritance.render.text(part, method) : "";
      if (!part || text === "") {
        const name = describePart(key, method).replace(/^the |`/g, "");
        blanks[name] = reason ?? reasonFor(part ? causeOfBlankPart(part) : whyBlank(method, key), method);
        return null;
      }
      const origins = inheritance.render
        .origins(part)
        .map(({ owner, section }) => ({ type: enclosingType(owner)?.id ?? "", ...this.placeOf(owner, section.start) }));
      return { text, from: origins.map((it) => it.type), origins };
    };
    const shown = (key: PartKey) => explained(key, inheritance.shown(method, key));
    // Javadoc prints every `@param` that a method gives for one name.
    const shownParameter = (key: PartKey) => {
      const first = shown(key);
      const others = (ownParts(method).get(key) ?? []).slice(1).map((part) => inheritance.render.text(part));
      return first && { ...first, text: [first.text, ...others].join(" ").trim() };
    };
    const description = inheritance.shown(method, "description");
    const parameterKeys = signatureKeys(method).filter((key) => key.includes("param"));
    const entries = inheritance.throwsEntries(method);
    const result = {
      type: method.owner.id,
      name: method.name,
      signature: method.signature,
      ...this.placeOf(method, method.nameRange.start),
      overrides: method.overridden.map((it) => it.id),
      chain: this.chainAbove(method, method, new Set()),
      summary: description ? inheritance.render.summary(description, method) : "",
      description: shown("description"),
      params: Object.fromEntries([
        ...parameterKeys.map((key) => [subjectOf(key, method), shownParameter(key)] as const),
        // Javadoc also prints a tag that names no parameter.
        ...(method.doc?.tags ?? [])
          .filter((tag) => tag.name === "param" && tag.argument !== "" && tag.nodes.length > 0 && !keyOf(tag, method))
          .map(
            (tag) =>
              [
                tag.argument,
                explained("tag param", { key: "tag param", owner: method, nodes: tag.nodes, section: tag }),
              ] as const,
          ),
      ]),
      return: method.result === "void" ? null : shown("return"),
      throws: entries.flatMap(({ key, part }) => {
        const row = explained(key, part);
        const exception = key.includes("?") ? (part.section as BlockTag).argument : subjectOf(key, method);
        return row ? { exception, ...row } : [];
      }),
    };
    for (const key of [...declaredExceptionKeys(method), ...[...ownParts(method).keys()].filter(isThrowsKey)]) {
      if (entries.some((entry) => entry.key === key)) continue;
      const part = inheritance.shown(method, key);
      const isDropped = part !== undefined && inheritance.render.text(part) !== "";
      const reason =
        exceptionKind(subjectOf(key, method), method) === "not-an-exception"
          ? "javadoc drops the tag, since this type is no exception"
          : "javadoc drops the whole Throws section, since an {@inheritDoc} in it fails";
      explained(key, isDropped ? undefined : part, isDropped ? reason : undefined);
    }
    return { ...result, blanks };
  }

  /** A method that is reached twice, as in a diamond, is expanded once. */
  private chainAbove(method: Method, start: Method, expanded: Set<Method>): ChainLink[] {
    const searched = start.unit.project.inheritance.searched(start);
    return nearestOverridden(method.overridden).map((parent) => {
      const isNew = addIfNew(expanded, parent);
      const silence = !parent.owner.hasSource
        ? "no source"
        : !searched.includes(parent)
          ? "passed over by javadoc"
          : parent.doc
            ? undefined
            : "no comment";
      const place = parent.owner.hasSource ? this.placeOf(parent, parent.nameRange.start) : {};
      return {
        method: parent.id,
        ...place,
        note: isNew ? silence : "see above",
        overrides: isNew ? this.chainAbove(parent, start, expanded) : [],
      };
    });
  }
}
