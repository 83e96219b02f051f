import {
  type BlockTag,
  type Declaration,
  type DocComment,
  type Field,
  isType,
  type Method,
  nameWords,
  onceEach,
  type Type,
} from "../../src/rule/api.js";
import { hasName, parametersOf } from "./evidence.js";
import { type Kind, Passage } from "./passage.js";
import { rivalsIn } from "./rivals.js";

/** What the subjects of one type share. */
export class Family {
  readonly wordsOf = onceEach(nameWords);
  readonly source: string;
  readonly mayInherit: boolean;
  private knownCode?: string[];

  constructor(readonly type: Type) {
    this.source = type.unit.text;
    this.mayInherit = type.unit.mentions("@inheritDoc");
  }

  /** What stands between its members' doc comments. */
  get code(): string[] {
    if (this.knownCode) return this.knownCode;
    const { place, members } = this.type;
    const pieces: string[] = [];
    let from = place?.range.start ?? 0;
    members.forEach((member) =>
      member.place?.comments.forEach(({ start, end }) => {
        if (start > from) pieces.push(this.source.slice(from, start));
        from = end;
      }),
    );
    pieces.push(this.source.slice(from, place?.range.end));
    return (this.knownCode = pieces);
  }

  readonly hasInCode = onceEach((name: string) => this.code.some((it) => hasName(it, name)));
}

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
}

const RARER_KINDS = new Map<string, Kind>([
  ["throws", "throws"],
  ["exception", "throws"],
  ["deprecated", "deprecated"],
  ["see", "see"],
]);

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
  const subject = { declaration, family, passages, parameters, result, rivals };
  const { source } = family;
  if (description.nodes.length > 0) passages.push(new Passage(subject, "summary", "", description.nodes, source));
  for (let index = 0; index < tags.length; index++) {
    const { name, argument, argumentRange, nodes } = tags[index] as BlockTag;
    // A literal is compared much faster than the name that was cut from the file.
    const kind = name === "param" ? "param" : name === "return" ? "return" : RARER_KINDS.get(name);
    if (kind !== "see") {
      if (kind && nodes.length > 0) passages.push(new Passage(subject, kind, argument, nodes, source));
    } else if (argument.includes(declaration.name)) {
      // No signal reads a reference to a member of another name.
      const { start, end } = argumentRange;
      passages.push(
        new Passage(subject, kind, "", [{ kind: "tag", name, argument, children: [], start, end }], source),
      );
    }
  }
  if (family.mayInherit) subject.passages = passages.filter((it) => !it.sentence.includes("{@inheritDoc"));
  return subject;
}

/** Whether a declaration elsewhere opens a passage with the same sentence. */
export function hasPassage(other: Subject["declaration"], passage: Passage): boolean {
  const { doc } = other;
  const family = new Family(isType(other) ? other : other.owner);
  return doc !== undefined && subjectOf(other, doc, family).passages.some((it) => it.equals(passage));
}

function join(first: Passage, passage: Passage): void {
  first.group ??= {
    holders: [first.subject],
    otherName: false,
    otherArgument: false,
    steps: [],
    stepsAreFrom: undefined,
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
  const { members } = type;
  for (let at = -1; at < members.length; at++) {
    const member = at < 0 ? undefined : members[at];
    const declaration = member === undefined ? type : isReadable(member) ? member : undefined;
    const doc = declaration?.doc;
    if (!declaration || !doc) continue;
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
