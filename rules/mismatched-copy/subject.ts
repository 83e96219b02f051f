import {
  type BlockTag,
  type Declaration,
  type DocComment,
  type Field,
  isType,
  type Method,
  type Type,
} from "../../src/rule/api.js";
import { parametersOf } from "./evidence.js";
import { Family } from "./family.js";
import { type Kind, Passage } from "./passage.js";
import { rivalsIn } from "./rivals.js";
import { OPPOSABLE, rolesOf } from "./roles.js";

/** A commented declaration, with the parts of its comment that say what it is. */
export interface Subject {
  declaration: Type | Method | Field;
  family: Family;
  passages: Passage[];
  /** Those of a record are its components. */
  parameters: Method["parameters"];
  /** Empty for all but a method. */
  result: string;
  /** The opposites of the words of its name. */
  rivals: readonly string[];
  roles: number;
}

const RARER_KINDS = new Map<string, Kind>([
  ["throws", "throws"],
  ["exception", "throws"],
  ["deprecated", "deprecated"],
  ["see", "see"],
]);

/** No signal reads a `@see` that can be neither the member nor one that it overrides. */
const mayMeanItself = (reference: string, it: Declaration) =>
  reference.includes(it.name) || (it.kind === "method" && !it.isStatic && reference.indexOf("#") > 0);

function subjectOf(
  declaration: Subject["declaration"],
  { description, tags }: DocComment,
  family: Family,
  previous?: Subject,
): Subject {
  const passages: Passage[] = [];
  const result = declaration.kind === "method" ? declaration.result : "";
  const parameters = parametersOf(declaration);
  const rivals = previous?.declaration.name === declaration.name ? previous.rivals : rivalsIn(declaration.name);
  const roles = rolesOf(declaration) | (rivals.length > 0 ? OPPOSABLE : 0);
  const subject = { declaration, family, passages, parameters, result, rivals, roles };
  const { source } = family;
  if (description.nodes.length > 0) passages.push(new Passage(subject, "summary", "", description.nodes, source));
  for (let index = 0; index < tags.length; index++) {
    const { name, argument, argumentRange, nodes } = tags[index] as BlockTag;
    // A literal is compared much faster than the name that was cut from the file.
    const kind = name === "param" ? "param" : name === "return" ? "return" : RARER_KINDS.get(name);
    if (kind !== "see") {
      if (kind && nodes.length > 0) passages.push(new Passage(subject, kind, argument, nodes, source));
    } else if (mayMeanItself(argument, declaration)) {
      const { start, end } = argumentRange;
      passages.push(
        new Passage(subject, kind, "", [{ kind: "tag", name, argument, children: [], start, end }], source),
      );
    }
  }
  if (family.mayInherit) subject.passages = passages.filter((it) => !it.sentence.includes("{@inheritDoc"));
  return subject;
}

/** The declaration that has this passage's place in another type, if it has the same sentence too. */
export function counterpartIn(other: Type, passage: Passage): Subject["declaration"] | undefined {
  const { declaration } = passage.subject;
  const name = declaration.kind === "constructor" ? other.name : declaration.name;
  const candidates = isType(declaration) ? [other] : other.membersNamed(name);
  const family = new Family(other);
  return candidates.find((it) => it.doc && subjectOf(it, it.doc, family).passages.some((its) => its.equals(passage)));
}

function join(first: Passage, passage: Passage): void {
  first.group ??= {
    holders: [first.subject],
    otherName: false,
    otherArgument: false,
    ruledOut: 0,
  };
  const group = (passage.group = first.group);
  group.otherName ||= first.subject.declaration.name !== passage.subject.declaration.name;
  group.otherArgument ||= first.argument !== passage.argument;
  group.holders.push(passage.subject);
}

/** The comment on `int width, height;` need not fit each name. */
const isReadable = (member: Declaration): member is Method | Field =>
  member.kind === "method" || member.kind === "constructor" || (member.kind === "field" && !member.hasCompanions);

/** A type and those of its members that have a comment. Each of their passages is in its group. */
export function subjectsOf(type: Type): Subject[] {
  const family = new Family(type);
  const firsts = new Map<Kind, Map<string, Passage>>();
  const subjects: Subject[] = [];
  const declarations = [type, ...type.members.filter(isReadable)];
  for (let at = 0; at < declarations.length; at++) {
    const declaration = declarations[at] as Subject["declaration"];
    const { doc } = declaration;
    if (!doc) continue;
    const subject = subjectOf(declaration, doc, family, subjects.at(-1));
    subjects.push(subject);
    for (let index = 0; index < subject.passages.length; index++) {
      const passage = subject.passages[index] as Passage;
      let ofKind = firsts.get(passage.kind);
      if (!ofKind) firsts.set(passage.kind, (ofKind = new Map<string, Passage>()));
      const first = ofKind.get(passage.sentence);
      if (first) join(first, passage);
      else ofKind.set(passage.sentence, passage);
    }
  }
  return subjects;
}
