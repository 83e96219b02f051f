import {
  type Declaration,
  defineRule,
  type DocComment,
  type Finding,
  isMethod,
  isType,
  replace,
  type Type,
} from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { constantValue, foreignClass, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { type Group, groupOf, type Passage, passagesOf } from "./passage.js";
import { selfLink } from "./self-link.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter, siblingText } from "./sibling-text.js";
import { type Contradiction, Family, MEMBERS, type Signal, type Subject, TYPES } from "./signal.js";
import { booleanResult, parameterType, resultType } from "./types.js";
import { twinType } from "./twin-type.js";

/** Objects of one shape are much faster to read in a loop. */
const uniform = ({ name, description, reads, on, suits, needs, cue, find }: Signal): Signal => ({
  name,
  description,
  reads,
  on,
  suits,
  needs,
  cue,
  find,
});

/** A passage gets the finding of the first that applies. */
const SIGNALS = [
  ownClass,
  resultType,
  booleanResult,
  parameterType,
  nullPrimitive,
  opposite,
  oppositeParameter,
  ordinal,
  accessor,
  constantValue,
  siblingText,
  siblingParameter,
  twinType,
  foreignParameter,
  missingParameter,
  foreignClass,
  selfLink,
  siblingClass,
].map(uniform);

const APPLICABLE = new Map<string, Signal[]>(
  [...MEMBERS, ...TYPES].map((kind) => [kind, SIGNALS.filter((it) => it.on.includes(kind))]),
);

function join(group: Group, subject: Subject, { argument }: Passage): Group {
  group.twin = true;
  group.otherName ||= group.holders[0]?.declaration.name !== subject.declaration.name;
  group.otherArgument ||= group.argument !== argument;
  group.holders.push(subject);
  return group;
}

function subjectsOf(type: Type): Subject[] {
  const commented = [type, ...type.members.filter((it) => !isType(it))].filter((it) => it.doc);
  if (commented.length === 0) return [];
  const family = new Family(type);
  const groups = new Map<string, Group>();
  return commented.map((declaration) => {
    const doc = declaration.doc as DocComment;
    const subject = { declaration, commentStart: doc.start, passages: passagesOf(doc, type.unit.text), family };
    for (const passage of subject.passages) {
      const known = groups.get(passage.key);
      if (known) passage.group = join(known, subject, passage);
      else groups.set(passage.key, (passage.group = groupOf([subject], passage.argument)));
    }
    return subject;
  });
}

function contradictionsOf(subject: Subject, isOn: Record<string, boolean>): Contradiction[] {
  const { declaration, passages, family } = subject;
  const signals = APPLICABLE.get(declaration.kind) ?? [];
  const all: Contradiction[] = [];
  // This runs before the optimiser has seen it, where `for ... of` costs more than the tests do.
  for (let index = 0; index < signals.length; index++) {
    const { name, reads, suits, needs, cue, find } = signals[index] as Signal;
    if (suits && !suits(declaration, family)) continue;
    for (let at = 0; at < passages.length; at++) {
      const passage = passages[at] as Passage;
      if ((needs && !passage.group[needs]) || !reads.includes(passage.kind) || (cue && !cue.test(passage.key)))
        continue;
      const found = find(passage, subject);
      if (found && isOn[name] && !all.some((it) => it.passage === passage)) all.push({ ...found, passage });
    }
  }
  return all;
}

function findingOf({ passage, at, claim, rightWord, twin }: Contradiction, about: Declaration): Finding {
  const nameOf = (it: Declaration) => (it.parent !== about.parent ? it.label : isMethod(it) ? it.signature : it.name);
  const origin = twin ? `; it looks pasted from \`${nameOf(twin)}\`` : "; correct it";
  const range = { start: at.start, end: at.end };
  return {
    at: range,
    about,
    message: `${passage.label} ${claim}${origin}.`,
    related: [twin],
    fix: rightWord === undefined ? undefined : { edits: [replace(range, rightWord)], unsafe: true },
  };
}

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  on: "declaration",
  docs: {
    summary: "A description or tag contradicts its declaration, as one does that was pasted from a neighbour.",
    why: "The page tells readers something false about the member.",
    details:
      "Each option turns off one signal. They read English, and look at how a sentence opens. A message says that text was " +
      "pasted only if another declaration has the same text. Supertypes, aliases and text that many members share are left alone.",
    fix: "Unsafe: writes the right word, where one word is wrong and the declaration tells which it should be.",
    bad: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the minimum value. */
  int getMaximumValue();
}`,
    good: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the maximum value. */
  int getMaximumValue();
}`,
  },
  options: Object.fromEntries(
    SIGNALS.map(({ name, description }) => [name, { type: "boolean", default: true, description } as const]),
  ),
  check({ declaration: type, options, report }) {
    if (!isType(type)) return;
    for (const subject of subjectsOf(type))
      for (const found of contradictionsOf(subject, options)) report(findingOf(found, subject.declaration));
  },
});
