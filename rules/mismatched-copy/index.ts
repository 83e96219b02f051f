import {
  type Declaration,
  defineRule,
  type Finding,
  isMethod,
  isType,
  onceEach,
  replace,
  type Type,
} from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { constantValue, foreignClass, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { byKind, type Kind, type Passage } from "./passage.js";
import { selfLink } from "./self-link.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter } from "./sibling-parameter.js";
import { siblingText } from "./sibling-text.js";
import { ANY, type Contradiction, type Signal } from "./signal.js";
import { Family, Subject } from "./subject.js";
import { booleanResult, parameterType, resultType } from "./types.js";
import { twinType } from "./twin-type.js";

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
];

/** A signal for one kind of passage. Objects of one shape are much faster to read in a loop. */
interface Step extends Pick<Signal, "name" | "suits" | "needs" | "find"> {
  cue: RegExp | undefined;
}

function stepsFor(on: Declaration["kind"], kind: Kind): Step[] {
  return SIGNALS.flatMap(({ name, suits, needs, find, reads: { [kind]: cue }, ...signal }) =>
    cue && signal.on.includes(on) ? { name, suits, needs, find, cue: cue === ANY ? undefined : cue } : [],
  );
}

const stepsOn = onceEach((on: Declaration["kind"]) => byKind((kind) => stepsFor(on, kind)));

function join(first: Passage, passage: Passage): void {
  const group = (passage.group = first.group ??= { holders: [first.subject], otherName: false, otherArgument: false });
  group.otherName ||= first.subject.declaration.name !== passage.subject.declaration.name;
  group.otherArgument ||= first.argument !== passage.argument;
  group.holders.push(passage.subject);
}

function passagesOf(type: Type): Passage[] {
  const family = new Family(type);
  const firsts = byKind(() => new Map<string, Passage>());
  const all: Passage[] = [];
  for (const declaration of [type, ...type.members.filter((it) => !isType(it))]) {
    const { doc } = declaration;
    for (const passage of doc ? new Subject(declaration, doc, family).passages : []) {
      const first = firsts[passage.kind].get(passage.sentence);
      if (first) join(first, passage);
      else firsts[passage.kind].set(passage.sentence, passage);
      all.push(passage);
    }
  }
  return all;
}

function contradictionIn(passage: Passage, isOn: Record<string, boolean>): Contradiction | undefined {
  const { subject, group, sentence } = passage;
  const steps = stepsOn(subject.declaration.kind)[passage.kind];
  // This runs before the optimiser has seen it, where `for ... of` costs more than the tests do.
  for (let index = 0; index < steps.length; index++) {
    const { name, suits, needs, cue, find } = steps[index] as Step;
    if (needs && !(needs === "twin" ? group : needs === "otherName" ? group?.otherName : group?.otherArgument))
      continue;
    if ((suits && !suits(subject)) || (cue && !cue.test(sentence))) continue;
    const found = find(passage, subject);
    if (found && isOn[name]) return found;
  }
  return undefined;
}

function findingOf(passage: Passage, { at, claim, rightWord, twin }: Contradiction): Finding {
  const about = passage.subject.declaration;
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
  on: "type",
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
    for (const passage of passagesOf(type)) {
      const found = contradictionIn(passage, options);
      if (found) report(findingOf(passage, found));
    }
  },
});
