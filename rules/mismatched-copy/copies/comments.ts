// Splits the comments of a type into passages, and finds those with the same text.
import {
  type Declaration,
  type DocNode,
  type Field,
  groupBy,
  isMethod,
  isType,
  type Method,
  nameWords,
  once,
  type Type,
} from "../../../src/rule/api.js";
import { codeWithoutComments } from "../reading/code.js";
import { type Owner, Passage, type PassageKind } from "./passage.js";

const TAG_KINDS: readonly PassageKind[] = ["param", "return", "throws", "deprecated"];

function ownerOf(type: Type): Owner {
  const keyOf = (kind: string, name: string[]) => `${kind} ${name.join()}`;
  const members = once(() => new Set(type.members.map((it) => keyOf(it.kind, nameWords(it.name)))));
  return {
    type,
    code: once(() => codeWithoutComments(type)),
    hasMember: (kind, name) => members().has(keyOf(kind, name)),
  };
}

function commentOf(declaration: Passage["declaration"], owner: Owner): Passage[] {
  const { doc } = declaration;
  const comment: Passage[] = [];
  const add = (kind: PassageKind | undefined, argument: string, nodes: DocNode[]) => {
    const passage = kind && nodes.length > 0 && new Passage(declaration, owner, comment, kind, argument, nodes);
    if (passage && !passage.sentence.includes("{@inheritDoc")) comment.push(passage);
  };
  add("summary", "", doc?.description.nodes ?? []);
  for (const { name, argument, argumentRange, nodes } of doc?.tags ?? []) {
    // The passage of a `@see` is its reference.
    if (name === "see") add(name, "", [{ kind: "tag", name, argument, children: [], ...argumentRange }]);
    else add(name === "exception" ? "throws" : TAG_KINDS.find((it) => it === name), argument, nodes);
  }
  return comment;
}

/** The comment on `int width, height;` need not fit each name. */
const hasOwnComment = (member: Declaration): member is Method | Field =>
  isMethod(member) || (member.kind === "field" && !member.hasCompanions);

/** Those of a type and of its methods and fields. */
export function passagesOf(type: Type): Passage[] {
  const owner = ownerOf(type);
  const passages = [type, ...type.members.filter(hasOwnComment)].flatMap((it) => commentOf(it, owner));
  for (const ofKind of groupBy(passages, (it) => it.kind).values())
    for (const sameText of groupBy(ofKind, (it) => it.sentence).values())
      for (const passage of sameText) passage.sameText = sameText;
  return passages;
}

/** The declaration that has this passage's place in another type, if it has the same sentence too. */
export function counterpartIn(other: Type, passage: Passage): Declaration | undefined {
  const { declaration } = passage;
  const name = declaration.kind === "constructor" ? other.name : declaration.name;
  const candidates = isType(declaration) ? [other] : other.membersNamed(name);
  return candidates.find((it) => commentOf(it, ownerOf(other)).some((its) => its.equals(passage)));
}
