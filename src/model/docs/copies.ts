import { addSections, type Edit, removeSections, removeWithLine, replace } from "../../doc/edits.js";
import { splitText } from "../../doc/first-sentence.js";
import { plainText } from "../../doc/plain-text.js";
import {
  containsTag,
  type DocComment,
  type DocNode,
  isBlank,
  isBlockBoundary,
  isTag,
  type Section,
  sectionsOf,
  walk,
} from "../../doc/tree.js";
import type { Range } from "../../text/source-text.js";
import type { Method } from "../types/declarations.js";
import type { Fingerprinter } from "./fingerprint.js";
import { declaredExceptionKeys, isThrowsKey, ownParts, type Part, type PartKey, signatureKeys } from "./parts.js";

/** A part of a comment that repeats another method's. */
export interface Copy {
  key: PartKey;
  /** Several only for an exception with several tags. */
  parts: readonly [Part, ...Part[]];
  original: Part;
  /** The repeated nodes, when a description only opens with the copy. */
  opening?: DocNode[];
}

const wordingOf = (part: Part) => part.owner.unit.project.inheritance.render.wording;

/** A quick way to rule a copy out, before links are resolved: the text before the first tag or element differs. */
function differsInProse({ nodes: [own] }: Part, { nodes: [original] }: Part): boolean {
  if (own?.kind !== "text" || original?.kind !== "text") return false;
  const opening = (text: string) => text.slice(0, 80).replace(/\s+/g, "");
  const [a, b] = [opening(own.value), opening(original.value)];
  return !a.startsWith(b) && !b.startsWith(a);
}

/** The targets of a part's links, and the attributes of its elements. */
function leadsOf(part: Part): string[] {
  const leads: string[] = [];
  walk(part.nodes, (node) => {
    const isLink = node.kind === "tag" && /^(?:link|linkplain)$/.test(node.name);
    const leadsOn =
      node.kind === "html" ? node.attributes.length > 0 : node.kind === "tag" && !/^(?:code|literal)$/.test(node.name);
    const isAddress = node.kind === "markup" && node.value.includes("(");
    if (leadsOn || isAddress)
      leads.push(wordingOf(part).ofNodes([isLink ? { ...node, name: "link", children: [] } : node], part));
  });
  return leads;
}

/** Whether a part has the words of the original, and no link or image that the original lacks. */
function saysTheSame(part: Part, original: Part): boolean {
  if (wordingOf(part).of(part) === wordingOf(original).of(original)) return true;
  const wordsOf = (it: Part) => plainText(it.nodes).replace(/\s/g, "");
  if (wordsOf(part) !== wordsOf(original) || wordsOf(part) === "") return false;
  const known = leadsOf(original);
  return leadsOf(part).every((it) => known.includes(it));
}

/** The nodes with which `part` opens, if they say all that `original` says and a sentence or block ends there. */
function openingThatRepeats(part: Part, original: Part): DocNode[] | undefined {
  const wording = wordingOf(part);
  const wanted = wordingOf(original).of(original);
  if (!wording.of(part).startsWith(wanted)) return undefined;
  let missing = wanted.replace(/\s/g, "").length;
  const opening: DocNode[] = [];
  for (const [index, node] of part.nodes.entries()) {
    const size = wording.ofNodes([node], part).replace(/\s/g, "").length;
    if (size < missing) {
      opening.push(node);
      missing -= size;
      continue;
    }
    let rest = part.nodes.slice(index + 1);
    if (node.kind === "text") {
      let cut = 0;
      for (; missing > 0; cut++) if (/\S/.test(node.value.charAt(cut))) missing--;
      const [head, tail] = splitText(node, cut);
      opening.push(head);
      rest = [tail, ...rest];
    } else {
      opening.push(node);
    }
    const last = opening.at(-1) as DocNode;
    const next = rest.find((it) => it.kind === "break" || !isBlank(it));
    const isSpaced = rest[0]?.kind === "text" && /^\s/.test(rest[0].value);
    const endsSentence =
      last.kind === "text"
        ? /[.!?。][)"']?$/.test(last.value) && (isSpaced || last.value.endsWith("。"))
        : isTag(last, "return");
    const isBoundary = endsSentence || isBlockBoundary(last) || (next !== undefined && isBlockBoundary(next));
    return isBoundary && wording.ofNodes(opening, part) === wanted ? opening : undefined;
  }
  return undefined;
}

/** The parts of a method's comment that repeat those given by `originalsOf`. */
export function findCopies(method: Method, originalsOf: (key: PartKey) => readonly Part[]): Copy[] {
  const copies: Copy[] = [];
  for (const [key, [part, ...more]] of ownParts(method)) {
    // `{@return}` belongs to the description, and other tags are not inherited implicitly.
    if (!part || key.startsWith("tag ") || (key === "return" && part.section === method.doc?.description)) continue;
    const originals = originalsOf(key);
    const [original] = originals;
    const parts = [part, ...more] as const;
    if (!original?.nodes.length || originals.length !== parts.length) continue;
    if (differsInProse(part, original)) continue;
    if (parts.some((it) => containsTag(it.nodes, "inheritDoc")) || wordingOf(original).of(original) === "") continue;
    if (parts.every((it, index) => saysTheSame(it, originals[index] as Part))) {
      copies.push({ key, parts, original });
    } else if (key === "description") {
      const opening = openingThatRepeats(part, original);
      if (opening) copies.push({ key, parts, original, opening });
    }
  }
  return copies;
}

/** Whether `originals` render just as the copy does, down to the targets of links. */
export function rendersAlike({ parts, opening }: Copy, originals: readonly Part[], exact: Fingerprinter): boolean {
  return (
    originals.length === parts.length &&
    parts.every((part, index) => exact.ofNodes(opening ?? part.nodes, part) === exact.of(originals[index] as Part))
  );
}

export function rangeOfCopy({ parts: [part], opening }: Copy): Range {
  return { start: part.section.start, end: opening?.at(-1)?.end ?? part.section.end };
}

/** How a comment is changed so that it inherits what it copies. */
export interface Inheriting {
  edits: Edit[];
  /** Whether nothing is left of the comment. */
  deletesComment: boolean;
}

/** The copies that javadoc would inherit implicitly, in the same place on the page. Tags of one kind go all or not at all. */
function deletable(method: Method, found: Copy[]): Copy[] {
  const { possibleInheritances } = method.unit.project;
  // Javadoc 11 garbles a tag that it inherits implicitly, if that has an `{@inheritDoc}` of its own.
  const isGarbled = ({ key, original }: Copy) =>
    key !== "description" &&
    !isThrowsKey(key) &&
    containsTag(original.nodes, "inheritDoc") &&
    possibleInheritances.some((it) => it.release.expandsFromOverride);
  const copies = found.filter((it) => !isGarbled(it));
  const own = [...ownParts(method).keys()];
  const keepsOrder = (kind: string, inherited: PartKey[]) => {
    const ofKind = (keys: PartKey[]) => keys.filter((key) => key.startsWith(kind));
    return ofKind(own).every((key, index) => key === ofKind(inherited)[index]);
  };
  const allOrNone = (isOfKind: (key: PartKey) => boolean, mayGo: boolean) => {
    const copied = copies.filter((it) => isOfKind(it.key));
    return mayGo && copied.length === own.filter(isOfKind).length ? copied : [];
  };
  // Older releases list a method's own parameters before the inherited ones.
  const sortsParameters = possibleInheritances.every((it) => it.release.sortsParameters);
  const parametersMayGo =
    sortsParameters || ["param ", "type-param "].every((it) => keepsOrder(it, signatureKeys(method)));
  return [
    ...copies.filter(
      ({ key, opening }) => key === "return" || (key === "description" && !opening && !method.hasGeneratedDoc),
    ),
    ...allOrNone((key) => key.includes("param "), parametersMayGo),
    ...allOrNone(isThrowsKey, keepsOrder("throws ", declaredExceptionKeys(method))),
  ];
}

/**
 * Makes a method inherit what it copies. The comment goes if all of it can, and `@Override` shows where to look.
 * Otherwise it opens with `{@inheritDoc}`, and keeps as that tag whatever javadoc would not inherit implicitly.
 */
export function inheritInstead(method: Method, doc: DocComment, copies: Copy[], alwaysTag = false): Inheriting {
  const { unit } = method;
  const deleted = new Set(alwaysTag ? [] : deletable(method, copies));
  const sectionsOfAll = (list: Iterable<Copy>) => [...list].flatMap((it) => it.parts.map((part) => part.section));
  const gone = new Set<Section>(sectionsOfAll(deleted));
  const isEmptied = sectionsOf(doc).every((it) => gone.has(it) || it.end === it.start);
  if (isEmptied && method.hasAnnotation("Override") && !unit.project.styleOf(unit).commentsOverrides)
    return { edits: [removeWithLine(unit.text, doc)], deletesComment: true };

  const edits: Edit[] = [];
  const isHeadless = doc.description.nodes.length === 0;
  const lacksHead =
    isHeadless && unit.project.possibleInheritances.every((it) => it.inherited(method, "description")[0]?.nodes.length);
  for (const copy of copies) {
    const [first, ...more] = copy.parts;
    for (const part of more) gone.add(part.section);
    if (deleted.has(copy) && copy.key !== "description" && !(isHeadless && isEmptied)) continue;
    gone.delete(first.section);
    edits.push(replace({ start: first.nodes[0]?.start ?? 0, end: rangeOfCopy(copy).end }, "{@inheritDoc}"));
  }
  if (lacksHead && isEmptied) {
    const all = { start: doc.tags[0]?.start ?? 0, end: doc.tags.at(-1)?.end ?? 0 };
    return { edits: [replace(all, "{@inheritDoc}")], deletesComment: false };
  }
  if (lacksHead) edits.push(...addSections(unit.text, doc, doc.start, { description: "{@inheritDoc}", tags: [] }));
  return { edits: gone.size > 0 ? [...edits, ...removeSections(unit.text, doc, gone)] : edits, deletesComment: false };
}
