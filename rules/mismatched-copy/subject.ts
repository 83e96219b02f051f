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
import { hasName } from "./evidence.js";
import { byKind, Passage } from "./passage.js";
import { rivalsIn } from "./rivals.js";

/** What the subjects of one type share. */
export class Family {
  readonly wordsOf = onceEach(nameWords);
  readonly rivalsIn = onceEach(rivalsIn);
  readonly hasInCode = onceEach((name: string) => hasName(this.code, name));
  private bareCode?: string;

  constructor(readonly type: Type) {}

  /** Without its members' doc comments. */
  get code(): string {
    const { unit, place, members } = this.type;
    if (this.bareCode !== undefined) return this.bareCode;
    let code = "";
    let from = place?.range.start ?? 0;
    for (const member of members) {
      for (const { start, end } of member.place?.comments ?? []) {
        if (start > from) code += unit.text.slice(from, start);
        from = end;
      }
    }
    return (this.bareCode = code + unit.text.slice(from, place?.range.end));
  }
}

/** A commented declaration, with the parts of its comment that say what it is. */
export class Subject {
  readonly passages: Passage[] = [];
  private knownRivals?: readonly string[];

  constructor(
    readonly declaration: Type | Method | Field,
    { description, tags }: DocComment,
    readonly family: Family,
  ) {
    const { passages } = this;
    if (description.nodes.length > 0) passages.push(new Passage(this, "summary", "", description.nodes));
    for (let index = 0; index < tags.length; index++) {
      const { name, argument, argumentRange, nodes } = tags[index] as BlockTag;
      const kind = name === "exception" ? "throws" : name;
      if (nodes.length > 0 && (kind === "param" || kind === "return" || kind === "throws" || kind === "deprecated"))
        passages.push(new Passage(this, kind, argument, nodes));
      // No signal reads a reference to a member of another name.
      else if (kind === "see" && argument.includes(declaration.name))
        passages.push(
          new Passage(this, kind, "", [
            { kind: "tag", name, argument, children: [], start: argumentRange.start, end: argumentRange.end },
          ]),
        );
    }
    if (declaration.unit.mentions("@inheritDoc"))
      this.passages = passages.filter((it) => !it.sentence.includes("{@inheritDoc"));
  }

  /** The opposites of the words of its name. */
  get rivals(): readonly string[] {
    return (this.knownRivals ??= this.family.rivalsIn(this.declaration.name));
  }
}

/** Whether a declaration elsewhere opens a passage with the same sentence. */
export function hasPassage(other: Subject["declaration"], passage: Passage): boolean {
  const { doc } = other;
  return doc !== undefined && new Subject(other, doc, passage.subject.family).passages.some((it) => it.equals(passage));
}

function join(first: Passage, passage: Passage): void {
  first.group ??= {
    holders: [first.subject],
    otherName: false,
    otherArgument: false,
    steps: [],
    stepsAreFor: undefined,
  };
  const group = (passage.group = first.group);
  group.otherName ||= first.subject.declaration.name !== passage.subject.declaration.name;
  group.otherArgument ||= first.argument !== passage.argument;
  group.holders.push(passage.subject);
}

/** The comment on `int width, height;` need not fit each name. */
function sharesComment(members: Declaration[], at: number): boolean {
  const startAt = (index: number) => members[index]?.place?.comments.at(-1)?.start;
  return startAt(at) === startAt(at - 1) || startAt(at) === startAt(at + 1);
}

/** Those of a type's own comment and of its members', each in its group. */
export function passagesOf(type: Type): Passage[] {
  const family = new Family(type);
  const firsts = byKind(() => new Map<string, Passage>());
  const all: Passage[] = [];
  const addPassage = (passage: Passage) => {
    const ofKind = firsts[passage.kind];
    const first = ofKind.get(passage.sentence);
    if (first) join(first, passage);
    else ofKind.set(passage.sentence, passage);
    all.push(passage);
  };
  const add = (declaration: Subject["declaration"]) => {
    const { doc } = declaration;
    if (doc) new Subject(declaration, doc, family).passages.forEach(addPassage);
  };
  add(type);
  type.members.forEach((member, at, members) => {
    if (!isType(member) && !(member.kind === "field" && sharesComment(members, at))) add(member);
  });
  return all;
}
